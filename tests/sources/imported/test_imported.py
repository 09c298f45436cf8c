import json
import zipfile

import nrml_models as models
import numpy as np
import pandas as pd
import pytest
from helpers import (
    WIDE,
    box,
    command,
    engine_results,
    plan_of,
    stock_engine,
    unused,
    write_layer,
    write_plain,
)

from oq_nwindia import InputError, build_job, load_study, read_results
from oq_nwindia.job.write import write_job
from oq_nwindia.verification.invariants import rate_faults

STUDY = """
sites = {file = "sites.csv", vs30 = 760, z1pt0 = 40}
hazard = {measures = ["PGA"], truncation = 3, levels = {PGA = [0.02, 0.1, 0.3, 0.6]}}
[sources]
kind = "nrml"
file = "model.xml"
"""
WITH_TREE = 'ground_motion_tree = "gsims.xml"\n' + STUDY
PLAIN_JOB = """[general]
calculation_mode = classical
sites = -70.65 -33.45
reference_vs30_value = 760
reference_vs30_type = inferred
reference_depth_to_1pt0km_per_sec = 40
source_model_logic_tree_file = tree.xml
gsim_logic_tree_file = gsims.xml
intensity_measure_types_and_levels = {"PGA": [0.02, 0.1, 0.3, 0.6]}
truncation_level = 3
maximum_distance = 300
rupture_mesh_spacing = 2.5
complex_fault_mesh_spacing = 2.5
width_of_mfd_bin = 0.2
area_source_discretization = 15
use_rates = true
"""
RATED = models.old_model(
    models.AREA, models.DEEP, models.SIMPLE, models.COMPLEX, models.WHOLE, models.GRID
)
BY_CHANCE = models.model_of_50_years(models.AREA, models.CHANCE, models.MULTI)
SPACINGS = "rupture_spacing = 2.5\nmfd_bin_width = 0.2\narea_spacing = 15\n"


def write(folder, model, text=WITH_TREE):
    folder.mkdir(exist_ok=True)
    files = {"model.xml": model, "gsims.xml": models.GSIMS, "sections.xml": models.SECTIONS}
    files |= {"study.toml": text, "sites.csv": "name,lon,lat\nSantiago,-70.65,-33.45\n"}
    for name, content in files.items():
        (folder / name).write_text(content)
    return folder / "study.toml"


def test_every_type_of_source_agrees_with_the_plain_engine(tmp_path, monkeypatch, warned):
    cases = {"rated": (RATED, "model.xml", 1), "chance": (BY_CHANCE, "model.xml sections.xml", 50)}
    studies = []
    for name, (model, files, years) in cases.items():
        more = 'sections = "sections.xml"' if "sections" in files else ""
        studies.append(load_study(write(tmp_path / name, model, WITH_TREE + SPACINGS + more)))
        (tmp_path / name / "tree.xml").write_text(models.tree("sourceModel", {"": {files: 1}}))
        (tmp_path / name / "job.ini").write_text(f"{PLAIN_JOB}investigation_time = {years}")
    for name, ours in zip(cases, engine_results(tmp_path, studies), strict=True):
        done = stock_engine(
            "run", "job.ini", "-e", "csv", "-p", "export_dir=out", cwd=tmp_path / name
        )
        assert done.returncode == 0, done.stderr
        [curve] = (tmp_path / name / "out").glob("hazard_curve-mean-PGA*")
        chances = pd.read_csv(curve, skiprows=1).filter(like="poe-").to_numpy()
        assert chances.min() > 1e-5
        expected = -np.log1p(-chances) / cases[name][2]
        assert ours.curves["PGA"].rates == pytest.approx(expected, rel=0.002)
    assert unused(warned) == [
        f"Unused: branch set '{name}' of gsims.xml: no source is of such a tectonic region."
        for name in ("Faulted", "Deep slab")
    ]


def test_site_compare_and_export_of_a_tree_with_imported_and_own_sources(tmp_path):
    text = """
        ground_motion_tree = "gsims.xml"
        [[source_models]]
        name = "theirs"
        weight = 0.6
        sources = {kind = "nrml", file = "model.xml", sections = "sections.xml", rupture_spacing = 3}
        [[source_models]]
        name = "ours"
        weight = 0.4
        sources = {zones = "zones.geojson", distribution = "uniform", cell_size = 0.25}
    """
    study, run = write(tmp_path, BY_CHANCE, text), tmp_path / "run"
    write_layer(tmp_path / "zones.geojson", (box(-71, -34, -70, -33), WIDE | {"rate": 0.02}))
    command("site", "--lon=-70.65", "--lat=-33.45", "--study", study, "--out", run, "--workers", 1)
    shares = pd.read_csv(run / "zone_shares.csv", dtype={"zone": str})
    assert set(shares.zone) == {"1", "b1-z1", "b1-chance", "b1-multi"}
    assert set(shares.return_period) == {145, 475, 975, 2475}
    page = (run / "report.html").read_text()
    assert "mesh of 3 km" in page and "points 10 km apart" in page and "bins of 0.1" in page
    assert [a.choice for a in read_results(run).alternatives][:2] == ["theirs", "ours"]
    for name in ("model.xml", "sections.xml", "gsims.xml"):
        (tmp_path / name).unlink()
    said = command("export", run, "--format", "archive", "--out", tmp_path / "zip").stderr
    assert "reconstruct" not in said and "other rates" not in said
    assert "source_model_1_sections.xml" in zipfile.ZipFile(tmp_path / "zip/job.zip").namelist()
    command("export", run, "--format", "geojson", "--out", tmp_path / "gis")
    features = json.loads((tmp_path / "gis/imported.geojson").read_text())["features"]
    rates = {f["properties"]["zone"]: f["properties"]["annual_rate"] for f in features}
    expected = {"z1": 10**-1.8 - 10**-3.4, "chance": -np.log(0.8) / 50, "multi": -np.log(0.9) / 50}
    assert rates == pytest.approx(expected, rel=1e-4)
    command("compare", run, run, "--out", tmp_path / "compared")


def test_tectonic_regions_take_our_tables_or_are_refused(tmp_path, warned):
    with pytest.raises(InputError, match="serve its tectonic regions 'Deep slab'"):
        plan_of(load_study(write(tmp_path, RATED, STUDY)))
    text = STUDY + 'cell_size = 0.2\n[ground_motion.slab]\ntectonic_regions = ["deep slab", "Moon"]'
    job = build_job(load_study(write(tmp_path, RATED, text)), tmp_path / "job")
    assert '"Subduction IntraSlab": 1000' in job.read_text()
    assert "Deep slab" not in (job.parent / "source_model.xml").read_text()
    assert unused(warned) == [
        "Unused: key sources.cell_size: an imported model has no use for that.",
        "Unused: key ground_motion.slab.tectonic_regions: no source has the type Moon.",
    ]


def test_our_zones_take_the_set_that_their_table_names(tmp_path):
    sets = {"Himalaya": {"ChiouYoungs2008": 1}, "Shield": {"BooreAtkinson2008": 1}}
    (tmp_path / "gsims.xml").write_text(models.tree("gmpeModel", sets))
    tree = 'ground_motion_tree = "gsims.xml"\n'
    with pytest.raises(InputError, match="tectonic_regions: Himalaya, Shield"):
        plan_of(load_study(write_plain(tmp_path, tree)))
    study = write_plain(tmp_path, tree + 'ground_motion.crust.tectonic_regions = ["Shield"]')
    written = (
        build_job(load_study(study), tmp_path / "job").parent / "gmpe_logic_tree.xml"
    ).read_text()
    assert "BooreAtkinson2008" in written and "ChiouYoungs2008" not in written


def test_a_source_lost_or_changed_in_the_job_fails_the_check(tmp_path):
    plan, path = plan_of(load_study(write(tmp_path, RATED))), tmp_path / "job/source_model.xml"
    write_job(plan, path.parent)
    assert list(rate_faults(plan, path.parent)) == []
    path.write_text(path.read_text().replace('"3.2"', '"3.1"').replace('"grid"', '"other"'))
    changed, lost = rate_faults(plan, path.parent)
    assert "source z1" in changed and "grid of model.xml is missing" in lost


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE nrml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><nrml>&b;</nrml>', "has a DOCTYPE"),
        ('<!DOCTYPE nrml [<!ENTITY a SYSTEM "sites.csv">]><nrml>&a;</nrml>', "has a DOCTYPE"),
        ("<a>" * 100_000, "nested over 32 levels"),
        (RATED[:900], "not valid XML"),
        (models.SECTIONS, "holds geometryModel, not one"),
    ],
    ids=["entities", "external", "deep", "cut", "other"],
)
@pytest.mark.parametrize("name", ["model.xml", "gsims.xml"])
def test_hostile_or_wrong_xml_is_refused(tmp_path, name, text, message):
    study = write(tmp_path, RATED)
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name}: {message}"):
        plan_of(load_study(study))


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (RATED.replace("WC1994", "Nobody2000"), "the engine cannot read it.*Nobody2000"),
        (models.old_model(models.AREA, models.AREA), "several sources have the id z1"),
        (BY_CHANCE, "need their geometry model"),
        (models.old_model(models.CHANCE), "not the years that they are for"),
        (RATED.replace("-33.", "-13."), "out of the reach of"),
    ],
    ids=["scaling", "ids", "sections", "years", "far"],
)
def test_a_model_that_cannot_run_is_refused(tmp_path, model, message):
    with pytest.raises(InputError, match=message):
        plan_of(load_study(write(tmp_path, model)))
