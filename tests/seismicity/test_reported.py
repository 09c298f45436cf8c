"""Known laws are recovered from magnitudes as catalogues really report them."""

import numpy as np
import pandas as pd
import pytest
from helpers import box, command, plan_of, write_layer
from scipy.stats import poisson

from oq_nwindia import load_study, read_catalogue
from oq_nwindia.catalogue.convert import to_moment_magnitude
from oq_nwindia.catalogue.events import write_events
from oq_nwindia.catalogue.regression import Line
from oq_nwindia.catalogue.steps import reporting_steps
from oq_nwindia.seismicity.counts import Count
from oq_nwindia.seismicity.kijko import Assumptions
from oq_nwindia.seismicity.recurrence import Method
from oq_nwindia.sources.zones.fitting import end_year, fit_events, picked_rule, stated_rule


def simulate(seed, b=1.0, count=10_000):
    """1971 to 2020, from Mw 4 to 9."""
    random = np.random.default_rng(seed)
    count = random.poisson(count)
    days = pd.to_timedelta(np.sort(random.uniform(0, 18_262, count)), "D").round("s")
    lon, lat = random.uniform((75, 30), (80, 34), (count, 2)).round(3).T
    mw = 4 + random.exponential(1 / (b * np.log(10)), count) % 5
    columns = {"lon": lon, "lat": lat, "depth": 15.0, "mag": mw, "mag_type": "Mw"}
    return pd.DataFrame({"time": pd.Timestamp("1971-01-01") + days} | columns)


def halves(events):
    return events.assign(mag=(2 * events.mag).round() / 2)


def tenths_of_mb(events):
    return events.assign(mag=((events.mag - 1.03) / 0.85).round(1), mag_type="mb")


def halves_then_tenths(events):
    is_old = events.time.dt.year < 1995
    return events.assign(mag=np.where(is_old, halves(events).mag, events.mag.round(1)))


def fit(events, lowest, estimator="weichert", lines=()):
    events = to_moment_magnitude(events, "jaisal", own_lines=lines)
    end = end_year(events)
    rule = stated_rule([(lowest, 1971)], events, end) if lowest else picked_rule(events, end)
    return fit_events(events, rule, Method(estimator, assumptions=Assumptions(0, 0, 0, 0)))


@pytest.mark.parametrize("estimator", ["weichert", "aki", "kijko"])
@pytest.mark.parametrize("report", [halves, tenths_of_mb, halves_then_tenths])
@pytest.mark.parametrize("lowest", [4.5, 4.6, 4.7, None])
def test_b_and_the_rate_at_any_threshold(estimator, report, lowest):
    found = fit(report(simulate(1, b=0.8)), lowest, estimator)
    assert abs(found.estimate.b - 0.8) < 3 * found.estimate.b_error < 0.06
    assert found.law.rate_above(5) == pytest.approx(200 * 10**-0.8, rel=0.05)


def test_the_errors_of_b_from_halves_cover_as_they_claim():
    fits = [fit(halves(simulate(seed, count=1500)), 4.75, "aki").estimate for seed in range(150)]
    deviates = np.array([(found.b - 1) / found.b_error for found in fits])
    assert abs(deviates.mean()) < 0.25 and 0.8 < deviates.std() < 1.15


def test_the_scatter_of_a_conversion_does_not_raise_the_rate():
    true = simulate(2, count=200_000)
    noise = np.random.default_rng(3).normal(0, 0.25, len(true))
    body = true.assign(mag=((true.mag + noise + 1) / 1.2).round(1), mag_type="mb")
    rates = [
        fit(body, 5, lines=[Line("mb", 3, 9, 1.2, -1, scatter)]).law.rate_above(5)
        for scatter in (0, 0.25)
    ]
    assert rates == pytest.approx([400 * np.exp((0.25 * np.log(10)) ** 2 / 2), 400], rel=0.025)


def test_steps_by_era():
    random = np.random.default_rng(4)
    old, new = (random.exponential(0.43, 200) + 5 for _ in range(2))
    steps = reporting_steps(np.append((old * 2).round() / 2, new.round(1)))
    assert (steps[:200] == 0.5).all() and (steps[205:] == 0.1).all()
    assert set(reporting_steps(new.round(2))) == {0.01}
    assert reporting_steps(np.array([6.0, 7.0, 6.5])).tolist() == [0.1] * 3


@pytest.mark.parametrize(("row", "years", "start"), [(-1, 4, 1971), (-1, 50, 1971), (0, -60, 1900)])
def test_a_lone_date_sets_no_period(warned, row, years, start):
    events = to_moment_magnitude(simulate(5).round({"mag": 2}), "jaisal")
    events.loc[events.index[row], "time"] += pd.DateOffset(years=years)
    known = stated_rule([(4.5, start)], events, end_year(events)).completeness
    assert (known.starts[0], known.end) == (1971, 2021)
    assert len(warned) == 1


def test_rare_early_earthquakes_keep_their_long_period(warned):
    events = to_moment_magnitude(read_catalogue(load_study().catalogue.file).events, "regional")
    known = stated_rule([(5, 1964), (7.5, 1800)], events, end_year(events)).completeness
    assert known.starts.tolist() == [1964, 1800] and not warned


@pytest.mark.parametrize("mean", [0, 0.02, 2.3, 12.4, 900])
def test_the_interval_is_poissons(mean):
    low, high = Count(7, 0, mean).interval
    assert (low, high) == (poisson.interval(0.95, mean) if mean else (0, 0))
    assert not Count(7, high, mean).remark and "too few" in Count(7, high + 1, mean).remark


@pytest.mark.slow
def test_a_prepared_file_remembers_its_steps(tmp_path):
    write_events(tmp_path / "c.csv", tenths_of_mb(simulate(1)))
    zones = write_layer(tmp_path / "z.geojson", (box(74, 29, 81, 35), {}))
    command(
        "catalogue", "prepare", tmp_path / "c.csv", "--windows", "none", "--out", tmp_path / "p.csv"
    )
    earlier = pd.read_csv(tmp_path / "p.csv").drop(columns=["mag_step", "mag_scatter"])
    earlier.to_csv(tmp_path / "earlier.csv", index=False)  # as release 1.0 wrote it
    for name in ("p", "earlier"):
        options = "--zones", zones, "--completeness", "4.6:1971", "--out", tmp_path / name
        command("catalogue", "recurrence", tmp_path / f"{name}.csv", *options)
        assert pd.read_csv(tmp_path / name / "zones.csv").b[0] == pytest.approx(1, abs=0.04)


@pytest.mark.slow
def test_the_shipped_catalogue_predicts_its_own_large_earthquakes(tmp_path):
    zones = write_layer(tmp_path / "z.geojson", (box(68, 24, 85, 41), {}))
    fit_region = "catalogue", "recurrence", "--zones", zones, "--out"
    assert "too few" not in command(*fit_region, tmp_path / "regional").stderr
    [zone] = pd.read_csv(tmp_path / "regional/zones.csv").itertuples()
    assert 0.85 < zone.b < 1.2 and zone.low_m7 <= zone.observed_m7 <= zone.high_m7
    events = pd.read_csv(tmp_path / "regional/catalogue.csv")
    assert (
        zone.observed_m7
        == ((events.mag >= 7) & ~(events.depth > 70) & (events.time > "1896")).sum()
    )
    published = command(*fit_region, tmp_path / "jaisal", "--conversion", "jaisal")
    for text in (published.stderr, (tmp_path / "jaisal/report.html").read_text()):
        assert "too few earthquakes from M 7" in text


def test_a_quiet_zone_borrows_its_belts_b_and_keeps_its_own_rate(tmp_path, warned):
    events = simulate(6, count=3000).round({"mag": 2})
    events.loc[events.index[events.mag > 4.5][::250][:4], "lon"] = 80.5
    write_events(tmp_path / "c.csv", events)
    shape = {"belt": "one", "dip": 30, "depth": 10}
    zones = write_layer(
        tmp_path / "z.geojson",
        (box(75, 30, 80, 34), shape | {"zone": "busy"}),
        (box(80, 30, 81, 34), shape | {"zone": "quiet"}),
    )
    changes = {
        "sites": {"bounds": (79, 31, 79.2, 31.2)},
        "catalogue": {"file": tmp_path / "c.csv", "windows": "none", "completeness": [(4.5, 1971)]},
        "sources": {
            "zones": zones,
            "recurrence": "catalogue",
            "distribution": "uniform",
            "cell_size": 0.5,
        },
    }
    fits = {
        what: found
        for (what, _), found in plan_of(load_study("map", changes)).catalogue.fits.items()
    }
    assert fits["zone quiet"].law.b == fits["belt one"].law.b
    assert fits["zone quiet"].law.rate_above(4.5) == pytest.approx(4.5 / 50, rel=0.02)
    assert any("zone quiet: too few events for a b" in warning for warning in warned)
