"""Zones, slabs and the zone-free grid as points."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from oq_nwindia.seismicity.gutenberg_richter import bin_edges, rounding_step, true_edge
from oq_nwindia.sources.model import Points, Rupture, Weighted, spread_strikes
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.cells import Cells, smoothed_cells, smoothed_counts, uniform_cells
from oq_nwindia.sources.zones.fitting import reported
from oq_nwindia.sources.zones.rates import rate_above
from oq_nwindia.sources.zones.zone import Activity, DepthLayer, Zone, belong, belt_of
from oq_nwindia.study.sources import CellSettings, GridSettings, ZoneSettings


@dataclass(frozen=True)
class ZoneRates:
    """How often a zone has earthquakes, and where."""

    zone: Zone
    activity: Activity
    cells: Cells

    @property
    def left_out(self) -> float:
        """The annual rate above the last magnitude bin."""
        return float(self.activity.law.rate_above(self.zone.magnitudes[1]))


def zone_rates(
    zones: list[Zone], catalogue: StudyCatalogue, settings: ZoneSettings
) -> list[ZoneRates]:
    """Spread each zone's own rate over its cells (Jaisal et al., Eq. 3 and 7)."""
    layers = catalogue.layers(zones) if settings.distribution == "smoothed" else None
    return [
        ZoneRates(
            zone,
            catalogue.activity([zone], zones),
            smoothed_cells(zone, zones, layers.of(zone), settings)
            if layers
            else uniform_cells(zone, settings.cell_size),
        )
        for zone in zones
    ]


def grid_rates(
    zones: list[Zone], catalogue: StudyCatalogue, settings: GridSettings
) -> list[ZoneRates]:
    """Smooth the catalogue's own rates across the zones (Rahman et al., Eq. 3).

    A cell takes b from its belt, and Mmax, depth and mechanism from its zone.
    """
    rates = []
    for zone in zones:
        slope = catalogue.activity([zone] if zone.activity else belt_of(zone, zones), zones)
        own = catalogue.activity([zone], zones)
        completeness = catalogue.completeness_rule(zone, zones).completeness
        events = catalogue.layers(zones).of(zone)
        known = reported(events)
        events = events[completeness.holds(known.unrounded(), known.years)]
        edges = true_edge(completeness.magnitudes, rounding_step(known.unrounded()))
        lowest = float(edges[0])
        highest = max(own.law.max_magnitude, lowest + 0.1)
        law = replace(slope.law, rate=1, min_magnitude=lowest, max_magnitude=highest)
        shares = law.bin_rates(np.append(edges, 10))
        years = float(shares @ (completeness.end - completeness.starts))
        cells = uniform_cells(zone, settings.cell_size)
        yearly = smoothed_counts(cells, events, settings) / years
        yearly[~belong(zone, zones, cells.lon, cells.lat)] = 0  # a border's cells count once
        if total := float(yearly.sum()):
            activity = Activity(replace(law, rate=total), slope.b_error, own.mmax_error)
            rates.append(ZoneRates(zone, activity, replace(cells, weight=yearly / total)))
    return rates


def zone_points(rates: ZoneRates, region: str, settings: CellSettings) -> Iterator[Points]:
    """Yield a zone's points by magnitude. A bin that Mmax cuts keeps its central magnitude."""
    zone, cells = rates.zone, rates.cells
    edges = bin_edges(settings.min_magnitude, settings.max_magnitude, settings.bin_width)
    binned = -np.diff(rate_above(rates.activity, np.clip(edges, *zone.magnitudes), settings))
    used = cells.weight > 0
    lon, lat, weight = cells.lon[used], cells.lat[used], cells.weight[used]
    centres = ((edges[1:] + edges[:-1]) / 2).round(6)
    bins = [(m, rate) for m, rate in zip(centres, binned, strict=True) if rate > 1e-15]
    if zone.plane:
        below, segment = zone.plane.below(lon, lat)
        for index in np.unique(segment):
            on, strike = segment == index, round(float(zone.plane.strikes[index]), 3) % 360
            places = lon[on], lat[on], below[on].round(3)
            for magnitude, rate in bins:
                rupture = _rupture(zone, magnitude, ((strike, 1.0),), settings)
                yield Points(zone.label, region, rupture, *places, rate * weight[on])
        return
    strikes = spread_strikes(*zone.strikes, settings.strikes)
    for magnitude, rate in bins:
        rupture = _rupture(zone, magnitude, strikes, settings)
        for depth, share in zone.depths.at(magnitude):
            depths = np.full(len(lon), round(depth, 3))
            yield Points(zone.label, region, rupture, lon, lat, depths, rate * share * weight)


def _rupture(zone: Zone, magnitude: float, strikes: Weighted, settings: CellSettings) -> Rupture:
    if settings.geometry == "point":  # a vertical plane has no hanging wall
        return Rupture(float(magnitude), ((0.0, 1.0),), 90, zone.rake, is_point=True)
    rupture = Rupture(float(magnitude), strikes, zone.dip, zone.rake)
    return _in_layer(rupture, zone.layer) if zone.layer else rupture


def _in_layer(rupture: Rupture, layer: DepthLayer) -> Rupture:
    """A rupture that is too wide for its layer keeps its area, and grows longer."""
    widest = (layer.bottom - layer.top) / math.sin(math.radians(rupture.dip))
    aspect = rupture.length * rupture.width / widest**2 if rupture.width > widest else None
    return replace(rupture, depths=(layer.top, layer.bottom), aspect=aspect)
