"""The work of `gmpe fit`."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd
import tomlkit

from oq_nwindia.errors import collect_warnings, log, some
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.paths import Paths, as_paths
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.files.write import write_csv
from oq_nwindia.ground_motion.fitting.fit import Fit, fit_model
from oq_nwindia.ground_motion.fitting.stress_drop import (
    parse_medium,
    published_media,
    published_stress_drops,
    stress_drops,
)
from oq_nwindia.ground_motion.fitting.sufficiency import CannotFix
from oq_nwindia.ground_motion.records import Records
from oq_nwindia.job.logic_trees import ground_motion_tree
from oq_nwindia.job.nrml import write_nrml
from oq_nwindia.measures import chosen_measures
from oq_nwindia.report.fit_page import fit_page
from oq_nwindia.report.page import write_page
from oq_nwindia.study.fitted_table import FILE, TABLE
from oq_nwindia.study.tree import CRUST, Model
from oq_nwindia.workflows.fit_request import FitRequest
from oq_nwindia.workflows.gmpe import gather_records

COEFFICIENTS = "coefficients.csv"


def fit_ground_motion(
    flatfiles: Paths,
    out: str | Path,
    form: str = "adjust",
    *,
    model: str | None = None,
    within_range: bool = False,
    measures: Sequence[str] = (),
    bootstrap: int | None = None,
    seed: int | None = None,
    terms: str | None = None,
    percentile_step: int | None = None,
    medium: str | None = None,
    ruptures: Paths = (),
    units: str | None = None,
    vs30: float | None = None,
) -> Fit:
    """Fit a ground-motion model to records, and write it in the form that a study takes.

    An option that the form does not use is refused.

    Parameters
    ----------
    flatfiles
        One or several files of records, in any form that `gmpe rank` reads.
    out
        The folder for coefficients.csv, report.html and the other tables.
    form
        "adjust" corrects an existing model; "bajaj" and "gupta-trifunac" fit those equations.
    model
        The model that "adjust" corrects; AbrahamsonSilva2008 by default.
    within_range
        For "adjust", use only the records in that model's range.
    measures
        Such as "PGA" or "SA(0.2)". By default, all that the records can fix.
    bootstrap
        The number of resamples for the 90 % intervals: 1000 by default, and 0 for none.
    seed
        Fixes the resamples.
    terms
        For "gupta-trifunac": "region" fits A0 and C1 alone, and "all" every term.
    percentile_step
        For "gupta-trifunac", decimation keeps every percentile of this step; 3 by default.
    medium
        For the stress drop of "gupta-trifunac": a published region such as "NWH", or the
        rigidity (1e11 dyne/cm2), velocity (km/s) and path factor, as in "3,3.3,5.47".
    ruptures
        The NRML rupture of each station list, in the order of the flatfiles.
    units
        "g", "cm/s2" or "m/s2", for accelerations whose headings state none.
    vs30
        In m/s, for stations that have none.

    Returns
    -------
    Fit
        The data frames `coefficients`, `intervals`, `scores`, `residuals` and `event_terms`.

    Examples
    --------
    Records that fall as 1 / R, with a scatter of 0.5 within each earthquake:

    >>> import numpy as np
    >>> random = np.random.default_rng(0)
    >>> mag, km = np.repeat(np.linspace(4, 8, 40), 50), random.uniform(10, 400, 2000)
    >>> pga = np.exp(mag - 5 + random.normal(0, 0.5, 2000)) / km
    >>> table = pd.DataFrame({"event": mag, "mag": mag, "rhypo": km, "PGA (g)": pga})
    >>> table.to_csv("flatfile.csv", index=False)
    >>> fit = fit_ground_motion("flatfile.csv", "fit", "bajaj", bootstrap=0)
    >>> fit.coefficients[["a4", "phi"]].round(1)
        a4  phi
    0 -1.0  0.5
    """
    request = FitRequest(
        form=form,
        model=model,
        within_range=within_range or None,
        measures=chosen_measures(measures),
        bootstrap=bootstrap,
        seed=seed,
        terms=terms,
        percentile_step=percentile_step,
        medium=medium,
    )
    files, out = as_paths(flatfiles), Path(out)
    with (
        collect_warnings() as warnings,
        staged_folder(out, "fit", [COEFFICIENTS, "report.html"]) as stage,
    ):
        records = gather_records(files, as_paths(ruptures), units, vs30, request.needs)
        _warn_of_idle_columns(records, request)
        try:
            fit = fit_model(records, request.form_of(records), request.measures, request.resamples)
        except CannotFix as error:
            raise CannotFix(f"{some(files)}, {error}") from None
        drops = _stress_drops(fit, request.medium) if request.form == "gupta-trifunac" else None
        tables = {
            COEFFICIENTS: fit.coefficients,
            "intervals.csv": fit.intervals,
            "tests.csv": fit.tests,
            "scores.csv": fit.scores,
            "residuals.csv": fit.residuals,
            "event_terms.csv": fit.event_terms,
            "stress_drop.csv": drops,
            "skipped.csv": pd.DataFrame(records.skipped, columns=["file", "where", "reason"]),
        }
        for name, table in tables.items():
            if table is not None and len(table.columns):
                write_csv(stage / name, table)
        lines = study_lines(fit.models, out.resolve() / COEFFICIENTS)
        (stage / "study_lines.toml").write_text(lines, encoding="utf-8")
        write_nrml(stage / "gmpe_logic_tree.xml", ground_motion_tree({CRUST: fit.models[:1]}))
        page = fit_page(fit, request.form, drops, lines, [*warnings, *records.notes], stage)
        write_page(page, stage / "report.html")
    return fit


def study_lines(models: Sequence[Model], table: Path) -> str:
    """Return the lines of study.toml that give the crust the first model; others are comments."""
    lines = []
    for model in models:
        entry, arguments = tomlkit.inline_table(), tomlkit.inline_table()
        arguments.update(
            {FILE: str(table)} | {k: v for k, v in model.arguments.items() if k != TABLE}
        )
        entry.update({"name": model.name, "arguments": arguments})
        lines.append(f"models = [{entry.as_string()}]\n")
    return f"[ground_motion.{CRUST}]\n" + "# ".join(lines)


def _warn_of_idle_columns(records: Records, request: FitRequest) -> None:
    if request.form != "gupta-trifunac":
        reason = f"the form {request.form} fits all the records alike"
        names = [name for name in ("region", "geology", "soil") if name in records.predictors]
        warn_of_unused(Unused("column", f"'{name}'", reason) for name in names)


def _stress_drops(fit: Fit, stated: str | None) -> pd.DataFrame:
    """Return the stress drops of fitted regions whose rock is known, then the published ones."""
    frames = []
    with_pgv = set(fit.coefficients.region[fit.coefficients.imt == "PGV"])
    if stated and not with_pgv:
        warn_of_unused([Unused("option", "--medium", "the stress drop needs a fit of PGV")])
    for model, region in zip(fit.models, fit.coefficients.region.unique(), strict=True):
        medium = parse_medium(stated) if stated else published_media().get(region.upper())
        if region in with_pgv and medium:
            frames.append(stress_drops(model, medium).assign(model="fitted", region=region))
        elif region in with_pgv:
            log.info(f"For the stress drop of the region '{region}', give --medium.")
    table = pd.concat([*frames, published_stress_drops().assign(model="published")])
    return table[["model", "region", "magnitude", "source_pgv", "stress_drop"]]
