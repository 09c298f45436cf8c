"""The earthquakes of zones and slabs: sizes, distances and the fixed hanging wall, anew."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.rectangle import distance_and_bearing, rectangle_distances
from oq_nwindia.verification.independent.layers import Feature
from oq_nwindia.verification.independent.motion import Context, SiteColumns, in_reach

# The paper calls these steps half-widths, but only as full widths do they give its 75 intervals.
_INTERVALS = np.r_[0:30:1, 30:50:2, 50:150:5, 150:301:10].astype(float)


@dataclass(frozen=True)
class Variant:
    """Departures from the main path, to see what each explains."""

    average_distance: bool = False  # over strikes, before the model is evaluated
    distance_intervals: bool = False
    hanging_wall: bool = True
    hypocentral: bool = False  # that distance for Rrup; the rupture keeps its Ztor
    ztor: float | None = None  # km, for every rupture


@dataclass(frozen=True)
class Hypocentres:
    """Earthquakes of one magnitude and mechanism, with an annual rate at each place."""

    magnitude: float
    lon: FloatArray
    lat: FloatArray
    depth: FloatArray
    rate: FloatArray
    strikes: FloatArray  # degrees: equally likely rows, of one value or of one for each place
    dip: float
    rake: float
    is_slab: bool


def hypocentres(
    zone: Feature, magnitude: float, lon: FloatArray, lat: FloatArray, rate: FloatArray
) -> Iterator[Hypocentres]:
    """Yield epicentres with the depths, strikes and mechanism that their zone's file gives."""
    dip, rake = float(zone.values["dip"]), float(zone.values["rake"])
    if "top_depth" in zone.values:
        depths, strikes = zone.plane_under(lon, lat)
        yield Hypocentres(magnitude, lon, lat, depths, rate, strikes[None], dip, rake, True)
        return
    strikes = zone.strikes()[:, None]
    for depth, share in zone.depths(magnitude):
        depths = np.full(len(lon), depth)
        yield Hypocentres(magnitude, lon, lat, depths, rate * share, strikes, dip, rake, False)


def uniform_zone(zone: Feature, keys: Mapping[str, Any]) -> Iterator[Hypocentres]:
    """Yield the earthquakes of a zone that states its `rate`, spread evenly over its cells."""
    size, outline = keys["cell_size"], shapely.Polygon(zone.corners)
    west, south, east, north = np.floor(np.array(outline.bounds) / size)
    lon, lat = (np.mgrid[west : east + 1, south : north + 1].reshape(2, -1) + 0.5) * size
    inside = shapely.contains_xy(outline, lon, lat)
    lon, lat, area = lon[inside], lat[inside], np.cos(np.radians(lat[inside]))
    lowest, highest, width = keys["min_magnitude"], zone.values["mmax"], keys["bin_width"]

    def above(magnitude: float) -> float:
        return float(10 ** (-zone.values["b"] * min(magnitude, highest)))

    for edge in np.arange(lowest, highest - 1e-6, width):
        share = (above(edge) - above(edge + width)) / (above(lowest) - above(highest))
        rate = zone.values["rate"] * share * area / area.sum()
        yield from hypocentres(zone, round(edge + width / 2, 6), lon, lat, rate)


def point_context(
    events: Hypocentres, sites: SiteColumns, geometry: str, variant: Variant, reach: float
) -> Context:
    """Return the models' inputs for each site, place and strike within reach."""
    length, width = (0.0, 0.0) if geometry == "point" else leonard(events.magnitude, events.rake)
    repi, bearing = distance_and_bearing(
        events.lon, events.lat, sites["lon"][:, None], sites["lat"][:, None]
    )
    site, cell = np.nonzero(repi < reach * 1.02 + length / 2 + width)
    strikes = np.radians(events.strikes if length else events.strikes[:1])
    steps = len(strikes)
    angle = bearing[site, cell] - np.broadcast_to(strikes, (steps, len(events.lon)))[:, cell]
    repi, depth = repi[site, cell], events.depth[cell]
    context: Context = rectangle_distances(
        repi, angle, depth, length, width, np.radians(events.dip)
    )
    if variant.average_distance:
        context = {
            k: np.broadcast_to(v, (steps, len(site))).mean(axis=0)[None] for k, v in context.items()
        }
        steps = 1
    context |= {"mag": events.magnitude, "dip": events.dip, "rake": events.rake, "width": width}
    context |= {"site": site, "hypo_depth": depth, "repi": repi, "rate": events.rate[cell] / steps}
    context = in_reach(context, sites, reach)
    return context if events.is_slab else _varied(context, geometry, variant)


def leonard(magnitude: float, rake: float) -> tuple[float, float]:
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
    if variant.hypocentral:
        context["rrup"] = context["rhypo"]
    if variant.ztor is not None:
        context["ztor"] = variant.ztor * ones
    if variant.distance_intervals:
        index = np.minimum(
            np.searchsorted(_INTERVALS, context["rrup"], "right"), len(_INTERVALS) - 1
        )
        context["rrup"] = (_INTERVALS[index - 1] + _INTERVALS[index]) / 2
    return context
