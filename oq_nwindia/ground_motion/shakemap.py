"""ShakeMap's stationlist.json, as a table of stations."""

import json
from pathlib import Path
from typing import Any

from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import too_deep
from oq_nwindia.files.table import Row, Table
from oq_nwindia.files.text import read_text

_HORIZONTAL_PAIRS = ("EN", "12")  # the last letters of the channels' names
_PEAK_UNITS = {"pga": "%g", "pgv": "cm/s"}  # of a station's own peaks, which state none


def read_station_list(path: Path) -> Table:
    """Return a row for each feature, numbered from 1, without the amplitudes that are flagged."""
    try:
        features = json.loads(read_text(path))["features"]
        stations = [_station(feature) for feature in features]
    except RecursionError:
        raise too_deep(path) from None
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else str(error)
        raise InputError(
            f"{path}: not ShakeMap's stationlist.json ({cause}). Download it again, or give a "
            "table of records."
        ) from None
    if not stations:
        raise InputError(f"{path}: ShakeMap lists no station here. Give another file.")
    header = list(dict.fromkeys(heading for station in stations for heading in station))
    rows = [
        Row(number, ["" if station.get(key) is None else str(station[key]) for key in header])
        for number, station in enumerate(stations, 1)
    ]
    return Table(path, header, rows)


def _station(feature: dict[str, Any]) -> dict[str, Any]:
    properties = feature["properties"]
    lon, lat = feature["geometry"]["coordinates"][:2]
    kind = properties["station_type"]
    station = {
        "station": feature.get("id") or properties.get("code"),
        "station_type": kind,
        "lon": lon,
        "lat": lat,
        "vs30": properties.get("vs30"),
    }
    return station | _amplitudes(properties) if kind == "seismic" else station


def _amplitudes(properties: dict[str, Any]) -> dict[str, Any]:
    """Return the first sound pair of horizontals, or else the larger horizontal."""
    channels = {
        channel["name"].upper(): {
            (amplitude["name"], amplitude["units"]): amplitude["value"]
            for amplitude in channel["amplitudes"]
            if str(amplitude.get("flag") or 0) == "0"
        }
        for channel in properties.get("channels") or ()
    }
    if not channels:
        return {
            f"{name}_value ({unit})": properties.get(name) for name, unit in _PEAK_UNITS.items()
        }
    for name, first in channels.items():
        for one, other in _HORIZONTAL_PAIRS:
            if name.endswith(one) and first and (second := channels.get(name[:-1] + other)):
                return _columns(first, "1") | _columns(second, "2")
    lone = (found for name, found in channels.items() if name.endswith(("E", "N", "1", "2")))
    return _columns(next(filter(None, lone), {}), "1")


def _columns(amplitudes: dict[tuple[str, str], Any], part: str) -> dict[str, Any]:
    return {f"{name}_{part} ({unit})": value for (name, unit), value in amplitudes.items()}
