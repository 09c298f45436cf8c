"""Reading a table of sites: a user's own, or the engine's site model."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import (
    KILOMETRES,
    LATITUDE,
    LONGITUDE,
    METRES,
    METRES_A_SECOND,
    Columns,
    Term,
    Vocabulary,
)
from oq_nwindia.files.table import Row, Table, read_table
from oq_nwindia.files.text import parse_degrees
from oq_nwindia.files.unused import Reading
from oq_nwindia.files.write import one_line
from oq_nwindia.study.settings import SiteSettings
from oq_nwindia.study.site_parameters import (
    GROUND,
    Needs,
    lacking,
    parameter_names,
    parse_parameter,
    stated_parameters,
)
from oq_nwindia.study.sites import DECIMALS, MAX_SITES, Sites, check_site, make_sites

_IDS = ("site_id", "id", "custom_site_id")
_TERMS = (
    Term("name", ("site", "site_name", "city", "town", "place", "station", *_IDS)),
    LONGITUDE,
    LATITUDE,
    Term("vs30", (), METRES_A_SECOND),
    Term("z1pt0", ("z1p0", "z1.0", "z1"), METRES),
    Term("z2pt5", ("z2p5", "z2.5"), KILOMETRES),
    Term("vs30measured", ("vs30Type",)),
    Term("backarc"),
)
_UNKNOWN_DEPTH = -999  # as the engine's site models write it


@dataclass(frozen=True)
class SiteTable:
    """The sites of a table, and the parameters that it states for some and for all of them."""

    sites: Sites
    stated_by_some: set[str]
    stated_by_all: set[str]


def read_sites(path: Path, settings: SiteSettings, needs: Needs) -> Reading[SiteTable]:
    """Read a table of sites. The settings fill in what it leaves out."""
    others = parameter_names(needs)
    terms = {name: Term(name) for name in others} | {term.name: term for term in _TERMS}
    vocabulary = Vocabulary(terms.values(), passed_over=(*_IDS, "sids"))
    table = read_table(path, ("name", "lon", "lat", *vocabulary.names), max_rows=MAX_SITES)
    if not table.rows:
        raise InputError(f"{path}: has no sites. Check that it was saved whole.")
    columns = table.match(vocabulary, required=("lon", "lat"))
    _refuse_misspelt_vs30(table, columns.values)
    usual = {"vs30": settings.vs30, "z1pt0": settings.z1pt0 or math.nan, "z2pt5": math.nan}
    usual |= stated_parameters(settings, needs)
    if absent := [name for name in others if name not in usual | columns.values.found]:
        raise InputError(f"{path}: {lacking(absent[0], needs)}.")
    seen: dict[object, int] = {}
    stated = []
    for row in table.rows:
        try:
            table.check_width(row)
            stated.append(_stated(row, columns.values, others))
            _check(usual | stated[-1], row.line, seen, needs)
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None

    def column(name: str) -> list[Any]:
        return [site.get(name, usual.get(name)) for site in stated]

    sites = make_sites(
        column("name"),
        column("lon"),
        column("lat"),
        column("vs30"),
        column("z1pt0"),
        column("z2pt5"),
        {name: column(name) for name in others},
    )
    given = {frozenset(site) for site in stated}
    by_some, by_all = set(frozenset.union(*given)), set(frozenset.intersection(*given))
    return Reading(SiteTable(sites, by_some, by_all), columns.unused)


def _stated(row: Row, columns: Columns, others: list[str]) -> dict[str, Any]:
    """Return what a row says, in our units."""
    site: dict[str, Any] = {}
    for name, hemispheres in (("lon", "EW"), ("lat", "NS")):
        column = columns.found[name]
        degrees = parse_degrees(row.text(column.index), hemispheres)
        site[name] = -abs(degrees) if column.factor < 0 else degrees
    site["name"] = f"{site['lon']:g}_{site['lat']:g}"
    for name, column in columns.found.items():
        text = row.text(column.index)
        if name == "name":
            site[name] = one_line(text) or site[name]
        elif name in others and text:
            site[name] = parse_parameter(name, text)
        elif name in GROUND:
            value = row.number(column.index)
            if not math.isnan(value) and (name == "vs30" or value != _UNKNOWN_DEPTH):
                site[name] = value * column.factor
    return site


def _check(site: Mapping[str, Any], line: int, seen: dict[object, int], needs: Needs) -> None:
    check_site(site["lon"], site["lat"], site["vs30"], site["z1pt0"], site["z2pt5"])
    if absent := [name for name in needs if name not in site]:
        raise ValueError(lacking(absent[0], needs))
    place = round(site["lon"], DECIMALS), round(site["lat"], DECIMALS)
    for what, key in (("position", place), ("name", site["name"])):
        if seen.setdefault(key, line) != line:
            raise ValueError(
                f"'{site['name']}' duplicates the {what} on line {seen[key]}; remove or change one"
            )


def _refuse_misspelt_vs30(table: Table, columns: Columns) -> None:
    """Rock values for a site on soil are too far wrong for a warning."""
    for index in columns.left if "vs30" not in columns.found else ():
        if re.match(r"vs(\d|$)|v30", table.keys[index]):
            raise InputError(
                f"{table.path}: is the column '{table.header[index]}' Vs30? If so, call it vs30."
            )
