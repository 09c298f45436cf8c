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
from oq_nwindia.errors import EngineError, log

_PROGRESS = re.compile(r"INFO\] (preclassical|classical|compute_disagg)\s+(\d+)%")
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
    log.info("Running the engine (its first start after installation compiles for 1-2 minutes)")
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
            with warning_if_exposed(process.pid):
                lines = _follow(process, log_file)
        finally:
            _stop(process)
    results = [work / f"{number}.hdf5" for number in range(len(jobs))]
    if not all(result.with_suffix(".json").exists() for result in results):
        text = "".join(lines)
        raise EngineError(f"The engine failed: {_cause(text, process.returncode)}", text)
    return results


def _follow(process: "subprocess.Popen[str]", log_file: Path) -> list[str]:
    lines, shown = [], ("", 0)
    with log_file.open("w", encoding="utf-8", buffering=1) as file:
        for line in process.stdout or ():
            file.write(line)
            lines.append(line)
            if (match := _PROGRESS.search(line)) and (
                step := (match[1], int(match[2]) // 25)
            ) != shown:
                shown = step
                log.info(f"Engine: {match[1]} {match[2]} %")
    process.wait()
    return lines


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
