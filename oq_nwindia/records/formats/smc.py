"""The USGS SMC format. Its header's values are numbered from 1, as its description does."""

import math
import re
from pathlib import Path

from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats.fields import fixed_values, needed, positive

_HEADER_LINES = 27
_BLANK_REAL = 1e38  # and above
_FACTS = {"hypo_lat": 3, "hypo_lon": 4, "hypo_depth": 5, "mag": 6, "other_mag": 8} | {
    "lat": 11,
    "lon": 12,
}


def read_smc(path: Path, lines: list[str]) -> list[Channel]:
    """Return the file's one channel."""
    if "ACCELEROGRAM" not in lines[0].upper():
        raise ValueError(f"holds {lines[0][2:].strip().lower()}; give the accelerogram")
    integers = dict(enumerate(map(int, fixed_values(lines[11:], 48, 8, 10)), 1))
    reals = {
        number: value if value < _BLANK_REAL else math.nan
        for number, value in enumerate(fixed_values(lines[17:], 50, 5, 15).tolist(), 1)
    }
    comments, count, rate = max(integers[16], 0), integers[17], reals[2]
    if not rate > 0 or count < 0:
        raise ValueError("states no sampling rate or length; give an evenly sampled record")
    names = needed(r"station\s*=(.*?)component\s*=(.*)", lines[5], "the station and component")
    is_corrected = not re.search("UNCORRECTED", lines[0], re.IGNORECASE)
    values = fixed_values(lines[_HEADER_LINES + comments :], count, 8, 10)
    return [
        Channel(
            path,
            "USGS SMC",
            " ".join(lines[3].split()),
            names[1].strip(),
            names[2].strip(),
            step=1 / rate,
            accelerations=values * to_g("cm/s2"),
            is_corrected=is_corrected,
            high_pass=positive(reals[33]) if is_corrected else None,
            stated_peak=positive(max(abs(reals[30]), abs(reals[32])) * to_g("cm/s2")),
            facts={name: reals[number] for name, number in _FACTS.items()},
        )
    ]
