"""The focal depths of a zone."""

import re
from dataclasses import dataclass

import numpy as np

from oq_nwindia.files.text import parse_number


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


def parse_depths(text: str, to_km: float = 1.0) -> Depths:
    """Read "15", depths by magnitude "M5:10 M7:20", or a distribution "5:0.25 10:0.75"."""
    words = (
        re.sub(r"\s*:\s*", ":", text.strip().upper()).replace(", ", " ").replace(";", " ").split()
    )
    by_magnitude = all(word.startswith("M") for word in words)
    try:
        pairs = [(word if ":" in word else f"{word}:1").split(":") for word in words]
        rows = sorted(
            (parse_number(a.removeprefix("M") if by_magnitude else a), parse_number(b))
            for a, b in pairs
        )
        left, right = zip(*rows, strict=True)
    except ValueError:
        raise ValueError(
            f"depth '{text}' is unclear; write 15, or M5:10 M7:20 for depth by magnitude, or "
            "5:0.25 10:0.75 for a distribution"
        ) from None
    depths, keys = (right, left) if by_magnitude else (left, right)
    depths = tuple(depth * to_km for depth in depths)
    if not all(0 < depth <= 700 for depth in depths) or not all(key > 0 for key in keys):
        raise ValueError(f"depth '{text}' is impossible; give km, above 0 and up to 700")
    if by_magnitude:
        return Depths(depths, keys, True)
    if abs(sum(keys) - 1) > 1e-3:
        raise ValueError(f"the probabilities in depth '{text}' add to {sum(keys):g}, not 1")
    return Depths(depths, tuple(key / sum(keys) for key in keys), False)
