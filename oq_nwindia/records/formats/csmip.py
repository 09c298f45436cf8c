"""CSMIP's Volume 2: each channel's corrected acceleration, velocity and displacement."""

import re
from pathlib import Path

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats import fields
from oq_nwindia.records.formats.fields import NUMBER, needed, number_in, positive

_TEXT_LINES = 25
_PLACE = r"([\d.]+)\s*([NS]),?\s*([\d.]+)\s*([EW])"


def read_csmip(path: Path, lines: list[str]) -> list[Channel]:
    """Return every channel."""
    starts = [n for n, line in enumerate(lines) if line.lower().startswith("corrected accelerog")]
    if not starts or re.search("spectra", lines[0], re.IGNORECASE):
        raise ValueError("is not CSMIP's corrected accelerogram; give the V2 file")
    ends = [*starts[1:], len(lines)]
    return [_channel(path, lines[start:end]) for start, end in zip(starts, ends, strict=True)]


def _channel(path: Path, lines: list[str]) -> Channel:
    head = "\n".join(lines[:_TEXT_LINES])
    values, title = _block(lines, "accel")
    sampling = needed(
        rf"at\s+({NUMBER})\s+sec\W+(?:in|units:)\s+([^\s)]+)", title, "the step and unit"
    )
    name = needed(r"^Chan\s+\d+:\s*(\w+)(?: +Deg)?(.*)", head, "the channel's direction")
    location = re.search(r"Location:(.*)", name[2], re.IGNORECASE)
    corner = number_in(r"filtered with.*?#\s+and", head)  # the upper end, if it is a ramp
    peak = number_in(r"Peak acceleration\s*=\s*#\s*cm", head)
    return Channel(
        path,
        "CSMIP V2",
        re.split(r"\s{3,}", lines[2].strip())[0].removeprefix("Record of "),
        needed(r"Station No\.\s*(\w+)", head, "the station's number")[1],
        name[1],
        step=float(sampling[1]),
        accelerations=values * to_g(sampling[2]),
        is_corrected=True,
        sensor=location[1].strip() if location else "",
        high_pass=positive(abs(corner)),
        stated_peak=positive(abs(peak) * to_g("cm/s2")),
        velocities=_block(lines, "veloc")[0],
        displacements=_block(lines, "displ")[0],
        facts=_facts(head),
    )


def _block(lines: list[str], quantity: str) -> tuple[FloatArray, str]:
    """Return a series and its title. Older files state no format, and use eight fields of ten."""
    title = re.compile(rf"\s*(\d+) points of {quantity} data", re.IGNORECASE)
    for at, line in enumerate(lines):
        if match := title.match(line):
            if re.search(r"\(\d+[fe]\d", line, re.IGNORECASE):
                return fields.fortran_block(lines, at)[0], line
            return fields.fixed_values(lines[at + 1 :], int(match[1]), 8, 10), line
    raise ValueError(f"truncated before its {quantity} data; fetch the file again")


def _facts(head: str) -> dict[str, float]:
    facts = {
        "hypo_depth": number_in(r"^Hypocenter.*H\s*=\s*#\s*km", head),
        "mag": number_in(r"\bMw\s*[=:]\s*#", head),
        "other_mag": number_in(r"\bML\s*[=:]\s*#", head),
    }
    for label, prefix in (("Station No", ""), ("Hypocenter", "hypo_")):
        if place := re.search(rf"^{label}.*?{_PLACE}", head, re.IGNORECASE | re.MULTILINE):
            facts[f"{prefix}lat"] = fields.signed(place[1], place[2])
            facts[f"{prefix}lon"] = fields.signed(place[3], place[4])
    return facts
