"""One strike in place of a rupture's several, and how far that moves the rupture."""

import math
from dataclasses import replace

import numpy as np

from oq_nwindia.sources.model import Rupture


def with_mean_strike(rupture: Rupture) -> Rupture:
    """Return the rupture with its mean strike alone."""
    return replace(rupture, strikes=((_mean_strike(rupture), 1.0),))


def swing(rupture: Rupture) -> float:
    """Return how far, in km, the rupture's corners move as it turns through its strikes."""
    strike, weight = np.array(rupture.strikes).T
    turn = np.radians((strike - _mean_strike(rupture) + 180) % 360 - 180)
    return math.hypot(rupture.length, rupture.width) / 2 * math.sqrt(weight @ turn**2)


def _mean_strike(rupture: Rupture) -> float:
    """Return the circular mean in degrees, or north where the strikes cancel."""
    strike, weight = np.array(rupture.strikes).T
    mean = np.degrees(np.angle(weight @ np.exp(1j * np.radians(strike)) + 1e-9))
    return round(float(mean), 3) % 360
