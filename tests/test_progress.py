import logging
from types import SimpleNamespace

import pytest
from helpers import SMALL_STUDY, engine_results, write_study

from oq_nwindia import load_study
from oq_nwindia.errors import log
from oq_nwindia.progress import progress


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr("oq_nwindia.progress.monotonic", lambda: clock.now)
    return clock


@pytest.fixture
def records(monkeypatch):
    records, handler, level = [], logging.Handler(), log.level
    handler.emit = records.append
    monkeypatch.setattr(log, "handlers", [handler])
    log.setLevel(logging.DEBUG)
    yield records
    log.setLevel(level)


def test_the_time_left_follows_the_pace_of_the_stage(clock):
    with progress("Reading") as task:
        assert task.status == ""
        clock.now = 1000
        task.report("Summing", 0, 40)
        assert task.status == "0 %"
        clock.now = 1060
        task.report("Summing", 10, 40)
        assert task.status == "25 %, about 3 min left"
        clock.now = 1200
        assert task.status == "25 %, about 40 s left"
        clock.now = 1300
        assert task.status == "25 %"


@pytest.mark.parametrize(("seconds", "count"), [(10, 1), (3600, 5)])
def test_a_thousand_reports_make_few_lines(clock, records, seconds, count):
    with progress("Summing", 1000) as task:
        for done in range(1, 1001):
            clock.now = seconds * done / 1000
            task.report("Summing", done, 1000)
    assert sum(record.levelno == logging.INFO for record in records) == count
    assert len(records) > 1000


def test_the_real_engine_reports_each_stage_of_each_job(records, tmp_path):
    study = load_study(write_study(tmp_path, SMALL_STUDY))
    engine_results(tmp_path, [study, study])
    messages = [record.getMessage() for record in records]
    for stage in ("Reading the sources", "Preparing the sources", "Computing the hazard"):
        for job in (1, 2):
            assert f"{stage} (job {job} of 2)" in messages
            assert f"{stage} (job {job} of 2): 100 %" in messages
