"""Running jobs in a process of their own, apart from the user's engine database."""

import os
import re
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from oq_nwindia.engine.environment import engine_environment
from oq_nwindia.engine.exposure import warning_if_exposed
from oq_nwindia.errors import EngineError
from oq_nwindia.progress import Task, progress

_STARTING = "Running the engine (its first start compiles for 1-2 minutes)"
_STAGES = {
    "read_source_model": "Reading the sources",
    "preclassical": "Preparing the sources",
    "classical": "Computing the hazard",
    "classical_disagg": "Computing the hazard",
    "tiling": "Computing the hazard",
    "postclassical": "Combining the branches",
    "fast_mean": "Combining the branches",
    "compute_disagg": "Disaggregating",
}
_BEGUN = re.compile(r"\] Sent \d+ (\w+) tasks")
_HAZARD_BEGUN = "] This is a calculation with"  # one process says "Sent" only after its first task
_PERCENT = re.compile(r"INFO\] (\w+)\s+(\d+)%")
_EXCEPTION = re.compile(r"^[\w.]*(Error|Exception|InvalidFile|Killed)\b.*", re.MULTILINE)


def run_engine(
    jobs: Sequence[Path],
    work: Path,
    log_file: Path,
    workers: int | None = None,
    is_small: bool = False,
) -> list[Path]:
    """Run job.ini files in turn, and return their HDF5 files, which are in `work`."""
    work = work.resolve()
    (work / "tmp").mkdir(parents=True, exist_ok=True)
    size = "small" if workers == 1 or (is_small and workers is None) else "large"
    command = [sys.executable, "-P", "-m", "oq_nwindia.engine.driver", str(work), size]
    results = [work / f"{number}.hdf5" for number in range(len(jobs))]
    process = subprocess.Popen(
        [*command, *(str(job.resolve()) for job in jobs)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=engine_environment(work, workers),
        text=True,
        errors="replace",
        start_new_session=True,
    )
    with process:
        try:
            with progress(_STARTING) as task, warning_if_exposed(process.pid):
                lines = _follow(process, log_file, results, task)
        finally:
            _stop(process)
    if not all(map(_is_finished, results)):
        text = "".join(lines)
        raise EngineError(f"The engine failed: {_cause(text, process.returncode)}", text)
    return results


def _follow(
    process: "subprocess.Popen[str]", log_file: Path, results: Sequence[Path], task: Task
) -> list[str]:
    lines = []
    with log_file.open("w", encoding="utf-8", buffering=1) as file:
        for line in process.stdout or ():
            file.write(line)
            lines.append(line)
            if step := _step(line):
                stage, percent = step
                if len(results) > 1:
                    stage += f" (job {sum(map(_is_finished, results)) + 1} of {len(results)})"
                task.report(stage, percent, 100)
    process.wait()
    return lines


def _step(line: str) -> tuple[str, int] | None:
    """Return the stage and the percentage that a line of the engine's log announces."""
    if _HAZARD_BEGUN in line:
        return _STAGES["classical"], 0
    if (match := _BEGUN.search(line)) and match[1] in _STAGES:
        return _STAGES[match[1]], 0
    if (match := _PERCENT.search(line)) and match[1] in _STAGES:
        return _STAGES[match[1]], int(match[2])
    return None


def _is_finished(result: Path) -> bool:
    return result.with_suffix(".json").exists()


def _stop(process: "subprocess.Popen[str]") -> None:
    """Let the driver end its workers, wherever they are, then end whatever is left."""
    with suppress(OSError, subprocess.TimeoutExpired):
        if process.stdin:
            process.stdin.close()
        process.wait(3)
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)


def _cause(text: str, status: int) -> str:
    if causes := list(_EXCEPTION.finditer(text)):
        return " ".join(text[causes[-1].start() :].split())[:800]
    if status < 0:
        return f"it was ended by signal {-status}, as happens when memory runs out."
    return " ".join(text.strip().splitlines()[-2:])[:800] or f"exit status {status}."
