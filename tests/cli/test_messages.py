import os
import pty
import subprocess
import sys
from contextlib import suppress

import pytest

WORK = """
import time
from oq_nwindia.cli.messages import show_messages
from oq_nwindia.errors import log
from oq_nwindia.progress import progress

show_messages()
with progress("Fitting [a]", 4) as task:
    with progress("Inner"):
        log.warning("mind this")
    print("a result")
    task.report("Fitting [a]", 2, 4)
    log.info("a note")
    {ending}
"""
HIDE_CURSOR, SHOW_CURSOR, ERASE_LINE = "\x1b[?25l", "\x1b[?25h", "\x1b[2K"


def on_a_terminal(ending="", term="xterm"):
    """Return standard output, which is a pipe, and what reached the terminal."""
    ours, theirs = pty.openpty()
    with subprocess.Popen(
        [sys.executable, "-c", WORK.format(ending=ending)],
        stdout=subprocess.PIPE,
        stderr=theirs,
        env=os.environ | {"TERM": term, "COLUMNS": "80"},
        text=True,
    ) as process:
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # how Linux says that the other end has closed
            while chunk := os.read(ours, 4096):
                shown += chunk
        os.close(ours)
        return process.stdout.read(), shown.decode()


@pytest.mark.parametrize("ending", ["", "raise SystemExit(130)"])
def test_a_terminal_gets_one_bar_that_is_cleared_and_results_stay_in_their_pipe(ending):
    results, shown = on_a_terminal(ending)
    assert results == "a result\n"
    assert all(text in shown for text in ("Inner", "Fitting [a]", "50 %", "mind this", "a note"))
    assert shown.count(HIDE_CURSOR) == shown.count(SHOW_CURSOR) == 1
    assert shown.rindex(ERASE_LINE) > shown.rindex("50 %")


def test_a_pipe_and_a_dumb_terminal_get_plain_lines():
    lines = ["Fitting [a]", "Inner", "Warning: mind this", "a note"]
    done = subprocess.run(
        [sys.executable, "-c", WORK.format(ending="")], capture_output=True, text=True
    )
    assert done.stderr.splitlines() == lines
    assert on_a_terminal(term="dumb")[1].splitlines() == lines
