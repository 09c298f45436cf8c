import os
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from helpers import command, events

from oq_nwindia import amplification, load_study
from oq_nwindia.cli.main import main
from oq_nwindia.design.amplification import table_periods
from oq_nwindia.engine.results import Results
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.measures import at_period
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.verification import refit, sensitivity
from oq_nwindia.verification.checks import Check
from oq_nwindia.verification.evidence import Evidence
from oq_nwindia.verification.information_gain import event_gains, gain_table

STUDY = load_study("cities")
ZONES = read_inputs(STUDY).branches[0].zones


def test_every_check_passes(tmp_path):
    folder = os.environ.get("OQ_NWINDIA_DATA")
    usgs = (
        ["--peer-curves", Path(folder) / "verification/peer_set1_case10_curves.csv"]
        if folder
        else []
    )
    done = command("verify", "--quick", "--out", tmp_path, "--workers", 1, *usgs)
    assert pd.read_csv(tmp_path / "checks.csv").Result.tolist() == ["pass"] * (27 if usgs else 23)
    assert "of the PEER cases only 1, 2, 8a, 10" in done.stdout
    assert "2.849e-03" in (tmp_path / "report.html").read_text()  # Case 1, as published


@pytest.mark.parametrize(
    "check",
    [Check("x", 0.04, 0.03), Check("x", np.nan, 0.03), Check("x", 0.01, 0.03, is_planted=True)],
)
def test_a_failed_check_fails_the_command(monkeypatch, capsys, check):
    monkeypatch.setattr(
        "oq_nwindia.workflows.verify.verify_model", lambda *_: Evidence([check], None, [])
    )
    monkeypatch.setattr("signal.signal", lambda *_: None)
    monkeypatch.setattr("oq_nwindia.cli.main.show_messages", lambda: None)
    monkeypatch.setattr(sys, "argv", ["oq-nwindia", "verify"])
    with pytest.raises(SystemExit, match="1"):
        main()
    assert "FAIL" in capsys.readouterr().out


def test_information_gain_by_hand():
    [zone] = [zone for zone in ZONES if zone.label == "12"]
    past = events(("2000-01-01", 79.05, 30.45, 5.0))
    near, far = event_gains(
        [zone],
        past,
        events(("2020-01-01", 79.05, 30.45, 5.0), ("2020-01-01", 80.5, 31.0, 5.0)),
        STUDY.sources,
    )
    area = zone.shape.area * 111.195**2 * np.cos(np.radians(30.45))
    assert (near, far) == pytest.approx((np.log(area / (np.pi * 20**2)), np.log(0.01)), abs=0.04)


def test_the_default_threshold_is_the_one_that_scores_best():
    crustal = [zone for zone in ZONES if not zone.plane]
    table = gain_table(
        crustal, StudyCatalogue(STUDY.catalogue).layers(ZONES).crustal, STUDY.sources
    )
    best = table.loc[table.gain.idxmax()]
    assert (best.width, best.threshold) == (
        STUDY.sources.smoothing_width,
        STUDY.sources.smoothing_min_magnitude,
    )
    assert best.low > 0


def test_refit_recovers_planted_coefficients():
    speeds = np.tile(refit.SPEEDS, 10)
    factors = np.array(
        [amplification(speed, 0.1).af_gmpe * (speed / 1500) ** -0.2 for speed in speeds]
    )
    maps = {
        (at_period(t), y): factors[:, i] * y
        for i, t in enumerate(table_periods())
        for y in refit.RETURN_PERIODS
    }
    table = refit.refit_table(
        Results("", pd.DataFrame(), {}, (), maps | {("PGA", 72): np.full(50, 0.1)})
    )
    assert table[["b1", "b2", "scatter"]].drop_duplicates().to_numpy().tolist() == [
        [1.463, -0.2, 0]
    ]


def test_every_sensitivity_case_changes_the_answer_in_the_way_that_physics_says():
    coarse = load_study("cities", {"sources": {"cell_size": 0.5}})
    change = (
        sensitivity.sensitivity_table(coarse, StudyCatalogue(STUDY.catalogue), [])
        .set_index("case")
        .to_default
    )
    assert change.is_unique
    assert (
        change["Ztor 0 km for all"]
        < 0.5
        < change["Ztor 5 km for all"]
        < change["No hanging-wall term"]
        < 1
    )
    assert change["Truncation at 2 sigma"] < change["Truncation at 3 sigma"] < 1
