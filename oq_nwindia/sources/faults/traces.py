"""A feature's lines as the strands of one fault, with the dip to their right."""

import math
from typing import Any

import numpy as np
import shapely

from oq_nwindia.geometry import FloatArray, distance
from oq_nwindia.sources.fault_surface import frame_of

Strands = tuple[FloatArray, ...]
SHORTEST = 1.0  # km
_CLOSED_GAP = 2.0  # km; a gap under this is taken for a slip of the pen
_LEAST_ANGLE = 10.0  # degrees between a dip direction and the strike


def strands_of(geometry: Any) -> Strands:
    """Return the parts of a trace in one order and direction, which is that of most of its length.

    Parts that meet, or nearly, become one strand.
    """
    if "LineString" not in geometry.geom_type or geometry.is_empty:
        raise ValueError(f"it is a {geometry.geom_type}; draw its trace as a line")
    lines = shapely.get_parts(shapely.remove_repeated_points(geometry))
    lines = [line for line in lines if line.length > 0]
    if any(line.is_closed or not line.is_simple for line in lines):
        raise ValueError("its trace crosses itself; redraw it")
    parts = [shapely.get_coordinates(line) for line in lines]
    if sum(map(_km, parts)) < SHORTEST:
        raise ValueError(f"its trace is under {SHORTEST:g} km long")
    strands = _chained(parts)
    frame = frame_of((max(strands, key=_km),))

    def advance(line: FloatArray) -> float:
        return float(np.diff(frame.flat(*line[[0, -1]].T)[:, 0])[0])

    strands = [line if advance(line) >= 0 else line[::-1] for line in strands]
    strands.sort(key=lambda line: frame.flat(*line.T)[:, 0].mean())
    return tuple(strands) if sum(map(advance, parts)) >= 0 else turned(tuple(strands))


def turned(strands: Strands) -> Strands:
    """Return a trace drawn from its other end, so that it dips to the other side."""
    return tuple(line[::-1] for line in reversed(strands))


def dipping_towards(strands: Strands, azimuth: float) -> Strands:
    """Return a trace in the direction that has an azimuth on its right."""
    strike = frame_of(strands).strike
    side = math.sin(math.radians(azimuth - strike))
    if abs(side) < math.sin(math.radians(_LEAST_ANGLE)):
        raise ValueError(
            f"dip_dir, {azimuth:.0f} degrees, runs along its trace, which strikes {strike:.0f}"
        )
    return strands if side > 0 else turned(strands)


def _km(line: FloatArray) -> float:
    return float(distance(*line[:-1].T, *line[1:].T).sum())


def _chained(parts: list[FloatArray]) -> list[FloatArray]:
    """Grow the longest part at both ends by parts that continue it; then the next longest."""
    left, strands = sorted(parts, key=_km), []
    while left:
        strand = left.pop()
        for _end in range(2):
            while (index := _continuation(strand, left)) is not None:
                strand = _extended(strand, left.pop(index))
            strand = strand[::-1]
        strands.append(strand)
    return strands


def _from_nearer_end(strand: FloatArray, part: FloatArray) -> FloatArray:
    to_first, to_last = distance(*strand[-1], *part[[0, -1]].T)
    return part if to_first <= to_last else part[::-1]


def _continuation(strand: FloatArray, parts: list[FloatArray]) -> int | None:
    """Return the part that starts nearest to a strand's end and leads on from it, if one does."""
    gaps = {}
    for index, drawn in enumerate(parts):
        part = _from_nearer_end(strand, drawn)
        gap = float(distance(*strand[-1], *part[0]))
        if gap <= _CLOSED_GAP and (part[-1] - part[0]) @ (strand[-1] - strand[0]) > 0:
            gaps[index] = gap
    return min(gaps, key=gaps.__getitem__, default=None)


def _extended(strand: FloatArray, drawn: FloatArray) -> FloatArray:
    """The two ends meet halfway, so that an overlap does not double back."""
    part = _from_nearer_end(strand, drawn)
    return np.vstack([strand[:-1], (strand[-1] + part[0]) / 2, part[1:]])
