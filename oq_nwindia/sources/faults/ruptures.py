"""A fault's earthquakes as ruptures that the engine can take."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.faults.floating import check_count, even, graded
from oq_nwindia.sources.faults.nearness import Nearness
from oq_nwindia.sources.faults.rates import floating_size
from oq_nwindia.sources.faults.rectangles import Rectangles, rectangles_of
from oq_nwindia.sources.model import FaultRuptures, FaultSource, Points, Rupture, Spanning
from oq_nwindia.study.sites import Sites

_CORNERS = (-0.5, -0.5), (0.5, -0.5), (-0.5, 0.5), (0.5, 0.5)  # along the strike, down the dip


@dataclass(frozen=True)
class Placing:
    """What decides where a fault's ruptures are put."""

    sites: Sites | None  # None if the job is to serve any site
    reach: float  # km
    has_cliffs: bool  # with little scatter, hazard does not vary smoothly with distance
    accuracy: float = 0.01


def place_ruptures(faults: list[FaultSource], placings: dict[str, Placing]) -> list[FaultRuptures]:
    """Return the ruptures within reach of a site, for each fault that has some."""
    placed, count = [], 0
    for fault in faults:
        ruptures = _on_fault(fault, placings[fault.region])
        count += ruptures.count
        check_count(count)
        if ruptures.count:
            placed.append(ruptures)
    return placed


def one_rupture(fault: FaultSource) -> FaultRuptures:
    """Return a fault's largest earthquake alone, coarsely placed; the engine needs some source."""
    largest = replace(fault, magnitudes=fault.magnitudes[-1:], rate=fault.rate[-1:], spacing=20)
    return _on_fault(largest, Placing(None, math.inf, has_cliffs=False))


def _on_fault(fault: FaultSource, placing: Placing) -> FaultRuptures:
    surface, nearness = fault.surface, Nearness(fault.surface, placing.sites)
    reach = math.inf if placing.sites is None else placing.reach
    spread = even if placing.has_cliffs else partial(graded, accuracy=placing.accuracy)
    points: list[Points] = []
    spanning: list[Spanning] = []
    for magnitude, rate in zip(fault.magnitudes.tolist(), fault.rate.tolist(), strict=True):
        length, width = floating_size(magnitude, fault.rake, surface.width, fault.scaling)
        has_own_area = not fault.is_characteristic and length <= surface.length
        if not has_own_area:  # the whole fault breaks or, if it is too short, all of its length
            needed = math.inf if fault.is_characteristic else length * width / surface.length
            length, width = surface.length, min(needed, surface.width)
        floated = spread(length, width, fault.spacing, nearness, reach)
        if not len(floated.share):
            continue
        pieces = rectangles_of(floated.ruptures, nearness, fault.spacing)
        is_plain = (
            has_own_area
            & (np.bincount(pieces.rupture)[pieces.rupture] == 1)
            & (np.abs(length * width / pieces.length - pieces.width) <= pieces.tolerance / 2)
        )
        rates = rate * floated.share
        points += _as_points(fault, magnitude, pieces[is_plain], rates, length * width)
        spanning += _as_spanning(fault, magnitude, pieces[~is_plain], rates)
    return FaultRuptures(fault, points, spanning)


def _as_points(
    fault: FaultSource, magnitude: float, pieces: Rectangles, rates: FloatArray, area: float
) -> Iterator[Points]:
    """Yield the ruptures that the engine can build about their centres, grouped by shape."""
    surface = fault.surface
    lon, lat = pieces.place(surface, 0, 0).T
    depth, rate = ((pieces.top + pieces.bottom) / 2).round(3), rates[pieces.rupture]
    strike = pieces.strike(surface).round(1) % 360
    shapes = np.column_stack([strike, pieces.dip.round(1), pieces.length.round(2)])
    distinct, group = np.unique(shapes, axis=0, return_inverse=True)
    members = np.split(np.argsort(group, kind="stable"), np.bincount(group).cumsum()[:-1])
    for (angle, dip, length), own in zip(distinct.tolist(), members, strict=False):
        rupture = Rupture(
            magnitude,
            ((angle, 1.0),),
            dip,
            fault.rake,
            depths=(surface.top, surface.bottom),
            scaling=fault.scaling,
            aspect=length**2 / area,
        )
        yield Points(fault.zone, fault.region, rupture, lon[own], lat[own], depth[own], rate[own])


def _as_spanning(
    fault: FaultSource, magnitude: float, pieces: Rectangles, rates: FloatArray
) -> Iterator[Spanning]:
    places = np.stack([pieces.place(fault.surface, *corner) for corner in _CORNERS], axis=1)
    depths = np.column_stack([pieces.top, pieces.top, pieces.bottom, pieces.bottom])
    corners = np.concatenate([places, depths[..., None]], axis=-1)
    numbers, starts = np.unique(pieces.rupture, return_index=True)
    for number, own in zip(numbers, np.split(corners, starts[1:]), strict=False):
        yield Spanning(magnitude, float(rates[number]), own)
