"""Catalogues that are not tables: ISF bulletins, and QuakeML and NDK through ObsPy."""

import io
import math
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from oq_nwindia.catalogue.events import Event, Gatherer
from oq_nwindia.catalogue.magnitudes import parse_magnitude, preferred, scale_name
from oq_nwindia.catalogue.times import Clock
from oq_nwindia.errors import InputError
from oq_nwindia.files.text import check_file, parse_number, read_text

MAX_OBSPY_BYTES = 100_000_000
_Lines = list[tuple[int, str]]


def read_isf(path: Path) -> Gatherer:
    """Read each event's prime origin, with the best magnitude and the prime agency's on a tie."""
    gatherer = Gatherer(path)
    clock = Clock("dmy", 0, gatherer.notes)
    for lines in _isf_events(read_text(path)):
        where = f"line {lines[0][0]}"
        try:
            gatherer.add(where, *_isf_event([text for _, text in lines], clock))
        except ValueError as error:
            gatherer.skipped.append((where, str(error)))
    return gatherer


def _isf_events(text: str) -> Iterator[_Lines]:
    lines: _Lines = []
    for number, line in enumerate(text.split("\n"), 1):
        starts = line[:6].casefold() == "event "
        if starts and lines:
            yield lines
            lines = []
        if (starts or lines) and line.strip():
            lines.append((number, line))
    if lines:
        yield lines


def _isf_event(lines: list[str], clock: Clock) -> tuple[Event, str]:
    origin, is_prime, in_magnitudes, magnitudes = "", False, False, []
    for line in lines:
        if re.match(r"\d{4}/\d\d/\d\d", line):
            origin = origin if is_prime else line
        elif "#PRIME" in line.upper():
            is_prime = True
        elif line.casefold().startswith(("magnitude", "sta ", "year ", "stop")):
            in_magnitudes = line[0] in "Mm"
        elif in_magnitudes and re.fullmatch(r"[ \d-]\d\.\d", line[6:10]):
            magnitudes.append(line)
    if not origin:
        raise ValueError("no origin")
    magnitudes.sort(key=lambda line: line[20:29].strip() != origin[118:127].strip())
    best = preferred((parse_magnitude(line[6:10])[0], scale_name(line[:5])) for line in magnitudes)
    lon, lat, depth = map(parse_number, (origin[45:54], origin[36:44], origin[71:76]))
    event = Event(clock.from_text(origin[:22]), lon, lat, depth, *best)
    return event, origin[115:117].strip()


def read_with_obspy(path: Path, form: str) -> Gatherer:
    """Read QUAKEML or NDK."""
    check_file(path, MAX_OBSPY_BYTES)
    text = read_text(path).strip()
    if re.search(r"<!(DOCTYPE|ENTITY)", text, re.IGNORECASE):
        raise InputError(f"{path}: declares XML entities, which are refused. Remove the DOCTYPE.")
    text = re.sub(r"^<\?xml.*?\?>|(?<=\n)\s*\n", "", text)
    gatherer = Gatherer(path)
    events, complaints = _obspy_events(path, text, form)
    gatherer.skipped += [("a record", " ".join(text.split())[:200]) for text in complaints]
    for number, event in enumerate(events, 1):
        try:
            gatherer.add(f"event {number}", _obspy_event(event), str(event.event_type or ""))
        except ValueError as error:
            gatherer.skipped.append((f"event {number}", str(error)))
    return gatherer


def _obspy_events(path: Path, text: str, form: str) -> tuple[list[Any], list[str]]:
    """Return the events, and ObsPy's remarks on those it left out."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            from obspy import read_events

            events = list(read_events(io.BytesIO(text.encode() + b"\n"), format=form))
        except ImportError:
            raise InputError(
                f"{path}: reading {form} needs ObsPy. Run: pip install obspy"
            ) from None
        except Exception as error:  # ObsPy raises bare Exception among others
            raise InputError(f"{path}: not valid {form} ({error}). Fetch it again.") from None
    remarks = [str(warning.message) for warning in caught]
    return events, [
        text for text in remarks if re.search("skipp|event will be ignored", text, re.I)
    ]


def _obspy_event(event: Any) -> Event:
    origin = event.preferred_origin() or next(iter(event.origins), None)
    if origin is None or origin.time is None:
        raise ValueError("no origin")
    candidates = filter(None, [event.preferred_magnitude(), *event.magnitudes])
    best = preferred(
        (m.mag, scale_name(m.magnitude_type or "")) for m in candidates if m.mag is not None
    )
    lon, lat, metres = (
        math.nan if value is None else float(value)
        for value in (origin.longitude, origin.latitude, origin.depth)
    )
    return Event(origin.time.datetime, lon, lat, metres / 1000, *best)
