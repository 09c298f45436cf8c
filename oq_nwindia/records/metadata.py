"""Tables that say what the files of accelerograms do not."""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from oq_nwindia.errors import InputError
from oq_nwindia.files import headings
from oq_nwindia.files.headings import DEGREES, KILOMETRES, Column, Term, Vocabulary
from oq_nwindia.files.table import Row, read_table
from oq_nwindia.files.text import parse_degrees
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.records.accelerogram import Accelerogram

Facts = dict[str, Any]  # by flatfile heading


@dataclass(frozen=True)
class _Quantity:
    term: Term
    low: float
    high: float


def _place(name: str, like: Term, others: str, low: float, high: float) -> _Quantity:
    return _Quantity(Term(name, tuple(others.split()), like.units, allows_notes=True), low, high)


_LON, _LAT = headings.LONGITUDE, headings.LATITUDE
_QUANTITIES = [
    _Quantity(Term("mag", ("mw", "magnitude"), headings.MAGNITUDE), 1, 9.7),
    _Quantity(Term("hypo_depth", ("depth", "focal_depth", "ev_depth"), KILOMETRES), 0, 800),
    _place("hypo_lon", _LON, "ev_longitude event_lon event_longitude", -180, 360),
    _place("hypo_lat", _LAT, "ev_latitude event_lat event_latitude", -90, 90),
    _place("lon", _LON, "st_longitude station_lon station_longitude longitude long", -180, 360),
    _place("lat", _LAT, "st_latitude station_lat station_latitude latitude", -90, 90),
    _Quantity(Term("vs30", (), headings.METRES_A_SECOND), 50, 4000),
    _Quantity(Term("strike", (), DEGREES), 0, 360),
    _Quantity(Term("dip", (), DEGREES), 1, 90),
    _Quantity(Term("rake", (), DEGREES), -180, 360),
    _Quantity(Term("ztor", (), KILOMETRES), 0, 800),
    _Quantity(Term("width", (), KILOMETRES), 0.01, 500),
    _Quantity(Term("z1pt0", (), headings.METRES), 0, 10_000),
    _Quantity(Term("z2pt5", (), KILOMETRES), 0, 20),
    _Quantity(Term("repi", ("epi_dist", "epicentral_distance"), KILOMETRES), 0, 5000),
    _Quantity(Term("rhypo", ("hypocentral_distance",), KILOMETRES), 0, 5000),
    *(_Quantity(Term(name, (), KILOMETRES), 0, 5000) for name in ("rrup", "rjb", "ry0")),
    _Quantity(Term("rx", (), KILOMETRES), -5000, 5000),
    _Quantity(Term("high_pass", ("low_cut",), {"hz": 1}), 0.001, 20),
]
NUMBERS = [quantity.term.name for quantity in _QUANTITIES]
_NAMES = [
    Term("record", ("file", "filename")),
    Term("event", ("event_id", "earthquake")),
    Term("station", ("station_code", "station_id")),
]
_VOCABULARY = Vocabulary([*_NAMES, *(q.term for q in _QUANTITIES)], passed_over=["other_mag"])


def header_facts(record: Accelerogram, magnitude_as_mw: bool) -> Facts:
    """Return what a record's own files say."""
    facts: Facts = {"event": record.channels[0].event, "station": record.channels[0].station}
    facts |= record.facts
    if magnitude_as_mw and "other_mag" in facts:
        facts.setdefault("mag", facts["other_mag"])
    return facts


def lacking(facts: Facts) -> list[str]:
    """Return what a flatfile's row needs and the facts lack."""
    missing = [name for name in ("mag", "hypo_depth") if name not in facts]
    has_places = {"lon", "lat", "hypo_lon", "hypo_lat"} <= facts.keys()
    if not (has_places or facts.keys() & {"repi", "rhypo", "rrup", "rjb"}):
        missing.append("a distance or the positions")
    return missing if facts["event"] else ["event", *missing]


def with_table(
    path: Path, records: Sequence[Accelerogram], known: Sequence[Facts]
) -> Reading[list[Facts]]:
    """Return each record's facts with a table's laid over them."""
    table = read_table(path, _VOCABULARY.names)
    matched = table.match(_VOCABULARY)
    columns, unused = matched.values.found, matched.unused
    if not columns.keys() & {term.name for term in _NAMES}:
        raise InputError(f"{path}: has no 'record', 'event' or 'station' column. Add one.")
    if not table.rows:
        raise InputError(f"{path}: has no rows. Check that it was saved whole.")
    given: list[Facts] = [{} for _ in records]
    for row in table.rows:
        try:
            table.check_width(row)
            names = {t.name: row.text(columns[t.name].index) for t in _NAMES if t.name in columns}
            names = {key: name for key, name in names.items() if name}
            values: Facts = _numbers(row, columns)
            if "record" in names:
                values |= {key: name for key, name in names.items() if key != "record"}
            found = [n for n, record in enumerate(records) if _is_meant(names, record, known[n])]
            for index in found:
                _add(given[index], values, records[index].name)
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
        if not found:
            reason = "names no record that was read; metadata.csv has their names"
            unused.append(Unused("line", str(row.line), reason, path))
    return Reading([old | new for old, new in zip(known, given, strict=True)], unused)


def _numbers(row: Row, columns: dict[str, Column]) -> dict[str, float]:
    values = {}
    for quantity in _QUANTITIES:
        name = quantity.term.name
        if not (column := columns.get(name)):
            continue
        hemispheres = {"lon": "EW", "lat": "NS"}.get(name.removeprefix("hypo_"))
        text = row.text(column.index)
        value = parse_degrees(text, hemispheres) if hemispheres else row.number(column.index)
        if math.isnan(value) or value == -999:
            continue
        values[name] = value * column.factor
        if not quantity.low <= values[name] <= quantity.high:
            raise ValueError(
                f"{name} is {values[name]:g}; give a value from {quantity.low:g} to "
                f"{quantity.high:g}"
            )
    return values


def _is_meant(names: dict[str, str], record: Accelerogram, facts: Facts) -> bool:
    if "record" in names:
        files = (name for c in record.channels for name in (c.path.name, c.path.stem))
        return _folded(names["record"]) in map(_folded, (record.name, *files))
    return bool(names) and all(_folded(facts[k]) == _folded(name) for k, name in names.items())


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _add(facts: Facts, values: Facts, record: str) -> None:
    for name, value in values.items():
        if facts.setdefault(name, value) != value:
            raise ValueError(f"an earlier line gives {record} another {name}; keep one")
