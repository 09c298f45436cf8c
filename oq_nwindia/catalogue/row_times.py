"""The time of a table's row, from one column, two, or a column for each part."""

import math
import re
from dataclasses import dataclass
from datetime import datetime

from oq_nwindia.catalogue.events import Gatherer
from oq_nwindia.catalogue.layout import Layout
from oq_nwindia.catalogue.times import (
    PARTS,
    SERIAL_DATE,
    ZONE_NAMES,
    Clock,
    holds_date,
    hour_of_day,
    month_number,
    parts_of_year,
    settle_date_order,
    zone_hours,
)
from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import split_unit
from oq_nwindia.files.table import Row, Table
from oq_nwindia.files.unused import Unused

_STATED_ZONE = re.compile(rf"({ZONE_NAMES})(\s*[+-][\d:.]+)?\b", re.IGNORECASE)
_UNCLEAR_ZONE = re.compile(r"local|\b(lt|[a-z]{1,2}[sd]t)\b", re.IGNORECASE)


@dataclass(frozen=True)
class RowTimes:
    """Reads the times of one table."""

    at: dict[str, int | None]
    clock: Clock

    def of(self, row: Row) -> datetime:
        """Return a row's time in UTC, or raise ValueError."""
        at, time = self.at, row.text(self.at["time"])
        if (at["date"] is None and at["year"] is None) or holds_date(time):
            parts, zone = self.clock.split_stamp(time)
        elif at["date"] is None:
            parts = self._split_date(row)
            zone = self._set_time_of_day(parts, row, None)
        else:
            parts, zone = self.clock.split_stamp(row.text(at["date"]))
            zone = self._set_time_of_day(parts, row, zone)
        if at["am_pm"] is not None:
            parts[3] = hour_of_day(parts[3], row.text(at["am_pm"]))
        if zone is None and (name := row.text(at["time_zone"])):
            zone = zone_hours(name)
        return self.clock.from_parts(parts, zone)

    def _split_date(self, row: Row) -> list[float]:
        written, year = row.text(self.at["year"]), row.number(self.at["year"])
        month, day = month_number(row.text(self.at["month"])), row.number(self.at["day"])
        if 0 <= year < 100 and not re.match(r"00\d\d", written):
            raise ValueError(f"the year {written} is unclear; write four digits")
        if year % 1 > 0 and not month > 0:
            return parts_of_year(year)
        return [year // 1, month, day, math.nan, math.nan, math.nan]

    def _set_time_of_day(self, parts: list[float], row: Row, zone: float | None) -> float | None:
        """Put the time that has its own columns among the parts of a date; return the zone."""
        text, stated = row.text(self.at["time"]), None
        if text:
            time, stated = self.clock.split_time(text)
        else:
            time = [math.nan, *(row.number(self.at[part]) for part in PARTS[4:])]
            try:
                time[0] = row.number(self.at["hour"])
            except ValueError:  # 03:41:09, or 6 PM
                written, stated = self.clock.split_time(row.text(self.at["hour"]))
                time = [new if new >= 0 else old for new, old in zip(written, time, strict=True)]
        if any(part >= 0 for part in time):
            parts[3:] = time
        return zone if stated is None else stated


def row_times(
    table: Table, layout: Layout, date_order: str | None, time_zone: str | None, gatherer: Gatherer
) -> RowTimes:
    """Settle a table's order of day and month, and its zone. A stated zone beats the option."""
    headings = [layout.found[n].heading for n in ("time", "date", "hour") if n in layout.found]
    dated = [layout.found[name].index for name in ("date", "time") if name in layout.found]
    try:
        order = date_order or _stated_order(headings)
        order = order or settle_date_order(row.cells[at] for at in dated for row in table.rows)
    except ValueError as error:
        raise InputError(f"{table.path}: {error}. Give --date-order dmy or mdy.") from None
    try:
        given = zone_hours(time_zone) if time_zone else None
    except ValueError as error:
        raise InputError(f"--time-zone: {error}.") from None
    stated = _stated_zone(table, headings, given is not None)
    if stated is not None and given not in (None, stated):
        reason = f"the headings of {table.path.name} put its times at UTC{stated:+g} h"
        gatherer.unused.append(Unused("option", "--time-zone", reason))
    if given is None and layout.is_in_utc:
        given = 0.0
    has_serials = any(
        SERIAL_DATE.fullmatch(row.cells[at]) for at in dated[:1] for row in table.sample
    )
    clock = Clock(order, given if stated is None else stated, gatherer.notes, has_serials)
    return RowTimes(layout.at, clock)


def _stated_order(headings: list[str]) -> str | None:
    """Return the order that a heading such as "Date (dd/mm/yyyy)" gives."""
    for heading in headings:
        if match := re.match(r"(dd?\W*mm?|mm?\W*dd?)\W*yy", split_unit(heading)[1]):
            return "dmy" if match[0].startswith("d") else "mdy"
    return None


def _stated_zone(table: Table, headings: list[str], has_option: bool) -> float | None:
    try:
        zones = {zone_hours(match[0]) for match in map(_STATED_ZONE.search, headings) if match}
    except ValueError as error:
        raise InputError(f"{table.path}: in the header, {error}.") from None
    if len(zones) > 1:
        raise InputError(
            f"{table.path}: {' and '.join(headings)} are in different time zones. "
            "Name a date and a time of one zone with --column."
        )
    unclear = [heading for heading in headings if _UNCLEAR_ZONE.search(heading)]
    if unclear and not zones and not has_option:
        raise InputError(
            f"{table.path}: '{unclear[0]}' is not in UTC, and its zone is unclear. "
            "Give --time-zone, such as IST or +05:45, to `catalogue read`."
        )
    return next(iter(zones), None)
