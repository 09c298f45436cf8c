"""Records drawn from a known model, for fits to recover."""

import numpy as np
import pandas as pd

from oq_nwindia.ground_motion.records import Records
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.tree import Model


def layout(events, stations, seed=0, magnitudes=(4.0, 8.0), distances=(10, 500)):
    """Return predictors of earthquakes with 1 to twice `stations` records each."""
    random = np.random.default_rng(seed)
    event = np.repeat(np.arange(events), random.integers(1, 2 * stations, events))
    repi = np.exp(random.uniform(*np.log(distances), len(event)))
    depth = random.uniform(8, 25, events)[event]
    return pd.DataFrame(
        {
            "event": [f"E{number}" for number in event],
            "station": "S",
            "mag": np.linspace(*magnitudes, events).round(2)[event],
            "hypo_depth": depth,
            "repi": repi,
            "rjb": repi,
            "rhypo": np.hypot(repi, depth),
            "rake": 90.0,
            "vs30": random.uniform(250, 1100, len(event)),
        }
    )


def noise(table, tau, phi, seed=1):
    random, event = np.random.default_rng(seed), table.event.factorize()[0]
    return random.normal(0, tau, event.max() + 1)[event] + random.normal(0, phi, len(event))


def ln_median(model, measure, table, **arguments):
    if isinstance(model, str):
        model = Model(name=model, weight=1, arguments=arguments)
    context = {name: column.to_numpy() for name, column in table.select_dtypes("number").items()}
    return predict(load_model(model), [measure], context)[0][0]


def as_records(table, ln_motions):
    return Records(table, np.exp(pd.DataFrame(ln_motions)), [], [])
