"""Where on a fault the ruptures of one size are put, so that they stand for all positions."""

import math
from dataclasses import dataclass, replace

import numpy as np

from oq_nwindia.errors import InputError
from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.sources.faults.nearness import Nearness, Patches, joined_patches

_GROWTH = 0.8  # spacings by which the step grows for each km from a site
_USUAL_ACCURACY = 0.01  # which that growth gives
_SMOOTH_SHARE = 0.25  # a rupture's motion changes little as it moves by less of its own size
_DEPTH_SCALE = 7.0  # km; motion changes with a rupture's depth however far off the site is
_GAUSS = (1 + np.array([-1, 1]) / math.sqrt(3)) / 2
_STAGGERS = 4
MAX_RUPTURES = 2_000_000


@dataclass(frozen=True)
class Floated:
    """Ruptures, each with its share of their magnitude's rate."""

    ruptures: Patches
    share: FloatArray


def check_count(count: int) -> None:
    """Refuse more ruptures than the limit."""
    if count > MAX_RUPTURES:
        raise InputError(
            f"sources: the faults have over {MAX_RUPTURES:,} ruptures, which is the limit. Raise "
            "rupture_spacing, bin_width or min_magnitude."
        )


def graded(
    length: float, width: float, spacing: float, nearness: Nearness, reach: float, accuracy: float
) -> Floated:
    """Return ruptures `spacing` km apart next to a site, and further apart away from all.

    The range of the rupture's upper first corner is halved until each cell is two steps long and
    wide, and a cell's ruptures lie at its Gauss nodes. Cells out of reach are dropped.
    """
    surface = nearness.surface
    along, down = surface.length - length, surface.width - width
    cells = Patches(np.zeros(1), np.full(1, along), np.zeros(1), np.full(1, down))
    shares, found = np.ones(1), []
    growth = _GROWTH * float(np.clip(math.sqrt(accuracy / _USUAL_ACCURACY), 0.5, 2))
    most_down = growth * _DEPTH_SCALE / math.sin(math.radians(surface.dip))
    while len(cells):
        check_count(len(cells))
        km = nearness.km(replace(cells, end=cells.end + length, lower=cells.lower + width))
        long = (cells.end - cells.start) / (spacing * _step(km, length, growth))
        step_down = np.minimum(_step(km, width, growth), most_down)
        wide = (cells.lower - cells.upper) / (spacing * step_down)
        is_fine, is_in_reach = (long <= 2) & (wide <= 2), km <= reach
        done, coarse = is_fine & is_in_reach, ~is_fine & is_in_reach
        found.append(_nodes(cells[done], shares[done], long[done] > 0.6, wide[done] > 0.6))
        cells = _halved(cells[coarse], (long >= wide)[coarse])
        shares = np.tile(shares[coarse] / 2, 2)
    corners = joined_patches([part.ruptures for part in found])
    return Floated(_sized(corners, length, width), np.concatenate([part.share for part in found]))


def _even_count(room: float, spacing: float) -> int:
    return _STAGGERS * math.ceil(room / spacing / _STAGGERS) if room > 1e-3 else 1


def even(length: float, width: float, spacing: float, nearness: Nearness, reach: float) -> Floated:
    """Return ruptures at most `spacing` km apart everywhere, for hazard curves that have cliffs.

    Rows and columns are staggered, which quarters the step in any one distance.
    """
    along, down = nearness.surface.length - length, nearness.surface.width - width
    columns, rows = _even_count(along, spacing), _even_count(down, spacing)
    check_count(columns * rows)
    column, row = (index.ravel() for index in np.indices((columns, rows)))

    def stagger(index: np.ndarray, count: int) -> FloatArray:
        return (index % _STAGGERS + 0.5) / _STAGGERS if count > 1 else np.full(len(index), 0.5)

    start = along * (column + stagger(row, rows)) / columns
    upper = down * (row + stagger(column, columns)) / rows
    ruptures = _sized(Patches(start, start, upper, upper), length, width)
    ruptures = ruptures[nearness.km(ruptures) <= reach]
    return Floated(ruptures, np.full(len(ruptures), 1 / len(start)))


def _step(km: FloatArray, size: float, growth: float) -> FloatArray:
    return np.hypot(1, growth * np.hypot(km, _SMOOTH_SHARE * size))


def _sized(corners: Patches, length: float, width: float) -> Patches:
    return replace(corners, end=corners.start + length, lower=corners.upper + width)


def _halved(cells: Patches, is_cut_along: BoolArray) -> Patches:
    middle, half_down = (cells.start + cells.end) / 2, (cells.upper + cells.lower) / 2
    first = replace(
        cells,
        end=np.where(is_cut_along, middle, cells.end),
        lower=np.where(is_cut_along, cells.lower, half_down),
    )
    second = replace(
        cells,
        start=np.where(is_cut_along, middle, cells.start),
        upper=np.where(is_cut_along, cells.upper, half_down),
    )
    return joined_patches([first, second])


def _nodes(
    cells: Patches, shares: FloatArray, two_along: BoolArray, two_down: BoolArray
) -> Floated:
    """Return the middle of each cell or, along either axis where asked, its two Gauss nodes."""
    counts = np.where(two_along, 2, 1) * np.where(two_down, 2, 1)
    parts, weights = [], []
    for first, second in np.ndindex(2, 2):
        has = (two_along | (first == 0)) & (two_down | (second == 0))
        start = cells.start + (cells.end - cells.start) * np.where(two_along, _GAUSS[first], 0.5)
        upper = cells.upper + (cells.lower - cells.upper) * np.where(two_down, _GAUSS[second], 0.5)
        parts.append(Patches(start, start, upper, upper)[has])
        weights.append((shares / counts)[has])
    return Floated(joined_patches(parts), np.concatenate(weights))
