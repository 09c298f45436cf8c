"""COSMOS 1.20. Its header's values are numbered from 1, as its description does."""

import math
import re
from collections import defaultdict
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats.fields import fortran_block, needed, number_in, positive
from oq_nwindia.records.measures import integrated, velocity

OPENING = r"\(Format v[\d.]+ with\s+(\d+) text lines\)"
_FACTS = {"lat": 1, "lon": 2, "hypo_lat": 10, "hypo_lon": 11, "hypo_depth": 12, "mag": 13} | {
    "other_mag": 15
}
_Header = dict[int, float]


def read_cosmos(path: Path, lines: list[str]) -> list[Channel]:
    """Return every channel of acceleration."""
    starts = [n for n, line in enumerate(lines) if re.search(OPENING, line, re.IGNORECASE)]
    channels = [
        _channel(path, lines[start:end])
        for start, end in zip(starts, [*starts[1:], len(lines)], strict=True)
        if "acceleration" in lines[start].casefold()
    ]
    if not channels:
        raise ValueError("holds no accelerations; give the accelerogram")
    return channels


def _channel(path: Path, lines: list[str]) -> Channel:
    text_lines = int(needed(OPENING, lines[0], "its length")[1])
    whole_numbers, at = fortran_block(lines, text_lines)
    real_numbers, at = fortran_block(lines, at)
    integers, reals = _numbered(whole_numbers), _numbered(real_numbers)
    at += 1 + int(needed(r"^\s*(\d+)\s+Comment", "".join(lines[at : at + 1]), "comments")[1])
    values, _ = fortran_block(lines, at)
    head = "\n".join(lines[:at])
    factor = to_g(needed(r"units\s*=\s*([^(,]+)", lines[at], "the unit")[1])
    is_corrected = lines[0].casefold().startswith("corrected")
    step, accelerations = reals[62] / 1000, values * factor
    velocities = displacements = None
    if is_corrected:
        velocities = velocity(accelerations, step) + np.nan_to_num(reals[68])
        displacements = integrated(velocities, step) + np.nan_to_num(reals[69])
    origin = re.search(r"^Origin:[ \t]*(\d[\d/:., -]+)", head, re.MULTILINE)
    location = re.search(r"Location:(.*)", head)
    return Channel(
        path,
        "COSMOS",
        (origin[1] if origin else lines[1]).strip(),
        needed(r"Code: *(\S+(?:(?<=-) +\S+)?)", head, "the station's code")[1].replace(" ", ""),
        _component(head, integers[54]),
        step,
        accelerations,
        is_corrected,
        sensor=location[1].strip() if location else "",
        start=_start(integers, reals[30]),
        high_pass=positive(number_in(r"filtered below\s*#", head)) or positive(reals[54]),
        stated_peak=positive(abs(reals[64]) * factor),
        velocities=velocities,
        displacements=displacements,
        facts={name: reals[number] for name, number in _FACTS.items()},
    )


def _numbered(values: FloatArray) -> _Header:
    known = {number: value for number, value in enumerate(values.tolist(), 1) if value != -999}
    return defaultdict(lambda: math.nan, known)


def _component(head: str, azimuth: float) -> str:
    """The words come first: some vertical channels carry the azimuth 0."""
    if named := re.search(r"^Sta Cha.*?:\s*(\d+(?= *deg)|up|down)", head, re.I | re.M):
        return named[1]
    if seed := re.search(r"<SCNL>\w+\.(\w+)", head):
        return seed[1]
    return f"{azimuth:.0f}" if 1 <= azimuth <= 360 else "unknown"


def _start(integers: _Header, seconds: float) -> datetime | None:
    try:
        year, month, day, hour, minute = (int(integers[n]) for n in (40, 42, 43, 44, 45))
        return datetime(year, month, day, hour, minute) + timedelta(seconds=seconds)
    except (ValueError, OverflowError):
        return None
