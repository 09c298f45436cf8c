"""A form fitted to every measure of some records, with its residuals and scores."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.stats import linregress

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.write import frame_text
from oq_nwindia.ground_motion.fitting.form import Form, Row, Solution, event_numbers
from oq_nwindia.ground_motion.fitting.left_out import left_out_prediction, scores
from oq_nwindia.ground_motion.fitting.mixed import MixedModel
from oq_nwindia.ground_motion.fitting.sufficiency import CannotFix
from oq_nwindia.ground_motion.records import Records
from oq_nwindia.measures import period
from oq_nwindia.progress import progress
from oq_nwindia.study.fitted_table import TABLE, class_of, inline_table
from oq_nwindia.study.tree import Model

_FEW_EVENTS = 10
_TREND_CHANCE, _TREND_SIZE = 0.01, 0.2  # the p-value, and ln of the miss
_MAGNITUDE_SLACK = 0.3  # between agencies' values for one earthquake


@dataclass(frozen=True)
class Fit:
    """A fitted model. Residuals and event terms are in natural logarithms, a column a measure."""

    coefficients: pd.DataFrame
    intervals: pd.DataFrame
    tests: pd.DataFrame
    scores: pd.DataFrame
    residuals: pd.DataFrame  # total; blank where a record was not used
    event_terms: pd.DataFrame
    distance: str
    reference_name: str

    @property
    def estimates(self) -> pd.DataFrame:
        """The coefficients, without the columns that describe their data."""
        return self.coefficients.loc[:, :"phi"]

    @property
    def models(self) -> list[Model]:
        """The model as a study holds it, or one for each region if there are several."""
        table = inline_table(frame_text(self.coefficients).splitlines())
        regions = list(dict.fromkeys(self.coefficients.get("region", [])))
        choices = [{"region": region} for region in regions] if len(regions) > 1 else [{}]
        return [
            Model(name=class_of(table), weight=1, arguments={TABLE: table} | c) for c in choices
        ]


def fit_model(
    records: Records, form: Form, measures: Sequence[str] = (), resamples: int = 0
) -> Fit:
    """Fit a form to each measure, and score it on earthquakes left out.

    A measure that is named is fitted or refused; with none, all that the records can fix are.
    `resamples` is the size of the bootstrap for the 90 % intervals.
    """
    table, wanted = records.predictors, _measures(records, form, measures)
    _check_event_names(table)
    events, mag = event_numbers(table), table.mag.to_numpy(float)
    solutions: dict[str, Solution] = {}
    residuals, refused, scored = {}, {}, []
    with progress("Fitting", len(wanted)) as task:
        for done, measure in enumerate(wanted):
            task.report("Fitting", done, len(wanted))
            observed = np.log(records.motions[measure].to_numpy(float))
            chosen = np.isfinite(observed) & form.usable(measure)
            try:
                solutions[measure] = solution = form.solve(measure, chosen, resamples)
            except CannotFix as error:
                if measures:
                    raise CannotFix(f"{measure}: {error}.") from None
                refused[measure] = [str(error)]
                continue
            residuals[measure] = np.where(
                solution.used, observed - solution.prediction.mean, np.nan
            )
            unseen = left_out_prediction(form, measure, chosen, events, mag)
            account: Row = {
                "imt": measure,
                "records_used": int(solution.used.sum()),
                "blank": int(np.isnan(observed).sum()),
                "unusable": int((np.isfinite(observed) & ~chosen).sum()),
                "decimated": int((chosen & ~solution.used).sum()),
            }
            reference = form.reference(measure)
            scored.append(account | scores(observed, unseen, solution.prediction, reference))
    if not solutions:
        raise CannotFix(f"{wanted[0]}: {refused[wanted[0]][0]}.")
    for cause, names in _by_text(refused).items():
        log.warning(f"{some(names)} could not be fitted: {cause}.")
    total = pd.DataFrame(residuals, table.index)
    fit = Fit(
        pd.DataFrame([row for solution in solutions.values() for row in solution.rows]),
        pd.DataFrame([row for solution in solutions.values() for row in solution.intervals]),
        pd.DataFrame([row for solution in solutions.values() for row in solution.tests]),
        pd.DataFrame(scored),
        table[["event", "station", "mag", form.distance]].join(total),
        _event_terms(table, total, solutions),
        form.distance,
        form.reference_name,
    )
    _warn(fit, solutions)
    return fit


def _measures(records: Records, form: Form, named: Sequence[str]) -> list[str]:
    filled = [str(name) for name, column in records.motions.items() if column.notna().any()]
    if absent := [measure for measure in named if measure not in filled]:
        raise InputError(f"--measure: the records have no {some(absent)}, only {some(filled, 40)}.")
    asked = sorted(named or filled, key=period)
    lacking = [measure for measure in asked if not form.offers(measure)]
    if len(lacking) == len(asked) or (named and lacking):
        raise InputError(
            f"{form.reference_name} has no {some(lacking) or 'measure that the records have'}. "
            "Choose other measures, or another model or form."
        )
    if lacking:
        log.warning(f"{some(lacking)} could not be fitted: {form.reference_name} lacks them.")
    return [measure for measure in asked if measure not in lacking]


def _check_event_names(table: pd.DataFrame) -> None:
    """Two files may each number their earthquakes from 1."""
    magnitudes = table.groupby("event").mag
    span = magnitudes.max() - magnitudes.min()
    if mixed := list(span.index[span > _MAGNITUDE_SLACK + 1e-9]):
        raise InputError(
            f"The records of the event {some(mixed)} differ in magnitude by over "
            f"{_MAGNITUDE_SLACK}. Give each earthquake a name of its own, in all the files."
        )


def _event_terms(
    table: pd.DataFrame, total: pd.DataFrame, solutions: Mapping[str, Solution]
) -> pd.DataFrame:
    terms = table.groupby("event", sort=False).mag.agg(mag="mean", records="size")
    events, columns = event_numbers(table), {}
    for measure, solution in solutions.items():
        used = solution.used
        model = MixedModel(np.ones((used.sum(), 1)), events[used])
        residuals = total[measure].to_numpy()[used]
        split = model.fit(residuals)
        columns[measure] = np.full(len(terms), np.nan)
        own = model.event_terms(residuals, split.tau[0], split.phi[0])
        columns[measure][np.unique(events[used])] = own
    return terms.join(pd.DataFrame(columns, terms.index)).reset_index()


def _by_text(texts: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """Return the measures of each text, from the texts of each measure."""
    distinct = dict.fromkeys(text for own in texts.values() for text in own)
    return {text: [name for name, own in texts.items() if text in own] for text in distinct}


def _trend(mag: pd.Series, terms: pd.Series) -> str:
    """Return "low" or "high" if a clear trend leaves the model so at the largest magnitude."""
    if mag.nunique() < 3:
        return ""
    line = linregress(mag, terms)
    miss = line.intercept + line.slope * mag.max()
    if line.pvalue > _TREND_CHANCE or abs(miss) < _TREND_SIZE:
        return ""
    return "low" if miss > 0 else "high"


def _warn(fit: Fit, solutions: Mapping[str, Solution]) -> None:
    cautions = {measure: list(solution.cautions) for measure, solution in solutions.items()}
    for row in fit.coefficients.itertuples():
        if row.events < _FEW_EVENTS:
            few = f"With under {_FEW_EVENTS} earthquakes, τ is poorly known and tends to be too low"
            cautions[row.imt].append(few)
    for row in fit.scores.itertuples():
        if not row.records_scored:
            cautions[row.imt].append("No earthquake can be left out, so the fit has no score")
        elif row.llh_left_out > row.llh_reference:
            worse = f"On earthquakes left out, the fit does worse than {fit.reference_name}"
            cautions[row.imt].append(worse)
    for measure in solutions:
        terms = fit.event_terms.dropna(subset=measure)
        if trend := _trend(terms.mag, terms[measure]):
            cautions[measure].append(
                f"Event terms trend with magnitude, so the model is too {trend} for large "
                "earthquakes; fit only the magnitudes that matter"
            )
    for row in fit.tests.itertuples():
        if row.ks > row.ks_limit or row.chi2 > row.chi2_limit:
            cautions[row.imt].append("A test at 95 % rejects normal residuals")
    for text, names in _by_text(cautions).items():
        log.warning(f"{text} ({some(names)}).")
