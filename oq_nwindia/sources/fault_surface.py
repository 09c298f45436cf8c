"""The one surface on which all of a fault's ruptures lie."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray, azimuth_and_distance, destination

_HAIR = 1e-6  # km along the trace, from the end of one strand to the start of the next
_THINNEST_FOOTPRINT = 0.05  # km


@dataclass(frozen=True)
class Frame:
    """A flat map about a fault's middle, in km: x along its strike, and y towards its dip."""

    lon: float
    lat: float
    strike: float

    def flat(self, lon: ArrayLike, lat: ArrayLike) -> FloatArray:
        """Return x and y along a new last axis."""
        azimuth, km = azimuth_and_distance(self.lon, self.lat, lon, lat)
        turn = np.radians(azimuth - self.strike)
        return np.stack([km * np.cos(turn), km * np.sin(turn)], axis=-1)

    def on_earth(self, places: FloatArray) -> FloatArray:
        """Return longitude and latitude along the last axis; the inverse of `flat`."""
        x, y = places[..., 0], places[..., 1]
        azimuth = self.strike + np.degrees(np.arctan2(y, x))
        return destination(self.lon, self.lat, azimuth, np.hypot(x, y))


def frame_of(strands: tuple[FloatArray, ...]) -> Frame:
    """Return the frame whose x axis has the mean direction of some lines."""
    first, last = strands[0][0], strands[-1][-1]
    azimuth, km = azimuth_and_distance(*first, *last)
    lon, lat = destination(first[0], first[1], azimuth, km / 2)
    north_up = Frame(float(lon), float(lat), 0)
    ends = np.array([north_up.flat(*line[[0, -1]].T) for line in strands])
    north, east = (ends[:, 1] - ends[:, 0]).sum(axis=0)
    return Frame(float(lon), float(lat), math.degrees(math.atan2(east, north)) % 360)


@dataclass(frozen=True, eq=False)
class FaultSurface:
    """A top edge swept down the dip, square to its mean strike, as the engine's simple fault is.

    `strands` are rows of longitude and latitude, over the top edge and in order along the strike.
    The dip is to their right. There are several where the trace has gaps, which no rupture fills.
    """

    strands: tuple[FloatArray, ...]
    dip: float
    top: float
    bottom: float

    @cached_property
    def frame(self) -> Frame:
        """The flat map in which the surface is worked out."""
        return frame_of(self.strands)

    @property
    def dip_direction(self) -> float:
        """Degrees clockwise from north."""
        return (self.frame.strike + 90) % 360

    @property
    def width(self) -> float:
        """The extent down the dip, in km."""
        return (self.bottom - self.top) / math.sin(math.radians(self.dip))

    @property
    def length(self) -> float:
        """The length of the trace in km, without its gaps."""
        return float(self._marks[-1][-1])

    @property
    def strand_spans(self) -> list[tuple[float, float]]:
        """Where each strand starts and ends, in km along the trace."""
        return [(float(marks[0]), float(marks[-1])) for marks in self._marks]

    @property
    def trace(self) -> Any:
        """The top edge, seen from above."""
        if len(self.strands) == 1:
            return shapely.LineString(self.strands[0])
        return shapely.MultiLineString(list(self.strands))

    def trace_at(self, along: FloatArray) -> FloatArray:
        """Return x and y, along a new last axis, of places so many km along the trace."""
        marks, corners = np.concatenate(self._marks), np.concatenate(self._corners)
        return np.stack([np.interp(along, marks, axis) for axis in corners.T], axis=-1)

    def trace_across(self, x: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Return the trace's y at each x, and how far that x lies beyond a tip."""
        own_x, own_y = np.concatenate(self._corners).T
        past_tip = np.maximum(np.maximum(own_x.min() - x, x - own_x.max()), 0)
        return np.interp(x, np.maximum.accumulate(own_x), own_y), past_tip

    def offset_at(self, down: FloatArray | float) -> Any:
        """Return how far towards the dip the surface lies, so many km down it."""
        return down * math.cos(math.radians(self.dip))

    def depth_at(self, down: FloatArray) -> FloatArray:
        """Return the depth so many km down the dip."""
        return self.top + down * math.sin(math.radians(self.dip))

    @cached_property
    def flat_footprint(self) -> Any:
        """The surface seen from above, in the frame."""
        shift = [0, max(self.offset_at(self.width), _THINNEST_FOOTPRINT)]
        starts = np.concatenate([corners[:-1] for corners in self._corners])
        ends = np.concatenate([corners[1:] for corners in self._corners])
        panels = np.stack([starts, ends, ends + shift, starts + shift], axis=1)
        return shapely.union_all(shapely.convex_hull(shapely.multipoints(panels)))

    def footprint(self) -> Any:
        """Return the surface seen from above, in longitude and latitude."""
        return shapely.transform(self.flat_footprint, self.frame.on_earth)

    def km_to(self, lon: ArrayLike, lat: ArrayLike) -> FloatArray:
        """Return the distance from places to the footprint."""
        places = shapely.points(self.frame.flat(lon, lat))
        return np.asarray(shapely.distance(self.flat_footprint, places))

    @cached_property
    def _corners(self) -> list[FloatArray]:
        return [self.frame.flat(*strand.T) for strand in self.strands]

    @cached_property
    def _marks(self) -> list[FloatArray]:
        """The km along the trace of each strand's corners."""
        marks, start = [], 0.0
        for corners in self._corners:
            steps = np.linalg.norm(np.diff(corners, axis=0), axis=1)
            marks.append(start + np.append(0, steps.cumsum()))
            start = marks[-1][-1] + _HAIR
        return marks
