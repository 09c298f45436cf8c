"""From zones, faults and a catalogue to the whole source model of a branch."""

from pathlib import Path

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.sources.faults import rates as fault_rates
from oq_nwindia.sources.faults.read import load_faults
from oq_nwindia.sources.model import FaultRuptures, Points, Sources
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.coverage import covered_area, km_to, region_of
from oq_nwindia.sources.zones.points import grid_rates, zone_points, zone_rates
from oq_nwindia.sources.zones.read import Zone
from oq_nwindia.study.settings import SourceSettings, Study
from oq_nwindia.study.sites import Sites

FAR_FROM_FAULTS = 50.0  # km


def build_sources(
    study: Study, settings: SourceSettings, zones: list[Zone], catalogue: StudyCatalogue
) -> Sources:
    """Return every cell, magnitude and strike. A slab, if there is one, joins any kind of model."""
    faults = settings.faults if settings.kind == "faults" else None
    spread = grid_rates if settings.kind == "grid" else zone_rates
    spread_zones = [zone for zone in zones if zone.plane or not faults]
    points: list[Points] = []
    left_out = {}
    for rates in spread(spread_zones, catalogue, settings) if spread_zones else []:
        points += zone_points(rates, region_of(rates.zone, study), settings)
        left_out[rates.zone.label] = rates.left_out
    sources = Sources(points, [], {zone.label: zone.name for zone in spread_zones}, left_out)
    if faults:
        _add_faults(sources, faults, study, settings, zones)
    if not sources.regions:
        raise InputError("sources: the model has no earthquake in its magnitude range. Check it.")
    return sources


def _add_faults(
    sources: Sources, path: Path, study: Study, settings: SourceSettings, zones: list[Zone]
) -> None:
    """A fault takes its ground-motion models from its zone."""
    crustal = [zone for zone in zones if not zone.plane]
    is_characteristic = settings.fault_recurrence == "characteristic"
    for number, fault in enumerate(load_faults(path, covered_area(zones)), 1):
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


def warn_far_from_faults(faults: list[FaultRuptures], sites: Sites) -> None:
    """Say which sites a fault model leaves with little hazard."""
    planes = shapely.union_all([fault.plane.footprint() for fault in faults])
    far = np.flatnonzero(km_to(planes, sites.lon, sites.lat) > FAR_FROM_FAULTS)
    if len(far):
        log.warning(
            f"Over {FAR_FROM_FAULTS:g} km from any fault: {some([sites.names[i] for i in far])}. "
            "The fault model has no background seismicity, so it lowers the mean there."
        )
