"""The one reader of users' tables: any separator, encoding or title, or an .xlsx workbook."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

from oq_nwindia.errors import InputError, some
from oq_nwindia.files.headings import Columns, Vocabulary, column_key, is_unit, split_unit
from oq_nwindia.files.limits import MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, too_many
from oq_nwindia.files.text import check_file, parse_number, read_text
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.files.workbook import read_sheets

_HEADER_WITHIN = 200
_SEPARATORS = ",;\t| "
_QUOTED = re.compile(r'"[^"]*"|\([^()]*\)')  # or in brackets, as the corners in WKT are
_SAMPLE_ROWS = 1000
_DIGITS = tuple("0123456789-")


@dataclass(frozen=True, slots=True)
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
    unread: list[Unused] = field(default_factory=list)  # other sheets, and data above the header

    @cached_property
    def keys(self) -> list[str]:
        """The headings as `column_key` gives them."""
        return [column_key(heading) for heading in self.header]

    @cached_property
    def sample(self) -> list[Row]:
        """Rows from all through the table, enough to tell what a column holds."""
        return self.rows[:: max(1, len(self.rows) // _SAMPLE_ROWS)]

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
            raise self._lacking(names[0])
        return column

    def match(
        self,
        vocabulary: Vocabulary,
        required: Sequence[str] = (),
        chosen: Mapping[str, int] | None = None,
        taken: Collection[int] = (),
    ) -> Reading[Columns]:
        """Return the columns by term, with all that the table holds besides. Blanks are nothing."""
        try:
            columns = vocabulary.match(self.header, chosen, taken)
        except ValueError as error:
            raise InputError(f"{self.path}: {error}.") from None
        if absent := [name for name in required if name not in columns.found]:
            raise self._lacking(absent[0])
        left = [
            Unused("column", f"'{self.header[index] or index + 1}'", reason, self.path)
            for index, reason in columns.left.items()
            if any(row.cells[index] for row in self.rows)
        ]
        return Reading(columns, self.unread + left)

    def _lacking(self, name: str) -> InputError:
        return InputError(
            f"{self.path}: no '{name}' column among {some(self.header, 12)}. Add or rename it."
        )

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


def read_table(
    path: Path,
    expected: Collection[str],
    remedy: str = "Add a header row",
    max_rows: int = MAX_ROWS,
) -> Table:
    """Read a table whose header is the row holding most of the expected column names."""
    check_file(path)
    keys = {column_key(name) for name in expected}
    with path.open("rb") as file:
        is_workbook = file.read(4) == b"PK\x03\x04"
    try:
        lines = (_workbook_rows if is_workbook else _text_rows)(path, keys, max_rows)
        head = list(islice(lines.values, _HEADER_WITHIN))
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
        rows = [*head[best + 1 :], *lines.values]
    except csv.Error as error:
        raise InputError(f"{path}: {error}. Look for an unclosed quotation mark.") from None
    if len(rows) * len(header) > MAX_CELLS:
        raise too_many(path, MAX_CELLS, "cells")
    rows = list(_body(rows, header))
    if rows and (with_units := _with_units(header, rows[0].cells)):
        header = with_units
        del rows[0]
    if len(rows) > max_rows:
        raise too_many(path, max_rows, "rows")
    return Table(path, header, rows, lines.unused + _data_above(path, head[:best], header))


def read_builtin(path: Path) -> list[dict[str, str]]:
    """Return the rows of one of the shipped tables."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _score(cells: list[str], keys: set[str]) -> int:
    words = (cell for cell in cells[:MAX_COLUMNS] if cell and not cell.startswith(_DIGITS))
    return len(keys.intersection(map(column_key, words)))


def _data_above(path: Path, rows: list[Row], header: list[str]) -> list[Unused]:
    """Titles and comments may stand above a header, but a full row with numbers was meant."""
    return [
        Unused("line", str(row.line), "above the header", path)
        for row in rows
        if len(row.cells) == len(header) > 1
        and all(row.cells)
        and row.cells[-1].startswith(_DIGITS)
        and not row.cells[0].startswith("#")
    ]


def _with_units(header: list[str], cells: list[str]) -> list[str] | None:
    """Return the headings with the units of the row below, or None if it is not a row of units."""
    units = [cell.strip("()[]-: ") for cell in cells]  # dashes stand for none, or rule a line
    if any(units[len(header) :]) or not all(map(is_unit, filter(None, units))):
        return None
    merged = []
    for heading, unit in zip(header, units, strict=False):
        stated = split_unit(heading)[1]
        if unit and stated and stated != unit.casefold():
            return None
        merged.append(f"{heading} ({unit})" if unit and not stated else heading)
    return merged


def _body(rows: Iterable[Row], header: list[str]) -> Iterator[Row]:
    for row in rows:
        first = row.cells[0] if row.cells else ""
        is_comment = first.startswith(("# ", "```")) or (
            first[:1] == "#" and len(row.cells) != len(header)
        )
        if any(row.cells) and not is_comment and row.cells[: len(header)] != header:
            row.cells.extend([""] * (len(header) - len(row.cells)))
            yield row


def _clean(cell: str) -> str:
    """Trim a cell, and drop the apostrophe that keeps spreadsheets from seeing a formula."""
    cell = cell.strip()
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell


def _text_rows(path: Path, keys: set[str], max_rows: int) -> Reading[Iterator[Row]]:
    text = read_text(path)
    csv.field_size_limit(MAX_BYTES)  # one outline in WKT can pass the usual 131,072 letters
    if text.count("\n") - text.count("\n\n") > max_rows + _HEADER_WITHIN:
        raise too_many(path, max_rows, "rows")
    head = [line.strip(" ") for line in text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN]]
    for line in head:
        if max(map(_QUOTED.sub("", line).count, _SEPARATORS.strip(" "))) >= MAX_COLUMNS:
            raise too_many(path, MAX_COLUMNS, "columns")
    scores = {
        (separator, index): _score(next(_reader([line[:100_000]], separator), []), keys)
        for separator in _SEPARATORS
        for index, line in enumerate(head)
    }
    separator, start = max(scores, key=scores.__getitem__)
    above = [  # line by line, so that a quotation mark in a title swallows nothing
        Row(number, next(_reader([line[:100_000]], separator), []))
        for number, line in enumerate(head[:start], 1)
    ]
    return Reading(chain(above, _rows_from(path, text, separator, start)), [])


def _rows_from(path: Path, text: str, separator: str, start: int) -> Iterator[Row]:
    lines: Iterable[str] = islice(io.StringIO(text), start, None)
    if separator == " ":
        lines = (line.strip().removeprefix("#").lstrip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = start + 1
    clean = _clean if any(f"'{sign}" in text for sign in "=+-@") else str.strip  # which is faster
    for cells in reader:
        if start + reader.line_num > line + 5 or (
            start + reader.line_num > line and cells[-1].endswith("\n")
        ):
            raise csv.Error(f"line {line}: one cell runs over several rows")
        if len(cells) > MAX_COLUMNS:
            raise too_many(path, MAX_COLUMNS, "columns")
        yield Row(line, list(map(clean, cells)))
        line = start + reader.line_num + 1


def _reader(lines: list[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _workbook_rows(path: Path, keys: set[str], max_rows: int) -> Reading[Iterator[Row]]:
    """Return the rows of the sheet with the best header."""
    sheets = read_sheets(path, max_rows)

    def best_header(title: str) -> int:
        return max((_score(cells, keys) for cells in sheets[title][:_HEADER_WITHIN]), default=0)

    chosen = max(sheets, key=best_header)
    others = [
        Unused("sheet", f"'{title}'", f"only '{chosen}' is read", path)
        for title, rows in sheets.items()
        if title != chosen and any(map(any, rows))
    ]
    rows = (Row(n, list(map(_clean, cells))) for n, cells in enumerate(sheets[chosen], 1))
    return Reading(rows, others)
