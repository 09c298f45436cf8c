"""Every column is used or named, every row kept or listed, and what a file states is obeyed."""

import json

import pandas as pd
import pytest
from helpers import command

from oq_nwindia import InputError, read_catalogue
from oq_nwindia.catalogue.magnitudes import scale_name
from oq_nwindia.catalogue.tables import ReadOptions
from oq_nwindia.study.settings import CatalogueSettings

WHEN = pd.Timestamp("2014-06-23 18:05:44")
HEADER = "time,lon,lat,depth,mag,mag_type"
START = "2014-06-23T18:05:44Z,76,33"


@pytest.fixture
def read(tmp_path):
    def from_lines(*lines, **options):
        (tmp_path / "c.csv").write_text("\n".join(lines) + "\n")
        return read_catalogue(tmp_path / "c.csv", ReadOptions(**options))

    return from_lines


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Year,Month,Day,Time", "2014,6,23,06:05:44 PM"),
        ("Year,Month,Day,Time", "2014,June,23,23:35:44 IST"),
        ("Year,Month,Day,Time", "2014,6,23,180544"),
        ("Year,Month,Day,Time", "2014,6,23,18 5 44"),
        ("Year,Month,Day,Hour,Min,Sec,AM/PM", "2014,6,23,6,5,44,p.m."),
        ("Year,Month,Day,Hour (IST),Min,Sec", "2014,6,23,23,35,44"),
        ("Date,Hour", "2014-06-23,18:05:44"),
        ("Date,Hour,Minute,Second", "2014-06-23,6 PM,5,44"),
        ("Date,O.T. (UTC)", "2014-06-23,18:05:44"),
        ("Date,Time,Time zone", "2014-06-23,23:50:44,NPT"),
        ("Date,Time (UTC+5.5)", "2014-06-23,23:35:44"),
        ("Date,Time (UTC+0530)", "2014-06-23,23:35:44"),
        ("Date,Time (IST),Time (UTC)", "2014-06-23,23:35:44,18:05:44"),
        ("time_ist", "2014-06-23 23:35:44"),
        ("Date", "41813.753981"),
        ("Date,Time", "41813,0.753981"),
        ("Date,Time", "41813,18:05:44"),
        ("Decimal year", "2014.47603831"),
    ],
)
def test_ways_to_write_one_time(read, headings, cells):
    assert read(f"{headings},lon,lat,mw", f"{cells},76,33,5").events.time.tolist() == [WHEN]


def test_a_stated_zone_beats_the_option_and_an_unclear_one_needs_it(read, warned):
    row = "2014-06-23 18:05:44,76,33,5"
    assert read("Time (UTC),lon,lat,mw", row, time_zone="IST").events.time[0] == WHEN
    assert "--time-zone" in warned[0]
    with pytest.raises(InputError, match="zone is unclear"):
        read("Time (local),lon,lat,mw", row)


def test_a_heading_settles_the_order_of_dates(read):
    assert read("Date (mm/dd/yyyy),lon,lat,mw", "03/04/2011,76,33,5").events.time[0].month == 3


def test_short_and_future_years(read):
    header = "year,month,day,lon,lat,mw"
    with pytest.raises(InputError, match="four digits"):
        read(header, "97,2,17,76,33,5")
    catalogue = read(header, "0025,1,1,73,34,7", "2170,1,1,76,33,5")
    assert catalogue.events.time.dt.year.tolist() == [25]
    assert catalogue.skipped == [("line 3", "2170-01-01 00:00 UTC is in the future")]


@pytest.mark.parametrize("scale", ["TYPE", "MAGTYPE"])
def test_the_iscs_csv_with_event_types(read, scale):
    codes = ["uk", "de", "fe", "ke", "se", "kn", "sm", "kr", "sh", "kx", "ls"]
    rows = [f"1,{code},ISC,2014-06-23,18:05:44,33,76,9,,ISC,mb,5,GCMT,MW,5.2" for code in codes]
    header = f"EVENTID,TYPE,AUTHOR,DATE,TIME,LAT,LON,DEPTH,DEPFIX,AUTHOR,{scale},MAG"
    catalogue = read(header, *rows, "STOP")
    assert catalogue.events.mag.tolist() == [5.2] * 5
    assert [why for _, why in catalogue.skipped] == [f"marked as '{code}'" for code in codes[5:]]
    assert not catalogue.notes


def test_event_types(read, warned):
    others = ["landslide", "rock slide", "snow avalanche", "collapse", "sonic boom", "qb", "NT"]
    kinds = [*others, "eq", "", "Earthquake", "induced"]
    catalogue = read(f"{HEADER},type", *(f"{START},9,5,mb,{kind}" for kind in kinds))
    assert (len(catalogue.events), len(catalogue.skipped)) == (4, len(others))
    assert "in 1 row, 'induced' is taken for an earthquake" in warned[1]


def test_depths_in_metres(read):
    rows = [f"{START},{depth},5,mb" for depth in (600, 7500, 14000)]
    with pytest.raises(InputError, match="metres"):
        read(HEADER, *rows)
    for heading in ("depth_m", "Hypocentral depth [in metres]"):
        assert read(HEADER.replace("depth", heading), *rows).events.depth.tolist() == [0.6, 7.5, 14]
    assert read(HEADER, ",deg,deg,m,,", *rows).events.depth.tolist() == [0.6, 7.5, 14]
    assert read(HEADER, f"{START},600 m,5,mb").events.depth[0] == 0.6
    assert read(HEADER, f"{START},9999999999.0,5,mb").events.depth.isna().all()
    with pytest.raises(InputError, match="thousands or decimals"):
        read(HEADER, f'{START},"14,000 m",5,mb')
    slip = read(HEADER, f"{START},10,5,mb", f"{START},14000,5,mb")
    assert slip.skipped == [("line 3", "depth 14000 is impossible")]


def test_a_magnitude_of_zero(read):
    small = read("time,lon,lat,ml,mw", f"{START},-0.2,", f"{START},0.0,", f"{START},0.3,0")
    assert small.events.mag.tolist() == [-0.2, 0, 0.3]
    large = read("time,lon,lat,mb", f"{START},4.5", f"{START},0")
    assert (large.events.mag.tolist(), large.skipped[0][0]) == ([4.5], "line 3")


def test_spellings_of_scales():
    written = ["Mi", "ml(net)", "mB (BJI)", "mb(Lg)", "Ms[MOS]", "M(L)", "M(WEL)"]
    assert list(map(scale_name, written)) == ["Mw", "ML", "mB", "ML", "Ms", "ML", "m"]


def test_geojson(read, warned):
    properties = {"mag": 4.4, "magType": "mb", "time": 1403546744000, "type": "earthquake"}
    point = {"type": "Point", "coordinates": [76, 33, 10]}
    features = [{"properties": properties, "geometry": shape} for shape in (point, None)]
    catalogue = read(json.dumps({"features": features}))
    assert catalogue.events.to_numpy().tolist() == [[WHEN, 76, 33, 10, 4.4, "mb"]]
    assert catalogue.skipped == [("feature 2", "no longitude")]
    assert len(warned) == 1


def test_zmap(read):
    rows = ["76 33 2014.476 6 23 4.4 10 18 5 44", "76 33 2016.000 12 31 4 NaN 23 0 0"]
    events = read(*rows).events
    assert events.iloc[0].tolist() == [WHEN, 76, 33, 10, 4.4, ""]
    assert events.time[1] == pd.Timestamp("2015-12-31 23:00")
    assert read("76\t33\t2014\t6\t23\t4.4\t10\t18\t5\t44").events.time[0] == WHEN


def test_columns_that_give_nothing_are_named(read, warned):
    read("time,lon,lat,Dpeth,mw,Year,Felt at", f"{START},10,5,2014,Jammu")
    said = " ".join(warned)
    assert all(word in said for word in ("'Dpeth'", "mean 'depth'", "'Year'", "'Felt at'"))


def test_a_prepared_catalogue_keeps_its_conversions(read, warned, tmp_path):
    header = f"{HEADER},original_mag,original_type,rule,mag_step,source"
    later, earlier = f"{START},9,5.28,Mw,5,mb,a,0.1,x", "2001-01-01T00:00Z,76,33,9,6,Mw,6,Mw,b,,x"
    events = read(header, later, earlier).events
    assert events.columns[6:].tolist() == ["original_mag", "original_type", "rule", "mag_step"]
    assert events.iloc[1, 6:].tolist() == [5.0, "mb", "a", 0.1]
    assert not warned
    command("catalogue", "read", tmp_path / "c.csv", "--out", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text().startswith(HEADER + "\n")


def test_our_catalogue_is_quiet(warned):
    read_catalogue(CatalogueSettings().file)
    assert not warned


@pytest.mark.parametrize("name", ["comcat_web_export.csv", "isc_gem_v1.05.csv"])
def test_known_layouts_are_quiet(data, warned, name):
    read_catalogue(data / "catalogues" / name)
    assert not warned
