"""Catalogues that are tables: ComCat, ISC, ISC-GEM, NCS, hmtk, FDSN text and users' own."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from oq_nwindia.catalogue.events import Catalogue, Event, Gatherer
from oq_nwindia.catalogue.magnitudes import SCALES, parse_magnitude, preferred, scale_name
from oq_nwindia.catalogue.times import Clock, settle_date_order, zone_hours
from oq_nwindia.errors import InputError, some, suggestion
from oq_nwindia.files.headings import LATITUDE, LONGITUDE, split_unit
from oq_nwindia.files.table import Row, Table, read_table
from oq_nwindia.files.text import parse_degrees, parse_number

_PARTS = ("year", "month", "day", "hour", "minute", "second")
_NAMES = {
    "time": ("time", "origintime", "datetime", "timestamp", "eventtime", "otime", "dateandtime"),
    "date": ("date", "origindate", "eventdate"),
    "lon": LONGITUDE.spellings,
    "lat": LATITUDE.spellings,
    "depth": ("depth", "depthkm", "focaldepth", "dep", "depthm"),
    "mag": ("mag", "magnitude"),
    "mag_type": ("magtype", "magnitudetype", "nmagtype", "mtype", "scale"),
    "event_type": ("eventtype", "type"),
    "year": ("year", "yr", "yyyy"),
    "month": ("month", "mo", "mon"),
    "day": ("day", "dy", "dd"),
    "hour": ("hour", "hr", "hh"),
    "minute": ("minute", "min", "mn", "mi"),
    "second": ("second", "sec", "ss", "seconds"),
}
_ZONED = [f"{name}{zone}" for name in _NAMES["time"] + _NAMES["date"] for zone in ("utc", "ist")]
_SCALE_HEADING = re.compile(r"(?:mag(?:nitude)?[\W_]*)?(m[wbsld])\)?", re.IGNORECASE)


@dataclass(frozen=True)
class ReadOptions:
    """What settles a table that does not speak for itself."""

    columns: Mapping[str, str] = field(default_factory=dict)  # our name -> the file's heading
    date_order: str | None = None
    time_zone: str | None = None


@dataclass(frozen=True)
class _Layout:
    columns: dict[str, int | None]
    scales: list[tuple[int, str]]  # columns named after a magnitude scale
    repeats_magnitudes: bool  # the ISC's rows go on with author, type and value
    km_per_depth_unit: float


def read_tabular(path: Path, options: ReadOptions) -> Catalogue:
    """Read a catalogue that has a header row."""
    expected = ["time", "lon", "lat", *(name for names in _NAMES.values() for name in names)]
    remedy = "Add a header row, or name the columns with --column"
    table = read_table(path, [*expected, *options.columns.values()], remedy)
    layout, gatherer = _layout(table, options.columns), Gatherer(path)
    clock = _clock(table, layout, options, gatherer)
    for row in table.rows:
        try:
            if not layout.repeats_magnitudes:
                table.check_width(row)
            gatherer.add(_event(row, layout, clock), row.text(layout.columns["event_type"]))
        except ValueError as error:
            gatherer.skipped.append((f"line {row.line}", str(error)))
    return gatherer.finish(is_prepared={"originalmag", "rule"} <= set(table.keys))


def _layout(table: Table, mapping: Mapping[str, str]) -> _Layout:
    if unknown := [role for role in mapping if role not in _NAMES]:
        raise InputError(f"--column: '{unknown[0]}' is unknown. {suggestion(unknown[0], _NAMES)}")
    repeats = table.keys[-3:] == ["author", "type", "mag"]
    columns = {
        role: table.require(mapping[role])
        if role in mapping
        else table.find(*names, *(name for name in _ZONED if name[:-3] in names))
        for role, names in _NAMES.items()
    }
    for index in (i for i, key in enumerate(table.keys) if key == "mm"):
        role = "minute" if index - 1 == columns["hour"] else "month"
        columns[role] = index if columns[role] is None else columns[role]
    if columns["mag_type"] is None and _holds_scales(table, columns["event_type"]):
        columns["mag_type"], columns["event_type"] = columns["event_type"], None
    scales = [
        (index, scale_name(match[1]))
        for index, heading in enumerate(table.header)
        if (match := _SCALE_HEADING.fullmatch(heading))
        and ("mag" not in mapping or index == columns["mag"])
    ]
    _check_complete(table, columns, bool(scales))
    return _Layout(columns, scales, repeats, _depth_unit(table, columns["depth"]))


def _holds_scales(table: Table, column: int | None) -> bool:
    return any(scale_name(row.text(column)) in SCALES for row in table.rows[:500])


def _check_complete(table: Table, columns: dict[str, int | None], has_scales: bool) -> None:
    found = {role for role, column in columns.items() if column is not None}
    found |= {"time"} if found & {"date", "year"} else set()
    found |= {"mag"} if has_scales else set()
    if missing := [role for role in ("time", "lon", "lat", "mag") if role not in found]:
        raise InputError(
            f"{table.path}: not an earthquake catalogue, since it has no {' or '.join(missing)} "
            f"column among {some(table.header, 12)}. If it is one, use "
            f"--column {missing[0]}=HEADING."
        )


def _depth_unit(table: Table, column: int | None) -> float:
    if column is None:
        return 1
    unit = "m" if table.keys[column] == "depthm" else split_unit(table.header[column])[1]
    if not re.fullmatch(r"(in )?(kms?\.?|kilomet.*|m|met.*)?", unit):
        raise InputError(f"{table.path}: depths are in '{unit}'. Convert them to km.")
    return 0.001 if unit.removeprefix("in ").startswith("m") else 1


def _clock(table: Table, layout: _Layout, options: ReadOptions, gatherer: Gatherer) -> Clock:
    try:
        order = options.date_order or settle_date_order(_stamp(row, layout) for row in table.rows)
    except ValueError as error:
        raise InputError(f"{table.path}: {error}. Give --date-order dmy or mdy.") from None
    timing = [layout.columns[role] for role in ("time", "date", "hour")]
    headings = " ".join(table.header[column] for column in timing if column is not None)
    stated = re.search(r"(ist|utc|gmt)(\s*[+-][\d:]+)?\b", headings, re.IGNORECASE)
    zone = options.time_zone or (stated[0] if stated else None)
    try:
        return Clock(order, zone_hours(zone) if zone else None, gatherer.notes)
    except ValueError as error:
        raise InputError(f"--time-zone: {error}.") from None


def _stamp(row: Row, layout: _Layout) -> str:
    date, time = row.text(layout.columns["date"]), row.text(layout.columns["time"])
    if not date or date in time or (len(time) > 18 and time[:4].isdigit()):
        return time
    return f"{date.removesuffix(' 00:00:00')} {time}"


def _time(row: Row, layout: _Layout, clock: Clock) -> datetime:
    at, stamp = layout.columns, _stamp(row, layout)
    has_date = at["date"] is not None or (at["time"] is not None and at["month"] is None)
    if not has_date and at["year"] is not None:
        time = [float(part) for part in re.findall(r"[\d.]+", stamp.replace(",", "."))]
        if len(time) <= 3:
            time = [*time, 0, 0][:3] if time else [row.number(at[part]) for part in _PARTS[3:]]
            return clock.from_parts([*(row.number(at[part]) for part in _PARTS[:3]), *time])
    if at["time"] is None and row.number(at["hour"]) >= 0:
        hour, minute, second = (max(0, row.number(at[part])) for part in _PARTS[3:])
        stamp += f" {hour:02.0f}:{minute:02.0f}:{second:06.3f}"
    return clock.from_text(stamp)


def _event(row: Row, layout: _Layout, clock: Clock) -> Event:
    at = layout.columns
    lon = parse_degrees(row.text(at["lon"]), "EW")
    lat = parse_degrees(row.text(at["lat"]), "NS")
    depth = _depth(row.text(at["depth"]), layout.km_per_depth_unit)
    cells = [(row.cells[column], scale) for column, scale in layout.scales]
    stated = (row.text(at["mag"]), scale_name(row.text(at["mag_type"])))
    cells.insert(len(cells) if stated[1] in ("", "Mw") else 0, stated)
    if layout.repeats_magnitudes and at["mag"] is not None:
        rest = row.cells[at["mag"] + 1 :]
        cells += zip(rest[2::3], map(scale_name, rest[1::3]), strict=False)
    magnitudes = {}
    for text, scale in cells:
        value, own_scale, is_rough = parse_magnitude(text)
        magnitudes[value, own_scale or scale] = is_rough
    magnitude = preferred(magnitudes)
    if magnitudes[magnitude]:
        clock.notes["magnitudes are bounds or ranges; the bound or the middle is taken"] += 1
    return Event(_time(row, layout, clock), lon, lat, depth, *magnitude)


def _depth(text: str, km_per_unit: float) -> float:
    depth = parse_number(text.casefold().removesuffix("km"))
    is_unknown = depth in (-1, -99, -999) or abs(depth) * km_per_unit >= 9999
    return math.nan if is_unknown else depth * km_per_unit
