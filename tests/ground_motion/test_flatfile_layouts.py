import json
from collections import Counter

import numpy as np
import pandas as pd
import pytest
from test_plugins import RUPTURE

from oq_nwindia import InputError
from oq_nwindia.errors import collect_warnings
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.ground_motion.ordinates import larger_to_mean
from oq_nwindia.ground_motion.records import joined

PLAIN = "event,mag,depth,repi,vs30,PGA (g)"


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "f.csv").write_text(text)
        return read_records(tmp_path / "f.csv", FlatfileOptions(**options))

    return read


@pytest.fixture
def rupture(tmp_path):
    (tmp_path / "r.xml").write_text(RUPTURE)
    return tmp_path / "r.xml"


def test_esm_takes_vs30_from_the_slope_and_leaves_out_late_and_buried_sensors(read):
    records = read(
        "Mw,EMEC_Mw,ev_depth_km,epi_dist,vs30_m_sec,vs30_m_sec_WA,late_triggered_flag_01,"
        "sensor_depth_m,U_pga,V_pga\n"
        "6,5.9,10,30,300,500,0,0,1,1\n,5.9,10,30,,500,,2,1,1\n"
        "6,,10,30,,500,1,0,1,1\n6,,10,30,,500,0,518,1,1\n"
    )
    assert records.predictors[["mag", "vs30"]].to_numpy().tolist() == [[6, 300], [5.9, 500]]
    late, buried = (why for _, _, why in records.skipped)
    assert "late" in late
    assert "10 m down" in buried


def test_nga_west2_depth_is_not_the_hypocentres_and_a_new_column_is_named(read):
    with collect_warnings() as warnings:
        records = read(
            "Record Sequence Number,EQID,Earthquake Magnitude,Hypocenter Depth (km),Depth,"
            "ClstD (km),Vs30 (m/s) selected for analysis,Northern CA/Southern CA - S4 Z2.5 (m),"
            "Lowest Usable Freq - Ave. Component (Hz),Damping (%),Mine,PGA (g),T1.000S,T3.000S\n"
            "1,7,6.5,9,Deep,20,400,3100,0.5,5,x,0.2,0.1,0.02\n"
            "2,7,6.5,9,Deep,20,-999,-999,0.1,5,x,0.2,0.1,0.02\n"
            "3,7,6.5,9,Deep,20,400,-999,0.1,2,x,0.2,0.1,0.02\n"
        )
    assert records.predictors[["hypo_depth", "z2pt5"]].to_numpy().tolist() == [[9, 3.1]]
    assert records.motions.iloc[0].tolist() == pytest.approx([0.2, 0.1, np.nan], nan_ok=True)
    assert len(records.skipped) == 2
    assert [("'Mine'" in warning) for warning in warnings] == [True]


def station(code, kind="seismic", flag="0", **peaks):
    channels = [
        {"name": name, "amplitudes": [{"name": "pga", "value": v, "units": "%g", "flag": flag}]}
        for name, v in peaks.items()
    ]
    properties = {"station_type": kind, "vs30": 500, "pga": 11.17, "channels": channels}
    return {"id": code, "geometry": {"coordinates": [77, 31.3]}, "properties": properties}


def test_shakemap(read, rupture):
    features = [
        station("pair", HNZ=50, HNE=4, HNN=9),
        station("numbered", HN1=1, HN2=4),
        station("flagged", flag="T", HNE=4, HNN=9),
        station("lone", HNE=4, HNZ=9),
        station("bare"),
        station("felt", "macroseismic"),
    ]
    text = json.dumps({"features": features}, indent=1)
    records = read(text, rupture=rupture)
    expected = [0.06, 0.02, np.nan, np.nan, 0.1]
    assert records.motions.PGA.tolist() == pytest.approx(expected, nan_ok=True)
    assert [where for _, where, _ in records.skipped] == ["feature 6"]
    assert any("larger horizontal" in note for note in records.notes)
    with pytest.raises(InputError, match=r"ShakeMap.*--rupture"):
        read(text)
    with pytest.raises(InputError, match="not ShakeMap's"):
        read(text[:-40], rupture=rupture)


def test_stated_units_are_obeyed_and_leftovers_named(read):
    with collect_warnings() as warnings:
        records = read(
            "Mag,Depth (m),R_epi,Vs30 (km/s),rak,pga_gal,SA 0.2 (g)\n6,9000,30,0.4,90,98.0665,1"
        )
    assert records.predictors[["hypo_depth", "vs30"]].to_numpy().tolist() == [[9, 400]]
    assert records.motions.iloc[0].to_dict() == pytest.approx({"PGA": 0.1, "SA(0.2)": 1})
    assert "Did you mean 'rake'" in warnings[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("event,mag,dist,accel\n1,7,12,0.3", "Rename 'dist' repi.*Rename 'accel'"),
        (f"{PLAIN},pga (gal)\nA,6,10,30,400,0.1,98", "two columns give PGA"),
        ("mag (ML),depth,repi,vs30,PGA (g)\n6,10,30,400,0.1", "is in ml"),
        (PLAIN, "no rows"),
        (f"{PLAIN}\nA,6,10,3_0,400,0.1", "'3_0' is not a number"),
        (f"{PLAIN}\nA,6,10,30,400,inf", "'inf' is not a number"),
        (f"{PLAIN},component\nA,6,10,30,400,0.1,radial", "neither horizontal nor vertical"),
    ],
)
def test_refusals(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_needs_and_labels(read):
    text = (
        "mag,rhypo,region,geology,soil,component,PGV (cm/s),PGD (mm)\n"
        "6,30,NWH,2,0,Vertical,5,10\n6,,NWH,2,0,,5,10\n5,40,NEI,,1,H,3,20\n"
    )
    with pytest.raises(InputError, match="no hypo_depth"):
        read(text)
    records = read(text, needs=("mag", "rhypo"))
    table = records.predictors
    assert table[["rhypo", "region", "soil", "component"]].to_numpy().tolist() == [
        [30, "NWH", 0, "vertical"],
        [40, "NEI", 1, "horizontal"],
    ]
    assert table[["vs30", "hypo_depth", "rrup", "z1pt0"]].isna().all().all()
    assert records.motions.to_dict("list") == {"PGV": [5, 3], "PGD": [1, 2]}
    assert [where for _, where, _ in records.skipped] == ["line 3"]


def test_namesakes_in_two_files_are_two_earthquakes(read):
    first = read(f"{PLAIN}\n1,6,10,30,400,0.1\n2,5,10,30,400,0.1")
    second = read(f"{PLAIN}\n1,7,10,30,400,0.1\n2,5,10,50,400,0.1")
    assert joined([first, second]).predictors.event.tolist() == [
        "1 (file 1)",
        "2",
        "1 (file 2)",
        "2",
    ]


def test_real_layouts_are_quiet(data):
    names = ("esm_2018_flatfile_sample", "nga_west2_flatfile_sample", "gem_flatfile_chile")
    with collect_warnings() as warnings:
        esm, nga, _ = (read_records(data / f"motions/{n}.csv", FlatfileOptions()) for n in names)
    assert warnings == []
    assert sorted(Counter(why for _, _, why in esm.skipped).values()) == [1, 11, 23]
    assert (len(esm.motions), len(nga.motions), nga.motions["SA(3.0)"].count()) == (59, 10, 4)


@pytest.mark.parametrize(
    ("measure", "ending"), [("PGA", "pga"), ("SA(1.0)", "t1_000"), ("PGV", "pgv"), ("PGD", "pgd")]
)
def test_the_larger_components_ratio_is_that_of_real_records(data, measure, ending):
    sizes = pd.read_csv(
        data / "motions/esm_flatfile_balkans.csv", usecols=[f"u_{ending}", f"v_{ending}"]
    )
    logs = np.log(sizes.abs().dropna())
    ratio = np.exp((logs.max(axis=1) - logs.mean(axis=1)).mean())
    assert larger_to_mean(measure) == pytest.approx(ratio, rel=0.05)
