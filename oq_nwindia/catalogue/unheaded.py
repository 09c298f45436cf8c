"""Catalogues with no header row, ZMAP and GeoJSON, as tables."""

import json
import re
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from oq_nwindia.catalogue.layout import VOCABULARY
from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, too_deep, too_many
from oq_nwindia.files.table import Row, Table
from oq_nwindia.files.text import parse_number, read_text

_ZMAP = ["lon", "lat", "year", "month", "day", "mag", "depth", "hour", "minute", "second"]
_ZMAP_ERRORS = ["horizontal_error", "depth_error", "mag_error"]
_ZMAP_SEPARATOR = re.compile(r" *[\t;] *| +")
_EPOCH = datetime(1970, 1, 1)
_MOST_SECONDS = 1e11  # a larger count since 1970 can only be of milliseconds


def is_zmap(start: str) -> bool:
    """Whether a file begins with ZMAP's numbers: longitude, latitude, year and so on."""
    first = next(filter(_is_data, start.split("\n")), "")
    comments = start[: start.find(first)]
    if re.search(r"\blat", comments, re.IGNORECASE):  # a header, which is to be obeyed
        return False
    try:
        lon, lat, year, month, day, mag, *rest = map(parse_number, _zmap_cells(first))
    except ValueError:
        return False
    is_dated = 100 <= year <= 2200 and not (month > 12 or day > 31)
    return len(rest) >= 3 and is_dated and abs(lon) <= 360 and abs(lat) <= 90 and not mag > 10


def read_zmap(path: Path) -> Table:
    """Return a ZMAP file under the headings that the format implies."""
    lines = read_text(path).split("\n")
    if len(lines) > MAX_ROWS + 1:
        raise too_many(path, MAX_ROWS, "rows")
    rows = [Row(n, _zmap_cells(line)) for n, line in enumerate(lines, 1) if _is_data(line)]
    width = max(len(row.cells) for row in rows)
    if width > MAX_COLUMNS or width * len(rows) > MAX_CELLS:
        raise too_many(path, MAX_CELLS, "cells")
    known = _ZMAP + _ZMAP_ERRORS if width == len(_ZMAP + _ZMAP_ERRORS) else _ZMAP
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    _mend_rounded_years(rows)
    return Table(path, (known + [""] * width)[:width], rows)


def _is_data(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith(("#", "%"))


def _zmap_cells(line: str) -> list[str]:
    cells = _ZMAP_SEPARATOR.split(line.strip())
    has_commas = len(cells) == 1 or cells[0].endswith(",")
    return [cell.strip() for cell in line.split(",")] if has_commas else cells


def _mend_rounded_years(rows: list[Row]) -> None:
    """Among decimal years, a whole one in December was rounded up to the next."""
    year, month = _ZMAP.index("year"), _ZMAP.index("month")
    rounded, has_fractions = [], False
    for row in rows:
        with suppress(ValueError):  # the row is listed when it is read
            if row.number(year) % 1 > 0:
                has_fractions = True
            elif row.number(month) == 12 and not row.cells[year].isdigit():
                rounded.append(row)
    for row in rounded if has_fractions else []:
        row.cells[year] = f"{row.number(year) - 1:g}"


def read_geojson(path: Path) -> Table:
    """Return the points of a GeoJSON file, such as the USGS's, with a row for each feature."""
    try:
        document = json.loads(read_text(path))
        features = [document] if document.get("type") == "Feature" else document["features"]
        records = [dict(feature.get("properties") or {}) for feature in features]
        points = [_point(feature.get("geometry") or {}) for feature in features]
    except InputError:
        raise
    except RecursionError:
        raise too_deep(path) from None
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(
            f"{path}: not a GeoJSON collection of earthquakes ({error}). Download it again."
        ) from None
    if not records:
        raise InputError(f"{path}: has no features. Widen the search that made it.")
    names = list(dict.fromkeys(name for record in records for name in record))
    if len(names) * len(records) > MAX_CELLS:
        raise too_many(path, MAX_CELLS, "cells")
    _write_out_times(records)
    stated = set(map(VOCABULARY.term_of, names))
    axes = {axis: name for axis, name in enumerate(("lon", "lat", "depth")) if name not in stated}
    rows = [
        Row(number, [*(_text(point[axis]) for axis in axes), *map(_text, map(record.get, names))])
        for number, (point, record) in enumerate(zip(points, records, strict=True), 1)
    ]
    return Table(path, [*axes.values(), *names], rows)


def _point(geometry: dict[str, Any]) -> list[Any]:
    coordinates = geometry["coordinates"] if geometry.get("type") == "Point" else []
    return [*coordinates, None, None, None][:3]


def _write_out_times(records: list[dict[str, Any]]) -> None:
    """Turn the USGS's milliseconds since 1970 into dates."""
    counted = [record for record in records if isinstance(record.get("time"), int | float)]
    if any("updated" in record or abs(record["time"]) > _MOST_SECONDS for record in counted):
        for record in counted:
            with suppress(OverflowError, ValueError):  # the row is listed as having no date
                record["time"] = f"{_EPOCH + timedelta(milliseconds=record['time'])}Z"


def _text(value: Any) -> str:
    return "" if value is None else str(value).strip()
