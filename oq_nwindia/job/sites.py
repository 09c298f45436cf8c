"""The sites of a job: a table's, a grid's, or places that a command gives."""

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np
import shapely

from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_builtin
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.resources import CITIES
from oq_nwindia.study.settings import SiteSettings, Study
from oq_nwindia.study.site_grid import grid_nodes, site_region
from oq_nwindia.study.site_parameters import Needs, complete_parameters, parameter_names
from oq_nwindia.study.site_table import read_sites
from oq_nwindia.study.sites import Sites, check_site, make_sites
from oq_nwindia.study.unused_keys import unused_in

_BASIN_DEPTHS = {"z1pt0", "z2pt5"}
_NO_BASIN_TERM = "no model has a term for the depth of the basin"


def study_sites(study: Study, needs: Needs, places: Sites | None = None) -> Reading[Sites]:
    """Return sites that carry every parameter that the models need."""
    settings = study.sites
    if places is not None:
        stated = complete_parameters(settings, needs)
        parameters = {name: np.full(len(places), value) for name, value in stated.items()}
        return Reading(replace(places, parameters=parameters), _unused_parameters(settings, needs))
    if not settings.file:
        return Reading(_grid(settings, needs), _unused_keys(settings, needs))
    reading = read_sites(settings.file, settings, needs)
    table = reading.values
    unused = reading.unused + _unused_keys(settings, needs, table.stated_by_all)
    for name in sorted(table.stated_by_some & _BASIN_DEPTHS):
        if not _BASIN_DEPTHS & needs.keys():
            unused.append(Unused("column", name, _NO_BASIN_TERM, settings.file))
    return Reading(table.sites, unused)


def _grid(settings: SiteSettings, needs: Needs) -> Sites:
    z1pt0 = settings.z1pt0 or math.nan
    try:
        check_site(0, 0, settings.vs30, z1pt0)
    except ValueError as error:
        raise InputError(f"[sites]: {error}.") from None
    lon, lat = grid_nodes(settings)
    names = [f"{x:g}_{y:g}" for x, y in zip(lon, lat, strict=True)]
    parameters = complete_parameters(settings, needs)
    return make_sites(names, lon, lat, settings.vs30, z1pt0, parameters=parameters)


def _unused_keys(settings: SiteSettings, needs: Needs, own: Collection[str] = ()) -> list[Unused]:
    """`own` names what every site of a table states for itself."""
    idle = {name: "every site has its own" for name in ("vs30", "z1pt0") if name in own}
    if not _BASIN_DEPTHS & needs.keys():
        idle["z1pt0"] = _NO_BASIN_TERM
    if settings.file:
        idle["spacing"] = "the sites come from a table"
    return [*unused_in("sites", settings, idle), *_unused_parameters(settings, needs, own)]


def _unused_parameters(
    settings: SiteSettings, needs: Needs, own: Collection[str] = ()
) -> list[Unused]:
    unused = []
    for name in settings.parameters:
        if name in ("vs30", "z1pt0"):
            raise InputError(f"sites.parameters: {name} is a key of [sites] itself. Move it there.")
        if name not in parameter_names(needs) or name not in needs:
            unused.append(Unused("key", f"sites.parameters.{name}", "no model takes it from here"))
        elif name in own:
            unused.append(Unused("key", f"sites.parameters.{name}", "every site has its own"))
    return unused


def cities_on_grid(settings: SiteSettings, grid: Sites) -> Sites:
    """Return the cities of Table 9 that lie among a grid's nodes, on the same ground."""
    region, cities = site_region(settings), read_builtin(CITIES)
    lon, lat = (np.array([float(city[axis]) for city in cities]) for axis in ("lon", "lat"))
    wanted = np.zeros(len(cities), bool)
    if region is not None:
        is_node = (grid.lon[:, None] == lon) & (grid.lat[:, None] == lat)
        wanted = shapely.intersects_xy(region, lon, lat) & ~is_node.any(axis=0)
    return make_sites(
        [city["name"] for city, is_wanted in zip(cities, wanted, strict=True) if is_wanted],
        lon[wanted],
        lat[wanted],
        grid.vs30[0],
        grid.z1pt0[0],
        parameters={name: values[0] for name, values in grid.parameters.items()},
    )
