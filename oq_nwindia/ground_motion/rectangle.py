"""Distances to a rectangular rupture. Hazard jobs do not use this: there the engine finds them."""

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import EARTH_RADIUS, FloatArray

_ALL_ROUND = np.radians(np.arange(7.5, 360, 15))


def distance_and_bearing(
    lon: ArrayLike, lat: ArrayLike, to_lon: ArrayLike, to_lat: ArrayLike
) -> tuple[FloatArray, FloatArray]:
    """Return the great-circle distance in km, and the bearing in radians."""
    here, there, gap = np.radians(lat), np.radians(to_lat), np.radians(np.subtract(to_lon, lon))
    east = np.cos(there) * np.sin(gap)
    north = np.cos(here) * np.sin(there) - np.sin(here) * np.cos(there) * np.cos(gap)
    up = np.sin(here) * np.sin(there) + np.cos(here) * np.cos(there) * np.cos(gap)
    return EARTH_RADIUS * np.arctan2(np.hypot(east, north), up), np.arctan2(east, north)


def rectangle_distances(
    repi: FloatArray,
    angle: FloatArray,
    depth: FloatArray,
    length: FloatArray | float,
    width: FloatArray | float,
    dip: FloatArray | float,
) -> dict[str, FloatArray]:
    """Return the engine's distances for a site at `angle` radians clockwise from the strike.

    The rectangle is centred on the hypocentre, or slid down its dip (in radians) until buried.
    """
    above = np.minimum(width / 2, depth / np.sin(dip))  # along the dip, from the top edge
    ztor = np.maximum(depth - above * np.sin(dip), 0)
    rx = repi * np.sin(angle) + above * np.cos(dip)
    beyond = np.maximum(np.abs(repi * np.cos(angle)) - length / 2, 0)
    down = np.clip(rx * np.cos(dip) - ztor * np.sin(dip), 0, width)
    across, below = rx - down * np.cos(dip), ztor + down * np.sin(dip)
    return {
        "rrup": np.sqrt((beyond**2 + across**2) * (1 - below / EARTH_RADIUS) + below**2),
        "rjb": np.hypot(beyond, rx - np.clip(rx, 0, width * np.cos(dip))),
        "rhypo": np.hypot(repi, depth),
        "rx": rx,
        "ry0": beyond,
        "ztor": ztor,
    }


def mean_distances(
    repi: FloatArray,
    angle: FloatArray,
    depth: FloatArray,
    length: FloatArray,
    width: FloatArray,
    dip: FloatArray,
) -> dict[str, FloatArray]:
    """Return `rectangle_distances`, averaged over all directions where the angle is NaN."""
    sums: dict[str, FloatArray] = {}
    for direction in _ALL_ROUND:
        angles = np.where(np.isnan(angle), direction, angle)
        distances = rectangle_distances(repi, angles, depth, length, width, dip)
        sums = {name: sums.get(name, 0) + values for name, values in distances.items()}
    return {name: total / len(_ALL_ROUND) for name, total in sums.items()}
