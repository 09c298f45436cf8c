"""The page of a fitted ground-motion model."""

from pathlib import Path

import pandas as pd

from oq_nwindia.errors import counted
from oq_nwindia.files.unused import is_about_unused
from oq_nwindia.files.write import cell_text
from oq_nwindia.ground_motion.fitting.fit import Fit
from oq_nwindia.report.fit_charts import DISTANCES, fit_residual_figure, stress_drop_figure
from oq_nwindia.report.page import Page, Part, Picture, Section

_EQUATIONS = {
    "adjust": "ln Y = ln Y of the base model + c0 + c1 ln(√(R² + 10²) / √(50² + 10²)), with R held "
    "within the data's distances. τ and φ are in natural logarithms.",
    "bajaj": "ln Y = a1 + a2 (M - 6) + a3 (9 - M)² + a4 ln R + am (M - 6) ln R + a7 R, where am is "
    "a5 below M 6 and within 300 km, and a6 elsewhere. τ and φ are in natural logarithms.",
    "gupta-trifunac": "log Y = M + A0 log Δ + C1 + C2 M + C3 M² + C4 v + C5 s + C6, in cm and s. "
    "The logarithms, with sigma, τ and φ, are to base 10. The model uses sigma alone.",
}
_LIMITS = {
    "adjust": "The scaling with magnitude and with the ground is the base model's.",
    "bajaj": "The form has no site term: the model is for the ground of its records, whatever "
    "Vs30 a study states.",
    "gupta-trifunac": "Sigma is that of the file's values. The paper's is that of single "
    "components, which scatter more than the mean of two.",
}
_SCORES = {
    "imt": "Measure",
    "records_scored": "Records",
    "mean": "Mean",
    "deviation": "Deviation",
    "llh_left_out": "LLH, left out",
    "llh_fitted": "LLH, whole fit",
}
_USUAL = ("PGA", "PGV", "SA(0.2)", "SA(1.0)")


def fit_page(
    fit: Fit, form: str, drops: pd.DataFrame | None, lines: str, warnings: list[str], folder: Path
) -> Page:
    """Return the page, after writing its figures into a folder."""
    table, first = fit.coefficients, fit.scores.iloc[0]
    span = (
        f"M {table.min_magnitude.min():g} to {table.max_magnitude.max():g}, at "
        f"{DISTANCES[fit.distance].lower()} distances of {table.min_distance.min():g} to "
        f"{table.max_distance.max():g} km"
    )
    own = table[table.imt == first.imt]
    sections = [
        Section("Coefficients", [_EQUATIONS[form], fit.estimates, *_intervals(fit)]),
        _score_section(fit),
        _residual_section(fit, folder),
        *([] if drops is None else [_stress_section(drops, folder)]),
        Section("Use the model", _use(fit, lines)),
    ]
    return Page(
        f"{fit.reference_name}, adjusted" if form == "adjust" else f"A fit of the form {form}",
        f"{first.imt} rests on {counted(own.records.sum(), 'record')} of "
        f"{counted(own.events.sum(), 'earthquake')}. A lower LLH is a better prediction.",
        [
            (cell_text(first.llh_left_out) or "none", f"{first.imt}: LLH on earthquakes left out"),
            (cell_text(first.llh_reference) or "none", f"LLH of {fit.reference_name}"),
        ],
        [
            f"The data span {span}. Beyond that the model is extrapolated.",
            _LIMITS[form],
            *(warning for warning in warnings if not is_about_unused(warning)),
        ],
        sections,
        warnings,
    )


def _intervals(fit: Fit) -> list[Part]:
    if fit.intervals.empty:
        return []
    table = fit.intervals.assign(
        text=fit.intervals.low.map(cell_text) + " to " + fit.intervals.high.map(cell_text)
    )
    return [
        "These are 90 % intervals from resamples of the residuals (for τ, from χ²). They "
        "assume that the form is right, and are too narrow where the residuals show a trend.",
        table.pivot_table("text", "imt", "coefficient", "first", sort=False).reset_index(),
    ]


def _score_section(fit: Fit) -> Section:
    headings = _SCORES | {"llh_reference": f"LLH, {fit.reference_name}"}
    return Section(
        "Earthquakes left out",
        [
            "Each earthquake is predicted by a fit that has not seen it. The mean and deviation "
            "are those of its residuals over sigma, and should be near 0 and 1. The whole fit has "
            "seen every record, so its score flatters it.",
            fit.scores[list(headings)].rename(columns=headings),
        ],
    )


def _residual_section(fit: Fit, folder: Path) -> Section:
    measures = list(fit.scores.imt)
    shown = list(dict.fromkeys([*(m for m in _USUAL if m in measures), *measures]))[:3]
    figure = fit_residual_figure(fit, shown, folder / "residuals.png")
    parts: list[Part] = [
        Picture(figure, "Residuals in natural logarithms. residuals.csv has every measure."),
        "A record is unusable if it is of another component, if the base model cannot predict it "
        "(or, with --within-range, is not meant for it) "
        "or, in Gupta and Trifunac's form, if its PGA is under 1 cm/s².",
        fit.scores[["imt", "records_used", "blank", "unusable", "decimated"]],
    ]
    if len(fit.tests):
        parts += ["A statistic above its limit rejects normal residuals at 95 %.", fit.tests]
    return Section("Residuals", parts)


def _stress_section(drops: pd.DataFrame, folder: Path) -> Section:
    caption = (
        "Eq. 19 of Gupta and Trifunac, from PGV on rock extrapolated to the source. The values "
        "are rough, and are in stress_drop.csv."
    )
    figure = stress_drop_figure(drops, folder / "stress_drop.png")
    return Section("Stress drop", [Picture(figure, caption)])


def _use(fit: Fit, lines: str) -> list[Part]:
    return [
        "Put these lines, which are in study_lines.toml, into a study:",
        *lines.splitlines(),
        f"Results will name the model {fit.models[0].label}. For a job of your own, "
        "gmpe_logic_tree.xml holds it with its table.",
    ]
