"""A zone's rate in each magnitude bin."""

import itertools
import math
from dataclasses import replace

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter
from oq_nwindia.seismicity.max_magnitude import LARGEST_POSSIBLE
from oq_nwindia.sources.zones.zone import Activity
from oq_nwindia.study.sources import CellSettings

# Three values with the mean, variance and kurtosis of a normal distribution
_NORMAL = ((-math.sqrt(3), 1 / 6), (0.0, 2 / 3), (math.sqrt(3), 1 / 6))


def rate_above(activity: Activity, magnitudes: FloatArray, settings: CellSettings) -> FloatArray:
    """Return annual rates, with b and Mmax shifted by, or averaged over, their errors."""
    spread = _NORMAL if settings.parameter_uncertainty else ((0.0, 1.0),)
    rates = [
        p
        * q
        * _shifted(activity, settings.b_shift + u, settings.mmax_shift + v).rate_above(magnitudes)
        for (u, p), (v, q) in itertools.product(spread, spread)
    ]
    return np.sum(rates, axis=0)


def _shifted(activity: Activity, b_shift: float, mmax_shift: float) -> TruncatedGutenbergRichter:
    """The rate at the law's minimum magnitude stays as it is."""
    law = activity.law
    limits = (
        min(law.min_magnitude + 0.1, law.max_magnitude),
        max(LARGEST_POSSIBLE, law.max_magnitude),
    )
    return replace(
        law,
        b=max(law.b + b_shift * activity.b_error, 0.1),
        max_magnitude=float(np.clip(law.max_magnitude + mmax_shift * activity.mmax_error, *limits)),
    )
