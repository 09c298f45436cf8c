"""Reading records: ESM, GEM and NGA-West2 flatfiles, station lists, and plain tables."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import Column
from oq_nwindia.files.table import Table, read_table
from oq_nwindia.files.text import read_start
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.ground_motion.cells import Cells
from oq_nwindia.ground_motion.given import given_values, longest_usable_period, reject_unfit
from oq_nwindia.ground_motion.layouts import HEADINGS, Layout, layout_of
from oq_nwindia.ground_motion.ordinates import Motion, Ordinate, find_ordinates, larger_to_mean
from oq_nwindia.ground_motion.records import LABELS, Records, completed, derived_counts
from oq_nwindia.ground_motion.rupture_file import rupture_predictors
from oq_nwindia.ground_motion.shakemap import read_station_list
from oq_nwindia.measures import period

_LACKING = {
    "mag": "no moment magnitude",
    "vs30": "no vs30; give --vs30 to assume one",
    "repi": "no distance, and no positions to find one from",
    "rhypo": "no rhypo, and no depth and distance to find it from",
}
_OF_THE_RUPTURE = (
    *("event", "mw", "emec_mw", "hypo_depth", "hypo_lon", "hypo_lat", "fm_type_code", "strike"),
    *("dip", "rake", "ztor", "length", "width", "azimuth", "repi", "rhypo", "rrup", "rjb"),
    *("rx", "ry0"),
)


@dataclass(frozen=True)
class FlatfileOptions:
    """What a file of records may leave unsaid, and what it may not.

    A row is skipped if one of the predictors in `needs` is neither given nor can be derived.
    Other predictors are NaN where unknown; with the default, none is.
    """

    units: str | None = None
    vs30: float | None = None
    rupture: Path | None = None
    needs: tuple[str, ...] = ("mag", "hypo_depth", "vs30", "repi")


def read_records(path: Path, options: FlatfileOptions) -> Records:
    """Return a file's records, with the geometric mean of the horizontals and every predictor.

    Columns that nothing reads are named in a warning, unless a known layout explains them.
    """
    is_shakemap = _is_shakemap(path, options)
    table = read_station_list(path) if is_shakemap else read_table(path, HEADINGS)
    layout, ordinates = layout_of(table), find_ordinates(table, options.units)
    columns = _columns(table, layout, ordinates, options)
    cells = Cells(table)
    given = given_values(cells, columns)
    motions = {ordinate.measure: ordinate.read(cells) for ordinate in ordinates}
    given["is_assumed"] = given.vs30.isna() & (options.vs30 is not None)
    given["vs30"] = given.vs30.fillna(options.vs30 or np.nan)
    if options.rupture:
        given = _with_rupture(given, cells, options.rupture)
    predictors = completed(given)[0]
    for name in options.needs:
        cells.reject(predictors[name].isna().to_numpy(), _LACKING.get(name, f"no {name}"))
    reject_unfit(cells, given)
    places = [f"{'feature' if is_shakemap else 'line'} {row.line}" for row in table.rows]
    skipped = [(str(path), places[row], why) for row, why in sorted(cells.faults.items())]
    if len(skipped) == cells.count:
        first = "; ".join(f"{where}: {why}" for _, where, why in skipped[:2])
        raise InputError(f"{path}: no usable record ({first}).")
    given["station"] = given.station.mask(given.station == "", pd.Series(places))
    given, predictors = given[cells.is_sound], predictors[cells.is_sound]
    values, notes = _usable_motions(motions, given, layout)
    notes += _predictor_notes(given, predictors, options)
    labels = given[[name for name in LABELS if name in columns]]
    predictors = pd.concat([given[["event", "station"]], predictors, labels], axis=1)
    notes = [f"{path.name}: {note}." for note in notes]
    return Records(predictors.reset_index(drop=True), values, skipped, notes)


def _is_shakemap(path: Path, options: FlatfileOptions) -> bool:
    start = read_start(path).lstrip()
    if start.startswith("<") and "<stationlist" in start:
        raise InputError(f"{path}: ShakeMap's XML is not read. Give its stationlist.json.")
    if start.startswith("{") and not options.rupture:
        raise InputError(
            f"{path}: JSON is read as ShakeMap's station list, which does not describe the "
            "earthquake. Give --rupture."
        )
    return start.startswith("{")


def _columns(
    table: Table, layout: Layout, ordinates: list[Ordinate], options: FlatfileOptions
) -> dict[str, Column]:
    """Return the columns other than motions, by term, and warn of those that change nothing."""
    taken = {column.index for ordinate in ordinates for column in ordinate.parts.values()}
    reading = table.match(layout.vocabulary, taken=taken | layout.passes_over(table))
    columns, unused = dict(reading.values.found), reading.unused
    if layout.marks:  # a known layout names its stations in several ways
        doubles = {f"'{h}'" for h in table.header if layout.vocabulary.term_of(h) == "station"}
        unused = [item for item in unused if item.name not in doubles]
    if options.rupture:
        replaced = [columns.pop(name) for name in _OF_THE_RUPTURE if name in columns]
        reason = "the rupture file is read instead"
        unused += [Unused("column", f"'{c.heading}'", reason, table.path) for c in replaced]
    warn_of_unused(unused)
    if not (options.rupture or columns.keys() & {"mw", "emec_mw"}):
        raise InputError(
            f"{table.path}: has no magnitude column. Add 'mag', or give --rupture for a station "
            "list."
        )
    if not table.rows:
        raise InputError(f"{table.path}: no usable record (it has no rows).")
    return columns


def _with_rupture(given: pd.DataFrame, cells: Cells, rupture: Path) -> pd.DataFrame:
    for name in ("lon", "lat"):
        cells.reject(given[name].isna().to_numpy(), f"no {name}")
    stations = given[cells.is_sound]
    if stations.empty:
        return given
    found = pd.DataFrame(rupture_predictors(rupture, stations), index=stations.index)
    return given.assign(**found.reindex(given.index))


def _usable_motions(
    motions: dict[str, Motion], given: pd.DataFrame, layout: Layout
) -> tuple[pd.DataFrame, list[str]]:
    """Return the motions of the rows in `given`, blank at unusable periods, with notes."""
    rows, values = given.index.to_numpy(), {}
    longest, shortest = longest_usable_period(given), given.shortest_usable_period.to_numpy()
    counts: Counter[str] = Counter()
    ratios = set()
    for measure, motion in motions.items():
        seconds, read = period(measure), motion.values[rows]
        is_unusable = ((seconds > longest) | (seconds < shortest)) & (seconds > 0) & (read > 0)
        values[measure] = np.where(is_unusable, np.nan, read)
        is_larger = motion.is_larger[rows] & ~is_unusable
        counts["filtered"] += is_unusable.sum()
        counts["rotated"] += (motion.is_rotated[rows] & ~is_unusable).sum()
        counts["lone"] += motion.is_lone[rows].sum()
        counts["larger"] += is_larger.sum()
        if is_larger.any():
            ratios.add(round(larger_to_mean(measure), 2))
    span = " to ".join(f"{r:.2f}" for r in sorted({min(ratios), max(ratios)})) if ratios else ""
    texts = {
        "rotated": "ordinates lack a horizontal, so RotD50 stands in",
        "larger": f"ordinates are the larger horizontal, which is divided by {span} to stand for "
        "the geometric mean",
        "lone": "ordinates have one horizontal only and count as blank",
        "filtered": "ordinates lie past the record's high-pass filter or usable periods and count "
        "as blank",
    }
    notes = [f"{counts[key]:,} {text}" for key, text in texts.items() if counts[key]]
    if layout.is_rotated:
        notes.append("its motions are RotD50, which stands in for the geometric mean")
    return pd.DataFrame(values), notes


def _predictor_notes(
    given: pd.DataFrame, predictors: pd.DataFrame, options: FlatfileOptions
) -> list[str]:
    notes = []
    if count := (given.vs30 == given.vs30_from_slope).sum():
        notes.append(f"{count:,} records take the Vs30 that the file infers from the slope")
    if count := given.is_assumed.sum():
        notes.append(f"{count:,} records have no Vs30 and are given {options.vs30:g} m/s")
    elif options.vs30:
        notes.append("every record has a Vs30, so --vs30 changes nothing")
    if derived := derived_counts(given, predictors):
        listed = ", ".join(f"{name} ({count:,})" for name, count in derived.items())
        notes.append(f"derived, not given: {listed}")
    return notes
