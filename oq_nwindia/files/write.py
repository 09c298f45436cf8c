"""Writing tables in which users' text stays text."""

import csv
import io
import json
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

_CONTROL = re.compile("[\x00-\x1f\x7f\ufffe\uffff]+")


def one_line(text: str) -> str:
    """Return text without the control characters that XML, INI and workbooks cannot hold."""
    return _CONTROL.sub(" ", text).strip()


def csv_text(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    """Return CSV with numbers to eight digits, NaN blank, and no cell that starts a formula."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    return buffer.getvalue()


def frame_text(frame: "pd.DataFrame") -> str:
    """Return a data frame as `csv_text` writes it."""
    columns = [column.tolist() for _, column in frame.items()]
    return csv_text(list(frame.columns), zip(*columns, strict=True))


def write_csv(path: Path, frame: "pd.DataFrame") -> None:
    """Write a data frame as UTF-8 CSV."""
    path.write_text(frame_text(frame), encoding="utf-8")


def write_json(path: Path, document: Any) -> None:
    """Write indented UTF-8 JSON."""
    text = json.dumps(document, indent=1, ensure_ascii=False, allow_nan=False)
    path.write_text(text + "\n", encoding="utf-8")


def write_workbook(path: Path, sheets: Mapping[str, "pd.DataFrame"]) -> None:
    """Write one sheet per data frame, with every string stored as a string."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    book.remove(book.active)
    for name, frame in sheets.items():
        sheet = book.create_sheet(name)
        sheet.append(list(frame.columns))
        for row in frame.itertuples(index=False):
            sheet.append([None if value != value else value for value in row])
        for column in sheet.columns:
            column[0].font = Font(bold=True)
            texts = [cell for cell in column if isinstance(cell.value, str)]
            for cell in texts:
                cell.data_type = "s"
            width = max(len(cell.value) for cell in texts)
            sheet.column_dimensions[column[0].column_letter].width = min(max(width + 2, 12), 100)
        sheet.freeze_panes = "A2"
    book.save(path)


def cell_text(value: Any) -> str:
    """Return a cell for people to read, with a number to three significant digits."""
    if not isinstance(value, float):
        return str(value)
    if math.isnan(value):
        return ""
    return f"{value:.0f}" if abs(value) >= 99.95 or value == 0 else f"{value:#.3g}"


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.8g}" if value == value else ""
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return "'" + value
    return value
