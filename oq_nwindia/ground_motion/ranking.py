"""Ranking models by their residuals (Jaisal et al., Eq. 4; Scherbaum et al. 2004 and 2009)."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import erfc

from oq_nwindia.errors import InputError, counted, log, some
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.ground_motion.edr import edr_score
from oq_nwindia.ground_motion.records import PREDICTORS, Records, has_range, in_range
from oq_nwindia.ground_motion.residuals import split_residuals
from oq_nwindia.measures import period, unit
from oq_nwindia.study.models import load_model, model_facts, predict_parts
from oq_nwindia.study.tree import Model

POOLED = "all"
STATISTICS = ("mean", "deviation", "median_lh", "llh", "weight")
_RESAMPLES = 400
_EVENTS_TO_RESAMPLE = 5
_LONGEST_USUAL = 3.0  # s, as in the paper


@dataclass(frozen=True)
class Ranking:
    """Scores by model and measure, every residual, and what each model could not use."""

    scores: pd.DataFrame
    residuals: pd.DataFrame
    coverage: pd.DataFrame

    @property
    def pooled(self) -> pd.DataFrame:
        """The scores over all measures, best first."""
        return self.scores[self.scores.imt == POOLED].sort_values("llh", ignore_index=True)


@dataclass(frozen=True)
class _Fit:
    """Logarithms by model, measure and record. `observed` and `used` hold for all the models."""

    observed: FloatArray
    mean: FloatArray
    sigma: FloatArray
    tau: FloatArray
    phi: FloatArray
    used: BoolArray

    @property
    def total(self) -> FloatArray:
        """The residuals, NaN where not used."""
        return np.where(self.used, self.observed - self.mean, np.nan)


def likelihood(normalised: FloatArray) -> FloatArray:
    """Return LH, the chance of a residual further from zero (Eq. 4)."""
    return erfc(np.abs(normalised) / np.sqrt(2))


def rank_models(
    records: Records,
    models: Sequence[Model],
    measures: Sequence[str] = (),
    within_range: bool = False,
) -> Ranking:
    """Score models on the ordinates that all of them can predict, in their own component."""
    instances, count = [load_model(model) for model in models], len(records.motions)
    _warn_of_labels(records.predictors)
    records = _of_component(records, instances)
    offered = _offered(records, measures)
    lacking = [[m for m in offered if not model_facts(model).offers(m)] for model in models]
    shared = [m for m in offered if not any(m in lacks for lacks in lacking)]
    if not shared:
        raise InputError(f"No measure of {some(offered)} is offered by all the models. Rank fewer.")
    table, observed = records.predictors, np.log(records.motions[shared].to_numpy().T)
    context = {name: table[name].to_numpy() for name in PREDICTORS}
    mean, sigma, tau, phi = np.swapaxes(
        [predict_parts(i, shared, context) for i in instances], 0, 1
    )
    failed = ~(np.isfinite(mean) & (sigma > 0))
    outside = ~np.array([in_range(model, table) for model in models])
    if within_range and (unknown := [model.label for model in models if not has_range(model)]):
        log.warning(f"--within-range leaves nothing out for {some(unknown)}: no range is known.")
    used = np.isfinite(observed) & ~failed.any(axis=0) & ~(outside.any(axis=0) & within_range)
    if used.any(axis=0).sum() < 2:
        raise InputError(
            "Fewer than two records suit all the models. Rank fewer, or drop --within-range."
        )
    fit = _Fit(observed, mean, np.where(failed, np.nan, sigma), tau, phi, used)
    if np.abs(np.nanmean(fit.total, axis=(1, 2))).min() > 3.5:
        log.warning("Every model misses by a factor of over 30. Check the units.")
    labels = [model.label for model in models]
    out_of_range = [
        int(rows.sum()) if has_range(model) else np.nan
        for model, rows in zip(models, outside, strict=True)
    ]
    coverage = {
        "model": labels,
        "records": count,
        "records_used": used.any(axis=0).sum(),
        "records_out_of_range": pd.Series(out_of_range, dtype=object),
        "ordinates_used": used.sum(),
        "ordinates_blank": np.isnan(observed).sum(),
        "ordinates_not_predicted": failed.sum(axis=(1, 2)),
        "measures_lacking": [" ".join(lacks) for lacks in lacking],
        "earthquakes_used": table.event[used.any(axis=0)].nunique(),
        "records_of_other_component": count - len(table),
    }
    return Ranking(
        _scores(labels, shared, fit, table.event),
        _residual_table(labels, shared, fit, table),
        pd.DataFrame(coverage),
    )


def _warn_of_labels(table: pd.DataFrame) -> None:
    reason = "in a ranking, a model knows a site by its Vs30 or by its own arguments"
    names = [name for name in ("region", "geology", "soil") if name in table]
    warn_of_unused(Unused("column", f"'{name}'", reason) for name in names)


def _of_component(records: Records, instances: Sequence[Any]) -> Records:
    """Return the horizontal records or, for models of vertical motion, the vertical ones."""
    from openquake.hazardlib.const import IMC

    are_vertical = [i.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT == IMC.VERTICAL for i in instances]
    if any(are_vertical) and not all(are_vertical):
        raise InputError("--model: some are vertical and some horizontal. Rank them apart.")
    wanted = "vertical" if all(are_vertical) else "horizontal"
    table = records.predictors
    kept = table.get("component", pd.Series("horizontal", table.index)) == wanted
    if not kept.any():
        raise InputError(
            f"The models predict {wanted} motion, and no record is {wanted}. Choose other models, "
            "or mark the records in a 'component' column."
        )
    if not kept.all():
        left_out = counted(int((~kept).sum()), "record")
        log.warning(f"Left out {left_out} of another component: the models are {wanted}.")
    return replace(
        records,
        predictors=table[kept].reset_index(drop=True),
        motions=records.motions[kept].reset_index(drop=True),
    )


def _offered(records: Records, wanted: Sequence[str]) -> list[str]:
    filled = [name for name, column in records.motions.items() if column.notna().any()]
    if absent := [measure for measure in wanted if measure not in filled]:
        raise InputError(f"--measure: the records have no {some(absent)}, only {some(filled, 40)}.")
    usual = [m for m in filled if unit(m) == "g" and period(m) <= _LONGEST_USUAL]
    return list(dict.fromkeys(wanted)) or sorted(usual or filled, key=period)


def _statistics(normalised: FloatArray, bits: FloatArray) -> FloatArray:
    """Return STATISTICS by model, from arrays by model and ordinate."""
    llh = bits.mean(axis=1)
    weight = 2 ** (llh.min() - llh)
    spread = normalised.std(axis=1, ddof=normalised.shape[1] > 1)
    median = np.median(likelihood(normalised), axis=1)
    return np.column_stack([normalised.mean(axis=1), spread, median, llh, weight / weight.sum()])


def _intervals(
    normalised: FloatArray, bits: FloatArray, events: np.ndarray, records: np.ndarray
) -> FloatArray:
    """Return the bounds of 95 % of resamples of whole earthquakes or, if those are few, of records.

    Only those that are scored count. One record alone has no interval.
    """
    has_enough = len(np.unique(events)) >= _EVENTS_TO_RESAMPLE
    groups, members = np.unique(events if has_enough else records, return_inverse=True)
    count = len(groups)
    if count < 2:
        return np.full((2, len(normalised), len(STATISTICS)), np.nan)
    draws = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), _RESAMPLES)
    repeats = (draw[members] for draw in draws)
    samples = [_statistics(normalised.repeat(r, axis=1), bits.repeat(r, axis=1)) for r in repeats]
    return np.percentile(samples, [2.5, 97.5], axis=0)


def _scores(labels: list[str], measures: list[str], fit: _Fit, events: pd.Series) -> pd.DataFrame:
    normalised, event_numbers = fit.total / fit.sigma, events.factorize()[0]
    bits = (normalised**2 / 2 + np.log(fit.sigma * np.sqrt(2 * np.pi))) / np.log(2)
    frames = []
    for name in [POOLED, *measures]:
        used = fit.used & np.array([[name in (POOLED, m)] for m in measures])
        if not used.any():
            continue
        z, b, records = normalised[:, used], bits[:, used], np.nonzero(used)[1]
        values = [_statistics(z, b), *_intervals(z, b, event_numbers[records], records)]
        columns = {
            statistic + suffix: array[:, index]
            for index, statistic in enumerate(STATISTICS)
            for suffix, array in zip(("", "_low", "_high"), values, strict=True)
        }
        edr = [
            asdict(edr_score(fit.observed[used], mean[used], sigma[used]))
            for mean, sigma in zip(fit.mean, fit.sigma, strict=True)
        ]
        scores = pd.DataFrame({"model": labels, "imt": name, "ordinates": used.sum(), **columns})
        frames.append(scores.join(pd.DataFrame(edr)))
    return pd.concat(frames, ignore_index=True)


def _residual_table(
    labels: list[str], measures: list[str], fit: _Fit, table: pd.DataFrame
) -> pd.DataFrame:
    keys = pd.DataFrame({"model": labels}).merge(pd.DataFrame({"imt": measures}), how="cross")
    rows = keys.merge(table[["event", "station", "mag", "rrup", "rhypo", "vs30"]], how="cross")
    total, sigma = fit.total.ravel(), fit.sigma.ravel()
    has_parts = (fit.tau > 0) & (fit.phi > 0)
    tau, phi = (np.where(has_parts, part, np.nan).ravel() for part in (fit.tau, fit.phi))
    events = rows.groupby(["model", "imt", "event"], sort=False).ngroup()
    split = split_residuals(total, tau, phi, events)
    return rows.assign(
        observed=np.broadcast_to(np.exp(fit.observed), fit.mean.shape).ravel(),
        median=np.exp(fit.mean).ravel(),
        sigma=sigma,
        normalised=total / sigma,
        lh=likelihood(total / sigma),
        tau=tau,
        phi=phi,
        between_event=split.between_event,
        within_event=split.within_event,
        between_normalised=split.between_event / tau,
        within_normalised=split.within_event / phi,
    )
