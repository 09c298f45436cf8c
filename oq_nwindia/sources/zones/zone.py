"""A source zone or slab, and which places belong to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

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


def crustal(zones: Sequence[Zone]) -> list[Zone]:
    """Return the zones that are no slabs."""
    return [zone for zone in zones if not zone.plane]


def same_layer(zone: Zone, zones: Sequence[Zone]) -> list[Zone]:
    """Return the crustal zones for a crustal zone, and the slabs for a slab."""
    return [other for other in zones if bool(other.plane) == bool(zone.plane)]


def belong(zone: Zone, zones: Sequence[Zone], lon: FloatArray, lat: FloatArray) -> BoolArray:
    """Mark the places in a zone. One on a shared border belongs to the zone listed first."""
    inside: BoolArray = shapely.intersects_xy(zone.shape, lon, lat)
    for other in same_layer(zone, zones):
        if other.label == zone.label:
            break
        inside[inside] = ~shapely.intersects_xy(other.shape, lon[inside], lat[inside])
    return inside
