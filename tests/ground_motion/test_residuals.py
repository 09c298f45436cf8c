import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from oq_nwindia import InputError
from oq_nwindia.ground_motion.candidates import parse_models
from oq_nwindia.ground_motion.edr import edr_score
from oq_nwindia.ground_motion.ranking import rank_models
from oq_nwindia.ground_motion.records import Records, completed
from oq_nwindia.ground_motion.residuals import split_residuals


def made(events, mags, **labels):
    repi = np.linspace(10, 90, len(events))
    given = pd.DataFrame({"mag": mags, "repi": repi, "hypo_depth": 12.0, "vs30": 500.0})
    table = completed(given)[0].assign(event=events, station="s", **labels)
    pga = np.exp(np.random.default_rng(0).normal(0, 0.5, len(events))) * 3 / repi
    return Records(table, pd.DataFrame({"PGA": pga}), [], [])


def test_edr_by_hand():
    # The line through (0, 1), (1, 1), (2, 4) is 0.5 + 1.5 x, which misses by 0.5, -1 and 0.5.
    # So kappa is (1 + 0 + 4) / 1.5. Normal tables give distances of 1.0085, 0.3989 and 2.0000.
    score = edr_score([0, 1, 2], [1, 1, 4], 0.5)
    assert (score.mde_norm, score.sqrt_kappa**2, score.edr) == pytest.approx(
        (1.3135, 10 / 3, 2.3982), abs=2e-4
    )
    assert math.isnan(edr_score([0, 1], [1, 3], 0.5).edr)


def test_edr_agrees_with_the_sum_over_bins():
    random = np.random.default_rng(0)
    observed, sigma = random.normal(-3, 1, 50), random.uniform(0.5, 0.9, 50)
    median = 0.8 * observed + random.normal(-0.3, 0.6, 50)
    edges = np.arange(0, 8, 0.01)[:, None]
    difference = norm(observed - median, sigma)
    chances = np.diff(difference.cdf(edges) - difference.cdf(-edges), axis=0)
    mde = (chances * (edges[1:] - 0.005)).sum(axis=0)
    corrected = median - (np.polyval(np.polyfit(observed, median, 1), observed) - observed)
    kappa = ((observed - median) ** 2).sum() / ((observed - corrected) ** 2).sum()
    expected = math.sqrt(kappa * (mde**2).mean())
    assert edr_score(observed, median, sigma).edr == pytest.approx(expected, rel=1e-4)


def test_split_is_the_conditional_mean_of_the_joint_normal():
    random = np.random.default_rng(1)
    events, total = random.integers(0, 4, 20), random.normal(size=20)
    tau, phi = random.uniform(0.2, 0.5, 20), random.uniform(0.4, 0.7, 20)
    shared = np.outer(tau, tau) * (events[:, None] == events)
    expected = shared @ np.linalg.solve(shared + np.diag(phi**2), total)
    split = split_residuals([*total, np.nan], [*tau, 0.3], [*phi, 0.5], [*events, 0])
    assert split.between_event == pytest.approx([*expected, np.nan], nan_ok=True)
    assert split.within_event[:20] == pytest.approx(total - expected)


def test_ranking_splits_by_the_models_own_deviations_and_leaves_the_unknown_blank():
    models = parse_models(["BooreAtkinson2008", "SharmaEtAl2009", "BooreEtAl2014"])
    ranking = rank_models(made(list("AABBB"), [6, 6, 7, 7, 7]), models)
    rows = ranking.residuals.query("model == 'BooreAtkinson2008' and event == 'B'")
    total = np.log(rows.observed / rows["median"])
    term = 0.26**2 * total.sum() / (3 * 0.26**2 + 0.502**2)  # the model's tau and phi for PGA
    assert rows.between_event.tolist() == pytest.approx([term] * 3)
    assert rows.within_normalised.tolist() == pytest.approx(((total - term) / 0.502).tolist())
    rows = ranking.residuals.query("model == 'SharmaEtAl2009'")
    assert rows.between_event.isna().all()
    assert ranking.pooled.set_index("model").edr["SharmaEtAl2009"] == pytest.approx(
        edr_score(np.log(rows.observed), np.log(rows["median"]), rows.sigma).edr
    )
    assert ranking.coverage.records_out_of_range.isna().tolist() == [False, False, True]


def test_intervals_resample_what_is_scored():
    records = made(list("AAAABCDEF"), [6] * 4 + [4] * 5)
    records.motions["SA(1.0)"] = [0.1] + [np.nan] * 8
    ranking = rank_models(records, parse_models(["SharmaEtAl2009"]), within_range=True)
    scores = ranking.scores.set_index("imt")
    assert ranking.coverage.earthquakes_used[0] == 1
    assert scores.llh_low["PGA"] < scores.llh["PGA"] < scores.llh_high["PGA"]
    assert math.isnan(scores.llh_low["SA(1.0)"])


def test_models_meet_only_their_own_component():
    records = made(list("AAAAA"), [6] * 5, component=["horizontal"] * 3 + ["vertical"] * 2)
    flat, upright = parse_models(["GuptaTrifunacNWH", "GuptaTrifunacNWH(component=vertical)"])
    pga = records.motions.PGA.tolist()
    assert rank_models(records, [flat]).residuals.observed.tolist() == pytest.approx(pga[:3])
    assert rank_models(records, [upright]).residuals.observed.tolist() == pytest.approx(pga[3:])
    with pytest.raises(InputError, match="Rank them apart"):
        rank_models(records, [flat, upright])
    unmarked = replace(records, predictors=records.predictors.drop(columns="component"))
    with pytest.raises(InputError, match="no record is vertical"):
        rank_models(unmarked, [upright])
