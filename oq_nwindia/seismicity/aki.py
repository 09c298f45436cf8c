"""The estimator of Aki (1965), for one complete period and no upper bound."""

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.estimate import Estimate, require_events, require_slope
from oq_nwindia.seismicity.gutenberg_richter import rounding_step, true_edge


def aki(magnitudes: FloatArray, years: FloatArray, completeness: Completeness) -> Estimate:
    """Estimate recurrence from the period in which the lowest class is complete."""
    start = completeness.starts[0]
    used = magnitudes[completeness.holds(magnitudes, years) & (years >= start)]
    require_events(count := len(used))
    lowest = float(true_edge(completeness.magnitudes[0], rounding_step(used)))
    beta = 1 / max(used.mean() - lowest, 1e-9)
    require_slope(beta)
    rate = count / (completeness.end - start)
    return Estimate(lowest, rate, beta, np.diag([1, beta**2]) / count, count)
