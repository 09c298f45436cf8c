import random

import numpy as np
import pandas as pd
import pytest
from helpers import fault_study, fault_table, line, plan_of, unused

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.sources import SHIPPED_FAULTS

EASTWARD, WESTWARD = line((78, 31), (78.5, 31)), line((78.5, 31), (78, 31))
THRUST = {"name": "f", "rake": 90, "dip": 30, "slip_rate": 10}
NORTH, SOUTH = 0, 180


def only_row(folder, geometry, attributes, **sources):
    return fault_table(fault_study(folder, (geometry, attributes), **sources)).iloc[0]


def degrees_apart(first, second):
    return abs((first - second + 180) % 360 - 180)


def test_shipped_faults_have_table_3s_values_and_dip_the_right_way():
    study = load_study(
        "cities", {"sources": {"kind": "faults", "faults": SHIPPED_FAULTS, "slab": False}}
    )
    plan = plan_of(study)
    shipped = {used.fault.name: used.fault for used in plan.branches[0].faults.used}
    table = pd.read_csv(INPUT_MODELS / "rahman_table3_faults.csv", comment="#").set_index("name")
    for ours, theirs in {
        "Main Frontal Thrust": "MFT-1",
        "Humla fault": "Humla",
        "Tibrikot fault": "Tibrikot",
    }.items():
        fault, row = shipped[ours], table.loc[theirs]
        values = (
            fault.length,
            fault.moment,
            fault.surface.width,
            fault.slip_rate,
            fault.b,
            fault.rate,
        )
        assert values == pytest.approx(row.drop("b_error").tolist(), rel=0.01)
    sides = {
        "Main Frontal Thrust": 35,
        "Salt Range thrust": 0,
        "Main Pamir thrust": 160,
        "Kongur Shan fault": 250,
    }
    for name, azimuth in sides.items():
        assert degrees_apart(shipped[name].surface.dip_direction, azimuth) < 15
    assert shipped["Karakax fault"].b == table.b.median()
    rows = pd.DataFrame(plan.fault_table()).set_index("name")
    assert rows.magnitude["Main Frontal Thrust"] == 8.92
    assert rows.return_time["Main Frontal Thrust"] == pytest.approx(335, rel=0.005)  # Eq. 1


@pytest.mark.parametrize(
    ("more", "side"),
    [
        ({}, SOUTH),
        ({"catalog_name": "HimaTibetMap"}, NORTH),
        ({"ltype": "1111"}, NORTH),
        ({"catalog_name": "Bird 2003"}, SOUTH),
        ({"catalog_name": "HimaTibetMap", "dip_dir": "SSW"}, SOUTH),
        ({"catalog_name": "EMME", "Dip direction": "north-east"}, NORTH),
        ({"dip_dir": 350}, NORTH),
    ],
)
def test_the_side_of_the_dip(tmp_path, more, side):
    assert only_row(tmp_path, EASTWARD, THRUST | more).dip_direction == side


def test_a_catalogue_with_no_convention_gets_no_guessed_side(tmp_path):
    with pytest.raises(InputError, match="to which side it dips; add dip_dir"):
        only_row(tmp_path, EASTWARD, THRUST | {"catalog_name": "EMME"})
    steep = only_row(tmp_path, EASTWARD, THRUST | {"catalog_name": "EMME", "rake": 0, "dip": 70})
    assert steep.dip == 90 and "90 for 70" in steep.notes


@pytest.mark.parametrize(
    ("attributes", "rake", "slip"),
    [
        ({"slip_type": "Reverse", "average_dip": "(30,,)", "dip_slip_rate": "(8,6,10)"}, 90, 8),
        ({"Type": "strike-slip", "ltype": "1311", "net_slip_r": "1"}, 180, 1),
        ({"Type": "lrft slip", "ltype": "1411", "strike_sli": "(-6.,-9.,-16.)"}, 0, 6),
        ({"Type": "thrsut", "ltype": "1111", "shortening": "(8.66,6,15)"}, 90, 10),
        ({"slip_type": "Normal", "dip": 30, "vert_sep_rate": "(0.44, 0.11, 1.3)"}, -90, 0.88),
        ({"slip_type": "Reverse-Dextral", "dip_slip_rate": 4, "strike_slip_rate": -3}, 112.5, 5),
        ({"slip_type": "Dextral-Normal", "Slip rate (cm/yr)": "0,25"}, -157.5, 2.5),
        ({"slip_type": "Sinistral-Reverse", "slip_rate": 5e-5}, 22.5, 5e-5),
        ({"rake": 270, "slip_rate": 1, "shortening_rate": "A huge range"}, -90, 1),
    ],
)
def test_sense_and_rate_of_slip(tmp_path, attributes, rake, slip):
    row = only_row(tmp_path, EASTWARD, attributes)
    assert (row.rake, row.slip_rate) == pytest.approx((rake, slip), rel=1e-3)


@pytest.mark.parametrize("seed", range(8))
def test_a_trace_in_parts_is_one_fault_whichever_way_each_is_drawn(tmp_path, seed):
    chance = random.Random(seed)
    gap = chance.choice([0, 0.001, -0.005, 0.05])  # degrees: none, a slip, an overlap, a step
    parts = [[(78, 31), (78.3, 31)], [(78.3 + gap, 31), (78.4, 31)], [(78.4, 31), (78.5, 31)]]
    parts[1:] = [part[:: chance.choice([1, -1])] for part in parts[1:]]
    chance.shuffle(parts)
    geometry = {"type": "MultiLineString", "coordinates": parts}
    listed = THRUST | {"rate": 0.2, "b": 0.9}
    study = fault_study(
        tmp_path, (geometry, listed), fault_recurrence="gutenberg-richter", min_magnitude=4
    )
    plan = plan_of(study)
    [row], [account] = plan.fault_table(), plan.branches[0].account()
    assert row["dip_direction"] == SOUTH
    assert row["length"] == pytest.approx(47.66 - (4.77 if gap == 0.05 else 0), abs=0.02)
    assert account["rate_written"] == pytest.approx(0.2)


def test_a_loan_comes_from_the_nearest_fault_of_its_style_within_the_distance(tmp_path, warned):
    def at(lat):
        return line((78.5, lat), (78, lat))

    features = [
        (at(31), {"name": "bare", "slip_type": "Reverse"}),
        (at(31.1), {"name": "other style", "rake": 0, "dip": 80, "slip_rate": 9}),
        (at(31.5), {"name": "lender", "rake": 90, "dip": 25, "slip_rate": 4}),
        (at(31.8), {"name": "further", "rake": 90, "dip": 45, "slip_rate": 7}),
    ]
    bare = fault_table(fault_study(tmp_path, *features)).loc["bare"]
    assert (bare.dip, bare.slip_rate) == (25, 4)
    assert any("bare 4 from lender, 56 km away" in message for message in warned)
    bare = fault_table(fault_study(tmp_path, *features, borrow_distance=50)).loc["bare"]
    assert bare.status == "left out" and "within 50 km" in bare.notes


@pytest.mark.parametrize(
    ("bad", "geometry", "reason"),
    [
        ({"dip_dir": "up"}, None, "dip_dir 'UP' is unclear"),
        ({"dip_dir": "E"}, None, "runs along its trace"),
        ({"dip_dir": "V"}, None, "vertical, but its dip is 30"),
        ({"dip": 95}, None, "dip is 95"),
        ({"slip_rate": "2 cm"}, None, "slip_rate: '2 cm' is not a number"),
        ({"slip_rate": 0}, None, "its rate is zero"),
        ({"top_depth": 9, "bottom_depth": 8}, None, "a fault is 1 to 400 km wide"),
        ({"rates": "6.0"}, None, "rates: '6.0' is no new magnitude"),
        ({"rake": None}, None, "no rake"),
        ({"rake": None, "slip_type": "Anticline"}, None, "it is a fold"),
        ({"width": 2}, None, "too small for a characteristic"),
        ({}, "Point", "draw its trace as a line"),
    ],
)
def test_a_bad_feature_is_listed_if_near_and_no_matter_if_far(
    tmp_path, warned, bad, geometry, reason
):
    def at(lon):
        shape = line((lon + 0.5, 31.3), (lon, 31.3))
        return {"type": "Point", "coordinates": (lon, 31.3)} if geometry else shape

    features = [
        (at(78), THRUST | {"name": "near"} | bad),
        (at(120), THRUST | {"name": "far"} | bad),
    ]
    build_job(fault_study(tmp_path, (WESTWARD, THRUST), *features), tmp_path / "job")
    table = pd.read_csv(tmp_path / "job/faults.csv").set_index("name")
    assert table.status.to_dict() == {"f": "used", "near": "left out"}
    assert reason in table.notes["near"]
    [warning] = unused(warned)
    assert "feature 2 (near)" in warning and reason in warning


def test_unknown_and_idle_attributes_are_named(tmp_path, warned):
    only_row(tmp_path, WESTWARD, THRUST | {"botom_depth": 9, "b": 1, "reference": "x"})
    assert unused(warned) == [
        "Unused: attribute 'botom_depth' of faults.geojson: nothing here reads such a name. Did you mean 'bottom_depth'?",
        "Unused: attribute 'b' of faults.geojson: a characteristic fault has one magnitude.",
    ]


def test_faults_out_of_reach_of_every_site_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"nearest line is [\d,]+ km from a site"):
        only_row(tmp_path, line((31, 78), (31, 78.5)), THRUST)


@pytest.mark.parametrize("name", ["gem_active_faults_asia", "himatibetmap_faults"])
def test_real_thrusts_dip_as_geologists_know(data, tmp_path, warned, name):
    sites = {
        "Dehradun": (78.03, 30.32),
        "Kathmandu": (85.32, 27.7),
        "Kashgar": (76, 39.47),
        "Jhelum": (73.7, 32.9),
    }
    study = fault_study(
        tmp_path, sites=sites, faults=data / f"geology/{name}.geojson", borrow_distance=500
    )
    table = pd.DataFrame(plan_of(study).fault_table()).query("status == 'used'")
    salt_range = table[table.name.str.contains("Salt Range")]
    assert len(salt_range) and (degrees_apart(salt_range.dip_direction, NORTH) < 30).all()
    frontal = table[table.name == "Main Frontal Thrust"]
    assert len(frontal) >= 4 and (frontal.slip_rate == 15).all()
    assert (degrees_apart(frontal.dip_direction, 25) < 45).all()
    pamir = table[table.name.str.contains("Main Pamir", case=False)]
    assert len(pamir) and (np.cos(np.radians(pamir.dip_direction.astype(float))) < 0).all()
    assert not [warning for warning in unused(warned) if "nothing here reads" in warning]
