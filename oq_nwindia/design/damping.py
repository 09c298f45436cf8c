"""From 5 % damping to another, by Rezaeian et al. (2014)."""

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_builtin
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import INPUT_MODELS

USUAL_DAMPING = 5.0
_DAMPINGS, _MAGNITUDES, _FURTHEST = (0.5, 30.0), (4.5, 8.0), 200.0  # the model's range


def check_damping(damping: float) -> None:
    """Refuse a damping that the model does not cover, or that is a fraction."""
    if not _DAMPINGS[0] <= damping <= _DAMPINGS[1]:
        raise InputError(
            f"--damping is {damping:g}. Give it in per cent, from {_DAMPINGS[0]:g} to "
            f"{_DAMPINGS[1]:g}."
        )


def damping_factors(
    damping: float, periods: ArrayLike, magnitude: ArrayLike, distance: ArrayLike
) -> FloatArray:
    """Return the factors on a 5 % spectrum, given the earthquake that controls each period.

    An earthquake beyond the model's range counts as one at its edge. PGA does not change.
    """
    seconds = np.asarray(periods, float)
    if damping == USUAL_DAMPING:
        return np.ones_like(seconds)
    rows = read_builtin(INPUT_MODELS / "rezaeian_damping.csv")
    known, *columns = np.array([list(row.values()) for row in rows], float).T
    position = np.log(np.maximum(seconds, known[0]))
    b = np.array([np.interp(position, np.log(known), column) for column in columns])
    powers = np.log(damping) ** np.arange(3)
    level, by_magnitude, by_distance = powers @ b.reshape(3, 3, -1)
    ln_factor = (
        level
        + by_magnitude * np.clip(magnitude, *_MAGNITUDES)
        + by_distance * np.log1p(np.minimum(distance, _FURTHEST))
    )
    return np.where(seconds > 0, np.exp(ln_factor), 1.0)
