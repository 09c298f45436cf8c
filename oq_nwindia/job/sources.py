"""From zones, faults and a catalogue to the whole source model of a branch."""

from dataclasses import dataclass

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.sources.faults import rates as fault_rates
from oq_nwindia.sources.faults.read import load_faults
from oq_nwindia.sources.model import FaultRuptures, Points, Sources, joined
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.coverage import covered_area, km_to, region_of, spread_zones
from oq_nwindia.sources.zones.idle import idle_keys, is_idle_cap
from oq_nwindia.sources.zones.points import grid_rates, zone_points, zone_rates
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.fields import Idle, Settings
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.sources import FaultSettings, GridSettings, SourceSettings, ZoneFiles

FAR_FROM_FAULTS = 50.0  # km
_KIND_NAMES = {"zones": "a model of zones", "grid": "a grid", "faults": "a model of faults"}


@dataclass(frozen=True)
class Built:
    """A branch's whole source model, and the keys of [sources] that changed nothing in it."""

    sources: Sources
    idle: Idle


@dataclass(frozen=True)
class _Part:
    """The cells or the faults of a branch, with their own settings."""

    settings: Settings
    sources: Sources
    idle: Idle


def build_sources(
    study: Study, settings: SourceSettings, zones: list[Zone], catalogue: StudyCatalogue
) -> Built:
    """Return every cell, magnitude and strike. A slab, if there is one, joins any kind of model."""
    parts = []
    if spread := spread_zones(settings, zones):
        parts.append(_cells(study, settings, spread, catalogue))
    if faults := settings.for_faults:
        parts.append(_faults(study, faults, zones))
    sources = joined([part.sources for part in parts])
    if not sources.regions:
        raise InputError("sources: the model has no earthquake in its magnitude range. Check it.")
    return Built(sources, _idle(settings, parts, bool(spread)))


def _idle(settings: SourceSettings, parts: list[_Part], has_cells: bool) -> Idle:
    """A key is consumed if the settings of some part hold it, and that part can act on it."""
    keys = [name for name in SourceSettings.model_fields if name not in ZoneFiles.model_fields]
    idle = dict.fromkeys(keys, f"{_KIND_NAMES[settings.kind]} has no use for that")
    if not has_cells:
        idle["zone_table"] = "a fault model takes only the outlines of its zones"
    for part in parts:
        for name in idle.keys() & type(part.settings).model_fields:
            if name in part.idle:
                idle[name] = part.idle[name]
            else:
                del idle[name]
    return idle


def _cells(
    study: Study, flat: SourceSettings, zones: list[Zone], catalogue: StudyCatalogue
) -> _Part:
    settings = flat.for_cells
    if isinstance(settings, GridSettings):
        every = grid_rates(zones, catalogue, settings)
    else:
        every = zone_rates(zones, catalogue, settings)
    points = [p for r in every for p in zone_points(r, region_of(r.zone, study), settings)]
    names = {zone.label: zone.name for zone in zones}
    left_out = {rates.zone.label: rates.left_out for rates in every}
    idle = idle_keys(settings, every)
    if is_idle_cap(settings, every, flat.usual_max_magnitude):
        idle["max_magnitude"] = "no zone's earthquakes reach it"
    return _Part(settings, Sources(points, [], names, left_out), idle)


def _faults(study: Study, settings: FaultSettings, zones: list[Zone]) -> _Part:
    """A fault takes its ground-motion models from its zone."""
    crustal = [zone for zone in zones if not zone.plane]
    is_characteristic = settings.fault_recurrence == "characteristic"
    faults = load_faults(settings.faults, covered_area(zones)) if settings.faults else []
    sources = Sources([], [], {}, {})
    for number, fault in enumerate(faults, 1):
        middle = fault.plane.footprint().representative_point()
        host = min(crustal, key=lambda zone: zone.shape.distance(middle))
        if is_characteristic:
            rates = fault_rates.characteristic_rates(fault, settings)
        else:
            rates = fault_rates.gutenberg_richter_rates(fault, settings)
        label, region = f"fault{number}", region_of(host, study)
        sources.names[label] = fault.name
        for source in fault_rates.fault_sources(fault, rates, label, region, is_characteristic):
            if isinstance(source, Points):
                sources.points.append(source)
            else:
                sources.faults.append(source)
    return _Part(settings, sources, fault_rates.idle_keys(settings, faults))


def warn_far_from_faults(faults: list[FaultRuptures], sites: Sites) -> None:
    """Say which sites a fault model leaves with little hazard."""
    planes = shapely.union_all([fault.plane.footprint() for fault in faults])
    far = np.flatnonzero(km_to(planes, sites.lon, sites.lat) > FAR_FROM_FAULTS)
    if len(far):
        log.warning(
            f"Over {FAR_FROM_FAULTS:g} km from any fault: {some([sites.names[i] for i in far])}. "
            "The fault model has no background seismicity, so it lowers the mean there."
        )
