"""What the curves of a logic tree's realizations add up to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from oq_nwindia.engine.fractiles import fractile_curves
from oq_nwindia.engine.results import annual_rates
from oq_nwindia.geometry import FloatArray

_CHUNK = 500_000  # numbers read at once; a large tree on a map has tens of millions


@dataclass(frozen=True)
class TreePath:
    """A realization: its weight, and its choice at each node of the logic trees."""

    weight: float
    choices: dict[str, str]
    measure_weights: dict[str, float] = field(default_factory=dict)  # where a measure has its own


@dataclass(frozen=True)
class Choice:
    """One choice at one node of a logic tree."""

    node: str
    name: str
    weight: float


@dataclass(frozen=True)
class Summary:
    """Annual rates by site, measure and level."""

    mean: FloatArray
    least: FloatArray
    greatest: FloatArray
    fractiles: dict[float, FloatArray]
    given: dict[Choice, FloatArray]  # the mean given each choice that has a rival


def summarise(
    probabilities: Any,
    paths: Sequence[TreePath],
    measures: Sequence[str],
    years: float,
    fractiles: Sequence[float],
    averages_rates: bool,
) -> Summary:
    """Summarise probabilities by site, realization, measure and level, some sites at a time.

    The mean is that of the rates if `averages_rates`, and otherwise that of the probabilities.
    """
    site_count, _, *curve_shape = probabilities.shape
    members = _members(paths)

    def blank() -> FloatArray:
        return np.full((site_count, *curve_shape), np.nan)

    summary = Summary(
        blank(), blank(), blank(), {f: blank() for f in fractiles}, {c: blank() for c in members}
    )
    weights = np.array([[p.measure_weights.get(m, p.weight) for p in paths] for m in measures])
    step = max(_CHUNK // int(np.prod(probabilities.shape[1:])), 1)
    for start in range(0, site_count, step):
        chunk = np.asarray(probabilities[start : start + step], float)
        for index in np.flatnonzero(weights.any(axis=1)):
            here = np.s_[start : start + step, index]
            chances, shares = chunk[:, :, index], weights[index]
            rates = annual_rates(chances, years)
            if averages_rates:
                summary.mean[here] = _mean(rates, shares)
            else:
                summary.mean[here] = annual_rates(_mean(chances, shares), years)
            summary.least[here] = np.fmin.reduce(rates[:, shares > 0], axis=1)
            summary.greatest[here] = rates[:, shares > 0].max(axis=1)
            curves = fractile_curves(rates, shares, fractiles)
            for fractile, curve in zip(fractiles, curves, strict=True):
                summary.fractiles[fractile][here] = curve
            for choice, is_member in members.items():
                summary.given[choice][here] = _mean(rates, np.where(is_member, shares, 0))
    return summary


def _members(paths: Sequence[TreePath]) -> dict[Choice, list[bool]]:
    """Return, node by node, which realizations make each choice that has a rival."""
    members = {}
    for node in dict.fromkeys(node for path in paths for node in path.choices):
        names = dict.fromkeys(path.choices[node] for path in paths if node in path.choices)
        for name in names:
            is_member = [path.choices.get(node) == name for path in paths]
            weight = sum(path.weight for path in paths if path.choices.get(node) == name)
            if weight < 1 - 1e-6:
                members[Choice(node, name, weight)] = is_member
    return members


def _mean(values: FloatArray, weights: FloatArray) -> FloatArray:
    """Average over the realizations that have weight; NaN if none has."""
    used = weights > 0
    if not used.any():
        return np.full_like(values[:, 0], np.nan)
    return np.asarray(np.average(values[:, used], axis=1, weights=weights[used]))
