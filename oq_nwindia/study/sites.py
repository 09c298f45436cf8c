"""The places where hazard is computed, and their ground conditions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from oq_nwindia.geometry import FloatArray, IntArray
from oq_nwindia.study.settings import VS30_RANGE

MAX_SITES = 200_000
DECIMALS = 5  # the engine rounds coordinates to this many places
# Unless a user says otherwise, Vs30 is inferred and no site is behind a volcanic arc.
USUAL_PARAMETERS = {"vs30measured": 0, "backarc": 0}
_ARRAYS = ("lon", "lat", "vs30", "z1pt0", "z2pt5")


@dataclass(frozen=True)
class Sites:
    """Named places, with Vs30 in m/s, z1pt0 in m, z2pt5 in km, and what else the models need."""

    names: tuple[str, ...]
    lon: FloatArray
    lat: FloatArray
    vs30: FloatArray
    z1pt0: FloatArray
    z2pt5: FloatArray
    parameters: Mapping[str, NDArray[Any]]  # by the engine's names

    def __len__(self) -> int:
        return len(self.names)

    def __add__(self, other: "Sites") -> "Sites":
        theirs = other.columns()
        joined = {name: np.concatenate([v, theirs[name]]) for name, v in self.columns().items()}
        return _from_columns(self.names + other.names, joined)

    def columns(self) -> dict[str, NDArray[Any]]:
        """Return the engine's site model."""
        return {name: getattr(self, name) for name in _ARRAYS} | dict(self.parameters)

    def take(self, index: IntArray) -> "Sites":
        """Return some of the sites."""
        columns = {name: values[index] for name, values in self.columns().items()}
        return _from_columns(tuple(self.names[i] for i in index), columns)

    def first(self, count: int) -> "Sites":
        """Return the first few sites."""
        return self.take(np.arange(min(count, len(self))))


def _from_columns(names: tuple[str, ...], columns: dict[str, NDArray[Any]]) -> Sites:
    parameters = {name: values for name, values in columns.items() if name not in _ARRAYS}
    return Sites(names, parameters=parameters, **{name: columns[name] for name in _ARRAYS})


def median_z1pt0(vs30: ArrayLike) -> FloatArray:
    """Return the depth to 1 km/s in m (Abrahamson and Silva 2008, Eq. 17)."""
    speed = np.maximum(vs30, 180.0)
    soil, rock = 6.745 - 1.35 * np.log(speed / 180), 5.394 - 4.48 * np.log(speed / 500)
    return np.exp(np.where(speed <= 500, soil, rock))


def median_z2pt5(z1pt0: ArrayLike) -> FloatArray:
    """Return the depth to 2.5 km/s in km from z1pt0 in m (Campbell and Bozorgnia 2007)."""
    return 0.519 + 3.595 * np.asarray(z1pt0) / 1000


def make_sites(
    names: list[str],
    lon: ArrayLike,
    lat: ArrayLike,
    vs30: ArrayLike,
    z1pt0: ArrayLike = math.nan,
    z2pt5: ArrayLike = math.nan,
    parameters: Mapping[str, Any] | None = None,
) -> Sites:
    """Return sites, with unknown (NaN) basin depths derived from Vs30."""
    x, y, speed, z1, z2 = (np.full(len(names), v, float) for v in (lon, lat, vs30, z1pt0, z2pt5))
    z1 = np.where(np.isnan(z1), median_z1pt0(speed), z1)
    z2 = np.where(np.isnan(z2), median_z2pt5(z1), z2)
    given = USUAL_PARAMETERS | dict(parameters or {})
    others = {name: np.full(len(names), values) for name, values in given.items()}
    return Sites(tuple(names), x.round(DECIMALS), y.round(DECIMALS), speed, z1, z2, others)


def check_site(lon: float, lat: float, vs30: float, z1pt0: float, z2pt5: float = math.nan) -> None:
    """Raise ValueError for an impossible position or ground condition; NaN depths are unknown."""
    if math.isnan(lon + lat):
        raise ValueError("the longitude or latitude is blank; give both")
    if not (-180 <= lon <= 180 and -90 <= lat <= 90):
        raise ValueError(f"longitude {lon:g}, latitude {lat:g} is no place; check their order")
    if not VS30_RANGE[0] <= vs30 <= VS30_RANGE[1]:
        raise ValueError(
            f"vs30 is {vs30:g}; give it in m/s, from {VS30_RANGE[0]:g} to {VS30_RANGE[1]:g}"
        )
    if z1pt0 < 0 or z1pt0 > 10_000:
        raise ValueError(f"z1pt0 is {z1pt0:g}; give the depth in metres, from 0 to 10000")
    if z1pt0 < 5 and z1pt0 < median_z1pt0(vs30) / 10 and vs30 < 1000:
        raise ValueError(
            f"z1pt0 = {z1pt0:g} looks like kilometres, since about {median_z1pt0(vs30):.0f} m is "
            f"usual at a Vs30 of {vs30:g}; give it in metres"
        )
    if z2pt5 <= 0 or z2pt5 > 20:
        raise ValueError(f"z2pt5 is {z2pt5:g}; give the depth in kilometres, up to 20")
