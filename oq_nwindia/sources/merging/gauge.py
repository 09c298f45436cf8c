"""The hazard of generic models at a few sites, by which merged sources are held to the whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import EARTH_RADIUS, FloatArray, cartesian
from oq_nwindia.sources.merging.generic import Generic, rim
from oq_nwindia.sources.model import Points

_CURVE_SLOPE = 2.5  # of a usual hazard curve: turns an error in rate into one in ground motion


@dataclass(frozen=True)
class Gauge:
    """A few sites, with the levels that matter there."""

    sites: FloatArray  # Earth-centred
    levels: FloatArray  # ln of ground motion, by return period, model and site
    return_periods: Sequence[float]
    models: Sequence[Generic]
    reach: Mapping[str, float]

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
                distances = model.distances(points.rupture, km, depth)
                median = model.median(points.rupture, distances, depth)
                for sums, levels in zip(total[:, index], self.levels[:, index], strict=True):
                    chance = ndtr((median - levels[site]) / model.sigma)
                    sums += np.bincount(site, rate * chance, len(sums))
        return total

    def error(self, merged: Sequence[Points], whole_rates: FloatArray) -> float:
        """Return the relative error in ground motion that merging has caused.

        It is the root mean square over the sites, for the worst model and return period.
        """
        least_rate = 0.1 / np.array(self.return_periods)[:, None, None]  # for sites with no hazard
        change = (self.rates(merged) - whole_rates) / np.maximum(whole_rates, least_rate)
        return float(np.sqrt((change**2).mean(axis=-1)).max() / _CURVE_SLOPE)
