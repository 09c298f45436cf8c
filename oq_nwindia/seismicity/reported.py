"""Magnitudes as they were reported, and the values that an estimator should see in their place.

Rounding puts magnitudes on a lattice, which a conversion then stretches across the estimators' bins
and thresholds. So the events at one value are spread over the interval that they were rounded
from, as the Gutenberg-Richter law spreads them.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.gutenberg_richter import LN10

_GOLDEN = (5**0.5 - 1) / 2  # successive multiples fill an interval evenly, however many there are
COARSE = 0.15  # a step larger than any tenth that a conversion has stretched
_FINEST = 0.01
_SLACK = 1e-6


@dataclass(frozen=True)
class Reported:
    """Earthquakes in order of time, with how well their magnitudes are known. All is in Mw."""

    magnitudes: FloatArray
    years: FloatArray
    steps: FloatArray  # to which each was rounded before its conversion
    scatter: FloatArray  # the standard error that its conversion brings

    @property
    def is_coarse(self) -> bool:
        """Whether the slope matters to how events are spread."""
        return bool(np.mean(self.steps > COARSE) > 0.02)

    def unrounded(self, beta: float = LN10, known_error: float = 0.0) -> FloatArray:
        """Return magnitudes with the counts of the true ones, for a law of some slope.

        Errors move more small events up than large ones down, which raises every count as a shift
        of beta sigma^2 / 2 would (Tinti and Mulargia 1985). That shift is undone, but for a
        `known_error` that the estimator allows for by itself.
        """
        excess = np.maximum(self.scatter**2 - known_error**2, 0)
        tenths = self.magnitudes * 10
        if (
            np.allclose(self.steps, 0.1)
            and np.allclose(tenths, tenths.round())
            and not excess.any()
        ):
            return self.magnitudes  # the estimators treat plain tenths exactly
        turn = pd.Series(self.magnitudes).groupby(self.magnitudes).cumcount().to_numpy()
        share = (0.5 + turn * _GOLDEN) % 1
        within = -np.log1p(share * np.expm1(-beta * self.steps)) / beta
        values = self.magnitudes - self.steps / 2 + within - beta * excess / 2
        values = np.minimum(values, self.magnitudes.max(initial=0) - _SLACK)
        return (np.floor(values / _FINEST + _SLACK) + 0.5) * _FINEST  # few values fit faster

    def information_kept(self, beta: float) -> float:
        """Return the share of what exact magnitudes would tell of beta that the rounded ones do."""
        half = beta * self.steps / 2
        return float(np.mean((half / np.sinh(half)) ** 2))

    def true_threshold(self, magnitude: float) -> float:
        """Return the least magnitude that is reported as `magnitude` or more."""
        near = np.abs(self.magnitudes - magnitude) <= 0.5
        if not near.any():
            return magnitude
        step, on_it = self.steps[near], magnitude / self.steps[near]
        return magnitude - float(np.mean(np.where(np.isclose(on_it, on_it.round()), step / 2, 0)))
