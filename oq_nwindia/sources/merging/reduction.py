"""The smallest set of points that gives the same hazard at given sites.

The cells of each zone and magnitude are halved, again and again, until a block can be replaced by
one, two or four points within the allowed error. Those points keep the block's rate and centre
and, where there are two along an axis, its spread and skew: they are its Gauss nodes.

The blocks' errors add up, so the result is then gauged with generic ground-motion models, and made
anew with finer blocks until its root-mean-square error over the sites is within half the accuracy.
"""

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from oq_nwindia.geometry import KM_PER_DEGREE, BoolArray, FloatArray, IntArray, cartesian
from oq_nwindia.sources.merging.generic import generic_models
from oq_nwindia.sources.merging.influence import influences
from oq_nwindia.sources.model import Points, Rupture, Sources
from oq_nwindia.study.sites import Sites

SHORTEST_RETURN_PERIOD, LONGEST_RETURN_PERIOD = 50, 10_000
_DEPTH_STRETCH = 3  # ground motion changes faster with depth than with distance
_CURVE_SLOPE = 2.5  # of a usual hazard curve: turns an error in rate into one in ground motion
_MOST_ROUNDS = 8
FREE_POINTS = 3500  # fewer save little beside the engine's start, so they go to accuracy
# Weights of the four kinds of error, set on the default map.
_ONE_NODE, _TWO_NODES, _CUTOFF, _ONE_STRIKE = 0.3, 0.025, 0.1, 0.3


@dataclass(frozen=True)
class _Blocks:
    """The moments of each block along its two longest axes."""

    rate: FloatArray
    count: IntArray
    centre: FloatArray
    axes: FloatArray
    spread: FloatArray
    skew: FloatArray
    along: FloatArray  # each member's position on its block's longest axis


def reduce_sources(
    sources: Sources,
    sites: Sites,
    reach: Mapping[str, float],
    return_periods: Sequence[int],
    accuracy: float,
    depthless: Collection[str],
) -> Sources:
    """Drop the points that reach no site and merge the rest. Faults stay as they are.

    `depthless` names the regions with a ground-motion model that ignores depth.
    """
    sets = _within_reach(sources.points, sites, reach)
    if not sets:  # the engine refuses a model with no source
        return replace(sources, points=[_part(points, slice(1)) for points in sources.points[:1]])
    if sum(len(points.rate) for points in sets) <= FREE_POINTS:
        return replace(sources, points=sets)
    span = min(*return_periods, SHORTEST_RETURN_PERIOD), max(*return_periods, LONGEST_RETURN_PERIOD)
    influence, gauge = influences(
        sets, sites.lon, sites.lat, reach, span, generic_models(depthless)
    )
    whole, allowed = gauge.rates(sets), accuracy
    for _ in range(_MOST_ROUNDS):
        merged = list(_merged(sets, influence, allowed))
        change = (gauge.rates(merged) - whole) / np.maximum(
            whole, 0.1 / np.array(span)[:, None, None]
        )
        excess = np.sqrt((change**2).mean(axis=-1)).max() / _CURVE_SLOPE / (accuracy / 2)
        spare = FREE_POINTS / sum(len(points.rate) for points in merged)
        if excess <= 1 and spare <= 1:
            return replace(sources, points=merged)
        allowed /= np.clip(max(excess**2, spare**2.7), 2, 50)
    return replace(sources, points=sets)


def _part(points: Points, which: BoolArray | slice) -> Points:
    arrays = {name: getattr(points, name)[which] for name in ("lon", "lat", "depth", "rate")}
    return replace(points, **arrays)


def _within_reach(sets: list[Points], sites: Sites, reach: Mapping[str, float]) -> list[Points]:
    """Keep the places from which the largest rupture could come within reach of a site."""
    tree = KDTree(cartesian(sites.lon, sites.lat))
    kept = []
    for _, members in itertools.groupby(sets, lambda points: id(points.lon)):
        group = list(members)
        extent = max(points.rupture.length / 2 + points.rupture.width for points in group)
        km = tree.query(cartesian(group[0].lon, group[0].lat))[0]
        near = km <= reach[group[0].region] * 1.02 + extent
        if near.any():
            first = _part(group[0], near)
            kept += [replace(_part(points, near), lon=first.lon, lat=first.lat) for points in group]
    return kept


def _merged(sets: list[Points], influence: FloatArray, allowed: float) -> Iterator[Points]:
    scales = np.array(
        [
            [math.cos(math.radians(s.lat.mean())) * KM_PER_DEGREE, KM_PER_DEGREE, _DEPTH_STRETCH]
            for s in sets
        ]
    )
    owner = np.repeat(np.arange(len(sets)), [len(points.rate) for points in sets])
    place = np.concatenate([np.column_stack([s.lon, s.lat, s.depth]) for s in sets]) * scales[owner]
    rate = np.concatenate([points.rate for points in sets])
    swing = np.array([_swing(points.rupture) for points in sets])
    block, nodes = owner, []
    while len(block):
        blocks = _moments(block, place, rate)
        total = np.array([np.bincount(block, column) for column in influence.T], float)
        size = _points_needed(blocks, total, allowed)
        source = np.zeros(len(size), int)
        source[block] = owner
        kept = np.where(size > 0, np.minimum(size, blocks.count), 1)
        turns = _ONE_STRIKE * total[0] * swing[source] ** 2 > allowed * kept
        as_cells = (size >= blocks.count)[block]
        nodes.append((owner[as_cells], turns[block][as_cells], place[as_cells], rate[as_cells]))
        for index, position, share in _gauss_nodes(blocks, size * (size < blocks.count)):
            nodes.append((source[index], turns[index], position, share))
        split = (size == 0)[block]
        block = np.unique((2 * block + (blocks.along > 0))[split], return_inverse=True)[1]
        owner, place, rate, influence = owner[split], place[split], rate[split], influence[split]
    owner, turns, place, rate = (np.concatenate(column) for column in zip(*nodes, strict=True))
    lon, lat, depth = (place / scales[owner]).T
    for number, points in enumerate(sets):
        within = np.clip(depth, points.depth.min(), points.depth.max()).round(3)
        everything = replace(points, lon=lon, lat=lat, depth=within, rate=rate)
        for rupture, which in ((points.rupture, turns), (_mean_strike(points.rupture), ~turns)):
            if (members := which & (owner == number)).any():
                yield replace(_part(everything, members), rupture=rupture)


def _moments(block: IntArray, place: FloatArray, rate: FloatArray) -> _Blocks:
    total = np.bincount(block, rate).astype(float)
    weight = rate / total[block]

    def mean(values: FloatArray) -> FloatArray:
        return np.column_stack([np.bincount(block, weight * column) for column in values.T])

    centre = mean(place)
    offset = place - centre[block]
    covariance = mean((offset[:, :, None] * offset[:, None]).reshape(-1, 9)).reshape(-1, 3, 3)
    variance, vectors = np.linalg.eigh(covariance)
    axes = vectors[:, :, :0:-1].transpose(0, 2, 1)
    lean = np.sign(axes @ [1, math.e, math.pi])  # the same sense on every machine
    axes = axes * lean[..., None]
    spread = np.sqrt(np.maximum(variance[:, :0:-1], 1e-6))
    along = np.einsum("pak,pk->pa", axes[block], offset)
    skew = mean(along**3) / spread**3
    return _Blocks(total, np.bincount(block), centre, axes, spread, skew, along[:, 0] - 1e-6)


def _points_needed(blocks: _Blocks, influence: FloatArray, allowed: float) -> IntArray:
    """Return 1, 2 or 4, or 0 where the block must be halved."""
    second, fourth, edge = influence
    one = _ONE_NODE * second[:, None] * blocks.spread**2
    two = _TWO_NODES * fourth[:, None] * blocks.spread**4 * (1 + blocks.skew**2)
    errors = {1: one.sum(axis=1), 2: two[:, 0] + one[:, 1], 4: two.sum(axis=1)}
    fits = [error + _CUTOFF * edge / count <= allowed * count for count, error in errors.items()]
    fits[0] |= (blocks.count == 1) | (blocks.spread[:, 0] < 0.01)
    return np.select(fits, list(errors), 0)


def _gauss_nodes(
    blocks: _Blocks, size: IntArray
) -> Iterator[tuple[IntArray, FloatArray, FloatArray]]:
    """Yield block indices with the position and rate of one node of each."""
    for axis_count in range(3):
        index = np.flatnonzero(size == 2**axis_count)
        for signs in itertools.product((-1, 1), repeat=axis_count):
            position, rate = blocks.centre[index], blocks.rate[index]
            for axis, sign in enumerate(signs):
                half = blocks.skew[index, axis] / 2
                node = half + sign * np.hypot(1, half)
                position = (
                    position
                    + (node * blocks.spread[index, axis])[:, None] * blocks.axes[index, axis]
                )
                rate = rate / (1 + node**2)
            yield index, position, rate


def _swing(rupture: Rupture) -> float:
    """Return how far, in km, the rupture's corners move as it turns through its strikes."""
    strike, weight = np.array(rupture.strikes).T
    turn = np.radians((strike - _mean_strike(rupture).strikes[0][0] + 180) % 360 - 180)
    return math.hypot(rupture.length, rupture.width) / 2 * math.sqrt(weight @ turn**2)


def _mean_strike(rupture: Rupture) -> Rupture:
    strike, weight = np.array(rupture.strikes).T
    mean = np.degrees(np.angle(weight @ np.exp(1j * np.radians(strike)) + 1e-9))
    return replace(rupture, strikes=((round(float(mean), 3) % 360, 1.0),))
