import resource
import signal
import subprocess
import time

import psutil
import pytest
from helpers import (
    COMMAND,
    ROOT,
    SMALL_STUDY,
    command,
    contents,
    needs_engine,
    refusal,
    write_study,
)

from oq_nwindia import InputError, load_study, read_results, run_study
from oq_nwindia.engine.results import Curves
from oq_nwindia.errors import CheckError
from oq_nwindia.files.output import staged_folder
from oq_nwindia.workflows import resuming


@pytest.fixture
def earlier(tmp_path):
    """A study, and a folder that holds an earlier run's result and a user's file."""
    out = tmp_path / "out"
    with staged_folder(out, "run") as stage:
        (stage / "hazard_map.csv").write_text("earlier")
    (out / "mine.txt").write_text("mine")
    return write_study(tmp_path, SMALL_STUDY), out, contents(out)


def start(study, out, *options):
    """Start a run and wait until its engine is working."""
    needs_engine()
    process = subprocess.Popen(
        [*COMMAND, "run", study, "--out", out, *options], stderr=subprocess.PIPE, text=True
    )
    assert any(line.startswith("Running the engine") for line in process.stderr)
    return process


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_run_loses_nothing_and_leaves_no_process(earlier, how):
    study, out, before = earlier
    process = start(study, out, "--workers", "2")
    while len(family := psutil.Process(process.pid).children(recursive=True)) < 3:
        time.sleep(0.05)
    process.send_signal(how)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode in (130, -signal.SIGKILL)
    assert all(left.status() == psutil.STATUS_ZOMBIE for left in psutil.wait_procs(family, 5)[1])
    if how == signal.SIGKILL:
        with staged_folder(out, "run") as stage:  # the next run clears what was left
            (stage / "hazard_map.csv").write_text("earlier")
    assert contents(out) == before


@pytest.mark.parametrize("room", [2_000, 150_000])
def test_a_full_disk_loses_nothing(earlier, room):
    study, out, before = earlier
    study.write_text(SMALL_STUDY.replace("[sources]", "[catalogue]\nfile = 'c.csv'\n[sources]"))
    study.with_name("c.csv").write_text("time,lon,lat,mw\n2000-01-01,77,31,5\n")
    done = command(
        "run",
        study,
        "--out",
        out,
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert (
        done.stderr.splitlines()[-1].startswith("Error: ")
        and "c.csv" not in done.stderr.splitlines()[-1]
    )
    after = contents(out)
    assert [after[name] for name in ("hazard_map.csv", "mine.txt")] == [
        before["hazard_map.csv"],
        b"mine",
    ]
    assert after.keys() - before.keys() <= {"failed-engine.log"}


def test_runs_at_once_do_not_mix(earlier, tmp_path):
    study, out, _ = earlier
    first, second = start(study, out), start(study, tmp_path / "soil", "--vs30", "400")
    assert "another oq-nwindia command is writing there" in refusal("run", study, "--out", out)
    for process in (first, second):
        process.communicate()
    rock, soil = read_results(out), read_results(tmp_path / "soil")
    assert (soil.value("SA(1.0)", 475) > 1.3 * rock.value("SA(1.0)", 475)).all()
    assert (out / "mine.txt").read_text() == "mine"
    assert "apply to rock of 1500" in refusal("amplify", "--run", tmp_path / "soil", "--vs30", 300)


def test_an_engine_failure_shows_its_cause(earlier, monkeypatch):
    study, out, before = earlier
    monkeypatch.setenv("OQ_DISTRIBUTE", "pigeons")
    done = command("run", study, "--out", out, status=1)
    assert "The engine failed" in done.stderr and "pigeons" in done.stderr.splitlines()[-1]
    assert "pigeons" in (out / "failed-engine.log").read_text()
    assert contents(out)["hazard_map.csv"] == before["hazard_map.csv"]


def test_only_our_own_unchanged_files_are_replaced_or_removed(tmp_path):
    def write(**files):
        with staged_folder(tmp_path, "x") as stage:
            for name, text in files.items():
                (stage / name).write_text(text)

    write(a="1", b="1", c="1")
    (tmp_path / "b").write_text("edited")
    write(a="2")
    assert {k: v for k, v in contents(tmp_path).items() if k[0] != "."} == {
        "a": b"2",
        "b": b"edited",
    }
    with pytest.raises(InputError, match="will not overwrite b"):
        write(a="3", b="3")
    assert (tmp_path / "a").read_text() == "2"


@pytest.mark.parametrize("form", ["geopackage", "geojson"])
def test_a_full_disk_leaves_no_cut_layer(tmp_path, form):
    done = command(
        *("export", ROOT / "tests/stored/version_1/run", "--format", form, "--out", tmp_path),
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500)),
    )
    assert "free some space" in done.stderr and not contents(tmp_path)


def test_a_clash_is_found_before_the_engine_starts(tmp_path):
    command("init", "cities", "--out", tmp_path)
    message = refusal("run", tmp_path / "study.toml", "--out", tmp_path)
    assert "will not overwrite cities.csv" in message and "Running the engine" not in message


def test_results_that_fail_a_check_are_not_written_and_their_calculation_is_kept(
    earlier, small_run, monkeypatch
):
    study, out, before = earlier
    read = resuming.named_results

    def rising(plan, path):
        results = read(plan, path)
        results.curves["PGA"] = Curves(
            results.curves["PGA"].levels, results.curves["PGA"].rates[:, ::-1]
        )
        return results

    monkeypatch.setattr(resuming, "named_results", rising)
    with pytest.raises(CheckError, match="the mean of PGA rises"):
        run_study(load_study(study), out)
    assert contents(out)["hazard_map.csv"] == before["hazard_map.csv"]
    [kept] = out.glob("*/calculation/*.hdf5")
    ours, usual = (sorted(read_results(path).value("PGA", 475)) for path in (kept, small_run))
    assert ours == pytest.approx(usual, rel=1e-3)
