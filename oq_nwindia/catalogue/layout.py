"""What each column of a catalogue holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from oq_nwindia.catalogue.events import PREPARED_COLUMNS
from oq_nwindia.catalogue.magnitudes import SCALES, scale_name
from oq_nwindia.catalogue.times import PARTS, holds_date
from oq_nwindia.errors import InputError, some, suggestion
from oq_nwindia.files.headings import KILOMETRES, LATITUDE, LONGITUDE, Column, Term, Vocabulary
from oq_nwindia.files.table import Table
from oq_nwindia.files.unused import Reading, Unused

_ZONES = dict.fromkeys(("utc", "gmt", "ist", "npt", "pkt", "local"), 1.0)
_DEPTH_UNITS = {
    f"{lead}{unit}{stop}": factor
    for lead in ("", "in")
    for stop in ("", ".")
    for unit, factor in {**KILOMETRES, "kilometre": 1, "kilometer": 1, "metre": 1e-3}.items()
} | {"meter": 1e-3}


def _term(names: str, units: Mapping[str, float] | None = None, is_strict: bool = False) -> Term:
    name, *others = names.split()
    return Term(name, tuple(others), units or {}, allows_notes=not is_strict)


TERMS = (
    _term("time origintime datetime timestamp eventtime otime dateandtime ot", _ZONES),
    LONGITUDE,
    LATITUDE,
    _term("date origindate eventdate", _ZONES),
    _term(
        "depth focaldepth dep hypocentraldepth hypocentredepth hypocenterdepth hypodepth "
        "eventdepth",
        _DEPTH_UNITS,
        is_strict=True,
    ),
    _term("mag magnitude"),
    _term("mag_type magnitudetype nmagtype mtype scale magscale magnitudescale"),
    _term("event_type evtype etype type"),
    _term("year yr yyyy decimalyear decyear"),
    _term("month mo mon"),
    _term("day dy dd"),
    _term("hour hr hh hours", _ZONES),
    _term("minute min mn mi minutes"),
    _term("second sec ss seconds"),
    _term("am_pm"),
    _term("time_zone"),
)
# By the layout that has them: labels, errors and mechanisms, which no step uses
_PASSED_OVER = {
    "ours": "credit source",
    "ComCat": "nst gap dmin rms net id updated place horizontalError depthError magError magNst "
    "status locationSource magSource",
    "ComCat's GeoJSON": "tz url detail felt cdi mmi alert tsunami sig code ids sources types title",
    "Global CMT": "mrr mtt mpp mrt mrp mtp strike1 dip1 rake1 strike2 dip2 rake2 half_duration "
    "time_shift scalar_moment",
    "ISC": "eventid author depfix agency",
    "ISC-GEM": "smajax sminax strike q unc s mo fac mo_auth mpr",
    "NCS": "location region details",
    "SACAT": "depth_err mag_err mag_mw_err shock_type",
    "FDSN text": "catalog contributor contributorid magauthor eventlocationname",
    "hmtk": "identifier timeerror semimajor90 semiminor90 errorstrike sigmamagnitude comment flag",
}
_ONLY_IN_UTC_LAYOUTS = {"smajax", "contributorid", "halfduration"}  # ISC-GEM, FDSN, Global CMT
_QUIET = " ".join(_PASSED_OVER.values()).split()
VOCABULARY = Vocabulary(TERMS, _QUIET)
_SCALE_HEADING = re.compile(r"(?:mag(?:nitude)?[\W_]*)?m_?(w[bcprw]?|[bsld])[)\]]?", re.IGNORECASE)
_UNIVERSAL = re.compile(r"(utc|gmt)\W*$", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """The columns of a catalogue, by what they hold."""

    found: dict[str, Column]
    at: dict[str, int | None]  # the position of every term; None if the table lacks it
    scales: list[tuple[int, str]]  # columns named after a magnitude scale
    repeats_magnitudes: bool  # the ISC's rows go on with author, type and value
    is_in_utc: bool  # by its agency's definition
    carried: dict[str, int]  # what a prepared catalogue says of each conversion


def find_layout(table: Table, mapping: Mapping[str, str]) -> Reading[Layout]:
    """Sort out the columns of a table. `mapping` gives the user's headings by our names."""
    if unknown := [name for name in mapping if name not in VOCABULARY.terms]:
        hint = suggestion(unknown[0], VOCABULARY.terms)
        raise InputError(f"--column: '{unknown[0]}' is unknown. {hint}")
    named = {name: _named_column(table, heading) for name, heading in mapping.items()}
    repeats = table.keys[-3:] in (["author", "type", "mag"], ["author", "magtype", "mag"])
    evident = _evident(table, repeats)
    chosen = {name: index for name, index in evident.items() if index not in named.values()} | named
    scales = [
        (index, scale_name(heading[match.start(1) - 1].replace("_", "m") + match[1]))
        for index, heading in enumerate(table.header)
        if (match := _SCALE_HEADING.fullmatch(heading))
        and (index == named["mag"] if "mag" in named else index not in named.values())
    ]
    carried = {}
    if {"originalmag", "rule"} <= set(table.keys):
        carried = {name: i for name in PREPARED_COLUMNS if (i := table.find(name)) is not None}
    taken = [*carried.values(), *(index for index, _ in scales)]
    columns = table.match(VOCABULARY, chosen=chosen, taken=taken)
    found = dict(columns.values.found)
    _check_complete(table, set(found), bool(scales))
    unused = list(columns.unused)
    for name, instead in _superseded(table, found).items():
        column = found.pop(name)
        if table.keys[column.index] not in _QUIET:
            reason = f"'{instead.heading}' is read instead"
            unused.append(Unused("column", f"'{column.heading}'", reason, table.path))
    at = {name: found[name].index if name in found else None for name in VOCABULARY.terms}
    is_in_utc = repeats or not _ONLY_IN_UTC_LAYOUTS.isdisjoint(table.keys)
    return Reading(Layout(found, at, scales, repeats, is_in_utc, carried), unused)


def _named_column(table: Table, heading: str) -> int:
    is_exact = table.header.count(heading) == 1
    return table.header.index(heading) if is_exact else table.require(heading)


def _evident(table: Table, repeats_magnitudes: bool) -> dict[str, int]:
    """Return the columns whose heading is unclear, but whose place or values are not."""
    terms = [VOCABULARY.term_of(heading) for heading in table.header]
    evident = {}
    for index, key in enumerate(table.keys):
        name = None
        if key == "mm":
            name = "minute" if terms[index - 1] == "hour" else "month"
        elif key == "m" and table.keys.count(key) == 1 and {"date", "month", "time"} & set(terms):
            name = None if "year" in terms and "month" not in terms else "mag"
        elif key == "type" and _holds_scales(table, index):
            name = "mag_type"
        if name and name not in terms:
            evident[name] = index
    for name in ("date", "time"):  # given both in UTC and in local time
        places = [index for index, term in enumerate(terms) if term == name]
        universal = [index for index in places if _UNIVERSAL.search(table.header[index])]
        if len(universal) == 1:
            evident[name] = universal[0]
    if repeats_magnitudes:
        evident["mag_type"] = len(table.header) - 2
    return evident


def _holds_scales(table: Table, column: int) -> bool:
    return any(scale_name(row.text(column)) in SCALES for row in table.sample)


def _check_complete(table: Table, found: set[str], has_scales: bool) -> None:
    found |= {"time"} if found & {"date", "year"} else set()
    found |= {"mag"} if has_scales else set()
    if missing := [name for name in ("time", "lon", "lat", "mag") if name not in found]:
        raise InputError(
            f"{table.path}: not an earthquake catalogue, since it has no {' or '.join(missing)} "
            f"column among {some(table.header, 12)}. If it is one, use "
            f"--column {missing[0]}=HEADING."
        )


def _superseded(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """Return the parts of a date or time that another column gives whole, each with that column."""
    time = found.get("time")
    whole = dict.fromkeys(PARTS[3:], time) if time else {}
    if time and all(holds_date(row.text(time.index)) for row in table.sample):
        whole |= dict.fromkeys(("date", *PARTS[:3]), time)
    elif "date" in found:
        whole |= dict.fromkeys(PARTS[:3], found["date"])
    return {name: column for name, column in whole.items() if name in found}
