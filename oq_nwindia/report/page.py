"""One self-contained HTML page, made of sections."""

import base64
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

import jinja2
import pandas as pd

from oq_nwindia import __version__
from oq_nwindia.files.unused import is_about_unused
from oq_nwindia.files.write import cell_text


@dataclass(frozen=True)
class Picture:
    """A PNG file and its caption."""

    path: Path
    caption: str

    @property
    def width(self) -> int:
        """The width to show it at, in CSS pixels, from the file's header."""
        return int.from_bytes(self.path.read_bytes()[16:20]) * 3 // 4

    @property
    def data(self) -> str:
        """The file, to be embedded."""
        return "data:image/png;base64," + base64.b64encode(self.path.read_bytes()).decode()


Part: TypeAlias = str | list[str] | pd.DataFrame | Picture | dict[str, Any]


@dataclass(frozen=True)
class Section:
    """A heading over paragraphs, bullet lists, tables, pictures and the explorer's data."""

    title: str
    parts: list[Part]


@dataclass(frozen=True)
class Page:
    """The first screen says what was computed, the headline values and the limits."""

    title: str
    summary: str
    headlines: list[tuple[str, str]]  # value, and what it is
    limits: list[str]
    sections: list[Section] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    lead: pd.DataFrame | None = None  # a small table, which stands with the headlines

    @property
    def unused(self) -> list[str]:
        """The warnings about input that changed nothing, which belong beside the values."""
        return list(filter(is_about_unused, self.warnings))


def _kind(part: Any) -> str:
    return type(part).__name__


def _numeric(table: pd.DataFrame) -> list[bool]:
    """Mark the columns after the first that hold numbers, or numbers as text."""
    marks = (
        pd.to_numeric(c.replace("", 0), errors="coerce").notna() | c.isna()
        for _, c in table.items()
    )
    return [index > 0 and bool(mark.all()) for index, mark in enumerate(marks)]


def write_page(page: Page, path: Path) -> None:
    """Write the page. All text is escaped."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("oq_nwindia.report"), autoescape=True, trim_blocks=True
    )
    environment.filters |= {"cell": cell_text, "kind": _kind, "numeric": _numeric}
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    html = environment.get_template("page.html").render(page=page, version=__version__)
    path.write_text(html, encoding="utf-8")
