"""Generic ground-motion models. They steer the merging of sources; no hazard value comes of them.

One stands for short periods, one for long periods, and one for models of hypocentral distance
with wide scatter. A fourth is added for models that ignore depth, whose motion falls off within a
few km of the epicentre however deep the source.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.model import Rupture

_NEAR_FIELD = 5  # km; R is never less


@dataclass(frozen=True)
class Distances:
    """How far a generic model takes sites to be from a rupture."""

    past_rim: FloatArray  # km along the surface
    r_squared: FloatArray


@dataclass(frozen=True, kw_only=True)
class Generic:
    """ln Y = linear m + quadratic m^2 - (spreading - saturation m) ln R, with m = M - 6."""

    linear: float
    quadratic: float
    spreading: float
    saturation: float
    sigma: float
    is_finite: bool = True  # R is taken to the rupture, not to the hypocentre
    ignores_depth_in: Collection[str] = ()  # regions

    def seen_depth(self, region: str, depth: FloatArray | float) -> FloatArray | float:
        """Return the depth that this model takes a region's earthquakes to have."""
        return 0.0 if region in self.ignores_depth_in else depth

    def decay(self, rupture: Rupture) -> float:
        """Return the fall of ln Y with ln R."""
        return max(self.spreading - self.saturation * (rupture.magnitude - 6), 0.5)

    def distances(self, rupture: Rupture, km: FloatArray, depth: FloatArray | float) -> Distances:
        """Return the distances of sites that lie `km` from the epicentre."""
        rise, radius = 0.0, 0.0
        if self.is_finite:
            rise, radius = rupture.width * math.sin(math.radians(rupture.dip)) / 3, rim(rupture)
        top = np.maximum(depth - rise, 0)
        past_rim = np.maximum(km - radius, 0)
        return Distances(past_rim, past_rim**2 + top**2 + _NEAR_FIELD**2)

    def median(
        self, rupture: Rupture, distances: Distances, depth: FloatArray | float
    ) -> FloatArray:
        """Return ln Y. Deep earthquakes shake harder at the same distance."""
        m = rupture.magnitude - 6
        source = self.linear * m + self.quadratic * m**2 + 0.0075 * depth
        return source - self.decay(rupture) * np.log(distances.r_squared) / 2


_SHORT_PERIOD = Generic(linear=-0.05, quadratic=-0.08, spreading=1.2, saturation=0.25, sigma=0.6)
_LONG_PERIOD = Generic(linear=0.75, quadratic=-0.22, spreading=1.0, saturation=0.22, sigma=0.62)
_HYPOCENTRAL = Generic(
    linear=0.8, quadratic=-0.15, spreading=1.1, saturation=0.08, sigma=0.8, is_finite=False
)
_DEPTHLESS = Generic(linear=-0.3, quadratic=0, spreading=1.3, saturation=0.3, sigma=0.8)


def generic_models(depthless: Collection[str]) -> list[Generic]:
    """Return the models for a study, given the regions where one of its own ignores depth."""
    models = [_SHORT_PERIOD, _LONG_PERIOD, _HYPOCENTRAL]
    if depthless:
        models.append(replace(_DEPTHLESS, ignores_depth_in=depthless))
    return models


def rim(rupture: Rupture) -> float:
    """Return the mean radius of a rupture's surface projection, in km."""
    return (rupture.length + rupture.width * math.cos(math.radians(rupture.dip))) / 4
