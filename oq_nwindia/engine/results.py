"""Hazard results in memory, from whichever file they came."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.interpolate import PchipInterpolator
from scipy.spatial import KDTree

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import FloatArray, IntArray, cartesian

_TINY, _HUGE = 1e-14, 20.0  # stand in for a rate of zero, and for one too high to be stored
_FINE = 8


@dataclass(frozen=True)
class Curves:
    """Annual rates of exceedance by site and level; NaN where too high for the engine's file."""

    levels: FloatArray
    rates: FloatArray

    def at(self, levels: ArrayLike) -> "Curves":
        """Return the curves at some of their levels."""
        index = np.abs(np.log(np.divide.outer(levels, self.levels))).argmin(axis=1)
        return Curves(self.levels[index], self.rates[:, index])

    def value_at(self, return_period: float) -> FloatArray:
        """Return each site's ground motion, or NaN where it lies beyond the levels.

        The curve is a monotone cubic in the logarithms of level and rate.
        """
        x = np.log(self.levels)
        rates = np.minimum.accumulate(np.nan_to_num(self.rates, nan=_HUGE), axis=1)
        fine = np.interp(np.arange((len(x) - 1) * _FINE + 1) / _FINE, np.arange(len(x)), x)
        y = PchipInterpolator(x, np.log(np.maximum(rates, _TINY)), axis=1)(fine)
        y += np.log(return_period)
        after = np.clip((y > 0).sum(axis=1), 1, len(fine) - 1)
        high, low = (y[np.arange(len(y)), after + step] for step in (-1, 0))
        share = high / np.maximum(high - low, 1e-12)
        value = fine[after - 1] + np.clip(share, 0, 1) * (fine[after] - fine[after - 1])
        return np.where((y[:, 0] >= 0) & (y[:, -1] <= 0), np.exp(value), np.nan)


CurveSet = dict[str, Curves]  # by measure


@dataclass(frozen=True)
class Alternative:
    """One choice at one node of a logic tree, and the mean hazard given that choice."""

    node: str
    choice: str
    weight: float
    curves: CurveSet


@dataclass(frozen=True)
class Results:
    """Mean hazard at sites, as curves or, where a file has no more, as map values."""

    label: str
    sites: pd.DataFrame  # site, lon, lat, and vs30, which is NaN if unknown
    curves: CurveSet
    return_periods: tuple[int, ...]
    maps: dict[tuple[str, int], FloatArray] = field(default_factory=dict)
    fractiles: dict[float, CurveSet] = field(default_factory=dict)
    alternatives: list[Alternative] = field(default_factory=list)
    least: CurveSet = field(default_factory=dict)  # of the realizations, level by level, if known
    greatest: CurveSet = field(default_factory=dict)

    @property
    def measures(self) -> list[str]:
        """The measures, in the order of the calculation."""
        return list(dict.fromkeys([*self.curves, *(measure for measure, _ in self.maps)]))

    def has(self, measure: str, return_period: int) -> bool:
        """Whether `value` can give this."""
        return measure in self.curves or (measure, return_period) in self.maps

    def value(self, measure: str, return_period: int) -> FloatArray:
        """Return the ground motion at each site; NaN where it lies beyond the levels."""
        if not self.has(measure, return_period):
            raise InputError(
                f"{self.label}: has no {measure} at {return_period} years, only "
                f"{some(self.measures, 20)} at {some(self.return_periods)}. Compute it too."
            )
        if (measure, return_period) not in self.maps:
            self.maps[measure, return_period] = self.curves[measure].value_at(return_period)
        return self.maps[measure, return_period]

    def map_table(self) -> pd.DataFrame:
        """Return the rows of hazard_map.csv."""
        keys = [
            (m, years) for m in self.measures for years in self.return_periods if self.has(m, years)
        ]
        values = np.column_stack([self.value(*key) for key in keys])
        return self.by_site(pd.DataFrame(keys, columns=["imt", "return_period"]), value=values)

    def curve_table(self, curves: CurveSet) -> pd.DataFrame:
        """Return the rows of hazard_curves.csv, for the mean or for other curves at these sites."""
        keys = [(measure, level) for measure, curve in curves.items() for level in curve.levels]
        rates = np.hstack([curve.rates for curve in curves.values()])
        return self.by_site(pd.DataFrame(keys, columns=["imt", "level"]), annual_rate=rates)

    def by_site(self, keys: pd.DataFrame, **values: FloatArray) -> pd.DataFrame:
        """Return a row for each site and key, with values given by site and key."""
        table = self.sites[["site", "lon", "lat"]].merge(keys, how="cross")
        return table.assign(**{name: array.ravel() for name, array in values.items()})

    def at(self, index: IntArray) -> "Results":
        """Return the results at some of the sites."""

        def part(curves: CurveSet) -> CurveSet:
            return {measure: Curves(c.levels, c.rates[index]) for measure, c in curves.items()}

        return replace(
            self,
            sites=self.sites.iloc[index].reset_index(drop=True),
            curves=part(self.curves),
            maps={key: values[index] for key, values in self.maps.items()},
            fractiles={fractile: part(curves) for fractile, curves in self.fractiles.items()},
            alternatives=[replace(a, curves=part(a.curves)) for a in self.alternatives],
            least=part(self.least),
            greatest=part(self.greatest),
        )

    def nearest(self, lon: ArrayLike, lat: ArrayLike, within: float) -> IntArray:
        """Return the index of the site at each place, or -1 if there is none within so many km."""
        km, index = KDTree(cartesian(self.sites.lon, self.sites.lat)).query(cartesian(lon, lat))
        return np.where(km <= within, index, -1)

    def warn_of_clipping(self) -> None:
        """Say which values are blank because the levels do not reach them."""
        table = self.map_table()
        blank = table[table.value.isna()]
        if len(blank):
            cases = [f"{r.site} {r.imt} at {r.return_period} years" for r in blank.itertuples()]
            log.warning(
                f"{len(cases):,} values lie beyond the intensity levels and are left blank, not "
                f"clipped: {some(cases, 3)}. Widen hazard.levels."
            )


def joined_results(parts: Sequence[Results]) -> Results:
    """Return as one the curves that one logic tree gave at several sets of sites."""

    def joined(sets: Sequence[CurveSet]) -> CurveSet:
        return {
            measure: Curves(first.levels, np.vstack([curves[measure].rates for curves in sets]))
            for measure, first in sets[0].items()
        }

    return replace(
        parts[0],
        sites=pd.concat([part.sites for part in parts], ignore_index=True),
        curves=joined([part.curves for part in parts]),
        maps={},
        fractiles={f: joined([part.fractiles[f] for part in parts]) for f in parts[0].fractiles},
        alternatives=[
            replace(same[0], curves=joined([alternative.curves for alternative in same]))
            for same in zip(*(part.alternatives for part in parts), strict=True)
        ],
        least=joined([part.least for part in parts]),
        greatest=joined([part.greatest for part in parts]),
    )


def annual_rates(probabilities: FloatArray, years: float) -> FloatArray:
    """Return the Poisson rates of probabilities of exceedance (Jaisal et al., Eq. 6)."""
    chance = np.asarray(probabilities, float)
    return -np.log1p(-np.where(chance < 1, chance, np.nan)) / years + 0.0


def site_table(lon: FloatArray, lat: FloatArray, vs30: FloatArray | float) -> pd.DataFrame:
    """Return sites that are named by their position."""
    lon, lat = np.round(np.asarray(lon, float), 5), np.round(np.asarray(lat, float), 5)
    names = [f"{x:.8g}_{y:.8g}" for x, y in zip(lon, lat, strict=True)]
    return pd.DataFrame({"site": names, "lon": lon, "lat": lat, "vs30": vs30})
