import numpy as np
import pytest
from helpers import WIDE, box, plan_of, unused, write_layer, write_plain

from oq_nwindia import load_study
from oq_nwindia.job.inputs import read_inputs


def zone_with(folder, table):
    study = write_plain(folder, 'sources.zone_table = "t.csv"')
    (folder / "t.csv").write_text(table)
    return read_inputs(load_study(study)).branches[0].zones[0]


@pytest.mark.parametrize(
    "table",
    [
        "Zone,M_max,Depth (km)\n1,6.5,8",
        "zone,mmax,depth [m],remark\n1,6.5,8000,from trenching",
        "ZONE ID;Mmax (Mw);Focal depth\n1.0;6,5;8",
    ],
)
def test_a_zone_table_as_people_write_it(tmp_path, warned, table):
    zone = zone_with(tmp_path, table)
    assert (zone.activity.law.max_magnitude, zone.depths.at(6)) == (6.5, [(8, 1)])
    assert not unused(warned)


def test_columns_rows_and_attributes_that_change_nothing_are_named(tmp_path, warned):
    zone_with(tmp_path, "zone,mmaxx,top_depth,dip\n1,6.5,5,50\n2,7,,\n")
    assert unused(warned) == [
        "Unused: column 'mmaxx' of t.csv: nothing here reads such a name. Did you mean 'mmax'?",
        "Unused: column 'top_depth' of t.csv: a layer needs a bottom_depth too.",
        "Unused: row 2 of t.csv: there is no such zone.",
    ]


def test_a_layer_and_a_slab_take_the_same_vocabulary(tmp_path, warned):
    study = write_plain(tmp_path, 'sources.slab = "s.geojson"', strke=300)
    slab = {"Rate": 0.1, "B value": 1, "M max": 7, "Dip (deg)": 60, "depth": 90}
    slab |= {"Top depth (m)": 60_000, "bottom_dep": 120}
    line = {"type": "LineString", "coordinates": [[77.3, 30.7], [76.8, 31.2]]}
    write_layer(tmp_path / "s.geojson", (line, slab))
    plane = read_inputs(load_study(study)).branches[0].zones[1].plane
    assert (plane.top, plane.bottom, plane.dip) == (60, 120, 60)
    assert [warning.split(": ")[1] for warning in unused(warned)] == [
        "attribute 'strke' of wide.geojson",
        "attribute 'depth' of s.geojson",
    ]


def test_an_attribute_is_used_if_any_branch_uses_it(tmp_path, warned):
    tree = '[[source_models]]\nname = "a"\nweight = 1\nchoices.kind = {zones = 0.5, grid = 0.5}'
    read_inputs(load_study(write_plain(tmp_path, tree)))
    assert not unused(warned)


@pytest.mark.parametrize("border", [77.0, 77.05])  # between cells, and through their centres
def test_an_earthquake_or_a_cell_on_a_border_counts_once(tmp_path, border):
    more = 'sources.kind = "grid"\ncatalogue.file = "c.csv"\ncatalogue.completeness = [[5, 1970]]'
    study = write_plain(tmp_path, more)
    rows = [
        f"{1970 + n}-01-01,{(border, 76.9, 77.2)[n % 3]},31,{5 + n % 7 / 10}" for n in range(48)
    ]
    (tmp_path / "c.csv").write_text("\n".join(["time,lon,lat,mw", *rows]))
    [whole] = plan_of(load_study(study)).branches
    west, east = box(76.5, 30.5, border, 31.5), box(border, 30.5, 77.5, 31.5)
    write_layer(tmp_path / "wide.geojson", (west, WIDE), (east, WIDE | {"zone": "2"}))
    plan = plan_of(load_study(study))
    [halves] = plan.branches
    assert [len(plan.catalogue.events_in([zone], halves.zones)) for zone in halves.zones] == [
        32,
        16,
    ]
    one, two = (np.sum([p.rate.sum() for p in b.whole.points]) for b in (whole, halves))
    assert two == pytest.approx(one, rel=1e-9)
