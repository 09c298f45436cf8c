"""`init`, `build`, `run` and `site`. Heavy libraries load only once the inputs prove sound."""

import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from oq_nwindia.errors import DiskFullError, EngineError, InputError, collect_warnings
from oq_nwindia.files.output import NO_ROOM, staged_folder
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.study.save import write_study
from oq_nwindia.study.settings import Study
from oq_nwindia.workflows.site_request import SiteRequest, site_inputs
from oq_nwindia.workflows.stage import Stage

if TYPE_CHECKING:
    from oq_nwindia.workflows.map_run import Run
    from oq_nwindia.workflows.site_run import SiteRun

FAILURE_LOG = "failed-engine.log"
RUN_FILES = (  # of every run; the rest are claimed as soon as they are known
    "hazard_map.csv",
    "hazard_curves.csv",
    "sites.csv",
    "report.html",
    "provenance.json",
    "engine.log",
    "job/job.ini",
    "study/study.toml",
)


def init_study(study: Study, out: Path) -> None:
    """Write a commented study.toml with copies of its inputs."""
    with staged_folder(out, "init", ["study.toml"]) as stage:
        write_study(study, stage)


def build_job(study: Study, out: str | Path) -> Path:
    """Write a job that plain `oq engine --run` accepts, without running it.

    Parameters
    ----------
    study
        From `load_study`. Unless it is exact, the job's sources are valid for its own sites only.
    out
        The folder for job.ini and the files that it names. No file of yours there is replaced.

    Returns
    -------
    pathlib.Path
        The path of job.ini.

    Examples
    --------
    >>> from oq_nwindia import build_job, load_study
    >>> coarse = load_study("cities", {"sources": {"cell_size": 0.5}})
    >>> build_job(coarse, "job").as_posix()
    'job/job.ini'
    """
    inputs = read_inputs(study)
    with staged_folder(Path(out), "build", ["job.ini"]) as stage:
        from oq_nwindia.job.plan import make_plan
        from oq_nwindia.job.write import write_fault_table, write_job

        plan = make_plan(inputs)
        write_job(plan, stage)
        write_fault_table(plan, stage)
    return Path(out) / "job.ini"


def run_study(study: Study, out: str | Path, workers: int | None = None) -> "Run":
    """Build a study's job, run the engine, and write the results and the report into a folder.

    Parameters
    ----------
    study
        From `load_study`.
    out
        The run folder. A large map that was interrupted there resumes from its finished parts.
    workers
        The number of engine processes. By default it suits the machine and the size of the job.

    Returns
    -------
    Run
        Its `results` are as `read_results` gives them, `cities` sets the 475-year PGA in g beside
        Table 9 of Jaisal et al., and `limits` are the sentences to read before using a value.

    Raises
    ------
    InputError
        If an input is wrong.
    EngineError
        If the engine fails. Earlier results in the folder stay whole.

    Examples
    --------
    >>> from oq_nwindia import load_study, run_study
    >>> coarse = {"sources": {"cell_size": 0.5}, "hazard": {"measures": ["PGA"]}}
    >>> run = run_study(load_study("cities", coarse), "cities")
    >>> bool((run.results.value("PGA", 2475) > run.results.value("PGA", 475)).all())
    True
    """
    with collect_warnings() as warnings:
        inputs = read_inputs(study)
        with staged_run(Path(out), "run", RUN_FILES) as stage:
            from oq_nwindia.workflows.map_run import fill_run_folder
            from oq_nwindia.workflows.resuming import forget_parts

            run = fill_run_folder(inputs, stage, workers, warnings)
    forget_parts(Path(out))
    return run


def run_site(
    study: Study, request: SiteRequest, out: Path, workers: int | None = None
) -> "SiteRun":
    """Compute spectra and disaggregation at one site, and write them into a folder."""
    with collect_warnings() as warnings:
        inputs = site_inputs(study, request)
        request = request.at_periods_of(inputs)
        with staged_run(out, "run", RUN_FILES) as stage:
            from oq_nwindia.workflows.site_run import fill_site_folder

            return fill_site_folder(inputs, request, stage, workers, warnings)


@contextmanager
def staged_run(out: Path, command: str, expected: Iterable[str]) -> Iterator[Stage]:
    """Stage an output folder. If the engine fails, leave its log there beside earlier results."""
    try:
        with staged_folder(out, command, expected) as path:
            yield Stage(path, out, command)
    except EngineError as error:
        with suppress(InputError, OSError):
            with staged_folder(out, "failure") as stage:
                (stage / FAILURE_LOG).write_text(error.engine_log, encoding="utf-8")
            error.args = (f"{error} Its log is in {out / FAILURE_LOG}.",)
        if number := _lack_of_room(error):
            raise DiskFullError(number, os.strerror(number), str(out)) from error
        raise


def _lack_of_room(error: EngineError) -> int | None:
    """Return the error number, if the engine failed for want of disk space."""
    if "database or disk is full" in str(error):  # as SQLite puts it
        return errno.ENOSPC
    return next((number for number in NO_ROOM if os.strerror(number) in str(error)), None)
