"""Writing a job: job.ini and the files that it names. The same plan gives the same bytes."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from oq_nwindia.files.write import write_csv
from oq_nwindia.job.imported import write_imported
from oq_nwindia.job.levels import job_levels
from oq_nwindia.job.logic_trees import ground_motion_tree, source_tree
from oq_nwindia.job.nrml import numbers, region_type, write_nrml
from oq_nwindia.job.plan import Plan
from oq_nwindia.job.sampling import MOST_PATHS, SAMPLES, sampling
from oq_nwindia.job.site_model import site_model_name, write_site_model
from oq_nwindia.job.source_model import write_source_model
from oq_nwindia.sources.faults.account import COLUMNS
from oq_nwindia.sources.zones.zone import crustal

IniSections = dict[str, dict[str, Any]]
_UNTRUNCATED = 99
_UNUSED_MESH = 5  # km; the engine wants a value even where no source has a mesh
_NEVER_COLLAPSE = 5000  # km; within this distance the engine keeps every strike


def write_job(plan: Plan, folder: Path) -> None:
    """Write a classical job into a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    weights = {}
    for index, branch in enumerate(plan.branches, 1):
        name = f"source_model_{index}.xml" if len(plan.branches) > 1 else "source_model.xml"
        if branch.imported:
            name = " ".join(write_imported(branch.imported, folder / name))
        else:
            write_source_model(folder / name, branch.written, branch.branch.label, validity(plan))
        weights[name] = branch.branch.weight
    write_nrml(folder / "source_logic_tree.xml", source_tree(weights))
    models = {region: plan.inputs.models[region] for region in plan.regions}
    write_nrml(folder / "gmpe_logic_tree.xml", ground_motion_tree(models))
    write_site_model(folder / site_model_name("site_model", plan.inputs.sites), plan.inputs.sites)
    comment = f"{plan.inputs.study.caveat} {validity(plan)}".strip()
    write_ini(folder / "job.ini", classical_settings(plan), comment)


def write_fault_table(plan: Plan, folder: Path) -> None:
    """Write faults.csv, if the plan has faults."""
    if rows := plan.fault_table():
        write_csv(folder / "faults.csv", pd.DataFrame(rows, columns=list(COLUMNS)))


def validity(plan: Plan) -> str:
    """Return the sentence that says where a job's sources may be used."""
    if len(plan.imports) == len(plan.branches):
        return "The job has the whole imported source model."
    if plan.inputs.study.hazard.exact:
        if not all(branch.imported or crustal(branch.zones) for branch in plan.branches):
            return "The job has whole faults, but only those within reach of its own sites."
        return "The job has the whole source model, valid for any site that its zones surround."
    return "The job's sources are merged for its own sites, and are valid for those sites only."


def classical_settings(plan: Plan) -> IniSections:
    """Return the sections of job.ini."""
    study, hazard = plan.inputs.study, plan.inputs.study.hazard
    reach = {region_type(region): plan.inputs.reach[region] for region in plan.regions}
    spacings = [fault.spacing for branch in plan.branches for fault in branch.written.faults]
    shared = plan.job_wide
    years = shared.years or 1
    return {
        "general": {
            "description": f"{study.name}. {validity(plan)}",
            "calculation_mode": "classical",
        },
        "inputs": {
            "site_model_file": site_model_name("site_model", plan.inputs.sites),
            "source_model_logic_tree_file": "source_logic_tree.xml",
            "gsim_logic_tree_file": "gmpe_logic_tree.xml",
        },
        "calculation": {
            "investigation_time": years,
            "intensity_measure_types_and_levels": json.dumps(job_levels(hazard)),
            "truncation_level": _UNTRUNCATED if hazard.truncation is None else hazard.truncation,
            "maximum_distance": json.dumps(reach),
            "pointsource_distance": _NEVER_COLLAPSE,
            "ps_grid_spacing": 0,
            "rupture_mesh_spacing": f"{shared.mesh or min(spacings, default=_UNUSED_MESH):g}",
            **({"complex_fault_mesh_spacing": f"{shared.mesh:g}"} if shared.mesh else {}),
            "width_of_mfd_bin": shared.bin_width or 0.1,
            **sampling(plan.imported_paths, MOST_PATHS, SAMPLES),
            "max_sites_disagg": 1,
        },
        "output": {
            "poes": probabilities(hazard.return_periods, years),
            "hazard_maps": "true",
            "uniform_hazard_spectra": "true",
            "mean": "true",
        }
        | _tree_outputs(plan),
    }


def probabilities(return_periods: tuple[int, ...], years: float) -> str:
    """Return the probabilities of exceedance within some years (Jaisal et al., Eq. 6)."""
    return numbers((-math.expm1(-years / period) for period in sorted(return_periods)), ".9g")


def _tree_outputs(plan: Plan) -> dict[str, str]:
    if not plan.has_tree:
        return {}
    fractiles = plan.inputs.study.hazard.fractiles
    quantiles = {"quantiles": numbers(fractiles)} if fractiles else {}
    return {"use_rates": "true", "individual_rlzs": "true"} | quantiles


def write_ini(path: Path, settings: Mapping[str, Mapping[str, Any]], comment: str) -> None:
    """Write sections of keys and values under a comment."""
    lines = [f"# {comment}"]
    for section, values in settings.items():
        lines += ["", f"[{section}]", *(f"{key} = {value}" for key, value in values.items())]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
