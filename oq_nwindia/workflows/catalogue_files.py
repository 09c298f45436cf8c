"""The files that `catalogue read`, `prepare` and `fetch` write."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pandas as pd

from oq_nwindia.catalogue.events import COLUMNS, Catalogue, in_time_order, write_events, write_hmtk
from oq_nwindia.catalogue.fetch import Query, Service, fetch_events
from oq_nwindia.catalogue.merge import Tolerance, merge
from oq_nwindia.catalogue.prepare import Prepared
from oq_nwindia.catalogue.read import read_catalogue
from oq_nwindia.catalogue.tables import ReadOptions
from oq_nwindia.errors import InputError, counted, log, some
from oq_nwindia.files.output import staged_file
from oq_nwindia.files.write import write_csv, write_json

PREPARED_FORMAT_VERSION = 1
_REVISION = Tolerance(seconds=60, km=100, magnitude=1.5)  # how far a revised event may move


def read_catalogues(files: Sequence[Path], options: ReadOptions) -> list[Catalogue]:
    """Read files, and say what each held."""
    catalogues = []
    for path in files:
        catalogues.append(catalogue := read_catalogue(path, options))
        years = catalogue.events.time.dt.year
        log.info(f"{path}: {len(years):,} events, {years.min()} to {years.max()}")
    return catalogues


def write_read(catalogues: Sequence[Catalogue], out: Path) -> int:
    """Write the events of all catalogues, and their skipped rows; return the number of events."""
    events = in_time_order(pd.concat([catalogue.events[COLUMNS] for catalogue in catalogues]))
    with staged_file(out) as path:
        write_events(path, events)
        _write_skipped(catalogues, path)
    return len(events)


def write_prepared(prepared: Prepared, catalogues: Sequence[Catalogue], out: Path) -> None:
    """Write main shocks in our layout and in hmtk's, with all that each step removed."""
    summary = {
        "format_version": PREPARED_FORMAT_VERSION,
        "counts": prepared.counts,
        "rules": prepared.rules,
    }
    with staged_file(out) as path:
        write_events(path, prepared.events)
        write_hmtk(path.with_suffix(".hmtk.csv"), prepared.events)
        write_events(path.with_suffix(".duplicates.csv"), prepared.duplicates)
        if len(prepared.unconverted):
            write_events(
                path.with_suffix(".unconverted.csv"),
                prepared.unconverted.drop(columns=["mag", "mag_type", "rule"]),
            )
        write_json(path.with_suffix(".summary.json"), summary)
        _write_skipped(catalogues, path)


def _write_skipped(catalogues: Sequence[Catalogue], path: Path) -> None:
    if rows := [(c.path.name, *row) for c in catalogues for row in c.skipped]:
        write_csv(
            path.with_suffix(".skipped.csv"),
            pd.DataFrame(rows, columns=["file", "where", "reason"]),
        )
        log.info(
            f"All {len(rows):,} skipped rows are listed in {path.with_suffix('.skipped.csv').name}."
        )


def write_fetched(service: Service, query: Query, earlier: pd.DataFrame | None, out: Path) -> int:
    """Write a query's events over those of `earlier` that it covers; return their number."""
    with staged_file(out) as path:
        margin = timedelta(seconds=0 if earlier is None else _REVISION.seconds)
        fetched = fetch_events(service, replace(query, start=query.start - margin))
        if earlier is not None:
            write_events(path, _updated(earlier[COLUMNS], fetched, query))
        elif fetched.empty:
            raise InputError(
                "The service has no such events. Widen the times, bounds or magnitudes."
            )
        else:
            write_events(path, fetched)
    return len(fetched)


def _updated(earlier: pd.DataFrame, fetched: pd.DataFrame, query: Query) -> pd.DataFrame:
    """Return the fetched events, and the earlier ones that they neither revise nor withdraw.

    A revision can carry an event across the query's start, bounds or least magnitude, so events
    are paired off first.
    """
    if fetched.empty:
        return earlier
    both = merge([fetched.assign(source="new"), earlier.assign(source="old")], _REVISION).events
    unpaired = both.loc[both.source == "old", COLUMNS]
    west, south, east, north = query.bounds
    covered = unpaired.time.between(query.start, query.end) & (unpaired.mag >= query.min_magnitude)
    covered &= unpaired.lon.between(west, east) & unpaired.lat.between(south, north)
    if covered.any():
        times = [f"{time:%Y-%m-%d %H:%M}" for time in unpaired.time[covered]]
        log.warning(
            f"Left out {counted(len(times), 'earlier event')} that the service does not list: "
            f"{some(times, 10)}."
        )
    return in_time_order(pd.concat([fetched, unpaired[~covered]]))
