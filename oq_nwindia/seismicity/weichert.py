"""The estimator of Weichert (1980), for bins with unequal periods of observation."""

import numpy as np
from scipy.optimize import brentq

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.estimate import Estimate, require_events, require_slope
from oq_nwindia.seismicity.gutenberg_richter import bin_edges, bin_index, rounding_step, true_edge


def weichert(
    magnitudes: FloatArray,
    years: FloatArray,
    completeness: Completeness,
    max_magnitude: float,
    width: float = 0.1,
) -> Estimate:
    """Estimate recurrence. Empty bins count up to `max_magnitude`, where the last one is cut."""
    used = magnitudes[completeness.holds(magnitudes, years)]
    require_events(len(used))
    step = rounding_step(used)
    lower = np.union1d(
        bin_edges(completeness.magnitudes[0], max_magnitude, width),
        completeness.magnitudes.round(6),
    )
    lower = lower[true_edge(lower, step) < max_magnitude - 1e-6]
    lower = lower[np.diff(true_edge(lower, step), append=np.inf) > 1e-6]
    counts = np.bincount(bin_index(used, lower), minlength=len(lower))
    edges = np.append(true_edge(lower, step), max_magnitude)
    periods = completeness.years_at(lower)

    def shares(beta: float) -> tuple[FloatArray, FloatArray]:
        """Return each bin's probability, and the derivative of its logarithm."""
        excess = edges - edges[0]
        mass = -np.diff(np.exp(-beta * excess))
        slope = np.diff(excess * np.exp(-beta * excess))
        return mass / mass.sum(), slope / mass - slope.sum() / mass.sum()

    def score(beta: float) -> float:
        share, slope = shares(beta)
        return float(counts @ slope - len(used) * np.average(slope, weights=share * periods))

    beta = brentq(score, 0.01, 20) if score(0.01) > 0 > score(20) else 0.0
    require_slope(beta)
    share, slope = shares(beta)
    rate = len(used) / float(share @ periods)
    gradient = np.stack([np.ones_like(slope), slope])
    information = (gradient * rate * share * periods) @ gradient.T
    return Estimate(float(edges[0]), rate, beta, np.linalg.inv(information), len(used))
