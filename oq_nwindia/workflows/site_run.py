"""The work of `site`."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.design.accelerograms import Accelerograms, site_accelerograms
from oq_nwindia.design.amplification import PGA1100_RETURN_PERIOD, amplification, warn_of_limits
from oq_nwindia.design.conditional import conditional_spectra
from oq_nwindia.design.damping import USUAL_DAMPING
from oq_nwindia.design.ground import ground_design_table, vertical_table
from oq_nwindia.design.site_design import SiteDesign, uniform_hazard
from oq_nwindia.engine.disaggregation import Disaggregation, read_disaggregation
from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.write import write_csv, write_workbook
from oq_nwindia.job.disaggregation import MEASURES, write_disaggregation
from oq_nwindia.job.inputs import Inputs
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.job.source_model import source_prefixes
from oq_nwindia.job.write import write_job
from oq_nwindia.measures import at_period, period
from oq_nwindia.progress import progress
from oq_nwindia.report.page import Page, write_page
from oq_nwindia.report.site_page import site_page
from oq_nwindia.simulation.at2 import write_at2
from oq_nwindia.study.read import change_study
from oq_nwindia.study.save import write_study
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites
from oq_nwindia.verification.invariants import check_results
from oq_nwindia.workflows.calculation import engine_files, named_results
from oq_nwindia.workflows.output_names import plan_files, site_files
from oq_nwindia.workflows.run_folder import write_provenance, write_tables
from oq_nwindia.workflows.site_request import SiteRequest
from oq_nwindia.workflows.stage import Stage


@dataclass(frozen=True)
class SiteRun:
    """A finished site study, and its limits in words."""

    design: SiteDesign
    limits: list[str]


def fill_site_folder(
    inputs: Inputs, request: SiteRequest, stage: Stage, workers: int | None, warnings: list[str]
) -> SiteRun:
    """Run a classical job and a disaggregation, and write everything that comes of them."""
    stage.claim(site_files(request))
    plan, sites, folder = make_plan(inputs), inputs.sites, stage.path
    write_job(plan, folder / "job")
    own = sites.first(1)
    measures = sorted({*MEASURES, at_period(request.conditional_period)}, key=period)
    jobs = [folder / "job/job.ini", write_disaggregation(plan, own, folder / "job", measures)]
    study = _write_site_study(inputs.study, own, folder)
    stage.claim([*stage.written("job"), *stage.written("study"), *plan_files(plan)])
    zones = {
        prefix: (label, branch.written.names[label])
        for branch in plan.branches
        if not branch.imported
        for label, prefix in source_prefixes(branch.written).items()
    }
    for imported in plan.imports:
        zones |= imported.labels()
    with engine_files([plan], jobs, folder, workers) as files:
        results, parts = named_results(plan, files[0]), read_disaggregation(files[1], zones)
    check_results(plan, folder / "job", results, parts)
    design = _design(results, request)
    design.main.warn_of_clipping()
    parts.warn_of_blanks()
    write_tables(design.main, folder)
    tables = _design_tables(plan, design, parts, request) | _tables(design, parts)
    for name, table in tables.items():
        write_csv(folder / f"{name}.csv", table)
    records = _accelerograms(design, parts, request)
    if records:
        _write_accelerograms(records, request.name, folder / "accelerograms")
    log.info("Drawing the figures")
    page = site_page(plan, design, parts, tables, records, warnings, folder / "figures")
    write_page(page, folder / "report.html")
    curves = {"hazard_curves": design.main.curve_table(design.main.curves)}
    write_workbook(
        folder / "site.xlsx", {"summary": _summary(page, request, warnings)} | tables | curves
    )
    write_provenance(replace(plan, inputs=replace(inputs, study=study)), warnings, folder)
    (folder / "site.csv").unlink()
    return SiteRun(design, page.limits)


def _write_site_study(study: Study, site: Sites, folder: Path) -> Study:
    """Write the study with this one site, which site.csv holds until the provenance is written."""
    columns = {"lon": site.lon, "lat": site.lat, "vs30": site.vs30, "z1pt0": site.z1pt0}
    write_csv(folder / "site.csv", pd.DataFrame({"site": site.names, **columns}))
    study = change_study(study, {"sites": {"file": folder / "site.csv"}})
    write_study(study, folder / "study")
    return study


def _design(results: Results, request: SiteRequest) -> SiteDesign:
    results = replace(results, sites=results.sites.assign(lon=request.lon))
    if request.vs30 is None:
        return SiteDesign(results, request.options, bool(request.soil_type))
    soil, rock, stiff = (results.at(np.array([index])) for index in range(3))
    pga1100 = float(stiff.value("PGA", PGA1100_RETURN_PERIOD)[0])
    factors = amplification(request.vs30, pga1100, request.options.periods, request.factors)
    warn_of_limits(request.vs30, factors)
    return SiteDesign(rock, request.options, bool(request.soil_type), soil, factors, pga1100)


def _design_tables(
    plan: Plan, design: SiteDesign, parts: Disaggregation, request: SiteRequest
) -> dict[str, pd.DataFrame]:
    dampings, options = sorted({USUAL_DAMPING, *request.dampings}), design.ground_options
    ground = ground_design_table(design.main, parts.controlling(), options, dampings)
    tables = {"ground_design_spectra": ground, "vertical_design_spectra": vertical_table(ground)}
    seconds = request.conditional_period
    # The two jobs read the level off different curves; the spectrum is to meet the one on the page.
    levels = {
        case: float(design.main.value(case.measure, case.return_period)[0])
        for case in parts.levels
        if case.measure in design.main.curves
    }
    parts = replace(parts, levels=parts.levels | levels)
    try:
        spectra = conditional_spectra(plan, plan.inputs.sites, parts, seconds, options.periods)
    except InputError as error:
        log.warning(f"There is no conditional mean spectrum: {error}")
        return tables
    return tables | {"conditional_mean_spectra": spectra}


def _accelerograms(
    design: SiteDesign, parts: Disaggregation, request: SiteRequest
) -> Accelerograms | None:
    if not request.accelerograms:
        return None
    years = request.match_return_period
    spectrum = uniform_hazard(design.main, years)
    try:
        with progress("Simulating and matching the accelerograms"):
            return site_accelerograms(
                spectrum, parts.controlling(), years, request.accelerograms, request.seed
            )
    except InputError as error:
        log.warning(f"There are no accelerograms: {error}")
        return None


def _write_accelerograms(records: Accelerograms, site: str, folder: Path) -> None:
    folder.mkdir()
    title = f"{site}, M {records.magnitude:.1f}, matched to {records.return_period} years"
    for name, values in zip(records.names, records.accelerations, strict=True):
        write_at2(folder / f"{name}.AT2", values, records.step, title)
        time = (records.step * np.arange(len(values))).round(6)
        write_csv(folder / f"{name}.csv", pd.DataFrame({"time": time, "acceleration": values}))
    write_csv(folder / "summary.csv", records.table())
    write_csv(folder / "spectra.csv", records.spectra.reset_index(names="period"))


def _tables(design: SiteDesign, parts: Disaggregation) -> dict[str, pd.DataFrame]:
    tables = {
        "spectra": design.spectra,
        "design_spectra": design.design_table(design.options),
        "controlling_earthquakes": parts.controlling(),
        "disaggregation": parts.bins,
        "zone_shares": parts.zones,
    }
    if design.factors:
        tables["amplification"] = pd.DataFrame(design.factors.columns())
        tables["rock_curves"] = design.rock.curve_table(design.rock.curves)
    return tables


def _summary(page: Page, request: SiteRequest, warnings: list[str]) -> pd.DataFrame:
    rows = [("Site", request.name), ("Computed", page.summary), ("Units", "g, s, km and years")]
    rows += [(label, value) for value, label in page.headlines]
    rows += [("Limit", text) for text in page.limits] + [("Note", text) for text in warnings]
    return pd.DataFrame(rows, columns=["item", "value"])
