"""A source zone or slab, and which places belong to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter
from oq_nwindia.sources.planes import DippingPlane
from oq_nwindia.sources.zones.depths import Depths


@dataclass(frozen=True)
class Activity:
    """A zone's recurrence law, and the standard errors of its b and Mmax."""

    law: TruncatedGutenbergRichter
    b_error: float
    mmax_error: float


@dataclass(frozen=True)
class DepthLayer:
    """The depths, in km, between which a zone's earthquakes and their ruptures lie."""

    top: float
    bottom: float

    def holds(self, depth: FloatArray) -> BoolArray:
        """Mark the depths in the layer. A border is the upper layer's, and no depth the top's."""
        is_below_top = depth > self.top if self.top else np.full(len(depth), True)
        return is_below_top & ~(depth > self.bottom)


@dataclass(frozen=True)
class Zone:
    """An area of crust or, if it has a plane, the surface projection of a slab."""

    label: str
    name: str
    shape: Any
    belt: str = ""
    activity: Activity | None = None  # None where it is to be fitted, or only the outline counts
    magnitudes: tuple[float, float] = (0, 10)  # the part of the law that is used
    dip: float = 90
    rake: float = 0
    strikes: tuple[float, float] = (0, 0)
    depths: Depths = Depths((), (), False)  # noqa: RUF009
    plane: DippingPlane | None = None
    layer: DepthLayer | None = None

    @property
    def top(self) -> float:
        """The depth of the zone's layer in km; zero if it has none."""
        return self.layer.top if self.layer else 0.0

    def shares_depths(self, other: "Zone") -> bool:
        """Whether two zones have depths in common. One without a layer has all."""
        if not self.layer or not other.layer:
            return True
        return self.layer.top < other.layer.bottom and other.layer.top < self.layer.bottom


def crustal(zones: Sequence[Zone]) -> list[Zone]:
    """Return the zones that are no slabs."""
    return [zone for zone in zones if not zone.plane]


def belt_of(zone: Zone, zones: Sequence[Zone]) -> list[Zone]:
    """Return the zones that are fitted together with one, which is among them."""
    return [z for z in zones if zone.belt and z.belt == zone.belt and not z.activity] or [zone]


def same_layer(zone: Zone, zones: Sequence[Zone]) -> list[Zone]:
    """Return the zones at the depths of a zone, and the slabs for a slab."""
    return [
        other
        for other in zones
        if bool(other.plane) == bool(zone.plane) and zone.shares_depths(other)
    ]


def belong(zone: Zone, zones: Sequence[Zone], lon: FloatArray, lat: FloatArray) -> BoolArray:
    """Mark the places in a zone. One on a shared border belongs to the zone listed first."""
    inside: BoolArray = shapely.intersects_xy(zone.shape, lon, lat)
    for other in same_layer(zone, zones):
        if other.label == zone.label:
            break
        inside[inside] = ~shapely.intersects_xy(other.shape, lon[inside], lat[inside])
    return inside
