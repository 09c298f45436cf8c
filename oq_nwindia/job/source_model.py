"""Sources as NRML."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.job.nrml import GML, NRML, exact_weights, numbers, region_type
from oq_nwindia.sources.model import FaultRuptures, Points, Rupture, Sources

_SCALING = "Leonard2014_Interplate"  # has the areas of Leonard (2010)
_FLOATING_ASPECT = "2"


def source_prefixes(sources: Sources) -> dict[str, str]:
    """Return the start of the source ids of each zone; the engine sums results by it."""
    return {
        label: f"z{label}" if re.fullmatch(r"[A-Za-z0-9_-]{1,20}", label) else f"n{index}"
        for index, label in enumerate(sources.names, 1)
    }


def source_model(sources: Sources, name: str) -> Any:
    """Return the sourceModel element."""
    groups = {
        region: NRML.sourceGroup(name=region, tectonicRegion=region_type(region))
        for region in sources.regions
    }
    prefixes, counts = source_prefixes(sources), Counter[str]()
    members: list[Points | FaultRuptures] = [*sources.points, *sources.faults]
    for source in members:
        for element in _by_depth(source) if isinstance(source, Points) else [_fault(source)]:
            counts[source.zone] += 1
            element.set("id", f"{prefixes[source.zone]}:{counts[source.zone]}")
            element.set("name", sources.names[source.zone])
            groups[source.region].append(element)
    return NRML.sourceModel(*groups.values(), name=name)


def _by_depth(points: Points) -> Iterator[Any]:
    """A multiPointSource has one depth for all its points."""
    rupture = points.rupture
    for depth in np.unique(points.depth):
        here = points.depth == depth
        places = numbers(np.column_stack([points.lon, points.lat])[here].ravel().tolist(), ".4f")
        rates = NRML.occurRates(numbers(points.rate[here].tolist(), ".4e"))
        count = int(here.sum())
        magnitudes = NRML.magnitudes(numbers([rupture.magnitude] * count))
        if count == 1:
            source, geometry = NRML.pointSource, NRML.pointGeometry(GML.Point(GML.pos(places)))
            distribution = NRML.arbitraryMFD(rates, magnitudes)
        else:
            source, geometry = NRML.multiPointSource, NRML.multiPointGeometry(GML.posList(places))
            lengths = NRML.lengths(numbers([1] * count))
            distribution = NRML.multiMFD(
                magnitudes, rates, lengths, kind="arbitraryMFD", size=str(count)
            )
        geometry.extend(_depth_limits(*rupture.depths))
        yield source(
            geometry,
            NRML.magScaleRel("PointMSR" if rupture.is_point else _SCALING),
            NRML.ruptAspectRatio(
                "1" if rupture.is_point else f"{rupture.length / rupture.width:.5g}"
            ),
            distribution,
            _nodal_planes(rupture),
            NRML.hypoDepthDist(NRML.hypoDepth(probability="1", depth=f"{depth:g}")),
        )


def _depth_limits(top: float, bottom: float) -> list[Any]:
    return [NRML.upperSeismoDepth(f"{top:g}"), NRML.lowerSeismoDepth(f"{bottom:g}")]


def _nodal_planes(rupture: Rupture) -> Any:
    strikes, weights = zip(*rupture.strikes, strict=True)
    angles = {"dip": f"{rupture.dip:g}", "rake": _rake(rupture.rake)}
    return NRML.nodalPlaneDist(
        *(
            NRML.nodalPlane(probability=weight, strike=f"{strike:g}", **angles)
            for strike, weight in zip(strikes, exact_weights(weights), strict=True)
        )
    )


def _rake(rake: float) -> str:
    return "180" if rake == -180 else f"{rake:g}"


def _fault(fault: FaultRuptures) -> Any:
    plane, rake = fault.plane, NRML.rake(_rake(fault.rake))
    geometry = NRML.simpleFaultGeometry(
        GML.LineString(GML.posList(numbers(plane.edge.ravel(), ".4f"))),
        NRML.dip(f"{plane.dip:g}"),
        *_depth_limits(plane.top, plane.bottom),
    )
    distribution = _rates(fault.magnitudes, fault.rate)
    if fault.is_characteristic:
        return NRML.characteristicFaultSource(distribution, rake, NRML.surface(geometry))
    scaling = NRML.magScaleRel(_SCALING), NRML.ruptAspectRatio(_FLOATING_ASPECT)
    return NRML.simpleFaultSource(geometry, *scaling, distribution, rake)


def _rates(magnitudes: FloatArray, rates: FloatArray) -> Any:
    return NRML.arbitraryMFD(
        NRML.occurRates(numbers(rates, ".4e")), NRML.magnitudes(numbers(magnitudes))
    )
