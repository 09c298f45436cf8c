"""Halving each set of points, again and again, until a few points can stand for each block."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from oq_nwindia.geometry import KM_PER_DEGREE, BoolArray, FloatArray, IntArray
from oq_nwindia.sources.merging.blocks import MUST_HALVE, gauss_nodes, measure_blocks, nodes_needed
from oq_nwindia.sources.merging.influence import Influence
from oq_nwindia.sources.merging.places import select_points
from oq_nwindia.sources.merging.strikes import swing, with_mean_strike
from oq_nwindia.sources.model import Points

_DEPTH_STRETCH = 3  # ground motion changes faster with depth than with distance
_ONE_STRIKE = 0.3  # weight of the error of keeping one strike, set on the default map


@dataclass(frozen=True)
class _Pending:
    """The points, of all sets, whose blocks are still to be judged."""

    set_number: IntArray
    block: IntArray
    position: FloatArray  # km east, north and, stretched, down
    rate: FloatArray
    influence: Influence

    def block_influence(self) -> Influence:
        """Return the influence of each block, which is the sum of its members'."""
        return self.influence.apply(lambda values: np.bincount(self.block, values).astype(float))

    def halved(self, which: BoolArray, is_past_centre: BoolArray) -> "_Pending":
        """Return some of the points, with each of their blocks cut in two."""
        half = np.where(is_past_centre, 2 * self.block + 1, 2 * self.block)
        _, block = np.unique(half[which], return_inverse=True)
        return _Pending(
            set_number=self.set_number[which],
            block=block,
            position=self.position[which],
            rate=self.rate[which],
            influence=self.influence.apply(lambda values: values[which]),
        )


@dataclass(frozen=True)
class _Settled:
    """Points of the merged model."""

    set_number: IntArray
    position: FloatArray
    rate: FloatArray
    keeps_strikes: BoolArray


def merge_sets(sets: Sequence[Points], influence: Influence, allowed: float) -> list[Points]:
    """Return fewer points for each set, given their influence and the error allowed for each."""
    scales = np.array([_km_per_unit(points) for points in sets])
    set_number = np.repeat(np.arange(len(sets)), [len(points.rate) for points in sets])
    hypocentres = [np.column_stack([points.lon, points.lat, points.depth]) for points in sets]
    pending = _Pending(
        set_number=set_number,
        block=set_number,
        position=np.concatenate(hypocentres) * scales[set_number],
        rate=np.concatenate([points.rate for points in sets]),
        influence=influence,
    )
    swings = np.array([swing(points.rupture) for points in sets])
    settled = _joined(list(_settle(pending, swings, allowed)))
    return list(_as_sets(settled, sets, scales))


def _km_per_unit(points: Points) -> list[float]:
    """Return the factors that turn a set's longitudes, latitudes and depths into positions."""
    east = math.cos(math.radians(points.lat.mean())) * KM_PER_DEGREE
    return [east, KM_PER_DEGREE, _DEPTH_STRETCH]


def _settle(pending: _Pending, swings: FloatArray, allowed: float) -> Iterator[_Settled]:
    """Yield the points of the blocks that are fine enough, and halve the rest until all are."""
    while len(pending.block):
        block = pending.block
        blocks = measure_blocks(block, pending.position, pending.rate)
        influence = pending.block_influence()
        needed = nodes_needed(blocks, influence, allowed)
        set_of_block = np.zeros(len(needed), int)
        set_of_block[block] = pending.set_number
        strike_error = _ONE_STRIKE * influence.second_order * swings[set_of_block] ** 2
        keeps_strikes = strike_error > allowed * np.minimum(needed, blocks.count)
        stays = (needed >= blocks.count)[block]  # nodes would be no fewer than the members
        yield _Settled(
            set_number=pending.set_number[stays],
            position=pending.position[stays],
            rate=pending.rate[stays],
            keeps_strikes=keeps_strikes[block[stays]],
        )
        for nodes in gauss_nodes(blocks, needed):
            yield _Settled(
                set_number=set_of_block[nodes.block],
                position=nodes.position,
                rate=nodes.rate,
                keeps_strikes=keeps_strikes[nodes.block],
            )
        pending = pending.halved((needed == MUST_HALVE)[block], blocks.is_past_centre)


def _joined(parts: Sequence[_Settled]) -> _Settled:
    return _Settled(
        set_number=np.concatenate([part.set_number for part in parts]),
        position=np.concatenate([part.position for part in parts]),
        rate=np.concatenate([part.rate for part in parts]),
        keeps_strikes=np.concatenate([part.keeps_strikes for part in parts]),
    )


def _as_sets(settled: _Settled, sets: Sequence[Points], scales: FloatArray) -> Iterator[Points]:
    """Yield, for each set, its points that keep their strikes and those that take the mean."""
    for number, points in enumerate(sets):
        own = np.flatnonzero(settled.set_number == number)
        lon, lat, depth = (settled.position[own] / scales[number]).T
        depth = np.clip(depth, points.depth.min(), points.depth.max()).round(3)
        merged = replace(points, lon=lon, lat=lat, depth=depth, rate=settled.rate[own])
        keeps_strikes = settled.keeps_strikes[own]
        if keeps_strikes.any():
            yield select_points(merged, keeps_strikes)
        if not keeps_strikes.all():
            rest = select_points(merged, ~keeps_strikes)
            yield replace(rest, rupture=with_mean_strike(points.rupture))
