"""What moves our hazard towards the paper's, or away. It is reported, and never tuned on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pandas as pd
from shapely.affinity import translate

from oq_nwindia.design.amplification import ROCK_VS30
from oq_nwindia.errors import log, quietly
from oq_nwindia.geometry import KM_PER_DEGREE
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import Changes, change_study
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import make_sites
from oq_nwindia.verification.checks import independent_curves
from oq_nwindia.verification.independent.points import Variant
from oq_nwindia.verification.published import (
    PAPER,
    RETURN_PERIOD,
    SPOT_MEASURES,
    SPOT_RETURN_PERIOD,
    offset,
    spot_values,
    table_9,
)

_MOVE = 20 / KM_PER_DEGREE
_PAPER_NUMERICS = Variant(average_distance=True, distance_intervals=True)
_FIXED: Changes = {"sources": {"geometry": "fixed-hanging-wall"}}
DEFAULT = "Default"
SHALLOW_TOPS = "Ztor 5 km for all"
# Chosen after seeing the paper's values: an explanation of them, and no prediction.
HYPOCENTRAL = "Hypocentral distance, own Ztor, no hanging wall"


@dataclass(frozen=True)
class _Case:
    name: str
    changes: Changes = field(default_factory=dict)  # to the study
    variant: Variant | None = None
    move: tuple[float, float] | None = None  # of the zones, east and north, in steps of _MOVE


def _cases(catalogues: Sequence[Path]) -> Iterator[_Case]:
    yield _Case(DEFAULT)
    yield _Case("Fixed hanging wall", _FIXED)
    yield _Case("Point ruptures", {"sources": {"geometry": "point"}})
    yield _Case(HYPOCENTRAL, variant=Variant(hypocentral=True, hanging_wall=False))
    yield _Case("Distance averaged over strikes", variant=Variant(average_distance=True))
    yield _Case("75 distance intervals", variant=Variant(distance_intervals=True))
    yield _Case("Fixed hanging wall, with both of the paper's numerics", _FIXED, _PAPER_NUMERICS)
    yield _Case("No hanging-wall term", variant=Variant(hanging_wall=False))
    for depth in (0, 5, 10):
        yield _Case(f"Ztor {depth} km for all", variant=Variant(ztor=depth))
    at_surface = replace(_PAPER_NUMERICS, ztor=0)
    yield _Case("Fixed hanging wall, the paper's numerics, Ztor 0 km", _FIXED, at_surface)
    for magnitude in (4.8, 5.2):
        yield _Case(
            f"Smoothing from Mw {magnitude}", {"sources": {"smoothing_min_magnitude": magnitude}}
        )
    for width in (10, 50):
        yield _Case(f"Smoothing width {width} km", {"sources": {"smoothing_width": width}})
    yield _Case("Uniform seismicity", {"sources": {"distribution": "uniform"}})
    yield _Case("Catalogue not declustered", {"catalogue": {"windows": "none"}})
    for path in catalogues:
        yield _Case(f"Catalogue {path.name}", {"catalogue": {"file": path}})
    moves = {"north": (0, 1), "south": (0, -1), "east": (1.18, 0), "west": (-1.18, 0)}
    for name, move in moves.items():
        yield _Case(f"Zones moved 20 km {name}", move=move)
    for sigmas in (3, 2):
        yield _Case(f"Truncation at {sigmas} sigma", {"hazard": {"truncation": sigmas}})
    yield _Case("Bins of 0.1", {"sources": {"bin_width": 0.1}})


def sensitivity_table(
    study: Study, catalogue: StudyCatalogue, catalogues: Sequence[Path]
) -> pd.DataFrame:
    """Return a row for each change, with its ratios to the default and to the paper.

    After the mean ratios over Table 9's cities come each city's PGA, the mean, least and greatest
    ratio to the nine spot values, and our own nine values. Ground motions are in g.
    """
    study = change_study(study, {"hazard": {"measures": ["PGA"], "exact": True}})
    cities, default, rows = table_9(), None, []
    for case in _cases(catalogues):
        log.info(f"Sensitivity: {case.name}")
        plan = _plan(study, case, catalogue)
        values = independent_curves(plan, case.variant)["PGA"].value_at(RETURN_PERIOD)
        default = values if default is None else default
        paper = offset(values / cities[PAPER].to_numpy())
        summary = {
            "case": case.name,
            "to_default": offset(values / default).ratio,
            "to_table_9": paper.ratio,
            "scatter": paper.scatter,
        }
        by_city = dict(zip(cities.name, values, strict=True))
        rows.append(summary | by_city | _spot_columns(plan, case.variant))
    return pd.DataFrame(rows)


def spot_column(place: str, measure: str) -> str:
    """Return the heading of one of our nine values."""
    return f"{place} {measure} {SPOT_RETURN_PERIOD} years"


def _plan(study: Study, case: _Case, catalogue: StudyCatalogue) -> Plan:
    inputs = read_inputs(change_study(study, case.changes))
    if case.move:
        [read] = inputs.branches
        east, north = _MOVE * np.array(case.move)
        moved = [
            zone if zone.plane else replace(zone, shape=translate(zone.shape, east, north))
            for zone in read.zones
        ]
        inputs = replace(inputs, branches=[replace(read, zones=moved)])
    with quietly():
        return make_plan(inputs, None if "catalogue" in case.changes else catalogue)


def _spot_columns(plan: Plan, variant: Variant | None) -> dict[str, float]:
    spots = spot_values()
    study = change_study(plan.inputs.study, {"hazard": {"measures": SPOT_MEASURES}})
    sites = make_sites(spots.name.tolist(), spots.lon, spots.lat, ROCK_VS30)
    curves = independent_curves(plan, variant, replace(plan.inputs, study=study, sites=sites))
    ours = np.column_stack([curves[m].value_at(SPOT_RETURN_PERIOD) for m in SPOT_MEASURES])
    ratios = ours / spots[list(SPOT_MEASURES)].to_numpy()
    headings = [spot_column(place, measure) for place in spots.name for measure in SPOT_MEASURES]
    summary = {
        "to_spot_values": offset(ratios.ravel()).ratio,
        "spot_least": ratios.min(),
        "spot_greatest": ratios.max(),
    }
    return summary | dict(zip(headings, ours.ravel(), strict=True))
