"""From earthquakes as sites see them to rates of exceedance (Jaisal et al., Eq. 5)."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import FloatArray
from oq_nwindia.study.models import predict

# For each pair of a site and a rupture: the models' inputs, "site" (its index) and "rate"
Context = dict[str, Any]
Levels = Mapping[str, Sequence[float]]
SiteColumns = Mapping[str, FloatArray]  # lon, lat and the ground


def in_reach(context: Context, sites: SiteColumns, reach: float) -> Context:
    """Return the pairs within so many km, in flat arrays and with the ground of their sites."""
    context = context | {name: values[context["site"]] for name, values in sites.items()}
    near = context["rrup"] < reach
    return {name: np.broadcast_to(value, near.shape)[near] for name, value in context.items()}


def chance_above(epsilon: FloatArray, truncation: float | None) -> FloatArray:
    """Return the probability that motion is over so many standard deviations above its median."""
    if truncation == 0:
        return (epsilon < 0).astype(float)
    limit = truncation or np.inf
    tail = ndtr(-limit)
    return np.asarray((ndtr(-np.clip(epsilon, -limit, limit)) - tail) / (1 - 2 * tail))


def exceedance(
    context: Context, model: Any, levels: Levels, truncation: float | None, site_count: int
) -> dict[str, FloatArray]:
    """Return annual rates by measure, site and level."""
    rates: dict[str, FloatArray] = {m: np.zeros((site_count, len(levels[m]))) for m in levels}
    if not len(context["site"]):
        return rates
    for measure, mean, sigma in zip(levels, *predict(model, list(levels), context), strict=True):
        for index, level in enumerate(np.log(levels[measure])):
            each = context["rate"] * chance_above((level - mean) / sigma, truncation)
            rates[measure][:, index] = np.bincount(context["site"], each, site_count)
    return rates
