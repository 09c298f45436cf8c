"""A study's source models, built and reduced, ready to be written."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from oq_nwindia.errors import log
from oq_nwindia.job.inputs import Inputs
from oq_nwindia.job.ranges import warn_of_ranges
from oq_nwindia.job.sources import build_sources, warn_far_from_faults
from oq_nwindia.sources.merging.reduction import reduce_sources
from oq_nwindia.sources.model import Sources
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.settings import Branch


@dataclass(frozen=True)
class BranchPlan:
    """A branch's whole source model, and the one that is written."""

    branch: Branch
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
    plans = []
    for branch, zones in inputs.branches:
        whole = written = build_sources(study, branch.sources, zones, catalogue)
        if not hazard.exact:
            written = reduce_sources(
                whole, sites, inputs.reach, hazard.return_periods, hazard.accuracy, inputs.depthless
            )
        faults = f", {len(whole.faults)} faults" if whole.faults else ""
        log.info(
            f"Sources ({branch.label}): {whole.point_count:,} points written as "
            f"{written.point_count:,}{faults}"
        )
        plans.append(BranchPlan(branch, whole, written))
    if faults_used := [fault for plan in plans for fault in plan.whole.faults]:
        warn_far_from_faults(faults_used, sites)
    catalogue.warn_of_fits()
    warn_of_ranges(inputs, [plan.written for plan in plans])
    return Plan(inputs, catalogue, plans)


def _totals(sources: Sources) -> tuple[Counter[str], dict[str, float]]:
    counts: Counter[str] = Counter()
    rates = dict.fromkeys(sources.names, 0.0)
    for points in sources.points:
        counts[points.zone] += len(points.rate)
        rates[points.zone] += float(points.rate.sum())
    for fault in sources.faults:
        rates[fault.zone] += float(fault.rate.sum())
    return counts, rates
