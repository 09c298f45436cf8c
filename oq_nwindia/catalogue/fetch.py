"""Downloading events from the FDSN services of the USGS and the ISC."""

import email.utils
import http.client
import tempfile
import time
import urllib.error
import urllib.parse
import urllib.request
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from email.message import Message
from pathlib import Path

import pandas as pd

from oq_nwindia import __version__
from oq_nwindia.catalogue.events import COLUMNS, in_time_order
from oq_nwindia.catalogue.read import describe_skipped, gather
from oq_nwindia.catalogue.tables import ReadOptions
from oq_nwindia.errors import InputError, ServiceError, log

TRIES = 5
_LONGEST_WAIT = 900  # seconds
_LONGEST_WINDOW = timedelta(days=3653)


@dataclass(frozen=True)
class Service:
    """An FDSN event service, the format to ask it for, and the most events in one reply."""

    url: str
    form: str
    limit: int
    pause: float = 1  # seconds between requests; it doubles with each failure


SERVICES = {
    "usgs": Service("https://earthquake.usgs.gov/fdsnws/event/1/query", "csv", 20_000),
    "isc": Service("https://www.isc.ac.uk/fdsnws/event/1/query", "isf", 40_000),
}


@dataclass(frozen=True)
class Query:
    """The events wanted: times in UTC, and bounds as west, south, east, north."""

    start: datetime
    end: datetime
    bounds: tuple[float, float, float, float]
    min_magnitude: float


def fetch_events(service: Service, query: Query) -> pd.DataFrame:
    """Return the events of a query, asked for in windows that keep each reply under the limit."""
    if query.start >= query.end:
        raise InputError("--start must be before --end.")
    west, south, east, north = query.bounds
    if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
        raise InputError("--bounds: give west, south, east, north in degrees.")
    if not service.url.startswith(("http://", "https://")):
        raise InputError(f"--url: '{service.url}' is no web address. Begin it with https://.")
    frames: list[pd.DataFrame] = []
    start = query.start
    while start < query.end:
        end = min(start + _LONGEST_WINDOW, query.end)
        frames += _window(service, query, start, end)
        start = end
    if not frames:
        return pd.DataFrame(columns=COLUMNS)
    return in_time_order(pd.concat(frames).drop_duplicates())  # windows share their ends


def _window(
    service: Service, query: Query, start: datetime, end: datetime
) -> Iterator[pd.DataFrame]:
    names = ("minlongitude", "minlatitude", "maxlongitude", "maxlatitude")
    parameters = dict(zip(names, query.bounds, strict=True)) | {
        "starttime": start.isoformat(timespec="seconds"),
        "endtime": end.isoformat(timespec="seconds"),
        "minmagnitude": query.min_magnitude,
        "format": service.form,
        "limit": service.limit,
    }
    if service.form == "isf":  # or the ISC gives only the prime origin's, which are seldom Mw
        parameters["includeallmagnitudes"] = "true"
    reply = _request(service, f"{service.url}?{urllib.parse.urlencode(parameters)}")
    count = service.limit if reply is None else _count(service, reply)
    if reply is None or count >= service.limit:
        if end - start < timedelta(minutes=1):
            raise ServiceError(
                f"{service.url} finds even one minute too much, or times out. Try again later."
            )
        middle = (start + (end - start) / 2).replace(microsecond=0)
        yield from _window(service, query, start, middle)
        yield from _window(service, query, middle, end)
        return
    log.info(f"{start:%Y-%m-%d} to {end:%Y-%m-%d}: {count:,} events")
    if count:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"reply_{start:%Y-%m-%d}"
            path.write_bytes(reply)
            catalogue = gather(path, ReadOptions()).finish(may_be_empty=True)
        window = f"The reply for {start:%Y-%m-%d} to {end:%Y-%m-%d}"
        if catalogue.skipped:
            log.warning(f"{window}: {describe_skipped(catalogue.skipped)}.")
        for note in catalogue.notes:
            log.warning(f"{window}: {note}.")
        if len(catalogue.events):
            yield catalogue.events


def _count(service: Service, reply: bytes) -> int:
    """Return the number of events in a reply, refusing one that is not what was asked for."""
    lines = reply.strip().splitlines()
    if not lines or b"no events were found" in reply[:5000].lower():
        return 0
    if service.form == "csv" and b"latitude" in lines[0]:
        return len(lines) - 1
    if service.form == "isf" and lines[-1].strip() == b"STOP":
        return sum(line[:6].lower() == b"event " for line in lines)
    start = " ".join(reply[:200].decode(errors="replace").split())
    raise ServiceError(f"{service.url} sent no whole catalogue, but: {start}. Try again later.")


def _request(service: Service, url: str) -> bytes | None:
    """Return a reply's body: empty if there are no events, None if it is too large or slow."""
    request = urllib.request.Request(url, headers={"User-Agent": f"oq-nwindia/{__version__}"})
    wait, cause = service.pause, ""
    for attempt in range(TRIES):
        if attempt:
            log.info(f"{cause}; trying again in {wait:g} s")
        time.sleep(wait)
        wait *= 2
        try:
            with urllib.request.urlopen(request, timeout=600) as response:
                return bytes(response.read())
        except urllib.error.HTTPError as error:
            detail = " ".join(error.read(500).decode(errors="replace").split())
            if error.code in (413, 504) or (error.code == 400 and "exceeds" in detail):
                return None
            cause = f"HTTP {error.code} {detail}".strip()
            if error.code < 500 and error.code not in (408, 429):
                break
            if (asked := _asked_wait(error.headers)) is not None:
                wait = asked
            if wait > _LONGEST_WAIT:
                cause += f"; it asks for a wait of {wait / 60:,.0f} minutes"
                break
        except (OSError, http.client.HTTPException) as error:
            cause = str(error) or type(error).__name__
    raise ServiceError(f"{service.url}: {cause}. Nothing was written; check the request or retry.")


def _asked_wait(headers: Message) -> float | None:
    """Return the seconds of a Retry-After. A date counts from the server's clock, if it is sent."""
    asked = headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return float(asked)
    until, now = _http_date(asked), _http_date(headers.get("Date", "")) or datetime.now(UTC)
    return max(0, (until - now).total_seconds()) if until else None


def _http_date(text: str) -> datetime | None:
    try:
        moment = email.utils.parsedate_to_datetime(text)
    except ValueError:
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
