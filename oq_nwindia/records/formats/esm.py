"""The ASCII files of the Engineering Strong Motion database (DYNA 1.2)."""

import math
import re
from datetime import datetime
from itertools import takewhile
from pathlib import Path

from oq_nwindia.files.text import parse_number
from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.formats.fields import counted_values, positive

_FACTS = {
    "mag": "MAGNITUDE_W",
    "other_mag": "MAGNITUDE_L",
    "hypo_lon": "EVENT_LONGITUDE_DEGREE",
    "hypo_lat": "EVENT_LATITUDE_DEGREE",
    "hypo_depth": "EVENT_DEPTH_KM",
    "lon": "STATION_LONGITUDE_DEGREE",
    "lat": "STATION_LATITUDE_DEGREE",
    "vs30": "VS30_M/S",
}
_RAKES = {"strike-slip faulting": 0.0, "thrust faulting": 90.0, "normal faulting": -90.0}


def read_esm(path: Path, lines: list[str]) -> list[Channel]:
    """Return the file's one channel."""
    head = [line.partition(":") for line in takewhile(lambda line: ":" in line, lines)]
    header = {key.strip(): value.strip() for key, _, value in head}
    if header.get("DATA_TYPE", "ACCELERATION").upper() != "ACCELERATION":
        raise ValueError(f"holds {header['DATA_TYPE'].lower()}, not an accelerogram; give ACC")
    for key in ("DATA_TYPE", "SAMPLING_INTERVAL_S", "NDATA", "UNITS", "STREAM", "STATION_CODE"):
        if not header.get(key):
            raise ValueError(f"its header lacks {key}; fetch the file again")

    def number(key: str) -> float:
        return parse_number(header.get(key, ""))

    high_pass = positive(number("LOW_CUT_FREQUENCY_HZ"))
    rake = _RAKES.get(header.get("FOCAL_MECHANISM", "").casefold(), math.nan)
    values = counted_values(lines[len(head) :], int(header["NDATA"]))
    return [
        Channel(
            path,
            "ESM ASCII",
            header.get("EVENT_ID")
            or header.get("EVENT_DATE_YYYYMMDD", "") + header.get("EVENT_TIME_HHMMSS", ""),
            ".".join(filter(None, [header.get("NETWORK"), header["STATION_CODE"]])),
            header["STREAM"],
            step=number("SAMPLING_INTERVAL_S"),
            accelerations=values * to_g(header["UNITS"]),
            is_corrected=high_pass is not None,
            sensor=header.get("LOCATION", "") + header["STREAM"][:2],
            start=_start(header.get("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS", "")),
            high_pass=high_pass,
            stated_peak=positive(abs(number("PGA_CM/S^2")) * to_g("cm/s2")),
            facts={name: number(key) for name, key in _FACTS.items()} | {"rake": rake},
        )
    ]


def _start(text: str) -> datetime | None:
    is_whole = re.fullmatch(r"\d{8}_\d{6}(\.\d+)?", text)
    return datetime.fromisoformat(text.replace("_", "T")) if is_whole else None
