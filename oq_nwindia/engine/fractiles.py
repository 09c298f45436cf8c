"""Fractiles of the realizations of a logic tree, by a rule that treats both tails alike."""

from collections.abc import Sequence

import numpy as np

from oq_nwindia.errors import log
from oq_nwindia.geometry import FloatArray


def fractile_curves(
    rates: FloatArray, weights: FloatArray, fractiles: Sequence[float]
) -> FloatArray:
    """Return weighted midpoint (Hazen) fractiles, by fractile, site and level.

    `rates` are by site, realization and level, and NaN where too high to be stored. At each level
    a realization stands at the middle of its own share of the cumulative weight. Between two of
    them the rate is interpolated, not its logarithm, which a realization without hazard lacks.

    >>> fractile_curves(np.array([[[1.0], [3.0]]]), np.ones(2), [0.16, 0.5, 0.84]).ravel().tolist()
    [1.0, 2.0, 3.0]
    """
    order = np.flatnonzero(weights > 0)
    order = order[np.argsort(weights[order])]
    values = np.moveaxis(np.where(np.isnan(rates), np.inf, rates), 1, -1)
    # Equal rates of unequal weight can be sorted either way. Each way would favour one tail.
    light_first, heavy_first = (
        _midpoint(values[..., way], weights[way] / weights.sum(), fractiles)
        for way in (order, order[::-1])
    )
    curves = _falling((light_first + heavy_first) / 2)
    return np.where(np.isinf(curves), np.nan, curves)


def warn_of_engine_fractiles(label: str) -> None:
    """Say that a calculation's fractiles could not be computed anew."""
    log.warning(
        f"{label}: its fractiles are the engine's own, which lean low where branches are few. "
        "Ours need the curve and the weight of every realization."
    )


def _midpoint(values: FloatArray, weights: FloatArray, fractiles: Sequence[float]) -> FloatArray:
    """The realizations are along the last axis."""
    order = np.argsort(values, axis=-1, kind="stable")
    values, shares = np.take_along_axis(values, order, axis=-1), weights[order]
    places = shares.cumsum(axis=-1) - shares / 2
    result = np.empty((len(fractiles), *values.shape[:-1]))
    for index, fractile in enumerate(fractiles):
        passed = (places <= fractile).sum(axis=-1, keepdims=True)
        around = np.clip(passed + np.array([-1, 0]), 0, len(weights) - 1)
        low, high = np.moveaxis(np.take_along_axis(values, around, axis=-1), -1, 0)
        start, end = np.moveaxis(np.take_along_axis(places, around, axis=-1), -1, 0)
        share = np.divide(fractile - start, end - start, np.zeros_like(low), where=end > start)
        result[index] = (1 - share) * low + share * np.where(share > 0, high, 0)
    return result


def _falling(curves: FloatArray) -> FloatArray:
    """Level out the step up that a fractile can take where curves of unequal weight cross."""
    under = np.minimum.accumulate(curves, axis=-1)
    over = np.maximum.accumulate(curves[..., ::-1], axis=-1)[..., ::-1]
    return np.asarray((under + over) / 2)
