"""Options that commands share, and results on standard output."""

import math
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from oq_nwindia.files.write import cell_text, csv_text

if TYPE_CHECKING:
    import pandas as pd

Out = Annotated[Path, typer.Option(help="Folder to write into.", metavar="DIR")]
Workers = Annotated[
    int | None, typer.Option(min=1, max=4096, metavar="N", help="Engine processes on this machine.")
]


def finite(value: Any) -> Any:
    """Refuse nan and inf, which parse as numbers."""
    for number in value if isinstance(value, list | tuple) else [value]:
        if number is not None and not math.isfinite(number):
            raise typer.BadParameter(f"{number} is not a number.")
    return value


def number_option(description: str, *names: str, **settings: Any) -> Any:
    """Return an option that takes finite numbers only."""
    return typer.Option(*names, help=description, callback=finite, **settings)


def print_table(frame: "pd.DataFrame", title: str = "") -> None:
    """Print a table for people to read."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False)
    for name, column in frame.items():
        table.add_column(Text(str(name)), justify="right" if column.dtype.kind in "if" else "left")
    for row in frame.itertuples(index=False):
        table.add_row(*(Text(cell_text(value)) for value in row))
    print(f"\n{title}" if title else "")
    Console(width=None if sys.stdout.isatty() else 200).print(table)
    print()


def print_csv(columns: Mapping[str, Any]) -> None:
    """Print columns of numbers for programs to read."""
    rows = zip(*(map(float, column) for column in columns.values()), strict=True)
    print(csv_text(list(columns), rows), end="")
