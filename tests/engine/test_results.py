import numpy as np
import pandas as pd
import pytest
from helpers import command, engine_results, stock_engine, write_plain

from oq_nwindia import InputError, build_job, load_study, read_results
from oq_nwindia.engine.fractiles import fractile_curves
from oq_nwindia.engine.return_periods import name_probabilities

TWO_MODELS = 'ground_motion.crust.models = ["AbrahamsonSilva2008", "BooreAtkinson2008"]'


@pytest.mark.parametrize(
    ("probabilities", "years", "names"),
    [
        ([0.0002, 0.0001, 0.002105, 0.000404], 1, [5000, 10_000, 475, 2475]),
        ([0.1, 0.02, 0.05, 0.29], 50, [475, 2475, 975, 145]),
        ([-np.expm1(-1 / 472), -np.expm1(-1 / 475)], 1, [472, 475]),
    ],
)
def test_probabilities_get_the_return_periods_that_their_authors_meant(probabilities, years, names):
    assert list(name_probabilities(probabilities, years).values()) == names


@pytest.mark.parametrize("seed", range(5))
def test_fractiles_are_hazens_and_treat_both_tails_alike(seed):
    random, fractiles = np.random.default_rng(seed), [0.05, 0.16, 0.5, 0.84, 0.95]
    rates, weights = random.uniform(0, 1, (6, 7, 1)), random.uniform(0.1, 1, 7)
    equal = fractile_curves(rates, np.ones(7), fractiles)
    assert equal == pytest.approx(np.quantile(rates, fractiles, axis=1, method="hazen"))
    mirrored = 1 - fractile_curves(1 - rates, weights, fractiles)[::-1]
    assert fractile_curves(rates, weights, fractiles) == pytest.approx(mirrored)


def test_two_equal_models_are_the_outer_fractiles_with_the_median_between(tmp_path):
    [results] = engine_results(tmp_path, [load_study(write_plain(tmp_path, TWO_MODELS))])
    low, middle, high = (results.fractiles[f]["PGA"].value_at(475)[0] for f in (0.16, 0.5, 0.84))
    each = sorted(a.curves["PGA"].value_at(475)[0] for a in results.alternatives)
    assert [low, high] == pytest.approx(each) and high == pytest.approx(0.330, abs=6e-4)
    assert low * 1.05 < middle < high / 1.05


def test_a_calculation_without_a_mean_says_so(tmp_path, monkeypatch):
    job = build_job(load_study(write_plain(tmp_path, TWO_MODELS)), tmp_path / "job")
    lines = [
        line
        for line in job.read_text().splitlines()
        if not line.startswith(("mean", "individual", "poes", "hazard_maps", "uniform"))
    ]
    job.write_text("\n".join([*lines, "mean = false"]))
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    assert stock_engine("engine", "--run", job, cwd=tmp_path).returncode == 0
    with pytest.raises(InputError, match="mean = false"):
        read_results(next(tmp_path.glob("calc_*[0-9].hdf5")))


def test_472_and_475_years_stay_apart(tmp_path):
    place = "--lat", 31, "--lon", 77, "--return-period", 472
    command("site", "--study", write_plain(tmp_path), *place, "--out", tmp_path / "site")
    earthquakes = pd.read_csv(tmp_path / "site/controlling_earthquakes.csv")
    magnitude = earthquakes[earthquakes.imt == "PGA"].set_index("return_period").mean_magnitude
    assert magnitude[472] == pytest.approx(magnitude[475], abs=0.01) and 6 < magnitude[475] < 7
    shares = (
        pd.read_csv(tmp_path / "site/disaggregation.csv").groupby(["imt", "return_period"]).share
    )
    assert shares.sum().to_numpy() == pytest.approx(1, abs=1e-3)
