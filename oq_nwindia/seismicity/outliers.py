"""Lone events at either end of a record, which must not stretch its period of observation."""

import numpy as np

from oq_nwindia.geometry import FloatArray

_MOST_LONE = 3
_IMPOSSIBLE_GAP = 15  # events that it should hold; chance leaves it empty once in three million
_SHORTEST_GAP = 0.5  # years
_RECENT = 10  # years over which the rate before a last gap is taken


def last_steady(years: FloatArray) -> float:
    """Return the time of the last event, passing over a few that come after an impossible gap."""
    years = np.sort(years)
    for lone in range(min(_MOST_LONE, len(years) - 2), 0, -1):
        before = years[:-lone]
        span = min(before[-1] - before[0], _RECENT)
        rate = (before >= before[-1] - span).sum() / max(span, _SHORTEST_GAP)
        if _is_impossible(years[-lone] - before[-1], rate):
            return float(before[-1])
    return float(years[-1])


def first_steady(years: FloatArray, start: float, end: float) -> float:
    """Return `start`, or else the year that ends an impossible gap with few events before it."""
    times = np.append(start, np.sort(years[(years >= start) & (years <= end)]))
    for lone in range(min(_MOST_LONE, len(times) - 2), -1, -1):
        after = times[lone + 1 :]
        if _is_impossible(after[0] - times[lone], len(after) / max(end - after[0], _SHORTEST_GAP)):
            return max(float(np.floor(after[0])), start)
    return start


def _is_impossible(gap: float, rate: float) -> bool:
    return bool(gap > _SHORTEST_GAP and gap * rate > _IMPOSSIBLE_GAP)
