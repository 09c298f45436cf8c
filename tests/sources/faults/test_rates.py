import numpy as np
import pytest
from helpers import WIDE, box, fault_study, fault_table, line, plan_of, unused, write_layer

from oq_nwindia import load_study
from oq_nwindia.study.sources import SHIPPED_FAULTS

NORTHWARD = line((78, 30.5), (78, 31.5))  # 111.195 km
THRUST = {"name": "f", "rake": 90, "dip": 30, "slip_rate": 10}  # 40 km wide, to 20 km
MOMENT_RATE = 3e10 * 0.010 * 111_195 * 40_000


def source(folder, attributes, geometry=NORTHWARD, **sources):
    [fault] = (
        plan_of(fault_study(folder, (geometry, attributes), **sources)).branches[0].whole.faults
    )
    return fault


@pytest.mark.parametrize(
    ("scaling", "magnitude"), [("yen-ma", 7.33), ("wells-coppersmith", 7.65), ("peer", 7.65)]
)
def test_scaling_by_hand(tmp_path, scaling, magnitude):
    assert source(tmp_path, THRUST, fault_scaling=scaling).magnitudes.tolist() == [magnitude]


@pytest.mark.parametrize("law", ["characteristic", "gutenberg-richter", "youngs-coppersmith"])
def test_every_law_releases_the_slip(tmp_path, law):
    fault = source(tmp_path, THRUST, fault_recurrence=law)
    assert fault.rate @ 10 ** (1.5 * fault.magnitudes + 9.05) == pytest.approx(
        MOMENT_RATE, rel=1e-4
    )


def test_youngs_and_coppersmith_against_their_closed_form(tmp_path):
    """Their Eq. 16 and 17, for the counts of smaller and of characteristic earthquakes."""
    b, lowest, highest = 0.9, 4.0, 7.58
    beta, c = b * np.log(10), 1.5
    tail = np.exp(-beta * (highest - lowest - 0.5))
    shares = b * 10 ** (-c / 2) / (c - b) + b * np.exp(beta) * (1 - 10 ** (-c / 2)) / c
    smaller = MOMENT_RATE * (1 - tail) / (tail * 10 ** (c * highest + 9.05) * shares)
    characteristic = smaller * beta * np.exp(-beta * (highest - lowest - 1.5)) / (2 * (1 - tail))
    settings = {
        "fault_recurrence": "youngs-coppersmith",
        "min_magnitude": lowest,
        "bin_width": 0.05,
    }
    fault = source(tmp_path, THRUST | {"b": b}, **settings)
    is_large = fault.magnitudes > highest - 0.5
    assert fault.rate[~is_large].sum() == pytest.approx(smaller, rel=0.005)
    assert fault.rate[is_large].sum() == pytest.approx(characteristic, rel=0.005)


@pytest.mark.parametrize("law", ["characteristic", "youngs-coppersmith"])
def test_own_rates_stand_as_given_and_float(tmp_path, warned, law):
    fault = source(
        tmp_path, {"rake": 0, "dip": 90, "rates": "6.5:0.002 4.0:0.016"}, fault_recurrence=law
    )
    assert (fault.magnitudes.tolist(), fault.rate.tolist()) == ([4.0, 6.5], [0.016, 0.002])
    assert not fault.is_characteristic
    assert len(unused(warned)) == (law != "characteristic")


def test_an_outline_across_a_fault_changes_neither_it_nor_its_return_time(tmp_path):
    zones = write_layer(tmp_path / "z.geojson", (box(75, 28, 81, 34), {"zone": "box"}))
    fault = {"name": "f", "rake": 90, "dip": 30, "width": 40, "slip_rate": 10, "moment": 6e20}
    row = fault_table(fault_study(tmp_path, (line((82, 31), (80, 31)), fault), zones=zones)).loc[
        "f"
    ]
    assert (row.length, row.magnitude, row.return_time) == pytest.approx(
        (190.6, 7.82, 263), rel=2e-3
    )


def test_a_drawn_part_has_its_share_of_small_earthquakes_and_all_of_the_largest(tmp_path):
    whole, part = (
        source(
            tmp_path,
            THRUST | {"full_length": 222.39, "moment": 4e21},
            trace,
            fault_recurrence="gutenberg-richter",
        )
        for trace in (line((78, 30), (78, 32)), NORTHWARD)
    )
    shares = part.rate / whole.rate
    assert (shares[0], shares[-1]) == pytest.approx((0.5, 1), rel=1e-3)


def test_no_shipped_fault_is_busier_than_the_main_frontal_thrust():
    """Slip must go to large earthquakes: a whole zone records only some 15 a year from M 4."""
    sources = {
        "kind": "faults",
        "faults": SHIPPED_FAULTS,
        "slab": False,
        "min_magnitude": 4,
    }
    table = fault_table(
        load_study("cities", {"sources": sources | {"fault_recurrence": "gutenberg-richter"}})
    )
    assert table.annual_rate.idxmax() == "Main Frontal Thrust"
    assert table.annual_rate.max() == pytest.approx(4.334 * table.length.max() / 1300, rel=1e-3)


@pytest.mark.parametrize(("own", "is_busier"), [(1e-5, False), (0.5, True)])
def test_near_a_fault_earthquakes_are_counted_once(tmp_path, own, is_busier):
    """The zone and the fault describe the same M 6.2, so there it has the greater of their rates."""
    zones = write_layer(tmp_path / "z.geojson", (box(76, 29, 80, 33), WIDE))
    fault = NORTHWARD, {"rake": 0, "dip": 90, "rates": f"6.2:{own}"}

    def rates(**sources):
        study = fault_study(tmp_path, fault, zones=zones, distribution="uniform", **sources)
        points = plan_of(study).branches[0].whole.points
        return {
            (p.rupture.magnitude, x.round(2), y.round(2)): rate
            for p in points
            for x, y, rate in zip(p.lon, p.lat, p.rate, strict=True)
        }

    alone, beside = rates(kind="zones"), rates(background="zones")
    lost = {
        key: rate - beside.get(key, 0) for key, rate in alone.items() if beside.get(key) != rate
    }
    assert {magnitude for magnitude, _, _ in lost} == {6.2}
    assert max(abs(lon - 78) for _, lon, _ in lost) == pytest.approx(0.15)  # 14.3 km
    held = sum(alone[key] for key in lost)
    assert sum(lost.values()) == pytest.approx(held if is_busier else own)
