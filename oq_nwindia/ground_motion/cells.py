"""A table read a column at a time, with the first fault of each row."""

import math
from collections.abc import Callable

import numpy as np

from oq_nwindia.files.table import Table
from oq_nwindia.files.text import parse_number
from oq_nwindia.geometry import BoolArray, FloatArray

_UNKNOWN = (-999, -9999)


class Cells:
    """The columns of a table. `faults` says, by row, why some rows cannot be used."""

    def __init__(self, table: Table) -> None:
        self.count = len(table.rows)
        self.faults: dict[int, str] = {}
        self._header = table.header
        width = len(table.header)
        self._columns = np.array([row.cells[:width] for row in table.rows], dtype=object).T
        for index, row in enumerate(table.rows):
            try:
                table.check_width(row)
            except ValueError as error:
                self.faults[index] = str(error)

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
        texts = self._columns[column].tolist()
        try:
            values = np.array([text or "nan" for text in texts], dtype=float)
            is_plain = not np.isinf(values).any() and "_" not in "".join(texts)
        except ValueError:
            is_plain = False
        if not is_plain:
            values = np.array([self._number(text, row, column) for row, text in enumerate(texts)])
        return np.where(np.isin(values, _UNKNOWN), np.nan, values)

    def _number(self, text: str, row: int, column: int) -> float:
        try:
            return parse_number(text)
        except ValueError as error:
            self.faults.setdefault(row, f"{error} (column '{self._header[column]}')")
            return math.nan
