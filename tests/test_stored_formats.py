"""What users stored with format version 1. These files are never renewed."""

import shutil

import pandas as pd
import pytest
from helpers import ROOT, command, plan_of

from oq_nwindia import load_study, prepare_catalogue, read_catalogue, read_results

STORED = ROOT / "tests/stored/version_1"


def test_study_file():
    plan = plan_of(load_study(STORED / "run/study/study.toml"))
    assert [(b.branch.label, b.branch.weight) for b in plan.branches] == [
        ("areas, distribution=smoothed", 0.75),
        ("areas, distribution=uniform", 0.25),
    ]
    assert plan.branches[0].account()[0]["annual_rate"] == pytest.approx(10 ** (4 - 0.9 * 4.8))
    assert plan.inputs.sites.vs30.tolist() == [1500, 400]


def test_prepared_catalogue():
    catalogue = read_catalogue(STORED / "run/study/prepared.csv")
    assert catalogue.is_prepared and not catalogue.skipped
    assert prepare_catalogue([catalogue]).events.mag.tolist() == [7.5, 7.8, 5.28]


def test_run_folder(tmp_path):
    run = shutil.copytree(STORED / "run", tmp_path / "run")
    results, stored = read_results(run), pd.read_csv(run / "hazard_map.csv")
    assert results.map_table().value.tolist() == pytest.approx(stored.value.tolist(), rel=1e-4)
    assert (list(results.fractiles), len(results.alternatives)) == ([0.16, 0.5, 0.84], 2)
    assert "job.zip" in command("export", run, "--format", "archive").stdout
