"""The work of `verify`."""

from collections.abc import Sequence
from pathlib import Path

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import log, quietly
from oq_nwindia.files.output import CALCULATION
from oq_nwindia.files.text import check_file
from oq_nwindia.files.write import write_csv
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.job.write import write_job
from oq_nwindia.report.page import write_page
from oq_nwindia.report.verification_page import verification_page
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import Changes, load_study
from oq_nwindia.verification import checks
from oq_nwindia.verification.evidence import Comparisons, Evidence
from oq_nwindia.verification.information_gain import gain_table
from oq_nwindia.verification.published import beside_table_9
from oq_nwindia.verification.refit import refit_inputs, refit_table
from oq_nwindia.verification.sensitivity import sensitivity_table
from oq_nwindia.workflows.calculation import engine_files, named_results
from oq_nwindia.workflows.hazard import staged_run
from oq_nwindia.workflows.output_names import verify_files

_QUICK: Changes = {"sources": {"cell_size": 0.4}, "hazard": {"measures": ["PGA", "SA(1.0)"]}}
_NO_USGS = (
    "PEER Set 1 Case 10 was NOT checked against the USGS curves, which are not shipped. Give "
    "them with --peer-curves."
)
_NO_COMPARISONS = "A quick run: cells of 0.4 degrees, two measures, and no comparisons."


def verify_model(
    out: Path,
    quick: bool,
    peer_curves: Path | None,
    catalogues: Sequence[Path],
    workers: int | None,
) -> Evidence:
    """Run the checks and comparisons, and write their page and tables."""
    usgs = checks.read_peer_curves(peer_curves) if peer_curves else None
    for path in catalogues:
        check_file(path)
    study = load_study("cities", _QUICK if quick else {})
    catalogue = StudyCatalogue(study.catalogue)
    with staged_run(out, "verify", verify_files(quick)) as staged:
        stage = staged.path
        with quietly():
            jobs = checks.make_jobs(study, catalogue)
            jobs |= {} if quick else {"refit": make_plan(refit_inputs(study), catalogue)}
        results = _run(jobs, stage, workers)
        log.info("Summing the hazard independently")
        found = list(checks.judge(jobs, results, usgs))
        comparisons = None if quick else _compare(jobs["finite"], results, catalogues, stage)
        omissions = [_NO_USGS] if usgs is None else []
        if quick:
            omissions.append(_NO_COMPARISONS)
        evidence = Evidence(found, comparisons, omissions)
        write_csv(stage / "checks.csv", evidence.check_table())
        write_page(verification_page(evidence, stage / "figures"), stage / "report.html")
    return evidence


def _run(jobs: dict[str, Plan], stage: Path, workers: int | None) -> dict[str, Results]:
    files = [stage / "jobs" / str(number) / "job.ini" for number in range(len(jobs))]
    for plan, file in zip(jobs.values(), files, strict=True):
        write_job(plan, file.parent)
    with engine_files(list(jobs.values()), files, stage, workers) as calculations:
        (stage / CALCULATION).mkdir()
        (stage / "jobs").rename(stage / CALCULATION / "jobs")
        return {
            name: named_results(jobs[name], path)
            for name, path in zip(jobs, calculations, strict=True)
        }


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
    )
    write_csv(stage / "sensitivity.csv", comparisons.sensitivity)
    write_csv(stage / "information_gain.csv", comparisons.gains)
    write_csv(stage / "refitted_modification.csv", comparisons.refit)
    return comparisons
