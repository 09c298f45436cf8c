import logging
import os
from pathlib import Path

import pytest
from helpers import QUICK, SMALL_STUDY, command, needs_engine, write_study

from oq_nwindia.errors import collect_warnings, log


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="skip engine runs and slow tests")


def pytest_runtest_setup(item):
    if item.config.getoption("quick") and item.get_closest_marker("slow"):
        pytest.skip("it is slow")


@pytest.fixture(scope="session", autouse=True)
def no_engine_if_quick(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.config.getoption("quick"):
            patch.setenv(QUICK, "1")
            patch.setattr("oq_nwindia.workflows.calculation.run_engine", needs_engine)
        yield


@pytest.fixture(scope="session", autouse=True)
def private_home(tmp_path_factory):
    """The engine keeps its database and configuration under the home folder."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("CI", "1")
        for name in ("OQ_DATADIR", "OQ_CONFIG_FILE", "OQ_DISTRIBUTE"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(scope="session")
def data():
    """Other people's files, which are not part of the project."""
    if not os.environ.get("OQ_NWINDIA_DATA"):
        pytest.skip("OQ_NWINDIA_DATA does not name the folder of reference data")
    return Path(os.environ["OQ_NWINDIA_DATA"])


@pytest.fixture
def warned():
    log.setLevel(logging.INFO)
    with collect_warnings() as messages:
        yield messages


@pytest.fixture(scope="session")
def small_run(tmp_path_factory):
    """A real run on a grid of 30 rock sites in one zone, with two models."""
    folder = tmp_path_factory.mktemp("small")
    command("run", write_study(folder, SMALL_STUDY), "--out", folder / "run")
    return folder / "run"
