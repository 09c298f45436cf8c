"""Reading the engine's CSV exports: curves, or else mean maps or uniform hazard spectra."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from oq_nwindia.engine.fractiles import warn_of_engine_fractiles
from oq_nwindia.engine.realizations import TreePath, summarise
from oq_nwindia.engine.results import Curves, CurveSet, Results, annual_rates, site_table
from oq_nwindia.engine.return_periods import (
    name_probabilities,
    name_rounded_periods,
    poisson_period,
)
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import read_start
from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import canonical
from oq_nwindia.study.settings import HazardSettings

_MEASURE = r"(?P<imt>PG[AVD]|SA\([\d.]+\))"
_CHANCE = r"(?P<poe>[\d.]+(?:e-\d+)?)"
_MEAN_MAP = re.compile(r"hazard_map-mean-(\d+)y")  # only its name says what it holds
_MAP_COLUMN = re.compile(f"{_MEASURE}-{_CHANCE}", re.I)
_SPECTRUM_COLUMN = re.compile(f"{_CHANCE}~{_MEASURE}", re.I)
_SPECTRUM_DECIMALS = 6  # to which the heading of a spectrum rounds its probability


@dataclass(frozen=True)
class _Export:
    path: Path
    facts: dict[str, str]  # from the comment on the first line
    places: FloatArray
    columns: dict[str, FloatArray]

    @property
    def kind(self) -> str:
        """Such as mean, quantile-0.16 or rlz-003."""
        return self.facts.get("kind", "mean")

    @property
    def years(self) -> float:
        """The investigation time."""
        return float(self.facts["investigation_time"])


def read_exports(path: Path) -> Results:
    """Read one exported CSV file, or those of one calculation in a folder."""
    files = sorted(path.glob("*.csv")) if path.is_dir() else [path]
    exports = [
        _read(file, facts)
        for file in files
        if "investigation_time" in (facts := _facts(file)) or (facts and _MEAN_MAP.match(file.name))
    ]
    if not exports:
        raise InputError(
            f"{path}: is no run folder, HDF5 calculation, or CSV export of mean hazard. "
            "Export with: oq export hcurves"
        )
    _check_one_calculation(path, exports)
    mean, fractiles = _statistics(path, exports, _weights(files, exports[0]))
    maps = _maps([export for export in exports if export.kind == "mean"])
    if not (mean or maps):
        raise InputError(f"{path}: {_why_no_mean(exports)}")
    return Results(
        path.name,
        site_table(exports[0].places[:, 0], exports[0].places[:, 1], np.nan),
        mean,
        tuple(sorted({years for _, years in maps})) or HazardSettings().return_periods,
        {key: values for key, values in maps.items() if key[0] not in mean},
        fractiles,
    )


def _check_one_calculation(path: Path, exports: list[_Export]) -> None:
    first = exports[0]
    for other in exports:
        if other.facts.get("checksum") != first.facts.get("checksum"):
            raise InputError(f"{path}: holds exports of several calculations. Keep one per folder.")
        if not np.array_equal(other.places, first.places):
            raise InputError(f"{other.path}: its sites differ from those of {first.path.name}.")


def _why_no_mean(exports: list[_Export]) -> str:
    if any(export.kind == "mean" for export in exports):
        return "holds no hazard curves or maps. Export with: oq export hcurves"
    return (
        "holds no mean hazard, as after mean = false, nor the curves and weights of all "
        "realizations. Give a folder with the files of `oq export hcurves` and `oq export "
        "realizations`, or compute it with mean = true."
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


def _weights(files: list[Path], export: _Export) -> dict[int, float]:
    """Return the weight of each realization, if those of the same calculation were exported."""
    for file in (file for file in files if file.name.startswith("realizations")):
        if _facts(file).get("checksum") == export.facts.get("checksum"):
            table = read_table(file, ("rlz_id", "weight"))
            rows = table.numbers([table.require("rlz_id"), table.require("weight")])
            return {int(number): weight for number, weight in rows}
    return {}


def _statistics(
    path: Path, exports: list[_Export], weights: dict[int, float]
) -> tuple[CurveSet, dict[float, CurveSet]]:
    """Return the mean, which is the engine's if exported, and the fractiles, ours if possible."""
    by_measure: dict[str, dict[str, _Export]] = {}
    for export in exports:
        if len(_chances(export)) > 1 and re.fullmatch(_MEASURE, export.facts.get("imt", ""), re.I):
            by_measure.setdefault(canonical(export.facts["imt"]), {})[export.kind] = export
    mean: CurveSet = {}
    fractiles: dict[float, CurveSet] = {}
    for measure, kinds in by_measure.items():
        curves = {kind: _curves(export) for kind, export in kinds.items()}
        asked = [float(k.removeprefix("quantile-")) for k in kinds if k.startswith("quantile-")]
        ours = _from_realizations(kinds, weights, asked)
        if asked and not ours:
            warn_of_engine_fractiles(path.name)
        if len(weights) > 1 and ours and (asked or "mean" not in curves):
            log.warning(
                f"{path.name}: its fractiles, and any mean that it lacks, are taken from its "
                "realizations with the exported weights. If its tree weighs the models by "
                "measure or by site, give the HDF5 file."
            )
        if found := curves.get("mean") or ours.get("mean"):
            mean[measure] = found
        for fractile in asked:
            fractiles.setdefault(fractile, {})[measure] = (ours or curves)[f"quantile-{fractile}"]
    return mean, fractiles


def _from_realizations(
    kinds: dict[str, _Export], weights: dict[int, float], fractiles: list[float]
) -> dict[str, Curves]:
    """Return one measure's curves by kind, or nothing if a realization or its weight is missing."""
    each = {int(k.removeprefix("rlz-")): e for k, e in kinds.items() if k.startswith("rlz-")}
    if not weights or each.keys() != weights.keys():
        return {}
    first = next(iter(each.values()))
    chances = np.stack([np.column_stack([*_chances(each[n]).values()]) for n in weights], axis=1)
    paths = [TreePath(weight, {}) for weight in weights.values()]
    summary = summarise(
        chances[:, :, None], paths, [first.facts["imt"]], first.years, fractiles, False
    )
    rates = {"mean": summary.mean} | {f"quantile-{f}": r for f, r in summary.fractiles.items()}
    return {kind: Curves(np.array([*_chances(first)]), r[:, 0]) for kind, r in rates.items()}


def _chances(export: _Export) -> dict[float, FloatArray]:
    """Return the probabilities of exceedance by level."""
    return {float(h[4:]): v for h, v in export.columns.items() if h.lower().startswith("poe-")}


def _curves(export: _Export) -> Curves:
    chances = _chances(export)
    rates = annual_rates(np.column_stack(list(chances.values())), export.years)
    return Curves(np.array(list(chances)), rates)


def _maps(means: list[_Export]) -> dict[tuple[str, int], FloatArray]:
    """Return map values, with one name for a probability in whichever form it was exported."""
    years = next((e.years for e in means if "investigation_time" in e.facts), 1.0)
    columns = list(_columns(means, _MAP_COLUMN))
    unrounded = {round(chance, _SPECTRUM_DECIMALS): chance for _, chance, _ in columns}
    columns += [(m, unrounded.get(p, p), v) for m, p, v in _columns(means, _SPECTRUM_COLUMN)]
    names = name_probabilities([chance for _, chance, _ in columns], years)
    maps = {(m, names[chance]): values for m, chance, values in columns if chance in names}
    files = [(int(found[1]), e) for e in means if (found := _MEAN_MAP.match(e.path.name))]
    file_names = name_rounded_periods(period for period, _ in files)
    for period, export in files:
        name = _name_of_same(period, names, years) or file_names.get(period)
        for heading, values in export.columns.items():
            if name and re.fullmatch(_MEASURE, heading, re.I):
                maps.setdefault((canonical(heading), name), values)
    # A map's zero means under the lowest level, so it becomes blank.
    return {key: np.where(values > 0, values, np.nan) for key, values in maps.items()}


def _columns(
    exports: list[_Export], pattern: re.Pattern[str]
) -> Iterator[tuple[str, float, FloatArray]]:
    """Yield the measure, the probability and the values of each column with such a heading."""
    for export in (export for export in exports if "investigation_time" in export.facts):
        for heading, values in export.columns.items():
            if match := pattern.fullmatch(heading):
                yield canonical(match["imt"]), float(match["poe"]), values


def _name_of_same(period: int, names: dict[float, int], years: float) -> int | None:
    """Return the name of the probability, if any, that a file's return period was rounded from."""
    chance = min(names, key=lambda p: abs(poisson_period(p, years) - period), default=None)
    if chance is None:
        return None
    slack = 0.5 + period * 10.0**-_SPECTRUM_DECIMALS / 2 / chance
    return names[chance] if abs(poisson_period(chance, years) - period) <= slack else None
