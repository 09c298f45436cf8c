"""A catalogue in memory and on disk.

Events are a data frame with time (UTC), lon, lat, depth (km, NaN if unknown), mag and mag_type.
"""

import math
from array import array
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.event_types import is_earthquake
from oq_nwindia.errors import InputError, counted, some
from oq_nwindia.files.unused import Unused
from oq_nwindia.files.write import write_csv
from oq_nwindia.geometry import FloatArray

COLUMNS = ["time", "lon", "lat", "depth", "mag", "mag_type"]
# What the events of a prepared catalogue carry besides, if the file has it
PREPARED_COLUMNS = {
    "original_mag": float,
    "original_type": str,
    "rule": str,
    "mag_step": float,
    "mag_scatter": float,
}
MAX_DEPTH = 800  # km
_MICROEARTHQUAKE = 2  # a catalogue with nothing smaller writes 0 for an unknown magnitude


class Event(NamedTuple):
    """One earthquake."""

    time: datetime
    lon: float
    lat: float
    depth: float
    mag: float
    mag_type: str


@dataclass(frozen=True)
class Catalogue:
    """The events of a file, and what became of its other rows."""

    path: Path
    events: pd.DataFrame
    skipped: list[tuple[str, str]]  # where, and why
    notes: list[str]
    is_prepared: bool = False


class Gatherer:
    """Collects a file's events, applying the checks that all formats share."""

    def __init__(self, path: Path, unused: list[Unused] | None = None) -> None:
        self.path = path
        self.unused = unused or []
        self.skipped: list[tuple[str, str]] = []
        self.notes: Counter[str] = Counter()
        self._now = datetime.now(UTC).replace(tzinfo=None)
        self._times: list[datetime] = []
        self._numbers = array("d")  # lon, lat, depth and mag of each event in turn
        self._scales: list[str] = []
        self._carried: dict[str, list[float | str]] = {}
        self._zeros: dict[int, str] = {}  # where each event of magnitude 0 stands in the file
        self._doubtful_kinds: Counter[str] = Counter()

    def __len__(self) -> int:
        return len(self._times)

    def add(
        self, where: str, event: Event, kind: str, carried: Mapping[str, float | str] | None = None
    ) -> None:
        """Keep an event, or raise ValueError saying why it cannot be used."""
        if is_earthquake(kind) is False:
            raise ValueError(f"marked as '{kind.casefold()}'")
        if event.time > self._now:
            raise ValueError(f"{event.time:%Y-%m-%d %H:%M} UTC is in the future")
        _check_possible(event)
        if is_earthquake(kind) is None:
            self._doubtful_kinds[kind] += 1
        if event.mag == 0:
            self._zeros[len(self)] = where
        lon = event.lon - 360 if event.lon > 180 else event.lon
        self._times.append(event.time)
        self._numbers.extend((lon, event.lat, event.depth, event.mag))
        self._scales.append(event.mag_type)
        for name, value in carried.items() if carried else ():
            self._carried.setdefault(name, []).append(value)

    def finish(self, may_be_empty: bool = False) -> Catalogue:
        """Return the catalogue in order of time, or refuse a file with no usable event."""
        times = np.array(self._times, dtype="datetime64[ms]")
        columns = [times, *np.array(self._numbers).reshape(-1, 4).T, self._scales]
        events = pd.DataFrame(dict(zip(COLUMNS, columns, strict=True)) | self._carried)
        skipped = self.skipped
        if self._zeros and not ((events.mag != 0) & (events.mag < _MICROEARTHQUAKE)).any():
            why = f"magnitude 0 means none in a file with no other below {_MICROEARTHQUAKE}"
            skipped = skipped + [(where, why) for where in self._zeros.values()]
            events = events.drop(list(self._zeros))
        if events.empty and not may_be_empty:
            first = "; ".join(f"{where}: {why}" for where, why in skipped[:3])
            raise InputError(
                f"{self.path}: no usable earthquake ({first or 'it has no rows'}). "
                "Check that it is a catalogue, or name its columns with --column."
            )
        notes = [f"in {counted(count, 'row')}, {note}" for note, count in self.notes.items()]
        if kinds := self._doubtful_kinds:
            names = some([f"'{kind}'" for kind in kinds])
            notes.append(f"in {counted(kinds.total(), 'row')}, {names} is taken for an earthquake")
        return Catalogue(self.path, in_time_order(events), skipped, notes, bool(self._carried))


def _check_possible(event: Event) -> None:
    for name, value in (("longitude", event.lon), ("latitude", event.lat)):
        if math.isnan(value) or event.lon == event.lat == -1:
            raise ValueError(f"no {name}")
    for name, value, low, high in (
        ("longitude", event.lon, -180, 360),
        ("latitude", event.lat, -90, 90),
        ("depth", event.depth, -10, MAX_DEPTH),
        ("magnitude", event.mag, -3, 9.7),
    ):
        if value < low or value > high:
            raise ValueError(f"{name} {value:g} is impossible")


def in_time_order(events: pd.DataFrame) -> pd.DataFrame:
    """Return events in an order that does not depend on the order of the rows."""
    return events.sort_values(COLUMNS, ignore_index=True)


def decimal_years(events: pd.DataFrame) -> FloatArray:
    """Return the times as years with a fraction."""
    times = events.time.to_numpy()
    years = times.astype("datetime64[Y]")
    start, end = years.astype(times.dtype), (years + 1).astype(times.dtype)
    return 1970 + years.astype(int) + (times - start) / (end - start)


def days(events: pd.DataFrame) -> FloatArray:
    """Return the times as days since 1970."""
    return events.time.to_numpy().astype("datetime64[ms]").astype(float) / 86_400_000


def write_events(path: Path, events: pd.DataFrame) -> None:
    """Write events as CSV, with times in ISO 8601."""
    times = {
        name: np.datetime_as_string(column.to_numpy(), unit="ms", timezone="UTC")
        for name, column in events.select_dtypes("datetime").items()
    }
    write_csv(path, events.assign(**times))


def write_hmtk(path: Path, events: pd.DataFrame) -> None:
    """Write events in the layout of the engine's Hazard Modeller's Toolkit."""
    time = events.time.dt
    parts = {name: getattr(time, name) for name in ("year", "month", "day", "hour", "minute")}
    columns = {
        "eventID": range(1, len(events) + 1),
        **parts,
        "second": time.second + time.microsecond / 1e6,
        "longitude": events.lon,
        "latitude": events.lat,
        "depth": events.depth,
        "magnitude": events.mag,
        "magnitudeType": events.mag_type,
    }
    write_csv(path, pd.DataFrame(columns))
