"""SAC and miniSEED, through ObsPy. Neither can be trusted to state its unit."""

import io
import math
import warnings
from functools import lru_cache
from pathlib import Path
from typing import Any

from oq_nwindia.files.text import check_file
from oq_nwindia.records.channel import Channel, to_g
from oq_nwindia.records.options import AccelerogramOptions

FORMS = {"SAC": "SAC", "MSEED": "miniSEED"}
_SAC_FACTS = {"hypo_lon": "evlo", "hypo_lat": "evla", "lon": "stlo", "lat": "stla"} | {
    "other_mag": "mag"
}
_SAC_DISPLACEMENT, _SAC_VELOCITY = 6, 7
_SHORTEST_BLOCK = 128  # bytes of miniSEED


def waveform_format(start: bytes) -> str | None:
    """Return ObsPy's name for the format of a file that starts so, if it is one of ours."""
    if start[:6].replace(b" ", b"0").isdigit() and start[6:7] in b"DRQM" and b"\0" in start[:64]:
        return "MSEED"
    versions = {int.from_bytes(start[304:308], "little"), int.from_bytes(start[304:308], "big")}
    return "SAC" if len(start) >= 632 and versions & {6, 7} else None


def read_waveforms(path: Path, form: str, options: AccelerogramOptions) -> list[Channel]:
    """Return a channel for each trace."""
    with warnings.catch_warnings(action="ignore"):
        try:
            from obspy import read

            traces = list(read(io.BytesIO(path.read_bytes()), format=form))
        except ImportError:
            raise ValueError(f"reading {FORMS[form]} needs ObsPy; run: pip install obspy") from None
        except Exception as error:  # ObsPy raises bare Exception among others
            cause = " ".join(str(error).split())[:120]
            raise ValueError(f"truncated or damaged ({cause}); fetch the file again") from None
    if form == "MSEED":
        block = min((t.stats.mseed.record_length for t in traces), default=_SHORTEST_BLOCK)
        if not traces or path.stat().st_size % block:
            raise ValueError("truncated within a block; fetch the file again")
    if len({trace.id for trace in traces}) < len(traces):
        raise ValueError("has gaps or overlaps; cut out a stretch that is whole")
    return [_channel(path, FORMS[form], trace, options) for trace in traces]


def _channel(path: Path, form: str, trace: Any, options: AccelerogramOptions) -> Channel:
    stats, sac = trace.stats, trace.stats.get("sac", {})
    # SAC's depth is in metres or in kilometres, as its writer pleased, so it is not read.
    facts = {name: float(sac.get(key, math.nan)) for name, key in _SAC_FACTS.items()}
    if sac.get("idep") in (_SAC_DISPLACEMENT, _SAC_VELOCITY):
        raise ValueError("holds velocity or displacement; give accelerations")
    if options.inventory:
        factor, place = _calibration(trace, options.inventory)
        facts |= place
    elif trace.data.dtype.kind == "i":
        raise ValueError("holds counts; give the station's StationXML with --inventory")
    elif options.units:
        factor = to_g(options.units)
    else:
        raise ValueError("no unit is stated; give --units, or --inventory for counts")
    return Channel(
        path,
        form,
        sac.get("kevnm", "").strip() or stats.starttime.strftime("%Y-%m-%dT%H:%M"),
        ".".join(filter(None, [stats.network, stats.station])) or path.stem,
        stats.channel or "unknown",
        step=float(stats.delta),
        accelerations=trace.data.astype(float) * factor,
        is_corrected=False,
        sensor=stats.location + (stats.channel[:2] if len(stats.channel) == 3 else ""),
        start=stats.starttime.datetime,
        facts=facts,
    )


def _calibration(trace: Any, path: Path) -> tuple[float, dict[str, float]]:
    """Return g for each count, and the station's place."""
    check_file(path)
    try:
        inventory = _inventory(path.read_bytes())
        gain = inventory.get_response(trace.id, trace.stats.starttime).instrument_sensitivity
        place = inventory.get_coordinates(trace.id, trace.stats.starttime)
        unit, per_count = gain.input_units, 1 / gain.value
    except Exception as error:  # ObsPy raises bare Exception among others
        raise ValueError(
            f"{path.name} gives no sensitivity for {trace.id} ({error}); give its StationXML"
        ) from None
    return to_g(unit) * per_count, {"lon": place["longitude"], "lat": place["latitude"]}


@lru_cache(maxsize=1)
def _inventory(document: bytes) -> Any:
    from obspy import read_inventory

    return read_inventory(io.BytesIO(document), format="STATIONXML")
