"""The files that `catalogue read`, `prepare` and `fetch` write."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from oq_nwindia.catalogue.events import Catalogue, in_time_order, write_events, write_hmtk
from oq_nwindia.catalogue.fetch import Query, Service, fetch_events
from oq_nwindia.catalogue.prepare import Prepared
from oq_nwindia.catalogue.read import read_catalogue
from oq_nwindia.catalogue.tables import ReadOptions
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.output import staged_file
from oq_nwindia.files.write import write_csv, write_json

PREPARED_FORMAT_VERSION = 1


def read_catalogues(files: Sequence[Path], options: ReadOptions) -> list[Catalogue]:
    """Read files, and say what each held and what was assumed."""
    catalogues = []
    for path in files:
        catalogues.append(catalogue := read_catalogue(path, options))
        years = catalogue.events.time.dt.year
        log.info(f"{path}: {len(years):,} events, {years.min()} to {years.max()}")
        for note in catalogue.notes:
            log.info(f"  {note}")
    return catalogues


def write_read(catalogues: Sequence[Catalogue], out: Path) -> int:
    """Write the events of all catalogues, and their skipped rows; return the number of events."""
    events = in_time_order(pd.concat([catalogue.events for catalogue in catalogues]))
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
        fetched = fetch_events(service, query)
        if fetched.empty and earlier is None:
            raise InputError(
                "The service has no such events. Widen the times, bounds or magnitudes."
            )
        frames = [fetched] if len(fetched) else []
        if earlier is not None:
            west, south, east, north = query.bounds
            covered = earlier.time.between(query.start, query.end) & (
                earlier.mag >= query.min_magnitude
            )
            covered &= earlier.lon.between(west, east) & earlier.lat.between(south, north)
            frames.append(earlier[~covered] if len(fetched) else earlier)
        write_events(path, in_time_order(pd.concat(frames)))
    return len(fetched)
