"""A plane that dips to the right of a line, as a slab does."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from oq_nwindia.geometry import FloatArray, IntArray, distance, from_local, to_local


@dataclass(frozen=True)
class DippingPlane:
    """Rectangles under the segments of `edge`, rows of longitude and latitude at `top` km."""

    edge: FloatArray
    dip: float
    top: float
    bottom: float

    def __post_init__(self) -> None:
        if len(self.edge) < 2 or (self.lengths == 0).any():
            raise ValueError("its line repeats a point or has only one; redraw it")

    @property
    def lengths(self) -> FloatArray:
        """The segments' lengths in km."""
        return distance(*self.edge[:-1].T, *self.edge[1:].T)

    @property
    def strikes(self) -> FloatArray:
        """The segments' directions, in degrees clockwise from north."""
        east, north = np.diff(self.edge, axis=0).T
        middle = np.radians((self.edge[1:, 1] + self.edge[:-1, 1]) / 2)
        return np.degrees(np.arctan2(east * np.cos(middle), north)) % 360

    @property
    def width(self) -> float:
        """The extent down the dip, in km."""
        return (self.bottom - self.top) / math.sin(math.radians(self.dip))

    @property
    def _reach(self) -> float:
        return self.width * math.cos(math.radians(self.dip))

    @property
    def _origin(self) -> tuple[float, float]:
        return float(self.edge[:, 0].mean()), float(self.edge[:, 1].mean())

    @property
    def _corners(self) -> FloatArray:
        return to_local(self.edge[:, 0], self.edge[:, 1], self._origin)

    def footprint(self) -> Any:
        """Return the surface projection as a polygon."""
        line = shapely.LineString(self._corners)
        strip = line.buffer(-max(self._reach, 0.1), single_sided=True)
        return shapely.transform(strip, lambda points: from_local(points, self._origin))

    def below(self, lon: FloatArray, lat: FloatArray) -> tuple[FloatArray, IntArray]:
        """Return the depth of the plane under places in its footprint, and the segment there."""
        segments = shapely.linestrings(np.stack([self._corners[:-1], self._corners[1:]], axis=1))
        km = shapely.distance(shapely.points(to_local(lon, lat, self._origin))[:, None], segments)
        depth = self.top + km.min(axis=1) * math.tan(math.radians(self.dip))
        return np.minimum(depth, self.bottom), km.argmin(axis=1)
