"""The response of a damped oscillator, exact for a ground motion that is linear between samples."""

import math

import numpy as np
import scipy  # which loads its slow `signal` only on use
from numpy.typing import ArrayLike
from scipy.linalg import expm

from oq_nwindia.geometry import FloatArray

_SAMPLES_A_PERIOD = 10  # fewer would miss the peak between them
_MOST_SUBSTEPS = 10


def displacement(motion: FloatArray, step: float, period: float, damping: float) -> FloatArray:
    """Return the relative displacement along the last axis, from rest (Nigam and Jennings 1969)."""
    omega = 2 * math.pi / period
    # The state is displacement, velocity, the ground's acceleration, and its change in a step.
    rates = np.zeros((4, 4))
    rates[0, 1], rates[2, 3] = step, 1
    rates[1, :3] = -step * np.array([omega**2, 2 * damping * omega, 1])
    one_step = expm(rates)
    free, after = one_step[:2, :2], one_step[:2, 3]
    before = one_step[:2, 2] - after
    numerator = [
        after[0],
        before[0] - free[1, 1] * after[0] + free[0, 1] * after[1],
        free[0, 1] * before[1] - free[1, 1] * before[0],
    ]
    return np.asarray(
        scipy.signal.lfilter(numerator, [1, -np.trace(free), np.linalg.det(free)], motion)
    )


def refined(motion: FloatArray, step: float, period: float) -> tuple[FloatArray, float]:
    """Return the same motion, and its step, sampled finely enough for the peaks at a period."""
    count = min(math.ceil(_SAMPLES_A_PERIOD * step / period - 1e-9), _MOST_SUBSTEPS)
    if count <= 1:
        return motion, step
    finer = np.empty((*motion.shape[:-1], (motion.shape[-1] - 1) * count + 1))
    finer[..., ::count], change = motion, np.diff(motion) / count
    for substep in range(1, count):
        finer[..., substep::count] = motion[..., :-1] + substep * change
    return finer, step / count


def response_spectrum(
    motion: ArrayLike, step: float, periods: ArrayLike, damping: float = 5.0
) -> FloatArray:
    """Return the pseudo-spectral acceleration of one accelerogram or of several.

    Parameters
    ----------
    motion
        Accelerations in any unit, with time along the last axis.
    step
        Seconds between samples.
    periods
        In seconds. Period 0 gives the peak acceleration.
    damping
        In per cent of critical.

    Returns
    -------
    numpy.ndarray
        In the unit of `motion`, with period along the last axis.

    Examples
    --------
    A long sine at resonance is amplified by 1 / (2 x 0.05).

    >>> time = np.arange(0, 60, 0.005)
    >>> response_spectrum(np.sin(2 * np.pi * time), 0.005, [0, 1]).round(2).tolist()
    [1.0, 10.0]
    """
    motion, peaks = np.asarray(motion, float), []
    for period in np.atleast_1d(periods).tolist():
        if not period:
            peaks.append(np.abs(motion).max(axis=-1))
            continue
        response = displacement(*refined(motion, step, period), period, damping / 100)
        peaks.append(np.abs(response).max(axis=-1) * (2 * math.pi / period) ** 2)
    return np.stack(peaks, axis=-1)
