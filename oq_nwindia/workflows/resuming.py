"""Computing a large map part by part, so that an interrupted run loses one part at most."""

import hashlib
import shutil
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import numpy as np

from oq_nwindia import __version__
from oq_nwindia.engine.results import Results, joined_results
from oq_nwindia.errors import log
from oq_nwindia.files.output import CALCULATION, checksum
from oq_nwindia.job.parts import Part, split_plan
from oq_nwindia.job.plan import Plan
from oq_nwindia.job.write import write_job
from oq_nwindia.progress import progress
from oq_nwindia.workflows.calculation import engine_files, named_results
from oq_nwindia.workflows.stage import Stage

FINISHED_PARTS = ".oq-nwindia-parts"
_PART_FILES = (".json", ".log", ".hdf5")  # in the order in which they are put in place


def map_results(plan: Plan, stage: Stage, workers: int | None) -> Results:
    """Return the results of the job in a stage, taking any parts that an earlier run finished."""
    parts = split_plan(plan)
    if len(parts) == 1:
        with engine_files([plan], [stage.path / "job/job.ini"], stage.path, workers) as files:
            return named_results(plan, files[0])
    results, logs = [], []
    with progress("The map", len(parts)) as task:
        for number, part in enumerate(parts, 1):
            calculation = _finished(part, f"Part {number} of {len(parts)}", stage, workers)
            results.append(named_results(part.plan, calculation))
            logs.append(calculation.with_suffix(".log").read_bytes())
            task.report("The map", number, len(parts))
    (stage.path / "engine.log").write_bytes(b"".join(logs))
    order = np.argsort(np.concatenate([part.index for part in parts]))
    return joined_results(results).at(order)


def forget_parts(out: Path) -> None:
    """Remove the finished parts, once the results that they gave are in place."""
    for suffix in _PART_FILES:
        for path in (out / FINISHED_PARTS).glob("[0-9a-f]" * 64 + suffix):
            path.unlink()
    with suppress(OSError):
        (out / FINISHED_PARTS).rmdir()


def _finished(part: Part, label: str, stage: Stage, workers: int | None) -> Path:
    """Return a part's HDF5 file, which is named after all that decides its numbers."""
    work = stage.path / "part"
    try:
        write_job(part.plan, work / "job")
        inputs = [
            __version__,
            version("openquake.engine"),
            *map(checksum, sorted(work.glob("job/*"))),
        ]
        kept = (
            stage.out / FINISHED_PARTS / f"{hashlib.sha256(str(inputs).encode()).hexdigest()}.hdf5"
        )
        if kept.exists():
            log.info(f"{label} was finished by an earlier run")
            return kept
        log.info(f"{label}: {len(part.index):,} sites")
        with engine_files([part.plan], [work / "job/job.ini"], work, workers) as [file]:
            kept.parent.mkdir(exist_ok=True)
            file.with_suffix(".json").replace(kept.with_suffix(".json"))
        (work / "engine.log").replace(kept.with_suffix(".log"))
        next((work / CALCULATION).iterdir()).replace(kept)
        return kept
    finally:
        shutil.rmtree(work, ignore_errors=True)
