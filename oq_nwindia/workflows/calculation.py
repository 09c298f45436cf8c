"""Running a plan's jobs, and naming the results as the study does."""

import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pandas as pd

from oq_nwindia.engine.datastore import SOURCE_NODE, read_datastore, saved_paths
from oq_nwindia.engine.results import Alternative, Curves, CurveSet, Results
from oq_nwindia.engine.runner import run_engine
from oq_nwindia.errors import EngineError
from oq_nwindia.files.output import CALCULATION
from oq_nwindia.job.levels import intensity_levels
from oq_nwindia.job.nrml import region_type
from oq_nwindia.job.plan import Plan

_SMALL = 5000  # points that one process finishes before several have started


@contextmanager
def engine_files(
    plans: Sequence[Plan], jobs: Sequence[Path], stage: Path, workers: int | None
) -> Iterator[list[Path]]:
    """Run jobs, logging to engine.log in `stage`, and yield their HDF5 files.

    After the block those files are in the stage's calculation folder, to be kept if a later step
    fails.
    """
    load = sum(plan.point_count * (1 + len(plan.inputs.sites) / 500) for plan in plans)
    is_small = load < _SMALL and not any(plan.imports for plan in plans)
    work = Path(tempfile.mkdtemp(prefix="engine-", dir=stage))
    try:
        files = run_engine(jobs, work, stage / "engine.log", workers, is_small)
        try:
            yield files
        finally:
            (stage / CALCULATION).mkdir(exist_ok=True)
            for file in (file.resolve() for file in files):
                shutil.move(file, stage / CALCULATION / file.name)
    finally:
        shutil.rmtree(work, ignore_errors=True)


def named_results(plan: Plan, path: Path) -> Results:
    """Return a calculation's results in the order, and with the names, of its plan."""
    study, sites = plan.inputs.study, plan.inputs.sites
    fractiles = study.hazard.fractiles if plan.has_tree else ()
    results = read_datastore(path, saved_paths(path), fractiles)
    index = results.nearest(sites.lon, sites.lat, within=0.005)
    if (index < 0).any():
        raise EngineError(f"The engine gave no result at '{sites.names[int(index.argmin())]}'.")
    results, wanted = results.at(index), intensity_levels(study.hazard)

    def ordered(curves: CurveSet) -> CurveSet:
        return {measure: curves[measure].at(levels) for measure, levels in wanted.items()}

    regions = {region_type(region): f"ground motion ({region})" for region in plan.regions}
    models = [replace(a, node=regions[a.node]) for a in results.alternatives if a.node in regions]
    branches = [a for a in results.alternatives if a.node == SOURCE_NODE]
    return Results(
        study.name,
        pd.DataFrame({"site": sites.names, "lon": sites.lon, "lat": sites.lat, "vs30": sites.vs30}),
        ordered(results.curves),
        tuple(sorted(study.hazard.return_periods)),
        fractiles={fractile: ordered(curves) for fractile, curves in results.fractiles.items()},
        alternatives=[
            replace(a, curves=ordered(a.curves)) for a in [*_source_nodes(plan, branches), *models]
        ],
        least=ordered(results.least),
        greatest=ordered(results.greatest),
    )


def _source_nodes(plan: Plan, alternatives: list[Alternative]) -> Iterator[Alternative]:
    """Regroup the engine's flat list of source branches into the study's models and choices."""
    curves = {a.choice: a.curves for a in alternatives}
    branches = {f"b{i}": p.branch for i, p in enumerate(plan.branches, 1)} if alternatives else {}

    def mixed(weights: dict[str, float]) -> CurveSet:
        return {
            measure: Curves(
                first.levels,
                sum(
                    (w * curves[b][measure].rates for b, w in weights.items() if w), first.rates * 0
                ),
            )
            for measure, first in curves[max(weights, key=weights.__getitem__)].items()
        }

    models = plan.inputs.study.source_models if branches else ()
    for model in models if len(models) > 1 else ():
        own = {key: b.weight / model.weight for key, b in branches.items() if b.model == model.name}
        yield Alternative(SOURCE_NODE, model.name, model.weight, mixed(own))
    for model in models:
        for name, values in model.choices.items():
            for stated, share in values.items():
                value = model.choice_labels(name)[stated]
                own = {
                    key: b.weight / share
                    for key, b in branches.items()
                    if b.model == model.name and (name, value) in b.choices
                }
                others = {key: b.weight for key, b in branches.items() if b.model != model.name}
                yield Alternative(f"{name} ({model.name})", value, share, mixed(own | others))
