"""What users stored with format version 1, and the kinds that release 1.1 added to it.

These files are never renewed.
"""

import gzip
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, command, events, plan_of, unused
from made_records import ln_median

from oq_nwindia import (
    load_study,
    prepare_catalogue,
    read_accelerograms,
    read_catalogue,
    read_results,
)
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.study.fitted_table import class_of, read_fitted_table
from oq_nwindia.study.settings import CatalogueSettings
from oq_nwindia.study.tree import Model

STORED = ROOT / "tests/stored/version_1"
ADDED = ROOT / "tests/stored/release_1_1"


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


def test_rules_and_a_catalogue_that_they_prepared():
    settings = CatalogueSettings(rules=ADDED / "catalogue/rules.csv", windows="none")
    catalogue = read_catalogue(ADDED / "catalogue/prepared.csv")
    stored = prepare_catalogue([catalogue]).events
    assert catalogue.is_prepared and stored.mag_scatter.tolist() == [0.072] * 4
    assert stored.mag_step.tolist() == [0.117, 0.1, 0.117, 0.117]
    reports = events(("2000-01-01", 77, 31, 6.0, "mb"))
    fresh = prepare_catalogue([replace(catalogue, events=reports, is_prepared=False)], settings)
    assert fresh.events.mag.tolist() == pytest.approx([1.169 * 6 - 0.909])


def test_fitted_tables():
    """M 6 at 50 km, where most terms of each form vanish."""
    place = pd.DataFrame(
        {"mag": [6], "hypo_depth": 30, "repi": 40, "rhypo": 50, "vs30": 900}, dtype=float
    )

    def fitted(form):
        table = read_fitted_table(ADDED / f"fits/{form}.csv")
        model = Model(name=class_of(table), weight=1, arguments={"table": table})
        return ln_median(model, "PGA", place)[0]

    base = ln_median("BajajAnbazhagan2019", "PGA", place)[0]
    assert fitted("adjust") - base == pytest.approx(0.1071, abs=1e-4)
    by_hand = 1.2102 + 9 * 0.03731 - 1.18597 * np.log(50) + 50 * 0.000284
    assert fitted("bajaj") == pytest.approx(by_hand, abs=1e-3)
    shared = 6 * (1 - 0.310832) - 36 * 0.018108 + 2 * 0.020532 + 0.038012
    log10 = shared - 1.1138 * np.log10(50.96) + 0.02043  # the representative distance is 50.96 km
    assert fitted("gupta-trifunac") == pytest.approx(np.log(10**log10 / 980.665), abs=2e-3)


def test_flatfiles_and_metadata(warned):
    recorded = read_records(ADDED / "records/flatfile.csv", FlatfileOptions())
    assert recorded.predictors[["mag", "rhypo", "vs30"]].to_numpy().tolist() == [[6.1, 30, 500]]
    again = read_accelerograms(ADDED / "records/dam.csv", ADDED / "records/metadata.csv")
    assert again.flatfile["PGA (g)"].tolist() == pytest.approx(recorded.motions.PGA, rel=0.01)
    simulated = read_records(ADDED / "simulation/flatfile.csv", FlatfileOptions())
    assert simulated.motions.shape == (6, 25) and simulated.motions.PGA[0] == 0.0018926
    assert not (unused(warned) or recorded.skipped or simulated.skipped)


@pytest.mark.parametrize("name", ["synthetic-001.AT2", "synthetic-001.csv"])
def test_synthetic_accelerograms(name, tmp_path):
    (tmp_path / name).write_bytes(gzip.decompress((ADDED / f"simulation/{name}.gz").read_bytes()))
    spectra = read_accelerograms(tmp_path / name).spectra
    assert spectra.value[spectra.period == 0].tolist() == pytest.approx([0.0083002], rel=1e-4)


def test_run_folder_with_faults_imported_sources_and_a_fitted_model(tmp_path):
    run = shutil.copytree(ADDED / "run", tmp_path / "run")
    plan = plan_of(load_study(run / "study/study.toml"))
    own, imported = plan.branches
    assert (own.branch.weight, imported.branch.weight) == (0.75, 0.25) and imported.imported
    assert own.written.faults[0].rate.tolist() == [0.002, 0.0005] and own.written.points
    assert [model.name for models in plan.inputs.models.values() for model in models] == [
        "FittedAdjustment"
    ]
    stored = pd.read_csv(run / "hazard_map.csv").value.tolist()
    assert read_results(run).map_table().value.tolist() == pytest.approx(stored, rel=1e-4)
    assert "job.zip" in command("export", run, "--format", "archive").stdout
