import numpy as np
import pytest
from helpers import SMALL_STUDY, engine_results, plan_of, write_layer, write_study

from oq_nwindia import load_study
from oq_nwindia.catalogue.events import decimal_years
from oq_nwindia.study.read import change_study

TREE = """
[[source_models]]
name = "areas"
weight = "2/3"
choices.distribution = {smoothed = "1/3", uniform = "2/3"}
[[source_models]]
name = "fault"
weight = "1/3"
sources = {kind = "faults", faults = "f.geojson", fault_recurrence = "gutenberg-richter"}
"""


def test_the_trees_mean_is_the_weighted_mean_of_its_branches_run_one_by_one(tmp_path):
    write_layer(
        tmp_path / "f.geojson",
        (
            {"type": "LineString", "coordinates": [[77.5, 31], [77, 31.4]]},
            {"rake": 90, "dip": 45, "slip_rate": 5},
        ),
    )
    tree = load_study(
        write_study(tmp_path, SMALL_STUDY + TREE), {"hazard": {"measures": ["PGA"], "exact": True}}
    )
    singles = [
        change_study(
            tree.model_copy(update={"source_models": (), "sources": branch.sources}),
            {"ground_motion": {"crust": {"models": [model]}}},
        )
        for branch in tree.branches()
        for model in ("AbrahamsonSilva2008", "ChiouYoungs2008")
    ]
    whole, *parts = engine_results(tmp_path, [tree, *singles])
    rates = np.array([part.curves["PGA"].rates for part in parts])

    def agrees(curves, *weights):
        return curves["PGA"].rates == pytest.approx(
            np.average(rates, axis=0, weights=weights), rel=2e-3, abs=1e-6
        )

    given = {(a.node, a.choice): a.curves for a in whole.alternatives}
    assert agrees(whole.curves, 2, 2, 4, 4, 3, 3)
    assert agrees(given["source model", "areas"], 1, 1, 2, 2, 0, 0)
    assert agrees(given["source model", "fault"], 0, 0, 0, 0, 1, 1)
    assert agrees(given["distribution (areas)", "uniform"], 0, 0, 2, 2, 1, 1)
    assert agrees(given["ground motion (crust)", "ChiouYoungs2008"], 0, 2, 0, 4, 0, 3)
    low, middle, high = (whole.fractiles[f]["PGA"].rates for f in (0.16, 0.5, 0.84))
    assert (
        np.diff([rates.min(axis=0), low, middle, high, rates.max(axis=0)], axis=0) > -1e-5
    ).all()


@pytest.mark.slow
def test_the_rahman_study_is_the_papers_tree_and_keeps_the_catalogues_rates():
    plan = plan_of(load_study("rahman", {"hazard": {"exact": True}}))
    assert [b.branch.weight * 18 for b in plan.branches] == pytest.approx([6, 6, 2, 1, 2, 1])
    assert {region: len(models) for region, models in plan.inputs.models.items()} == {
        "crust": 4,
        "himalaya-pamir": 8,
    }
    zones = plan.branches[0].zones
    events = plan.catalogue.events_in(zones, zones)
    for magnitude, start in ((5.2, 1966), (6.0, 1926), (6.8, 1902)):
        observed = ((events.mag >= magnitude) & (decimal_years(events) >= start)).sum() / (
            2026 - start
        )
        for branch in plan.branches[:2]:
            modelled = sum(
                p.rate.sum() for p in branch.whole.points if p.rupture.magnitude > magnitude
            )
            assert modelled == pytest.approx(observed, rel=0.35)
