"""The table of a fitted ground-motion model, as the one line of text that its class takes."""

import csv
import hashlib
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import Term, Vocabulary
from oq_nwindia.files.table import Row, read_table
from oq_nwindia.files.text import check_file
from oq_nwindia.measures import canonical

CLASSES = {
    "adjust": "FittedAdjustment",
    "bajaj": "FittedBajaj",
    "gupta-trifunac": "FittedGuptaTrifunac",
}
FILE, TABLE = "file", "table"  # the argument that a user gives, and the one that it becomes
PLAIN_CELL = re.compile(r"[\w .()=+/-]*")  # what the engine's TOML carries unharmed
_OWN_COLUMNS = {"c0": "adjust", "a1": "bajaj", "A0": "gupta-trifunac"}
_DATA = "tau phi records events min_magnitude max_magnitude min_distance max_distance"
_COLUMNS = {
    "adjust": f"imt c0 c1 {_DATA} base base_arguments",
    "bajaj": f"imt a1 a2 a3 a4 a5 a6 a7 {_DATA}",
    "gupta-trifunac": f"imt region A0 C1 C2 C3 C4 C5 C60 C61 C62 sigma {_DATA}",
}
_TEXTS = ("region", "base", "base_arguments")
_PLAIN_NUMBER = re.compile(r"(-?[0-9]+(\.[0-9]+)?(e[-+][0-9]+)?)?")
_REMEDY = "Give the coefficients.csv of `gmpe fit`"
_MAX_BYTES = 200_000


def inline_table(lines: Iterable[str]) -> str:
    """Return lines of CSV as one, with a semicolon between rows.

    >>> inline_table(["imt,c0", "PGA, 0.25"])
    'imt,c0;PGA,0.25'
    """
    return ";".join(_line([cell.strip() for cell in row]) for row in csv.reader(lines) if any(row))


def read_fitted_table(path: Path) -> str:
    """Return a coefficients.csv as the text that its class takes, and name any other columns."""
    check_file(path, _MAX_BYTES)
    table = read_table(path, ["imt", "tau", "phi"], _REMEDY)
    form = next((f for name, f in _OWN_COLUMNS.items() if table.find(name) is not None), None)
    if form is None:
        raise InputError(f"{path}: has none of the columns {', '.join(_OWN_COLUMNS)}. {_REMEDY}.")
    names = _COLUMNS[form].split()
    found = table.match(Vocabulary(map(Term, names))).reported().found
    columns = {name: found[name].index for name in names if name in found}
    lines = [",".join(columns)]
    for row in table.rows:
        try:
            table.check_width(row)
            lines.append(_line([_cell(row, name, index) for name, index in columns.items()]))
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}. {_REMEDY}.") from None
    return ";".join(lines)


def _cell(row: Row, name: str, column: int) -> str:
    """Return a cell as the class reads it. One that needs no change keeps the checksum."""
    text = row.text(column)
    if name == "imt":
        return canonical(text)
    if name in _TEXTS or _PLAIN_NUMBER.fullmatch(text):
        return text
    return repr(row.number(column))


def _line(cells: Sequence[str]) -> str:
    if odd := [cell for cell in cells if not PLAIN_CELL.fullmatch(cell)]:
        raise ValueError(f"the cell {odd[0]!r:.60} is no number or plain name")
    return ",".join(cells)


def class_of(table: str) -> str:
    """Return the name of the class that a table's columns belong to."""
    header = table.partition(";")[0].split(",")
    return next(CLASSES[form] for column, form in _OWN_COLUMNS.items() if column in header)


def table_label(table: str) -> str:
    """Return the short checksum by which results name a table."""
    return hashlib.sha256(table.encode()).hexdigest()[:8]
