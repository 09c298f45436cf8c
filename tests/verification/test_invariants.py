"""Each check finds the fault that it is there for."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from helpers import plan_of, write_plain

from oq_nwindia import load_study
from oq_nwindia.engine.disaggregation import Case, Disaggregation
from oq_nwindia.engine.results import Curves, Results, site_table
from oq_nwindia.job.write import write_job
from oq_nwindia.verification import invariants


def curves(*rates):
    return {"PGA": Curves(np.array([0.1, 0.2]), np.array([rates]))}


SOUND = Results(
    "sound",
    site_table([77.0], [31.0], 760),
    curves(0.02, 0.002),
    (475,),
    fractiles={0.16: curves(0.01, 0.001), 0.84: curves(0.03, 0.003)},
    least=curves(0.01, 0.001),
    greatest=curves(0.03, 0.003),
)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"curves": curves(0.02, 0.021)}, "rises with the level"),
        ({"curves": curves(0.02, -0.001)}, "negative rate"),
        ({"curves": curves(0.031, 0.002)}, "outside its branches"),
        ({"fractiles": {0.16: SOUND.greatest, 0.84: SOUND.least}}, "above the 0.84 fractile"),
    ],
)
def test_faults_of_curves(change, fault):
    def faults(results):
        return " ".join([*invariants.curve_faults(results), *invariants.tree_faults(results)])

    assert faults(SOUND) == ""
    assert fault in faults(replace(SOUND, **change))


def test_shares_counted_twice_and_the_earthquake_that_comes_of_them():
    edges = {"magnitude_from": 6.2, "magnitude_to": 6.6, "distance_from": 10, "distance_to": 20}
    once = pd.DataFrame([{"imt": "PGA", "return_period": 475, "share": 1.0} | edges])

    def faults(table):
        parts = Disaggregation(table, table)
        found = list(invariants.share_faults(parts, [Case("PGA", 475)]))
        return " ".join([*found, *invariants.earthquake_faults(parts, (5.0, 8.8), 300)])

    assert faults(once) == ""
    twice = faults(pd.concat([once, once]))
    assert "add to 2" in twice and "mean magnitude of PGA at 475 years is 12.8" in twice


def test_a_file_with_other_rates_than_were_planned(tmp_path):
    plan = plan_of(load_study(write_plain(tmp_path)))
    write_job(plan, tmp_path / "job")
    assert list(invariants.rate_faults(plan, tmp_path / "job")) == []
    write_job(plan_of(load_study(write_plain(tmp_path, rate=0.21))), tmp_path / "job")
    [fault] = invariants.rate_faults(plan, tmp_path / "job")
    assert "has a rate of 0.21" in fault or "has a rate of 0.2099" in fault
