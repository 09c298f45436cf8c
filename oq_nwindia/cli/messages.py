"""Standard error: notes, warnings and, on a terminal, one live progress bar."""

import logging
import os
import sys
from typing import TYPE_CHECKING

from oq_nwindia.errors import log
from oq_nwindia.progress import Task

if TYPE_CHECKING:
    from rich.console import RenderableType
    from rich.live import Live

_ROOM_FOR_CTRL_C = 3  # columns; an echoed ^C that wrapped would leave the bar behind


class _Bar:
    """One line for the innermost task that is running. It leaves nothing behind."""

    def __init__(self) -> None:
        self._tasks: list[Task] = []
        self._live: Live | None = None
        self._drawn = ("", 0)  # the stage and its percentage

    def follow(self, task: Task) -> None:
        tasks = self._tasks if task in self._tasks else [*self._tasks, task]
        self._tasks = [task for task in tasks if not task.is_over]
        if self._tasks and self._live is None:
            self._start()
        if self._live is None:
            return
        if not self._tasks:
            self._live.stop()
            self._live = None
            return
        innermost = self._tasks[-1]
        if (state := (innermost.stage, round(100 * (innermost.fraction or 0)))) != self._drawn:
            self._drawn = state
            self._live.refresh()

    def _start(self) -> None:
        from rich.console import Console
        from rich.live import Live

        console = Console(stderr=True, soft_wrap=True)
        self._live = Live(
            console=console,
            get_renderable=lambda: self._line(console.width),
            transient=True,
            redirect_stdout=sys.stdout.isatty(),  # results that go to a file must stay there
        )
        self._live.start(refresh=True)

    def _line(self, width: int) -> "RenderableType":
        from rich.progress_bar import ProgressBar
        from rich.table import Column, Table
        from rich.text import Text

        columns = Column(no_wrap=True), Column(ratio=1), Column(no_wrap=True)
        line = Table.grid(*columns, padding=(0, 1), expand=True)
        line.width = width - _ROOM_FOR_CTRL_C
        for task in self._tasks[-1:]:
            bar = ProgressBar(total=task.total or None, completed=task.done)
            line.add_row(Text(task.stage), bar, Text(task.status))
        return line


class _Messages(logging.Handler):
    def __init__(self, bar: _Bar | None) -> None:
        super().__init__()
        self._bar = bar
        self._warned: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage()
        if self._bar and (task := getattr(record, "task", None)):
            self._bar.follow(task)
        elif record.levelno == logging.INFO:
            print(text, file=sys.stderr)
        elif record.levelno >= logging.WARNING and text not in self._warned:
            self._warned.add(text)
            print(f"Warning: {text}", file=sys.stderr)


def show_messages() -> None:
    """Send progress, and each warning once, to standard error."""
    can_redraw = sys.stderr.isatty() and os.environ.get("TERM") not in ("dumb", "unknown")
    log.handlers[:] = [_Messages(_Bar() if can_redraw else None)]
    log.setLevel(logging.DEBUG if can_redraw else logging.INFO)
    log.propagate = False
