"""Sources as NRML."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from oq_nwindia.job.fault_sources import spanning_source
from oq_nwindia.job.nrml import GML, NRML, document, exact_weights, numbers, rake_text, region_type
from oq_nwindia.sources.model import FaultSource, Points, Rupture, Sources

_SCALING = "Leonard2014_Interplate"  # has the areas of Leonard (2010)
_SOURCES_AT_ONCE = 1000


def source_prefixes(sources: Sources) -> dict[str, str]:
    """Return the start of the source ids of each zone; the engine sums results by it."""
    return {
        label: f"z{label}" if re.fullmatch(r"[A-Za-z0-9_-]{1,20}", label) else f"n{index}"
        for index, label in enumerate(sources.names, 1)
    }


def write_source_model(path: Path, sources: Sources, name: str, comment: str) -> None:
    """Write a source model. Sources become text a few at a time, as their tree is 15 times that."""
    texts: dict[str, list[bytes]] = {region: [] for region in sources.regions}
    every = _named_elements(sources)
    while some := list(itertools.islice(every, _SOURCES_AT_ONCE)):
        for region, text in texts.items():
            text += _lines([element for own, element in some if own == region])
    groups = (
        NRML.sourceGroup(NRML.place(), name=region, tectonicRegion=region_type(region))
        for region in texts
    )
    frame = re.split(rb" *<place/>\n", document(NRML.sourceModel(*groups, name=name), comment))
    with path.open("wb") as file:
        for before, text in zip(frame, texts.values(), strict=False):
            file.writelines([before, *text])
        file.write(frame[-1])


def _lines(elements: list[Any]) -> list[bytes]:
    """Return sources as they stand in a document, without the lines around them."""
    whole = document(NRML.sourceModel(NRML.sourceGroup(*elements)))
    return re.findall(rb"<sourceGroup>\n(.*\n) *</sourceGroup>", whole, re.DOTALL)


def _named_elements(sources: Sources) -> Iterator[tuple[str, Any]]:
    """Yield each source's region and element."""
    prefixes, counts = source_prefixes(sources), Counter[str]()
    for owner, element in _elements(sources):
        counts[owner.zone] += 1
        element.set("id", f"{prefixes[owner.zone]}:{counts[owner.zone]}")
        element.set("name", sources.names[owner.zone])
        yield owner.region, element


def _elements(sources: Sources) -> Iterator[tuple[Points | FaultSource, Any]]:
    for points in [*sources.points, *(p for placed in sources.ruptures for p in placed.points)]:
        yield from ((points, element) for element in _by_depth(points))
    for placed in sources.ruptures:
        for rupture in placed.spanning:
            yield placed.fault, spanning_source(rupture, placed.fault.rake)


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
            NRML.magScaleRel(_scaling(rupture)),
            NRML.ruptAspectRatio(
                "1" if rupture.is_point else f"{rupture.length / rupture.width:.5g}"
            ),
            distribution,
            _nodal_planes(rupture),
            NRML.hypoDepthDist(NRML.hypoDepth(probability="1", depth=f"{depth:g}")),
        )


def _scaling(rupture: Rupture) -> str:
    if rupture.is_point:
        return "PointMSR"
    return "PeerMSR" if rupture.scaling == "peer" else _SCALING


def _depth_limits(top: float, bottom: float) -> list[Any]:
    return [NRML.upperSeismoDepth(f"{top:g}"), NRML.lowerSeismoDepth(f"{bottom:g}")]


def _nodal_planes(rupture: Rupture) -> Any:
    strikes, weights = zip(*rupture.strikes, strict=True)
    angles = {"dip": f"{rupture.dip:g}", "rake": rake_text(rupture.rake)}
    return NRML.nodalPlaneDist(
        *(
            NRML.nodalPlane(probability=weight, strike=f"{strike:g}", **angles)
            for strike, weight in zip(strikes, exact_weights(weights), strict=True)
        )
    )
