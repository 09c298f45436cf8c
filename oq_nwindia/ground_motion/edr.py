"""The Euclidean-distance-based ranking score, EDR, of Kale and Akkar (2013)."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import erf

from oq_nwindia.geometry import FloatArray


@dataclass(frozen=True)
class EdrScore:
    """EDR, which is lowest for the best model, and the two factors of which it is the product."""

    mde_norm: float  # the root mean square of the modified Euclidean distances
    sqrt_kappa: float  # 1 for medians without bias or trend
    edr: float


def edr_score(observed: ArrayLike, median: ArrayLike, sigma: ArrayLike) -> EdrScore:
    """Return a model's EDR.

    A record's modified Euclidean distance is the expected size of its difference from the model's
    distribution. That is taken here in closed form, the limit of the usual sum over narrow bins.

    Parameters
    ----------
    observed, median
        Natural logarithms of the motions and of the model's medians, in the same unit.
    sigma
        The model's total deviation of the logarithm, for all records or for each.

    Returns
    -------
    EdrScore
        Kappa and EDR are NaN if the records fix no trend with scatter about it, as two do not.

    Examples
    --------
    >>> round(edr_score([0, 1, 2], [1, 1, 4], 0.5).edr, 2)
    2.4
    """
    observed, median, sigma = (np.asarray(a, float) for a in (observed, median, sigma))
    gap = np.abs(observed - median) / sigma
    mde = sigma * (math.sqrt(2 / math.pi) * np.exp(-(gap**2) / 2) + gap * erf(gap / math.sqrt(2)))
    mde_norm, sqrt_kappa = math.sqrt(np.mean(mde**2)), math.sqrt(_kappa(observed, median))
    return EdrScore(mde_norm, sqrt_kappa, mde_norm * sqrt_kappa)


def _kappa(observed: FloatArray, median: FloatArray) -> float:
    """Return the squared misfit, over that left by a straight line of median on observed."""
    if len(observed) < 3 or np.ptp(observed) == 0 or np.ptp(median) == 0:
        return math.nan
    x, y = observed - observed.mean(), median - median.mean()
    scatter = np.sum((y - x * (x @ y) / (x @ x)) ** 2)
    return float(np.sum((observed - median) ** 2) / scatter) if scatter > 0 else math.nan
