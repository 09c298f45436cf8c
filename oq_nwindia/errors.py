"""The ways a command fails, and the notices it gives when it does not."""

import difflib
import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

log = logging.getLogger("oq_nwindia")


class InputError(ValueError):
    """Bad input. The message names the file, the row or key, the cause and the remedy.

    Examples
    --------
    >>> from oq_nwindia import InputError, bis_spectrum
    >>> try:
    ...     bis_spectrum([1], 0.2, "IV")
    ... except InputError as error:
    ...     print(error)
    soil type 'IV' is unknown. Give I, II or III.
    """


class EngineError(RuntimeError):
    """The OpenQuake engine failed.

    Parameters
    ----------
    message
        The engine's reason.
    engine_log
        All that it said, kept as the attribute of this name.

    Examples
    --------
    >>> from oq_nwindia import EngineError
    >>> EngineError("The engine failed: no memory.", "the whole log").engine_log
    'the whole log'
    """

    def __init__(self, message: str, engine_log: str = "") -> None:
        super().__init__(message)
        self.engine_log = engine_log


class ServiceError(RuntimeError):
    """A catalogue service failed. The message gives its reason."""


class InternalError(RuntimeError):
    """A fault of this program, not of its input. The message says so."""

    def __str__(self) -> str:
        return f"{self.args[0]} This is a bug in oq-nwindia, not in your input; please report it."


class CheckError(InternalError):
    """Results failed a check that every right result passes."""


class DiskFullError(OSError):
    """There is no room for the output. `filename` is the output folder."""


def counted(count: int, noun: str) -> str:
    """Return a count with its noun.

    >>> counted(1, "fault"), counted(1200, "rupture")
    ('1 fault', '1,200 ruptures')
    """
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Return a sentence offering the nearest spelling, or else the first of the choices."""
    spellings = {choice.casefold(): choice for choice in choices}
    if close := difflib.get_close_matches(word.casefold(), spellings, n=1):
        return f"Did you mean '{spellings[close[0]]}'?"
    return f"Choose from: {some(list(spellings.values()), 20)}."


def some(items: Sequence[object], most: int = 5) -> str:
    """List the first few items and count the rest."""
    listed = ", ".join(str(item) for item in items[:most])
    return listed if len(items) <= most else f"{listed} and {len(items) - most} more"


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if record.getMessage() not in self.messages:
            self.messages.append(record.getMessage())


@contextmanager
def collect_warnings() -> Iterator[list[str]]:
    """Gather the distinct warnings logged inside the block, to be stored with the results."""
    collector = _Collector()
    log.addHandler(collector)
    try:
        yield collector.messages
    finally:
        log.removeHandler(collector)


@contextmanager
def quietly() -> Iterator[None]:
    """Hold back progress and warnings about work that the user did not specify."""
    was_disabled, log.disabled = log.disabled, True
    try:
        yield
    finally:
        log.disabled = was_disabled
