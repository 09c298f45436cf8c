"""Completeness by belt, on a simulated catalogue whose two belts were first recorded years apart."""

import numpy as np
import pytest
from helpers import box, plan_of, unused, write_layer, write_plain

from oq_nwindia import InputError, load_study

RATE = 20  # a year from M 4.5, in each belt
STARTS = {"old": 1960, "new": 2000}
STATED = {belt: [(4.5, year)] for belt, year in STARTS.items()}


def fitted_rates(folder, catalogue, kind="zones"):
    study, random = write_plain(folder), np.random.default_rng(3)
    rows, zones = ["time,lon,lat,mw\n"], []
    for west, (belt, start) in zip((75, 77), STARTS.items(), strict=True):
        count = RATE * (2020 - start)
        days = np.datetime64(f"{start}-01-01") + random.integers(0, 365 * (2020 - start), count)
        places = random.uniform((west, 30), (west + 2, 32), (count, 2))
        sizes = 4.5 + random.exponential(1 / np.log(10), count)
        rows += [f"{d},{x},{y},{m:.2f}\n" for d, (x, y), m in zip(days, places, sizes, strict=True)]
        values = {"zone": belt, "belt": belt, "dip": 90, "depth": 10}
        zones.append((box(west, 30, west + 2, 32), values))
    (folder / "events.csv").write_text("".join(rows))
    write_layer(folder / "wide.geojson", *zones)
    changes = {
        "hazard": {"exact": True},
        "catalogue": {"file": folder / "events.csv", "windows": "none"} | catalogue,
        "sources": {"recurrence": "catalogue", "min_magnitude": 4.5, "kind": kind},
    }
    changes["sources"] |= {"smoothing_width": 5} if kind == "grid" else {}
    account = plan_of(load_study(study, changes)).branches[0].account()
    return [row["annual_rate"] for row in account]


@pytest.mark.parametrize("kind", ["zones", "grid"])
@pytest.mark.parametrize(
    "catalogue",
    [
        {"belt_completeness": STATED},
        {"belt_completeness": {"old": [], "new": []}},
        {"belt_completeness": {"new": STATED["new"]}, "completeness": STATED["old"]},
    ],
    ids=["stated", "picked", "mixed"],
)
def test_each_belt_recovers_its_rate(tmp_path, catalogue, kind):
    assert fitted_rates(tmp_path, catalogue, kind) == pytest.approx([RATE, RATE], rel=0.15)


def test_one_completeness_for_both_dilutes_the_later_belt(tmp_path):
    old, new = fitted_rates(tmp_path, {"completeness": STATED["old"]})
    assert new / old == pytest.approx(20 / 60, rel=0.15)


def test_what_no_zone_takes_is_named(tmp_path, warned):
    belts = STATED | {"nwe": []}
    fitted_rates(tmp_path, {"belt_completeness": belts, "completeness": [(5, 1990)]})
    named = " ".join(unused(warned))
    assert "belt_completeness.nwe" in named and "every belt has its own" in named


def test_wrong_pairs_are_refused_with_their_belt(tmp_path):
    with pytest.raises(InputError, match=r"belt_completeness, new: .*starts later"):
        fitted_rates(tmp_path, {"belt_completeness": {"new": [(4.5, 2000), (6, 2010)]}})
