import numpy as np
import pytest
from helpers import SMALL_STUDY, box, engine_results, plan_of, write_layer, write_study

from oq_nwindia import load_study
from oq_nwindia.engine.results import Curves
from oq_nwindia.study.read import change_study
from oq_nwindia.verification.independent import hazard_sum


def moments(sets, magnitude):
    lon, lat, rate = (
        np.concatenate([getattr(p, k) for p in sets if p.rupture.magnitude == magnitude])
        for k in ("lon", "lat", "rate")
    )
    return [rate.sum(), np.average(lon, weights=rate), np.average(lat, weights=rate)]


@pytest.mark.parametrize("seed", range(3))
def test_merging_keeps_each_magnitudes_rate_and_centre(tmp_path, seed):
    places = np.random.default_rng(seed).uniform((77, 30.8), (78, 31.4), (3, 2))
    (tmp_path / "s.csv").write_text("lon,lat\n" + "".join(f"{x},{y}\n" for x, y in places))
    changes = {
        "sites": {"file": tmp_path / "s.csv"},
        "sources": {"cell_size": 0.05},
        "ground_motion": {"crust": {"max_distance": 600}},
    }
    [branch] = plan_of(load_study(write_study(tmp_path, SMALL_STUDY), changes)).branches
    assert branch.written.point_count < branch.whole.point_count / 4
    for magnitude in (5.0, 6.2, 7.0):
        assert moments(branch.written.points, magnitude) == pytest.approx(
            moments(branch.whole.points, magnitude), rel=1e-9
        )


def test_provenance_accounts_for_what_was_dropped():
    [branch] = plan_of(load_study("cities")).branches
    zones = {row["zone"]: row for row in branch.account()}
    assert zones["1"]["rate_out_of_reach"] > 0.9 * zones["1"]["annual_rate"]
    assert zones["11"]["rate_out_of_reach"] == 0
    assert zones["11"]["points_written"] < zones["11"]["points_before_merging"]
    assert zones["10"]["rate_above_last_bin"] == pytest.approx(
        10**0.07 * (10**-3.24 - 10**-3.33) / (1 - 10**-3.33), rel=1e-3
    )


def test_default_agrees_with_exact_on_a_case_that_did_not_set_the_rule(tmp_path):
    """Other zones, mechanisms, models, soils, periods and return periods, on the real engine."""
    normal = {
        "zone": "N",
        "a": 3.4,
        "b": 0.8,
        "mmax": 7.5,
        "dip": 55,
        "rake": -90,
        "strike_min": 340,
        "strike_max": 30,
        "depth": 7,
    }
    vertical = {
        "zone": "V",
        "a": 4.6,
        "b": 1.1,
        "mmax": 8.0,
        "dip": 90,
        "strike": 80,
        "depth": "M5:5 M7:12",
    }
    write_layer(
        tmp_path / "z.geojson", (box(80, 33, 82, 36), normal), (box(82, 33, 84, 36), vertical)
    )
    random = np.random.default_rng(11)
    rows = random.uniform((80.5, 33.5, 200), (83.5, 35.5, 900), (6, 3))
    (tmp_path / "s.csv").write_text(
        "lon,lat,vs30\n" + "".join(f"{x},{y},{v}\n" for x, y, v in rows)
    )
    (tmp_path / "study.toml").write_text(
        "sites.file = 's.csv'\nsources = {zones = 'z.geojson', cell_size = 0.07}\n"
        "hazard = {measures = ['SA(0.05)', 'SA(0.5)', 'SA(4.0)'], return_periods = [72, 975, 10000]}\n"
        "ground_motion.crust.models = ['ChiouYoungs2014', 'BajajAnbazhagan2019']"
    )
    study = load_study(tmp_path / "study.toml")
    [branch] = plan_of(study).branches
    assert branch.written.point_count < branch.whole.point_count / 3
    default, exact = engine_results(
        tmp_path, [study, change_study(study, {"hazard": {"exact": True}})]
    )
    assert default.map_table().value.tolist() == pytest.approx(
        exact.map_table().value.tolist(), rel=0.02
    )


def test_deep_sources_stay_fine_for_a_model_that_ignores_depth(tmp_path):
    """Small earthquakes at 25 km shake such a model's sites as if they were at the surface."""
    changes = {
        "sites": {"bounds": (75.6, 29.6, 79.4, 32.6)},
        "sources": {"min_magnitude": 4, "distribution": "uniform", "cell_size": 0.1},
        "ground_motion": {"crust": {"models": ["AmbraseysEtAl2005"], "max_distance": 100}},
    }
    study = load_study(write_study(tmp_path, SMALL_STUDY, a=6.5, b=1.3, depth=25), changes)
    plan, levels = plan_of(study), np.geomspace(0.1, 5, 12)
    [branch], sites = plan.branches, plan.inputs.sites
    assert branch.written.point_count < branch.whole.point_count
    whole, written = (
        hazard_sum(study, plan.branches[0].zones, sources.points, sites, {"PGA": levels})["PGA"]
        for sources in (branch.whole, branch.written)
    )
    assert Curves(levels, written).value_at(2475) == pytest.approx(
        Curves(levels, whole).value_at(2475), rel=0.02
    )
