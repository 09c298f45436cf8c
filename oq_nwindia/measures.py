"""Intensity measures, spelt as the engine spells them, and their units."""

import re
from collections.abc import Iterable

from oq_nwindia.errors import InputError

_SPECTRAL = re.compile(r"SA\(\s*(\d+\.?\d*|\.\d+)\s*\)")
_PEAK_UNITS = {"PGA": "g", "PGV": "cm/s", "PGD": "cm"}
GRAVITY = 980.665  # cm/s2


def canonical(text: str) -> str:
    """Return the engine's spelling of a measure.

    >>> canonical("sa(1)")
    'SA(1.0)'
    """
    name = text.strip().upper()
    if name in _PEAK_UNITS:
        return name
    if match := _SPECTRAL.fullmatch(name):
        return at_period(float(match[1]))
    raise ValueError(f"'{text}' is not a measure; write PGA, PGV, PGD or SA(period in s)")


def chosen_measures(names: Iterable[str] | None) -> list[str]:
    """Return the measures that --measure names, each once."""
    try:
        return list(dict.fromkeys(map(canonical, names or ())))
    except ValueError as error:
        raise InputError(f"--measure: {error}.") from None


def at_period(seconds: float) -> str:
    """Return the acceleration measure of a period, PGA for zero."""
    return f"SA({float(seconds)})" if seconds else "PGA"


def period(measure: str) -> float:
    """Return the period in seconds, zero for a peak measure."""
    return float(measure[3:-1]) if measure.startswith("SA(") else 0.0


def unit(measure: str) -> str:
    """Return the unit in which a measure is reported."""
    return _PEAK_UNITS.get(measure, "g")


def file_stem(measure: str) -> str:
    """Return a measure's name as part of a file name."""
    return measure.replace("(", "_").replace(")", "")
