"""The names that `run`, `site` and `verify` will write once the engine has finished.

They are claimed before it starts. A name that is missing here costs no work, since a calculation
that meets a late clash is kept. The tests compare these lists with what real runs write.
"""

import numpy as np
import pandas as pd

from oq_nwindia.design.accelerograms import record_names
from oq_nwindia.design.damping import USUAL_DAMPING
from oq_nwindia.engine.results import Results
from oq_nwindia.geometry import FloatArray
from oq_nwindia.job.inputs import Inputs, uses_published_zones
from oq_nwindia.job.plan import Plan
from oq_nwindia.measures import file_stem
from oq_nwindia.report.run_page import FEW_SITES
from oq_nwindia.verification.published import RETURN_PERIOD, beside_table_9
from oq_nwindia.workflows.site_request import SiteRequest

_MOST_WEIGHT_MAPS = 3


def map_files(inputs: Inputs) -> list[str]:
    """Return what `run` writes for these sites, measures and return periods."""
    hazard = inputs.study.hazard
    names = ["cities.csv", *_figures("cities")] if _covers_a_city(inputs) else []
    if inputs.own_count <= FEW_SITES:
        return [*names, *_figures("curves")]
    for measure in hazard.measures:
        names += _figures(*(f"map_{file_stem(measure)}_{y}" for y in hazard.return_periods))
    return [*names, *_figures("code_zones")] if "PGA" in hazard.measures else names


def site_files(request: SiteRequest) -> list[str]:
    """Return what only `site` writes."""
    tables = ["spectra", "design_spectra", "controlling_earthquakes"]
    tables += ["disaggregation", "zone_shares", "conditional_mean_spectra"]
    tables += ["ground_design_spectra", "vertical_design_spectra"]
    if request.vs30 is not None:
        tables += ["amplification", "rock_curves"]
    figures = ["spectra", "design_spectra", "curves", "disaggregation_475", "disaggregation_2475"]
    figures += ["ground_design_spectra", "conditional_mean"]
    if set(request.dampings) - {USUAL_DAMPING}:
        figures.append("damping")
    records = [f"accelerograms/{name}" for name in record_names(request.accelerograms)]
    if records:
        figures += ["matched_spectra", "accelerograms"]
        tables += [*records, "accelerograms/summary", "accelerograms/spectra"]
    names = [*(f"{name}.csv" for name in tables), *(f"{name}.AT2" for name in records)]
    return ["site.xlsx", *names, *_figures(*figures)]


def plan_files(plan: Plan) -> list[str]:
    """Return what both `run` and `site` write about a plan's sources and logic tree."""
    weights = [
        "weights" if number == 1 else f"weights_{number}"
        for number, branch in enumerate(plan.branches, 1)
        if branch.branch.sources.cell_kind != "none"
    ]
    tables = ["tree_curves.csv", "tree_map.csv"] if plan.has_tree else []
    if any(branch.faults for branch in plan.branches):
        tables += ["faults.csv", *_figures("faults")]
    if plan.imports:
        tables += _figures("imported")
    if not plan.branches[0].imported:
        tables += _figures("sources")
    return [*tables, *_figures(*weights[:_MOST_WEIGHT_MAPS])]


def tree_figures(plan: Plan) -> list[str]:
    """Return what only `run` draws of a logic tree."""
    return _figures("logic_tree") if plan.has_tree and plan.inputs.own_count <= FEW_SITES else []


def verify_files(quick: bool) -> list[str]:
    """Return all that `verify` writes."""
    names = ["report.html", "checks.csv", "engine.log"]
    if not quick:
        names += ["sensitivity.csv", "information_gain.csv", "refitted_modification.csv"]
        names += ["reproduced_modification.csv", *_figures("sensitivity", "refit")]
    return names


def _figures(*stems: str) -> list[str]:
    return [f"figures/{stem}.png" for stem in stems]


def _covers_a_city(inputs: Inputs) -> bool:
    """Whether any results at these sites would be set beside Table 9."""
    if "PGA" not in inputs.study.hazard.measures or not uses_published_zones(inputs.study):
        return False
    sites = inputs.sites
    table = pd.DataFrame({"lon": sites.lon, "lat": sites.lat, "vs30": sites.vs30})
    maps: dict[tuple[str, int], FloatArray] = {("PGA", RETURN_PERIOD): np.ones(len(sites))}
    return len(beside_table_9(Results("", table, {}, (RETURN_PERIOD,), maps))) > 0
