"""The checks that pass or fail. Each is a job for the engine and a way to judge its results."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

import numpy as np

from oq_nwindia.engine.results import Curves, Results
from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import parse_number
from oq_nwindia.geometry import FloatArray
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.levels import intensity_levels
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.sources.model import Points
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import change_study, load_study
from oq_nwindia.study.settings import Study
from oq_nwindia.study.tree import SLAB
from oq_nwindia.verification.independent import Variant, hazard_sum

GEOMETRIES = ("finite", "fixed-hanging-wall", "point")
_LIMIT = 0.03
_PEER_LIMITS = (0.03, 0.03, 0.05, 0.05)
_PEER_RAREST = 1e-5


@dataclass(frozen=True)
class Check:
    """The largest relative difference found. A planted fault passes by being over the limit."""

    name: str
    difference: float
    limit: float
    is_planted: bool = False

    @property
    def passed(self) -> bool:
        """NaN, from a value that could not be found, never passes."""
        return self.difference > self.limit if self.is_planted else self.difference <= self.limit


def make_jobs(study: Study, catalogue: StudyCatalogue) -> dict[str, Plan]:
    """Return the plans that the checks need the engine to run, by name."""

    def plan(**changes: dict) -> Plan:
        return make_plan(read_inputs(change_study(study, changes)), catalogue)

    jobs = {geometry: plan(sources={"geometry": geometry}) for geometry in GEOMETRIES}
    exact = plan(hazard={"exact": True})
    return jobs | {
        "exact": exact,
        "slab": _altered(
            exact, lambda points: points if points.region == SLAB else None, both=True
        ),
        "doubled rate": _altered(
            jobs["finite"], lambda points: replace(points, rate=2 * points.rate)
        ),
        "flipped dip": _altered(jobs["finite"], _flipped),
        "peer": make_plan(read_inputs(load_study("peer"))),
    }


def _altered(plan: Plan, change: Callable[[Points], Points | None], both: bool = False) -> Plan:
    """Change what is written for the engine and, if `both`, what the independent sum is given."""
    branch = plan.branches[0]
    written = replace(branch.written, points=list(filter(None, map(change, branch.written.points))))
    return replace(
        plan, branches=[replace(branch, written=written, whole=written if both else branch.whole)]
    )


def _flipped(points: Points) -> Points:
    strikes = tuple(((strike + 180) % 360, weight) for strike, weight in points.rupture.strikes)
    return replace(points, rupture=replace(points.rupture, strikes=strikes))


def independent_curves(plan: Plan, variant: Variant | None = None) -> dict[str, Curves]:
    """Return the independent sum over a plan's whole source model."""
    inputs, levels = plan.inputs, intensity_levels(plan.inputs.study.hazard)
    rates = hazard_sum(
        inputs.study,
        plan.branches[0].zones,
        plan.branches[0].whole.points,
        inputs.sites,
        levels,
        variant,
    )
    return {measure: Curves(np.array(levels[measure]), rates[measure]) for measure in levels}


def judge(
    jobs: dict[str, Plan], results: dict[str, Results], usgs: FloatArray | None
) -> Iterator[Check]:
    """Yield every check."""
    summed = cache(lambda name: independent_curves(jobs[name]))
    for geometry in GEOMETRIES:
        yield Check(
            f"Engine against the independent sum: {geometry}",
            _gap(results[geometry], summed(geometry)),
            _LIMIT,
        )
    yield Check(
        "Engine against the independent sum: slab alone",
        _gap(results["slab"], summed("slab")),
        _LIMIT,
    )
    for fault in ("doubled rate", "flipped dip"):
        yield Check(
            f"The sum catches a planted fault: {fault}",
            _gap(results[fault], summed("finite")),
            _LIMIT,
            True,
        )
    yield Check(
        "Default model against --exact", _gap(results["finite"], results["exact"].curves), _LIMIT
    )
    peer = partial(_peer_checks, results["peer"])
    yield from peer(-np.expm1(-summed("peer")["PGA"].rates), "the independent sum")
    if usgs is not None:
        yield from peer(usgs, "the USGS")


def _gap(results: Results, reference: dict[str, Curves]) -> float:
    """Return the largest difference in ground motion; values that both lack are skipped."""
    cases = [(measure, years) for measure in results.measures for years in results.return_periods]
    ours = np.array([results.value(*case) for case in cases])
    theirs = np.array([reference[measure].value_at(years) for measure, years in cases])
    known = ~(np.isnan(ours) & np.isnan(theirs))
    return float(np.abs(ours / theirs - 1)[known].max()) if known.any() else np.nan


def _peer_checks(results: Results, reference: FloatArray, whose: str) -> Iterator[Check]:
    chances = -np.expm1(-results.curves["PGA"].rates)
    for site, ours, theirs, limit in zip(
        results.sites.site, chances, reference, _PEER_LIMITS, strict=True
    ):
        gap = np.abs(ours[theirs > _PEER_RAREST] / theirs[theirs > _PEER_RAREST] - 1).max()
        yield Check(f"PEER Set 1 Case 10 against {whose}: {site}", float(gap), limit)


def read_peer_curves(path: Path) -> FloatArray:
    """Return the USGS's annual probabilities, from columns name, lon, lat and the levels."""
    table, levels = (
        read_table(path, ("name", "lon", "lat")),
        load_study("peer").hazard.levels["PGA"],
    )
    try:
        chances = np.array([[parse_number(cell) for cell in row.cells[3:]] for row in table.rows])
        if (
            tuple(map(parse_number, table.header[3:])) != levels
            or chances.shape != (4, len(levels))
            or not (chances > 0).all()
        ):
            raise ValueError("its sites or levels differ")
    except ValueError as error:
        raise InputError(f"{path}: not the USGS curves of PEER Set 1 Case 10 ({error}).") from None
    return chances
