from collections import Counter

import numpy as np
import pandas as pd
import pytest
import shapely
from helpers import ZONE, box, plan_of, read_back, write_layer, write_plain

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.sources.zones.read import read_zones
from oq_nwindia.study.sources import SourceSettings

AREA = box(76.5, 30.5, 77.5, 31.5)
UPPER = ZONE | {"zone": "upper", "zmin": 0, "zmax": 25, "depth": 20, "mmax": 8}
LOWER = ZONE | {"zone": "lower", "top_depth": 25, "bottom_depth": 100, "depth": 27, "mmax": 8}


def stacked(folder, upper=UPPER, lower=LOWER, more="", **sources):
    path = write_plain(folder, more)
    write_layer(folder / "wide.geojson", (AREA, upper), (AREA, lower))
    return load_study(path, {"sources": sources})


def test_the_engine_keeps_every_rupture_in_its_layer(tmp_path):
    job = build_job(stacked(tmp_path, cell_size=0.5), tmp_path / "job")
    depths = {"zupper": [], "zlower": []}
    for source in read_back(job.parent / "source_model.xml"):
        for rupture in source.iter_ruptures():
            depths[source.source_id.partition(":")[0]] += list(rupture.surface.corner_depths)
            assert rupture.surface.get_area() == pytest.approx(10 ** (rupture.mag - 4), rel=0.02)
    assert [min(depths["zupper"]), max(depths["zupper"])] == pytest.approx([0, 25], abs=0.01)
    assert min(depths["zlower"]) == pytest.approx(25, abs=0.01) and max(depths["zlower"]) <= 100


def test_events_count_for_the_layer_that_holds_them(tmp_path, warned):
    rows = [(76.6, 10), (76.6, 25), (76.6, ""), (77.4, 26), (77.4, 90), (77.0, 150)]
    lines = [f"{1990 + 3 * i}-01-01,{x},31,{z},5,Mw\n" for i, (x, z) in enumerate(rows)]
    (tmp_path / "e.csv").write_text("".join(["time,lon,lat,depth,mag,type\n", *lines]))
    plan = plan_of(stacked(tmp_path, more='catalogue.file = "e.csv"', distribution="smoothed"))
    [branch] = plan.branches
    assert [len(plan.catalogue.events_in([z], branch.zones)) for z in branch.zones] == [3, 2]
    centres = {p.zone: np.average(p.lon, weights=p.rate) for p in branch.whole.points}
    assert centres == pytest.approx({"upper": 76.65, "lower": 77.35}, abs=0.05)
    assert any("leave out 1 main shock " in warning for warning in warned)


@pytest.mark.parametrize(
    ("upper", "message"),
    [
        (UPPER | {"zmax": 30}, "upper and lower overlap"),
        (ZONE, "give both a top_depth and a bottom_depth"),
        (UPPER | {"depth": "10:0.5 30:0.5"}, "outside its layer of 0 to 25 km"),
    ],
)
def test_layers_that_do_not_fit_are_refused(tmp_path, upper, message):
    with pytest.raises(InputError, match=message):
        plan_of(stacked(tmp_path, upper))


@pytest.mark.parametrize("name", ["commas.csv", "semicolons.csv", "book.xlsx"])
def test_a_table_with_wkt_gives_the_job_of_the_same_layer(tmp_path, name):
    expected = build_job(stacked(tmp_path), tmp_path / "a").with_name("source_model.xml")
    step = 0.1 if name == "book.xlsx" else 2e-4  # past the csv module's usual limit
    outline = shapely.segmentize(shapely.geometry.shape(AREA), step).wkt
    table = pd.DataFrame([UPPER, LOWER]).assign(WKT=outline)
    if name == "book.xlsx":
        table.to_excel(tmp_path / name, index=False)
    else:
        table.to_csv(tmp_path / name, index=False, sep="," if name == "commas.csv" else ";")
    job = build_job(stacked(tmp_path, zones=tmp_path / name), tmp_path / "b")
    assert job.with_name("source_model.xml").read_text() == expected.read_text()


def test_the_layers_of_a_national_model_are_read_as_they_come(tmp_path, data):
    table = pd.read_csv(data / "other_models/nt2012_areal_source_model_v2.csv")
    table[table.a > 0].to_csv(tmp_path / "z.csv", index=False)  # the others have no earthquakes
    zones = read_zones(SourceSettings(zones=tmp_path / "z.csv")).values
    assert Counter(zone.top for zone in zones) == Counter(table[table.a > 0].zmin)


def test_bad_wkt_is_refused_with_its_line(tmp_path):
    (tmp_path / "z.csv").write_text('zone,wkt\n1,"POLYGON ((76 30, 77 30"\n')
    with pytest.raises(InputError, match=r"z.csv, line 2: .* is not WKT"):
        plan_of(stacked(tmp_path, zones=tmp_path / "z.csv"))
