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
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.sites import median_z1pt0
from oq_nwindia.verification import refit, sensitivity, table_10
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
    assert pd.read_csv(tmp_path / "checks.csv").Result.tolist() == ["pass"] * (26 if usgs else 17)
    assert f"of the PEER cases only 1, 2, 8a{', 10' if usgs else ''}." in done.stdout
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


@pytest.mark.slow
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


def test_table_10_is_reproduced_by_the_soil_speeds_and_not_by_all_five():
    soil, every = table_10.reproduce_table_10(), table_10.reproduce_table_10(refit.SPEEDS)
    assert soil.misfit("b1") < 0.05 and soil.misfit("b2") < 0.008
    assert every.misfit("b1") > 4 * soil.misfit("b1")


@pytest.mark.parametrize("speed", table_10.SOIL_SPEEDS)
def test_the_linearising_factor_turns_eq_9_into_the_engines_response_to_weak_motion(speed):
    speeds = np.array([speed, 1500.0])
    far = {"mag": 5.0, "rrup": 300.0, "rjb": 300.0, "rx": -1.0, "ztor": 0.0, "width": 3.0}
    context = far | {"dip": 90.0, "rake": 0.0, "vs30": speeds, "z1pt0": median_z1pt0(speeds)}
    model = load_model(STUDY.ground_motion["crust"].models[0])
    medians, _ = predict(model, [at_period(t) for t in table_periods()], context)
    ours = table_10.log_linearising_factor(speed, 0.3) + np.log(amplification(speed, 0.3).af_gmpe)
    assert ours == pytest.approx(medians[:, 0] - medians[:, 1], abs=0.005)


@pytest.fixture(scope="module")
def changes():
    coarse = load_study("cities", {"sources": {"cell_size": 0.5}, "hazard": {"level_count": 12}})
    table = sensitivity.sensitivity_table(coarse, StudyCatalogue(STUDY.catalogue), [])
    return table.set_index("case")


@pytest.mark.slow
def test_long_periods_tell_shallow_ruptures_from_point_like_ones(changes):
    """The model's Ztor term is weak at 1 s, where large ruptures, and so their size, rule."""
    for place in ("Kishtwar", "Chamoli"):
        motion = changes[sensitivity.spot_column(place, "SA(1.0)")]
        change = motion / motion[sensitivity.DEFAULT]
        assert change[sensitivity.HYPOCENTRAL] < 0.65 < 0.8 < change[sensitivity.SHALLOW_TOPS] < 1


@pytest.mark.slow
def test_the_spot_scores_are_ratios_to_the_values_in_the_papers_text(changes):
    printed = [0.62, 1.78, 0.42, 0.54, 1.58, 0.34, 0.46, 1.38, 0.38]
    ratios = changes.filter(like="2475 years").to_numpy() / printed
    expected = [ratios.prod(axis=1) ** (1 / 9), ratios.min(axis=1), ratios.max(axis=1)]
    scores = changes[["to_spot_values", "spot_least", "spot_greatest"]]
    assert np.allclose(scores.T, expected)


@pytest.mark.slow
def test_every_sensitivity_case_changes_the_answer_in_the_way_that_physics_says(changes):
    change = changes.to_default
    assert change.is_unique
    assert (
        change["Ztor 0 km for all"]
        < 0.5
        < change["Ztor 5 km for all"]
        < change["No hanging-wall term"]
        < 1
    )
    assert change["Truncation at 2 sigma"] < change["Truncation at 3 sigma"] < 1
