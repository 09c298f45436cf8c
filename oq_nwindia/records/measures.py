"""Velocity, displacement, Arias intensity and duration of accelerograms, along their last axis."""

import math

import numpy as np
from scipy.integrate import cumulative_trapezoid

from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import GRAVITY


def integrated(series: FloatArray, step: float) -> FloatArray:
    """Return the running integral, from rest."""
    return np.asarray(cumulative_trapezoid(series, dx=step, initial=0))


def velocity(accelerations: FloatArray, step: float) -> FloatArray:
    """Return cm/s, from accelerations in g."""
    return GRAVITY * integrated(accelerations, step)


def arias_intensity(accelerations: FloatArray, step: float) -> FloatArray:
    """Return m/s, from accelerations in g."""
    return math.pi / 2 * GRAVITY / 100 * integrated(accelerations**2, step)[..., -1]


def significant_duration(accelerations: FloatArray, step: float) -> FloatArray:
    """Return the seconds in which Arias intensity grows from 5 to 95 % of its total."""
    energy = integrated(accelerations**2, step)
    total = energy[..., -1:]
    return step * ((energy >= 0.05 * total) & (energy < 0.95 * total)).sum(axis=-1)
