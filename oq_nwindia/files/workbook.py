"""The cells of an .xlsx workbook, as text."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import MAX_BYTES, MAX_CELLS, MAX_COLUMNS, too_many

_FILLED_ROW = re.compile(rb"</(?:\w+:)?row>")
_PIECE = 1 << 22  # bytes


def read_sheets(path: Path, max_rows: int) -> dict[str, list[list[str]]]:
    """Return the rows of each sheet, by its title."""
    from openpyxl import load_workbook

    try:
        _check_archive(path, max_rows)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            book = load_workbook(file, read_only=True, data_only=True)
            return {sheet.title: list(_rows(path, sheet)) for sheet in book}
    except InputError:
        raise
    except (zipfile.BadZipFile, KeyError, OSError, SyntaxError, ValueError) as error:
        raise InputError(f"{path}: not a readable .xlsx workbook ({error}). Use CSV.") from None


def _rows(path: Path, sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # exporters often state the wrong size
    count = 0
    for values in sheet.iter_rows(values_only=True):
        count += len(values) + 1
        if any(values[MAX_COLUMNS:]):
            raise too_many(path, MAX_COLUMNS, "columns")
        if count > MAX_CELLS:
            raise too_many(path, MAX_CELLS, "cells")
        yield ["" if value is None else str(value) for value in values[:MAX_COLUMNS]]


def _check_archive(path: Path, max_rows: int) -> None:
    """Refuse what is too large without parsing it."""
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise InputError(f"{path}: unpacks to over {MAX_BYTES / 1e6:.0f} MB. Split it.")
        for name in archive.namelist():
            with archive.open(name) as member:
                piece, rows = member.read(_PIECE), 0
                if b"<!DOCTYPE" in piece[:65536].replace(b"\0", b""):
                    raise InputError(f"{path}: declares XML entities, which are refused. Use CSV.")
                while piece:
                    rows += len(_FILLED_ROW.findall(piece))
                    if rows > 2 * max_rows:  # some may be titles, or hold formats alone
                        raise too_many(path, max_rows, "rows")
                    piece = member.read(_PIECE)
