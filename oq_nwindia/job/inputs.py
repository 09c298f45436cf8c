"""Everything about a study that can be read and checked before the heavy libraries load."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.output import checksum
from oq_nwindia.resources import CITIES
from oq_nwindia.sources.zones.coverage import check_reach, check_size, region_of
from oq_nwindia.sources.zones.read import Zone, load_zones
from oq_nwindia.study.models import model_facts
from oq_nwindia.study.settings import PUBLISHED_ZONES, SLAB, Branch, Model, Study
from oq_nwindia.study.sites import Sites, load_sites, make_sites, read_sites, site_region


@dataclass(frozen=True)
class Inputs:
    """A study with its sites, the zones of each branch, and the models of each region in use."""

    study: Study
    sites: Sites
    own_count: int  # any sites after these are cities, added to a grid to compare with Table 9
    branches: list[tuple[Branch, list[Zone]]]
    models: dict[str, list[Model]]

    @property
    def reach(self) -> dict[str, float]:
        """The maximum distance of each region, in km."""
        return {name: self.study.ground_motion[name].max_distance for name in self.models}

    @cached_property
    def depthless(self) -> list[str]:
        """The regions with a model whose distance is measured along the surface alone."""
        return [
            name
            for name in self.models
            if any(model_facts(m).ignores_depth for m in self.study.ground_motion[name].models)
        ]


def read_inputs(study: Study, sites: Sites | None = None) -> Inputs:
    """Read a study's sites, unless they are given, and its zones; refuse what cannot be run."""
    own = load_sites(study.sites) if sites is None else sites
    sites = own + _cities_on_grid(study, own) if sites is None else own
    branches = [(branch, load_zones(branch.sources)) for branch in study.branches()]
    for branch, zones in branches:
        check_size(zones, branch.sources)
        check_reach(zones, sites, study)
    every = [zone for _, zones in branches for zone in zones]
    labels = list(dict.fromkeys(zone.label for zone in every))
    for name, region in study.ground_motion.items():
        if unknown := [label for label in region.zones if label not in labels]:
            raise InputError(
                f"ground_motion.{name}: there is no zone {some(unknown)}. The zones are "
                f"{some(labels, 20)}."
            )
    regions = sorted({region_of(zone, study) for zone in every})
    slabs = {SLAB} | {region_of(zone, study) for zone in every if zone.plane}
    models = {name: _models(name, study, name not in slabs) for name in regions}
    return Inputs(study, sites, len(own), branches, models)


def uses_published_zones(study: Study) -> bool:
    """Whether any branch has our reconstruction of the published zones, or a copy of it."""
    files = {branch.sources.zones for branch in study.branches()}
    return checksum(PUBLISHED_ZONES) in map(checksum, files)


def _cities_on_grid(study: Study, grid: Sites) -> Sites:
    region, cities = site_region(study.sites), read_sites(CITIES, study.sites.vs30)
    wanted = np.zeros(len(cities), bool)
    if region is not None and uses_published_zones(study):
        is_node = (grid.lon[:, None] == cities.lon) & (grid.lat[:, None] == cities.lat)
        wanted = shapely.intersects_xy(region, cities.lon, cities.lat) & ~is_node.any(axis=0)
    names = [name for name, keep in zip(cities.names, wanted, strict=True) if keep]
    return make_sites(names, cities.lon[wanted], cities.lat[wanted], grid.vs30[0], grid.z1pt0[0])


def _models(region: str, study: Study, is_crustal: bool) -> list[Model]:
    """Return a region's models as the engine is to see them."""
    models = list(study.ground_motion[region].models)
    for model in models:
        facts = model_facts(model)
        if lacking := [name for name in study.hazard.measures if not facts.offers(name)]:
            raise InputError(
                f"ground_motion.{region}: {model.name} lacks {some(lacking)}; it has "
                f"{facts.offer}. Change hazard.measures or the model."
            )
    if study.hazard.portable:
        models = [_stock(model) for model in models]
    if is_crustal and study.branches()[0].sources.geometry == "fixed-hanging-wall":
        if study.hazard.portable:
            raise InputError(
                "--portable: fixed-hanging-wall needs our plugin. Drop one of the two."
            )
        return [
            Model(
                name="FixedHangingWall",
                weight=m.weight,
                arguments={"gmpe_name": m.name, **m.arguments},
            )
            for m in models
        ]
    return models


def _stock(model: Model) -> Model:
    facts = model_facts(model)
    if not facts.is_plugin:
        return model
    if not facts.stock_class or model.arguments.keys() - {"coefficients"}:
        raise InputError(
            f"--portable: the engine has nothing to stand in for {model.label}. "
            "Drop --portable, or choose another model."
        )
    log.warning(
        f"Portable job: {facts.stock_class} stands in for {model.name}. Its coefficients differ "
        "on soil and at 5 s."
    )
    return Model(name=facts.stock_class, weight=model.weight)
