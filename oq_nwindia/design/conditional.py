"""The conditional mean spectrum (Baker 2011), over all earthquakes and models (Lin et al. 2013).

It is the spectrum to expect of the earthquakes that reach the design value at one period. The
uniform hazard spectrum lies above it elsewhere, since no one earthquake is extreme at every period.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import log_ndtr, softmax

from oq_nwindia.engine.disaggregation import Case, Disaggregation
from oq_nwindia.geometry import FloatArray
from oq_nwindia.job.nrml import region_type
from oq_nwindia.job.plan import Plan
from oq_nwindia.measures import at_period
from oq_nwindia.sources.model import leonard_size
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.sites import Sites

COLUMNS = ["return_period", "conditional_period", "period", "conditional_mean", "sigma"]
_SHORTEST = 0.01  # s; PGA correlates as this period does


@dataclass(frozen=True)
class Style:
    """What a region's earthquakes are like, besides magnitude and distance."""

    depth: float = 15.0
    dip: float = 45.0
    rake: float = 90.0


_IMPORTED_SLAB = Style(depth=80.0)


def conditional_spectra(
    plan: Plan, site: Sites, parts: Disaggregation, seconds: float, periods: Sequence[float]
) -> pd.DataFrame:
    """Return the mean in g, and the standard deviation of its ln, at each return period."""
    periods = sorted({*periods, seconds})
    measure, frames = at_period(seconds), []
    cases = parts.regions[parts.regions.imt == measure]
    for years, bins in cases.groupby("return_period"):
        level = parts.levels[Case(measure, int(years))]
        weights, means, variances = (
            np.concatenate(arrays, axis=-1)
            for arrays in zip(*_by_region(plan, site, bins, level, seconds, periods), strict=True)
        )
        mean = means @ weights
        sigma = np.sqrt((variances + (means - mean[:, None]) ** 2) @ weights)
        values = int(years), seconds, periods, np.exp(mean), sigma.round(4)
        frames.append(pd.DataFrame(dict(zip(COLUMNS, values, strict=True))))
    return pd.concat(frames, ignore_index=True) if frames else pd.DataFrame(columns=COLUMNS)


def _by_region(
    plan: Plan, site: Sites, bins: pd.DataFrame, level: float, seconds: float, periods: list[float]
) -> Iterator[tuple[FloatArray, FloatArray, FloatArray]]:
    """Yield weights by bin, and the conditional mean and variance of ln SA by period and bin."""
    measures, given = [at_period(p) for p in periods], periods.index(seconds)
    correlation = _correlations(periods, seconds)[:, None]
    for region in plan.regions:
        own = bins[bins.tectonic_region == region_type(region)]
        if own.empty:
            continue
        context = _context(own, _style(plan, region), site)
        models = plan.inputs.regions[region].models
        predictions = [predict(load_model(model), measures, context) for model in models]
        epsilons = [(np.log(level) - mean[given]) / sigma[given] for mean, sigma in predictions]
        # A bin's share goes to its models by their weights and their chances of reaching the level.
        odds = np.log([[model.weight] for model in models]) + log_ndtr(-np.array(epsilons))
        for share, epsilon, (mean, sigma) in zip(
            softmax(odds, 0), epsilons, predictions, strict=True
        ):
            conditional = mean + correlation * sigma * epsilon
            yield share * own.share.to_numpy(), conditional, sigma**2 * (1 - correlation**2)


def _correlations(periods: Sequence[float], seconds: float) -> FloatArray:
    from openquake.hazardlib.cross_correlation import BakerJayaram2008
    from openquake.hazardlib.imt import SA

    given, *others = (SA(max(period, _SHORTEST)) for period in (seconds, *periods))
    return np.array([BakerJayaram2008().get_correlation(given, other) for other in others])


def _style(plan: Plan, region: str) -> Style:
    """Return the style of the source whose ruptures cover most area in a year."""
    styles: list[tuple[float, Style]] = []
    for sources in (branch.written for branch in plan.branches):
        for points in (p for p in sources.points if p.region == region):
            depth, rupture = float(np.average(points.depth, weights=points.rate)), points.rupture
            area = float(points.rate.sum()) * 10**rupture.magnitude
            styles.append((area, Style(depth, rupture.dip, rupture.rake)))
        for fault in (f for f in sources.faults if f.region == region):
            depth = (fault.surface.top + fault.surface.bottom) / 2
            area = float(fault.rate @ 10**fault.magnitudes)
            styles.append((area, Style(depth, fault.surface.dip, fault.rake)))
    usual = _IMPORTED_SLAB if "slab" in region_type(region).casefold() else Style()
    return max(styles, key=lambda pair: pair[0], default=(0, usual))[1]


def _context(bins: pd.DataFrame, style: Style, site: Sites) -> dict[str, Any]:
    """Return a rupture for each bin, with the site off its hanging wall."""
    magnitude, rrup = bins.magnitude.to_numpy(), bins.distance.to_numpy()
    length, width = np.array([leonard_size(m, style.rake) for m in magnitude]).T
    ztor = np.clip(style.depth - width * np.sin(np.radians(style.dip)) / 2, 0, rrup)
    rjb = np.sqrt(rrup**2 - ztor**2)
    repi = np.hypot(rjb, length / 4)
    return {name: values[0] for name, values in site.columns().items()} | {
        "mag": magnitude,
        "rake": style.rake,
        "dip": style.dip,
        "width": width,
        "ztor": ztor,
        "hypo_depth": style.depth,
        "rrup": rrup,
        "rjb": rjb,
        "rx": -rjb,
        "ry0": 0.0,
        "repi": repi,
        "rhypo": np.hypot(repi, style.depth),
    }
