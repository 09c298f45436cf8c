"""Recurrence and maximum magnitude together, by a method of choice."""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from scipy.special import gammainc

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.aki import aki
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.estimate import Estimate, NoEstimate, require_events
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter
from oq_nwindia.seismicity.kijko import Assumptions, kijko
from oq_nwindia.seismicity.max_magnitude import kijko_sellevoll_bayes
from oq_nwindia.seismicity.weichert import weichert

_HIGHEST_USUAL_B = 1.5


@dataclass(frozen=True)
class Method:
    """Which estimators to use. The increment also stands in where Mmax does not converge."""

    estimator: Literal["weichert", "aki", "kijko"] = "weichert"
    mmax: Literal["increment", "kijko-sellevoll-bayes"] = "increment"
    increment: float = 0.5
    assumptions: Assumptions = field(default_factory=Assumptions)


@dataclass(frozen=True)
class Recurrence:
    """A fitted law, with remarks on where it is doubtful."""

    estimate: Estimate
    observed_mmax: float
    mmax: float
    mmax_error: float
    remarks: tuple[str, ...] = ()

    @property
    def law(self) -> TruncatedGutenbergRichter:
        """The fitted rates."""
        fit = self.estimate
        return TruncatedGutenbergRichter(fit.rate, fit.b, fit.magnitude, self.mmax, fit.b_variation)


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
        result = Recurrence(estimate, observed, mmax, error)
        remarks = filter(None, [remark, _misfit(result.law, magnitudes, years, completeness)])
        return replace(result, remarks=tuple(remarks))

    result = fit(observed + method.increment)
    if method.mmax == "increment":
        return result
    span = completeness.end - min(completeness.starts.min(), years[magnitudes.argmax()])
    try:
        for _ in range(20):
            variation = result.law.b_variation or result.estimate.b_error / result.estimate.b
            mmax = kijko_sellevoll_bayes(replace(result.law, b_variation=variation), span, observed)
            if abs(mmax - result.mmax) < 0.002:
                return result
            result = fit(mmax)
        raise NoEstimate("Kijko-Sellevoll-Bayes does not converge in 20 rounds")
    except NoEstimate as failure:
        remark = f"{failure}; Mmax is the largest event plus {method.increment:g}"
        return fit(observed + method.increment, remark)


def _misfit(
    law: TruncatedGutenbergRichter,
    magnitudes: FloatArray,
    years: FloatArray,
    completeness: Completeness,
) -> str:
    """Say if the law gives too few large events, at odds of 100 to 1, or has a rare b."""
    large = completeness.magnitudes[0] + 1.4
    edges = np.append(np.maximum(completeness.magnitudes, large), 10)
    expected = law.bin_rates(edges) @ (completeness.end - completeness.starts)
    observed = (completeness.holds(magnitudes, years) & (magnitudes >= large)).sum()
    if observed and gammainc(observed, expected) < 0.01:
        return (
            f"the fit gives far fewer events above M {large:.1f} than are on record, so b is too "
            "high for hazard; mixed magnitude scales can cause this"
        )
    if law.b > _HIGHEST_USUAL_B:
        return f"b is over {_HIGHEST_USUAL_B}, which is rare; check the magnitudes and completeness"
    return ""
