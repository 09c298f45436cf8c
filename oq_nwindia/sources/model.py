"""A source model as plain arrays of rates."""

import math
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.planes import DippingPlane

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

    @property
    def length(self) -> float:
        """In km."""
        return 0.0 if self.is_point else leonard_size(self.magnitude, self.rake)[0]

    @property
    def width(self) -> float:
        """In km, down the dip."""
        return 0.0 if self.is_point else leonard_size(self.magnitude, self.rake)[1]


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
class FaultRuptures:
    """Ruptures that float along a fault or, if characteristic, break all of it."""

    zone: str
    region: str
    plane: DippingPlane
    rake: float
    magnitudes: FloatArray
    rate: FloatArray
    is_characteristic: bool


@dataclass(frozen=True)
class Sources:
    """The sources of one branch."""

    points: list[Points]
    faults: list[FaultRuptures]
    names: dict[str, str]  # by zone label
    left_out: dict[str, float]  # annual rate above the last magnitude bin, by zone label

    @property
    def point_count(self) -> int:
        """The number of hypocentres times magnitudes."""
        return sum(len(points.rate) for points in self.points)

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
