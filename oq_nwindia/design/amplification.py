"""From rock to soil: the site factors of Jaisal et al. (Eq. 9 and 10)."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.design.spectra import check_acceleration
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.table import read_table
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.settings import VS30_RANGE

ROCK_VS30 = 1500.0
PGA1100_RETURN_PERIOD = 72
_FITTED_VS30 = {"published": (300.0, 700.0), "refit": (300.0, 1500.0)}
_FACTOR_TABLES = {
    "published": "jaisal_table10_modification.csv",
    "refit": "refitted_modification.csv",
}
_N, _C = 1.18, 1.88


@dataclass(frozen=True)
class Amplification:
    """Factors along the last axis, one for each period."""

    periods: FloatArray
    af_gmpe: FloatArray
    mf: FloatArray
    fitted_vs30: tuple[float, float] = VS30_RANGE  # m/s; a user's table does not say

    @property
    def af(self) -> FloatArray:
        """The factor to apply to a rock spectrum."""
        return self.af_gmpe * self.mf

    def columns(self) -> dict[str, FloatArray]:
        """Return the factors of one site as the columns of a table."""
        return {"period": self.periods, "af_gmpe": self.af_gmpe, "mf": self.mf, "af": self.af}


def table_periods() -> FloatArray:
    """Return the 19 periods of Table 10."""
    return _factor_table("published")[0]


def amplification(
    vs30: float, pga1100: ArrayLike, periods: ArrayLike | None = None, factors: str = "published"
) -> Amplification:
    """Return the factors from rock of 1500 m/s to softer ground (Jaisal et al., Eq. 9 and 10).

    Parameters
    ----------
    vs30
        In m/s. The published factors hold from 300 to 700 m/s.
    pga1100
        The 72-year PGA on ground of 1100 m/s, in g; one value or one for each site.
    periods
        In seconds, up to 5; by default those of Table 10. The logarithms of the factors are
        interpolated in log period. Periods under 0.01 s, and PGA, take those of 0.01 s.
    factors
        For Eq. 10: "published", "refit", or the path of a table with period, b1 and b2.

    Returns
    -------
    Amplification
        `af_gmpe` is Eq. 9, `mf` is Eq. 10, and `af` is their product, by period.

    Examples
    --------
    >>> from oq_nwindia import amplification
    >>> amplification(400, 0.1, [0.2, 1.0]).af.round(2).tolist()
    [2.02, 1.78]
    """
    if not VS30_RANGE[0] <= vs30 <= VS30_RANGE[1]:
        raise InputError(
            f"vs30 is {vs30:g}. Give it in m/s, from {VS30_RANGE[0]:g} to {VS30_RANGE[1]:g}."
        )
    pga = check_acceleration("pga1100", pga1100)[..., None]
    known, b1, b2 = _factor_table(factors)
    seconds = table_periods() if periods is None else np.atleast_1d(np.asarray(periods, float))
    if not ((seconds >= 0) & (seconds <= min(known[-1], 5))).all():
        raise InputError(f"the site factors cover periods from 0 to {min(known[-1], 5):g} s only.")
    ln_gmpe = _site_term(vs30, pga) - _site_term(ROCK_VS30, pga)
    return Amplification(
        seconds,
        np.exp(ln_gmpe @ _interpolation(_site_table()[0], seconds)),
        np.exp((b1 + b2 * np.log(vs30)) @ _interpolation(known, seconds)),
        _FITTED_VS30.get(factors, VS30_RANGE),
    )


def warn_of_limits(vs30: float, result: Amplification) -> None:
    """Say where the factors are extrapolated, and where they put soil below rock."""
    low, high = result.fitted_vs30
    if not low <= vs30 <= high:
        side = ", on the unsafe side" if vs30 > high else ""
        log.warning(
            f"Vs30 {vs30:g} m/s is outside {low:g}-{high:g} m/s, on which Eq. 10 was fitted, so "
            f"its site factors are extrapolated{side}."
        )
    below = (result.af < 1 - 1e-9).reshape(-1, len(result.periods)).any(axis=0)
    if below.any():
        periods = ", ".join(f"{seconds:g}" for seconds in result.periods[below])
        log.warning(
            f"The site factor is under 1 at {periods} s (least {np.nanmin(result.af):.2f}), which "
            "puts this ground below rock. Check it against a direct calculation at this Vs30."
        )


def _site_term(vs30: float, pga1100: FloatArray) -> FloatArray:
    """Return f5 of Abrahamson and Silva (2008, Eq. 5 and 6) at its own periods."""
    period, vlin, b, a10 = _site_table()
    v1 = np.select(
        [period <= 0.5, period <= 1, period < 2],
        [1500, np.exp(8.0 - 0.795 * np.log(period / 0.21)), np.exp(6.76 - 0.297 * np.log(period))],
        700,
    )
    ratio = np.minimum(vs30, v1) / vlin
    nonlinear = a10 * np.log(ratio) + b * np.log((pga1100 + _C * ratio**_N) / (pga1100 + _C))
    return np.where(vs30 < vlin, nonlinear, (a10 + b * _N) * np.log(ratio) + 0 * pga1100)


def _interpolation(known: FloatArray, wanted: FloatArray) -> FloatArray:
    """Return the matrix that interpolates from known to wanted periods, in their logarithm."""
    position = np.log(np.maximum(wanted, known[0]))
    return np.array([np.interp(position, np.log(known), row) for row in np.eye(len(known))])


@cache
def _site_table() -> FloatArray:
    return _columns(INPUT_MODELS / "abrahamson_silva_site_term.csv", "period", "vlin", "b", "a10")


def _factor_table(name: str) -> FloatArray:
    path = INPUT_MODELS / _FACTOR_TABLES[name] if name in _FACTOR_TABLES else Path(name)
    return _columns(path, "period", "b1", "b2")


def _columns(path: Path, *names: str) -> FloatArray:
    table = read_table(path, names)
    columns = np.array(sorted(table.numbers([table.require(name) for name in names]))).T
    if (np.diff(columns[0], prepend=0) <= 0).any():
        raise InputError(f"{path}: a period is repeated, or not above 0. Give each once, in s.")
    return columns
