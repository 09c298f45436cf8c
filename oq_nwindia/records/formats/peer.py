"""PEER's AT2 files, of NGA-West2 and of the older database."""

import re
from pathlib import Path

from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats.fields import NUMBER, counted_values, needed, number_in, positive


def read_peer(path: Path, lines: list[str]) -> list[Channel]:
    """Return the file's one channel."""
    _, title, quantity, sampling = lines[:4]
    if "ACCELERATION" not in quantity.upper():
        raise ValueError("holds no accelerations; give the AT2 file")
    unit = needed(r"UNITS OF\s+([^\s,]+)", quantity, "the unit")[1]
    sizes = needed(rf"(\d+)[\s,]+(?:DT\s*=\s*)?({NUMBER})", sampling, "NPTS and DT")
    event, station, component = _names(title, path)
    return [
        Channel(
            path,
            "PEER AT2",
            event,
            station,
            component,
            step=float(sizes[2]),
            accelerations=counted_values(lines[4:], int(sizes[1])) * to_g(unit),
            is_corrected=True,
            high_pass=positive(number_in(r"HP\s*=\s*#", quantity)),
        )
    ]


def _names(title: str, path: Path) -> tuple[str, str, str]:
    """The date ends the event's name, and both it and the station's may hold commas."""
    plain = re.sub(r"\([^()]*\)\s*$", "", title)
    if match := re.fullmatch(r"(.*\d+/\d+/\d+[^,]*),(.*),([^,]+)", plain):
        return " ".join(match[1].replace(",", " ").split()), match[2].strip(), match[3].strip()
    return "", path.stem, "acceleration"
