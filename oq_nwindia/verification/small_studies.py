"""Faults, a logic tree and a disaggregation: small studies, run by the engine and summed anew."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.engine.disaggregation import Disaggregation
from oq_nwindia.engine.results import Curves, CurveSet, Results
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.study.read import load_study
from oq_nwindia.verification.checks import LIMIT, Check, motion_gap
from oq_nwindia.verification.independent.tree import StudySum

STUDIES = Path(__file__).parent / "studies"
FAULTS = ("characteristic", "floating", "bend")
TREE = "tree"
_AGAINST = "Engine against the independent sum"
_AXES = ["magnitude", "distance", "epsilon"]


def small_jobs() -> dict[str, Plan]:
    """Return the plans by name. That of TREE is also to be disaggregated at its first site."""
    names = (*FAULTS, TREE)
    return {name: make_plan(read_inputs(load_study(STUDIES / f"{name}.toml"))) for name in names}


def judge_small(results: dict[str, Results], parts: Disaggregation) -> Iterator[Check]:
    """Yield the checks of all the small studies."""
    for name in FAULTS:
        yield fault_check(results[name], StudySum(STUDIES / f"{name}.toml"))
    summed = StudySum(STUDIES / f"{TREE}.toml")
    yield from tree_checks(results[TREE], summed)
    yield from disaggregation_checks(parts, summed)


def fault_check(results: Results, summed: StudySum) -> Check:
    """Compare mean ground motions."""
    levels = _levels(results)
    mean = {m: Curves(np.array(levels[m]), c.mean()) for m, c in summed.curves(levels).items()}
    gap = motion_gap(results.curves, mean, results.return_periods)
    return Check(f"{_AGAINST}: {results.label.lower()}", gap, LIMIT)


def tree_checks(results: Results, summed: StudySum) -> Iterator[Check]:
    """Compare the mean, the fractiles, and the mean given each source model or motion model."""
    trees = summed.curves(_levels(results))

    def gap(ours: CurveSet, given: str | None = None, fraction: float | None = None) -> float:
        theirs = {
            m: Curves(ours[m].levels, tree.fractile(fraction) if fraction else tree.mean(given))
            for m, tree in trees.items()
        }
        return motion_gap(ours, theirs, results.return_periods)

    gaps = {
        "mean": [gap(results.curves)],
        "fractiles": [gap(curves, fraction=f) for f, curves in results.fractiles.items()],
        "models, one by one": [
            gap(alternative.curves, given=alternative.choice)
            for alternative in results.alternatives
            if alternative.node.startswith(("source model", "ground motion"))
        ],
    }
    for name, found in gaps.items():
        yield Check(f"{_AGAINST}: a logic tree's {name}", float(np.max(found)), LIMIT)


def disaggregation_checks(parts: Disaggregation, summed: StudySum) -> Iterator[Check]:
    """Compare shares. A difference is the part of the whole that lies in another bin or source."""
    by_bin, by_source = [], []
    sources = parts.zones.groupby(["imt", "return_period"])
    for case, bins in parts.bins.groupby(["imt", "return_period"]):
        ruptures = summed.disaggregation(*case)
        ours = bins.groupby([f"{axis}_from" for axis in _AXES]).share.sum().rename_axis(_AXES)
        binned = ruptures.assign(**{axis: _lower_edges(ruptures, bins, axis) for axis in _AXES})
        by_bin.append(_misplaced(ours, binned.groupby(_AXES).share.sum()))
        ours = sources.get_group(case).groupby("name").share.sum()
        by_source.append(_misplaced(ours, ruptures.groupby("source").share.sum()))
    for name, found in (("magnitude, distance and epsilon", by_bin), ("source", by_source)):
        yield Check(f"{_AGAINST}: disaggregation by {name}", float(np.max(found)), LIMIT)


def _levels(results: Results) -> dict[str, list[float]]:
    return {measure: curves.levels.tolist() for measure, curves in results.curves.items()}


def _lower_edges(ruptures: pd.DataFrame, bins: pd.DataFrame, axis: str) -> np.ndarray:
    """A value under all the bins gets an edge of its own, and so counts as a difference."""
    edges = np.append(-np.inf, np.union1d(bins[f"{axis}_from"], bins[f"{axis}_to"]))
    return np.asarray(edges[np.searchsorted(edges, ruptures[axis], "right") - 1])


def _misplaced(ours: pd.Series, theirs: pd.Series) -> float:
    return float(ours.sub(theirs, fill_value=0).abs().sum() / 2)
