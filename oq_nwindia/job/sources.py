"""From zones, faults and a catalogue to the whole source model of a branch."""

from dataclasses import dataclass, replace

import numpy as np

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.job.inputs import BranchInputs
from oq_nwindia.sources.faults import rates as fault_rates
from oq_nwindia.sources.faults.account import fault_label
from oq_nwindia.sources.faults.background import without_fault_earthquakes
from oq_nwindia.sources.faults.read import Faults
from oq_nwindia.sources.imported.model import ImportedModel
from oq_nwindia.sources.model import FaultSource, Sources, joined
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.coverage import region_of, spread_zones
from oq_nwindia.sources.zones.idle import idle_keys, is_idle_cap
from oq_nwindia.sources.zones.points import grid_rates, zone_points, zone_rates
from oq_nwindia.sources.zones.zone import Zone, crustal
from oq_nwindia.study.fields import Idle, Settings
from oq_nwindia.study.regions import Regions
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.sources import (
    FaultSettings,
    GridSettings,
    ImportedSettings,
    SourceSettings,
    ZoneFiles,
)
from oq_nwindia.study.tree import CRUST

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


def build_sources(regions: Regions, inputs: BranchInputs, catalogue: StudyCatalogue) -> Built:
    """Return every cell, magnitude and strike. A slab, if there is one, joins any kind of model."""
    if inputs.imported:
        return _imported(inputs.imported.model)
    study, settings, parts = regions.study, inputs.branch.sources, []
    if spread := spread_zones(settings, inputs.zones):
        parts.append(_cells(regions, settings, spread, catalogue))
    if inputs.faults and settings.for_faults:
        parts.append(_faults(regions, settings.for_faults, inputs.faults, inputs.zones))
    sources = joined([part.sources for part in parts])
    if not sources.regions:
        raise InputError("sources: the model has no earthquake in its magnitude range. Check it.")
    idle = _idle(settings, parts, bool(spread))
    if sources.faults and settings.cell_kind != "none":
        sources = _without_doubles(sources, inputs.zones, settings)
    elif sources.faults and not study.hazard.exact and not _routes_by_zone(study):
        idle["zones"] = "faults alone need no zones"
    return Built(sources, idle)


def _imported(model: ImportedModel) -> Built:
    """The engine makes the ruptures of an imported model, so it has no points or faults here."""
    others = SourceSettings.model_fields.keys() - {"kind", *ImportedSettings.model_fields}
    idle = dict.fromkeys(others, "an imported model has no use for that") | model.idle_keys()
    return Built(Sources([], [], {source.id: source.name for source in model.sources}, {}), idle)


def _routes_by_zone(study: Study) -> bool:
    return any(region.zones for region in study.ground_motion.values())


def _without_doubles(sources: Sources, zones: list[Zone], settings: SourceSettings) -> Sources:
    deepest = max(fault.surface.bottom for fault in sources.faults)
    deep = {zone.label for zone in zones if zone.plane or zone.top >= deepest}
    background = without_fault_earthquakes(
        [points for points in sources.points if points.zone not in deep],
        sources.faults,
        settings.fault_buffer,
        settings.bin_width,
    )
    above = [f for f in sources.faults if f.magnitudes[-1] > settings.max_magnitude]
    if above and not settings.is_default("max_magnitude"):
        log.warning(
            "max_magnitude cuts the background only. These faults have larger earthquakes: "
            f"{some([sources.names[fault.zone] for fault in above])}."
        )
    return replace(sources, points=background + [p for p in sources.points if p.zone in deep])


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
    regions: Regions, flat: SourceSettings, zones: list[Zone], catalogue: StudyCatalogue
) -> _Part:
    settings = flat.for_cells
    if isinstance(settings, GridSettings):
        every = grid_rates(zones, catalogue, settings)
    else:
        every = zone_rates(zones, catalogue, settings)
    points = [p for r in every for p in zone_points(r, region_of(r.zone, regions), settings)]
    names = {zone.label: zone.name for zone in zones}
    left_out = {rates.zone.label: rates.left_out for rates in every}
    idle = idle_keys(settings, every)
    if is_idle_cap(settings, every, flat.usual_max_magnitude):
        idle["max_magnitude"] = "no zone's earthquakes reach it"
    return _Part(settings, Sources(points, [], names, left_out), idle)


def _faults(regions: Regions, settings: FaultSettings, faults: Faults, zones: list[Zone]) -> _Part:
    """A fault takes its ground-motion models from its zone, or else those of the crust."""
    sources = Sources([], [], {}, {})
    for used in faults.used:
        fault, label = used.fault, fault_label(used.fault.number)
        middle = fault.surface.footprint().representative_point()
        host = min(
            crustal(zones), key=lambda zone: (zone.shape.distance(middle), zone.top), default=None
        )
        sources.names[label] = fault.name
        sources.faults.append(
            FaultSource(
                zone=label,
                region=region_of(host, regions) if host else regions.of_table(CRUST),
                surface=fault.surface,
                rake=fault.rake,
                magnitudes=used.rates.magnitudes,
                rate=used.rates.rate,
                is_characteristic=used.rates.is_characteristic,
                scaling=settings.fault_scaling,
                spacing=settings.rupture_spacing,
            )
        )
    idle = fault_rates.idle_keys(settings, [used.fault for used in faults.used])
    if settings.background == "none":
        idle["fault_buffer"] = "there is no background"
    if not faults.left_out and not any(
        u.fault.assumed.keys() & {"dip", "slip_rate"} for u in faults.used
    ):
        idle["borrow_distance"] = "no fault needs to borrow"
    return _Part(settings, sources, idle)


def warn_far_from_faults(faults: list[FaultSource], sites: Sites) -> None:
    """Say which sites a model of faults alone leaves with little hazard."""
    far = np.arange(len(sites))
    for fault in faults:
        far = far[fault.surface.km_to(sites.lon[far], sites.lat[far]) > FAR_FROM_FAULTS]
    if len(far):
        log.warning(
            f"Over {FAR_FROM_FAULTS:g} km from any fault: {some([sites.names[i] for i in far])}. "
            "The fault model has no background seismicity, so it lowers the mean there."
        )
