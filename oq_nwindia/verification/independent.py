"""Eq. 5 of Jaisal et al. summed directly, as a check on the job writer and the engine.

It shares only the rates and the ground-motion classes with the main path. Rupture sizes, strikes,
distances and the fixed hanging wall are worked out here anew, on a flat map around each site, and
the mechanisms come from the zones. It makes no maps.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.rectangle import distance_and_bearing, rectangle_distances
from oq_nwindia.sources.model import Points
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites

_STRIKE_STEPS = 5
# The paper calls these steps half-widths, but only as full widths do they give its 75 intervals.
_INTERVALS = np.r_[0:30:1, 30:50:2, 50:150:5, 150:301:10].astype(float)
Context = dict[str, Any]


@dataclass(frozen=True)
class Variant:
    """Departures from the main path, to see what each explains."""

    average_distance: bool = False  # over strikes, before the model is evaluated
    distance_intervals: bool = False
    hanging_wall: bool = True
    ztor: float | None = None  # km, for every rupture


def hazard_sum(
    study: Study,
    zones: Sequence[Zone],
    sets: Sequence[Points],
    sites: Sites,
    levels: Mapping[str, Sequence[float]],
    variant: Variant | None = None,
) -> dict[str, FloatArray]:
    """Return annual rates of exceedance by measure, site and level."""
    variant, by_label = variant or Variant(), {zone.label: zone for zone in zones}
    rates: dict[str, FloatArray] = {
        measure: np.zeros((len(sites), len(values))) for measure, values in levels.items()
    }
    models = {
        n: [(load_model(m), m.weight) for m in r.models] for n, r in study.ground_motion.items()
    }
    limit = study.hazard.truncation or np.inf
    for points in sets:
        reach = study.ground_motion[points.region].max_distance
        context = _context(
            points, by_label[points.zone], sites, study.sources.geometry, variant, reach
        )
        site, rate = context.pop("site"), context.pop("rate")
        for model, weight in models[points.region] if len(site) else []:
            for measure, mean, sigma in zip(
                levels, *predict(model, list(levels), context), strict=True
            ):
                for index, level in enumerate(np.log(levels[measure])):
                    chance = ndtr(np.clip((mean - level) / sigma, -limit, limit)) - ndtr(-limit)
                    summed = np.bincount(site, rate * chance, len(sites))
                    rates[measure][:, index] += weight * summed / (1 - 2 * ndtr(-limit))
    return rates


def _context(
    points: Points, zone: Zone, sites: Sites, geometry: str, variant: Variant, reach: float
) -> Context:
    """Return the models' inputs for each site, cell and strike within reach."""
    magnitude = points.rupture.magnitude
    length, width = (0.0, 0.0) if geometry == "point" else _size(magnitude, zone.rake)
    repi, bearing = distance_and_bearing(
        points.lon, points.lat, sites.lon[:, None], sites.lat[:, None]
    )
    site, cell = np.nonzero(repi < reach * 1.02 + length / 2 + width)
    first, last = (points.rupture.strikes[0][0],) * 2 if zone.plane else zone.strikes
    steps = _STRIKE_STEPS * int(np.ceil((last - first) / 90)) if length and last > first else 1
    strikes = np.radians(first + (last - first) * (np.arange(steps) + 0.5) / steps)[:, None]
    repi, depth = repi[site, cell], points.depth[cell]
    context: Context = rectangle_distances(
        repi, bearing[site, cell] - strikes, depth, length, width, np.radians(zone.dip)
    )
    if variant.average_distance:
        context = {
            k: np.broadcast_to(v, (steps, len(site))).mean(axis=0)[None] for k, v in context.items()
        }
        steps = 1
    context |= {"mag": magnitude, "dip": zone.dip, "rake": zone.rake, "width": width, "site": site}
    context |= {"hypo_depth": depth, "repi": repi, "rate": points.rate[cell] / steps}
    context |= {name: values[site] for name, values in sites.columns().items()}
    near = context["rrup"] < reach
    context = {name: np.broadcast_to(value, near.shape)[near] for name, value in context.items()}
    return context if zone.plane else _varied(context, geometry, variant)


def _size(magnitude: float, rake: float) -> tuple[float, float]:
    """Return length and width in km from Leonard (2010), Table 6."""
    is_dip_slip = abs(np.sin(np.radians(rake))) > 0.7072
    area = 10 ** (magnitude - (4.0 if is_dip_slip else 3.99))
    length = 10 ** ((magnitude - (4.24 if is_dip_slip else 4.17)) / 1.67)
    if not is_dip_slip and length > 45:
        length = 10 ** (magnitude - 5.27)
    width = min(area / length, area**0.5)
    return area / width, width


def _varied(context: Context, geometry: str, variant: Variant) -> Context:
    ones = np.ones(len(context["site"]))
    if geometry == "fixed-hanging-wall":
        across = context["width"] * np.cos(np.radians(40))
        context["ztor"] = np.maximum(
            context["hypo_depth"] - context["width"] * np.sin(np.radians(40)) / 2, 0
        )
        context["rx"] = np.where(context["rjb"] > 0, context["rjb"] + across, across / 2)
        context |= {"dip": 40 * ones, "rake": 90 * ones}
    if geometry == "point" or not variant.hanging_wall:
        context["rx"] = -ones
    if variant.ztor is not None:
        context["ztor"] = variant.ztor * ones
    if variant.distance_intervals:
        index = np.minimum(
            np.searchsorted(_INTERVALS, context["rrup"], "right"), len(_INTERVALS) - 1
        )
        context["rrup"] = (_INTERVALS[index - 1] + _INTERVALS[index]) / 2
    return context
