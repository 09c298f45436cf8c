"""Distances on a spherical Earth, and the array types used throughout."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

FloatArray = NDArray[np.floating[Any]]
IntArray = NDArray[np.integer[Any]]
BoolArray = NDArray[np.bool_]

EARTH_RADIUS = 6371.0
KM_PER_DEGREE = EARTH_RADIUS * np.pi / 180


def cartesian(lon: ArrayLike, lat: ArrayLike) -> FloatArray:
    """Return Earth-centred coordinates in km, along a new last axis."""
    lam, phi = np.broadcast_arrays(np.radians(lon), np.radians(lat))
    unit = [np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)]
    return EARTH_RADIUS * np.stack(unit, axis=-1)


def distance(lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike) -> FloatArray:
    """Return great-circle distances in km, broadcasting the arguments."""
    chord = np.linalg.norm(cartesian(lon1, lat1) - cartesian(lon2, lat2), axis=-1)
    return 2 * EARTH_RADIUS * np.arcsin(np.minimum(chord / (2 * EARTH_RADIUS), 1))


@cache
def _sphere() -> Any:
    from pyproj import Geod

    return Geod(a=EARTH_RADIUS, b=EARTH_RADIUS)


def azimuth_and_distance(
    lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike
) -> tuple[FloatArray, FloatArray]:
    """Return the degrees clockwise from north, and the km, from first places to second ones."""
    azimuth, _, km = _sphere().inv(*_same_shape(lon1, lat1, lon2, lat2))
    shape = np.broadcast(lon1, lat1, lon2, lat2).shape
    return np.reshape(azimuth, shape), np.reshape(km, shape)


def destination(lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, km: ArrayLike) -> FloatArray:
    """Return the longitude and latitude, along a new last axis, so far away in a direction."""
    *place, _ = _sphere().fwd(*_same_shape(lon, lat, azimuth, km))
    return np.stack(place, axis=-1).reshape(*np.broadcast(lon, lat, azimuth, km).shape, 2)


def _same_shape(*values: ArrayLike) -> list[FloatArray]:
    """Return flat arrays or, as pyproj warns of an array of one, plain numbers."""
    arrays = [np.array(array, float).ravel() for array in np.broadcast_arrays(*values)]
    return [array[0] for array in arrays] if len(arrays[0]) == 1 else arrays


def to_local(lon: ArrayLike, lat: ArrayLike, origin: tuple[float, float]) -> FloatArray:
    """Return km east and north of an origin on a flat map, along a new last axis."""
    degrees = np.stack(np.broadcast_arrays(lon, lat), axis=-1) - origin
    return degrees * _km_per_degree(origin)


def from_local(east_north: FloatArray, origin: tuple[float, float]) -> FloatArray:
    """Return longitude and latitude along the last axis; the inverse of `to_local`."""
    return east_north / _km_per_degree(origin) + origin


def _km_per_degree(origin: tuple[float, float]) -> FloatArray:
    return KM_PER_DEGREE * np.array([np.cos(np.radians(origin[1])), 1.0])


@dataclass(frozen=True)
class Lattice:
    """The regular grid that some places lie on, and each place's column and row."""

    lon: FloatArray
    lat: FloatArray
    column: IntArray
    row: IntArray

    def fill(self, values: ArrayLike) -> FloatArray:
        """Return the places' values by row and column, and NaN at other nodes."""
        grid = np.full((len(self.lat), len(self.lon)), np.nan)
        grid[self.row, self.column] = values
        return grid


def find_lattice(lon: FloatArray, lat: FloatArray) -> Lattice | None:
    """Return the grid of places that fill a fair part of one, and None for scattered places."""
    axes = []
    for degrees in (lon, lat):
        distinct = np.unique(degrees.round(4))
        if len(distinct) < 2:
            return None
        steps = round(np.ptp(distinct) / np.diff(distinct).min())
        index = (degrees - degrees.min()) / np.ptp(degrees) * steps
        if np.abs(index - index.round()).max() > 0.05:
            return None
        axes.append((steps + 1, index.round().astype(int)))
    (columns, column), (rows, row) = axes
    if len(lon) < max(4, columns * rows / 10):
        return None
    return Lattice(
        np.linspace(lon.min(), lon.max(), columns),
        np.linspace(lat.min(), lat.max(), rows),
        column,
        row,
    )
