"""Zones or a grid beside faults, with no earthquake counted twice.

A zone's rate is fitted to all its earthquakes, those of its faults among them. So near a fault the
background gives up as many earthquakes as the fault supplies, from the largest magnitude down, and
keeps any that it has beyond those. A slow fault thus never lowers the hazard's rates.
"""

from dataclasses import replace

import numpy as np

from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.sources.faults.rates import SMALLEST_CHARACTERISTIC
from oq_nwindia.sources.model import FaultSource, Points


def without_fault_earthquakes(
    background: list[Points], faults: list[FaultSource], buffer: float, bin_width: float
) -> list[Points]:
    """Return the background, less what the faults supply within `buffer` km of their surfaces."""
    rates = [points.rate.copy() for points in background]
    magnitudes = np.array([points.rupture.magnitude for points in background])
    for fault in faults:
        near = _near(background, fault, buffer)
        lowest = SMALLEST_CHARACTERISTIC if fault.is_characteristic else fault.magnitudes[0]
        given_up = 0.0
        for magnitude in np.unique(magnitudes[magnitudes + bin_width / 2 > lowest])[::-1]:
            sets = np.flatnonzero(magnitudes == magnitude)
            held = sum(float(rates[index][near[index]].sum()) for index in sets)
            supplied = float(fault.rate[fault.magnitudes >= magnitude - bin_width / 2].sum())
            if (taken := min(supplied - given_up, held)) > 0:
                given_up += taken
                for index in sets:
                    rates[index][near[index]] *= 1 - taken / held
    thinned = [_with_rates(points, rate) for points, rate in zip(background, rates, strict=True)]
    return [points for points in thinned if len(points.rate)]


def _near(background: list[Points], fault: FaultSource, buffer: float) -> list[BoolArray]:
    """Mark the hypocentres within a distance of a fault's footprint, and of its depths."""
    surface, marks = fault.surface, []
    lon: FloatArray = np.empty(0)
    lat, km = lon, lon
    for points in background:
        if not (np.array_equal(points.lon, lon) and np.array_equal(points.lat, lat)):
            lon, lat = points.lon, points.lat  # as a rule the same for all magnitudes of a zone
            km = surface.km_to(lon, lat)
        is_level = (points.depth >= surface.top - buffer) & (
            points.depth <= surface.bottom + buffer
        )
        marks.append((km <= buffer) & is_level)
    return marks


def _with_rates(points: Points, rate: FloatArray) -> Points:
    left = rate > 0
    return replace(
        points,
        lon=points.lon[left],
        lat=points.lat[left],
        depth=points.depth[left],
        rate=rate[left],
    )
