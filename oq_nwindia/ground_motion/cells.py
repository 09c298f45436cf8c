"""A table read a column at a time, with the first fault of each row."""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from oq_nwindia.files.table import Table
from oq_nwindia.files.text import parse_number
from oq_nwindia.geometry import BoolArray, FloatArray

_UNKNOWN = (-999, -9999)
_AT_A_TIME = 2000  # rows, few enough to stay in the processor's cache


class Cells:
    """The columns of a table. `faults` says, by row, why some rows cannot be used."""

    def __init__(self, table: Table) -> None:
        self.count = len(table.rows)
        self.faults: dict[int, str] = {}
        self._header = table.header
        width = len(table.header)
        rows = [row.cells for row in table.rows]
        for index in [index for index, cells in enumerate(rows) if len(cells) > width]:
            rows[index] = rows[index][:width]
            try:
                table.check_width(table.rows[index])
            except ValueError as error:
                self.faults[index] = str(error)
        self._columns = np.array(rows, dtype=object).T

    @property
    def is_sound(self) -> BoolArray:
        """Marks the rows without a fault."""
        return ~np.isin(np.arange(self.count), list(self.faults))

    def reject(self, rows: BoolArray, reason: str | Callable[[int], str]) -> None:
        """Give the marked rows a fault, unless they have one."""
        for index in np.flatnonzero(rows).tolist():
            if index not in self.faults:
                self.faults[index] = reason if isinstance(reason, str) else reason(index)

    def texts(self, column: int) -> np.ndarray:
        """Return a column as it is written."""
        return self._columns[column]

    def numbers(self, column: int) -> FloatArray:
        """Return a column's numbers, NaN where blank or -999. Other text is the row's fault."""
        texts = self._columns[column]
        parts = [self._part(texts, start, column) for start in range(0, self.count, _AT_A_TIME)]
        values = np.concatenate(parts)
        return np.where(np.isin(values, _UNKNOWN), np.nan, values)

    def _part(self, column_texts: np.ndarray, start: int, column: int) -> FloatArray:
        """Convert some rows at once, or one by one if any is not a plain number."""
        texts = [text or "nan" for text in column_texts[start : start + _AT_A_TIME].tolist()]
        with suppress(ValueError):
            values = np.fromiter(map(float, texts), float, len(texts))
            if not np.isinf(values).any() and "_" not in "".join(texts):  # which float allows
                return values
        return np.array([self._number(text, row, column) for row, text in enumerate(texts, start)])

    def _number(self, text: str, row: int, column: int) -> float:
        try:
            return parse_number(text)
        except ValueError as error:
            self.faults.setdefault(row, f"{error} (column '{self._header[column]}')")
            return math.nan
