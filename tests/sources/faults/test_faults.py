import numpy as np
import pandas as pd
import pytest
import shapely
from helpers import SMALL_STUDY, read_back, write_layer, write_study

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.sources.faults.rates import (
    characteristic_rates,
    full_magnitude,
    gutenberg_richter_rates,
)
from oq_nwindia.sources.faults.read import load_faults
from oq_nwindia.study.sources import SourceSettings

REGION = shapely.box(69, 25, 84, 40)
SHIPPED = {fault.name: fault for fault in load_faults(INPUT_MODELS / "faults.geojson", REGION)}
NORTHWARD = {"type": "LineString", "coordinates": [[77, 30.5], [77, 31.5]]}  # 111.195 km
THRUST = {"rake": 90, "dip": 30, "slip_rate": 10}  # 40 km wide, to 20 km


def dips_towards(fault):
    return np.subtract(
        fault.plane.footprint().centroid.coords[0],
        shapely.LineString(fault.plane.edge).centroid.coords[0],
    )


def test_shipped_faults_have_table_3s_values_and_dip_the_right_way():
    table = pd.read_csv(INPUT_MODELS / "rahman_table3_faults.csv", comment="#").set_index("name")
    for ours, theirs in {
        "Main Frontal Thrust": "MFT-1",
        "Humla fault": "Humla",
        "Tibrikot fault": "Tibrikot",
    }.items():
        fault, row = SHIPPED[ours], table.loc[theirs]
        values = fault.length, fault.moment, fault.plane.width, fault.slip_rate, fault.b, fault.rate
        assert values == pytest.approx(row.drop("b_error").tolist(), rel=0.01)
    assert (dips_towards(SHIPPED["Main Frontal Thrust"]) > 0).all()
    assert dips_towards(SHIPPED["Salt Range thrust"])[1] > 0
    assert dips_towards(SHIPPED["Main Pamir thrust"])[1] < 0
    assert dips_towards(SHIPPED["Kongur Shan fault"])[0] < 0


def test_main_frontal_thrust_by_hand():
    fault, settings = SHIPPED["Main Frontal Thrust"], SourceSettings(min_magnitude=4)
    assert fault.share == pytest.approx(fault.plane.lengths.sum() / 1300, rel=1e-3)
    rates = characteristic_rates(fault, settings)
    assert rates.magnitudes.tolist() == [8.92]
    assert 1 / rates.rate[0] == pytest.approx(335 / fault.share, rel=0.01)  # Eq. 1
    assert gutenberg_richter_rates(fault, settings).rate.sum() == pytest.approx(4.334 * fault.share)


def test_no_shipped_fault_is_busier_than_the_main_frontal_thrust():
    """Slip must go to large earthquakes: a whole zone records only some 15 a year from M 4."""
    settings = SourceSettings(min_magnitude=4)
    rates = {name: gutenberg_richter_rates(f, settings).rate.sum() for name, f in SHIPPED.items()}
    assert max(rates, key=rates.get) == "Main Frontal Thrust"
    table = pd.read_csv(INPUT_MODELS / "rahman_table3_faults.csv", comment="#")
    assert SHIPPED["Karakax fault"].b == table.b.median()


def test_scaling_by_hand(tmp_path):
    [fault] = load_faults(write_layer(tmp_path / "f.geojson", (NORTHWARD, THRUST)), REGION)
    assert [full_magnitude(fault, name) for name in ("yen-ma", "wells-coppersmith")] == [7.33, 7.65]


@pytest.mark.parametrize("recurrence", ["characteristic", "gutenberg-richter"])
@pytest.mark.parametrize("north", [31.5, 35.0])
def test_engine_sees_the_moment_rate_of_the_part_in_the_zones_east_of_the_trace(
    tmp_path, recurrence, north
):
    trace = {"type": "LineString", "coordinates": [[77, 30.5], [77, north]]}
    sources = {
        "kind": "faults",
        "faults": write_layer(tmp_path / "f.geojson", (trace, THRUST)),
        "fault_recurrence": recurrence,
    }
    build_job(
        load_study(write_study(tmp_path, SMALL_STUDY), {"sources": sources}), tmp_path / "job"
    )
    ruptures = [
        r for source in read_back(tmp_path / "job/source_model.xml") for r in source.iter_ruptures()
    ]
    moment = sum(r.occurrence_rate * 10 ** (1.5 * r.mag + 9.05) for r in ruptures)
    assert moment == pytest.approx(
        3e10 * 0.010 * (min(north, 32.75) - 30.5) * 111_195 * 40_000, rel=1e-3
    )
    for rupture in ruptures:
        east = (
            (rupture.hypocenter.longitude - 77)
            * 111.195
            * np.cos(np.radians(rupture.hypocenter.latitude))
        )
        assert rupture.hypocenter.depth == pytest.approx(east * np.tan(np.radians(30)), abs=1)


def test_other_layouts_and_borrowing(tmp_path, warned):
    def at(lon):
        return {"type": "LineString", "coordinates": [[lon, 30.5], [lon, 31.5]]}

    layer = write_layer(
        tmp_path / "f.geojson",
        (
            at(75),
            {
                "name": "gem",
                "slip_type": "Reverse",
                "average_dip": "(25,20,30)",
                "dip_dir": "W",
                "net_slip_rate": "(4.0,,)",
            },
        ),
        (at(80), {"Name": "hima", "Type": "thrsut", "ltype": "1111", "shortening": "(8.66,6,15)"}),
        (at(76), {"name": "bare", "slip_type": "Reverse-Dextral"}),
        (at(78), {"Type": "anticline", "ltype": "1611"}),
    )
    gem, hima, bare = load_faults(layer, REGION)
    assert [dips_towards(fault)[0] > 0 for fault in (gem, hima, bare)] == [False, False, True]
    assert (hima.slip_rate, bare.slip_rate, bare.plane.dip, bare.rake) == pytest.approx(
        (10, 4, 25, 90), rel=1e-3
    )
    assert any("slip_rate: bare 4 from gem" in message for message in warned)
    assert any("1 features are left out" in message for message in warned)
    with pytest.raises(InputError, match="no fault has a slip rate"):
        load_faults(write_layer(layer, (at(76), {"slip_type": "Normal"})), REGION)


def test_real_himatibetmap(data):
    faults = load_faults(data / "geology/himatibetmap_faults.geojson", REGION)
    frontal = [fault for fault in faults if fault.name == "Main Frontal Thrust"]
    assert len(frontal) >= 4
    assert all(fault.slip_rate == 15 and dips_towards(fault)[1] > 0 for fault in frontal)


@pytest.mark.parametrize(("text", "rate"), [(5e-5, 5e-5), ("2,5", 2.5), ("(3.5,1,6)", 3.5)])
def test_slip_rates_are_read_whole(tmp_path, text, rate):
    layer = tmp_path / "f.geojson"
    [fault] = load_faults(write_layer(layer, (NORTHWARD, THRUST | {"slip_rate": text})), REGION)
    assert fault.slip_rate == rate
    with pytest.raises(InputError, match="slip_rate: '2 cm' is not a number"):
        load_faults(write_layer(layer, (NORTHWARD, THRUST | {"slip_rate": "2 cm"})), REGION)
