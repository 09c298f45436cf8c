"""A catalogue in memory and on disk.

Events are a data frame with time (UTC), lon, lat, depth (km, NaN if unknown), mag and mag_type.
"""

import math
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from oq_nwindia.errors import InputError
from oq_nwindia.files.write import write_csv
from oq_nwindia.geometry import FloatArray

COLUMNS = ["time", "lon", "lat", "depth", "mag", "mag_type"]
_MAN_MADE = ("blast", "explosion", "nuclear", "quarry", "mining", "mine ", "burst", "not existing")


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


@dataclass
class Gatherer:
    """Collects a file's events, applying the checks that all formats share."""

    path: Path
    events: list[Event] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)
    notes: Counter[str] = field(default_factory=Counter)

    def add(self, event: Event, kind: str = "") -> None:
        """Keep an event, or raise ValueError saying why it cannot be used."""
        if any(word in kind.casefold() for word in _MAN_MADE):
            raise ValueError(f"marked as '{kind.casefold()}'")
        for name, value in (("longitude", event.lon), ("latitude", event.lat)):
            if math.isnan(value) or event.lon == event.lat == -1:
                raise ValueError(f"no {name}")
        for name, value, low, high in (
            ("longitude", event.lon, -180, 360),
            ("latitude", event.lat, -90, 90),
            ("depth", event.depth, -10, 800),
            ("magnitude", event.mag, -3, 9.7),
        ):
            if value < low or value > high:
                raise ValueError(f"{name} {value:g} is impossible")
        self.events.append(event._replace(lon=event.lon - 360) if event.lon > 180 else event)

    def finish(self, is_prepared: bool = False) -> Catalogue:
        """Return the catalogue in order of time, or refuse a file with no usable event."""
        if not self.events:
            first = "; ".join(f"{where}: {why}" for where, why in self.skipped[:3])
            raise InputError(
                f"{self.path}: no usable earthquake ({first or 'it has no rows'}). "
                "Check that it is a catalogue, or name its columns with --column."
            )
        times, *others = zip(*self.events, strict=True)
        columns = [np.array(times, dtype="datetime64[ms]"), *map(list, others)]
        events = in_time_order(pd.DataFrame(dict(zip(COLUMNS, columns, strict=True))))
        notes = [f"{count:,} {note}" for note, count in self.notes.items()]
        return Catalogue(self.path, events, self.skipped, notes, is_prepared)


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
