"""Simulated motions beside ground-motion models."""

import numpy as np
import pandas as pd

from oq_nwindia.ground_motion.records import completed, in_range
from oq_nwindia.measures import at_period, period
from oq_nwindia.simulation.database import ORDINATES
from oq_nwindia.simulation.fault import mechanism
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.spectra import PERIODS
from oq_nwindia.study.models import load_model, model_facts, predict
from oq_nwindia.study.tree import Model

TABLE_4 = "BajajAnbazhagan2019"
_MODELS = (TABLE_4, "AbrahamsonSilva2008", "CampbellBozorgnia2008", "ChiouYoungs2008")
_MAGNITUDE_EDGES = (2, 4, 5, 6, 7, 8, 10)
_DISTANCE_EDGES = (0, 50, 100, 200, 300, 500, 800, 2200)


def model_spectra(scenario: Scenario) -> pd.DataFrame:
    """Return each model's median in g and its sigma, for the scenario's own fault and site."""
    fault = scenario.fault
    given = {
        "mag": scenario.magnitude,
        "hypo_depth": fault.depth,
        "dip": fault.dip,
        "rake": mechanism(fault.dip).rake,
        "ztor": fault.top,
        "width": fault.width,
        "vs30": scenario.medium.vs30,
    }
    context = completed(pd.DataFrame(given | fault.distances(scenario.site[None])))[0]
    frames = []
    for model in (Model(name=name, weight=1) for name in _MODELS):
        periods = [p for p in PERIODS if model_facts(model).offers(at_period(p))]
        means, sigmas = predict(
            load_model(model), list(map(at_period, periods)), context.to_dict("list")
        )
        columns = {"period": periods, "median": np.exp(means[:, 0]), "sigma": sigmas[:, 0]}
        frames.append(
            pd.DataFrame({"model": model.name, **columns, "in_range": in_range(model, context)[0]})
        )
    return pd.concat(frames, ignore_index=True)


def ratios_to_table_4(flatfile: pd.DataFrame) -> pd.DataFrame:
    """Return the geometric mean of simulated over Table 4, by magnitude, distance and period."""
    model = load_model(Model(name=TABLE_4, weight=1))
    means, _ = predict(model, list(ORDINATES), {key: flatfile[key] for key in ("mag", "rhypo")})
    residuals = np.log(flatfile[list(ORDINATES.values())]) - means.T
    residuals.columns = [period(measure) for measure in ORDINATES]
    bins = [
        pd.cut(flatfile.mag, _MAGNITUDE_EDGES, right=False),
        pd.cut(flatfile.rhypo, _DISTANCE_EDGES, right=False),
    ]
    rows = [
        (mags.left, mags.right, km.left, km.right, seconds, len(group), np.exp(mean))
        for (mags, km), group in residuals.groupby(bins, observed=True)
        for seconds, mean in group.mean().items()
    ]
    names = ["mag_from", "mag_below", "rhypo_from", "rhypo_below", "period", "records", "ratio"]
    return pd.DataFrame(rows, columns=names)
