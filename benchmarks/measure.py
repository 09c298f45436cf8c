"""Time and memory of a command with all its child processes."""

import os
import subprocess
import time
from contextlib import suppress
from dataclasses import dataclass

import psutil


@dataclass(frozen=True)
class Cost:
    """Seconds on the clock and on the processors, and the peak of all resident memory in GB."""

    wall: float
    cpu: float
    memory: float


def measure(*command: object) -> Cost:
    """Run a command, which must succeed."""
    before, start, peak = os.times(), time.perf_counter(), 0
    process = psutil.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        with suppress(psutil.TimeoutExpired):
            process.wait(0.2)
    after = os.times()
    if process.returncode not in (0, 2):  # 2 is a refused input, which is timed too
        raise SystemExit(f"Failed: {' '.join(map(str, command))}")
    cpu = (
        after.children_user + after.children_system - before.children_user - before.children_system
    )
    return Cost(time.perf_counter() - start, cpu, peak / 1e9)
