"""A source model as plain arrays of rates."""

import math
from dataclasses import dataclass, field

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.fault_surface import FaultSurface

Weighted = tuple[tuple[float, float], ...]  # pairs of value and probability


@dataclass(frozen=True)
class Rupture:
    """A rectangle centred on the hypocentre and slid along the dip to stay within `depths`."""

    magnitude: float
    strikes: Weighted
    dip: float
    rake: float
    is_point: bool = False
    depths: tuple[float, float] = (0.0, 800.0)
    scaling: str = "leonard"  # gives the area
    aspect: float | None = None  # length over width, if not that of the scaling

    @property
    def length(self) -> float:
        """In km."""
        return self._size[0]

    @property
    def width(self) -> float:
        """In km, down the dip."""
        return self._size[1]

    @property
    def _size(self) -> tuple[float, float]:
        if self.is_point:
            return 0.0, 0.0
        length, width = rupture_size(self.magnitude, self.rake, self.scaling)
        if self.aspect is None:
            return length, width
        return math.sqrt(length * width * self.aspect), math.sqrt(length * width / self.aspect)


@dataclass(frozen=True)
class Points:
    """Hypocentres of one zone and one rupture, with their annual rates."""

    zone: str
    region: str  # names the ground-motion models
    rupture: Rupture
    lon: FloatArray
    lat: FloatArray
    depth: FloatArray
    rate: FloatArray


@dataclass(frozen=True)
class FaultSource:
    """A fault's earthquakes, which float on its surface or, if characteristic, break all of it."""

    zone: str
    region: str
    surface: FaultSurface
    rake: float
    magnitudes: FloatArray
    rate: FloatArray
    is_characteristic: bool
    scaling: str
    spacing: float  # km between ruptures next to a site


@dataclass(frozen=True)
class Spanning:
    """One rupture that is given by its rectangles."""

    magnitude: float
    rate: float
    # By rectangle, corner (top left, top right, bottom left, bottom right), and lon, lat or depth
    corners: FloatArray


@dataclass(frozen=True)
class FaultRuptures:
    """The ruptures that stand for a fault's earthquakes."""

    fault: FaultSource
    points: list[Points]
    spanning: list[Spanning]

    @property
    def count(self) -> int:
        """The number of ruptures."""
        return sum(len(points.rate) for points in self.points) + len(self.spanning)

    @property
    def rate(self) -> float:
        """The annual rate of them all."""
        return float(sum(p.rate.sum() for p in self.points) + sum(s.rate for s in self.spanning))


@dataclass(frozen=True)
class Sources:
    """The sources of one branch."""

    points: list[Points]
    faults: list[FaultSource]
    names: dict[str, str]  # by zone label
    left_out: dict[str, float]  # annual rate above the last magnitude bin, by zone label
    ruptures: list[FaultRuptures] = field(default_factory=list)  # once the faults' are placed

    @property
    def point_count(self) -> int:
        """The number of hypocentres times magnitudes, without those of faults."""
        return sum(len(points.rate) for points in self.points)

    @property
    def rupture_count(self) -> int:
        """The number of ruptures placed on faults."""
        return sum(ruptures.count for ruptures in self.ruptures)

    @property
    def regions(self) -> list[str]:
        """The regions that have a source."""
        return sorted({s.region for s in self.points} | {s.region for s in self.faults})


def joined(parts: list[Sources]) -> Sources:
    """Return several source models as one."""
    return Sources(
        [points for part in parts for points in part.points],
        [fault for part in parts for fault in part.faults],
        {label: name for part in parts for label, name in part.names.items()},
        {label: rate for part in parts for label, rate in part.left_out.items()},
    )


def rupture_size(magnitude: float, rake: float, scaling: str) -> tuple[float, float]:
    """Return rupture length and width in km: by PEER's test relation if asked, else by Leonard."""
    if scaling == "peer":
        width = math.sqrt(10 ** (magnitude - 4) / 2)
        return 2 * width, width
    return leonard_size(magnitude, rake)


def leonard_size(magnitude: float, rake: float) -> tuple[float, float]:
    """Return rupture length and width in km (Leonard 2010, Table 6), never wider than long."""
    if 45 < abs(rake) < 135:
        area, length = 10 ** (magnitude - 4.0), 10 ** ((magnitude - 4.24) / 1.67)
    else:
        area = 10 ** (magnitude - 3.99)
        length = max(10 ** ((magnitude - 4.17) / 1.67), 10 ** (magnitude - 5.27))
    length = max(length, math.sqrt(area))
    return length, area / length


def spread_strikes(first: float, last: float, count: int) -> Weighted:
    """Return strikes that stand for a uniform range.

    A narrow range takes Gauss-Legendre nodes; a wide one takes even steps of at most 45 degrees.
    """
    span = last - first
    if span > 90:
        count = max(count, math.ceil(span / 45))
        nodes, weights = (2 * np.arange(count) + 1) / count - 1, np.full(count, 2 / count)
    else:
        nodes, weights = np.polynomial.legendre.leggauss(count if span else 1)
    strikes = (first + span * (nodes + 1) / 2).round(3) % 360
    return tuple(zip(strikes.tolist(), (weights / 2).tolist(), strict=True))
