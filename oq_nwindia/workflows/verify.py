"""The work of `verify`."""

from collections.abc import Sequence
from pathlib import Path

from oq_nwindia.engine.disaggregation import Disaggregation, read_disaggregation
from oq_nwindia.engine.results import Results
from oq_nwindia.errors import log, quietly
from oq_nwindia.files.output import CALCULATION
from oq_nwindia.files.text import check_file
from oq_nwindia.files.write import write_csv
from oq_nwindia.job.disaggregation import write_disaggregation
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.job.source_model import source_prefixes
from oq_nwindia.job.write import write_job
from oq_nwindia.report.page import write_page
from oq_nwindia.report.verification_page import verification_page
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import Changes, load_study
from oq_nwindia.study.tree import CRUST, DEFAULT_REGIONS
from oq_nwindia.verification import checks, peer
from oq_nwindia.verification.evidence import Comparisons, Evidence
from oq_nwindia.verification.information_gain import gain_table
from oq_nwindia.verification.published import beside_table_9
from oq_nwindia.verification.refit import SPEEDS, refit_inputs, refit_table
from oq_nwindia.verification.sensitivity import sensitivity_table
from oq_nwindia.verification.small_studies import STUDIES, TREE, judge_small, small_jobs
from oq_nwindia.verification.table_10 import reproduce_table_10
from oq_nwindia.workflows.calculation import engine_files, named_results
from oq_nwindia.workflows.hazard import staged_run
from oq_nwindia.workflows.output_names import verify_files

_QUICK: Changes = {
    "sites": {"file": STUDIES / "srinagar.csv"},
    "sources": {"cell_size": 0.4},
    "hazard": {"measures": ["PGA", "SA(1.0)"]},
    "ground_motion": {CRUST: DEFAULT_REGIONS[CRUST] | {"max_distance": 100}},
}
_NO_COMPARISONS = (
    "A quick run: one city, crustal cells of 0.4 degrees within 100 km of it, two measures, "
    "no comparisons, and of the PEER cases only {cases}. Cells so coarse are not merged, so there "
    "is no check against --exact."
)


def verify_model(
    out: Path,
    quick: bool,
    peer_curves: Path | None,
    catalogues: Sequence[Path],
    workers: int | None,
) -> Evidence:
    """Run the checks and comparisons, and write their page and tables."""
    usgs = peer.read_peer_curves(peer_curves) if peer_curves else None
    for path in catalogues:
        check_file(path)
    study = load_study("cities", _QUICK if quick else {})
    catalogue = StudyCatalogue(study.catalogue)
    cases = peer.chosen_cases(quick, has_curves=usgs is not None)
    with staged_run(out, "verify", verify_files(quick)) as staged:
        stage = staged.path
        with quietly():
            jobs = checks.make_jobs(study, catalogue) | small_jobs() | peer.peer_jobs(cases)
            jobs |= {} if quick else {"refit": make_plan(refit_inputs(study), catalogue)}
        results, parts = run_jobs(jobs, TREE, stage, workers)
        log.info("Summing the hazard independently")
        found = [
            *checks.judge(jobs, results),
            *judge_small(results, parts),
            *peer.judge_peer(jobs, results, usgs),
        ]
        comparisons = None if quick else _compare(jobs["finite"], results, catalogues, stage)
        numbers = ", ".join(case.number for case in cases)
        omissions = [_NO_COMPARISONS.format(cases=numbers)] if quick else [peer.VOLUME_EDGE]
        evidence = Evidence(found, comparisons, omissions, peer.peer_table(results))
        write_csv(stage / "checks.csv", evidence.check_table())
        write_page(verification_page(evidence, stage / "figures"), stage / "report.html")
    return evidence


def run_jobs(
    jobs: dict[str, Plan], disaggregated: str, stage: Path, workers: int | None
) -> tuple[dict[str, Results], Disaggregation]:
    """Run jobs in one engine process, and disaggregate the named one at its first site."""
    files = {name: stage / "jobs" / str(number) / "job.ini" for number, name in enumerate(jobs)}
    for name, file in files.items():
        write_job(jobs[name], file.parent)
    plan = jobs[disaggregated]
    last = write_disaggregation(plan, plan.inputs.sites.first(1), files[disaggregated].parent)
    zones = {
        prefix: (label, branch.written.names[label])
        for branch in plan.branches
        for label, prefix in source_prefixes(branch.written).items()
    }
    with engine_files(list(jobs.values()), [*files.values(), last], stage, workers) as done:
        (stage / CALCULATION).mkdir()
        (stage / "jobs").rename(stage / CALCULATION / "jobs")
        results = {
            name: named_results(jobs[name], path)
            for name, path in zip(jobs, done[:-1], strict=True)
        }
        return results, read_disaggregation(done[-1], zones)


def _compare(
    plan: Plan, results: dict[str, Results], catalogues: Sequence[Path], stage: Path
) -> Comparisons:
    study, zones = plan.inputs.study, plan.branches[0].zones
    crustal = [zone for zone in zones if not zone.plane]
    with quietly():
        gains = gain_table(crustal, plan.catalogue.layers(zones).crustal, study.sources)
    comparisons = Comparisons(
        {geometry: beside_table_9(results[geometry]) for geometry in checks.GEOMETRIES},
        sensitivity_table(study, plan.catalogue, catalogues),
        gains,
        refit_table(results["refit"]),
        reproduce_table_10(),
        reproduce_table_10(SPEEDS),
    )
    write_csv(stage / "sensitivity.csv", comparisons.sensitivity)
    write_csv(stage / "information_gain.csv", comparisons.gains)
    write_csv(stage / "refitted_modification.csv", comparisons.refit)
    write_csv(stage / "reproduced_modification.csv", comparisons.table_10.beside_published())
    return comparisons
