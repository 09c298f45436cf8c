"""The table of a fitted ground-motion model, as the one line of text that its class takes."""

import csv
import hashlib
import re
from collections.abc import Iterable
from pathlib import Path

from oq_nwindia.errors import InputError
from oq_nwindia.files.text import check_file, read_text

CLASSES = {
    "adjust": "FittedAdjustment",
    "bajaj": "FittedBajaj",
    "gupta-trifunac": "FittedGuptaTrifunac",
}
FILE, TABLE = "file", "table"  # the argument that a user gives, and the one that it becomes
PLAIN_CELL = re.compile(r"[\w .()=+/-]*")  # what the engine's TOML carries unharmed
_OWN_COLUMNS = {"c0": "adjust", "a1": "bajaj", "A0": "gupta-trifunac"}
_MAX_BYTES = 200_000


def inline_table(lines: Iterable[str]) -> str:
    """Return lines of CSV as one, with a semicolon between rows.

    >>> inline_table(["imt,c0", "PGA, 0.25"])
    'imt,c0;PGA,0.25'
    """
    rows = [[cell.strip() for cell in row] for row in csv.reader(lines) if any(row)]
    if odd := [cell for row in rows for cell in row if not PLAIN_CELL.fullmatch(cell)]:
        raise ValueError(f"the cell {odd[0]!r:.60} is no number or plain name")
    return ";".join(",".join(row) for row in rows)


def read_fitted_table(path: Path) -> str:
    """Return a coefficients.csv as the text that its class takes."""
    check_file(path, _MAX_BYTES)
    try:
        table = inline_table(read_text(path).splitlines())
        class_of(table)
    except (ValueError, csv.Error) as error:
        raise InputError(f"{path}: {error}. Give the coefficients.csv of `gmpe fit`") from None
    return table


def class_of(table: str) -> str:
    """Return the name of the class that a table's columns belong to."""
    header = table.partition(";")[0].split(",")
    if forms := [form for column, form in _OWN_COLUMNS.items() if column in header]:
        return CLASSES[forms[0]]
    raise ValueError(f"it has none of the columns {', '.join(_OWN_COLUMNS)}")


def table_label(table: str) -> str:
    """Return the short checksum by which results name a table."""
    return hashlib.sha256(table.encode()).hexdigest()[:8]
