import numpy as np
import pandas as pd
import pytest
from made_records import layout, noise
from scipy.optimize import minimize, minimize_scalar
from scipy.stats import multivariate_normal

from oq_nwindia.ground_motion.fitting.bootstrap import intervals
from oq_nwindia.ground_motion.fitting.linear import bajaj_design
from oq_nwindia.ground_motion.fitting.mixed import MixedModel

TRUE = np.array([1.071, -0.257, -0.184, -0.479, 0.078, 0.076, -0.0085])
TAU, PHI = 0.462, 0.690


def sample(events, stations):
    table = layout(events, stations)
    return table, bajaj_design(table.mag.to_numpy(), table.rhypo.to_numpy())


def test_joyner_and_boore_s_published_fit(data):
    table = pd.read_csv(data / "motions/joyner_boore_1981.csv")

    def at(depth):
        r = np.hypot(table.dist, depth)
        design = np.column_stack([np.ones(len(r)), table.mag - 6, r])
        return MixedModel(design, table.event).fit(np.log10(table.accel * r))

    depth = minimize_scalar(lambda h: -at(h).log_likelihood[0], bounds=(1, 20)).x
    fit = at(depth)
    a, b, c = fit.coefficients[0]
    assert (round(a, 3), round(b, 3), round(c, 5)) == (0.431, 0.277, -0.00231)
    assert [fit.tau[0], fit.phi[0]] == pytest.approx([0.1223, 0.2284], abs=2e-4)
    assert depth == pytest.approx(6.65, abs=0.01)


def test_agrees_with_statsmodels():
    api = pytest.importorskip("statsmodels.api")
    table, design = sample(60, 8)
    observed = design @ TRUE + noise(table, TAU, PHI)
    theirs = api.MixedLM(observed, design, table.event).fit(reml=False, gtol=1e-8)
    ours = MixedModel(design, table.event).fit(observed)
    assert ours.coefficients[0] == pytest.approx(theirs.fe_params, rel=1e-4)
    assert [ours.tau[0] ** 2, ours.phi[0] ** 2] == pytest.approx(
        [theirs.cov_re[0, 0], theirs.scale], rel=1e-4
    )
    assert ours.log_likelihood[0] == pytest.approx(theirs.llf, abs=1e-6)
    assert ours.errors[0] == pytest.approx(theirs.bse_fe, rel=0.02)


def test_finds_the_peak_of_the_likelihood_written_with_the_whole_covariance():
    table = layout(8, 3)
    design = np.column_stack([np.ones(len(table)), np.log(table.rhypo)])
    observed = design @ [2, -1] + noise(table, 0.8, 0.5)
    is_same = np.equal.outer(*[table.event.to_numpy()] * 2).astype(float)

    def cost(p):
        covariance = p[2] ** 2 * is_same + p[3] ** 2 * np.eye(len(table))
        return -multivariate_normal.logpdf(observed, design @ p[:2], covariance)

    best, fit = minimize(cost, [2, -1, 0.8, 0.5]), MixedModel(design, table.event).fit(observed)
    assert [*fit.coefficients[0], fit.tau[0], fit.phi[0]] == pytest.approx(best.x, abs=1e-4)
    assert fit.log_likelihood[0] == pytest.approx(-best.fun)


def test_tau_is_zero_where_earthquakes_do_not_differ():
    fit = MixedModel(np.ones((4, 1)), [0, 0, 1, 1]).fit([1.0, 3.0, 1.0, 3.0])
    assert (fit.tau[0], fit.phi[0]) == pytest.approx((0, 1))


@pytest.mark.slow
def test_intervals_hold_the_truth_nine_times_in_ten():
    """Of 600 trials, 90 % is known to 1.2 %."""
    table, design = sample(30, 6)
    model, random = MixedModel(design, table.event), np.random.default_rng(0)
    truth = np.array([*TRUE, TAU, PHI])
    held = []
    for seed in range(1, 601):
        low, high = intervals(model, design @ TRUE + noise(table, TAU, PHI, seed), 19, random)
        held.append((low <= truth) & (truth <= high))
    assert np.mean(held, axis=0) == pytest.approx(np.full(9, 0.9), abs=0.055)
