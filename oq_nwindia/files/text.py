"""Bytes to text, whatever the encoding, and text to numbers."""

import codecs
import math
import re
from pathlib import Path

from oq_nwindia.errors import InputError, log
from oq_nwindia.files.limits import MAX_BYTES

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_BLANKS = {"", "nan", "na", "n/a", "null", "none", "-", "--", "?", "#n/a"}
_YES, _NO = {"1", "true", "t", "yes", "y"}, {"0", "false", "f", "no", "n"}
_DECIMAL = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ \u00a0\u2009\u202f]\d{3})+([.,]\d+)?")  # 1 100


def check_file(path: Path, limit: int = MAX_BYTES) -> None:
    """Refuse a path that is not a file, is empty, or is too large to read."""
    if not path.is_file():
        cause = "is not a file" if path.exists() else "does not exist"
        raise InputError(f"{path}: {cause}. Check the path.")
    size = path.stat().st_size
    if size == 0:
        raise InputError(f"{path}: the file is empty. Check that it was saved or downloaded whole.")
    if size > limit:
        raise InputError(
            f"{path}: {size / 1e6:,.0f} MB is over the limit of {limit / 1e6:,.0f} MB. "
            "Split the file, or cut it to the region."
        )


def read_text(path: Path) -> str:
    """Return a file's text with Unix line ends and no byte-order mark."""
    check_file(path)
    data = path.read_bytes()
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
        log.warning(f"{path}: not UTF-8, so read as Windows-1252. Check any accented names.")
    if "\0" in text:
        raise InputError(f"{path}: not a text file. Save it as CSV or .xlsx, uncompressed.")
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def read_start(path: Path) -> str:
    """Return enough of a file's text to recognise its form."""
    check_file(path)
    with path.open("rb") as file:
        data = file.read(20_000)
    return data.decode(_encoding(data), errors="ignore").lstrip("\ufeff").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:400]
    if head[1::2].count(0) > len(head) / 4:
        return "utf-16-le"
    return "utf-16-be" if head[::2].count(0) > len(head) / 4 else "utf-8"


def parse_number(text: str) -> float:
    """Return a finite number, written with a decimal point or comma; NaN for a blank.

    >>> parse_number("4,5")
    4.5
    """
    plain = text.strip().replace("\u2212", "-")
    if _DECIMAL.fullmatch(plain) and math.isfinite(value := float(plain.replace(",", "."))):
        return value
    if plain.casefold() in _BLANKS:
        return math.nan
    if "\uff0e" in plain:  # the point that goes with full-width digits
        return parse_number(plain.replace("\uff0e", "."))
    if _GROUPED.fullmatch(plain):
        return parse_number("".join(plain.split()))
    raise ValueError(f"'{text}' is not a number")


def parse_flag(text: str) -> bool:
    """Return yes or no, however a table writes it."""
    word = text.strip().casefold().removesuffix(".0")
    if word not in _YES | _NO:
        raise ValueError(f"'{text}' is neither 1 nor 0")
    return word in _YES


_ANGLE = re.compile(
    r"([NSEW]?)\s*([-+\u2212]?[\d.,]+)\s*[°º]?\s*"
    r"(?:(?<=[°º\s])([\d.,]+)\s*['\u2032]\s*(?:([\d.,]+)\s*(?:\"|''|\u2033))?)?\s*([NSEW]?)"
)


def parse_degrees(text: str, hemispheres: str) -> float:
    """Return a longitude (hemispheres "EW") or latitude ("NS") in signed decimal degrees.

    >>> parse_degrees("30°30'S", "NS")
    -30.5
    """
    try:
        return parse_number(text)
    except ValueError:
        match = _ANGLE.fullmatch(text.strip().upper())
        if not match:
            raise
    letter, degrees = match[1] + match[5], parse_number(match[2])
    if letter and (letter not in tuple(hemispheres) or degrees < 0):
        raise ValueError(f"'{text}' should be a positive number with {' or '.join(hemispheres)}")
    size = abs(degrees) + parse_number(match[3] or "0") / 60 + parse_number(match[4] or "0") / 3600
    return -size if letter in ("S", "W") else math.copysign(size, degrees)
