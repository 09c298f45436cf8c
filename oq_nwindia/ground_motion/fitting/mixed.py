"""Linear regression with a random term for each earthquake, by maximum likelihood.

An earthquake's records have the covariance φ² I + τ² 11ᵀ. For a given τ²/(τ² + φ²) the rest follows
by generalised least squares, from sums that are taken over the records only once.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.sparse import csr_array
from scipy.stats import chi2

from oq_nwindia.geometry import FloatArray

_GRID = np.linspace(0, 1 - 1e-9, 11)  # the likelihood can have two peaks
_GOLDEN = (np.sqrt(5) - 1) / 2
_NARROWINGS = 28
_NO_VARIATION = 1e-12  # of the largest eigenvalue


@dataclass(frozen=True)
class MixedFit:
    """The estimates for several sets of observations, which the first axis of each counts."""

    coefficients: FloatArray
    errors: FloatArray  # the coefficients' standard errors
    tau: FloatArray
    phi: FloatArray
    log_likelihood: FloatArray


@dataclass(frozen=True)
class _Sums:
    """Sums of products by set: about the event means, and of those means by size of event."""

    within_xy: FloatArray
    within_yy: FloatArray
    between_xy: FloatArray
    between_yy: FloatArray


class MixedModel:
    """A design matrix and the earthquake of each of its rows, ready to fit any observations.

    Parameters
    ----------
    design
        A row for each record and a column for each coefficient, of full rank.
    events
        The name or number of each record's earthquake.

    Examples
    --------
    >>> model = MixedModel(np.ones((4, 1)), ["A", "A", "B", "B"])
    >>> fit = model.fit([0.0, 2.0, 4.0, 6.0])
    >>> [round(float(value[0]) ** 2, 4) for value in (fit.coefficients[0], fit.tau, fit.phi)]
    [9.0, 3.0, 2.0]
    """

    def __init__(self, design: FloatArray, events: ArrayLike) -> None:
        _, self.event, self.counts = np.unique(events, return_inverse=True, return_counts=True)
        self.design = design
        records = np.arange(len(design))
        self._averaging = csr_array((1 / self.counts[self.event], (self.event, records)))
        self._scale = np.sqrt((design**2).mean(axis=0))
        scaled = design / self._scale
        self._means = self._averaging @ scaled
        self._within = scaled - self._means[self.event]
        self._within_xx = self._within.T @ self._within
        self._sizes, self._repeats = np.unique(self.counts, return_counts=True)
        self._of_size = [self.counts == size for size in self._sizes]
        self._between_xx = np.array([self._means[k].T @ self._means[k] for k in self._of_size])

    def event_means(self, values: FloatArray) -> FloatArray:
        """Return the mean over each earthquake's records."""
        return np.asarray(self._averaging @ values)

    def event_terms(self, residuals: FloatArray, tau: float, phi: float) -> FloatArray:
        """Return each earthquake's likeliest term, given the total residuals."""
        return self.event_means(residuals) * tau**2 / (tau**2 + phi**2 / self.counts)

    def fit(self, observed: ArrayLike) -> MixedFit:
        """Return the fit to one value a record, or to each row of such values."""
        sums = self._sums(np.atleast_2d(np.asarray(observed, float)))
        share = _least(lambda shares: self._deviance(shares, sums), len(sums.within_yy))
        ratio = share / (1 - share)
        matrix, scaled, variance = self._solve(ratio, sums)
        errors = np.sqrt(variance[:, None] * np.diagonal(np.linalg.inv(matrix), axis1=1, axis2=2))
        return MixedFit(
            scaled / self._scale,
            errors / self._scale,
            np.sqrt(ratio * variance),
            np.sqrt(variance),
            -self._deviance(share, sums) / 2,
        )

    def tau_interval(self, observed: FloatArray, level: float) -> list[float]:
        """Return the limits of τ between which the scatter of earthquakes is likely.

        Weighted for the true τ, the squares between earthquakes follow χ², however few these are.
        """
        sums = self._sums(observed[None])
        inverse = np.linalg.pinv(self._within_xx, _NO_VARIATION, hermitian=True)
        rank = round(np.trace(inverse @ self._within_xx))
        within = sums.within_yy[0] - sums.within_xy[0] @ inverse @ sums.within_xy[0]
        variance = within / max(len(observed) - len(self.counts) - rank, 1)
        freedom = len(self.counts) - (self.design.shape[1] - rank)

        def excess(tau: float, target: float) -> float:
            _, _, mean_square = self._solve(np.array([tau**2 / variance]), sums)
            return float((mean_square[0] * len(observed) - within) / variance - target)

        ceiling = 1000 * observed.std()
        return [
            brentq(excess, 0, ceiling, (target,)) if excess(0, target) > 0 else 0.0
            for target in chi2.ppf([(1 + level) / 2, (1 - level) / 2], freedom)
        ]

    def _sums(self, observed: FloatArray) -> _Sums:
        means = self.event_means(observed.T).T
        squares = np.einsum("sr,sr->s", observed, observed) - means**2 @ self.counts
        return _Sums(
            observed @ self._within,
            squares,
            np.stack([means[:, k] @ self._means[k] for k in self._of_size], axis=1),
            np.stack([(means[:, k] ** 2).sum(axis=1) for k in self._of_size], axis=1),
        )

    def _solve(self, ratio: FloatArray, sums: _Sums) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Return the normal matrix, the scaled coefficients and φ², for a given τ²/φ²."""
        weight = self._sizes / (1 + np.outer(ratio, self._sizes))
        matrix = self._within_xx + np.tensordot(weight, self._between_xx, 1)
        xy = sums.within_xy + (weight[:, None] @ sums.between_xy)[:, 0]
        yy = sums.within_yy + (weight * sums.between_yy).sum(axis=1)
        scaled = np.linalg.solve(matrix, xy[..., None])[..., 0]
        squares = np.maximum(yy - (scaled * xy).sum(axis=1), 1e-300)
        return matrix, scaled, squares / len(self.design)

    def _deviance(self, share: FloatArray, sums: _Sums) -> FloatArray:
        """Return -2 ln of the highest likelihood in which τ² has a given share of the variance."""
        ratio = share / (1 - share)
        _, _, variance = self._solve(ratio, sums)
        determinant = np.log1p(np.outer(ratio, self._sizes)) @ self._repeats
        return np.asarray(len(self.design) * (np.log(2 * np.pi * variance) + 1) + determinant)


def _least(cost: Callable[[FloatArray], FloatArray], sets: int) -> FloatArray:
    """Return where in [0, 1) each set's cost is least, by a golden section of all at once."""
    best = np.argmin([cost(np.full(sets, share)) for share in _GRID], axis=0)
    low, high = _GRID[np.maximum(best - 1, 0)], _GRID[np.minimum(best + 1, len(_GRID) - 1)]
    inner = low + _GOLDEN * (high - low)
    at_inner = cost(inner)
    for _ in range(_NARROWINGS):
        mirror = low + high - inner
        at_mirror = cost(mirror)
        is_better = at_mirror < at_inner
        inner, worse = np.where(is_better, mirror, inner), np.where(is_better, inner, mirror)
        at_inner = np.minimum(at_inner, at_mirror)
        low, high = np.where(worse < inner, worse, low), np.where(worse < inner, high, worse)
    return np.where(low == 0, 0, inner)
