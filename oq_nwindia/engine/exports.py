"""Reading the engine's CSV exports: mean curves, or else mean maps or uniform hazard spectra."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from oq_nwindia.engine.results import (
    Curves,
    Results,
    annual_rates,
    nominal_return_period,
    site_table,
)
from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import read_start
from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import canonical
from oq_nwindia.study.settings import HazardSettings

_MEASURE = r"(?P<imt>PG[AVD]|SA\([\d.]+\))"
_CHANCE = r"(?P<poe>[\d.]+(?:e-\d+)?)"
_MEAN_MAP = re.compile(r"hazard_map-mean-(\d+)y")  # only its name says what it holds
_MAP_COLUMNS = [
    re.compile(f, re.I) for f in (f"{_MEASURE}-{_CHANCE}", f"{_CHANCE}~{_MEASURE}", _MEASURE)
]


@dataclass(frozen=True)
class _Export:
    path: Path
    facts: dict[str, str]  # from the comment on the first line
    places: FloatArray
    columns: dict[str, FloatArray]


def read_exports(path: Path) -> Results:
    """Read one exported CSV file, or those of one calculation in a folder."""
    files = sorted(path.glob("*.csv")) if path.is_dir() else [path]
    exports = [
        _read(file, facts)
        for file in files
        if "investigation_time" in (facts := _facts(file)) or (facts and _MEAN_MAP.match(file.name))
    ]
    means = [e for e in exports if e.facts.get("kind", "mean") == "mean"]
    if not means:
        raise InputError(
            f"{path}: is no run folder, HDF5 calculation, or CSV export of mean hazard. "
            "Export with: oq export hcurves"
        )
    first = means[0]
    for other in exports:
        if other.facts.get("checksum") != first.facts.get("checksum"):
            raise InputError(f"{path}: holds exports of several calculations. Keep one per folder.")
        if not np.array_equal(other.places, first.places):
            raise InputError(f"{other.path}: its sites differ from those of {first.path.name}.")
    by_kind: dict[str, dict[str, Curves]] = {}
    for export in exports:
        if curves := _curves(export):
            by_kind.setdefault(export.facts.get("kind", "mean"), {}).update(curves)
    maps = {key: values for export in means for key, values in _maps(export).items()}
    periods = tuple(sorted({years for _, years in maps})) or HazardSettings().return_periods
    mean = by_kind.get("mean", {})
    if not (mean or maps):
        raise InputError(f"{path}: holds no hazard curves or maps. Export with: oq export hcurves")
    return Results(
        path.name,
        site_table(first.places[:, 0], first.places[:, 1], np.nan),
        mean,
        periods,
        {key: values for key, values in maps.items() if key[0] not in mean},
        {
            float(kind[9:]): curves
            for kind, curves in by_kind.items()
            if kind.startswith("quantile-")
        },
    )


def _facts(path: Path) -> dict[str, str]:
    comment = read_start(path).lstrip().partition("\n")[0] if path.stat().st_size else ""
    return (
        dict(re.findall(r"(\w+)='?([^',;\"]*)", comment))
        if comment.lstrip('"').startswith("#")
        else {}
    )


def _read(path: Path, facts: dict[str, str]) -> _Export:
    table = read_table(path, ("lon", "lat"))
    wanted = {h: i for i, h in enumerate(table.header) if re.match(r"(?i)poe-|pg|sa\(|[\d.]+", h)}
    columns = [table.require("lon"), table.require("lat"), *wanted.values()]
    array = np.array(table.numbers(columns))
    return _Export(path, facts, array[:, :2], dict(zip(wanted, array[:, 2:].T, strict=True)))


def _curves(export: _Export) -> dict[str, Curves]:
    chances = {float(h[4:]): v for h, v in export.columns.items() if h.lower().startswith("poe-")}
    if len(chances) < 2 or not re.fullmatch(_MEASURE, export.facts.get("imt", ""), re.I):
        return {}
    rates = annual_rates(
        np.column_stack(list(chances.values())), float(export.facts["investigation_time"])
    )
    return {canonical(export.facts["imt"]): Curves(np.array(list(chances)), rates)}


def _maps(export: _Export) -> dict[tuple[str, int], FloatArray]:
    """A map's zero means under the lowest level, so it becomes blank."""
    maps = {}
    named = _MEAN_MAP.match(export.path.name)
    for heading, values in export.columns.items():
        match = next(filter(None, (pattern.fullmatch(heading) for pattern in _MAP_COLUMNS)), None)
        if match and (chance := match.groupdict().get("poe")):
            years = nominal_return_period(float(chance), float(export.facts["investigation_time"]))
        elif match and named:
            years = nominal_return_period(-np.expm1(-1 / int(named[1])), 1)
        else:
            continue
        maps[canonical(match["imt"]), years] = np.where(values > 0, values, np.nan)
    return maps
