import numpy as np
import pandas as pd
import pytest
from made_records import as_records, layout, ln_median, noise

from oq_nwindia import InputError
from oq_nwindia.ground_motion.fitting.decimation import decimated, normality
from oq_nwindia.ground_motion.fitting.fit import fit_model
from oq_nwindia.ground_motion.fitting.gupta_trifunac import GuptaTrifunac
from oq_nwindia.ground_motion.fitting.linear import Adjustment, Bajaj
from oq_nwindia.ground_motion.fitting.stress_drop import published_stress_drops
from oq_nwindia.study.models import load_model, model_facts, predict
from oq_nwindia.study.tree import Model

BASE = Model(name="BooreAtkinson2008", weight=1)
FORMS = {"adjust": lambda r: Adjustment(r, BASE), "bajaj": Bajaj, "gupta-trifunac": GuptaTrifunac}


def from_bajaj(table, measures=("PGA",)):
    scatter = noise(table, 0.462, 0.69)
    return as_records(
        table, {m: ln_median("BajajAnbazhagan2019", m, table) + scatter for m in measures}
    )


def test_bajaj_recovers_table_4():
    records = from_bajaj(layout(1500, 20, magnitudes=(4, 9), distances=(10, 750)))
    fit = fit_model(records, Bajaj(records), resamples=100)
    published = [1.071, -0.257, -0.184, -0.479, 0.078, 0.076, -0.0085, 0.462, 0.690]
    width = fit.intervals.high - fit.intervals.low
    assert (abs(fit.intervals.value - published) < width).all()  # 3.3 standard errors
    assert (width < 0.6 * np.abs(published)).all()
    [score] = fit.scores.itertuples()
    assert (score.mean, score.deviation) == pytest.approx((0, 1), abs=0.03)
    assert score.llh_left_out == pytest.approx(np.log2(0.83 * np.sqrt(2 * np.pi * np.e)), abs=0.03)


def test_adjust_recovers_a_correction_and_holds_it_beyond_the_data(warned):
    table = layout(300, 10, magnitudes=(5, 7.5), distances=(10, 200))
    correction = -0.4 + 0.3 * np.log(np.sqrt((table.rjb**2 + 100) / 2600))
    observed = ln_median(BASE, "PGA", table) + correction + noise(table, 0.3, 0.5)
    records = as_records(table, {"PGA": observed, "PGD": observed})
    fit = fit_model(records, Adjustment(records, BASE))
    assert list(fit.estimates.iloc[0, 1:]) == pytest.approx([-0.4, 0.3, 0.3, 0.5], abs=0.05)
    assert fit.scores.llh_left_out[0] < fit.scores.llh_reference[0]
    assert "PGD could not be fitted: BooreAtkinson2008 lacks them." in warned
    [model] = fit.models
    far = table.head(2).assign(rjb=[250.0, 900.0])
    near, further = ln_median(model, "PGA", far) - ln_median(BASE, "PGA", far)
    assert near == pytest.approx(further)
    facts = model_facts(model)
    assert (facts.magnitudes, facts.site_parameters) == ((5, 7.5), ("vs30",))
    assert facts.distances == pytest.approx((10, 200), abs=0.5)
    kept = model.model_copy(update={"arguments": model.arguments | {"sigma": "base"}})
    context = {"mag": [6.0], "rjb": 10.0, "rake": 90.0, "vs30": 760.0}
    assert predict(load_model(kept), ["PGA"], context)[1] == pytest.approx(0.564)


def test_small_earthquakes_that_drag_a_correction_down_are_named_and_can_be_left_out(warned):
    table = layout(40, 5, magnitudes=(3.5, 7), distances=(10, 190))
    observed = ln_median(BASE, "PGA", table) - 2 * (table.mag < 5) + noise(table, 0.1, 0.5)
    records = as_records(table, {"PGA": observed})
    kept = fit_model(records, Adjustment(records, BASE, within_range=True))
    assert kept.coefficients.c0[0] == pytest.approx(0, abs=0.15)
    assert kept.scores.unusable[0] == (table.mag < 5).sum()
    causes = ("too low for large earthquakes", "outside the range of BooreAtkinson2008")
    assert not any(cause in " ".join(warned) for cause in causes)
    fit_model(records, Adjustment(records, BASE))
    assert all(cause in " ".join(warned) for cause in causes)


@pytest.mark.parametrize("form", FORMS)
def test_the_class_gives_the_medians_that_were_fitted(form):
    records = from_bajaj(layout(20, 5), ["PGA", "SA(0.2)", "SA(1.0)"])
    fit = fit_model(records, FORMS[form](records))
    for measure in fit.scores.imt:
        median = ln_median(fit.models[0], measure, records.predictors)
        gap = (np.log(records.motions[measure]) - median - fit.residuals[measure]).dropna()
        assert len(gap) > 50
        assert gap.abs().max() < 1e-5


def test_a_left_out_earthquake_has_no_say_in_its_own_prediction():
    table = layout(6, 8, magnitudes=(5, 7))
    odd = 3.0 * (table.event == "E2")
    records = as_records(table, {"PGA": ln_median(BASE, "PGA", table) + noise(table, 0, 0.1) + odd})
    [score] = fit_model(records, Adjustment(records, BASE)).scores.itertuples()
    assert score.llh_fitted < 3 < 20 < score.llh_left_out


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"event": "A", "mag": 6.0}, "are of 1 earthquake"),
        ({"repi": 50.0, "rjb": 50.0, "rhypo": 52.0}, "about one distance"),
        ({"event": lambda table: table.index}, "τ cannot be told from φ"),
        ({"event": "A"}, "differ in magnitude"),
    ],
)
def test_data_that_fix_nothing_are_refused(form, changes, cause):
    records = from_bajaj(layout(12, 5).assign(**changes))
    with pytest.raises(InputError, match=cause):
        fit_model(records, FORMS[form](records))


@pytest.mark.parametrize(
    ("magnitudes", "cause"),
    [((5, 5), "1 magnitude"), ((6, 8), "leaves a5 open"), ((4, 6), "leaves a6 open")],
)
def test_bajaj_names_the_open_coefficient(magnitudes, cause):
    records = from_bajaj(layout(12, 5, magnitudes=magnitudes, distances=(10, 200)))
    with pytest.raises(InputError, match=cause):
        fit_model(records, Bajaj(records))


def test_a_thin_measure_is_named_and_verticals_are_counted(warned):
    table = layout(12, 5)
    table["component"] = np.where(table.index < 4, "vertical", "horizontal")
    records = from_bajaj(table, ["PGA", "SA(3.0)"])
    records.motions.loc[table.event != "E3", "SA(3.0)"] = np.nan
    fit = fit_model(records, Bajaj(records))
    assert (list(fit.coefficients.imt), fit.scores.unusable[0]) == (["PGA"], 4)
    assert any(text.startswith("SA(3.0) could not be fitted") for text in warned)
    with pytest.raises(InputError, match=r"SA\(3.0\): the records are of 1 earthquake"):
        fit_model(records, Bajaj(records), ["PGA", "SA(3.0)"])


def two_regions(tau, phi):
    """Return PGV of the published NWH and NEI models, in every class of site."""
    table, random = layout(120, 12, magnitudes=(4, 6.8)), np.random.default_rng(3)
    table["region"] = np.where(table.event.factorize()[0] % 2, "NWH", "NEI")
    table["geology"], table["soil"] = random.integers(3, size=(2, len(table)))
    table["component"] = random.choice(["horizontal", "vertical"], len(table))
    truth = pd.Series(np.nan, table.index)
    for (region, geology, soil, component), rows in table.groupby(list(table.columns[-4:])):
        site = {"geology": int(geology), "soil": int(soil), "component": component}
        truth[rows.index] = ln_median(f"GuptaTrifunac{region}", "PGV", rows, **site)
    return as_records(table, {"PGV": truth + noise(table, tau, phi)}), truth


def test_new_regions_on_the_shared_terms_give_tables_3_and_4():
    records, _ = two_regions(0.01, 0.02)
    fit = fit_model(records, GuptaTrifunac(records))
    table = fit.coefficients.set_index("region")
    assert list(table.loc["NWH", ["A0", "C1"]]) == pytest.approx([-1.035888, -2.373145], abs=0.004)
    assert list(table.loc["NEI", ["A0", "C1"]]) == pytest.approx([-1.241734, -1.660238], abs=0.004)
    assert list(table.sigma) == pytest.approx([np.hypot(0.01, 0.02) / np.log(10)] * 2, rel=0.1)
    assert [model.arguments["region"] for model in fit.models] == ["NEI", "NWH"]


def test_all_terms_give_table_2():
    records, truth = two_regions(0.01, 0.02)
    fit = fit_model(records, GuptaTrifunac(records, all_terms=True))
    row = fit.coefficients.iloc[0]
    assert pytest.approx([-0.025898, -0.279776, -0.022429, 0.059251, 0.107589], abs=0.006) == [
        row.C3,
        row.C4,
        row.C5,
        row.C61 - row.C60,
        row.C62 - row.C60,
    ]
    median = np.log(records.motions.PGV) - fit.residuals.PGV
    assert (median - truth).abs().max() < 0.04


def test_all_terms_need_saturation_and_say_what_they_borrow(warned):
    table = layout(40, 8, magnitudes=(4, 6.8)).assign(geology=2, soil=0)
    observed = ln_median("GuptaTrifunacNWH", "PGV", table, geology=2, soil=0) + noise(table, 0, 0.1)
    records = as_records(table, {"PGV": observed})
    fit_model(records, GuptaTrifunac(records, all_terms=True))
    assert any("fix C4, C5, C61, C62; Table 2 stands in" in text for text in warned)
    records = as_records(table, {"PGV": observed + 0.3 * (table.mag - 5) ** 2})
    with pytest.raises(InputError, match="no saturation"):
        fit_model(records, GuptaTrifunac(records, all_terms=True))


@pytest.mark.parametrize(("step", "most"), [(3, 33), (6, 16), (5, 19), (10, 9)])
def test_decimation_keeps_the_paper_s_percentiles(step, most):
    values = np.random.default_rng(0).permutation(np.arange(1.0, 201))
    kept = decimated(np.append(values, [1, 2]), np.append(np.zeros(200, int), [1, 1]), step)
    assert sorted(values[kept[:200]]) == [2 * step * k for k in range(1, most + 1)]
    assert kept[200:].all()


def test_residual_tests_have_the_paper_s_limits_and_tell_normal_from_not():
    random = np.random.default_rng(0)
    normal, skewed = normality(random.normal(size=526)), normality(random.exponential(size=526))
    assert (round(normal["ks_limit"], 3), round(normal["chi2_limit"], 2)) == (0.059, 14.07)
    for name in ("ks", "chi2"):
        assert normal[name] < normal[f"{name}_limit"] < skewed[name]


def test_stress_drops_agree_with_a_separate_calculation():
    bars = published_stress_drops().set_index(["region", "magnitude"]).stress_drop
    expected = {
        ("NWH", 5): 39.7, ("NWH", 6): 120.7, ("NEI", 5): 70.2, ("NEI", 6): 200.7, ("NCR", 5): 38.5,
        ("IBS", 5): 36.9, ("IBS", 6): 114.8, ("HKS", 6): 157.1,
    }  # fmt: skip
    assert list(bars[list(expected)]) == pytest.approx(list(expected.values()), rel=0.003)
    assert ("NCR", 6) not in bars
