"""The work of `simulate --database`."""

import hashlib
import json
import multiprocessing
import shutil
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from oq_nwindia import __version__
from oq_nwindia.errors import counted, log
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv, write_json
from oq_nwindia.progress import progress
from oq_nwindia.simulation.database import HEADER, event_parameters, event_rows
from oq_nwindia.simulation.draws import Design, draw_event
from oq_nwindia.workflows.simulation_models import ratios_to_table_4

_FILES = ("flatfile.csv", "events.csv", "ratios.csv", "database.json")
_UNFINISHED = ".oq-nwindia-unfinished-"


def write_database(design: Design, out: Path, workers: int, warnings: list[str]) -> pd.DataFrame:
    """Write the flatfile, its earthquakes and its ratios to Table 4, and return the ratios.

    Each earthquake is kept once it is done, so that the same design goes on where it stopped.
    """
    media = {name: medium.model_dump() for name, medium in design.media.items()}
    inputs = {"synthetic": True, "version": __version__, **vars(design), "media": media}
    parts = out / (_UNFINISHED + hashlib.sha256(json.dumps(inputs).encode()).hexdigest()[:12])
    with staged_folder(out, "simulate database", _FILES) as stage:
        for other in sorted(set(out.glob(f"{_UNFINISHED}*")) - {parts}):
            log.warning(f"{other} holds an unfinished database with other options; it stays there.")
        events = [event_parameters(draw_event(design, index)) for index in range(design.events)]
        parts.mkdir(exist_ok=True)
        _simulate_missing(design, parts, workers)
        with (stage / "flatfile.csv").open("w", encoding="utf-8") as flatfile:
            flatfile.write(HEADER)
            flatfile.writelines(_part(parts, index).read_text() for index in range(design.events))
        ratios = ratios_to_table_4(pd.read_csv(stage / "flatfile.csv"))
        write_csv(stage / "events.csv", pd.DataFrame(events))
        write_csv(stage / "ratios.csv", ratios)
        write_json(stage / "database.json", inputs | {"warnings": warnings})
    shutil.rmtree(parts)
    return ratios


def _part(parts: Path, index: int) -> Path:
    return parts / f"{index}.csv"


def _is_whole(part: Path, design: Design) -> bool:
    return part.is_file() and part.read_bytes().count(b"\n") == len(design.distances)


def _numbered_rows(design: Design, index: int) -> tuple[int, str]:
    return index, event_rows(design, index)


def _simulate_missing(design: Design, parts: Path, workers: int) -> None:
    missing = [i for i in range(design.events) if not _is_whole(_part(parts, i), design)]
    if kept := design.events - len(missing):
        log.info(f"Resuming: {kept:,} of {counted(design.events, 'earthquake')} are done.")
    if design.method != "rvt":
        log.info("If this is interrupted, the same command resumes it. --method rvt is quicker.")
    # Taking the magnitudes in turn keeps the pace even, and so the time left honest.
    missing.sort(key=lambda index: index % design.count)
    stage = f"Simulating {counted(len(missing) * len(design.distances), 'record')}"
    with _mapper(min(workers, len(missing))) as each, progress(stage, len(missing)) as task:
        for done, (index, rows) in enumerate(each(partial(_numbered_rows, design), missing), 1):
            _part(parts, index).write_text(rows, encoding="utf-8")
            task.report(stage, done, len(missing))


def _leave_stopping_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGHUP, signal.SIG_IGN)


@contextmanager
def _mapper(workers: int) -> Iterator[Callable[..., Any]]:
    """Yield a `map` that may give its results in any order."""
    if workers <= 1:
        yield map
        return
    # A forked worker would hold the output folder's lock after its parent was killed.
    with multiprocessing.get_context("spawn").Pool(workers, _leave_stopping_to_the_parent) as pool:
        yield pool.imap_unordered
