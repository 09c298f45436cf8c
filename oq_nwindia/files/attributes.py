"""The values of one row or feature by term, which remember whether they were read."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from oq_nwindia.files.headings import Vocabulary
from oq_nwindia.files.text import parse_number
from oq_nwindia.files.unused import Unused


@dataclass(frozen=True)
class _Cell:
    origin: Path
    kind: str  # column or attribute
    heading: str
    text: str
    factor: float


class Attributes:
    """Filled-in values by term. Whatever is never read comes back from `unused`."""

    def __init__(self, cells: dict[str, _Cell], unknown: list[Unused]) -> None:
        self._cells, self._unknown = cells, unknown
        self._read: set[str] = set()
        self._reasons: dict[str, str] = {}

    @classmethod
    def of(
        cls, pairs: Iterable[tuple[str, object]], vocabulary: Vocabulary, origin: Path, kind: str
    ) -> "Attributes":
        """Return the values of pairs of heading and value. Unclear headings raise ValueError."""
        filled = [(heading, str(value).strip()) for heading, value in pairs if value is not None]
        filled = [(heading, text) for heading, text in filled if text]
        columns = vocabulary.match([heading for heading, _ in filled])
        cells = {
            name: _Cell(origin, kind, *filled[column.index], column.factor)
            for name, column in columns.found.items()
        }
        left = columns.left.items()
        return cls(cells, [Unused(kind, f"'{filled[i][0]}'", why, origin) for i, why in left])

    def __contains__(self, name: str) -> bool:
        return name in self._cells

    @property
    def names(self) -> set[str]:
        """The terms that have a value."""
        return set(self._cells)

    def overlaid(self, other: "Attributes", replaced: Iterable[str]) -> "Attributes":
        """Return these values without the `replaced` ones, and with another's laid over them."""
        gone = set(replaced)
        kept = {name: cell for name, cell in self._cells.items() if name not in gone}
        return Attributes(kept | other._cells, self._unknown + other._unknown)

    def text(self, name: str, default: str = "") -> str:
        """Return a value as it was written."""
        self._read.add(name)
        return self._cells[name].text if name in self._cells else default

    def factor(self, name: str) -> float:
        """Return what turns the numbers in a value into our unit."""
        return self._cells[name].factor if name in self._cells else 1.0

    def number(self, name: str, low: float, high: float, default: float | None = None) -> float:
        """Return a number in our unit. One out of range, or needed and missing, is a ValueError."""
        try:
            value = parse_number(self.text(name)) * self.factor(name)
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        if math.isnan(value):
            if default is None:
                raise self.missing(name)
            return default
        if not low <= value <= high:
            raise ValueError(f"{name} is {value:g}; give a value from {low:g} to {high:g}")
        return value

    def missing(self, name: str) -> ValueError:
        """Return the error for a value that is needed and absent."""
        given = [cell.heading for cell in self._cells.values()]
        given += [item.name.strip("'") for item in self._unknown]
        return ValueError(f"no '{name}' among its attributes ({', '.join(given)}); add it")

    def pass_over(self, names: Sequence[str]) -> None:
        """Count values as read that only describe, or that another command uses."""
        self._read.update(names)

    def set_aside(self, names: Sequence[str], reason: str) -> None:
        """Count values as unused, whether or not they were read. The first reason stands."""
        self._reasons = dict.fromkeys(names, reason) | self._reasons

    def unused(self, reason: str) -> list[Unused]:
        """Return unknown headings, values set aside, and for `reason` those that were not read."""
        return self._unknown + [
            Unused(cell.kind, f"'{cell.heading}'", self._reasons.get(name, reason), cell.origin)
            for name, cell in self._cells.items()
            if name in self._reasons or name not in self._read
        ]
