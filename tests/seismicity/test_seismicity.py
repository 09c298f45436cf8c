import math

import numpy as np
import pandas as pd
import pytest
from helpers import box, command, events, plan_of, write_layer

from oq_nwindia import load_study
from oq_nwindia.catalogue.events import write_events
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import distance
from oq_nwindia.seismicity.aki import aki
from oq_nwindia.seismicity.completeness import (
    Completeness,
    maximum_curvature,
    regional_completeness,
    stepp_deviation,
)
from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter, bin_edges, bin_index
from oq_nwindia.seismicity.kijko import Assumptions, kijko
from oq_nwindia.seismicity.max_magnitude import kijko_sellevoll_bayes
from oq_nwindia.seismicity.recurrence import Method, fit_recurrence
from oq_nwindia.seismicity.reported import Reported
from oq_nwindia.seismicity.smoothing import Kernel, smooth
from oq_nwindia.seismicity.weichert import weichert
from oq_nwindia.sources.zones.fit_table import stated_completeness
from oq_nwindia.sources.zones.fitting import stated_rule

KNOWN = Completeness(np.array([4.0, 5.0, 6.0]), np.array([1980.0, 1940.0, 1900.0]), 2020.0)
BETA = math.log(10)


def simulate(random, start=1900, end=2020, rate=10.0, mmax=8.0, lowest=3.5, variation=0.0):
    """Return magnitudes and years, with b = 1 and `rate` a year above M 4."""
    if variation:
        shape = variation**-2
        below = (1 + BETA * (lowest - 4) / shape) ** -shape
        tail = random.uniform(0, below, random.poisson(rate * below * (end - start)))
        magnitudes = 4 + shape / BETA * (tail ** (-1 / shape) - 1)
    else:
        count = random.poisson(rate * 10 ** (4 - lowest) * (end - start))
        magnitudes = lowest + random.exponential(1 / BETA, count)
    magnitudes = magnitudes[magnitudes < mmax]
    return magnitudes, random.uniform(start, end, len(magnitudes))


def check_recovery(estimates, true_rates):
    """The means must be right, and about 68 % of one-sigma intervals must hold the truth."""
    for name, truth, tolerance in (("b", 1.0, 0.015), ("rate", true_rates, 0.04)):
        values, errors = (
            np.array([getattr(e, key) for e in estimates]) for key in (name, f"{name}_error")
        )
        assert np.mean(values / truth) == pytest.approx(1, abs=tolerance)
        assert np.mean(np.abs(values - truth) < errors) == pytest.approx(0.68, abs=0.08)


def test_eq_3_by_hand():
    law = TruncatedGutenbergRichter(2.0, 1.0, 5.0, 7.0)
    assert law.rate_above([5, 6, 7, 8]) == pytest.approx([2, 2 * 0.09 / 0.99, 0, 0])


def test_magnitudes_on_an_edge_land_in_the_upper_bin():
    edges = bin_edges(4.0, 9.0, 0.1)
    for values in (
        np.arange(40, 90) / 10,
        np.arange(40, 90) * 0.1,
        np.float32(np.arange(40, 90) / 10),
    ):
        assert bin_index(values, edges).tolist() == list(range(50))


def test_smoothing_equals_eq_7_written_out():
    random = np.random.default_rng(3)
    lon, lat = (
        axis.ravel() for axis in np.meshgrid(np.arange(74.05, 80, 0.1), np.arange(28.05, 34, 0.1))
    )
    cells = random.choice(np.flatnonzero((abs(lon - 77) < 1) & (abs(lat - 31) < 1)), 25)
    quakes = random.choice(len(lon), 400)
    counts, km = (
        np.bincount(quakes, minlength=len(lon)),
        distance(lon[cells, None], lat[cells, None], lon, lat),
    )
    kernel = np.exp(-((km / 20) ** 2)) * (km <= 100)
    epicentres = lon[quakes] + random.uniform(-0.049, 0.049, 400), lat[quakes] - 0.05
    smoothed = smooth(Kernel(0.1, 20, 5), (lon[cells], lat[cells]), epicentres)
    assert smoothed == pytest.approx(kernel @ counts / kernel.sum(axis=1))


@pytest.mark.parametrize("digits", [1, 6])
@pytest.mark.parametrize("estimator", [aki, lambda *record: weichert(*record, 8.05)])
def test_aki_and_weichert_recover_known_values(estimator, digits):
    random = np.random.default_rng(1)
    samples = (simulate(random) for _ in range(250))
    estimates = [estimator(m.round(digits), years, KNOWN) for m, years in samples]
    check_recovery(estimates, np.array([10 * 10 ** (4 - e.magnitude) for e in estimates]))


@pytest.mark.slow
def test_kijko_recovers_known_values_from_varying_rates_and_noisy_magnitudes():
    random, estimates = np.random.default_rng(2), []
    for _ in range(200):
        spans = [
            (1980, 2020),
            (1940, 1980),
            (1900, 1940),
            *((y, y + 50) for y in range(1600, 1900, 50)),
        ]
        parts = []
        for start, end in spans:
            true, years = simulate(
                random,
                start,
                end,
                10 * random.gamma(16, 1 / 16),
                lowest=3.2 if start >= 1900 else 5,
                variation=0.25,
            )
            seen = true + random.normal(0, 0.2 if start >= 1900 else 0.3, len(true))
            kept = np.ones(len(seen), bool) if start >= 1900 else seen == seen.max()
            parts.append((seen[kept], years[kept]))
        estimates.append(kijko(*map(np.concatenate, zip(*parts, strict=True)), KNOWN, 8.0))
    check_recovery(estimates, 10.0)


def test_kijko_uses_history_and_corrects_for_magnitude_error():
    magnitudes, years = simulate(np.random.default_rng(4), rate=1)
    plain = Assumptions(0, 0, 0, 0)
    base = kijko(magnitudes, years, KNOWN, 8.5, plain)
    assert base.b == pytest.approx(weichert(magnitudes, years, KNOWN, 8.5, 0.01).b, abs=0.005)
    noisy = kijko(magnitudes, years, KNOWN, 8.5, Assumptions(0.3, 0, 0, 0))
    assert noisy.rate / base.rate == pytest.approx(
        math.exp(-((base.beta * 0.3) ** 2) / 2), rel=0.02
    )
    history = np.append(magnitudes, [7.9, 8.1, 7.7]), np.append(years, [1555, 1700, 1803])
    assert kijko(*history, KNOWN, 8.5, plain).b < base.b - 0.05


def test_weichert_agrees_with_hmtk_once_hmtk_is_given_the_empty_bins():
    from openquake.hmtk.seismicity.occurrence.weichert import Weichert

    magnitudes, years = simulate(np.random.default_rng(5), mmax=6.0)
    edges = bin_edges(4.0, 8.0, 0.1)
    counts = np.histogram(magnitudes[KNOWN.holds(magnitudes, years)], edges)[0]
    arrays = KNOWN.years_at(edges[:-1]), edges[:-1] + 0.05, counts
    b, b_error, *_ = Weichert().weichert_algorithm(*arrays)
    ours = weichert(magnitudes, years, KNOWN, 8.0)
    assert (ours.b, ours.b_error) == pytest.approx((b, b_error), rel=2e-3)
    assert Weichert().weichert_algorithm(*(array[:20] for array in arrays))[0] < ours.b - 0.03


def test_aki_agrees_with_hmtk():
    from openquake.hmtk.seismicity.occurrence.aki_maximum_likelihood import AkiMaxLikelihood

    magnitudes, years = simulate(np.random.default_rng(6), start=1980)
    magnitudes = magnitudes.round(1)
    counted = np.unique(magnitudes[magnitudes >= 4], return_counts=True)
    assert aki(magnitudes, years, KNOWN).b == pytest.approx(
        AkiMaxLikelihood()._aki_ml(*counted, 0.1)[0]
    )


def test_mmax_recovers_the_truth_and_agrees_with_hmtk():
    from openquake.hmtk.seismicity.max_magnitude.kijko_sellevol_bayes import KijkoSellevolBayes

    random, law = np.random.default_rng(7), TruncatedGutenbergRichter(10, 1, 4, 9, 0.05)
    samples = [simulate(random, mmax=6.5, lowest=4)[0] for _ in range(150)]
    found = np.array([kijko_sellevoll_bayes(law, 120, sample.max()) for sample in samples])
    assert found.mean() == pytest.approx(6.5, abs=0.025)
    catalogue = {
        "magnitude": samples[0],
        "sigmaMagnitude": samples[0] * 0 + 0.1,
        "year": np.arange(len(samples[0])) % 120,
    }
    settings = {
        "input_mmin": 4.0,
        "b-value": 1.0,
        "sigma-b": 0.05,
        "input_mmax": None,
        "input_mmax_uncertainty": None,
    }
    theirs = KijkoSellevolBayes().get_mmax(type("Catalogue", (), {"data": catalogue}), settings)[0]
    assert found[0] == pytest.approx(theirs, abs=0.01)


def exact(magnitudes, years):
    return Reported(magnitudes, years, np.full(len(years), 0.01), np.zeros(len(years)))


def test_doubtful_fits_say_so():
    magnitudes, years = simulate(np.random.default_rng(8), rate=1, mmax=6)
    method = Method(mmax="kijko-sellevoll-bayes")
    fit = fit_recurrence(exact(np.append(magnitudes, 8.2), np.append(years, 1950)), KNOWN, method)
    assert fit.mmax == pytest.approx(8.7)
    assert "does not converge" in fit.remarks[0]
    with pytest.raises(NoEstimate, match="only 4 events"):
        fit_recurrence(exact(np.full(4, 5.0), np.full(4, 2000.0)), KNOWN, method)
    with pytest.raises(NoEstimate, match="no b between"):
        fit_recurrence(exact(np.full(40, 4.01), np.full(40, 2000.0)), KNOWN, method)


def test_completeness_is_found():
    """Chance alone cuts a class short about one time in twenty."""
    errors = []
    for seed in range(40):
        magnitudes, years = simulate(np.random.default_rng(seed), rate=100)
        seen = KNOWN.holds(magnitudes, years)
        picked = regional_completeness(magnitudes[seen], years[seen], 2020, 4.0, 1.0)
        errors.append(picked.starts[:3] - KNOWN.starts)
        assert maximum_curvature(magnitudes[seen]) == pytest.approx(4.05, abs=0.06)
    assert np.mean(np.abs(errors) <= 3) > 0.85
    assert np.min(errors) >= -3  # no gap in the record is taken for complete


def test_stepps_deviation_by_hand():
    assert stepp_deviation(np.array([1, 2, 3, 9, 30.0]), np.array([10.0])) == pytest.approx(
        math.sqrt(0.4 / 10)
    )


@pytest.mark.slow
def test_recurrence_command_gives_a_study_with_the_fitted_rates(tmp_path):
    random = np.random.default_rng(9)
    magnitudes, years = simulate(random, rate=30, mmax=7.2, lowest=4)
    times, places = (
        ((years - 1970) * 31_556_952_000).astype(int),
        random.uniform((76, 30), (79, 32), (len(years), 2)),
    )
    write_events(tmp_path / "c.csv", events(*zip(times, *places.T, magnitudes, strict=True)))
    shape = {"dip": 30, "depth": 10}
    empty = {"zone": "empty", "a": 3, "b": 1, "mmax": 6} | shape
    zones = write_layer(
        tmp_path / "z.geojson",
        (box(76, 30, 79, 32), {"zone": "full"} | shape),
        (box(79, 30, 80, 32), empty),
    )
    options = (
        "catalogue",
        "recurrence",
        tmp_path / "c.csv",
        "--zones",
        zones,
        "--windows",
        "none",
        "--out",
    )
    assert "Zone empty: no events" in command(*options, tmp_path / "fit").stderr
    table = pd.read_csv(tmp_path / "fit/zones.csv")
    assert table.b[0] == pytest.approx(1, abs=0.05)
    account = (
        plan_of(
            load_study(tmp_path / "fit/study.toml", {"sites": {"bounds": [77, 31, 77.2, 31.2]}})
        )
        .branches[0]
        .account()
    )
    assert [row["annual_rate"] for row in account] == pytest.approx(
        [30 * 10**-0.8, 10**-1.8], rel=0.08
    )
    command(*options, tmp_path / "again", "--completeness", tmp_path / "fit/completeness.csv")
    assert pd.read_csv(tmp_path / "again/zones.csv").b[0] == pytest.approx(table.b[0], abs=0.002)


def test_completeness_tables_as_spreadsheets_save_them(tmp_path):
    (tmp_path / "c.csv").write_text('zone,magnitude,start\n1.0,4.8,"1,964"\n')
    with pytest.raises(InputError, match="with a first year"):
        stated_rule(
            stated_completeness(str(tmp_path / "c.csv"))["1"],
            events(("1900-01-01", 77, 31, 5)),
            2020,
        )
