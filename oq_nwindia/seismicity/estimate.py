"""What every estimator of recurrence returns."""

import math
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.gutenberg_richter import LN10

MIN_EVENTS = 10
BETA_RANGE = (0.2 * LN10, 3.0 * LN10)


class NoEstimate(ValueError):
    """The data do not bear an estimate. The message says why."""


@dataclass(frozen=True)
class Estimate:
    """The annual rate from `magnitude` up, and beta, with the covariance of ln(rate) and beta."""

    magnitude: float
    rate: float
    beta: float
    covariance: FloatArray
    events: int
    b_variation: float = 0.0

    @property
    def b(self) -> float:
        """The slope in decimal logarithms."""
        return self.beta / LN10

    @property
    def a(self) -> float:
        """The intercept that gives `rate` at `magnitude`."""
        return math.log10(self.rate) + self.b * self.magnitude

    @property
    def rate_error(self) -> float:
        """One standard error of the rate."""
        return self.rate * math.sqrt(self.covariance[0, 0])

    @property
    def b_error(self) -> float:
        """One standard error of b."""
        return math.sqrt(self.covariance[1, 1]) / LN10

    @property
    def a_error(self) -> float:
        """One standard error of a."""
        gradient = np.array([1, self.magnitude])
        return math.sqrt(gradient @ self.covariance @ gradient) / LN10


def require_events(count: int) -> None:
    """Refuse to estimate from too few events."""
    if count < MIN_EVENTS:
        raise NoEstimate(f"only {count} events in the complete periods; {MIN_EVENTS} are needed")


def require_slope(beta: float) -> None:
    """Refuse a slope that no seismicity has."""
    if not BETA_RANGE[0] < beta < BETA_RANGE[1]:
        raise NoEstimate("no b between 0.2 and 3 fits the magnitudes; check the completeness")
