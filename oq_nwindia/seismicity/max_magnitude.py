"""The Kijko-Sellevoll-Bayes estimator of maximum magnitude (Kijko and Singh 2011)."""

import numpy as np
from scipy.optimize import brentq

from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.kijko import CompoundLaw

MAX_INCREMENT = 1.5
LARGEST_POSSIBLE = 9.5


def kijko_sellevoll_bayes(
    observed: float, count: float, lowest: float, beta: float, beta_variation: float
) -> float:
    """Return the Mmax at which `observed` is the expected largest of `count` events over `lowest`."""

    def surplus(highest: float) -> float:
        grid = np.linspace(lowest, highest, 4000)
        below = 1 - CompoundLaw(beta, beta_variation, lowest, highest).survival(grid)
        return highest - observed - float(np.trapezoid(np.maximum(below, 0) ** count, grid))

    ceiling = min(observed + MAX_INCREMENT, LARGEST_POSSIBLE)
    if not lowest < observed < ceiling or surplus(ceiling) < 0:
        raise NoEstimate(
            f"Kijko-Sellevoll-Bayes does not converge below M {ceiling:.1f}, because M "
            f"{observed:.1f} is larger than so short a record should hold"
        )
    return float(brentq(surplus, observed, ceiling, xtol=1e-4))
