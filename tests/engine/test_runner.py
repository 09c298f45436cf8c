import json
import os
import socket
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import psutil
import pytest
from helpers import SMALL_STUDY, command, engine_results, plan_of, write_study

from oq_nwindia import load_study, read_results
from oq_nwindia.engine.environment import engine_environment
from oq_nwindia.engine.exposure import warning_if_exposed
from oq_nwindia.engine.loopback import is_one_machine

pytestmark = pytest.mark.xdist_group("runner")
EXPOSED = "The engine listens on 0.0.0.0"


@dataclass(frozen=True)
class Watched:
    rates: list[np.ndarray]  # by job
    addresses: set[str]  # on which the run listened
    listeners: set[int]  # process ids


def watched_run(folder, studies, workers):
    """Run the real engine, and list the listening sockets of our own descendants meanwhile."""
    us = psutil.Process()
    earlier, addresses, listeners = set(us.children(recursive=True)), set(), set()
    with ThreadPoolExecutor(1) as executor:
        run = executor.submit(engine_results, folder, studies, workers)
        while not wait([run], 0.05).done:
            for process in set(us.children(recursive=True)) - earlier:
                with suppress(psutil.Error):
                    for connection in process.net_connections("tcp"):
                        if connection.status == psutil.CONN_LISTEN:
                            addresses.add(connection.laddr.ip)
                            listeners.add(process.pid)
    return Watched([r.curves["PGA"].rates for r in run.result()], addresses, listeners)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def starting_with(prefix, messages):
    return [message for message in messages if message.startswith(prefix)]


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    text = SMALL_STUDY.replace('"ChiouYoungs2008"', '"BajajAnbazhagan2019"')
    return load_study(write_study(tmp_path_factory.mktemp("study"), text))


@pytest.fixture(scope="module")
def usual(study, tmp_path_factory):
    """The curves of an undisturbed run."""
    [results] = engine_results(tmp_path_factory.mktemp("usual"), [study])
    return pytest.approx(results.curves["PGA"].rates, rel=1e-4, abs=1e-10)


@pytest.fixture(params=["installed", "next"])
def either_engine(request, monkeypatch):
    if request.param == "next":
        if not os.environ.get("OQ_NWINDIA_NEXT_ENGINE"):
            pytest.skip("OQ_NWINDIA_NEXT_ENGINE does not name a folder with engine 3.26")
        monkeypatch.setenv("PYTHONPATH", os.environ["OQ_NWINDIA_NEXT_ENGINE"], prepend=os.pathsep)


@pytest.fixture
def configure(study, usual, tmp_path, monkeypatch):
    """Write the user's openquake.cfg, with ports that no server of theirs is using."""
    plan_of(study)  # imports the engine, which sets OQ_DISTRIBUTE, before the settings change
    monkeypatch.delenv("OQ_DISTRIBUTE", raising=False)

    def write(mode, hosts="127.0.0.1 2", receiver="", more=""):
        (tmp_path / "user.cfg").write_text(
            f"[distribution]\noq_distribute = {mode}\n"
            f"[zworkers]\nhost_cores = {hosts}\nctrl_port = {free_port()}\n"
            f"[dbserver]\nreceiver_host = {receiver}\nport = {free_port()}\n{more}"
        )
        monkeypatch.setenv("OQ_CONFIG_FILE", str(tmp_path / "user.cfg"))

    return write


def test_one_machine_listens_on_loopback_only(
    either_engine, configure, study, usual, tmp_path, warned
):
    configure("processpool")
    run = watched_run(tmp_path, [study], workers=2)
    assert run.addresses == {"127.0.0.1"}
    assert run.rates == [usual]
    assert not starting_with(EXPOSED, warned)


def test_zmq_on_one_machine_listens_on_loopback_only_in_every_job(
    either_engine, configure, study, usual, tmp_path, warned
):
    configure("zmq", hosts="127.0.0.1 1")
    run = watched_run(tmp_path, [study, study], workers=2)
    assert run.addresses == {"127.0.0.1"}
    assert len(run.listeners) == 3  # the driver, and a pool for each job
    assert run.rates == [usual, usual]
    assert not starting_with(EXPOSED, warned)


def test_a_process_that_listens_beyond_loopback_is_reported(monkeypatch, warned):
    """The socket is a stand-in, so that the tests open no port to the network."""
    listener = SimpleNamespace(status=psutil.CONN_LISTEN, laddr=SimpleNamespace(ip="0.0.0.0"))
    monkeypatch.setattr(psutil.Process, "net_connections", lambda *_: [listener])
    with warning_if_exposed(os.getpid()):
        for _ in range(200):
            if warned:
                break
            time.sleep(0.05)
    assert len(starting_with(EXPOSED, warned)) == 1


@pytest.mark.parametrize(
    ("mode", "hosts", "receiver", "expected"),
    [
        ("processpool", "192.0.2.1 8", "192.0.2.2", True),
        ("threadpool", "127.0.0.1 -1", "", True),
        ("zmq", "localhost 4", "127.0.0.1", True),
        ("zmq", "127.0.0.1 4, 192.0.2.1 8", "", False),
        ("zmq", "127.0.0.1 4", "192.0.2.2", False),
        ("slurm", "127.0.0.1 -1", "", False),
    ],
)
def test_only_other_machines_make_a_cluster(mode, hosts, receiver, expected):
    assert is_one_machine(mode, hosts, receiver) is expected


def test_the_engines_switches_change_no_number_and_are_named(
    configure, study, usual, tmp_path, monkeypatch, warned
):
    theirs = tmp_path / "theirs"
    theirs.mkdir()
    switches = {
        "OQ_APPLICATION_MODE": "AELO",
        "OQ_CHECK_INPUT": "1",
        "OQ_DATABASE": "localhost",
        "OQ_DATADIR": str(theirs),
        "OQ_DEBUG_SITE": "1",
        "OQ_POINTLIKE": "1",
        "OQ_REDUCE": "0.1",
        "OQ_SAMPLES": "0.1",
        "OQ_SAMPLE_SITES": "0.1",
        "OQ_SAMPLE_SOURCES": "0.1",
        "OQ_TASK_NO": "0",
    }
    configure(
        "no",
        more=f"file = {theirs}/db.sqlite3\nhost = localhost\n[directory]\nshared_dir = {theirs}\n"
        "[performance]\npointsource_distance = 0\n",
    )
    for name, value in (switches | {"LOGNAME": "openquake"}).items():
        monkeypatch.setenv(name, value)
    [results] = engine_results(tmp_path, [study])
    assert results.curves["PGA"].rates == usual
    assert not list(theirs.iterdir())
    unused = " ".join(starting_with("Unused: ", warned))
    assert [name for name in switches if f" {name}." not in unused] == []
    assert "user name 'openquake'" in unused


def test_a_variable_of_a_later_engine_is_held_back_and_known_ones_pass(
    tmp_path, monkeypatch, warned
):
    passed = {"OQ_DISTRIBUTE": "no", "OQ_NUM_CORES": "3", "OQ_NWINDIA_DATA": "x", "LOGNAME": "me"}
    for name, value in (passed | {"OQ_SAMPLE_MAGNITUDES": "0.1"}).items():
        monkeypatch.setenv(name, value)
    variables = engine_environment(tmp_path, workers=None)
    assert "OQ_SAMPLE_MAGNITUDES" not in variables
    assert passed.items() <= variables.items()
    [warning] = warned
    assert warning.startswith("Unused: the environment variable OQ_SAMPLE_MAGNITUDES.")


def test_the_next_engine_gives_the_same_numbers(tmp_path, monkeypatch):
    if not os.environ.get("OQ_NWINDIA_NEXT_ENGINE"):
        pytest.skip("OQ_NWINDIA_NEXT_ENGINE does not name a folder with engine 3.26")
    models = {
        "crust": {"models": ["BajajAnbazhagan2019", "GuptaTrifunacNWH", "LinLee2008Hindukush"]}
    }
    study = write_study(
        tmp_path,
        SMALL_STUDY.replace(', "SA(0.2)", "SA(1.0)"', "").replace(
            '["AbrahamsonSilva2008", "ChiouYoungs2008"]', str(models["crust"]["models"])
        ),
    )
    [present] = engine_results(tmp_path, [load_study(study)])
    monkeypatch.setenv("PYTHONPATH", os.environ["OQ_NWINDIA_NEXT_ENGINE"], prepend=os.pathsep)
    command("run", study, "--out", tmp_path / "next", "--workers", 2, env=os.environ)
    assert (
        json.loads((tmp_path / "next/provenance.json").read_text())["versions"]["openquake.engine"]
        == "3.26.2"
    )
    assert read_results(tmp_path / "next").value("PGA", 475) == pytest.approx(
        present.value("PGA", 475), rel=1e-3
    )
