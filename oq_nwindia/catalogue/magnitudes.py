"""Magnitude scales: their names, and which of an event's magnitudes to keep."""

import math
import re
from collections.abc import Iterable
from functools import cache, lru_cache

from oq_nwindia.files.text import parse_number

SCALES = ("Mw", "mb", "mB", "Ms", "ML", "MD")
_SPELLINGS = {
    "Mw": r"mw.*|moment|mi",
    "mb": r"mb|mb1|mb1mx|mbtmp|mpv|mpva",
    "Ms": r"ms|msz|ms7|ms1|ms1mx|ms_?20|ms[_(]?bb\)?",
    "ML": r"ml|mlv|mlhc?|mlr|mb_?lg|mlg|mn",
    "MD": r"md|mc",
}
_UNKNOWN = {"", "-", "-1", "?", "uk", "unk", "unknown", "nan", "none", "null", "na"}
_BRACKETED = re.compile(r"(\w+)\s*[(\[]([^()\[\]]*)[)\]]")
_WRITTEN = re.compile(
    r"([a-z]*)\s*([<>=~]*)\s*(\d+[.,]?\d*)(?:\s*-\s*(\d+[.,]?\d*))?\s*[\[(]?([a-z]*)[\])]?", re.I
)


@cache
def scale_name(text: str) -> str:
    """Return the usual spelling of a magnitude type. Only `mB`, exactly, is the broadband scale.

    >>> scale_name("mww"), scale_name("MB"), scale_name("mB")
    ('Mw', 'mb', 'mB')
    """
    text = text.strip().lstrip("~")
    if text in ("mB", "mB_BB"):
        return "mB"
    name = text.casefold()
    if scale := next((s for s, pattern in _SPELLINGS.items() if re.fullmatch(pattern, name)), None):
        return scale
    if match := _BRACKETED.fullmatch(text):
        whole = scale_name(match[1] + match[2]) if len(match[2]) <= 2 else ""  # mb(Lg), M(L)
        return whole if whole in SCALES else scale_name(match[1])  # or else it is an agency
    return "" if name in _UNKNOWN else name


@lru_cache(maxsize=4096)
def parse_magnitude(text: str) -> tuple[float, str, bool]:
    """Return a cell's value (NaN if unknown), any type in it, and whether it is only a bound.

    >>> parse_magnitude("4.5[ML]"), parse_magnitude("6.0-7.0")
    ((4.5, 'ML', False), (6.5, '', True))
    """
    try:
        value = parse_number(text)
    except ValueError:
        match = _WRITTEN.fullmatch(text.strip())
        if not match:
            raise ValueError(f"magnitude '{text}' is not a number") from None
        value = (parse_number(match[3]) + parse_number(match[4] or match[3])) / 2
        scale = scale_name(match[1] or match[5])
        return round(value, 3), "" if scale == "m" else scale, bool(match[2] or match[4])
    return math.nan if value in (-1, -9, -9.9, -99, -999, -9999) else value, "", False


def preferred(magnitudes: Iterable[tuple[float, str]]) -> tuple[float, str]:
    """Return the best magnitude by the hierarchy of Jaisal et al.; the first on a tie.

    Agencies write 0 for a magnitude that they lack, so it counts only where it stands alone.
    """
    known = [magnitude for magnitude in magnitudes if not math.isnan(magnitude[0])]
    if len(known) == 1:
        return known[0]
    known = [magnitude for magnitude in known if magnitude[0] != 0]
    if not known:
        raise ValueError("no magnitude")
    return min(known, key=_rank)


def _rank(magnitude: tuple[float, str]) -> int:
    value, scale = magnitude
    if scale == "Ms" and value > 6.5:
        return 1
    if scale == "mB" and value >= 6.1:
        return 2
    return {"Mw": 0, "mb": 3, "ML": 4, "Ms": 5, "mB": 6, "MD": 7}.get(scale, 8)
