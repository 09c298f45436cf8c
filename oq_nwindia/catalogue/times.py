"""Dates and times as people write them, to UTC."""

import calendar
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache

from oq_nwindia.files.text import parse_number

_MONTHS = {
    name: number
    for number, full in enumerate(
        "january february march april may june july august september october november "  # noqa: SIM905
        "december".split(),
        1,
    )
    for name in (full, full[:3], full[:4])
}
PARTS = ("year", "month", "day", "hour", "minute", "second")
_HOURS_AHEAD = {"utc": 0.0, "gmt": 0.0, "ist": 5.5, "npt": 5.75, "pkt": 5.0}
ZONE_NAMES = "|".join(_HOURS_AHEAD)
_ZONE = rf"z|ut|{ZONE_NAMES}|(?:{ZONE_NAMES})?\s*[+-]\d\d?(?::?\d\d|\.(?:0|5|75))?"
_AFTER_TIME = rf"\s*\(?({_ZONE})?\)?"
_STAMP = re.compile(
    r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+)?"
    r"(?:(\d{4})(\d\d)(\d\d)|(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]+"
    r"(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]+(\d+))"
    r"(?:[t_, ]+(?:at )?(\d\d?)[:.]?(\d\d)(?:[:.]?(\d\d?(?:[.,]\d*)?))?\s*([ap]\.?m\.?)?)?"
    + _AFTER_TIME
)
_TIME = re.compile(
    r"(\d\d?)(?:[-:.h ]+(\d\d?)(?:[-:.m ]+(\d\d?(?:[.,]\d*)?))?)?[hms]?\s*(?:hrs|([ap]\.?m\.?))?"
    + _AFTER_TIME
)
_PACKED_TIME = re.compile(r"^(\d\d?)(\d\d)(\d\d)(?!\d)|^(\d\d?)(\d\d)(?![\d.,])")  # 034109, 341
SERIAL_DATE = re.compile(r"\d{5}([.,]\d*)?")  # a spreadsheet's count of days, from 1927 on
_SERIAL_START = datetime(1899, 12, 30)
_FIRST_SERIAL = 61  # spreadsheets disagree before March 1900
MOVED_TO_UTC = "times are moved to UTC"
_NO_TIME = [math.nan] * 3
_YEAR_LAST = re.compile(r"\s*(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d{3,4}(?!\d)")


@lru_cache
def zone_hours(name: str) -> float:
    """Return the hours by which a zone (UTC, IST, +05:45) is ahead of UTC."""
    name = name.strip().casefold()
    if not re.fullmatch(_ZONE, name):
        raise ValueError(f"'{name}' is no time zone; write UTC, IST or an offset such as +05:30")
    if offset := re.search(r"[+-]\d\d?\.\d+$", name):
        return float(offset[0])
    if offset := re.search(r"([+-])(\d\d?):?(\d\d)?$", name):
        return int(f"{offset[1]}1") * (int(offset[2]) + int(offset[3] or 0) / 60)
    return _HOURS_AHEAD.get(name, 0.0)


def holds_date(text: str) -> bool:
    """Whether a cell of a time column is more than a time of day."""
    text = text.casefold()
    return len(text) > 9 and not _TIME.fullmatch(text) and bool(_STAMP.fullmatch(text))


def month_number(text: str) -> float:
    """Return a month that is written as a number or a name; NaN for a blank."""
    return _MONTHS.get(text.casefold().rstrip(".")) or parse_number(text)


def hour_of_day(hour: float, half: str | None) -> float:
    """Return the hour of the 24-hour clock, given AM, PM or neither."""
    half = (half or "").casefold().replace(".", "")
    if not half:
        return hour
    if half not in ("am", "pm") or (half == "am" and hour > 12):
        raise ValueError(f"{hour:g} {half.upper()} is no hour of the day")
    return hour % 12 + (12 if half == "pm" else 0)


def parts_of_year(year: float) -> list[float]:
    """Return year to second of a year with a fraction."""
    days = year % 1 * (366 if calendar.isleap(int(year)) else 365)
    return _parts(datetime(min(int(year), 9998), 1, 1), days)


def _parts(start: datetime, days: float) -> list[float]:
    """Return year to second, some days after a start. Such counts are seldom finer than 1 s."""
    return list((start + timedelta(seconds=round(days * 86_400))).timetuple()[:6])


def _time_parts(
    hour: str | None, minute: str | None, second: str | None, half: str | None
) -> list[float]:
    time = [float(part.replace(",", ".")) if part else math.nan for part in (hour, minute, second)]
    return [hour_of_day(time[0], half), *time[1:]] if half else time


def settle_date_order(texts: Iterable[str]) -> str:
    """Return whether day or month comes first, raising ValueError if the dates do not tell."""
    pairs = {(int(m[1]), int(m[2])): m[0].strip() for m in map(_YEAR_LAST.match, texts) if m}
    evidence = {
        "dmy" if first > 12 else "mdy": text
        for (first, second), text in pairs.items()
        if min(first, second) <= 12 < max(first, second) <= 31
    }
    if len(evidence) == 2:
        raise ValueError(f"{evidence['dmy']} has the day first and {evidence['mdy']} the month")
    doubtful = [text for (first, second), text in pairs.items() if first != second]
    if doubtful and not evidence:
        raise ValueError(f"{doubtful[0]} is ambiguous: day or month could come first")
    return next(iter(evidence), "dmy")


@dataclass(frozen=True)
class Clock:
    """Reads the times of one file, counting in `notes` what it had to assume."""

    date_order: str
    hours_ahead: float | None
    notes: Counter[str]
    has_serial_dates: bool = False

    def from_text(self, text: str) -> datetime:
        """Return the UTC time of a date with an optional time and zone."""
        return self.from_parts(*self.split_stamp(text))

    def split_stamp(self, text: str) -> tuple[list[float], float | None]:
        """Return year to second of a date with an optional time, and any zone that it states."""
        text = text.strip()
        if match := _STAMP.fullmatch(text.casefold()):
            date = self._date(*(match.group(1, 2, 3) if match[1] else match.group(4, 5, 6)))
            zone = zone_hours(match[11]) if match[11] else None
            return date + _time_parts(*match.group(7, 8, 9, 10)), zone
        if self.has_serial_dates and re.fullmatch(r"\d{2,5}([.,]\d*)?", text):
            return self._serial(text), None
        if re.fullmatch(r"\d{3,4}(-\d\d)?", text):
            return [*map(float, text.split("-")), *[math.nan] * 5][:6], None
        raise ValueError(f"'{text}' is not a date" if text else "no date")

    def split_time(self, text: str) -> tuple[list[float], float | None]:
        """Return hour, minute and second of a time of day, and any zone that it states."""
        decimals = 1 if self.has_serial_dates else 3  # or else 0.15 is a quarter past midnight
        if re.fullmatch(rf"0?[.,]\d{{{decimals},}}|\d[.,]\d+[eE]-\d+", text):
            self.notes["times are read as fractions of a day"] += 1
            minutes, second = divmod(round(parse_number(text) * 86_400), 60)
            return [*divmod(minutes, 60), second], None
        spaced = _PACKED_TIME.sub(lambda m: ":".join(filter(None, m.groups())), text.casefold())
        if match := _TIME.fullmatch(spaced):
            return _time_parts(*match.group(1, 2, 3, 4)), zone_hours(match[5]) if match[5] else None
        with suppress(ValueError):
            if not parse_number(text) >= 0:
                return _NO_TIME, None
        raise ValueError(f"'{text}' is not a time of day")

    def _serial(self, text: str) -> list[float]:
        days = parse_number(text)
        if days < _FIRST_SERIAL or (text.isdigit() and days <= 2200):
            raise ValueError(f"{text} could be a year or a spreadsheet's day; write the date out")
        self.notes["dates are a spreadsheet's numbers, taken as days from 1899-12-30"] += 1
        parts = _parts(_SERIAL_START, days)
        return parts if days % 1 else parts[:3] + _NO_TIME

    def from_parts(self, parts: Sequence[float], zone: float | None = None) -> datetime:
        """Return the UTC time of year to second, where NaN, -1 and month or day 0 are unknown."""
        year, month, day, hour, minute, second = (0 if p != p or p == -1 else p for p in parts)
        if not (1 <= year <= 2200 and 0 <= month <= 12 and year % 1 == month % 1 == day % 1 == 0):
            raise ValueError(f"year {year:g}, month {month:g} is no date")
        if day < 0 or (day > 28 and day > calendar.monthrange(int(year), int(month or 1))[1]):
            raise ValueError(f"month {month:g} of {year:g} has no day {day:g}")
        if not (0 <= hour <= 24 and 0 <= minute <= 60 and 0 <= second < 61):
            raise ValueError(f"{hour:g}:{minute:g}:{second:g} is no time of day")
        if not (month and day):
            self.notes["dates lack the month or day, for which the first is taken"] += 1
        if zone is None and self.hours_ahead is None:
            self.notes["times have no zone and are taken as UTC (see --time-zone)"] += 1
        ahead = (self.hours_ahead or 0) if zone is None else zone
        if ahead and parts[3] >= 0:  # a bare date stays on its day
            self.notes[f"{MOVED_TO_UTC} from UTC{ahead:+g} h"] += 1
            hour -= ahead
        start = datetime(int(year), int(month or 1), int(day or 1))
        return start + timedelta(milliseconds=round(((hour * 60 + minute) * 60 + second) * 1000))

    def _date(self, first: str, second: str, third: str) -> list[float]:
        if first.isdigit() and len(first) > 2:
            year, month, day = first, second, third
        elif len(third) <= 2:
            raise ValueError(f"the year in {first}-{second}-{third} is unclear; write four digits")
        elif first.isalpha() or (second.isdigit() and self.date_order == "mdy"):
            month, day, year = first, second, third
        else:
            day, month, year = first, second, third
        if not (day.isdigit() and (month.isdigit() or month in _MONTHS)):
            raise ValueError(f"{first} {second} {third} is not a date")
        return [float(year), float(_MONTHS.get(month, month)), float(day)]
