"""Recurrence and maximum magnitude together, by a method of choice."""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from oq_nwindia.seismicity.aki import aki
from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.counts import Count, large_counts
from oq_nwindia.seismicity.estimate import Estimate, NoEstimate, require_events
from oq_nwindia.seismicity.gutenberg_richter import LN10, TruncatedGutenbergRichter
from oq_nwindia.seismicity.kijko import Assumptions, kijko
from oq_nwindia.seismicity.max_magnitude import kijko_sellevoll_bayes
from oq_nwindia.seismicity.reported import Reported
from oq_nwindia.seismicity.weichert import weichert

_HIGHEST_USUAL_B = 1.5
_ROUNDS = 4
LEAST_BORROWED_MMAX = 6.5  # a short record cannot rule out an earthquake that leaves no scarp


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
    counts: tuple[Count, ...] = ()

    @property
    def law(self) -> TruncatedGutenbergRichter:
        """The fitted rates."""
        fit = self.estimate
        return TruncatedGutenbergRichter(fit.rate, fit.b, fit.magnitude, self.mmax, fit.b_variation)


def fit_recurrence(events: Reported, completeness: Completeness, method: Method) -> Recurrence:
    """Fit one zone's events, raising NoEstimate if they cannot bear it."""
    require_events(len(events.years))
    observed, years = float(events.magnitudes.max()), events.years

    def fit(mmax: float, remark: str = "") -> Recurrence:
        error = math.hypot(method.assumptions.magnitude_error, mmax - observed)
        result = Recurrence(_estimate(events, completeness, method, mmax), observed, mmax, error)
        counts = large_counts(result.law, events, completeness)
        remarks = [remark, *(count.remark for count in counts), _rare_slope(result.law)]
        return replace(result, remarks=tuple(filter(None, remarks)), counts=counts)

    result = fit(observed + method.increment)
    if method.mmax == "increment":
        return result
    span = completeness.end - min(completeness.starts.min(), years[events.magnitudes.argmax()])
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


def with_borrowed_slope(
    events: Reported, completeness: Completeness, lender: Recurrence, method: Method
) -> Recurrence:
    """Return the law of a zone with too few events for a b: its own rate, on another fit's slope.

    Half an event is added, so that a quiet zone is not one without earthquakes.
    """
    observed = float(events.magnitudes.max(initial=0))
    mmax = max(observed + method.increment, LEAST_BORROWED_MMAX, lender.estimate.magnitude + 0.5)
    count = int(completeness.holds(events.unrounded(), events.years).sum())
    shape = replace(lender.law, rate=1, max_magnitude=mmax)
    shares = shape.bin_rates(np.append(completeness.magnitudes, 10))
    rate = (count + 0.5) / float(shares @ (completeness.end - completeness.starts))
    covariance = np.diag([1 / (count + 0.5), lender.estimate.covariance[1, 1]])
    estimate = replace(lender.estimate, rate=rate, covariance=covariance, events=count)
    error = math.hypot(method.assumptions.magnitude_error, method.increment)
    result = Recurrence(estimate, observed, mmax, error)
    counts = large_counts(result.law, events, completeness)
    remark = (
        f"too few events for a b, so the belt's is taken; Mmax is the largest event plus "
        f"{method.increment:g}, and at least {LEAST_BORROWED_MMAX:g}"
    )
    remarks = filter(None, [remark, *(count.remark for count in counts)])
    return replace(result, remarks=tuple(remarks), counts=counts)


def _estimate(
    events: Reported, completeness: Completeness, method: Method, mmax: float
) -> Estimate:
    """Coarse magnitudes are spread anew with each fitted slope, until the two agree."""
    beta = LN10
    known_error = method.assumptions.magnitude_error if method.estimator == "kijko" else 0.0
    for _ in range(_ROUNDS if events.is_coarse else 1):
        magnitudes = events.unrounded(beta, known_error)
        if method.estimator == "aki":
            estimate = aki(magnitudes, events.years, completeness)
        elif method.estimator == "weichert":
            estimate = weichert(magnitudes, events.years, completeness, mmax)
        else:
            estimate = kijko(magnitudes, events.years, completeness, mmax, method.assumptions)
        beta = estimate.beta
    if not events.is_coarse:
        return estimate
    stretch = np.array([1, events.information_kept(beta) ** -0.5])
    return replace(estimate, covariance=estimate.covariance * np.outer(stretch, stretch))


def _rare_slope(law: TruncatedGutenbergRichter) -> str:
    if law.b > _HIGHEST_USUAL_B:
        return f"b is over {_HIGHEST_USUAL_B}, which is rare; check the magnitudes and completeness"
    return ""
