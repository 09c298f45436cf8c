"""The checks that pass or fail. Each is a job for the engine and a way to judge its results."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from oq_nwindia.engine.results import Curves, CurveSet, Results
from oq_nwindia.job.inputs import Inputs, read_inputs
from oq_nwindia.job.levels import intensity_levels
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.sources.merging.reduction import FREE_POINTS
from oq_nwindia.sources.model import Points
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import change_study
from oq_nwindia.study.settings import Study
from oq_nwindia.study.tree import SLAB
from oq_nwindia.verification.independent.cells import cell_sum
from oq_nwindia.verification.independent.points import Variant

GEOMETRIES = ("finite", "fixed-hanging-wall", "point")
LIMIT = 0.03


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
    if jobs["finite"].point_count >= FREE_POINTS:  # or nothing is merged, and the two are the same
        jobs["exact"] = exact
    return jobs | {
        "slab": _altered(
            exact, lambda points: points if points.region == SLAB else None, both=True
        ),
        "doubled rate": _altered(
            jobs["finite"], lambda points: replace(points, rate=2 * points.rate)
        ),
        "flipped dip": _altered(jobs["finite"], _flipped),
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


def independent_curves(
    plan: Plan, variant: Variant | None = None, inputs: Inputs | None = None
) -> dict[str, Curves]:
    """Return the independent sum over a plan's whole source model.

    Other `inputs` give it their sites and measures, with the plan's sources.
    """
    inputs = inputs or plan.inputs
    levels = intensity_levels(inputs.study.hazard)
    rates = cell_sum(inputs.study, plan.branches[0].whole.points, inputs.sites, levels, variant)
    return {measure: Curves(np.array(levels[measure]), rates[measure]) for measure in levels}


def judge(jobs: dict[str, Plan], results: dict[str, Results]) -> Iterator[Check]:
    """Yield the checks of the zones and the slab."""
    summed = cache(lambda name: independent_curves(jobs[name]))
    for geometry in GEOMETRIES:
        yield Check(
            f"Engine against the independent sum: {geometry}",
            _gap(results[geometry], summed(geometry)),
            LIMIT,
        )
    yield Check(
        "Engine against the independent sum: slab alone",
        _gap(results["slab"], summed("slab")),
        LIMIT,
    )
    for fault in ("doubled rate", "flipped dip"):
        yield Check(
            f"The sum catches a planted fault: {fault}",
            _gap(results[fault], summed("finite")),
            LIMIT,
            True,
        )
    if "exact" in jobs:
        gap = _gap(results["finite"], results["exact"].curves)
        yield Check("Default model against --exact", gap, LIMIT)


def _gap(results: Results, reference: CurveSet) -> float:
    return motion_gap(results.curves, reference, results.return_periods)


def motion_gap(curves: CurveSet, reference: CurveSet, return_periods: tuple[int, ...]) -> float:
    """Return the largest relative difference in ground motion, but for values that both lack."""
    cases = [(measure, years) for measure in curves for years in return_periods]
    ours = np.array([curves[measure].value_at(years) for measure, years in cases])
    theirs = np.array([reference[measure].value_at(years) for measure, years in cases])
    known = ~(np.isnan(ours) & np.isnan(theirs))
    return float(np.abs(ours / theirs - 1)[known].max()) if known.any() else np.nan
