"""The cells of a zone, and each one's share of its earthquakes."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from oq_nwindia.errors import log
from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.seismicity.smoothing import Kernel, smooth
from oq_nwindia.sources.zones.zone import Zone, belong
from oq_nwindia.study.sources import CellSettings, ZoneSettings


@dataclass(frozen=True)
class Cells:
    """Cell centres, with weights that add to 1."""

    lon: FloatArray
    lat: FloatArray
    weight: FloatArray


def uniform_cells(zone: Zone, size: float) -> Cells:
    """Return the cells whose centre is in a zone, weighted by area."""
    west, south, east, north = np.array(zone.shape.bounds) / size
    lon, lat = np.meshgrid(
        ((np.arange(math.floor(west), east) + 0.5) * size).round(6),
        ((np.arange(math.floor(south), north) + 0.5) * size).round(6),
    )
    inside = shapely.intersects_xy(zone.shape, lon, lat)
    if not inside.any():
        lon, lat = shapely.get_coordinates(zone.shape.representative_point()).T
        return Cells(lon, lat, np.ones(1))
    area = np.cos(np.radians(lat[inside]))
    return Cells(lon[inside], lat[inside], area / area.sum())


def smoothed_cells(
    zone: Zone, zones: list[Zone], events: pd.DataFrame, settings: ZoneSettings
) -> Cells:
    """Return a zone's cells weighted by Eq. 7, or by area if no event is near."""
    cells = uniform_cells(zone, settings.cell_size)
    events = events[events.mag >= settings.smoothing_min_magnitude]
    is_inside = within(zone, zones, events)
    if not is_inside.any():
        log.warning(f"Zone {zone.label} has no events in the catalogue, so it is uniform.")
        return cells
    counts = smoothed_counts(
        cells, events if settings.smoothing_across_zones else events[is_inside], settings
    )
    return Cells(cells.lon, cells.lat, counts / counts.sum()) if counts.any() else cells


def smoothed_counts(cells: Cells, events: pd.DataFrame, settings: CellSettings) -> FloatArray:
    """Return the smoothed number of events in each cell."""
    kernel = Kernel(settings.cell_size, settings.smoothing_width, settings.smoothing_cutoff)
    epicentres = events.lon.to_numpy(), events.lat.to_numpy()
    return smooth(kernel, (cells.lon, cells.lat), epicentres)


def within(zone: Zone, zones: list[Zone], events: pd.DataFrame) -> BoolArray:
    """Mark the events whose epicentre is in a zone."""
    return belong(zone, zones, events.lon.to_numpy(), events.lat.to_numpy())


@dataclass(frozen=True)
class Layers:
    """Main shocks parted by depth. Those of unknown depth are crustal."""

    crustal: pd.DataFrame
    deep: pd.DataFrame
    outside_slabs: pd.DataFrame  # at any depth, for the zones that state their own

    def of(self, zone: Zone) -> pd.DataFrame:
        """Return the events of a zone's layer, wherever they are."""
        if zone.layer:
            return self.outside_slabs[zone.layer.holds(self.outside_slabs.depth.to_numpy(float))]
        return self.deep if zone.plane else self.crustal


def part_by_depth(events: pd.DataFrame, zones: list[Zone], max_crustal_depth: float) -> Layers:
    """Events are deep below the crust, and below a slab's top edge within its footprint."""
    is_deep = (events.depth > max_crustal_depth).to_numpy()
    is_in_slab = np.full(len(events), False)
    for zone in zones:
        if zone.plane:
            is_under = within(zone, [zone], events)
            is_deep = is_deep | (is_under & (events.depth > zone.plane.top).to_numpy())
            is_in_slab |= is_under & is_deep
    return Layers(events[~is_deep], events[is_deep], events[~is_in_slab])


def between_layers(events: pd.DataFrame, zones: list[Zone]) -> int:
    """Count the events under zones with layers that are at the depth of none of them."""
    is_under, is_held = np.full(len(events), False), np.full(len(events), False)
    for zone in zones:
        if zone.layer:
            is_inside = within(zone, [zone], events)
            is_under |= is_inside
            is_held |= is_inside & zone.layer.holds(events.depth.to_numpy(float))
    return int((is_under & ~is_held).sum())
