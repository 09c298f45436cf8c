"""PESMOS, the Indian strong-motion archive. Written from the head of one file."""

import math
import re
from datetime import datetime
from pathlib import Path

from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats import fields
from oq_nwindia.records.formats.fields import NUMBER, needed, number_in, positive

FORM = "PESMOS"


def read_pesmos(path: Path, lines: list[str]) -> list[Channel]:
    """Return the file's one channel."""
    text = "\n".join(lines)
    opening = needed(r"Acceleration data in +(\S+).*", text, "the line 'Acceleration data in'")
    head, factor = text[: opening.start()], to_g(opening[1])
    rate = float(needed(rf"Sampling Rate\s+({NUMBER})\s*Hz", head, "the sampling rate")[1])
    seconds = float(needed(rf"Record Duration\s+({NUMBER})", head, "the duration")[1])
    values = fields.free_values([text[opening.end() :]])
    if len(values) < round(seconds * rate):
        raise fields.truncated(len(values), round(seconds * rate) + 1)
    peak = re.search(rf"Max\. Acceleration\s+({NUMBER}) *(\S+)", head)
    origin = _time("Origin Time", head)
    return [
        Channel(
            path,
            FORM,
            origin.isoformat() if origin else needed(r"Origin Time(.*)", head, "a time")[1].strip(),
            needed(r"Station Code[ \t]+(\S+)", head, "the station's code")[1],
            needed(r"Direction[ \t]+([^(\n]+)", head, "the direction")[1].strip(),
            step=1 / rate if rate else 0,
            accelerations=values * factor,
            is_corrected=False,  # a baseline and a low-pass filter leave the long-period noise
            start=_time("Record Time", head),
            stated_peak=positive(abs(float(peak[1])) * to_g(peak[2])) if peak else None,
            facts={
                "hypo_lat": _degrees("Lat", head),
                "hypo_lon": _degrees("Long", head),
                "hypo_depth": number_in(r"Depth \(Km\)[ \t]+#", head),
                "other_mag": number_in(r"^\s*Magnitude[ \t]+#", head),
                "lat": _degrees("Station Lat", head),
                "lon": _degrees("Station Long", head),
            },
        )
    ]


def _degrees(label: str, head: str) -> float:
    match = re.search(rf"^\s*{label}\.?[ \t]+({NUMBER}) *([NSEW]?)", head, re.MULTILINE)
    return fields.signed(match[1], match[2]) if match else math.nan


def _time(label: str, head: str) -> datetime | None:
    """The day comes first, and no zone is stated."""
    match = re.search(rf"{label}\s+(\d+)\D(\d+)\D(\d{{4}})\s+(\d\d:\d\d:[\d.]+)", head)
    if not match:
        return None
    day, month, year, clock = match.groups()
    try:
        return datetime.fromisoformat(f"{year}-{month:0>2}-{day:0>2}T{clock}")
    except ValueError:
        return None
