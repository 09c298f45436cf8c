import numpy as np
import pandas as pd
import pytest
from helpers import command, events, refusal, unused

from oq_nwindia import InputError, load_study, prepare_catalogue, read_catalogue
from oq_nwindia.catalogue.convert import REGIONAL_RULES, to_moment_magnitude
from oq_nwindia.catalogue.events import write_events
from oq_nwindia.catalogue.merge import same_events
from oq_nwindia.catalogue.regression import PAIRING, orthogonal_line
from oq_nwindia.study.settings import CatalogueSettings
from oq_nwindia.workflows.conversion import write_conversion


def measured(random, count, lowest):
    """mb and Mw of earthquakes for which truly Mw = 1.2 mb - 1, each with an error of 0.12."""
    true = lowest + random.exponential(0.43, count)
    return (true + 1) / 1.2 + random.normal(0, 0.12, count), true + random.normal(0, 0.12, count)


def test_orthogonal_regression_recovers_the_line_and_its_errors():
    random = np.random.default_rng(1)
    lines = [orthogonal_line("mb", *measured(random, 300, 5)) for _ in range(300)]
    table = pd.DataFrame(lines)
    assert table.slope.mean() == pytest.approx(1.2, abs=0.006)
    assert table.slope_error.mean() == pytest.approx(table.slope.std(), rel=0.12)
    assert table.scatter.mean() == pytest.approx(1.2 * 0.12, abs=0.003)


@pytest.mark.slow
def test_rules_from_two_catalogues_of_which_the_reference_lacks_small_events(tmp_path):
    body, mw = measured(np.random.default_rng(2), 20_000, 4)
    times = np.datetime64("1980-01-01") + np.arange(len(mw)) * np.timedelta64(12, "h")
    own = events(*((t, 77, 31, round(m, 1), "mb") for t, m in zip(times, body, strict=True)))
    write_events(tmp_path / "own.csv", own)
    write_events(
        tmp_path / "mw.csv", own.assign(mag=mw.round(2), mag_type="Mw", lon=77.3)[mw > 4.9]
    )
    files = tmp_path / "own.csv", tmp_path / "mw.csv"
    command("catalogue", "conversion", *files, "--out", tmp_path / "rules")
    [rule] = pd.read_csv(tmp_path / "rules/rules.csv").itertuples()
    assert rule.slope == pytest.approx(1.2, abs=0.05)
    options = "--rules", tmp_path / "rules/rules.csv", "--windows", "none"
    command("catalogue", "prepare", files[0], *options, "--out", tmp_path / "p.csv")
    assert (pd.read_csv(tmp_path / "p.csv").mag - mw).mean() == pytest.approx(0, abs=0.06)
    assert "share no event" in refusal(
        "catalogue", "conversion", *files[::-1], "--out", tmp_path / "no"
    )


@pytest.mark.parametrize(
    ("value", "scale", "mw", "remark"),
    [
        (5.0, "mb", 4.951, ""),
        (4.0, "mb", 3.799, "outside"),
        (6.0, "Ms", 5.99, ""),
        (8.0, "Ms", 8.0, "above"),  # the line would give 7.48
        (4.0, "ML", 3.646, ""),
        (6.0, "Mw", 6.0, ""),
    ],
)
def test_regional_rules_by_hand(value, scale, mw, remark):
    row = to_moment_magnitude(events(("2000-01-01", 77, 31, value, scale)), "regional").iloc[0]
    assert row.mag == pytest.approx(mw) and remark in row.rule and bool(remark) == ("(" in row.rule)


def test_own_rules_come_first_and_are_accounted_for(tmp_path, warned):
    rows = [
        ("2000-01-01", 77, 31, m, scale)
        for m, scale in ((3, "ML"), (5, "ML"), (7, "ML"), (5, "mb"))
    ]
    write_events(tmp_path / "c.csv", events(*rows))
    rules = tmp_path / "r.csv"
    rules.write_text(
        "Scale;Low;High;Slope;Intercept;author\nml;4;6;0,9;0,2\nML;2;4;0,7;1\nMD;;;1;0,5\n"
    )
    settings = CatalogueSettings(rules=rules, windows="none")
    prepared = prepare_catalogue([read_catalogue(tmp_path / "c.csv")], settings)
    assert prepared.events.mag.tolist() == pytest.approx([3.1, 4.7, 5.28, 7.0])
    assert any("rule 1 MD + 0.5" in warning for warning in unused(warned))
    rules.write_text("scale,low,high,slope,intercept\nML,2,4,0.7,1\nML,5,6,0.9,0.2\n")
    with pytest.raises(InputError, match="Let them meet"):
        prepare_catalogue([read_catalogue(tmp_path / "c.csv")], settings)


@pytest.mark.slow
def test_the_shipped_rules_and_magnitudes_are_those_of_the_real_files(data, tmp_path):
    comcat, gcmt = (
        read_catalogue(data / f"catalogues/{n}.csv") for n in ("comcat_1902_2025", "gcmt_1962_2025")
    )
    derived = write_conversion(comcat, gcmt, None, tmp_path)
    pd.testing.assert_frame_equal(derived, pd.read_csv(REGIONAL_RULES, comment="#"))
    ours = read_catalogue(load_study().catalogue.file).events
    own, theirs = same_events(ours, gcmt.events, PAIRING)
    assert (
        len(own) > 1000 and (ours.mag.to_numpy()[own] == gcmt.events.mag.to_numpy()[theirs]).all()
    )


def test_the_earthquake_of_1803_is_in_garhwal():
    ours = read_catalogue(load_study().catalogue.file).events
    [event] = ours[ours.time.dt.year == 1803].itertuples()
    assert (event.lon, event.lat) == (78.8, 30.7)
