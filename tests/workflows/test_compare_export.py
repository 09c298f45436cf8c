import shutil
from dataclasses import replace

import fiona
import h5py
import numpy as np
import pandas as pd
import pytest
from helpers import command, refusal, stock_engine

from oq_nwindia import InputError, read_results
from oq_nwindia.engine.results import Curves
from oq_nwindia.verification.comparison import compare_runs

pytestmark = pytest.mark.xdist_group("run")


def test_only_what_is_comparable_is_compared(small_run, warned):
    first = read_results(small_run)
    part = first.at(np.arange(9, -1, -1))
    doubled = {"PGA": Curves(2 * part.curves["PGA"].levels, part.curves["PGA"].rates)}
    second = replace(
        part,
        label="other",
        curves=doubled,
        maps={},
        sites=part.sites.assign(vs30=[400] + [1500] * 9),
    )
    table = compare_runs([first, second]).table().query("run == 'other'")
    assert (len(table), table.ratio.isna().sum()) == (40, 4)
    assert table.ratio.dropna().to_numpy() == pytest.approx(2)
    assert [
        any(word in text for text in warned)
        for word in ("sites differ", "measures differ", "Vs30 differs at 1 ")
    ] == [True] * 3
    assert compare_runs([first, second], across_vs30=True).table().ratio.notna().all()
    with pytest.raises(InputError, match="no site in common"):
        compare_runs([first, replace(first, sites=first.sites.assign(lon=0.0))])


def test_compare_command(small_run, tmp_path):
    command("compare", small_run, small_run, "--out", tmp_path)
    assert (pd.read_csv(tmp_path / "comparison.csv").ratio == 1).all()
    low, high = sorted(
        pd.read_csv(tmp_path / "tornado.csv")
        .query("imt == 'PGA' and return_period == 475")
        .ratio[:2]
    )
    assert low < 1 < high
    assert {path.name.split("_")[0] for path in (tmp_path / "figures").iterdir()} == {
        "ratio",
        "curves",
        "tornado",
    }


@pytest.mark.parametrize("form", ["geopackage", "geojson"])
def test_fiona_reads_the_layers_back(small_run, tmp_path, form):
    command("export", small_run, "--format", form, "--out", tmp_path)
    rows = {}
    for name in ("hazard_map", "zones", "cells"):
        with fiona.open(
            tmp_path / ("hazard.gpkg" if form == "geopackage" else f"{name}.geojson"), layer=name
        ) as layer:
            assert layer.crs.to_epsg() == 4326
            rows[name] = list(layer)
    assert [row.properties["SA_0.2_475"] for row in rows["hazard_map"]] == pytest.approx(
        read_results(small_run).value("SA(0.2)", 475)
    )
    assert rows["hazard_map"][0].geometry.coordinates == pytest.approx((77.1, 30.7))
    for name in ("zones", "cells"):
        assert sum(row.properties["annual_rate"] for row in rows[name]) == pytest.approx(
            10 ** (4 - 0.9 * 4.8)
        )


def test_grid_puts_each_value_at_its_place(small_run, tmp_path):
    command("export", small_run, "--format", "grid", "--out", tmp_path)
    lines = (tmp_path / "PGA_475.asc").read_text().splitlines()
    header, grid = (
        {line.split()[0]: float(line.split()[1]) for line in lines[:6]},
        np.loadtxt(lines[6:]),
    )
    for site in (
        pd.read_csv(small_run / "hazard_map.csv")
        .query("imt == 'PGA' and return_period == 475")
        .itertuples()
    ):
        column, row = (
            int((v - header[f"{k}llcorner"]) / header["cellsize"])
            for k, v in (("x", site.lon), ("y", site.lat))
        )
        assert grid[-1 - row, column] == pytest.approx(site.value, rel=1e-4)
    assert fiona.crs.CRS.from_wkt((tmp_path / "PGA_475.prj").read_text()).is_geographic


def test_a_stock_engine_runs_the_archive(small_run, tmp_path, monkeypatch):
    command("export", small_run, "--format", "archive", "--portable", "--out", tmp_path)
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    done = stock_engine("engine", "--run", tmp_path / "job.zip", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    theirs, ours = read_results(next(tmp_path.glob("calc_*[0-9].hdf5"))), read_results(small_run)
    theirs = theirs.at(theirs.nearest(ours.sites.lon, ours.sites.lat, 0.01))
    assert theirs.value("PGA", 475) == pytest.approx(ours.value("PGA", 475), rel=0.01)


NRML = '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">{}</nrml>'
FRAGILITY = """<fragilityModel id="f" assetCategory="buildings" lossCategory="structural"><description>f</description>
<limitStates>collapse</limitStates><fragilityFunction id="house" format="continuous" shape="logncdf">
<imls imt="PGA" minIML="0.01" maxIML="5"/><params ls="collapse" mean="0.5" stddev="0.25"/></fragilityFunction></fragilityModel>"""
EXPOSURE = """<exposureModel id="e" category="buildings" taxonomySource="ours"><description>e</description>
<conversions><costTypes><costType name="structural" type="aggregated" unit="INR"/></costTypes></conversions>
<assets>assets.csv</assets></exposureModel>"""


def test_the_engine_computes_damage_from_our_curves(small_run, tmp_path, monkeypatch):
    from scipy.stats import lognorm

    results, chosen = read_results(small_run), [1, 14, 27]
    assets = results.sites.iloc[chosen][["lon", "lat"]].assign(
        id=["a", "b", "c"], taxonomy="house", number=1, structural=1
    )
    assets.to_csv(tmp_path / "assets.csv", index=False)
    export = "export", small_run, "--format", "risk", "--out", tmp_path, "--assets"
    assets.assign(lon=70).to_csv(tmp_path / "far.csv", index=False)
    assert "line 2: over 15 km" in refusal(*export, tmp_path / "far.csv")
    command(*export, tmp_path / "assets.csv")
    (tmp_path / "fragility.xml").write_text(NRML.format(FRAGILITY))
    (tmp_path / "exposure.xml").write_text(NRML.format(EXPOSURE))
    (tmp_path / "job.ini").write_text(
        "[general]\ndescription = damage\ncalculation_mode = classical_damage\nexposure_file = exposure.xml\n"
        "structural_fragility_file = fragility.xml\nrisk_investigation_time = 1\n"
        + (tmp_path / "hazard.ini").read_text()
    )
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    done = stock_engine("engine", "--run", tmp_path / "job.ini", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    with h5py.File(next(tmp_path.glob("calc_*[0-9].hdf5"))) as file:
        order = np.argsort(file["assetcol/array"]["id"])
        collapse = np.array(file["damages-rlzs"][:].tolist()).reshape(3, -1)[order, -1]
    curves = results.curves["PGA"]
    fragile = lognorm(np.sqrt(np.log(1.25)), scale=0.5 / 1.25**0.5).cdf(
        np.sqrt(curves.levels[1:] * curves.levels[:-1])
    )
    assert collapse == pytest.approx(-np.diff(curves.rates[chosen]) @ fragile, rel=0.15)
    assert np.ptp(collapse) > 0.4 * collapse.max()


def test_an_edited_study_is_not_exported_as_the_run(small_run, tmp_path):
    shutil.copytree(small_run, tmp_path / "run")
    study = tmp_path / "run/study/study.toml"
    study.write_text(
        study.read_text().replace('distribution = "smoothed"', 'distribution = "uniform"')
    )
    assert "changed after the run" in refusal("export", tmp_path / "run", "--format", "archive")
