"""Removing foreshocks and aftershocks with the windows of Gardner and Knopoff (1974)."""

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import days
from oq_nwindia.geometry import EARTH_RADIUS, BoolArray, FloatArray, IntArray, cartesian

_SMALLEST_CUBE = 60.0  # km
_MOST_PAIRS = 1_000_000  # held in memory at once


def window(magnitude: FloatArray, name: str) -> tuple[FloatArray, FloatArray]:
    """Return the radius in km and the duration in days (van Stiphout et al. 2012, Eq. 1 and 3)."""
    if name == "uhrhammer":
        return np.exp(-1.024 + 0.804 * magnitude), np.exp(-2.87 + 1.235 * magnitude)
    duration = np.where(magnitude >= 6.5, 0.032 * magnitude + 2.7389, 0.5409 * magnitude - 0.547)
    return 10 ** (0.1238 * magnitude + 0.983), 10**duration


def main_shocks(events: pd.DataFrame, windows: str) -> BoolArray:
    """Mark the events that are in no larger main shock's window, before or after it.

    Events are taken largest first and, among equals, earliest first, so row order does not matter.
    """
    if windows == "none" or events.empty:
        return np.ones(len(events), bool)
    time, magnitude = days(events), events.mag.to_numpy()
    order = np.lexsort((events.depth, events.lat, events.lon, time, -magnitude))
    place = cartesian(events.lon.to_numpy()[order], events.lat.to_numpy()[order])
    index = _Index(place, time[order], *window(magnitude[order], windows))
    is_main, start = np.ones(len(order), bool), 0
    while start < len(order):  # in batches that double, since the first windows are huge
        index.keep(is_main, start)
        stop = min(2 * start + 1, len(order))
        batch = start + np.flatnonzero(is_main[start:stop])
        larger, smaller, start = index.pairs(batch, stop)
        is_inner = smaller < start
        for i, j in zip(larger[is_inner].tolist(), smaller[is_inner].tolist(), strict=True):
            if is_main[i]:
                is_main[j] = False
        is_main[smaller[is_main[larger]]] = False
    marks = np.empty_like(is_main)
    marks[order] = is_main
    return marks


class _Index:
    """Events, numbered largest first, filed by cube of space and then by time."""

    def __init__(
        self, place: FloatArray, time: FloatArray, radius: FloatArray, duration: FloatArray
    ) -> None:
        self.place, self.chord = place, 2 * EARTH_RADIUS * np.sin(radius / (2 * EARTH_RADIUS))
        self.side = max(_SMALLEST_CUBE, 4 * float(np.median(radius)))
        by_time = np.argsort(time)
        times, lasting = time[by_time], duration[by_time]
        self.first, self.last, position = np.empty((3, len(time)), np.int64)
        position[by_time] = np.arange(len(time))
        self.first[by_time] = np.searchsorted(times, times - lasting)
        self.last[by_time] = np.searchsorted(times, times + lasting, "right")
        keys = self._first_key(self._cube(place)) + position
        self.members = np.argsort(keys)
        self.keys = keys[self.members]

    def keep(self, is_main: BoolArray, start: int) -> None:
        """Forget the events that are settled."""
        kept = (self.members >= start) & is_main[self.members]
        self.members, self.keys = self.members[kept], self.keys[kept]

    def pairs(self, batch: IntArray, stop: int) -> tuple[IntArray, IntArray, int]:
        """Return events of a batch, the smaller ones in their windows, and where it ended."""
        owner, key = self._cubes_in_reach(batch)
        low, high = np.empty((2, len(key)), np.int64)
        earliest, latest = key + self.first[owner], key + self.last[owner]
        order = np.argsort(earliest)  # searching in order is several times faster
        low[order] = np.searchsorted(self.keys, earliest[order])
        high[order] = np.searchsorted(self.keys, latest[order])
        if len(beyond := owner[np.cumsum(high - low) > _MOST_PAIRS]):
            stop = int(beyond[0]) + 1
        which, step = _spread((high - low) * (owner < stop))
        larger, smaller = owner[which], self.members[low[which] + step]
        larger, smaller = larger[smaller > larger], smaller[smaller > larger]
        square = ((self.place[larger] - self.place[smaller]) ** 2).sum(axis=1)
        inside = square <= self.chord[larger] ** 2
        return larger[inside], smaller[inside], stop

    def _cubes_in_reach(self, batch: IntArray) -> tuple[IntArray, IntArray]:
        place, reach = self.place[batch], self.chord[batch, None]
        cubes = self._cube(place - reach)
        counts = self._cube(place + reach) - cubes + 1
        owner = np.arange(len(batch))
        for axis in range(3):
            which, step = _spread(counts[owner, axis])
            owner, cubes = owner[which], cubes[which]
            cubes[:, axis] += step
        return batch[owner], self._first_key(cubes)

    def _cube(self, place: FloatArray) -> IntArray:
        return np.floor(place / self.side).astype(np.int64)

    def _first_key(self, cubes: IntArray) -> IntArray:
        return cubes @ np.array([1, 1000, 1000_000]) * len(self.place)


def _spread(counts: IntArray) -> tuple[IntArray, IntArray]:
    """Return each index as often as its count, with steps that number the repeats.

    >>> [part.tolist() for part in _spread(np.array([2, 0, 1]))]
    [[0, 0, 2], [0, 1, 0]]
    """
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) - (np.cumsum(counts) - counts)[which]
