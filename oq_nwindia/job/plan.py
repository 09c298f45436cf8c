"""A study's source models, built and reduced, ready to be written."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from oq_nwindia.errors import counted, log
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.job.imported import Imported, JobWide, job_wide
from oq_nwindia.job.inputs import Inputs
from oq_nwindia.job.ranges import warn_of_ranges
from oq_nwindia.job.sampling import MOST_PATHS, SAMPLES
from oq_nwindia.job.sources import build_sources, warn_far_from_faults
from oq_nwindia.sources.faults.account import fault_rows
from oq_nwindia.sources.faults.read import Faults
from oq_nwindia.sources.faults.ruptures import Placing, one_rupture, place_ruptures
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
    faults: Faults | None = None
    imported: Imported | None = None

    @property
    def regions(self) -> list[str]:
        """The regions that have a source."""
        return list(self.imported.regions.values()) if self.imported else self.written.regions

    def account(self) -> list[dict[str, Any]]:
        """Return, zone by zone, what was merged and what was dropped."""
        if self.imported:
            return self.imported.account()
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
        return sorted({region for plan in self.branches for region in plan.regions})

    @property
    def imports(self) -> list[Imported]:
        """The imported models of the branches."""
        return [plan.imported for plan in self.branches if plan.imported]

    @property
    def job_wide(self) -> JobWide:
        """What the imported models set for the whole job."""
        return job_wide([imported.model for imported in self.imports])

    @property
    def imported_paths(self) -> int:
        """The most paths through the logic trees; 0 if nothing is imported, as none are sampled."""
        if not self.inputs.study.has_imports:
            return 0
        return len(self.branches) * math.prod(len(self.inputs.models[r]) for r in self.regions)

    @property
    def has_tree(self) -> bool:
        """Whether there is more than one path through the logic trees."""
        return len(self.branches) > 1 or any(len(self.inputs.models[r]) > 1 for r in self.regions)

    @property
    def point_count(self) -> int:
        """The number of points, and of ruptures on faults, that are written."""
        return sum(p.written.point_count + p.written.rupture_count for p in self.branches)

    def fault_table(self) -> list[dict[str, Any]]:
        """Return the rows of faults.csv."""
        return [
            {"branch": plan.branch.label} | row
            for plan in self.branches
            if plan.faults
            for row in fault_rows(plan.faults)
        ]


def make_plan(inputs: Inputs, catalogue: StudyCatalogue | None = None) -> Plan:
    """Build each branch's sources and, unless the study is exact, reduce them for its sites."""
    study, hazard = inputs.study, inputs.study.hazard
    catalogue = catalogue or StudyCatalogue(study.catalogue)
    plans, uses = [], []
    for read in inputs.branches:
        branch = read.branch
        built = build_sources(inputs.regions, read, catalogue)
        uses.append(BranchUse(branch, built.idle))
        if read.imported:
            log.info(f"Sources ({branch.label}): {len(built.sources.names):,} imported")
            plans.append(BranchPlan(branch, [], built.sources, built.sources, None, read.imported))
            continue
        written = _for_sites(built.sources, inputs)
        log.info(f"Sources ({branch.label}): {_sizes(built.sources, written)}")
        plans.append(BranchPlan(branch, read.zones, built.sources, written, read.faults))
    alone = [plan for plan in plans if plan.branch.sources.cell_kind == "none"]
    if faults := [fault for plan in alone for fault in plan.whole.faults]:
        warn_far_from_faults(faults, inputs.sites)
    catalogue.warn_of_fits()
    warn_of_ranges(inputs, [plan.written for plan in plans])
    plan = Plan(inputs, catalogue, plans)
    warn_of_unused(
        [
            *unused_in("hazard", hazard, _idle_hazard_keys(plan)),
            *unused_in("catalogue", study.catalogue, catalogue.idle_keys()),
            *unused_source_keys(study, uses),
            *_unused_ground_motion(plan),
        ]
    )
    if plan.imported_paths > MOST_PATHS:
        log.warning(
            f"The logic tree has {plan.imported_paths:,} paths, of which {SAMPLES:,} are sampled. "
            "Each model keeps its weight in the mean, but the fractiles are estimates."
        )
    return plan


def _unused_ground_motion(plan: Plan) -> list[Unused]:
    study, regions = plan.inputs.study, plan.inputs.regions
    if study.ground_motion_tree:
        return [*regions.unused_with_tree(plan.regions), *regions.unused_types(plan.regions)]
    met = [kind for imported in plan.imports for kind in imported.regions]
    return [*unused_regions(study, plan.regions), *regions.unused_types(met)]


def _for_sites(whole: Sources, inputs: Inputs) -> Sources:
    """Return the sources with their points merged, and the ruptures of their faults placed."""
    hazard, sites, reach = inputs.study.hazard, inputs.sites, inputs.reach
    written = whole
    if not hazard.exact:
        accuracy = 0 if hazard.has_cliffs else hazard.accuracy
        written = reduce_sources(
            whole, sites, reach, hazard.return_periods, accuracy, inputs.depthless
        )
    placings = {
        region: Placing(None, km, hazard.has_cliffs)
        if hazard.exact
        else Placing(sites, km, hazard.has_cliffs, hazard.accuracy)
        for region, km in reach.items()
    }
    ruptures = place_ruptures(whole.faults, placings)
    if not ruptures and not written.points:
        ruptures = [one_rupture(whole.faults[0])]
    return replace(written, faults=[placed.fault for placed in ruptures], ruptures=ruptures)


def _sizes(whole: Sources, written: Sources) -> str:
    sizes = []
    if whole.points:
        sizes.append(f"{whole.point_count:,} points written as {written.point_count:,}")
    if count := len(written.faults):
        sizes.append(f"{counted(written.rupture_count, 'rupture')} on {counted(count, 'fault')}")
    return ", ".join(sizes)


def _idle_hazard_keys(plan: Plan) -> Idle:
    study, idle = plan.inputs.study, {}
    if all(measure in study.hazard.levels for measure in study.hazard.measures):
        idle["level_count"] = "every measure has levels of its own"
    if not plan.has_tree:
        idle["fractiles"] = "there is no logic tree"
    if len(plan.imports) == len(plan.branches):
        idle |= dict.fromkeys(("exact", "accuracy"), "imported sources are never merged")
    elif study.hazard.exact:
        idle["accuracy"] = "an exact study merges nothing"
    elif study.hazard.has_cliffs:
        idle["accuracy"] = "with so little scatter nothing is merged"
    elif not any(_can_be_thinned(branch.whole) for branch in plan.branches):
        idle["accuracy"] = "the model is too small to need merging"
    if not any(
        model_facts(m).is_plugin for r in plan.regions for m in plan.inputs.regions[r].models
    ):
        idle["portable"] = "every model is the engine's own already"
    return idle


def _can_be_thinned(sources: Sources) -> bool:
    floats = any(not fault.is_characteristic for fault in sources.faults)
    return floats or sources.point_count > FREE_POINTS


def _totals(sources: Sources) -> tuple[Counter[str], dict[str, float]]:
    counts: Counter[str] = Counter()
    rates = dict.fromkeys(sources.names, 0.0)
    for points in sources.points:
        counts[points.zone] += len(points.rate)
        rates[points.zone] += float(points.rate.sum())
    rates |= {fault.zone: float(fault.rate.sum()) for fault in sources.faults}
    for placed in sources.ruptures:  # some may be out of reach
        counts[placed.fault.zone], rates[placed.fault.zone] = placed.count, placed.rate
    return counts, rates
