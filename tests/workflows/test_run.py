import io
import json
import math
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, SMALL_STUDY, command, refusal, stock_engine, write_study

from oq_nwindia import amplification, build_job, load_study, read_results
from oq_nwindia.engine.results import Curves
from oq_nwindia.files.output import checksum

pytestmark = pytest.mark.xdist_group("run")


def test_run_folder_has_the_promised_files(small_run):
    values, curves = (pd.read_csv(small_run / f"hazard_{name}.csv") for name in ("map", "curves"))
    assert list(values.columns) == ["site", "lon", "lat", "imt", "return_period", "value"]
    assert list(curves.columns) == ["site", "lon", "lat", "imt", "level", "annual_rate"]
    assert (len(values), set(values.return_period)) == (30 * 3 * 4, {145, 475, 975, 2475})
    assert (np.diff(values.value.to_numpy().reshape(-1, 4)) > 0).all()
    assert len(list((small_run / "figures").glob("map_*.png"))) == 12
    provenance = json.loads((small_run / "provenance.json").read_text())
    assert provenance["format_version"] == 1
    assert provenance["inputs"]["zones.geojson"]["sha256"] == checksum(
        small_run.parent / "zones.geojson"
    )
    assert (
        str(small_run.parent)
        not in json.dumps(provenance) + (small_run / "job/job.ini").read_text()
    )


def test_map_values_follow_a_known_curve():
    levels = np.geomspace(0.001, 6, 24)
    curves = Curves(levels, np.array([[0.5 * math.erfc(math.log(x / 0.03) / 1.2) for x in levels]]))
    from scipy.special import erfcinv

    assert curves.value_at(2475) == pytest.approx(0.03 * np.exp(1.2 * erfcinv(2 / 2475)), rel=1e-3)
    assert np.isnan([curves.value_at(1), curves.value_at(1e30)]).all()


def test_values_beyond_the_levels_are_blank_and_reported(tmp_path):
    text = SMALL_STUDY.replace(
        'measures = ["PGA", "SA(0.2)", "SA(1.0)"]',
        'measures = ["PGA"]\nlevels.PGA = [0.01, 0.05, 0.2]',
    )
    done = command(
        "run", write_study(tmp_path, text), "--out", tmp_path / "run", "--distribution", "uniform"
    )
    values = pd.read_csv(tmp_path / "run/hazard_map.csv")
    assert values.value[values.return_period == 2475].isna().all() and values.value.max() < 0.2
    assert "left blank, not clipped" in done.stderr
    assert "left blank, not clipped" in (tmp_path / "run/report.html").read_text()


@pytest.mark.slow
def test_plain_oq_finds_the_plugins_and_its_exports_give_our_values(tmp_path):
    text = SMALL_STUDY.replace('"ChiouYoungs2008"', '"BajajAnbazhagan2019"')
    job = build_job(load_study(write_study(tmp_path, text)), tmp_path / "job")
    environment = {k: v for k, v in os.environ.items() if k != "OQ_IMPORT_PATH"} | {
        "OQ_DATADIR": str(tmp_path)
    }
    oq = Path(sys.executable).with_name("oq")
    subprocess.run(
        [oq, "engine", "--run", job, "--exports", "csv"],
        check=True,
        cwd=tmp_path,
        env=environment,
        capture_output=True,
    )
    ours = read_results(next(tmp_path.glob("calc_*[0-9].hdf5")))
    assert len(ours.alternatives) == 2
    folder = next(tmp_path.rglob("hazard_uhs-mean*")).parent
    for source, tolerance in [
        (folder, 1e-4),
        *((path, 0.02) for path in folder.glob("hazard_[um]*-mean*")),
    ]:
        exported = read_results(source)
        years = exported.return_periods[0]
        assert exported.value("SA(0.2)", years) == pytest.approx(
            ours.value("SA(0.2)", years), rel=tolerance
        )
    assert "is no run folder" in refusal("spectrum", "--run", next(folder.glob("quantile_map*y_*")))
    failed = stock_engine("engine", "--run", job, cwd=tmp_path)
    assert failed.returncode and "BajajAnbazhagan2019" in failed.stderr


def test_the_ready_job_runs_on_a_stock_engine_and_stays_above_table_9(tmp_path, monkeypatch):
    from oq_nwindia.verification.published import beside_table_9, offset

    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    done = stock_engine("engine", "--run", ROOT / "jobs/cities/job.ini", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    cities = beside_table_9(read_results(next(tmp_path.glob("calc_*[0-9].hdf5"))))
    assert len(cities) == 10
    assert offset(cities.ratio.to_numpy()).ratio == pytest.approx(1.5, abs=0.05)  # as reports say


def test_spectra_and_soil_for_a_whole_run(small_run, tmp_path):
    rock = read_results(small_run)
    spectra = pd.read_csv(
        io.StringIO(command("spectrum", "--run", small_run, "--return-period", 475).stdout)
    )
    assert spectra.asce[spectra.period == 3].tolist() == pytest.approx(
        rock.value("SA(1.0)", 475) / 3
    )
    command("amplify", "--run", small_run, "--vs30", 400, "--out", tmp_path)
    soil = pd.read_csv(tmp_path / "hazard_map.csv").query(
        "imt == 'SA(0.2)' and return_period == 475"
    )
    pga1100 = rock.value("PGA", 72) * (1100 / 1500) ** (0.9445 - 1.186 * 1.18)
    assert soil.value.tolist() == pytest.approx(
        rock.value("SA(0.2)", 475) * amplification(400, pga1100, [0.2]).af[:, 0]
    )
    assert "is no run folder" in refusal("spectrum", "--run", ROOT / "gsim_plugins")
