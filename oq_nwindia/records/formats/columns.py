"""Plain columns: a table of time and components, or one or two columns with no heading."""

import re
import unicodedata
from pathlib import Path

import numpy as np

from oq_nwindia.files.headings import column_key, split_unit
from oq_nwindia.files.table import Row, Table, read_table
from oq_nwindia.files.text import parse_number, read_text
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.channel import Channel, is_acceleration_unit, to_g
from oq_nwindia.records.direction import direction_of
from oq_nwindia.records.formats.fields import check_last
from oq_nwindia.records.options import AccelerogramOptions

FORM = "plain columns"
_TIMES = ("time", "t", "times", "timesec", "timems", "sec", "seconds")
_ACCELERATIONS = ("acceleration", "accel", "acc", "a")
_COMPONENTS = ("ns", "ew", "ud", "n", "e", "z", "north", "east", "h1", "h2", "x", "y", "l")
_EXPECTED = [*_TIMES, *_ACCELERATIONS, *(name + "g" for name in _ACCELERATIONS), *_COMPONENTS]
_SECONDS = {"": 1, "s": 1, "sec": 1, "secs": 1, "seconds": 1, "ms": 0.001}
_ROUNDING = 0.3  # of a step, by which printed times may stray


def read_columns(path: Path, options: AccelerogramOptions) -> Reading[list[Channel]]:
    """Return a channel for each column of accelerations, and name the other columns."""
    table = _table(path)
    time = next((n for n, key in enumerate(table.keys) if key in _TIMES), None)
    others = [n for n in range(len(table.header)) if n != time]
    factors = {n: f for n in others if (f := _factor(table.header[n], options, len(others) == 1))}
    if not factors:
        raise ValueError("has no column of accelerations; head one like 'NS (cm/s2)'")
    step = _step(table, time, options.step)
    station, ending = _split_name(path) if len(factors) == 1 else (path.stem, "")
    channels = []
    for column, factor in factors.items():
        component = _component(table.header[column])
        if ending and not direction_of(component):
            component = ending
        values = np.array(table.numbers([column]))[:, 0] * factor
        channels.append(
            Channel(path, FORM, "", station, component, step, values, None, str(path.parent))
        )
    left = [
        Unused("column", f"'{table.header[n]}'", "neither time nor an acceleration", path)
        for n in others
        if n not in factors
    ]
    return Reading(channels, table.unread + left)


def _table(path: Path) -> Table:
    remedy = "Give a format that the manual lists, or head the columns like 'time (s), NS (g)'"
    if path.suffix.casefold() == ".xlsx":
        return read_table(path, _EXPECTED, remedy)
    text = read_text(path)
    table = _unheaded(path, text) or read_table(path, _EXPECTED, remedy)
    check_last([row.cells[-1] for row in table.rows], text)
    return table


def _unheaded(path: Path, text: str) -> Table | None:
    lines = [line.strip() for line in text.split("\n")]
    rows = [Row(n, _cells(line)) for n, line in enumerate(lines, 1) if line and line[0] != "#"]
    if not rows:
        return None
    remarks = (re.split(r"[\s,;]+", line[1:].strip()) for line in lines[: rows[0].line - 1])
    if any(column_key(words[0]) in (*_TIMES, *_ACCELERATIONS[:3]) for words in remarks):
        return None  # the heading stands in a comment
    try:
        width = len([parse_number(cell) for cell in rows[0].cells])
    except ValueError:
        return None
    if not any(rows[0].cells):
        return None
    if width > 2:
        raise ValueError(f"has {width} columns and no heading; add one like 'time (s), NS (g)'")
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    return Table(path, ["time", "acceleration"][-width:], rows)


def _cells(line: str) -> list[str]:
    """A comma is a decimal mark only where something else parts the columns."""
    cells = re.split(r"\s*;\s*|,?\s+", line)
    return cells if len(cells) > 1 else line.split(",")


def _name_and_unit(heading: str) -> tuple[str, str]:
    name, unit = split_unit(unicodedata.normalize("NFKC", heading))
    if not unit and (last := re.fullmatch(r"(.+?)[\s_]+(g|gal|ms|[cm]?m[/_]s2)", name, re.I)):
        return last[1], last[2].casefold().replace("_", "/")
    return name, unit


def _component(heading: str) -> str:
    name = _name_and_unit(heading)[0]
    return re.sub(r"^(acceleration|accel|acc)[\s_]+", "", name, flags=re.IGNORECASE)


def _factor(heading: str, options: AccelerogramOptions, is_alone: bool) -> float | None:
    """Return a column's factor to g, or None if it holds something else."""
    name, unit = _name_and_unit(heading)
    if unit:
        if not is_acceleration_unit(unit):
            return None
        if options.units and to_g(options.units) != to_g(unit):
            raise ValueError(f"'{heading}' is not in {options.units}; drop --units")
        return to_g(unit)
    if column_key(name).startswith(("vel", "disp")):
        return None
    is_direction = direction_of(_component(heading)) and column_key(name) not in ("u", "v")
    if not (is_direction or column_key(name) in _ACCELERATIONS or is_alone):
        return None
    if not options.units:
        raise ValueError(f"no unit is stated; give --units, or a heading like '{name} (cm/s2)'")
    return to_g(options.units)


def _step(table: Table, time: int | None, given: float | None) -> float:
    if time is None:
        if given is None:
            raise ValueError("has no column of time; add one, or give --step")
        return given
    unit = _name_and_unit(table.header[time])[1]
    if unit not in _SECONDS:
        raise ValueError(f"'{table.header[time]}' is in {unit}; give time in s or ms")
    times: FloatArray = np.array(table.numbers([time]))[:, 0] * _SECONDS[unit]
    step = float(times[-1] - times[0]) / max(len(times) - 1, 1)
    jumps = np.abs(np.diff(times, prepend=times[0] - step) - step)
    strays = np.abs(times - times[0] - step * np.arange(len(times)))
    if step <= 0 or max(jumps.max(), strays.max()) > _ROUNDING * step:
        line = table.rows[int(jumps.argmax())].line
        raise ValueError(f"time does not rise evenly at line {line}; give evenly spaced samples")
    if given is not None and abs(given / step - 1) > 1e-3:
        raise ValueError(f"its times are {step:g} s apart, not {given:g}; drop --step")
    return step


def _split_name(path: Path) -> tuple[str, str]:
    """Return the record and the component of a name such as roorkee_NS.txt or roorkee.ns."""
    for name in (path.name, path.stem):
        if (parts := re.fullmatch(r"(.+)[._-]([a-zA-Z]\w*)", name)) and direction_of(parts[2]):
            return parts[1], parts[2]
    return path.stem, ""
