"""Generic ground-motion models. They steer the merging of sources; no hazard value comes of them.

One stands for short periods, one for long periods, and one for models of hypocentral distance
with wide scatter. A fourth is added for models that ignore depth, whose motion falls off within a
few km of the epicentre however deep the source.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import EARTH_RADIUS, FloatArray, cartesian
from oq_nwindia.sources.model import Points, Rupture


@dataclass(frozen=True)
class Generic:
    """ln Y = linear m + quadratic m^2 - (spreading - saturation m) ln R, with m = M - 6."""

    linear: float
    quadratic: float
    spreading: float
    saturation: float
    sigma: float
    is_finite: bool
    ignores_depth_in: Collection[str] = ()  # regions

    def seen_depth(self, region: str, depth: FloatArray | float) -> FloatArray | float:
        """Return the depth that this model takes a region's earthquakes to have."""
        return 0.0 if region in self.ignores_depth_in else depth

    def decay(self, rupture: Rupture) -> float:
        """Return the fall of ln Y with ln R."""
        return max(self.spreading - self.saturation * (rupture.magnitude - 6), 0.5)

    def distances(
        self, rupture: Rupture, km: FloatArray, depth: FloatArray | float
    ) -> tuple[FloatArray, FloatArray]:
        """Return the distance past the rupture's rim, and R squared, from epicentral distance."""
        rise = rupture.width * math.sin(math.radians(rupture.dip)) / 3
        top = np.maximum(depth - self.is_finite * rise, 0)
        outside = np.maximum(km - self.is_finite * rim(rupture), 0)
        return outside, outside**2 + top**2 + 5**2

    def median(self, rupture: Rupture, square: FloatArray, depth: FloatArray | float) -> FloatArray:
        """Return ln Y. Deep earthquakes shake harder at the same distance."""
        m = rupture.magnitude - 6
        source = self.linear * m + self.quadratic * m**2 + 0.0075 * depth
        return source - self.decay(rupture) * np.log(square) / 2


def generic_models(depthless: Collection[str]) -> list[Generic]:
    """Return the models for a study, given the regions where one of its own ignores depth."""
    return [
        Generic(-0.05, -0.08, 1.2, 0.25, 0.6, True),
        Generic(0.75, -0.22, 1.0, 0.22, 0.62, True),
        Generic(0.8, -0.15, 1.1, 0.08, 0.8, False),
        *[Generic(-0.3, 0, 1.3, 0.3, 0.8, True, depthless)] * bool(depthless),
    ]


def rim(rupture: Rupture) -> float:
    """Return the mean radius of a rupture's surface projection, in km."""
    return (rupture.length + rupture.width * math.cos(math.radians(rupture.dip))) / 4


@dataclass(frozen=True)
class Gauge:
    """A few sites, with the levels that matter there by return period, model and site."""

    sites: FloatArray  # Earth-centred
    levels: FloatArray
    reach: Mapping[str, float]
    models: Sequence[Generic]

    def rates(self, sets: Sequence[Points]) -> FloatArray:
        """Return the annual rates at which points exceed the levels."""
        total = np.zeros_like(self.levels)
        for points in sets:
            cosine = cartesian(points.lon, points.lat) @ self.sites.T / EARTH_RADIUS**2
            across = np.sqrt(np.maximum(self.reach[points.region] ** 2 - points.depth**2, 0))
            limit = np.cos((across + rim(points.rupture)) / EARTH_RADIUS)
            place, site = np.nonzero(cosine > limit[:, None])
            km = EARTH_RADIUS * np.arccos(np.minimum(cosine[place, site], 1))
            rate = points.rate[place]
            for index, model in enumerate(self.models):
                depth = model.seen_depth(points.region, points.depth[place])
                median = model.median(
                    points.rupture, model.distances(points.rupture, km, depth)[1], depth
                )
                for sums, levels in zip(total[:, index], self.levels[:, index], strict=True):
                    chance = ndtr((median - levels[site]) / model.sigma)
                    sums += np.bincount(site, rate * chance, len(sums))
        return total
