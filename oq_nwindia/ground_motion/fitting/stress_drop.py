"""The stress drop that peak velocity at the source implies (Gupta and Trifunac, Eq. 19)."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_builtin
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.tree import Model

_PAST_FMAX = 1.65  # the paper's allowance for what is lost at high frequencies
_RIGIDITY_UNIT, _BAR, _KM = 1e11, 1e6, 1e5  # in dyne/cm² and cm
_MAGNITUDES = np.arange(2, 9.5, 0.5)


@dataclass(frozen=True)
class Medium:
    """The rock at the source, and what the path to the stations took from the peak."""

    rigidity: float  # 1e11 dyne/cm²
    velocity: float  # km/s
    path_factor: float  # exp(π Δ0 / β Q) at 1 Hz


def published_media() -> dict[str, Medium]:
    """Return the media of the paper's five regions."""
    return {
        row["region"]: Medium(*(float(row[n]) for n in ("rigidity", "velocity", "path_factor")))
        for row in read_builtin(INPUT_MODELS / "gupta_trifunac_table9_media.csv")
    }


def parse_medium(text: str) -> Medium:
    """Return the medium of a published region's name, or of three numbers with commas."""
    if medium := published_media().get(text.upper()):
        return medium
    try:
        rigidity, velocity, factor = map(float, text.split(","))
    except ValueError:
        rigidity = velocity = factor = math.nan
    if not (0.1 <= rigidity <= 20 and 0.5 <= velocity <= 8 and 1 <= factor <= 100):
        raise InputError(
            f"--medium: '{text}' is unclear. Give one of {', '.join(published_media())}, or the "
            "rigidity in 1e11 dyne/cm2, the velocity in km/s and the path factor, as in 3,3.3,5.47."
        )
    return Medium(rigidity, velocity, factor)


def stress_drops(model: Model, medium: Medium) -> pd.DataFrame:
    """Return the stress drop in bars at each half magnitude within a model's range.

    The peak velocity is the horizontal one on basement rock, at no distance and no depth.
    """
    on_rock = model.arguments | {"geology": 2, "soil": 0}
    instance = load_model(model.model_copy(update={"arguments": on_rock}))
    least, most = instance.MAGNITUDE_RANGE
    mag = _MAGNITUDES[(least <= _MAGNITUDES) & (most >= _MAGNITUDES)]
    pgv = np.exp(predict(instance, ["PGV"], {"mag": mag, "repi": 0.0, "hypo_depth": 0.0})[0][0])
    impedance = medium.rigidity * _RIGIDITY_UNIT / (medium.velocity * _KM)
    bars = _PAST_FMAX * medium.path_factor * impedance * pgv / _BAR
    return pd.DataFrame({"magnitude": mag, "source_pgv": pgv, "stress_drop": bars})


def published_stress_drops() -> pd.DataFrame:
    """Return the stress drops of the five published regions."""
    frames = {
        region: stress_drops(Model(name=f"GuptaTrifunac{region}", weight=1), medium)
        for region, medium in published_media().items()
    }
    return pd.concat(frames, names=["region"]).reset_index(level=0).reset_index(drop=True)
