"""Two shortcuts inside the engine's processes, which change its time and not its results.

The engine spends milliseconds of Python on each point source, and does so twice: once only to weigh
it. Here a point's weight is estimated, and neighbouring points of one magnitude are handed to the
engine as one source. It still builds every rupture, and finds every distance, motion and rate.
"""

import copy
import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from openquake.baselib import __version__
from openquake.hazardlib import contexts
from openquake.hazardlib.geo.surface.planar import build_corners, build_planar_array
from openquake.hazardlib.source import PointSource
from openquake.hazardlib.tom import PoissonTOM

from oq_nwindia.geometry import FloatArray, distance

_TESTED_ENGINES = ("3.25.", "3.26.")  # any other runs as it is
_TAKES_DIP_FRACTIONS = __version__.startswith("3.26.")  # of a hypocentre down its rupture
_TILE = 1.5  # degrees
_MOST_PAIRS = 60_000  # of a point and a site in one batch
_POINT_COST, _PLANE_COST = 30, 300  # overheads, in pairs of a rupture and a site


def install_shortcuts() -> None:
    """Change the engine in this process, and in those that are forked from it."""
    if not __version__.startswith(_TESTED_ENGINES):
        return
    weigh, make_contexts = contexts.ContextMaker.estimate_weight, contexts.RmapMaker.gen_ctxs

    def estimate_weight(maker: Any, source: Any, near: Any) -> float:
        if source.code not in (b"P", b"X"):
            return float(weigh(maker, source, near))
        return _quick_weight(maker, source, near)

    def gen_ctxs(task: Any, source: Any) -> Iterator[Any]:
        if not hasattr(task, "batched"):
            batches, task.batched = _batches(task)
            for batch in batches:
                yield from make_contexts(task, batch)
        if id(source) not in task.batched:
            yield from make_contexts(task, source)

    contexts.ContextMaker.estimate_weight = estimate_weight
    contexts.RmapMaker.gen_ctxs = gen_ctxs


def _quick_weight(maker: Any, source: Any, near: Any) -> float:
    """The weight only shares sources among workers. It is never so small as to drop one."""
    if source.code == b"P":
        km = near.sitecol.get_cdist(source.location)
        sites, cost = int((km <= maker.maximum_distance.y[-1]).sum()), _POINT_COST
    else:
        sites = len(near.close_sids(source))
        cost = _PLANE_COST * len(getattr(source.surface, "surfaces", [source.surface]))
    source.nsites = max(sites, 1)
    source.nctxs = source.num_ruptures * source.nsites * near.multiplier + cost
    return float(source.nctxs / len(near.sitecol.complete))


@dataclass(frozen=True)
class _Shape:
    """What points share whose ruptures differ only in place."""

    arguments: tuple[Any, ...]  # of build_corners, up to the depths
    shares: FloatArray  # of the nodal planes
    radius: float  # km


class _Batch(PointSource):
    """Points of one magnitude, which the engine takes for one point with many ruptures."""

    magnitude: float
    members: list[tuple[Any, _Shape]]
    extent: float  # km from the first member's epicentre to the furthest rupture

    def get_annual_occurrence_rates(self) -> list[tuple[float, float]]:
        return [(self.magnitude, 1.0)]

    def count_nphc(self) -> int:
        return 1

    def max_radius(self, _reach: float) -> float:
        return self.extent

    def _get_max_rupture_projection_radius(self) -> float:
        return self.extent

    def get_planar(self, *_: Any) -> dict[float, list[Any]]:
        corners, rates, hypocentres = [], [], []
        for point, shape in self.members:
            depths, place = point.hypocenter_distribution.data, point.location
            middles = (np.full(len(depths), 0.5),) if _TAKES_DIP_FRACTIONS else ()
            own = build_corners(*shape.arguments, np.array(depths), place.x, place.y, *middles)
            corners.append(own.reshape(6, -1, 3))
            [(_, rate)] = point.get_annual_occurrence_rates()
            for plane_share, (share, depth) in itertools.product(shape.shares, depths):
                rates.append(rate * plane_share * share)
                hypocentres.append((place.x, place.y, depth))
        every = np.concatenate(corners, axis=1)
        planar = build_planar_array(every[:4], every[4], np.array(hypocentres))
        planar.wlr[:, 2] = rates
        return {self.magnitude: [planar]}


def _batches(task: Any) -> tuple[list[_Batch], set[int]]:
    """Return the batches of a task's plain points, and the ids of the points in them."""
    maker, site_count = task.cmaker, len(task.srcfilter.sitecol)
    reach = maker.maximum_distance.y.max()
    is_special = task.src_mutex or task.rup_mutex or task.cluster or maker.deltagetter
    if is_special or maker.shift_hypo or maker.pointsource_distance < 2 * reach:
        return [], set()
    shapes: dict[tuple[Any, ...], _Shape] = {}
    groups = defaultdict(list)
    for point in task.sources:
        if not _is_plain(point):
            continue
        (magnitude, _), *others = point.get_annual_occurrence_rates()
        # The engine cuts off longer ruptures by their epicentres, which only it should do.
        if not others and (shape := _shape(point, magnitude, shapes)).radius < reach / 2:
            tile = (
                (point.location.x // _TILE, point.location.y // _TILE) if site_count > 100 else ()
            )
            groups[magnitude, *tile].append((point, shape))
    size = max(_MOST_PAIRS // site_count, 30)
    batches = [
        _batch(magnitude, members[start : start + size])
        for (magnitude, *_), members in sorted(groups.items())
        for start in range(0, len(members), size)
    ]
    return batches, {id(point) for batch in batches for point, _ in batch.members}


def _is_plain(source: Any) -> bool:
    """Engine 3.26 also has points whose aspect ratio varies, or with hypocentres off centre."""
    return (
        type(source) is PointSource
        and type(source.temporal_occurrence_model) is PoissonTOM
        and isinstance(source.rupture_aspect_ratio, Real)
        and all(share is None for share in getattr(source, "hypo_dip_fracs", None) or ())
    )


def _shape(point: Any, magnitude: float, known: dict[tuple[Any, ...], _Shape]) -> _Shape:
    limits = (
        point.upper_seismogenic_depth,
        point.lower_seismogenic_depth,
        point.rupture_aspect_ratio,
    )
    planes = [(share, p.strike, p.dip, p.rake) for share, p in point.nodal_plane_distribution.data]
    key = magnitude, str(point.magnitude_scaling_relationship), *limits, *planes
    if key not in known:
        inputs = point.get_planin()
        columns = [inputs[name] for name in ("area", "mag", "strike", "dip", "rake")]
        radius = point._get_max_rupture_projection_radius()
        known[key] = _Shape((*limits, *columns), inputs["rate"][0], float(radius))
    return known[key]


def _batch(magnitude: float, members: list[tuple[Any, _Shape]]) -> _Batch:
    lon, lat = np.array([(point.location.x, point.location.y) for point, _ in members]).T
    batch: _Batch = copy.copy(members[0][0])
    batch.__class__, batch.magnitude, batch.members = _Batch, magnitude, members
    radius = max(shape.radius for _, shape in members)
    batch.extent = float(distance(lon[0], lat[0], lon, lat).max()) + radius
    return batch
