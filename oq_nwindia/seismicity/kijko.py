"""The joint likelihood of Kijko, Smit and Sellevoll (2016), as Rahman et al. use it (Eq. 5-6).

The rate and beta vary in time with gamma distributions. The catalogue is a historical part, of
which only the largest events are known, and complete sub-catalogues with their own thresholds. Each
recorded magnitude is the true one plus a normal error.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.optimize import minimize

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.estimate import Estimate, NoEstimate, require_events, require_slope
from oq_nwindia.seismicity.gutenberg_richter import (
    LN10,
    TruncatedGutenbergRichter,
    bin_index,
    rounding_step,
    true_edge,
)

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


@dataclass(frozen=True)
class Assumptions:
    """Standard errors of magnitudes, and coefficients of variation of the rate and of b."""

    magnitude_error: float = 0.2
    historical_error: float = 0.3
    rate_variation: float = 0.25
    b_variation: float = 0.25
    historical_threshold: float = 6.5  # smaller early events are not the largest of their time


@dataclass(frozen=True)
class _Observations:
    values: FloatArray  # distinct magnitudes of the complete part
    repeats: FloatArray
    thresholds: FloatArray  # by sub-catalogue
    lengths: FloatArray
    counts: FloatArray
    extremes: FloatArray
    intervals: FloatArray


def kijko(
    magnitudes: FloatArray,
    years: FloatArray,
    completeness: Completeness,
    max_magnitude: float,
    assumptions: Assumptions | None = None,
) -> Estimate:
    """Estimate the mean rate and mean beta, given the maximum magnitude."""
    assumptions = assumptions or Assumptions()
    observed = _split(magnitudes, years, completeness, assumptions.historical_threshold)
    lowest = float(observed.thresholds[0])

    def cost(point: FloatArray) -> float:
        rate, b = math.exp(point[0]), point[1] / LN10
        law = TruncatedGutenbergRichter(rate, b, lowest, max_magnitude, assumptions.b_variation)
        return -_log_likelihood(observed, law, assumptions)

    start = [math.log(observed.counts.sum() / observed.lengths[0]), 2.0]
    best = minimize(cost, start, method="L-BFGS-B", bounds=[(-15, 15), (0.05, 8)], tol=1e-11)
    require_slope(best.x[1])
    curvature = _hessian(cost, best.x)
    if not (np.linalg.eigvalsh(curvature) > 0).all():
        raise NoEstimate("the likelihood has no maximum; check the completeness and Mmax")
    count = int(observed.counts.sum()) + len(observed.extremes)
    rate, beta = math.exp(best.x[0]), float(best.x[1])
    return Estimate(lowest, rate, beta, np.linalg.inv(curvature), count, assumptions.b_variation)


def _split(
    magnitudes: FloatArray, years: FloatArray, completeness: Completeness, historical: float
) -> _Observations:
    """Cut the catalogue at each change of threshold, newest part first."""
    ends = np.minimum.accumulate(np.append(completeness.end, completeness.starts))
    lengths, edges = -np.diff(ends), completeness.magnitudes
    parts = [
        magnitudes[(bin_index(magnitudes, edges) >= i) & (years >= ends[i + 1]) & (years < ends[i])]
        for i in np.flatnonzero(lengths)
    ]
    complete = np.concatenate(parts)
    require_events(len(complete))
    values, repeats = np.unique(complete, return_counts=True)
    early = np.flatnonzero((years < ends[-1]) & (magnitudes >= historical))
    early = early[np.argsort(years[early])]
    return _Observations(
        values,
        repeats.astype(float),
        true_edge(edges[lengths > 0], rounding_step(complete)),
        lengths[lengths > 0],
        np.array([len(part) for part in parts], float),
        magnitudes[early],
        _intervals(years[early], ends[-1]),
    )


def _intervals(years: FloatArray, end: float) -> FloatArray:
    """Share out the historical part, which begins one mean gap before its first event."""
    if not len(years):
        return years
    start = years[0] - (end - years[0]) / len(years)
    return np.maximum(np.diff([start, *(years[1:] + years[:-1]) / 2, end]), 0.01)


def _log_likelihood(
    observed: _Observations, law: TruncatedGutenbergRichter, given: Assumptions
) -> float:
    shape = max(given.rate_variation, 1e-4) ** -2
    above, density = (
        partial(_as_recorded, function, law.max_magnitude)
        for function in (law.rate_above, law.density)
    )
    expected = observed.lengths * above(observed.thresholds, given.magnitude_error)
    complete = observed.repeats @ np.log(density(observed.values, given.magnitude_error) + 1e-300)
    complete -= (shape + observed.counts) @ np.log1p(expected / shape)
    larger = observed.intervals * above(observed.extremes, given.historical_error)
    historical = np.log(density(observed.extremes, given.historical_error) + 1e-300)
    return float(complete + (historical - (shape + 1) * np.log1p(larger / shape)).sum())


def _as_recorded(
    function: Callable[[FloatArray], FloatArray],
    highest: float,
    magnitudes: FloatArray,
    error: float,
) -> FloatArray:
    """Convolve a function of true magnitude, which ends at `highest`, with the normal error."""
    if not error:
        return function(magnitudes)
    half = (np.clip((highest - magnitudes) / error, -5, 5)[:, None] + 5) / 2
    deviate = -5 + half * (_NODES + 1)
    weights = half * _WEIGHTS * np.exp(-(deviate**2) / 2) / math.sqrt(2 * math.pi)
    return (function(magnitudes[:, None] + error * deviate) * weights).sum(axis=1)


def _hessian(cost: Callable[[FloatArray], float], point: FloatArray) -> FloatArray:
    steps = np.eye(2) * 1e-3
    differences = [
        [
            cost(point + u + v) - cost(point + u - v) - cost(point - u + v) + cost(point - u - v)
            for v in steps
        ]
        for u in steps
    ]
    return np.array(differences) / 4e-6
