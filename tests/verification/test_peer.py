from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from helpers import engine_results, plan_of

from oq_nwindia.study.read import change_study
from oq_nwindia.verification import peer
from oq_nwindia.verification.independent.cells import cell_sum

# The whole curves of Case 10 are compared in the test of `verify`.
CASES = {case.number: case for case in peer.CASES if case != peer.CIRCLE}
SPACINGS = (2, 1, 0.25)  # km; the study of Case 2 has 0.5
pytestmark = pytest.mark.xdist_group("peer")


def usgs(data, number):
    return pd.read_csv(data / f"peer/Set1-Case{number}/curves.csv")


@pytest.fixture(scope="module")
def runs(data, tmp_path_factory):
    """Results by the number of a case, and those of Case 2 by spacing."""
    studies = {number: case.study() for number, case in CASES.items()}
    studies |= {
        s: change_study(studies["2"], {"sources": {"rupture_spacing": s}}) for s in SPACINGS
    }
    results = engine_results(tmp_path_factory.mktemp("peer"), studies.values())
    return dict(zip(studies, results, strict=True))


@pytest.mark.parametrize("number", CASES)
def test_the_whole_curves_are_those_of_the_usgs(data, runs, number):
    case, results, published = CASES[number], runs[number], usgs(data, number)
    assert np.allclose(results.sites[["lon", "lat"]], published[["lon", "lat"]], rtol=0)
    curves = published.iloc[:, 3:].set_axis(results.sites.site).rename(columns=float)
    judged = ~curves.index.isin(case.unjudged)
    assert case.gap(peer.probabilities(results)[judged], curves.to_numpy()[judged]) <= case.limit
    shipped = peer.beside_published(case, results)
    whole = [curves.loc[row.site, row.level] for row in shipped.itertuples()]
    assert shipped.probability.tolist() == pytest.approx(whole, rel=5e-4)


@pytest.fixture(scope="module")
def volume():
    """The plan of Case 11 for the independent sum, which takes every cell and needs no merging."""
    return plan_of(change_study(peer.VOLUME.study(), {"hazard": {"exact": True}}))


def test_the_checks_of_verify_pass(runs, volume):
    results = {case.name: runs[number] for number, case in CASES.items()}
    checks = list(peer.judge_peer({peer.VOLUME.name: volume}, results, None))
    assert [check.passed for check in checks] == [True] * 11


@pytest.mark.slow
def test_the_grid_of_the_usgs_explains_the_edge_of_case_11(data, volume):
    """It has equal rates at the multiples of 0.02 degrees, where our cells have their corners."""
    study, [branch] = volume.inputs.study, volume.branches
    lon, lat = np.mgrid[-6160:-6040, 1850:1950].reshape(2, -1) * 0.02
    inside = shapely.contains_xy(branch.zones[0].shape, lon, lat)
    share = np.full(inside.sum(), 1 / inside.sum())
    nodes = [
        replace(points, lon=lon[inside], lat=lat[inside], rate=points.rate.sum() * share)
        for points in branch.whole.points
    ]
    rates = cell_sum(study, nodes, volume.inputs.sites, study.hazard.levels)["PGA"]
    assert peer.VOLUME.gap(-np.expm1(-rates), usgs(data, "11").iloc[:, 3:].to_numpy()) < 0.015


def test_a_finer_spacing_converges(data, runs):
    published = usgs(data, "2").iloc[:, 3:].to_numpy()
    gaps = [CASES["2"].gap(peer.probabilities(runs[key]), published) for key in (2, 1, "2", 0.25)]
    assert gaps == sorted(gaps, reverse=True)
    assert gaps[0] > 0.12 and gaps[-1] < 0.03


@pytest.mark.parametrize(("number", "rate"), [("1", 0.0028528), ("5", 0.04068), ("7", 0.011616)])
def test_our_recurrence_laws_give_the_total_rates_of_the_usgs(number, rate):
    [fault] = plan_of(CASES[number].study()).branches[0].whole.faults
    assert fault.rate.sum() == pytest.approx(rate, rel=0.005)


@pytest.mark.parametrize(
    ("ours", "theirs", "passes"),
    [
        (0.0111, 0.01, True),
        (0.0113, 0.01, False),
        (9e-4, 1e-4, True),
        (0.002, 0, False),
        (np.nan, 0.01, False),
    ],
)
def test_only_the_foot_of_a_cliff_is_passed_over(ours, theirs, passes):
    case = CASES["2"]
    assert (case.gap(np.array([0.1, ours]), np.array([0.1, theirs])) <= case.limit) == passes
