"""Dates and times as people write them, to UTC."""

import calendar
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

_MONTHS = {
    name: number
    for number, full in enumerate(
        "january february march april may june july august september october november "  # noqa: SIM905
        "december".split(),
        1,
    )
    for name in (full, full[:3], full[:4])
}
_ZONE = r"z|utc|gmt|ist|(?:utc|gmt)?\s*[+-]\d\d?(?::?\d\d)?"
_STAMP = re.compile(
    r"(?:(\d{4})(\d\d)(\d\d)|(\d+|[a-z]+)[-/., ]+(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]+(\d+))"
    r"(?:[t_, ]+(\d\d?)[:.]?(\d\d)(?:[:.]?(\d\d?(?:[.,]\d*)?))?\s*([ap]m)?)?"
    rf"\s*\(?({_ZONE})?\)?"
)
_YEAR_LAST = re.compile(r"\s*(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d{3,4}(?!\d)")


def zone_hours(name: str) -> float:
    """Return the hours by which a zone (UTC, IST, +05:45) is ahead of UTC."""
    name = name.strip().casefold()
    if not re.fullmatch(_ZONE, name):
        raise ValueError(f"'{name}' is no time zone; write UTC, IST or an offset such as +05:30")
    if offset := re.search(r"([+-])(\d\d?):?(\d\d)?$", name):
        return int(f"{offset[1]}1") * (int(offset[2]) + int(offset[3] or 0) / 60)
    return 5.5 if name == "ist" else 0.0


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

    def from_text(self, text: str) -> datetime:
        """Return the UTC time of a date with an optional time and zone."""
        match = _STAMP.fullmatch(text.strip().casefold())
        if not match and re.fullmatch(r"\d{3,4}(-\d\d)?", text.strip()):
            return self.from_parts([*map(float, text.split("-")), *[math.nan] * 5][:6])
        if not match:
            raise ValueError(f"'{text}' is not a date" if text.strip() else "no date")
        date = self._date(*(match.group(1, 2, 3) if match[1] else match.group(4, 5, 6)))
        hour, minute, second = (
            float(part.replace(",", ".")) if part else math.nan for part in match.group(7, 8, 9)
        )
        if match[10]:
            hour = hour % 12 + (12 if match[10] == "pm" else 0)
        zone = zone_hours(match[11]) if match[11] else None
        return self.from_parts([*date, hour, minute, second], zone)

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
            self.notes[f"times are moved from UTC{ahead:+g} h to UTC"] += 1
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
