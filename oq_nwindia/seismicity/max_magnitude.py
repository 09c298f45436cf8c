"""The Kijko-Sellevoll-Bayes estimator of maximum magnitude (Kijko and Singh 2011)."""

from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter

MAX_INCREMENT = 1.5
LARGEST_POSSIBLE = 9.5


def kijko_sellevoll_bayes(law: TruncatedGutenbergRichter, years: float, observed: float) -> float:
    """Return the Mmax at which `observed` is the expected largest event of so many years.

    The law's own maximum is ignored.
    """
    lowest, count = law.min_magnitude, law.rate * years

    def surplus(highest: float) -> float:
        grid = np.linspace(lowest, highest, 4000)
        below = 1 - replace(law, rate=1, max_magnitude=highest).rate_above(grid)
        return highest - observed - float(np.trapezoid(np.maximum(below, 0) ** count, grid))

    ceiling = min(observed + MAX_INCREMENT, LARGEST_POSSIBLE)
    if not lowest < observed < ceiling or surplus(ceiling) < 0:
        raise NoEstimate(
            "Kijko-Sellevoll-Bayes does not converge, since the largest event is larger than so "
            "short a record should hold"
        )
    return float(brentq(surplus, observed, ceiling, xtol=1e-4))
