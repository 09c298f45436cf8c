"""Gupta and Trifunac's thinning of records, and their tests of residuals."""

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from oq_nwindia.geometry import BoolArray, FloatArray

_CLASSES = 10  # less the mean, the deviation and the total, these leave 7 degrees of freedom
_KS_FACTOR = 1.36


def decimated(values: FloatArray, groups: NDArray[np.intp], step: int) -> BoolArray:
    """Mark, in each group, the values nearest to every `step`th percentile.

    A group with no more values than there are percentiles stays whole.

    >>> np.flatnonzero(decimated(np.arange(1.0, 21), np.zeros(20, int), 25)) + 1
    array([ 5, 10, 15])
    """
    percentiles = np.arange(step, 100, step)
    kept = np.zeros(len(values), bool)
    for group in np.unique(groups):
        members = np.flatnonzero(groups == group)
        ranked = members[np.argsort(values[members], kind="stable")]
        if len(ranked) > len(percentiles):
            ranks = np.floor(percentiles * len(ranked) / 100 + 0.5).astype(int)
            ranked = ranked[np.maximum(ranks, 1) - 1]
        kept[ranked] = True
    return kept


def normality(residuals: FloatArray) -> dict[str, float]:
    """Return the Kolmogorov-Smirnov and χ² statistics, each with its limit at 95 %.

    The paper does not give its classes for χ². Ours are equally likely.
    """
    normalised = (residuals - residuals.mean()) / residuals.std(ddof=1)
    counts, _ = np.histogram(stats.norm.cdf(normalised), np.linspace(0, 1, _CLASSES + 1))
    return {
        "ks": float(stats.kstest(normalised, "norm").statistic),
        "ks_limit": _KS_FACTOR / len(residuals) ** 0.5,
        "chi2": float(stats.chisquare(counts).statistic),
        "chi2_limit": float(stats.chi2.ppf(0.95, _CLASSES - 3)),
    }
