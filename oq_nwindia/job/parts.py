"""A large job in parts, each with some of its sites and just the sources that can reach those."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from oq_nwindia.geometry import IntArray, cartesian
from oq_nwindia.job.plan import BranchPlan, Plan
from oq_nwindia.sources.merging.places import select_points
from oq_nwindia.sources.model import FaultRuptures, Points, Spanning
from oq_nwindia.study.sites import Sites

SITES_IN_A_PART = 1000
_MOST_PARTS = 32  # each reads the sources around it, so very many would repeat that work


@dataclass(frozen=True)
class Part:
    """Some of a plan's sites, by their places in it, and the plan for them alone."""

    index: IntArray
    plan: Plan


def split_plan(plan: Plan) -> list[Part]:
    """Return compact parts, whose results are those of the whole plan.

    A small plan is one part, and so is one with imported sources, which we do not take apart.
    """
    sites = plan.inputs.sites
    groups: list[IntArray] = [np.arange(len(sites))]
    while len(groups[0]) > SITES_IN_A_PART and len(groups) < _MOST_PARTS and not plan.imports:
        groups = [half for group in groups for half in _halves(group, sites)]
    if len(groups) == 1:
        return [Part(groups[0], plan)]
    return [Part(group, _for_sites(plan, sites.take(group))) for group in groups]


def _halves(index: IntArray, sites: Sites) -> list[IntArray]:
    lon, lat = sites.lon[index], sites.lat[index]
    is_wide = np.ptp(lon) * np.cos(np.radians(lat.mean())) > np.ptp(lat)
    order = np.lexsort((lat, lon) if is_wide else (lon, lat))
    return [np.sort(half) for half in np.array_split(index[order], 2)]


def _for_sites(plan: Plan, sites: Sites) -> Plan:
    near = _Near(KDTree(cartesian(sites.lon, sites.lat)), plan.inputs.reach)
    inputs = replace(plan.inputs, sites=sites, own_count=len(sites))
    return replace(plan, inputs=inputs, branches=[near.branch(b) for b in plan.branches])


@dataclass(frozen=True)
class _Near:
    sites: KDTree
    reach: dict[str, float]

    def branch(self, branch: BranchPlan) -> BranchPlan:
        """A region keeps a source however far it is, or the part would have another logic tree."""
        sources = branch.written
        points = [own for own in map(self._points, sources.points) if len(own.rate)]
        ruptures = [own for own in map(self._ruptures, sources.ruptures) if own.count]
        kept = {own.region for own in points} | {own.fault.region for own in ruptures}
        for region in sorted(set(sources.regions) - kept):
            if far := [own for own in sources.points if own.region == region]:
                points.append(select_points(far[0], slice(1)))
            else:
                own = [placed for placed in sources.ruptures if placed.fault.region == region]
                ruptures.append(min(own, key=lambda placed: placed.count))
        faults = [placed.fault for placed in ruptures]
        return replace(
            branch, written=replace(sources, points=points, faults=faults, ruptures=ruptures)
        )

    def _points(self, points: Points) -> Points:
        km, _ = self.sites.query(cartesian(points.lon, points.lat))
        extent = points.rupture.length + points.rupture.width
        return select_points(points, km <= self.reach[points.region] + extent)

    def _ruptures(self, placed: FaultRuptures) -> FaultRuptures:
        surface, reach = placed.fault.surface, self.reach[placed.fault.region]
        km, _ = self.sites.query(cartesian(*np.concatenate(surface.strands).T))
        if km.min() > reach + surface.length + surface.width:  # spares judging each rupture
            return FaultRuptures(placed.fault, [], [])
        points = [own for own in map(self._points, placed.points) if len(own.rate)]
        spanning = [own for own in placed.spanning if self._least_km(own) <= reach]
        return FaultRuptures(placed.fault, points, spanning)

    def _least_km(self, rupture: Spanning) -> float:
        corners = cartesian(rupture.corners[..., 0], rupture.corners[..., 1])
        diagonals = np.linalg.norm(corners[:, 0] - corners[:, 3], axis=-1)
        return float((self.sites.query(corners)[0].min(axis=1) - diagonals).min())
