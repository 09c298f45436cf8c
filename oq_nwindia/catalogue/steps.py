"""The step to which each magnitude was rounded, found from the magnitudes around it in time."""

import numpy as np
import pandas as pd

from oq_nwindia.geometry import FloatArray

FINEST = 0.01
_STEPS = (1.0, 0.5, 0.25, 0.2, 0.1)
_NEIGHBOURS = 21
_FEWEST = 8  # fewer events can share a coarse step by chance


def reporting_steps(values: FloatArray) -> FloatArray:
    """Return the step of each magnitude of one scale, given in order of time.

    It is the coarsest on which nearly all of its neighbours on one side lie, so that an old part
    in halves can be followed by a new one in tenths. Whole units need all of them: nine in ten of a
    record in halves are at one value if its threshold is high.
    """
    steps = np.full(len(values), FINEST)
    for step in reversed(_STEPS):
        is_on = np.abs(values / step - np.round(values / step)) < 1e-4
        if step > 0.1 and len(values) < _FEWEST:
            break
        if step == 1 and not (is_on.all() and len(values) >= _NEIGHBOURS):
            break
        marks, size = pd.Series(is_on, dtype=float), min(_NEIGHBOURS, len(values))
        before = marks.rolling(size).mean().bfill()
        after = marks[::-1].rolling(size).mean().bfill()[::-1]
        steps[is_on & (np.maximum(before, after).to_numpy() >= 0.9)] = step
    return steps


def steps_in_mw(events: pd.DataFrame) -> FloatArray:
    """Return each converted event's step, stretched by the slope of its rule."""
    steps = np.full(len(events), FINEST)
    original, mw = events.original_mag.to_numpy(float), events.mag.to_numpy(float)
    for members in events.groupby("original_type", sort=False).indices.values():
        steps[members] = reporting_steps(original[members])
    for members in events.groupby("rule", sort=False).indices.values():
        if np.ptp(original[members]) > 0 and np.isfinite(mw[members]).all():
            steps[members] *= np.ptp(mw[members]) / np.ptp(original[members])
    return np.maximum(steps, FINEST).round(3)
