"""Models side by side, against distance, magnitude and period."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from oq_nwindia.errors import InputError, log
from oq_nwindia.ground_motion.records import completed, in_range
from oq_nwindia.measures import at_period, period
from oq_nwindia.study.models import load_model, model_facts, predict
from oq_nwindia.study.tree import Model

_PERIODS = (
    0.01,
    0.02,
    0.03,
    0.05,
    0.075,
    0.1,
    0.15,
    0.2,
    0.3,
    0.4,
    0.5,
    0.75,
    1,
    1.5,
    2,
    3,
    4,
    5,
    7.5,
    10,
)


@dataclass(frozen=True)
class Scenario:
    """What stays fixed while one thing varies. Sites are averaged over all directions."""

    magnitude: float = 6.5
    distance: float = 30.0  # km from the epicentre
    depth: float = 15.0
    vs30: float = 760.0
    rake: float = 90.0


def trellis(models: Sequence[Model], measures: Sequence[str], scenario: Scenario) -> pd.DataFrame:
    """Return each model's median and sigma, and whether the scenario is in its range."""
    sweeps: dict[str, tuple[dict[str, Any], Sequence[str]]] = {
        "distance": ({"repi": np.geomspace(1, max(300, 2 * scenario.distance), 50)}, measures),
        "magnitude": ({"mag": np.arange(45, 86) / 10}, measures),
        "period": ({"mag": [scenario.magnitude]}, [at_period(seconds) for seconds in _PERIODS]),
    }
    fixed = {
        "mag": scenario.magnitude,
        "repi": scenario.distance,
        "hypo_depth": scenario.depth,
        "vs30": scenario.vs30,
        "rake": scenario.rake,
    }
    frames = []
    for against, (varied, wanted) in sweeps.items():
        context = completed(pd.DataFrame(fixed | varied))[0]
        for model in models:
            offered = [measure for measure in wanted if model_facts(model).offers(measure)]
            if against == "distance" and len(offered) < len(wanted):
                log.warning(f"{model.label} has only {model_facts(model).offer}.")
            frames += _rows(model, offered, context, against)
    if not any(frame.against[0] == "distance" for frame in frames):
        raise InputError("--measure: none of the models has it. Choose another.")
    return pd.concat(frames, ignore_index=True)


def _rows(
    model: Model, measures: list[str], context: pd.DataFrame, against: str
) -> list[pd.DataFrame]:
    means, sigmas = predict(
        load_model(model), measures, {k: v.to_numpy() for k, v in context.items()}
    )
    shown = context[["mag", "repi", "rrup", "rhypo", "hypo_depth", "vs30"]]
    return [
        shown.assign(
            against=against,
            model=model.label,
            imt=measure,
            period=period(measure),
            median=np.exp(mean),
            sigma=sigma,
            in_range=in_range(model, context),
        )
        for measure, mean, sigma in zip(measures, means, sigmas, strict=True)
    ]
