"""The work of `export`."""

import math
import tempfile
import zipfile
from pathlib import Path

from oq_nwindia.engine.risk_inputs import write_risk_inputs
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.output import checksum, staged_folder
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.job.write import write_job
from oq_nwindia.report.layers import run_layers, write_grids, write_layers
from oq_nwindia.study.read import change_study, load_study
from oq_nwindia.study.save import portable_tables
from oq_nwindia.study.settings import HazardSettings, Study
from oq_nwindia.workflows.run_folder import read_provenance, read_results, stored_limits


def export_run(run: Path, form: str, out: Path, portable: bool, assets: Path | None) -> list[Path]:
    """Write a run in one form, and return the files."""
    if (portable and form != "archive") or (assets and form != "risk"):
        raise InputError("--portable goes with --format archive, and --assets with --format risk.")
    study, results = _study_of(run), read_results(run)
    for text in stored_limits(run):
        log.info(text)
    with staged_folder(out, f"export {form}") as stage:
        if form == "archive":
            _write_archive(_whole(study, portable, run), stage / "job.zip")
        elif form == "risk":
            write_risk_inputs(results, read_inputs(study).without_cities().sites, assets, stage)
        elif form == "grid":
            write_grids(results, stage)
        else:
            write_layers(
                run_layers(results, _whole(study, False, run)), stage, form == "geopackage"
            )
        return [out / path.name for path in sorted(stage.iterdir())]


def _study_of(run: Path) -> Study:
    """Return the study kept in a run folder, provided that it is still the one that ran."""
    provenance = read_provenance(run)
    study = load_study(run / "study" / "study.toml")
    files = provenance["inputs"].items()
    if not _holds(portable_tables(study), provenance["study"]) or any(
        checksum(run / "study" / n) != f["sha256"] for n, f in files
    ):
        raise InputError(
            f"{run / 'study'}: was changed after the run. Run the study again, then export."
        )
    return study


def _holds(now: object, then: object) -> bool:
    """Whether all stored settings are unchanged; a later release may know more."""
    if isinstance(now, dict) and isinstance(then, dict):
        return all(_holds(now.get(key), value) for key, value in then.items())
    if isinstance(now, list) and isinstance(then, list):
        return len(now) == len(then) and all(map(_holds, now, then))
    return now == then


def _whole(study: Study, portable: bool, run: Path) -> Plan:
    hazard = {
        "exact": any(branch.sources.kind != "nrml" for branch in study.branches()),
        "accuracy": HazardSettings().accuracy,
        "portable": portable or study.hazard.portable,
    }
    plan = make_plan(read_inputs(change_study(study, {"hazard": hazard})).without_cities())
    _warn_if_rebuilt_otherwise(plan, run)
    return plan


def _warn_if_rebuilt_otherwise(plan: Plan, run: Path) -> None:
    """A correction in a later release can change the model that a stored study gives."""
    provenance = read_provenance(run)
    for branch, stored in zip(plan.branches, provenance["source_models"], strict=True):
        now, then = (
            {row["zone"]: row["annual_rate"] for row in rows}
            for rows in (branch.account(), stored["zones"])
        )
        changed = [
            z for z in now | then if not math.isclose(now.get(z, 0), then.get(z, 0), rel_tol=1e-3)
        ]
        if changed:
            log.warning(
                f"The study now gives other rates than it did in the run, made by release "
                f"{provenance['versions']['oq-nwindia']}, for sources {some(changed)} of "
                f"'{branch.branch.label}'. Run it again for results that match this export."
            )


def _write_archive(plan: Plan, path: Path) -> None:
    with (
        tempfile.TemporaryDirectory(dir=path.parent) as folder,
        zipfile.ZipFile(path, "w") as archive,
    ):
        write_job(plan, Path(folder))
        for file in sorted(Path(folder).iterdir()):
            entry = zipfile.ZipInfo(file.name)  # with no date, so the same run gives the same bytes
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
