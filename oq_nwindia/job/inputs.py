"""Everything about a study that can be read and checked before the heavy libraries load."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from oq_nwindia.errors import InputError, some
from oq_nwindia.files.unused import Reading, Unused, warn_of_unused
from oq_nwindia.job.imported import Imported, job_wide
from oq_nwindia.job.models import engine_models, site_needs, unused_ground
from oq_nwindia.job.sites import cities_on_grid, study_sites
from oq_nwindia.resources import PUBLISHED_ZONES, is_copy
from oq_nwindia.sources.faults.account import left_out_features, warn_of_assumptions, why_none
from oq_nwindia.sources.faults.read import Faults, read_faults
from oq_nwindia.sources.imported.reach import check_imported_reach
from oq_nwindia.sources.imported.read import read_imported
from oq_nwindia.sources.zones.coverage import (
    check_reach,
    check_size,
    covered_area,
    region_of,
    spread_zones,
)
from oq_nwindia.sources.zones.read import read_zones
from oq_nwindia.sources.zones.zone import Zone, crustal
from oq_nwindia.study.models import model_facts
from oq_nwindia.study.regions import Regions, read_regions
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.sources import SHIPPED_FAULTS, SourceSettings
from oq_nwindia.study.tree import CRUST, SLAB, Branch, Model


@dataclass(frozen=True)
class BranchInputs:
    """A branch of the source logic tree, with its zones and slabs, and any faults."""

    branch: Branch
    zones: list[Zone]
    faults: Faults | None = None
    imported: Imported | None = None


@dataclass(frozen=True)
class Inputs:
    """A study with its sites, the zones of each branch, and the models of each region in use."""

    study: Study
    sites: Sites
    own_count: int  # any sites after these are cities, added to a grid to compare with Table 9
    branches: list[BranchInputs]
    models: dict[str, list[Model]]
    regions: Regions

    @property
    def reach(self) -> dict[str, float]:
        """The maximum distance of each region, in km."""
        return {name: self.regions[name].max_distance for name in self.models}

    @cached_property
    def depthless(self) -> list[str]:
        """The regions with a model whose distance is measured along the surface alone."""
        return [
            name
            for name in self.models
            if any(model_facts(m).ignores_depth for m in self.regions[name].models)
        ]

    def without_cities(self) -> "Inputs":
        """Return the inputs with the study's own sites only."""
        return replace(self, sites=self.sites.first(self.own_count))


def read_inputs(study: Study, places: Sites | None = None) -> Inputs:
    """Read a study's zones, and its sites unless `places` stand in; refuse what cannot be run."""
    study.repeat_warnings()
    regions = read_regions(study)
    branches = _with_imports(_read_branches(study), regions)
    every = [zone for inputs in branches for zone in inputs.zones]
    _check_region_zones(study, every)
    names = sorted({name for inputs in branches for name in _regions_of(inputs, regions)})
    slabs = {SLAB} | {region_of(zone, regions) for zone in every if zone.plane}
    models = {name: engine_models(name, regions, name not in slabs) for name in names}
    own = study_sites(study, site_needs(regions, names), places).reported()
    sites = own
    if places is None and uses_published_zones(study):
        sites = own + cities_on_grid(study.sites, own)
    for inputs in branches:
        if inputs.branch.sources.cell_kind != "none":
            check_reach(inputs.zones, sites, regions)
        elif inputs.imported:
            reach = max(regions[name].max_distance for name in inputs.imported.regions.values())
            check_imported_reach(inputs.imported.model, sites, reach)
    branches = _with_faults(regions, branches, sites)
    warn_of_unused(unused_ground(regions, names, own))
    return Inputs(study, sites, len(own), branches, models, regions)


def _regions_of(inputs: BranchInputs, regions: Regions) -> list[str]:
    if inputs.imported:
        return list(inputs.imported.regions.values())
    of_lone_faults = [] if crustal(inputs.zones) else [regions.of_table(CRUST)]
    return of_lone_faults + [region_of(zone, regions) for zone in inputs.zones]


def _with_imports(branches: list[BranchInputs], regions: Regions) -> list[BranchInputs]:
    filled = list(branches)
    for index, inputs in enumerate(branches):
        settings = inputs.branch.sources
        if settings.kind == "nrml" and settings.file:
            model = read_imported(settings.file, settings)
            names = regions.of_types(model.tectonic_regions, settings.file)
            id_prefix = f"b{index + 1}-" if len(branches) > 1 else ""
            filled[index] = replace(inputs, imported=Imported(model, names, id_prefix))
    job_wide([inputs.imported.model for inputs in filled if inputs.imported])  # refuses a clash
    return filled


def uses_published_zones(study: Study) -> bool:
    """Whether any branch has our reconstruction of the published zones, or a copy of it."""
    return any(
        is_copy(branch.sources.zones, PUBLISHED_ZONES) and _takes_zones(study, branch.sources)
        for branch in study.branches()
    )


def _takes_zones(study: Study, settings: SourceSettings) -> bool:
    """A user's faults alone have no use for our zones, unless those choose their models."""
    return settings.kind != "nrml" and (
        settings.cell_kind != "none"
        or not is_copy(settings.zones, PUBLISHED_ZONES)
        or (settings.faults is not None and is_copy(settings.faults, SHIPPED_FAULTS))
        or any(region.zones for region in study.ground_motion.values())
    )


def _read_zones(study: Study, settings: SourceSettings) -> Reading[list[Zone]]:
    if _takes_zones(study, settings):
        return read_zones(settings)
    if settings.kind == "nrml" or not settings.slab:
        return Reading([], [])
    reading = read_zones(settings)
    return replace(reading, values=[zone for zone in reading.values if zone.plane])


def _with_faults(
    regions: Regions, branches: list[BranchInputs], sites: Sites
) -> list[BranchInputs]:
    """Read each branch's faults, and refuse them where they leave nothing to compute."""
    has_zones = any(b.imported or b.branch.sources.cell_kind != "none" for b in branches)
    filled, readers, readings = [], [], []
    for inputs in branches:
        settings, hosts = inputs.branch.sources.for_faults, crustal(inputs.zones)
        if not settings or not settings.faults:
            filled.append(inputs)
            continue
        names = [region_of(zone, regions) for zone in hosts] or [regions.of_table(CRUST)]
        reach = max(regions[name].max_distance for name in names)
        area = covered_area(hosts) if hosts else None
        reading = read_faults(settings.faults, settings, sites, reach, area)
        faults, is_alone = reading.values, inputs.branch.sources.cell_kind == "none"
        is_felt = any(used.is_in_reach for used in faults.used)
        if not is_felt and (not has_zones or (is_alone and not faults.used)):
            raise InputError(f"{settings.faults}: {why_none(faults, reach)}.")
        warn_of_assumptions(faults, settings.faults)
        warn_of_unused(left_out_features(faults, settings.faults))
        filled.append(replace(inputs, faults=faults))
        readers.append(inputs.branch)
        readings.append(reading)
    warn_of_unused(_left_by_all(readers, readings))
    return filled


def _read_branches(study: Study) -> list[BranchInputs]:
    branches = study.branches()
    readings = [_read_zones(study, branch.sources) for branch in branches]
    warn_of_unused(_left_by_all(branches, readings))
    for branch, reading in zip(branches, readings, strict=True):
        if spread := spread_zones(branch.sources, reading.values):
            check_size(spread, branch.sources.for_cells)
    return [BranchInputs(b, reading.values) for b, reading in zip(branches, readings, strict=True)]


def _left_by_all(branches: list[Branch], readings: list[Reading[Any]]) -> list[Unused]:
    """Return what no branch consumes, of those that read its file."""
    files = [{getattr(b.sources, key) for key in b.sources.file_keys()} for b in branches]
    left = [set(reading.unused) for reading in readings]
    return [
        item
        for item in dict.fromkeys(item for reading in readings for item in reading.unused)
        if all(item in own for own, read in zip(left, files, strict=True) if item.origin in read)
    ]


def _check_region_zones(study: Study, zones: list[Zone]) -> None:
    labels = list(dict.fromkeys(zone.label for zone in zones))
    for name, region in study.ground_motion.items():
        if unknown := [label for label in region.zones if label not in labels]:
            raise InputError(
                f"ground_motion.{name}: there is no zone {some(unknown)}. The zones are "
                f"{some(labels, 20) or 'none; imported sources go by tectonic_regions'}."
            )
        usual = {SLAB if zone.plane else CRUST for zone in zones if zone.label in region.zones}
        if usual == {name}:
            reason = "they take these models anyway, and so do the zones that it leaves out"
            warn_of_unused([Unused("key", f"ground_motion.{name}.zones", reason)])
