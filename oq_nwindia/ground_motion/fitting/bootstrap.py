"""Intervals of a mixed-effects fit, from resamples of its residuals."""

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.fitting.mixed import MixedModel

LEVEL = 0.9  # as in Table 4 of Bajaj and Anbazhagan
_VALUES_AT_ONCE = 4_000_000


def intervals(
    model: MixedModel, observed: FloatArray, count: int, random: np.random.Generator
) -> FloatArray:
    """Return the lower and the upper limits of each coefficient, then of τ and φ.

    Within-event residuals are resampled, and event terms drawn as normal. Plain percentiles would
    inherit the low bias of τ, so coefficients are studentised and φ is taken as a ratio. Resamples
    give too narrow an interval for τ itself, which therefore comes from χ².
    """
    fit = model.fit(observed)
    coefficients, tau, phi = fit.coefficients[0], fit.tau[0], fit.phi[0]
    residuals = observed - model.design @ coefficients
    means = model.event_means(residuals)
    is_shared = model.counts[model.event] > 1
    within = _with_deviation((residuals - means[model.event])[is_shared], phi)
    batch = max(1, _VALUES_AT_ONCE // len(observed))
    draws = []  # noise alone: its coefficients are the errors that it would cause
    for start in range(0, count, batch):
        size = min(batch, count - start)
        terms = random.normal(0, tau, (size, len(means)))[:, model.event]
        draws.append(model.fit(terms + random.choice(within, (size, len(observed)))))
    studentised = np.concatenate([draw.coefficients / draw.errors for draw in draws])
    phis = np.concatenate([draw.phi for draw in draws])
    return np.column_stack(
        [
            coefficients - _limits(studentised) * fit.errors[0],
            model.tau_interval(observed, LEVEL),
            phi**2 / _limits(phis),
        ]
    )


def _limits(draws: FloatArray) -> FloatArray:
    """Return the upper and the lower quantile, which hold a further draw with the chance LEVEL."""
    return np.quantile(draws, [(1 + LEVEL) / 2, (1 - LEVEL) / 2], axis=0, method="weibull")


def _with_deviation(values: FloatArray, deviation: float) -> FloatArray:
    return (values - values.mean()) * deviation / (values.std() or 1)
