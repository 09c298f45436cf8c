"""A study's source models, built and reduced, ready to be written."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from oq_nwindia.errors import log
from oq_nwindia.files.unused import warn_of_unused
from oq_nwindia.job.inputs import Inputs
from oq_nwindia.job.ranges import warn_of_ranges
from oq_nwindia.job.sources import build_sources, warn_far_from_faults
from oq_nwindia.sources.merging.reduction import FREE_POINTS, reduce_sources
from oq_nwindia.sources.model import Sources
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.models import model_facts
from oq_nwindia.study.tree import Branch
from oq_nwindia.study.unused_keys import BranchUse, unused_in, unused_regions, unused_source_keys


@dataclass(frozen=True)
class BranchPlan:
    """A branch's whole source model, and the one that is written."""

    branch: Branch
    zones: list[Zone]
    whole: Sources
    written: Sources

    def account(self) -> list[dict[str, Any]]:
        """Return, zone by zone, what was merged and what was dropped."""
        (cells, rate), (points, kept) = _totals(self.whole), _totals(self.written)
        return [
            {
                "zone": zone,
                "name": self.whole.names[zone],
                "points_before_merging": cells[zone],
                "points_written": points[zone],
                "annual_rate": float(f"{rate[zone]:.7g}"),
                "rate_written": float(f"{kept[zone]:.7g}"),
                "rate_out_of_reach": round(abs(rate[zone] - kept[zone]), 9),
                "rate_above_last_bin": float(f"{self.whole.left_out.get(zone, 0):.4g}"),
            }
            for zone in self.whole.names
        ]


@dataclass(frozen=True)
class Plan:
    """All that goes into a job."""

    inputs: Inputs
    catalogue: StudyCatalogue
    branches: list[BranchPlan]

    @property
    def regions(self) -> list[str]:
        """The regions that have a source in some branch."""
        return sorted({region for plan in self.branches for region in plan.written.regions})

    @property
    def has_tree(self) -> bool:
        """Whether there is more than one path through the logic trees."""
        return len(self.branches) > 1 or any(len(self.inputs.models[r]) > 1 for r in self.regions)

    @property
    def point_count(self) -> int:
        """The number of points written."""
        return sum(plan.written.point_count for plan in self.branches)


def make_plan(inputs: Inputs, catalogue: StudyCatalogue | None = None) -> Plan:
    """Build each branch's sources and, unless the study is exact, reduce them for its sites."""
    study, sites, hazard = inputs.study, inputs.sites, inputs.study.hazard
    catalogue = catalogue or StudyCatalogue(study.catalogue)
    plans, uses = [], []
    for read in inputs.branches:
        branch = read.branch
        built = build_sources(study, branch.sources, read.zones, catalogue)
        uses.append(BranchUse(branch, built.idle))
        whole = written = built.sources
        if not hazard.exact:
            written = reduce_sources(
                whole, sites, inputs.reach, hazard.return_periods, hazard.accuracy, inputs.depthless
            )
        faults = f", {len(whole.faults)} faults" if whole.faults else ""
        log.info(
            f"Sources ({branch.label}): {whole.point_count:,} points written as "
            f"{written.point_count:,}{faults}"
        )
        plans.append(BranchPlan(branch, read.zones, whole, written))
    if faults_used := [fault for plan in plans for fault in plan.whole.faults]:
        warn_far_from_faults(faults_used, sites)
    catalogue.warn_of_fits()
    warn_of_ranges(inputs, [plan.written for plan in plans])
    plan = Plan(inputs, catalogue, plans)
    warn_of_unused(
        [
            *unused_in("hazard", hazard, _idle_hazard_keys(plan)),
            *unused_in("catalogue", study.catalogue, catalogue.idle_keys()),
            *unused_source_keys(study, uses),
            *unused_regions(study, plan.regions),
        ]
    )
    return plan


def _idle_hazard_keys(plan: Plan) -> Idle:
    study, idle = plan.inputs.study, {}
    if all(measure in study.hazard.levels for measure in study.hazard.measures):
        idle["level_count"] = "every measure has levels of its own"
    if not plan.has_tree:
        idle["fractiles"] = "there is no logic tree"
    if study.hazard.exact:
        idle["accuracy"] = "an exact study merges nothing"
    elif all(branch.whole.point_count <= FREE_POINTS for branch in plan.branches):
        idle["accuracy"] = "the model is too small to need merging"
    if not any(
        model_facts(m).is_plugin for r in plan.regions for m in study.ground_motion[r].models
    ):
        idle["portable"] = "every model is the engine's own already"
    return idle


def _totals(sources: Sources) -> tuple[Counter[str], dict[str, float]]:
    counts: Counter[str] = Counter()
    rates = dict.fromkeys(sources.names, 0.0)
    for points in sources.points:
        counts[points.zone] += len(points.rate)
        rates[points.zone] += float(points.rate.sum())
    for fault in sources.faults:
        rates[fault.zone] += float(fault.rate.sum())
    return counts, rates
