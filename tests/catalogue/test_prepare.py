import json

import numpy as np
import pandas as pd
import pytest
from helpers import command, events

from oq_nwindia import prepare_catalogue, read_catalogue
from oq_nwindia.catalogue.convert import to_moment_magnitude
from oq_nwindia.catalogue.decluster import main_shocks, window
from oq_nwindia.catalogue.events import days, write_events
from oq_nwindia.catalogue.merge import Tolerance, merge
from oq_nwindia.geometry import distance


@pytest.mark.parametrize(
    ("rules", "scale", "value", "mw", "remark"),
    [
        ("jaisal", "mb", 5.0, 5.28, ""),
        ("jaisal", "mB", 7.0, 7.143, ""),
        ("jaisal", "Ms", 7.2, 7.2, ""),
        ("jaisal", "ML", 5.0, 5.105, ""),
        ("jaisal", "Ms", 5.0, 5.42, "not in this paper"),
        ("jaisal", "mb", 6.6, 6.64, "outside its range"),
        ("rahman", "Ms", 6.1, 6.157, ""),
        ("rahman", "Ms", 6.2, 6.218, ""),
        ("rahman", "ML", 5.0, 4.62, ""),
        ("rahman", "MD", 2.9, 3.4, ""),
        ("rahman", "MD", 3.0, 3.6, ""),
    ],
)
def test_conversion_by_hand(rules, scale, value, mw, remark):
    row = to_moment_magnitude(events(("2000-01-01", 77, 31, value, scale)), rules).iloc[0]
    assert (row.mag, row.original_mag, row.original_type) == (mw, value, scale)
    assert remark in row.rule if remark else "its range" not in row.rule and "paper" not in row.rule


def test_windows_match_the_published_ones():
    assert np.ravel(window(np.array([6.0]), "uhrhammer")) == pytest.approx([44.7, 93.7], rel=0.01)
    # Gardner and Knopoff's table: 54 km and 510 days at M 6, 70 km and 915 days at M 7
    radius, duration = window(np.array([6.0, 7.0]), "gardner-knopoff")
    assert [*radius, *duration] == pytest.approx([54, 70, 510, 915], rel=0.03)


def test_declustering_by_hand():
    rows = [
        ("1555-06-01", 77.0, 31.0, 6.0),
        ("1555-05-20", 77.1, 31.0, 5.0),  # a foreshock
        ("1555-09-01", 77.0, 31.3, 5.0),  # 92 days and 33 km
        ("1555-09-04", 77.0, 30.7, 5.0),  # 95 days
        ("1555-06-02", 77.0, 31.41, 5.0),  # 45.6 km
    ]
    assert main_shocks(events(*rows), "uhrhammer").tolist() == [True, False, False, True, True]


@pytest.mark.parametrize("windows", ["uhrhammer", "gardner-knopoff"])
@pytest.mark.parametrize(
    ("seed", "west", "south", "room"),
    [(0, 75, 30, 10**6), (1, 75, 30, 20), (2, 178.5, -1.5, 10**6), (3, -1.5, 87, 10**6)],
)
def test_declustering_equals_a_plain_loop_in_any_row_order(
    seed, west, south, room, windows, monkeypatch
):
    monkeypatch.setattr("oq_nwindia.catalogue.decluster._MOST_PAIRS", room)
    random = np.random.default_rng(seed)
    size = 1500
    columns = (
        random.integers(0, 3e11, size),
        *random.uniform(0, 3, (2, size)) + np.array([[west], [south]]),
        (4 + random.exponential(0.5, size)).round(1),
    )
    table = events(*zip(*columns, strict=True))
    time, expected = days(table), np.ones(size, bool)
    order = table.sort_values(["mag", "time"], ascending=[False, True]).index.to_numpy()
    for place, i in enumerate(order):
        if expected[i]:
            rest, (radius, duration) = order[place + 1 :], window(table.mag[i], windows)
            km = distance(table.lon[i], table.lat[i], table.lon[rest], table.lat[rest])
            expected[rest[(km <= radius) & (abs(time[rest] - time[i]) <= duration)]] = False
    shuffled = random.permutation(size)
    assert (0.01 if south > 80 else 0.1) < expected.mean() < 0.99  # cells crowd at the pole
    assert (main_shocks(table.iloc[shuffled], windows) == expected[shuffled]).all()


def test_merging_keeps_the_first_catalogue_and_pairs_one_to_one():
    first = events(("2005-10-08T03:50:40", 73.6, 34.5, 7.6)).assign(source="first")
    second = events(
        ("2005-10-08T03:50:38", 73.5, 34.4, 7.5),
        ("2005-10-08T03:51:20", 73.5, 34.4, 6.9),  # an aftershock that the first lacks
        ("2005-10-08T03:50:40", 78.0, 34.5, 7.6),
    ).assign(source="second")
    merged = merge([first, second], Tolerance())
    assert merged.events[["mag", "source"]].to_numpy().tolist() == [
        [7.6, "first"],
        [7.6, "second"],
        [6.9, "second"],
    ]
    assert merged.duplicates[["mag", "kept_mag", "seconds_apart"]].to_numpy().tolist() == [
        [7.5, 7.6, -2]
    ]


def test_command_accounts_for_every_row_and_hmtk_reads_its_file(tmp_path):
    from openquake.hmtk.parsers.catalogue import CsvCatalogueParser

    write_events(
        tmp_path / "a.csv",
        events(
            ("2000-01-01T06:07:08.5", 77, 31, 6.0),
            ("2000-01-02", 77, 31, 4.0, "mb"),
            ("2001-01-01", 77, 31, 33.0),
        ),
    )
    write_events(
        tmp_path / "b.csv",
        events(
            ("2000-01-01T06:07:10", 77, 31, 5.9),
            ("2003-01-01", 77, 31, 5.0, "mjma"),
            ("1555-01-01", 75, 33, 5.0, ""),
        ),
    )
    out = tmp_path / "out.csv"
    command(
        "catalogue",
        "prepare",
        tmp_path / "a.csv",
        tmp_path / "b.csv",
        "--out",
        out,
        "--assume-type",
        "ml",
    )
    assert list(json.loads((tmp_path / "out.summary.json").read_text())["counts"].values()) == [
        6,
        1,
        1,
        1,
        1,
        2,
    ]
    assert pd.read_csv(out).rule.tolist() == ["0.887 ML + 0.67", "Mw as given"]
    assert prepare_catalogue([read_catalogue(out)]).events.mag.tolist() == [5.105, 6.0]
    theirs = CsvCatalogueParser(str(tmp_path / "out.hmtk.csv")).read_file().data
    assert (theirs["year"].tolist(), theirs["second"].tolist()) == ([1555, 2000], [0, 8.5])
