"""Sets of points that share their epicentres, and which of those epicentres can reach a site."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from oq_nwindia.geometry import BoolArray, FloatArray, cartesian
from oq_nwindia.sources.model import Points
from oq_nwindia.study.sites import Sites

_REACH_MARGIN = 1.02


@dataclass(frozen=True)
class Places:
    """Epicentres of one zone, with the sets of points there: one for each magnitude and depth.

    Distances to the sites are worked out once for all the sets.
    """

    zone: str
    region: str
    lon: FloatArray
    lat: FloatArray
    sets: list[Points]

    def are_those_of(self, points: Points) -> bool:
        """Return whether a set of points belongs here."""
        return (
            (points.zone, points.region) == (self.zone, self.region)
            and np.array_equal(points.lon, self.lon)
            and np.array_equal(points.lat, self.lat)
        )


def group_by_places(sets: Sequence[Points]) -> list[Places]:
    """Gather successive sets that have the same zone and epicentres, keeping their order."""
    groups: list[Places] = []
    for points in sets:
        if not groups or not groups[-1].are_those_of(points):
            groups.append(Places(points.zone, points.region, points.lon, points.lat, []))
        groups[-1].sets.append(points)
    return groups


def within_reach(
    groups: Sequence[Places], sites: Sites, reach: Mapping[str, float]
) -> list[Places]:
    """Keep the places from which the largest rupture could come within reach of a site."""
    tree = KDTree(cartesian(sites.lon, sites.lat))
    kept = []
    for places in groups:
        extent = max(points.rupture.length / 2 + points.rupture.width for points in places.sets)
        km, _ = tree.query(cartesian(places.lon, places.lat))
        near = km <= reach[places.region] * _REACH_MARGIN + extent
        if near.any():
            lon, lat = places.lon[near], places.lat[near]
            sets = [
                replace(points, lon=lon, lat=lat, depth=points.depth[near], rate=points.rate[near])
                for points in places.sets
            ]
            kept.append(replace(places, lon=lon, lat=lat, sets=sets))
    return kept


def select_points(points: Points, which: BoolArray | slice) -> Points:
    """Return some of a set's points."""
    return replace(
        points,
        lon=points.lon[which],
        lat=points.lat[which],
        depth=points.depth[which],
        rate=points.rate[which],
    )
