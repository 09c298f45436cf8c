"""Numbers in the headers and bodies of strong-motion files."""

import math
import re
from collections.abc import Sequence

import numpy as np

from oq_nwindia.geometry import FloatArray

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ALIKE = 16  # numbers of one width, which show that a format is fixed


def needed(pattern: str, text: str, what: str) -> re.Match[str]:
    """Return a part of a header that the format promises."""
    if not (match := re.search(pattern, text, re.IGNORECASE | re.MULTILINE)):
        raise ValueError(f"its header lacks {what}; fetch the file again")
    return match


def number_in(pattern: str, text: str) -> float:
    """Return the number that stands at `#` in a pattern, or NaN."""
    match = re.search(pattern.replace("#", f"({NUMBER})"), text, re.IGNORECASE | re.MULTILINE)
    return float(match[1]) if match else math.nan


def positive(value: float) -> float | None:
    """Return a value that is known and above zero."""
    return value if value > 0 else None


def signed(degrees: str, hemisphere: str) -> float:
    """Return degrees north or east."""
    return -abs(float(degrees)) if hemisphere.upper() in ("S", "W") else float(degrees)


def truncated(found: int, count: int) -> ValueError:
    """Return the error for a file that stops early."""
    return ValueError(f"truncated, with {found:,} of {count:,} values; fetch the file again")


def check_last(words: Sequence[str], text: str) -> None:
    """Refuse a text that stops within a number, which may have lost its exponent."""
    *before, last = [len(word.partition(".")[2]) for word in words[-_ALIKE:]] or [0]
    if len(set(before)) == 1 and last < before[0] and not text[-1].isspace():
        raise ValueError("truncated within its last number; fetch the file again")


def free_values(lines: Sequence[str]) -> FloatArray:
    """Return numbers that spaces or signs set apart."""
    text = "\n".join(lines)
    words = re.sub(r"(?<=\d)-", " -", text).split()
    check_last(words, text)
    return _floats(words)


def counted_values(lines: Sequence[str], count: int) -> FloatArray:
    """Return the `count` numbers that a header announces. Zeros may fill the last line."""
    values = free_values(lines)
    if len(values) < count:
        raise truncated(len(values), count)
    if values[count:].any():
        raise ValueError(f"holds {len(values):,} values, but its header says {count:,}; mend it")
    return values[:count]


def fixed_values(lines: Sequence[str], count: int, across: int, width: int) -> FloatArray:
    """Return the first `count` numbers, which stand `across` to a line and may touch."""
    fields = [
        line[start : start + width]
        for line in lines[: math.ceil(count / across)]
        for start in range(0, across * width, width)
    ][:count]
    whole = [text for text in fields if len(text) == width and text.strip()]
    if len(whole) < count:
        raise truncated(len(whole), count)
    return _floats(whole)


def fortran_block(lines: Sequence[str], at: int) -> tuple[FloatArray, int]:
    """Return the values under a line that states their count and format, and the line after."""
    if at >= len(lines):
        raise ValueError("truncated before its data; fetch the file again")
    layout = needed(r"^\s*(\d+).*\((\d*)[ifeg](\d+)[.\d]*\)", lines[at], "a count and a format")
    count, across, width = int(layout[1]), int(layout[2] or 1), int(layout[3])
    end = at + 1 + math.ceil(count / max(across, 1))
    return fixed_values(lines[at + 1 : end], count, max(across, 1), width), end


def _floats(words: list[str]) -> FloatArray:
    try:
        return np.array([float(word) for word in words])
    except ValueError as error:
        word = str(error).partition(": ")[2][:40]
        raise ValueError(f"{word} among its values is not a number; fetch it again") from None
