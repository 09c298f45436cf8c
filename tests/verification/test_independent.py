import ast
import shutil

import numpy as np
import pytest
from helpers import ROOT

from oq_nwindia.verification import small_studies
from oq_nwindia.verification.independent.faults import fault_contexts
from oq_nwindia.verification.independent.layers import Feature
from oq_nwindia.verification.independent.tree import StudySum
from oq_nwindia.workflows.verify import run_jobs

DEGREE = 111.195  # km


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    return run_jobs(small_studies.small_jobs(), "tree", tmp_path_factory.mktemp("small"), 1)


def misread(folder, study, file, old, new):
    """Return the sum of a study with one mistake planted in one of its files."""
    shutil.copytree(small_studies.STUDIES, folder, dirs_exist_ok=True)
    text = (folder / file).read_text()
    assert old in text
    (folder / file).write_text(text.replace(old, new))
    return StudySum(folder / f"{study}.toml")


def test_the_engine_agrees_on_faults_a_tree_and_its_disaggregation(engine):
    checks = list(small_studies.judge_small(*engine))
    assert len(checks) == 8
    assert [check for check in checks if not check.passed] == []


@pytest.mark.parametrize(
    ("study", "file", "old", "new"),
    [
        ("characteristic", "thrust.geojson", '"dip_dir": 0', '"dip_dir": 180'),
        ("characteristic", "thrust.geojson", '"slip_rate": 4', '"slip_rate": 4.4'),
        ("floating", "thrust.geojson", '"top_depth": 2', '"top_depth": 0'),
        ("bend", "bend.geojson", "[78.2, 31.0], ", ""),
    ],
)
def test_a_mistake_in_a_fault_is_caught(engine, tmp_path, study, file, old, new):
    summed = misread(tmp_path, study, file, old, new)
    assert not small_studies.fault_check(engine[0][study], summed).passed


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("tree.toml", "0.25, gutenberg-richter = 0.75", "0.75, gutenberg-richter = 0.25"),
        ("zone.geojson", "6:0.3 14:0.7", "6:0.7 14:0.3"),
        ("zone.geojson", '"strike_min": 330, "strike_max": 20', '"strike": 270'),
    ],
)
def test_a_mistake_in_a_tree_is_caught(engine, tmp_path, file, old, new):
    summed = misread(tmp_path, "tree", file, old, new)
    assert not all(c.passed for c in small_studies.tree_checks(engine[0]["tree"], summed))


def test_the_disaggregation_of_another_site_is_caught(engine, tmp_path):
    summed = misread(tmp_path, "tree", "sites.csv", "78.22,31.07", "78.2,30.9")
    assert not any(c.passed for c in small_studies.disaggregation_checks(engine[1], summed))


def test_distances_to_a_dipping_fault_by_hand():
    """It runs north along the meridian, and dips east at 45 degrees from 2 to 12 km deep."""
    values = {"dip": 45, "rake": 90, "top_depth": 2, "bottom_depth": 12, "slip_rate": 1}
    fault = Feature(np.array([[0, 0], [0, 20 / DEGREE]]), values)
    east, north = np.array([[6, 10], [-3, 10], [40, 10], [0, 24]]).T / DEGREE
    keys = {"fault_recurrence": "characteristic"}
    found = list(fault_contexts(fault, keys, {"lon": east, "lat": north}, 300))
    distances = [[context[name].item() for context in found] for name in ("rrup", "rjb", "rx")]
    rrup = [8 / np.sqrt(2), np.hypot(3, 2), np.hypot(30, 12), np.hypot(4, 2)]
    assert np.allclose(distances, [rrup, [0, 3, 30, 4], [6, -3, 40, 0]], atol=0.01)


def test_the_sum_imports_nothing_that_it_checks():
    allowed = {
        "geometry": {"FloatArray"},
        "ground_motion.rectangle": {"distance_and_bearing", "rectangle_distances"},
        "study.models": {"load_model", "predict"},
        "study.tree": {"Model"},
    }
    paths = set((ROOT / "oq_nwindia/verification/independent").glob("*.py"))
    for path in (path for path in paths if path.name != "cells.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("oq_nwindia."):
                module = node.module.removeprefix("oq_nwindia.")
                if not module.startswith("verification.independent."):
                    assert {name.name for name in node.names} <= allowed.get(module, set()), path
