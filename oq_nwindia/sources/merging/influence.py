"""How much each point can matter to the hazard at given sites, and over what length it varies."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import EARTH_RADIUS, FloatArray, IntArray, cartesian
from oq_nwindia.sources.merging.generic import Gauge, Generic, rim
from oq_nwindia.sources.model import Points

_MOST_SITES = 3000  # closer sites than this many allows are judged together
_GAUGE_SITES = 32
_EDGES = 12 * (np.exp(np.arange(36) * 0.155) - 1)  # km from the epicentre
_MIDDLES = (_EDGES[1:] + _EDGES[:-1]) / 2
_LEVELS = np.arange(-14, 2, 0.125)  # ln of ground motion
_REGION_MARGIN = 8  # in levels: one region's model may be e times stronger than the others'


@dataclass(frozen=True)
class _Pairs:
    """The sites in range of some places, with the distance bin of each pair."""

    place: IntArray
    site: IntArray
    bin: IntArray


def influences(
    sets: Sequence[Points],
    lon: FloatArray,
    lat: FloatArray,
    reach: Mapping[str, float],
    return_periods: Sequence[float],
    models: Sequence[Generic],
) -> tuple[FloatArray, Gauge]:
    """Return three numbers per point, and a gauge with which to check the merging.

    Each number is the largest over sites, generic models and return periods.
    They are the point's share of a site's exceedance rate divided by the square, and by the
    fourth power, of the length over which that share changes; and its share at sites that are
    near the maximum distance, where it stops abruptly.
    """
    sites = _thinned(lon, lat)
    pairs: dict[tuple[int, str], _Pairs] = {}
    curves = {s.region: np.zeros((len(models), len(sites), len(_LEVELS))) for s in sets}
    tables = [_tables(points, reach[points.region], models) for points in sets]
    for points, table in zip(sets, tables, strict=True):
        key = id(points.lon), points.region  # a zone's magnitudes share their places
        if key not in pairs:
            pairs[key] = _pairs(points, sites, reach[points.region])
        near = pairs[key]
        slots, size = near.site * len(_MIDDLES) + near.bin, len(sites) * len(_MIDDLES)
        rates = np.bincount(slots, points.rate[near.place], size).reshape(len(sites), -1)
        curves[points.region] += rates @ table[..., 0]
    overall = _level_index(np.sum(list(curves.values()), axis=0), return_periods)
    levels = {
        region: np.maximum(_level_index(curve, return_periods), overall - _REGION_MARGIN)
        for region, curve in curves.items()
    }
    lowest: dict[tuple[int, str], IntArray] = {}
    results = []
    for points, table in zip(sets, tables, strict=True):
        key = id(points.lon), points.region
        if key not in lowest:
            lowest[key] = _lowest_levels(pairs[key], levels[points.region], len(points.lon))
        results.append(_largest(table[..., 1:], lowest[key], return_periods) * points.rate[:, None])
    sample = np.linspace(0, len(sites) - 1, min(len(sites), _GAUGE_SITES)).astype(int)
    return np.concatenate(results), Gauge(
        sites[sample], _LEVELS[overall[..., sample]], reach, models
    )


def _thinned(lon: FloatArray, lat: FloatArray) -> FloatArray:
    step, kept = 0.005, np.arange(len(lon))
    while len(kept) > _MOST_SITES:
        step *= 1.3
        kept = np.unique((lon // step) * 1e6 + lat // step, return_index=True)[1]
    return cartesian(lon[kept], lat[kept])


def _pairs(points: Points, sites: FloatArray, reach: float) -> _Pairs:
    limits = np.cos(_EDGES / EARTH_RADIUS) * EARTH_RADIUS**2
    furthest = limits[min(int(np.searchsorted(_EDGES, reach + 120)), len(limits) - 1)]
    places, parts = cartesian(points.lon, points.lat), []
    for start in range(0, len(places), 2000):
        closeness = places[start : start + 2000] @ sites.T
        place, site = np.nonzero(closeness > furthest)
        bins = np.searchsorted(-limits[1:], -closeness[place, site])
        parts.append(np.array([place + start, site, bins], np.int32))
    return _Pairs(*np.concatenate(parts, axis=1))


def _tables(points: Points, reach: float, models: Sequence[Generic]) -> FloatArray:
    """Return, by model, distance and level, the chance of exceedance and the three influences."""
    rupture, km = points.rupture, _MIDDLES[:, None]
    depth = float(np.average(points.depth, weights=points.rate))
    cutoff = math.sqrt(max(reach**2 - depth**2, 0)) + rim(rupture)
    is_edge = np.abs(km - cutoff) < 0.12 * cutoff + rim(rupture)
    tables = []
    for model in models:
        seen = model.seen_depth(points.region, depth)
        outside, square = model.distances(rupture, km, seen)
        epsilon = (_LEVELS - model.median(rupture, square, seen)) / model.sigma
        chance = ndtr(-epsilon) * ((km < cutoff) | is_edge)
        steepness = model.decay(rupture) / model.sigma * (np.maximum(epsilon, 0) + 0.8)
        bend = (steepness * outside / square) ** 2 + steepness / square
        counted = chance * (1 + (outside / 10) ** 1.3)  # far blocks are many, and err alike
        tables.append(np.stack([chance, counted * bend, counted * bend**2, chance * is_edge], -1))
    return np.array(tables, np.float32)


def _level_index(curves: FloatArray, return_periods: Sequence[float]) -> IntArray:
    """Return the level of each return period, by return period, model and site."""
    index = [(curves > 1 / years).sum(axis=-1) for years in return_periods]
    return np.minimum(index, len(_LEVELS) - 1)


def _lowest_levels(pairs: _Pairs, levels: IntArray, count: int) -> IntArray:
    """Return the level of the most sensitive site at each distance from each place."""
    lowest = np.full((*levels.shape[:2], count * len(_MIDDLES)), len(_LEVELS), np.uint8)
    slots = pairs.place * len(_MIDDLES) + pairs.bin
    for case in np.ndindex(levels.shape[:2]):
        np.minimum.at(lowest[case], slots, levels[case].astype(np.uint8)[pairs.site])
    return lowest.reshape(*levels.shape[:2], count, -1)


def _largest(table: FloatArray, lowest: IntArray, return_periods: Sequence[float]) -> FloatArray:
    padded = np.pad(table, [(0, 0), (0, 0), (0, 1), (0, 0)])  # the last level means no site
    offsets = np.arange(len(_MIDDLES))[:, None] * (len(_LEVELS) + 1)
    largest = np.zeros((lowest.shape[2], 3))
    for (i, years), model in itertools.product(enumerate(return_periods), range(len(table))):
        values = padded[model].reshape(-1, 3).take(lowest[i, model].T + offsets, axis=0)
        largest = np.maximum(largest, years * values.max(axis=0))
    return largest
