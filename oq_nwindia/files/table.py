"""The one reader of users' tables: any separator, encoding or title, or an .xlsx workbook."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from oq_nwindia.errors import InputError, some
from oq_nwindia.files.text import MAX_BYTES, check_file, parse_number, read_text

MAX_ROWS = 2_000_000
LONGITUDE = ("lon", "longitude", "long", "lng", "londeg", "x")
LATITUDE = ("lat", "latitude", "latdeg", "y")
_HEADER_WITHIN = 200
_SEPARATORS = ",;\t| "
_UNIT = re.compile(r"\s*(?:[(\[]\s*([^\d.\s][^()\[\]]*)[)\]]|/(km))\s*$", re.IGNORECASE)


def column_key(heading: str) -> str:
    """Reduce a heading to what identifies it: no case, spacing, punctuation or unit.

    >>> column_key("# Focal_Depth (km)")
    'focaldepth'
    """
    return re.sub(r"[\W_]", "", _UNIT.sub("", heading)).casefold()


def split_unit(heading: str) -> tuple[str, str]:
    """Return a heading's name and the unit in brackets after it, if any."""
    match = _UNIT.search(heading)
    if not match:
        return heading.strip(), ""
    return heading[: match.start()].strip(), (match[1] or match[2]).strip().casefold()


@dataclass(frozen=True)
class Row:
    """The cells of a row, at least as many as the header has, and its line in the file."""

    line: int
    cells: list[str]

    def text(self, column: int | None) -> str:
        """Return a cell; blank for a column that the table lacks."""
        return "" if column is None else self.cells[column]

    def number(self, column: int | None) -> float:
        """Return a cell as a number; NaN if blank."""
        return parse_number(self.text(column))


@dataclass(frozen=True)
class Table:
    """A header and the rows under it, as text."""

    path: Path
    header: list[str]
    rows: list[Row]

    @cached_property
    def keys(self) -> list[str]:
        """The headings as `column_key` gives them."""
        return [column_key(heading) for heading in self.header]

    def find(self, *names: str) -> int | None:
        """Return the column of the first of the names that the table has."""
        key = next((key for key in map(column_key, names) if key in self.keys), None)
        if key is None:
            return None
        if self.keys.count(key) > 1:
            raise InputError(f"{self.path}: two columns are called '{key}'. Rename or remove one.")
        return self.keys.index(key)

    def require(self, *names: str) -> int:
        """Return the column of the first of the names that the table has, or refuse the table."""
        column = self.find(*names)
        if column is None:
            raise InputError(
                f"{self.path}: no '{names[0]}' column among {some(self.header, 12)}. "
                "Add or rename it."
            )
        return column

    def check_width(self, row: Row) -> None:
        """Raise ValueError if a row has values past the header, as a stray separator causes."""
        if any(row.cells[len(self.header) :]):
            raise ValueError(
                f"{len(row.cells)} cells under {len(self.header)} headings; "
                "quote values that hold the separator"
            )

    def numbers(self, columns: Sequence[int]) -> list[list[float]]:
        """Return each row's values in some columns, refusing a table with any of them missing."""
        if not self.rows:
            raise InputError(f"{self.path}: has no rows. Check that it was saved whole.")
        values = []
        for row in self.rows:
            try:
                self.check_width(row)
                values.append([row.number(column) for column in columns])
                if blank := [c for c, v in zip(columns, values[-1], strict=True) if v != v]:
                    raise ValueError(f"'{self.header[blank[0]]}' is blank; fill it in")
            except ValueError as error:
                raise InputError(f"{self.path}, line {row.line}: {error}.") from None
        return values


def read_table(path: Path, expected: Collection[str], remedy: str = "Add a header row") -> Table:
    """Read a table whose header is the row holding most of the expected column names."""
    check_file(path)
    keys = {column_key(name) for name in expected}
    with path.open("rb") as file:
        is_workbook = file.read(4) == b"PK\x03\x04"
    try:
        rows = iter(_workbook_rows(path, keys) if is_workbook else _text_rows(path, keys))
        head = list(islice(rows, _HEADER_WITHIN))
        best = max(range(len(head)), key=lambda i: _score(head[i].cells, keys), default=0)
        if not head or not _score(head[best].cells, keys):
            first = some(head[0].cells, 8)[:200] if head else "nothing"
            raise InputError(
                f"{path}: found no header with columns such as {some(list(expected), 3)}; "
                f"the file begins with: {first}. {remedy}."
            )
        header = head[best].cells
        header[0] = header[0].lstrip("# ")
        while not header[-1]:
            header.pop()
        return Table(path, header, list(_body([*head[best + 1 :], *rows], header)))
    except csv.Error as error:
        raise InputError(f"{path}: {error}. Look for an unclosed quotation mark.") from None


def read_builtin(path: Path) -> list[dict[str, str]]:
    """Return the rows of one of the shipped tables."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _score(cells: list[str], keys: set[str]) -> int:
    return len(keys.intersection(map(column_key, cells)))


def _body(rows: Iterable[Row], header: list[str]) -> Iterator[Row]:
    for row in rows:
        first = row.cells[0] if row.cells else ""
        is_comment = first.startswith("# ") or (first[:1] == "#" and len(row.cells) != len(header))
        if any(row.cells) and not is_comment and row.cells[: len(header)] != header:
            row.cells.extend([""] * (len(header) - len(row.cells)))
            yield row


def _clean(cell: str) -> str:
    """Trim a cell, and drop the apostrophe that keeps spreadsheets from seeing a formula."""
    cell = cell.strip()
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell


def _too_long(path: Path) -> InputError:
    return InputError(f"{path}: over the limit of {MAX_ROWS:,} rows. Cut it to the region.")


def _text_rows(path: Path, keys: set[str]) -> Iterator[Row]:
    text = read_text(path)
    if text.count("\n") > MAX_ROWS:
        raise _too_long(path)
    head = [line.strip(" ") for line in text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN]]
    scores = {
        (separator, index): _score(next(_reader([line[:100_000]], separator), []), keys)
        for separator in _SEPARATORS
        for index, line in enumerate(head)
    }
    separator, start = max(scores, key=scores.__getitem__)
    lines: Iterable[str] = islice(io.StringIO(text), start, None)
    if separator == " ":
        lines = (line.strip().removeprefix("#").lstrip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = start + 1
    for cells in reader:
        if start + reader.line_num > line + 5 or (
            start + reader.line_num > line and cells[-1].endswith("\n")
        ):
            raise csv.Error(f"line {line}: one cell runs over several rows")
        yield Row(line, [_clean(cell) for cell in cells])
        line = start + reader.line_num + 1


def _reader(lines: list[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _workbook_rows(path: Path, keys: set[str]) -> list[Row]:
    """Return the rows of the sheet with the best header."""
    from openpyxl import load_workbook

    try:
        _check_workbook(path)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            sheets = []
            for sheet in load_workbook(file, read_only=True, data_only=True):
                sheet.reset_dimensions()  # exporters often state the wrong size
                values = islice(sheet.iter_rows(values_only=True), MAX_ROWS + 1)
                sheets.append([Row(n, list(map(_cell_text, v))) for n, v in enumerate(values, 1)])
    except InputError:
        raise
    except (zipfile.BadZipFile, KeyError, OSError, SyntaxError, ValueError) as error:
        raise InputError(f"{path}: not a readable .xlsx workbook ({error}). Use CSV.") from None
    if any(len(rows) > MAX_ROWS for rows in sheets):
        raise _too_long(path)
    return max(
        sheets,
        key=lambda rows: max((_score(r.cells, keys) for r in rows[:_HEADER_WITHIN]), default=0),
    )


def _check_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise InputError(f"{path}: unpacks to over {MAX_BYTES / 1e6:.0f} MB. Split it.")
        for name in archive.namelist():
            with archive.open(name) as member:
                if b"<!DOCTYPE" in member.read(65536).replace(b"\0", b""):
                    raise InputError(f"{path}: declares XML entities, which are refused. Use CSV.")


def _cell_text(value: object) -> str:
    return "" if value is None else _clean(str(value))
