"""Whether a source model serves the sites, and fits the limits."""

from typing import Any

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import FloatArray, distance
from oq_nwindia.seismicity.smoothing import Kernel
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.regions import Regions
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.sources import CellSettings, SourceSettings, ZoneSettings
from oq_nwindia.study.tree import CRUST, SLAB

MAX_CELLS = 2_000_000
MAX_POINTS = 10_000_000
MAX_KERNEL_CELLS = 3_000_000
MAX_SMOOTHING_PAIRS = 1e12
NEAR_EDGE = 100.0  # km


def region_of(zone: Zone, regions: Regions) -> str:
    """Return the name of the ground-motion models that a zone takes."""
    tables = regions.study.ground_motion
    named = (name for name, table in tables.items() if zone.label in table.zones)
    return regions.of_table(next(named, SLAB if zone.plane else CRUST))


def spread_zones(settings: SourceSettings, zones: list[Zone]) -> list[Zone]:
    """Return the zones that have earthquakes of their own. Beside faults alone, only slabs do."""
    return [zone for zone in zones if zone.plane or settings.cell_kind != "none"]


def covered_area(zones: list[Zone]) -> Any:
    """Return the area of the crustal zones, with slivers between them closed."""
    union = shapely.union_all([zone.shape for zone in zones if not zone.plane])
    return union.buffer(0.01, join_style="mitre").buffer(-0.01, join_style="mitre")


def km_to(shape: Any, lon: FloatArray, lat: FloatArray) -> FloatArray:
    """Return the distance from places to a shape, zero inside it; good to a few per cent."""
    lines = shapely.shortest_line(shape, shapely.points(lon, lat))
    nearest = shapely.get_coordinates(lines)[::2]
    return distance(nearest[:, 0], nearest[:, 1], lon, lat)


def check_size(zones: list[Zone], settings: CellSettings) -> None:
    """Refuse a model with more cells, points or smoothing than the limits."""
    cells = shapely.area(shapely.envelope([zone.shape for zone in zones])) / settings.cell_size**2
    bins = [
        (
            min(zone.magnitudes[1], zone.activity.law.max_magnitude if zone.activity else 9)
            - zone.magnitudes[0]
        )
        / settings.bin_width
        for zone in zones
    ]
    if cells.sum() > MAX_CELLS or cells @ bins > MAX_POINTS:
        raise InputError(
            f"sources: about {cells.sum():,.0f} cells and {cells @ bins:,.0f} points are over the "
            f"limits of {MAX_CELLS:,} and {MAX_POINTS:,}. Raise cell_size or bin_width."
        )
    if isinstance(settings, ZoneSettings) and settings.distribution == "uniform":
        return
    kernel = Kernel(settings.cell_size, settings.smoothing_width, settings.smoothing_cutoff)
    up, across = kernel.extent(max(abs(y) for zone in zones for y in zone.shape.bounds[1::2]))
    size = (2 * up + 1) * (2 * across + 1)
    if size > MAX_KERNEL_CELLS or size * cells.sum() > MAX_SMOOTHING_PAIRS:
        raise InputError(
            f"sources: smoothing each of {cells.sum():,.0f} cells over {size:,} others is over the "
            f"limits of {MAX_KERNEL_CELLS:,} for each and {MAX_SMOOTHING_PAIRS:.0e} in all. Raise "
            "cell_size, or lower smoothing_width or smoothing_cutoff."
        )


def check_reach(zones: list[Zone], sites: Sites, regions: Regions) -> None:
    """Refuse sites that no crustal zone reaches, and warn of those at the zones' edge."""
    area = covered_area(zones)
    reach = max(regions[region_of(z, regions)].max_distance for z in zones if not z.plane)
    outside = km_to(area, sites.lon, sites.lat)
    if len(far := np.flatnonzero(outside > reach)):
        swapped = (km_to(area, sites.lat[far], np.clip(sites.lon[far], -90, 90)) <= reach).all()
        first = far[0]
        raise InputError(
            f"{regions.study.sites.file or 'sites'}: '{sites.names[first]}' at longitude "
            f"{sites.lon[first]:g}, latitude {sites.lat[first]:g} is {outside[first]:,.0f} km from "
            f"the nearest source zone, out of the reach of {reach:g} km"
            + (f", as are {len(far) - 1:,} more. " if len(far) > 1 else ". ")
            + ("Longitude and latitude look swapped." if swapped else "Remove it, or add zones.")
        )
    to_edge = km_to(area.boundary, sites.lon, sites.lat)
    exposed = (outside > 0) | (to_edge < NEAR_EDGE)
    if names := [sites.names[index] for index in np.flatnonzero(exposed)]:
        log.warning(
            f"Outside the source zones, or within {NEAR_EDGE:g} km of their edge: {some(names)}. "
            "Earthquakes beyond the zones are not counted, so hazard there is too low."
        )
    is_fitted = not any(zone.activity for zone in zones)
    if is_fitted and len(cut := np.flatnonzero(~exposed & (to_edge < reach))):
        places = [f"{sites.names[index]} (at {to_edge[index]:.0f} km)" for index in cut]
        log.warning(
            f"The catalogue counts only up to the zones' edge, which cuts the {reach:g} km radius "
            f"of {some(places)}. Hazard there lacks the earthquakes beyond it."
        )
