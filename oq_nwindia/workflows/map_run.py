"""The work of `run`."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import log
from oq_nwindia.files.write import write_csv
from oq_nwindia.job.inputs import Inputs, uses_published_zones
from oq_nwindia.job.plan import make_plan
from oq_nwindia.job.write import write_job
from oq_nwindia.report.page import write_page
from oq_nwindia.report.run_page import run_page
from oq_nwindia.study.save import write_study
from oq_nwindia.verification.invariants import check_results
from oq_nwindia.verification.published import beside_table_9
from oq_nwindia.workflows.output_names import map_files, plan_files, tree_figures
from oq_nwindia.workflows.resuming import map_results
from oq_nwindia.workflows.run_folder import write_provenance, write_tables
from oq_nwindia.workflows.stage import Stage


@dataclass(frozen=True)
class Run:
    """A finished run: its results, its cities beside Table 9, and its limits in words."""

    results: Results
    cities: pd.DataFrame
    limits: list[str]


def fill_run_folder(inputs: Inputs, stage: Stage, workers: int | None, warnings: list[str]) -> Run:
    """Write the job, run it, and write everything that comes of it."""
    stage.claim(map_files(inputs))
    plan, folder = make_plan(inputs), stage.path
    write_job(plan, folder / "job")
    write_study(inputs.study, folder / "study")
    stage.claim([*stage.written("job"), *stage.written("study"), *plan_files(plan)])
    stage.claim(tree_figures(plan))
    every = map_results(plan, stage, workers)
    check_results(plan, folder / "job", every)
    results = every.at(np.arange(inputs.own_count))
    results.warn_of_clipping()
    write_tables(results, folder)
    cities = beside_table_9(every) if uses_published_zones(inputs.study) else pd.DataFrame()
    if len(cities):
        write_csv(folder / "cities.csv", cities)
    log.info("Drawing the figures")
    page = run_page(plan, results, cities, warnings, folder / "figures")
    write_page(page, folder / "report.html")
    write_provenance(plan, warnings, folder)
    return Run(results, cities, page.limits)
