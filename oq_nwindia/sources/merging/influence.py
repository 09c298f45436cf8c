"""How much each point can matter to the hazard at given sites, and over what length it varies."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import EARTH_RADIUS, FloatArray, IntArray, cartesian
from oq_nwindia.sources.merging.gauge import Gauge
from oq_nwindia.sources.merging.generic import Generic
from oq_nwindia.sources.merging.places import Places
from oq_nwindia.sources.merging.tables import DISTANCE_EDGES, DISTANCES, LEVELS, Table, tabulate
from oq_nwindia.study.sites import Sites

_MOST_SITES = 3000  # closer sites than this many allows are judged together
_GAUGE_SITES = 32
_PLACES_AT_ONCE = 2000  # bounds the memory that distances take
_PAST_REACH = 120  # km; a large rupture reaches sites that its epicentre does not
_REGION_MARGIN = 8  # in levels: one region's model may be e times stronger than the others'
_NO_SITE = len(LEVELS)  # stands for a level at a distance where there is no site


@dataclass(frozen=True)
class Influence:
    """The shares of a site's exceedance rate that merging disturbs, for each point or block.

    Each is the largest over sites, generic models and return periods.
    """

    second_order: FloatArray  # the share over the square of the length in which it changes
    fourth_order: FloatArray  # the share over the fourth power of that length
    at_cutoff: FloatArray  # the share at sites near the maximum distance

    def apply(self, change: Callable[[FloatArray], FloatArray]) -> "Influence":
        """Return the influence with each of its arrays changed in the same way."""
        return Influence(
            change(self.second_order), change(self.fourth_order), change(self.at_cutoff)
        )


@dataclass(frozen=True)
class Survey:
    """What the generic models find out about the whole source model."""

    influence: Influence  # of every point, in the order of the sets
    gauge: Gauge


@dataclass(frozen=True)
class _Pairs:
    """The sites in range of some places, with the distance bin of each pair."""

    place: IntArray
    site: IntArray
    bin: IntArray


@dataclass(frozen=True)
class _Group:
    """Some places, with the sites in their range and a table for each of their sets."""

    places: Places
    pairs: _Pairs
    tables: list[Table]


def survey_sources(
    all_places: Sequence[Places],
    sites: Sites,
    reach: Mapping[str, float],
    return_periods: Sequence[float],
    models: Sequence[Generic],
) -> Survey:
    """Return each point's influence, and a gauge with which to check the merging."""
    judged = _thinned(sites.lon, sites.lat)
    groups = [
        _Group(
            places,
            _pairs(places, judged, reach[places.region]),
            [tabulate(points, reach[places.region], models) for points in places.sets],
        )
        for places in all_places
    ]
    curves = _curves_by_region(groups, len(models), len(judged))
    overall = _level_index(np.sum(list(curves.values()), axis=0), return_periods)
    levels = {
        region: np.maximum(_level_index(curve, return_periods), overall - _REGION_MARGIN)
        for region, curve in curves.items()
    }
    parts = []
    for group in groups:
        lowest = _lowest_levels(group, levels[group.places.region])
        for points, table in zip(group.places.sets, group.tables, strict=True):
            parts.append(_influence(points.rate, table, lowest, return_periods))
    influence = Influence(
        second_order=np.concatenate([part.second_order for part in parts]),
        fourth_order=np.concatenate([part.fourth_order for part in parts]),
        at_cutoff=np.concatenate([part.at_cutoff for part in parts]),
    )
    sample = np.linspace(0, len(judged) - 1, min(len(judged), _GAUGE_SITES)).astype(int)
    gauge = Gauge(judged[sample], LEVELS[overall[..., sample]], return_periods, models, reach)
    return Survey(influence, gauge)


def _thinned(lon: FloatArray, lat: FloatArray) -> FloatArray:
    """Return Earth-centred sites, one for each cell of a grid that leaves few enough."""
    step, kept = 0.005, np.arange(len(lon))
    while len(kept) > _MOST_SITES:
        step *= 1.3
        _, kept = np.unique((lon // step) * 1e6 + lat // step, return_index=True)
    return cartesian(lon[kept], lat[kept])


def _pairs(places: Places, sites: FloatArray, reach: float) -> _Pairs:
    limits = np.cos(DISTANCE_EDGES / EARTH_RADIUS) * EARTH_RADIUS**2  # as dot products
    last_edge = min(int(np.searchsorted(DISTANCE_EDGES, reach + _PAST_REACH)), len(limits) - 1)
    epicentres, parts = cartesian(places.lon, places.lat), []
    for start in range(0, len(epicentres), _PLACES_AT_ONCE):
        closeness = epicentres[start : start + _PLACES_AT_ONCE] @ sites.T
        place, site = np.nonzero(closeness > limits[last_edge])
        bins = np.searchsorted(-limits[1:], -closeness[place, site])
        parts.append(
            _Pairs((place + start).astype(np.int32), site.astype(np.int32), bins.astype(np.int32))
        )
    return _Pairs(
        place=np.concatenate([part.place for part in parts]),
        site=np.concatenate([part.site for part in parts]),
        bin=np.concatenate([part.bin for part in parts]),
    )


def _curves_by_region(
    groups: Sequence[_Group], model_count: int, site_count: int
) -> dict[str, FloatArray]:
    """Return each region's annual rates of exceedance, by model, site and level."""
    shape = model_count, site_count, len(LEVELS)
    curves: dict[str, FloatArray] = {group.places.region: np.zeros(shape) for group in groups}
    for group in groups:
        slots = group.pairs.site * len(DISTANCES) + group.pairs.bin
        for points, table in zip(group.places.sets, group.tables, strict=True):
            rates = np.bincount(slots, points.rate[group.pairs.place], site_count * len(DISTANCES))
            curves[points.region] += rates.reshape(site_count, -1) @ table.chance
    return curves


def _level_index(curves: FloatArray, return_periods: Sequence[float]) -> IntArray:
    """Return the level of each return period, by return period, model and site."""
    index = [(curves > 1 / years).sum(axis=-1) for years in return_periods]
    return np.minimum(index, len(LEVELS) - 1)


def _lowest_levels(group: _Group, levels: IntArray) -> IntArray:
    """Return the most sensitive site's level, by return period, model, distance and place."""
    pairs, count = group.pairs, len(group.places.lon)
    period_count, model_count, _ = levels.shape
    lowest = np.full((period_count, model_count, count * len(DISTANCES)), _NO_SITE, np.uint8)
    slots = pairs.place * len(DISTANCES) + pairs.bin
    for case in np.ndindex(period_count, model_count):
        np.minimum.at(lowest[case], slots, levels[case].astype(np.uint8)[pairs.site])
    by_place = lowest.reshape(period_count, model_count, count, len(DISTANCES))
    return np.ascontiguousarray(by_place.swapaxes(-1, -2))


def _influence(
    rate: FloatArray, table: Table, lowest: IntArray, return_periods: Sequence[float]
) -> Influence:
    """Return the influence of one set's points."""
    by_level = Influence(table.second_order, table.fourth_order, table.at_cutoff).apply(_padded)
    second_order, fourth_order, at_cutoff = np.zeros((3, len(rate)))
    row_starts = np.arange(len(DISTANCES))[:, None] * (_NO_SITE + 1)
    for years, by_model in zip(return_periods, lowest, strict=True):
        for model, levels in enumerate(by_model):
            cells = row_starts + levels
            for largest, values in (
                (second_order, by_level.second_order),
                (fourth_order, by_level.fourth_order),
                (at_cutoff, by_level.at_cutoff),
            ):
                np.maximum(largest, years * values[model].take(cells).max(axis=0), out=largest)
    return Influence(second_order * rate, fourth_order * rate, at_cutoff * rate)


def _padded(values: FloatArray) -> FloatArray:
    """Return a table's array with zeros at the level that means no site."""
    return np.concatenate([values, np.zeros_like(values[..., :1])], axis=-1)
