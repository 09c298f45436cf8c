"""Blocks of points, and the one, two or four points that can stand for each.

Those points keep the block's rate and centre and, where there are two along an axis, its spread
and skew: they are its Gauss nodes.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import BoolArray, FloatArray, IntArray
from oq_nwindia.sources.merging.influence import Influence

MUST_HALVE = 0  # in place of a number of nodes
_ONE_NODE, _TWO_NODES, _CUTOFF = 0.3, 0.025, 0.1  # weights of errors, set on the default map
_POINTLIKE = 0.01  # km of spread
_LEAST_VARIANCE = 1e-6  # km squared
_ROUNDING = 1e-6  # km; a member this near to the centre counts as on it


@dataclass(frozen=True)
class Axis:
    """One principal axis of each block, with the moments of the block's rate along it."""

    direction: FloatArray
    spread: FloatArray
    skew: FloatArray


@dataclass(frozen=True)
class Blocks:
    """The moments of each block."""

    rate: FloatArray
    count: IntArray
    centre: FloatArray
    longest: Axis
    second: Axis
    is_past_centre: BoolArray  # of each member, along the longest axis of its block


@dataclass(frozen=True)
class Nodes:
    """One node for each of some blocks."""

    block: IntArray
    position: FloatArray
    rate: FloatArray


def measure_blocks(block: IntArray, position: FloatArray, rate: FloatArray) -> Blocks:
    """Return the moments of blocks, from each member's block number, position in km and rate."""
    total = np.bincount(block, rate).astype(float)
    weight = rate / total[block]

    def means(values: FloatArray) -> FloatArray:
        return np.column_stack([np.bincount(block, weight * column) for column in values.T])

    centre = means(position)
    offset = position - centre[block]
    covariance = means((offset[:, :, None] * offset[:, None]).reshape(-1, 9)).reshape(-1, 3, 3)
    variances, vectors = np.linalg.eigh(covariance)
    _, second_variance, longest_variance = variances.T
    _, second_direction, longest_direction = map(_same_sense, np.moveaxis(vectors, -1, 0))

    def along(direction: FloatArray) -> FloatArray:
        return np.einsum("pk,pk->p", direction[block], offset)

    def axis(direction: FloatArray, variance: FloatArray, km: FloatArray) -> Axis:
        spread = np.sqrt(np.maximum(variance, _LEAST_VARIANCE))
        return Axis(direction, spread, skew=np.bincount(block, weight * km**3) / spread**3)

    along_longest = along(longest_direction)
    return Blocks(
        rate=total,
        count=np.bincount(block),
        centre=centre,
        longest=axis(longest_direction, longest_variance, along_longest),
        second=axis(second_direction, second_variance, along(second_direction)),
        is_past_centre=along_longest > _ROUNDING,
    )


def _same_sense(directions: FloatArray) -> FloatArray:
    """Give eigenvectors, whose sign is arbitrary, the same sense on every machine."""
    askew_to_any_grid = [1, math.e, math.pi]
    return directions * np.sign(directions @ askew_to_any_grid)[:, None]


def nodes_needed(blocks: Blocks, influence: Influence, allowed: float) -> IntArray:
    """Return 1, 2 or 4 for each block, or MUST_HALVE, given the error allowed for each node."""

    def one_along(axis: Axis) -> FloatArray:
        return _ONE_NODE * influence.second_order * axis.spread**2

    def two_along(axis: Axis) -> FloatArray:
        return _TWO_NODES * influence.fourth_order * axis.spread**4 * (1 + axis.skew**2)

    def fits(count: int, error: FloatArray) -> BoolArray:
        return error + _CUTOFF * influence.at_cutoff / count <= allowed * count

    longest, second = blocks.longest, blocks.second
    is_pointlike = (blocks.count == 1) | (longest.spread < _POINTLIKE)
    one_fits = is_pointlike | fits(1, one_along(longest) + one_along(second))
    two_fit = fits(2, two_along(longest) + one_along(second))
    four_fit = fits(4, two_along(longest) + two_along(second))
    return np.select([one_fits, two_fit, four_fit], [1, 2, 4], MUST_HALVE)


def gauss_nodes(blocks: Blocks, needed: IntArray) -> Iterator[Nodes]:
    """Yield the nodes of the blocks that need fewer nodes than they have members."""
    axes_by_count = {1: [], 2: [blocks.longest], 4: [blocks.longest, blocks.second]}
    for count, axes in axes_by_count.items():
        block = np.flatnonzero((needed == count) & (count < blocks.count))
        for signs in itertools.product((-1, 1), repeat=len(axes)):
            position, rate = blocks.centre[block], blocks.rate[block]
            for axis, sign in zip(axes, signs, strict=True):
                half_skew = axis.skew[block] / 2
                spreads = half_skew + sign * np.hypot(1, half_skew)
                km = spreads * axis.spread[block]
                position = position + km[:, None] * axis.direction[block]
                rate = rate / (1 + spreads**2)
            yield Nodes(block, position, rate)
