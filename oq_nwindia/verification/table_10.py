"""Table 10 of Jaisal et al., reproduced as the factor that undoes the soil's nonlinearity.

No hazard is computed: the factor follows from Abrahamson and Silva's (2008) site terms alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar

from oq_nwindia.design.amplification import amplification, table_periods
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.sites import median_z1pt0

SOIL_SPEEDS = (300, 500, 700)  # m/s, those of the paper's Fig. 20
_NO_SHAKING = 1e-9  # g
_DEEP_BASIN = 200.0  # m


@dataclass(frozen=True)
class Reproduction:
    """A line through some speeds in m/s, at the PGA1100 in g that brings it nearest Table 10."""

    speeds: Sequence[int]
    pga1100: float
    table: pd.DataFrame  # period, b1 and b2

    def beside_published(self) -> pd.DataFrame:
        """Return period, b1 and b2, with Table 10's as published_b1 and published_b2."""
        return self.table.round(3).join(table_10()[["b1", "b2"]].add_prefix("published_"))

    def misfit(self, coefficient: str) -> float:
        """Return the root mean square difference from Table 10 in "b1" or "b2"."""
        return float(np.sqrt(((self.table[coefficient] - table_10()[coefficient]) ** 2).mean()))


def table_10() -> pd.DataFrame:
    """Return the published period, b1 and b2."""
    return pd.read_csv(INPUT_MODELS / "jaisal_table10_modification.csv", comment="#")


def reproduce_table_10(speeds: Sequence[int] = SOIL_SPEEDS) -> Reproduction:
    """Fit ln MF = b1 + b2 ln Vs30 to linear site response over that of Eq. 9.

    Parameters
    ----------
    speeds
        The values of Vs30 that the line goes through, in m/s.

    Returns
    -------
    Reproduction
        The coefficients, and the one free number: the PGA1100 that suits Table 10's b1 best.

    Examples
    --------
    >>> round(reproduce_table_10().pga1100, 2)
    0.13
    """

    def at(pga1100: float) -> Reproduction:
        factors = [log_linearising_factor(speed, pga1100) for speed in speeds]
        b2, b1 = np.polyfit(np.log(speeds), factors, 1)
        table = pd.DataFrame({"period": table_periods(), "b1": b1, "b2": b2})
        return Reproduction(speeds, pga1100, table)

    best = minimize_scalar(lambda pga1100: at(pga1100).misfit("b1"), bounds=(0.01, 1))
    return at(float(best.x))


def log_linearising_factor(vs30: float, pga1100: float) -> FloatArray:
    """Return ln of linear response, with the basin term, over Eq. 9, at Table 10's periods."""
    linear, nonlinear = np.log(amplification(vs30, [_NO_SHAKING, pga1100]).af_gmpe)
    a22 = 0.0625 * np.maximum(table_periods() - 2, 0)  # Abrahamson and Silva's Eq. 20
    basin = a22 * np.log(np.maximum(median_z1pt0(vs30) / _DEEP_BASIN, 1))
    return np.asarray(linear + basin - nonlinear)
