"""Recurrence and maximum magnitude together, by a method of choice."""

import math
from dataclasses import dataclass, field
from typing import Literal

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.aki import aki
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.estimate import Estimate, NoEstimate, require_events
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter
from oq_nwindia.seismicity.kijko import Assumptions, kijko
from oq_nwindia.seismicity.max_magnitude import kijko_sellevoll_bayes
from oq_nwindia.seismicity.weichert import weichert


@dataclass(frozen=True)
class Method:
    """Which estimators to use. The increment also stands in where Mmax does not converge."""

    estimator: Literal["weichert", "aki", "kijko"] = "weichert"
    mmax: Literal["increment", "kijko-sellevoll-bayes"] = "increment"
    increment: float = 0.5
    assumptions: Assumptions = field(default_factory=Assumptions)


@dataclass(frozen=True)
class Recurrence:
    """A fitted law, with a remark if Mmax is not by the method asked for."""

    estimate: Estimate
    observed_mmax: float
    mmax: float
    mmax_error: float
    remark: str = ""

    @property
    def law(self) -> TruncatedGutenbergRichter:
        """The fitted rates."""
        fit = self.estimate
        return TruncatedGutenbergRichter(fit.rate, fit.b, fit.magnitude, self.mmax)


def fit_recurrence(
    magnitudes: FloatArray, years: FloatArray, completeness: Completeness, method: Method
) -> Recurrence:
    """Fit one zone's events, raising NoEstimate if they cannot bear it."""
    require_events(int(completeness.holds(magnitudes, years).sum()))
    observed = float(magnitudes.max())

    def fit(mmax: float, remark: str = "") -> Recurrence:
        if method.estimator == "aki":
            estimate = aki(magnitudes, years, completeness)
        elif method.estimator == "weichert":
            estimate = weichert(magnitudes, years, completeness, mmax)
        else:
            estimate = kijko(magnitudes, years, completeness, mmax, method.assumptions)
        error = math.hypot(method.assumptions.magnitude_error, mmax - observed)
        return Recurrence(estimate, observed, mmax, error, remark)

    result = fit(observed + method.increment)
    if method.mmax == "increment":
        return result
    span = completeness.end - min(completeness.starts.min(), years[magnitudes.argmax()])
    try:
        for _ in range(20):
            mmax = _bayes_mmax(result, span, method)
            if abs(mmax - result.mmax) < 0.002:
                return result
            result = fit(mmax)
        raise NoEstimate("Kijko-Sellevoll-Bayes does not converge in 20 rounds")
    except NoEstimate as failure:
        remark = f"{failure}; Mmax is the largest event plus {method.increment:g}"
        return fit(observed + method.increment, remark)


def _bayes_mmax(result: Recurrence, span: float, method: Method) -> float:
    fit = result.estimate
    varies = method.estimator == "kijko"
    variation = method.assumptions.beta_variation if varies else fit.b_error / fit.b
    return kijko_sellevoll_bayes(
        result.observed_mmax, fit.rate * span, fit.magnitude, fit.beta, variation
    )
