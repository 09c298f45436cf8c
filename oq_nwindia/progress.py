"""How a long task says how far it is.

Every report is a record of the `oq_nwindia` logger, whose `task` attribute is the `Task`. The
first, and a few more of a slow task, have the level INFO. The rest have DEBUG; the command draws
its bar from them.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from oq_nwindia.errors import log

_SECONDS_BETWEEN_LINES = 20
_LINES_PER_STAGE = 4


class Task:
    """Work in stages. `done` and `total` count any unit; `total` is None while it is unknown."""

    def __init__(self, stage: str, total: float | None = None) -> None:
        self.stage, self.done, self.total = stage, 0.0, total
        self.is_over = False
        self._began = self._reported = self._last_line = monotonic()
        self._last_part = (stage, 0)

    def report(self, stage: str, done: float = 0, total: float | None = None) -> None:
        """Say that `done` of `total` are finished. A new stage starts the clock again."""
        now = self._reported = monotonic()
        if stage != self.stage or done < self.done:
            self._began = now
        self.stage, self.done, self.total = stage, done, total
        part = (stage, int(_LINES_PER_STAGE * (self.fraction or 0)))
        is_due = part != self._last_part and now - self._last_line >= _SECONDS_BETWEEN_LINES
        if is_due:
            self._last_line, self._last_part = now, part
        _record(self, logging.INFO if is_due else logging.DEBUG)

    @property
    def fraction(self) -> float | None:
        """The share of the stage that is done."""
        return min(self.done / self.total, 1) if self.total else None

    @property
    def seconds_left(self) -> float | None:
        """The rest of the stage at its mean pace. None before it has a pace, and once overdue."""
        if not self.fraction:
            return None
        end = self._began + (self._reported - self._began) / self.fraction
        left = end - monotonic()
        return left if left > 0 else None

    @property
    def status(self) -> str:
        """The percentage and the time left, as far as they are known."""
        if (fraction := self.fraction) is None:
            return ""
        if (left := self.seconds_left) is None:
            return f"{100 * fraction:.0f} %"
        time = f"{max(left, 1):.0f} s" if left < 90 else f"{left / 60:.0f} min"
        return f"{100 * fraction:.0f} %, about {time} left"


def _record(task: Task, level: int) -> None:
    if log.isEnabledFor(level):
        text = f"{task.stage}: {task.status}" if task.done and task.status else task.stage
        log.log(level, text, extra={"task": task})


@contextmanager
def progress(stage: str, total: float | None = None) -> Iterator[Task]:
    """Show progress for as long as the block runs. Blocks may nest.

    Parameters
    ----------
    stage
        What is done first, in a few words.
    total
        The amount of that work in any unit, if it is known.

    Yields
    ------
    Task
        Call its `report(stage, done, total)` as the work goes on.

    Examples
    --------
    >>> with progress("Simulating", total=4) as task:
    ...     for count in (1, 2, 3):
    ...         task.report("Simulating", count, 4)
    >>> task.fraction
    0.75
    """
    task = Task(stage, total)
    try:
        _record(task, logging.INFO)
        yield task
    finally:
        task.is_over = True
        _record(task, logging.DEBUG)
