"""Catalogues that are tables: ComCat, ISC, ISC-GEM, NCS, hmtk, FDSN text and users' own."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from oq_nwindia.catalogue.events import MAX_DEPTH, PREPARED_COLUMNS, Event, Gatherer
from oq_nwindia.catalogue.layout import VOCABULARY, Layout, find_layout
from oq_nwindia.catalogue.magnitudes import parse_magnitude, preferred, scale_name
from oq_nwindia.catalogue.row_times import RowTimes, row_times
from oq_nwindia.errors import InputError
from oq_nwindia.files.table import Row, Table, read_table
from oq_nwindia.files.text import parse_degrees, parse_number

_UNKNOWN_DEPTHS = {-1, -99, -999, -9999, -99999, 9999, 9999.9, 99999}
_NO_DEPTH = 1e7  # no depth even in metres; the ISC fills blanks with ten nines
_DEPTH_WITH_UNIT = re.compile(r"(.*?)\s*(km|m)", re.IGNORECASE)
_SHARE_TOO_DEEP = 0.25  # more than this are no slips of the pen


@dataclass(frozen=True)
class ReadOptions:
    """What settles a table of earthquakes that does not speak for itself.

    Parameters
    ----------
    columns
        The file's heading for each of our names that it spells otherwise, such as {"mag": "Size"}.
    date_order
        "dmy" or "mdy", for dates such as 03/04/2011.
    time_zone
        Of times that state none: a name such as "IST", or an offset such as "+05:45".

    Examples
    --------
    >>> from pathlib import Path
    >>> from oq_nwindia import ReadOptions, read_catalogue
    >>> _ = Path("c.csv").write_text("time,lon,lat,Size\\n03/04/2011 09:00,78.8,30.8,4.5")
    >>> options = ReadOptions({"mag": "Size"}, date_order="dmy", time_zone="IST")
    >>> str(read_catalogue("c.csv", options).events.time[0])
    '2011-04-03 03:30:00'
    """

    columns: Mapping[str, str] = field(default_factory=dict)  # our name -> the file's heading
    date_order: str | None = None
    time_zone: str | None = None


def read_headed(path: Path, options: ReadOptions) -> Table:
    """Return the table of a catalogue that has a header row."""
    remedy = "Add a header row, or name the columns with --column"
    return read_table(path, [*VOCABULARY.names, *options.columns.values()], remedy)


def gather_rows(table: Table, options: ReadOptions, row_name: str = "line") -> Gatherer:
    """Return the events of a table, with the rows and columns that give none."""
    reading = find_layout(table, options.columns)
    layout, gatherer = reading.values, Gatherer(table.path, unused=reading.unused)
    _check_depth_unit(table, layout)
    times = row_times(table, layout, options.date_order, options.time_zone, gatherer)
    for row in table.rows:
        if row.cells[0] == "STOP" and not any(row.cells[1:]):  # the ISC's last line
            continue
        where = f"{row_name} {row.line}"
        try:
            if not layout.repeats_magnitudes:
                table.check_width(row)
            event = _event(row, layout, times)
            gatherer.add(where, event, row.text(layout.at["event_type"]), _carried(row, layout))
        except ValueError as error:
            gatherer.skipped.append((where, str(error)))
    return gatherer


def _check_depth_unit(table: Table, layout: Layout) -> None:
    """Refuse depths that can only be metres, since the shallow ones would pass for kilometres."""
    if not (column := layout.found.get("depth")):
        return
    depths = []
    for row in table.sample:
        with suppress(ValueError):  # the row is listed when it is read
            depths.append(abs(_depth(row.text(column.index), column.factor)))
    known = [depth for depth in depths if depth > 0 and depth != 999]
    too_deep = [depth for depth in known if depth > MAX_DEPTH]
    if len(too_deep) > max(1, _SHARE_TOO_DEEP * len(known)):
        raise InputError(
            f"{table.path}: '{column.heading}' reaches {max(too_deep):g}, which no earthquake "
            "does in km. If the depths are in metres, head the column 'depth (m)'."
        )


def _event(row: Row, layout: Layout, times: RowTimes) -> Event:
    lon, lat, depth = layout.found["lon"], layout.found["lat"], layout.found.get("depth")
    east = parse_degrees(row.cells[lon.index], "EW")
    north = parse_degrees(row.cells[lat.index], "NS")
    kilometres = _depth(row.cells[depth.index], depth.factor) if depth else math.nan
    magnitudes = _magnitudes(row, layout)
    magnitude = preferred(magnitudes)
    if magnitudes[magnitude]:
        times.clock.notes["magnitudes are bounds or ranges; the bound or the middle is taken"] += 1
    return Event(
        times.of(row),
        -abs(east) if lon.factor < 0 else east,
        -abs(north) if lat.factor < 0 else north,
        kilometres,
        *magnitude,
    )


def _magnitudes(row: Row, layout: Layout) -> dict[tuple[float, str], bool]:
    """Return a row's values and scales, and whether each is only a bound or a range."""
    at = layout.at
    cells = [(row.cells[column], scale) for column, scale in layout.scales]
    stated = (row.text(at["mag"]), scale_name(row.text(at["mag_type"])))
    cells.insert(len(cells) if stated[1] in ("", "Mw") else 0, stated)
    if layout.repeats_magnitudes and at["mag"] is not None:
        rest = row.cells[at["mag"] + 1 :]
        cells += zip(rest[2::3], map(scale_name, rest[1::3]), strict=False)
    magnitudes = {}
    for text, scale in cells:
        value, own_scale, is_rough = parse_magnitude(text)
        magnitudes[value, own_scale or scale] = is_rough
    return magnitudes


def _depth(text: str, km_per_unit: float) -> float:
    if text.endswith(("m", "M")) and (match := _DEPTH_WITH_UNIT.fullmatch(text)):
        text, km_per_unit = match[1], 1 if match[2].casefold() == "km" else 1e-3
    if km_per_unit < 1 and re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise ValueError(f"the comma in depth {text} may mark thousands or decimals; remove it")
    depth = parse_number(text)
    if abs(depth) > _NO_DEPTH:
        return math.nan
    is_real_in_metres = km_per_unit < 1 and 0 < depth < 99999
    return math.nan if depth in _UNKNOWN_DEPTHS and not is_real_in_metres else depth * km_per_unit


def _carried(row: Row, layout: Layout) -> dict[str, float | str]:
    return {
        name: row.number(column) if PREPARED_COLUMNS[name] is float else row.text(column)
        for name, column in layout.carried.items()
    }
