"""Numbers and depths from the attributes of a map layer."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from oq_nwindia.files.text import parse_number

Properties = Mapping[str, Any]


def number(
    values: Properties, key: str, low: float, high: float, default: float | None = None
) -> float:
    """Return an attribute, raising ValueError if it is out of range, or missing with no default."""
    try:
        value = parse_number(str(values.get(key, "")))
    except ValueError as error:
        raise ValueError(f"{key}: {error}") from None
    if math.isnan(value):
        if default is None:
            raise ValueError(f"no '{key}' among its attributes ({', '.join(values)}); add it")
        return default
    if not low <= value <= high:
        raise ValueError(f"{key} is {value:g}; give a value from {low:g} to {high:g}")
    return value


@dataclass(frozen=True)
class Depths:
    """Focal depths in km: by magnitude, or a distribution that holds for all magnitudes."""

    depths: tuple[float, ...]
    keys: tuple[float, ...]  # magnitudes, or probabilities
    by_magnitude: bool

    def at(self, magnitude: float) -> list[tuple[float, float]]:
        """Return pairs of depth and probability."""
        if self.by_magnitude:
            return [(float(np.interp(magnitude, self.keys, self.depths)), 1.0)]
        return list(zip(self.depths, self.keys, strict=True))


def parse_depths(text: str) -> Depths:
    """Read "15", depths by magnitude "M5:10 M7:20", or a distribution "5:0.25 10:0.75"."""
    words = (
        re.sub(r"\s*:\s*", ":", text.strip().upper()).replace(", ", " ").replace(";", " ").split()
    )
    by_magnitude = all(word.startswith("M") for word in words)
    try:
        pairs = [(word if ":" in word else f"{word}:1").split(":") for word in words]
        rows = sorted(
            (parse_number(a.lstrip("M" * by_magnitude)), parse_number(b)) for a, b in pairs
        )
        left, right = zip(*rows, strict=True)
    except ValueError:
        raise ValueError(
            f"depth '{text}' is unclear; write 15, or M5:10 M7:20 for depth by magnitude, or "
            "5:0.25 10:0.75 for a distribution"
        ) from None
    depths, keys = (right, left) if by_magnitude else (left, right)
    if not all(0 < depth <= 700 for depth in depths) or not all(key > 0 for key in keys):
        raise ValueError(f"depth '{text}' is impossible; give km, above 0 and up to 700")
    if by_magnitude:
        return Depths(depths, keys, True)
    if abs(sum(keys) - 1) > 1e-3:
        raise ValueError(f"the probabilities in depth '{text}' add to {sum(keys):g}, not 1")
    return Depths(depths, tuple(key / sum(keys) for key in keys), False)
