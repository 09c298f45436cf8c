"""Ranking models by their residuals (Jaisal et al., Eq. 4; Scherbaum et al. 2004 and 2009)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import erfc

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.records import PREDICTORS, Records, in_range
from oq_nwindia.measures import period, unit
from oq_nwindia.study.models import load_model, model_facts, predict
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


def likelihood(normalised: FloatArray) -> FloatArray:
    """Return LH, the chance of a residual further from zero (Eq. 4)."""
    return erfc(np.abs(normalised) / np.sqrt(2))


def rank_models(
    records: Records,
    models: Sequence[Model],
    measures: Sequence[str] = (),
    within_range: bool = False,
) -> Ranking:
    """Score models on the ordinates that all of them can predict."""
    offered = _offered(records, measures)
    lacking = [[m for m in offered if not model_facts(model).offers(m)] for model in models]
    shared = [m for m in offered if not any(m in lacks for lacks in lacking)]
    if not shared:
        raise InputError(f"No measure of {some(offered)} is offered by all the models. Rank fewer.")
    table, observed = records.predictors, np.log(records.motions[shared].to_numpy().T)
    context = {name: table[name].to_numpy() for name in PREDICTORS}
    mean, sigma = np.swapaxes([predict(load_model(m), shared, context) for m in models], 0, 1)
    failed = ~(np.isfinite(mean) & (sigma > 0))
    outside = ~np.array([in_range(model, table) for model in models])
    used = np.isfinite(observed) & ~failed.any(axis=0) & ~(outside.any(axis=0) & within_range)
    if used.any(axis=0).sum() < 2:
        raise InputError(
            "Fewer than two records suit all the models. Rank fewer, or drop --within-range."
        )
    normalised = np.where(used, (observed - mean) / np.where(failed, 1, sigma), np.nan)
    if np.abs(np.nanmean(normalised * sigma, axis=(1, 2))).min() > 3.5:
        log.warning("Every model misses by a factor of over 30. Check the units.")
    labels = [model.label for model in models]
    coverage = {
        "model": labels,
        "records": len(table),
        "records_used": used.any(axis=0).sum(),
        "records_out_of_range": outside.sum(axis=1),
        "ordinates_used": used.sum(),
        "ordinates_blank": np.isnan(observed).sum(),
        "ordinates_not_predicted": failed.sum(axis=(1, 2)),
        "measures_lacking": [" ".join(lacks) for lacks in lacking],
    }
    return Ranking(
        _scores(labels, shared, normalised, sigma, table.event),
        _residual_table(labels, shared, table, np.exp(observed), np.exp(mean), sigma, normalised),
        pd.DataFrame(coverage),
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


def _scores(
    labels: list[str],
    measures: list[str],
    normalised: FloatArray,
    sigma: FloatArray,
    events: pd.Series,
) -> pd.DataFrame:
    """Intervals hold 95 % of resamples of whole earthquakes or, if those are few, of records."""
    bits = (normalised**2 / 2 + np.log(sigma * np.sqrt(2 * np.pi))) / np.log(2)
    groups = (
        events.factorize()[0] if events.nunique() >= _EVENTS_TO_RESAMPLE else np.arange(len(events))
    )
    count = groups.max() + 1
    draws = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), _RESAMPLES)
    frames = []
    for name in [POOLED, *measures]:
        used = np.isfinite(normalised[0]) & np.array([[name in (POOLED, m)] for m in measures])
        if not used.any():
            continue
        z, b, members = normalised[:, used], bits[:, used], groups[np.nonzero(used)[1]]
        repeats = (draw[members] for draw in draws)
        samples = [
            _statistics(z.repeat(r, axis=1), b.repeat(r, axis=1)) for r in repeats if r.any()
        ]
        values = [_statistics(z, b), *np.percentile(samples, [2.5, 97.5], axis=0)]
        columns = {
            statistic + suffix: array[:, index]
            for index, statistic in enumerate(STATISTICS)
            for suffix, array in zip(("", "_low", "_high"), values, strict=True)
        }
        frames.append(
            pd.DataFrame({"model": labels, "imt": name, "ordinates": used.sum(), **columns})
        )
    return pd.concat(frames, ignore_index=True)


def _residual_table(
    labels: list[str], measures: list[str], table: pd.DataFrame, *arrays: FloatArray
) -> pd.DataFrame:
    keys = pd.DataFrame({"model": labels}).merge(pd.DataFrame({"imt": measures}), how="cross")
    rows = keys.merge(table[["event", "station", "mag", "rrup", "rhypo", "vs30"]], how="cross")
    names = ("observed", "median", "sigma", "normalised")
    columns = {
        name: array.ravel() for name, array in zip(names, np.broadcast_arrays(*arrays), strict=True)
    }
    return rows.assign(**columns, lh=likelihood(columns["normalised"]))
