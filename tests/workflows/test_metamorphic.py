"""Random small studies, and changes to them whose effect on the results is known."""

import json
import random
import shutil
import zipfile

import pytest
import tomlkit
from helpers import (
    box,
    command,
    contents,
    engine_results,
    stock_engine,
    write_layer,
    write_plain,
)

from oq_nwindia import InputError, build_job, load_study, read_results
from oq_nwindia.workflows.hazard import init_study


def write_random(folder, seed, factor=1, is_cut=False, has_tree=True):
    """Write a study at some place on Earth. `factor` scales its rates, and `is_cut` halves a zone."""
    chance = random.Random(seed)
    west, south = chance.randrange(-170, 170), chance.randrange(-50, 50)
    (folder / "in").mkdir(parents=True)
    for name in ("in/z.geojson", "z.geojson"):  # one name in two folders
        zone = {
            "rate": factor * chance.uniform(0.1, 1),
            "b": chance.uniform(0.7, 1.2),
            "b_error": 0.1,
            "mmax": chance.uniform(6.5, 8.9),
            "depth": chance.choice([8, "M5:8 M7:15", "5:0.3 20:0.7"]),
            "dip": chance.uniform(20, 90),
            "strike": chance.uniform(0, 360),
        }
        edges = [0, 0.4, 1] if is_cut else [0, 1]
        parts = [
            (
                box(west + left, south, west + right, south + 1),
                zone | {"zone": f"at{left}", "rate": zone["rate"] * (right - left)},
            )
            for left, right in zip(edges, edges[1:], strict=False)  # noqa: RUF007
        ]
        write_layer(folder / name, *parts)
    place = round(west + chance.uniform(0.2, 0.8), 3), round(south + chance.uniform(0.2, 0.8), 3)
    (folder / "s.csv").write_text("name,lon,lat\nhere,{},{}\n".format(*place))
    models = ["AbrahamsonSilva2008", "ChiouYoungs2008", "BooreAtkinson2008"]
    study = {
        "name": chance.choice(["a 'b' \"c\" \\d", "टिहरी #1"]),
        "sites": {"file": "s.csv"},
        "hazard": {"measures": ["PGA", "SA(1.0)"], "truncation": chance.choice([3, 5])},
        "sources": {
            "distribution": "uniform",
            "cell_size": 0.2,
            "bin_width": chance.choice([0.3, 0.5]),
            "geometry": chance.choice(["finite", "point", "fixed-hanging-wall"]),
        },
        "ground_motion": {"crust": {"models": chance.sample(models, chance.randint(1, 2))}},
    }
    model = {"name": "own", "weight": 1, "sources": {"zones": "in/z.geojson"}}
    trees = [
        model,
        model | {"choices": {"b_shift": {"-1": "1/3", "0.5": "2/3"}}},
        {"name": "own", "weight": 1, "choices": {"zones": {"in/z.geojson": 0.3, "z.geojson": 0.7}}},
    ]
    study["source_models"] = [trees[seed % 3] if has_tree else model]
    (folder / "study.toml").write_text(tomlkit.dumps(study), encoding="utf-8")
    return folder / "study.toml", place


@pytest.mark.parametrize("seed", range(9))
def test_saved_and_loaded_again_it_gives_the_same_job(tmp_path, seed):
    study = load_study(write_random(tmp_path / "first", seed)[0])
    build_job(study, tmp_path / "a")
    init_study(study, tmp_path / "second")
    shutil.rmtree(tmp_path / "first")
    init_study(load_study(tmp_path / "second"), tmp_path / "third")
    build_job(load_study(tmp_path / "third"), tmp_path / "b")
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert contents(tmp_path / "second") == contents(tmp_path / "third")


def test_doubled_rates_double_the_curves_and_a_zone_cut_in_two_changes_nothing(tmp_path):
    changes = [{}, {"factor": 2}, {"is_cut": True}]
    studies = [
        load_study(write_random(tmp_path / f"{seed}_{n}", seed, **change)[0])
        for seed in (10, 11, 12)
        for n, change in enumerate(changes)
    ]
    results = engine_results(tmp_path, studies)
    for plain, doubled, cut in zip(results[::3], results[1::3], results[2::3], strict=True):
        for measure, curves in plain.curves.items():
            assert curves.rates.max() > 0.05
            close = {"rel": 2e-3, "abs": 3e-7}  # the engine keeps probabilities as 32-bit floats
            assert doubled.curves[measure].rates == pytest.approx(2 * curves.rates, **close)
            assert cut.curves[measure].rates == pytest.approx(curves.rates, **close)


@pytest.mark.parametrize("seed", [3, 5])
def test_run_site_and_the_exported_archive_agree(tmp_path, monkeypatch, seed):
    study, (lon, lat) = write_random(tmp_path / "study", seed)
    study.write_text(study.read_text().replace("fixed-hanging-wall", "finite"))  # a stock engine
    command("run", study, "--out", tmp_path / "run")
    command("site", "--study", study, "--lon", lon, "--lat", lat, "--out", tmp_path / "site")
    command("export", tmp_path / "run", "--format", "archive", "--out", tmp_path)
    zipfile.ZipFile(tmp_path / "job.zip").extractall(tmp_path / "job")
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    assert stock_engine("engine", "--run", "job/job.ini", cwd=tmp_path).returncode == 0
    run, *others = (
        read_results(path)
        for path in (tmp_path / "run", tmp_path / "site", *tmp_path.glob("calc_*[0-9].hdf5"))
    )
    assert len(others) == 2
    for other in others:
        for case in (("PGA", 475), ("SA(1.0)", 2475)):
            assert other.value(*case) == pytest.approx(run.value(*case), rel=2e-3)


def test_own_zones_in_a_branch_gain_no_slab_and_no_cut_by_any_route(tmp_path):
    text = 'sites.file = "site.csv"\nhazard.measures = ["PGA"]\n[[source_models]]\nname = "own"\n'
    more = 'weight = 1\nsources = {zones = "wide.geojson", distribution = "uniform"}'
    init_study(load_study(write_plain(tmp_path, more, text)), tmp_path / "saved")
    [saved] = engine_results(tmp_path, [load_study(tmp_path / "saved")])
    assert saved.value("PGA", 475) == pytest.approx(0.330, abs=6e-4)
    assert saved.value("PGA", 2475) == pytest.approx(0.663, abs=6e-4)


def test_a_choice_between_our_zones_and_a_users_must_state_what_differs(tmp_path):
    tree = '[[source_models]]\nname = "a"\nweight = 1\n'
    tree += 'choices.zones = {"builtin:zones.geojson" = 0.5, "wide.geojson" = 0.5}'
    with pytest.raises(InputError, match="state slab and max_magnitude"):
        load_study(write_plain(tmp_path, tree, ""))
    tree += (
        '\nsources.max_magnitude = 9\nchoices.slab = {"builtin:slab.geojson" = 0.5, false = 0.5}'
    )
    branches = load_study(write_plain(tmp_path, tree, "")).branches()
    assert [bool(branch.sources.slab) for branch in branches] == [True, False, True, False]
    assert branches[3].label == "a, zones=wide.geojson, slab=false"


def test_own_levels_of_one_measure_leave_the_others_as_they_were(tmp_path):
    changes = {"hazard": {"measures": ["PGA", "SA(1.0)"], "levels": {"PGA": [0.1, 0.3, 0.9]}}}
    [results] = engine_results(tmp_path, [load_study(write_plain(tmp_path), changes)])
    assert results.value("SA(1.0)", 2475) == pytest.approx(0.494, abs=6e-4)
    assert results.curves["PGA"].levels == pytest.approx([0.1, 0.3, 0.9])
    assert results.value("PGA", 475) == pytest.approx(0.330, rel=0.01)


def test_an_export_says_so_if_the_study_no_longer_gives_the_model_that_ran(small_run, tmp_path):
    run = shutil.copytree(small_run, tmp_path / "run")
    assert "other rates" not in command("export", run, "--format", "archive").stderr
    provenance = json.loads((run / "provenance.json").read_text())
    provenance["source_models"][0]["zones"][0]["annual_rate"] *= 1.1
    (run / "provenance.json").write_text(json.dumps(provenance))
    assert "other rates" in command("export", run, "--format", "archive").stderr
