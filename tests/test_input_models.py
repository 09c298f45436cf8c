import json

import numpy as np
import pandas as pd
import pytest
import shapely

from oq_nwindia import load_study, read_catalogue
from oq_nwindia.catalogue.prepare import prepare_catalogue
from oq_nwindia.job.sites import study_sites
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.sources.zones.read import read_zones
from oq_nwindia.study.sources import SourceSettings

ZONES = {zone.label: zone for zone in read_zones(SourceSettings()).values}


def table(name):
    return pd.read_csv(INPUT_MODELS / f"{name}.csv", comment="#")


def test_zones_carry_the_papers_tables():
    sources, depths = (
        table("jaisal_table1_sources").set_index("zone"),
        table("jaisal_table8_depths"),
    )
    for row in table("jaisal_table3_recurrence").itertuples():
        zone, source = ZONES[str(row.zone)], sources.loc[row.zone]
        law = zone.activity.law
        assert (law.b, law.max_magnitude, zone.dip) == (row.b, row.mmax, source.dip)
        assert law.rate == pytest.approx(10 ** (row.a - 4.8 * row.b))
        assert zone.rake == (0 if source.dip == 90 else 90)
        if row.zone != 3:
            assert zone.strikes == (source.strike_min, source.strike_max)
            printed = depths[(depths.first_zone <= row.zone) & (row.zone <= depths.last_zone)]
            for magnitude, depth in printed.iloc[0, 2:].items():
                assert zone.depths.at(float(magnitude)) == [(depth, 1)]


def test_zones_leave_no_gap_and_say_what_bounds_them():
    shapes = [zone.shape for zone in ZONES.values() if not zone.plane]
    assert len(shapes) == 16
    assert shapely.union_all(shapes).symmetric_difference(shapely.box(69, 25, 84, 40)).area < 1e-9
    assert sum(shape.area for shape in shapes) == pytest.approx(15 * 15)
    features = json.loads((INPUT_MODELS / "zones.geojson").read_text())["features"]
    assert all(len(feature["properties"]["bounds"]) > 30 for feature in features)


def test_slab_dips_north_through_the_deep_events():
    plane = ZONES["3"].plane
    assert shapely.intersects_xy(ZONES["3"].shape, 70.5, 36.5)
    assert not shapely.intersects_xy(ZONES["3"].shape, 70.5, 35.8)
    deep = read_catalogue(INPUT_MODELS / "catalogue.csv").events
    deep = deep.query("depth > 70 and 69.2 < lon < 72 and 35 < lat < 37.2")
    inside = deep[shapely.intersects_xy(ZONES["3"].shape, deep.lon, deep.lat)]
    below, _ = plane.below(inside.lon.to_numpy(), inside.lat.to_numpy())
    assert len(inside) > 0.8 * len(deep)
    assert abs(np.median(inside.depth - below)) < 15
    # 0.3 degrees north of the edge: 33.36 km times tan 70, under 50 km
    assert plane.below(np.array([70.0]), np.array([36.25]))[0] == pytest.approx(141.65, abs=0.1)


def test_map_has_about_807_sites_at_odd_tenths():
    sites = study_sites(load_study("map"), {}).values
    assert abs(len(sites) - 807) <= 10
    assert (np.round([sites.lon * 10, sites.lat * 10]) % 2 == 1).all()


def test_default_catalogue_reads_whole():
    catalogue = read_catalogue(INPUT_MODELS / "catalogue.csv")
    assert not catalogue.skipped
    assert (catalogue.events.time.dt.year < 1900).sum() == 5
    assert prepare_catalogue([catalogue]).events.mag.max() == pytest.approx(8.1)


def test_zone_rates_in_sacat_are_near_table_3(data):
    events = pd.read_csv(data / "catalogues/sacat_1900_2008.txt", sep="\t")
    events = events.query(
        "SHOCK_TYPE == 'Mainshock' and MAG_MW >= 4.8 and YEAR >= 1964 and DEPTH <= 70"
    )
    near = {
        label
        for label, zone in ZONES.items()
        if not zone.plane
        and 1 / 1.5
        < shapely.intersects_xy(zone.shape, events.LON, events.LAT).sum()
        / 45
        / zone.activity.law.rate
        < 1.5
    }
    assert len(near) >= 14
    assert near >= {"7", "9", "10", "11", "12", "13"}
