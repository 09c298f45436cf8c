import threading
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlparse

import pytest
from helpers import command

from oq_nwindia import read_catalogue
from oq_nwindia.catalogue.fetch import TRIES, Query, Service, fetch_events
from oq_nwindia.errors import ServiceError

TIMES = [f"2020-{month:02}-15T00:00:00" for month in range(1, 13)]
QUERY = Query(datetime(2020, 1, 1), datetime(2021, 1, 1), (68, 24, 85, 41), 3.5)


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        asked = dict(parse_qsl(urlparse(self.path).query))
        self.server.requests.append(asked)
        times = [t for t in TIMES if asked["starttime"] <= t <= asked["endtime"]][
            : int(asked["limit"])
        ]
        if asked["format"] == "csv":
            body = "time,latitude,longitude,depth,mag,magType\n" + "".join(
                f"{t}Z,31,77,10,5,mb\n" for t in times
            )
        else:
            origins = (
                t.replace("-", "/").replace("T", " ").ljust(36) + " 31.0000   77.0000"
                for t in times
            )
            moment = "MW     5.4\n" if asked.get("includeallmagnitudes") == "true" else ""
            body = (
                "".join(
                    f"Event 1\n Date Time Err RMS\n{o}\nMagnitude\nmb     5.0\n{moment}"
                    for o in origins
                )
                + "STOP\n"
            )
        status, body = (
            self.server.script.pop(0) if self.server.script else (200, body) if times else (204, "")
        )
        self.send_response(status)
        self.send_header("Retry-After", self.server.retry_after)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as local:
        local.script, local.requests, local.url = (
            [],
            [],
            f"http://127.0.0.1:{local.server_port}/query",
        )
        local.retry_after = "0"
        threading.Thread(target=local.serve_forever, args=[0.01], daemon=True).start()
        yield local
        local.shutdown()


@pytest.mark.parametrize("form", ["csv", "isf"])
def test_full_replies_are_split_until_nothing_is_lost(server, form):
    assert fetch_events(Service(server.url, form, 5, 0), QUERY).time.dt.month.tolist() == list(
        range(1, 13)
    )
    assert server.requests[0]["minlatitude"] == "24"


def test_busy_and_oversize_replies_are_overcome(server):
    server.script = [
        (503, ""),
        (429, ""),
        (400, "21000 matching events exceeds search limit"),
        (413, ""),
    ]
    assert len(fetch_events(Service(server.url, "csv", 99, 0), QUERY)) == 12


@pytest.mark.parametrize(
    ("script", "form", "cause"),
    [
        ([(500, "down")] * TRIES, "csv", "HTTP 500 down"),
        ([(400, "Bad minmagnitude")], "csv", "Bad minmagnitude"),
        ([(200, "<html>maintenance</html>")], "csv", "maintenance"),
        ([(200, "Event 1\n cut off")], "isf", "no whole catalogue"),
    ],
)
def test_failures_give_their_cause(server, script, form, cause):
    server.script = list(script)
    with pytest.raises(ServiceError, match=cause):
        fetch_events(Service(server.url, form, 99, 0), QUERY)
    assert len(server.requests) == len(script)


def test_command_updates_a_catalogue_and_survives_an_empty_reply(server, tmp_path):
    old, new = tmp_path / "old.csv", tmp_path / "new.csv"
    old.write_text("time,lon,lat,mw\n1905-04-04,76,32,7.8\n2020-06-15,77.1,31,4.9\n")
    options = "catalogue", "fetch", "--url", server.url, "--out", new
    command(*options, "--update", old, "--end", "2021-01-01")
    assert read_catalogue(new).events.mag.tolist() == [7.8] + [5] * 9
    assert (
        "no such events"
        in command(*options, "--start", "2022-01-01", "--end", "2022-02-01", status=2).stderr
    )
    assert len(read_catalogue(new).events) == 10


CSV = "time,latitude,longitude,depth,mag,magType,type\n"


def test_the_isc_is_asked_for_every_magnitude(server):
    events = fetch_events(Service(server.url, "isf", 99, 0), QUERY)
    assert set(zip(events.mag, events.mag_type, strict=True)) == {(5.4, "Mw")}


def test_a_timeout_splits_the_window_and_a_window_of_blasts_is_no_failure(server, warned):
    server.script = [(504, ""), (200, CSV + "2020-02-01T00:00:00Z,31,77,0,4,mb,quarry blast\n")]
    events = fetch_events(Service(server.url, "csv", 99, 0), QUERY)
    assert events.time.dt.month.tolist() == list(range(7, 13))
    assert server.requests[1]["endtime"] == "2020-07-02T00:00:00"
    assert "quarry blast" in warned[0]


def test_a_wait_given_as_a_date_is_obeyed(server, monkeypatch):
    waits = []
    monkeypatch.setattr("oq_nwindia.catalogue.fetch.time.sleep", waits.append)
    server.script = [(503, "")]
    server.retry_after = format_datetime(datetime.now(UTC) + timedelta(minutes=10), usegmt=True)
    assert len(fetch_events(Service(server.url, "csv", 99, 0), QUERY)) == 12
    assert waits == [0, pytest.approx(600, abs=60)]
    server.script, server.retry_after = [(429, "")], "7200"
    with pytest.raises(ServiceError, match="wait of 120 minutes"):
        fetch_events(Service(server.url, "csv", 99, 0), QUERY)


def test_an_update_replaces_events_whose_revision_crossed_the_edge_of_the_query(server, tmp_path):
    old, new = tmp_path / "old.csv", tmp_path / "new.csv"
    earlier = [
        "2019-12-31T23:59:58Z,31,77,10,4.5,mb,",  # before the start
        "2020-02-01T00:00:00Z,31,77,10,3.4,mb,",  # too small
        "2020-03-01T00:00:00Z,31,85.1,10,4.0,mb,",  # too far east
        "2020-03-01T00:00:30Z,31,85.1,10,3.0,mb,",  # its aftershock, which the service lacks
        "2020-04-01T00:00:00Z,31,77,10,4.1,mb,",  # withdrawn
    ]
    revised = [
        "2020-01-01T00:00:01Z,31,77,10,4.6,mb,",
        "2020-02-01T00:00:01Z,31,77,10,3.7,mb,",
        "2020-03-01T00:00:01Z,31,84.9,10,4.2,mb,",
    ]
    old.write_text(CSV + "\n".join(earlier))
    server.script = [(200, CSV + "\n".join(revised))]
    span = "--start", "2020-01-01", "--end", "2021-01-01"
    said = command("catalogue", "fetch", "--url", server.url, "--out", new, "--update", old, *span)
    assert read_catalogue(new).events.mag.tolist() == [4.6, 3.7, 4.2, 3.0]
    assert "2020-04-01" in said.stderr
