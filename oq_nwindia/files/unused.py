"""What a user gave and nothing consumed, and the one place that says so."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from oq_nwindia.errors import log, some
from oq_nwindia.resources import is_shipped

_PREFIX = "Unused: "
_MOST_NAMED = 20
Values = TypeVar("Values")


@dataclass(frozen=True)
class Unused:
    """A key, column, attribute, row or sheet that changes nothing."""

    kind: str
    name: str
    reason: str = field(compare=False)
    origin: Path | None = None  # None for the study itself


@dataclass(frozen=True)
class Reading(Generic[Values]):
    """What a reader made of its input, and what it did not consume."""

    values: Values
    unused: list[Unused]

    def reported(self) -> Values:
        """Warn of what was not consumed, and return the values."""
        warn_of_unused(self.unused)
        return self.values


def warn_of_unused(items: Iterable[Unused]) -> None:
    """Give one warning for each file and reason. Ours serve many studies, and stay quiet."""
    groups: dict[tuple[Path | None, str, str], list[str]] = {}
    for item in dict.fromkeys(items):
        groups.setdefault((item.origin, item.kind, item.reason), []).append(item.name)
    for (origin, kind, reason), names in groups.items():
        if origin and is_shipped(origin):
            continue
        noun = kind if len(names) == 1 else f"{kind}s"
        place = f" of {origin.name}" if origin else ""
        stop = "" if reason.endswith("?") else "."
        log.warning(f"{_PREFIX}{noun} {some(names, _MOST_NAMED)}{place}: {reason}{stop}")


def is_about_unused(warning: str) -> bool:
    """Whether a warning names something that the user gave to no effect."""
    return warning.startswith(_PREFIX)
