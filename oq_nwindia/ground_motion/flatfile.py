"""Reading records: ESM and GEM flatfiles, GEM station lists, and plain tables."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import column_key, split_unit
from oq_nwindia.files.table import Row, Table, read_table
from oq_nwindia.ground_motion.ordinates import Ordinate, find_ordinates
from oq_nwindia.ground_motion.records import Records, completed
from oq_nwindia.ground_motion.rupture_file import rupture_predictors
from oq_nwindia.measures import period

# Our name: its limits, then the headings that hold it. The first that is filled in counts.
_NUMBERS: dict[str, tuple[float, float, str]] = {
    "mag": (1, 9.7, "mw emec_mw mag magnitude"),
    "hypo_depth": (0, 800, "hypo_depth ev_depth_km depth"),
    "hypo_lon": (-180, 360, "hypo_lon ev_longitude"),
    "hypo_lat": (-90, 90, "hypo_lat ev_latitude"),
    "lon": (-180, 360, "st_longitude longitude lon"),
    "lat": (-90, 90, "st_latitude latitude lat"),
    "strike": (0, 360, "strike es_strike"),
    "dip": (1, 90, "dip es_dip"),
    "rake": (-180, 360, "rake es_rake"),
    "ztor": (0, 800, "ztor z_top es_z_top"),
    "length": (0.01, 2000, "length es_length"),
    "width": (0.01, 500, "width es_width"),
    "vs30": (50, 4000, "vs30 vs30_m_s vs30_m_sec vs30_m_s_wa"),
    "z1pt0": (0, 10_000, "z1pt0"),
    "z2pt5": (0, 20, "z2pt5"),
    "repi": (0, 5000, "repi epi_dist"),
    "azimuth": (-360, 360, "azimuth epi_az"),
    "rhypo": (0, 5000, "rhypo"),
    "rrup": (0, 5000, "rrup rup_dist"),
    "rjb": (0, 5000, "rjb jb_dist"),
    "rx": (-5000, 5000, "rx rx_dist"),
    "ry0": (0, 5000, "ry0 ry0_dist"),
    "corner": (0, 50, "u_hp v_hp"),
}
_TEXTS = {
    "event": "event event_id esm_event_id",
    "station": "station station_code station_id station_name",
    "kind": "station_type",
    "mechanism": "fm_type_code",
}
_UNITS = {"z1pt0": "m", "vs30": "m/s"} | dict.fromkeys(
    ("z2pt5", "hypo_depth", "repi", "rhypo", "rrup", "rjb"), "km"
)
_RAKES = {"tf": 90, "r": 90, "ts": 90, "nf": -90, "n": -90, "ns": -90, "ss": 0}
_USABLE = 0.8  # of the period of the high-pass filter


@dataclass(frozen=True)
class FlatfileOptions:
    """What a file of records may leave unsaid."""

    units: str | None = None
    vs30: float | None = None
    rupture: Path | None = None


def read_records(path: Path, options: FlatfileOptions) -> Records:
    """Return a file's records, with the geometric mean of the horizontals and every predictor."""
    names = {key: spec[2].split() for key, spec in _NUMBERS.items()} | {
        k: v.split() for k, v in _TEXTS.items()
    }
    table = read_table(path, [name for group in names.values() for name in group])
    columns = {key: _columns(table, key, group) for key, group in names.items()}
    ordinates = find_ordinates(table, options.units)
    if not columns["mag"] and not options.rupture:
        raise InputError(
            f"{path}: has no magnitude column. Add 'mag', or give --rupture for a station list."
        )
    rows, motions, skipped = [], [], []
    counts = dict.fromkeys(("rotd50", "filtered", "vs30"), 0)
    for row in table.rows:
        try:
            table.check_width(row)
            values = _values(row, columns, options)
            motions.append(_motions(row, ordinates, values["corner"], counts))
            rows.append(values)
        except ValueError as error:
            skipped.append((str(path), f"line {row.line}", str(error)))
    if not rows:
        first = "; ".join(f"{where}: {why}" for _, where, why in skipped[:2])
        raise InputError(f"{path}: no usable record ({first or 'it has no rows'}).")
    given = pd.DataFrame(rows)
    counts["vs30"] = int(given.vs30.isna().sum())
    given["vs30"] = given.vs30.fillna(options.vs30 or math.nan)
    if options.rupture:
        given = given.assign(**rupture_predictors(options.rupture, given))
    predictors, derived = completed(given)
    predictors = given[["event", "station"]].join(predictors)
    return Records(
        predictors, pd.DataFrame(motions), skipped, _notes(path, counts, derived, options)
    )


def _columns(table: Table, key: str, names: list[str]) -> list[int]:
    columns = [table.keys.index(k) for k in map(column_key, names) if k in table.keys]
    for column in columns if key in _UNITS else ():
        if split_unit(table.header[column])[1] not in ("", _UNITS[key]):
            raise InputError(
                f"{table.path}: convert the column '{table.header[column]}' to {_UNITS[key]}."
            )
    return columns


def _values(row: Row, columns: dict[str, list[int]], options: FlatfileOptions) -> dict[str, Any]:
    values: dict[str, Any] = {
        key: next(filter(None, map(row.text, columns[key])), "") for key in _TEXTS
    }
    if values["kind"].casefold() not in ("", "seismic"):
        raise ValueError(f"a {values['kind'].casefold()} report, not a recording")
    for key, (low, high, _) in _NUMBERS.items():
        known = [v for v in map(row.number, columns[key]) if not math.isnan(v) and v != -999]
        values[key] = (max(known) if key == "corner" else known[0]) if known else math.nan
        if values[key] < low or values[key] > high:
            raise ValueError(f"{key} {values[key]:g} is impossible")
    if math.isnan(values["rake"]):
        values["rake"] = _RAKES.get(values["mechanism"].casefold(), math.nan)
    values["rake"] = 180 - (180 - values["rake"]) % 360
    values["station"] = values["station"] or f"line {row.line}"
    values["event"] = values["event"] or f"M {values['mag']:g} at {values['hypo_depth']:g} km"
    _check_enough({key for key in _NUMBERS if not math.isnan(values[key])}, options)
    return values


def _check_enough(known: set[str], options: FlatfileOptions) -> None:
    if "vs30" not in known and options.vs30 is None:
        raise ValueError("no vs30; give --vs30 to assume one")
    for key in ("lon", "lat") if options.rupture else ("mag", "hypo_depth"):
        if key not in known:
            raise ValueError(f"no {'moment magnitude' if key == 'mag' else key}")
    has_places = {"lon", "lat", "hypo_lon", "hypo_lat"} <= known
    if not (options.rupture or has_places or known & {"repi", "rhypo", "rrup", "rjb"}):
        raise ValueError("no distance, and no positions to find one from")


def _motions(
    row: Row, ordinates: list[Ordinate], corner: float, counts: dict[str, int]
) -> dict[str, float]:
    motions = {}
    for ordinate in ordinates:
        value, is_rotated = ordinate.read(row)
        if value > 0 and period(ordinate.measure) * corner > _USABLE:
            value, is_rotated = math.nan, False
            counts["filtered"] += 1
        counts["rotd50"] += is_rotated
        motions[ordinate.measure] = value
    return motions


def _notes(
    path: Path, counts: dict[str, int], derived: dict[str, int], options: FlatfileOptions
) -> list[str]:
    texts = {
        "rotd50": "ordinates lack a horizontal, so RotD50 stands in",
        "filtered": "ordinates lie past the record's high-pass filter and count as blank",
        "vs30": f"records have no Vs30 and are given {options.vs30 or 0:g} m/s",
    }
    notes = [f"{count:,} {texts[key]}" for key, count in counts.items() if count]
    if derived:
        notes.append(
            "derived, not given: " + ", ".join(f"{key} ({n:,})" for key, n in derived.items())
        )
    return [f"{path.name}: {note}." for note in notes]
