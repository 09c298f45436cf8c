"""Setting calculations side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import BoolArray, FloatArray

_SAME_PLACE = 0.15  # km


@dataclass(frozen=True)
class Comparison:
    """Runs cut to the sites and cases that all have. The first is the reference."""

    runs: list[Results]
    cases: list[tuple[str, int]]
    comparable: list[BoolArray]  # by run: the sites whose ground is the reference's

    def ratio(self, index: int, measure: str, years: int) -> FloatArray:
        """Return a run's values over the reference's; NaN where the ground differs."""
        ratio = self.runs[index].value(measure, years) / self.runs[0].value(measure, years)
        return np.where(self.comparable[index], ratio, np.nan)

    def table(self) -> pd.DataFrame:
        """Return the rows of comparison.csv."""
        keys, frames = pd.DataFrame(self.cases, columns=["imt", "return_period"]), []
        for index, run in enumerate(self.runs):
            columns = {
                "vs30": np.repeat(run.sites.vs30.to_numpy(), len(self.cases)),
                "value": np.column_stack([run.value(*case) for case in self.cases]),
                "ratio": np.column_stack([self.ratio(index, *case) for case in self.cases]),
            }
            frames.append(self.runs[0].by_site(keys.assign(run=run.label), **columns))
        return pd.concat(frames, ignore_index=True)

    def tornado(self) -> pd.DataFrame:
        """Return each logic-tree choice's value over its run's mean, averaged over the sites."""
        rows = [
            (
                run.label,
                measure,
                years,
                a.node,
                a.choice,
                a.weight,
                *_average(a.curves[measure].value_at(years) / run.value(measure, years)),
            )
            for run in self.runs
            for a in run.alternatives
            for measure, years in self.cases
        ]
        return pd.DataFrame(
            rows,
            columns=["run", "imt", "return_period", "node", "choice", "weight", "ratio", "sites"],
        )


def _average(ratios: FloatArray) -> tuple[float, int]:
    known = ratios[np.isfinite(ratios)]
    return (float(np.exp(np.log(known).mean())) if len(known) else np.nan), len(known)


def compare_runs(runs: Sequence[Results], across_vs30: bool = False) -> Comparison:
    """Match runs by position, warning of everything that they do not share."""
    labels = [run.label for run in runs]
    runs = [
        replace(r, label=f"{r.label} ({i})") if labels.count(r.label) > 1 else r
        for i, r in enumerate(runs, 1)
    ]
    first = runs[0].sites
    indices = np.array([run.nearest(first.lon, first.lat, _SAME_PLACE) for run in runs])
    shared = (indices >= 0).all(axis=0)
    if not shared.any():
        raise InputError(f"{some(labels)} have no site in common. Run them with the same --sites.")
    if any(len(run.sites) > shared.sum() for run in runs):
        counts = some([f"{run.label} has {len(run.sites):,}" for run in runs])
        log.warning(
            f"The sites differ ({counts}). Only the {shared.sum():,} in common are compared."
        )
    runs = [run.at(index[shared]) for run, index in zip(runs, indices, strict=True)]
    return Comparison(
        runs, _shared_cases(runs), [_same_ground(runs[0], run, across_vs30) for run in runs]
    )


def _shared_cases(runs: Sequence[Results]) -> list[tuple[str, int]]:
    measures = list(dict.fromkeys(measure for run in runs for measure in run.measures))
    periods = sorted({years for run in runs for years in run.return_periods})
    cases = [
        (m, years) for m in measures for years in periods if all(run.has(m, years) for run in runs)
    ]
    if not cases:
        raise InputError(f"{some([run.label for run in runs])} share no measure and return period.")
    for what, every, kept in (("measures", measures, 0), ("return periods", periods, 1)):
        if others := [item for item in every if item not in {case[kept] for case in cases}]:
            log.warning(f"The {what} differ. Not in every run, and left out: {some(others, 8)}.")
    return cases


def _same_ground(reference: Results, run: Results, across_vs30: bool) -> BoolArray:
    ours, theirs = reference.sites.vs30.to_numpy(), run.sites.vs30.to_numpy()
    if np.isnan(theirs).any():
        log.warning(
            f"{run.label} does not state its Vs30. Ratios assume that the ground is the same."
        )
    differs = np.abs(theirs - ours) > 0.5
    if differs.any():
        site = differs.argmax()
        action = (
            "Ratios include that difference."
            if across_vs30
            else "No ratios are given there; --across-vs30 gives them."
        )
        log.warning(
            f"Vs30 differs at {differs.sum():,} sites ({ours[site]:g} m/s in {reference.label}, "
            f"{theirs[site]:g} in {run.label}). {action}"
        )
    return ~differs | across_vs30
