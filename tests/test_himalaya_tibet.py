"""The inputs of the Himalaya-Tibet study. No test here runs the engine."""

import json

import numpy as np
import pandas as pd
import pytest
import shapely
from shapely.geometry import shape

from oq_nwindia import InputError, load_study, read_catalogue
from oq_nwindia.geometry import distance
from oq_nwindia.job.sites import study_sites
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.sources.zones.read import read_zones
from oq_nwindia.workflows.site_request import SiteRequest, site_inputs

STUDY = load_study("himalaya-tibet")
FAULTS = json.loads((INPUT_MODELS / "himalaya_tibet_faults.geojson").read_text())["features"]


def table(name):
    return pd.read_csv(INPUT_MODELS / f"{name}.csv", comment="#")


def test_zones_fill_the_region_in_the_papers_belts_at_their_depths():
    zones = read_zones(STUDY.branches()[0].sources).values
    shapes, region = [zone.shape for zone in zones], shapely.box(65, 22, 105, 45)
    assert shapely.union_all(shapes).symmetric_difference(region).area < 0.01
    assert shapely.area(shapes).sum() == pytest.approx(region.area, abs=0.01)
    published = table("rahman_table4_zones")
    depths = set(zip(published.belt, published.depth, strict=True))
    assert {(zone.belt, *zone.depths.depths) for zone in zones} == depths
    assert set(STUDY.catalogue.belt_completeness) == set(published.belt)


def test_named_faults_have_table_3s_values():
    listed = table("rahman_table3_faults").set_index("name").drop(columns="b_error")
    named = [f["properties"] for f in FAULTS if f["properties"]["name"] in listed.index]
    assert len(named) == 7 and 230 <= len(FAULTS) <= 400
    for values in named:
        assert listed.loc[values["name"]].to_dict().items() <= values.items()


def test_the_frontal_thrust_is_unbroken_dips_north_and_has_the_tables_lengths():
    parts = [f for f in FAULTS if f["properties"]["name"].startswith("MFT")]
    lines = [shapely.get_coordinates(shape(part["geometry"])) for part in parts]
    for part, line in zip(parts, lines, strict=True):
        assert line[0, 0] > line[-1, 0]  # drawn westward, with north on its right
        km = distance(*line[:-1].T, *line[1:].T).sum()
        assert km == pytest.approx(part["properties"]["full_length"], rel=0.05)
    assert np.allclose([lines[0][0], lines[1][0]], [lines[1][-1], lines[2][-1]])


def test_the_catalogue_reads_whole_and_holds_the_smaller_one():
    assert not read_catalogue(STUDY.catalogue.file).skipped
    wide, small = table("himalaya_tibet_catalogue"), table("catalogue")
    assert (wide.time < "1900").sum() == 22
    assert small.merge(wide.drop_duplicates(), how="left", indicator=True)._merge.eq("both").all()


def test_the_map_is_a_shipped_table():
    study = load_study("himalaya-tibet", {"sites": {"file": "builtin:himalaya_tibet_map.csv"}})
    sites = study_sites(study, {}).values
    assert len(sites) == 76 * 42 and set(np.diff(np.unique(sites.lon))) == {0.5}


@pytest.mark.slow
def test_site_keeps_the_periods_of_all_models_and_names_the_catalogues_edge(warned):
    request = SiteRequest("Urumqi", 87.6, 43.8)
    periods = request.at_periods_of(site_inputs(STUDY, request)).options.periods
    assert (periods[0], periods[1], periods[-1]) == (0, 0.075, 2)
    said = " ".join(warned)
    assert "AmbraseysEtAl2005" in said
    assert "Urumqi (at 133 km)" in said  # 1.2 degrees of latitude


def test_site_refuses_to_condition_on_a_period_that_a_model_lacks():
    with pytest.raises(InputError, match="conditional-period is 3"):
        site_inputs(load_study("rahman"), SiteRequest("Shimla", 77.2, 31.1, conditional_period=3))
