"""Eq. 10 of Jaisal et al., fitted anew on our model by their procedure of 250 cases."""

import numpy as np
import pandas as pd

from oq_nwindia.design.amplification import PGA1100_RETURN_PERIOD, amplification, table_periods
from oq_nwindia.engine.results import Results
from oq_nwindia.job.inputs import Inputs, read_inputs
from oq_nwindia.measures import at_period
from oq_nwindia.study.read import change_study
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import make_sites
from oq_nwindia.study.towns import find_town

SPEEDS = (300, 500, 700, 1100, 1500)
RETURN_PERIODS = (50, 145, 475, 975, 2475)
# The paper names six of its ten sites (Fig. 20). The four towns are our choice.
_NAMED = [(74.9, 36.7), (79.3, 35.3), (76.5, 33.3), (75.9, 32.1), (76.5, 34.7), (74.3, 33.9)]
_TOWNS = ("Chamoli", "Dehradun", "Shimla", "Leh")


def refit_inputs(study: Study) -> Inputs:
    """Return ten places, each at the five speeds, with PGA and the periods of Table 10."""
    places = _NAMED + [find_town(name)[1:] for name in _TOWNS]
    rows = [(lon + 1e-4 * i, lat, speed) for lon, lat in places for i, speed in enumerate(SPEEDS)]
    sites = make_sites([f"case {n}" for n in range(len(rows))], *np.array(rows).T)
    hazard = {
        "measures": ["PGA", *map(at_period, table_periods())],
        "return_periods": RETURN_PERIODS,
    }
    return read_inputs(change_study(study, {"hazard": hazard}), sites)


def refit_table(results: Results) -> pd.DataFrame:
    """Return b1 and b2 by period from least squares, with the scatter of ln MF about the fit."""
    periods = table_periods()
    values = np.array([[results.value(at_period(t), y) for t in periods] for y in RETURN_PERIODS])
    values = values.reshape(len(RETURN_PERIODS), len(periods), -1, len(SPEEDS))
    pga1100 = results.value("PGA", PGA1100_RETURN_PERIOD)[SPEEDS.index(1100) :: len(SPEEDS)]
    expected = np.stack([amplification(speed, pga1100).af_gmpe.T for speed in SPEEDS], axis=-1)
    modification = (
        np.log(values / values[..., -1:] / expected).swapaxes(0, 1).reshape(len(periods), -1)
    )
    speeds = np.log(np.resize(SPEEDS, modification.shape[1]))
    b2, b1 = np.polyfit(speeds, modification.T, 1)
    scatter = (modification - b1[:, None] - b2[:, None] * speeds).std(axis=1)
    return pd.DataFrame({"period": periods, "b1": b1, "b2": b2, "scatter": scatter}).round(3)
