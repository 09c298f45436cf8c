"""What every right result satisfies, checked before results are written.

Each function yields the faults that it finds, in words. A blank value is no fault: it stands for a
rate too high for the engine's file, or a ground motion beyond the levels.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from oq_nwindia.engine.disaggregation import Case, Disaggregation
from oq_nwindia.engine.results import CurveSet, Results
from oq_nwindia.errors import CheckError, some
from oq_nwindia.geometry import BoolArray, FloatArray, cartesian
from oq_nwindia.job.disaggregation import MEASURES, magnitude_range
from oq_nwindia.job.imported import Imported
from oq_nwindia.job.plan import BranchPlan, Plan
from oq_nwindia.job.source_model import source_prefixes
from oq_nwindia.verification.written_rates import branch_files, imported_rates, source_rates

# The engine sums in single precision, and stores yearly probabilities so. Its noise is in those.
_RELATIVE_NOISE, _ABSOLUTE_NOISE = 1e-4, 2e-7
_WRITTEN_DIGITS = 1e-4  # a source's rate is written to five digits
_NO_RATE = 2e-9  # an account rounds to nine decimals


def check_results(
    plan: Plan, job: Path, results: Results, parts: Disaggregation | None = None
) -> None:
    """Raise CheckError unless a plan's job, in its folder, and its results pass every check."""
    faults = [*rate_faults(plan, job), *curve_faults(results), *tree_faults(results)]
    if parts:
        periods = plan.inputs.study.hazard.return_periods
        measures = dict.fromkeys([*MEASURES, *(case.measure for case in parts.levels)])
        faults += share_faults(parts, [Case(m, years) for m in measures for years in periods])
        faults += earthquake_faults(parts, magnitude_range(plan), max(plan.inputs.reach.values()))
    if faults:
        more = f"; and {len(faults) - 3} more" if len(faults) > 3 else ""
        raise CheckError(f"The results failed a check: {'; '.join(faults[:3])}{more}.")


def curve_faults(results: Results) -> Iterator[str]:
    """Every curve falls, and stays at or above zero."""
    for name, curves in ({"the mean": results.curves} | _tree_curves(results)).items():
        for measure, curve in curves.items():
            rises = _exceeds(curve.rates[:, 1:], curve.rates[:, :-1])
            yield from _at_sites(results, rises, f"{name} of {measure} rises with the level")
            negative = _exceeds(np.zeros_like(curve.rates), curve.rates)
            yield from _at_sites(results, negative, f"{name} of {measure} has a negative rate")


def tree_faults(results: Results) -> Iterator[str]:
    """Means and fractiles lie between the least and the greatest branch; fractiles are ordered."""
    for name, curves in ({"the mean": results.curves} | _tree_curves(results)).items():
        for measure in (measure for measure in curves if measure in results.least):
            rates = curves[measure].rates
            outside = _exceeds(results.least[measure].rates, rates)
            outside |= _exceeds(rates, results.greatest[measure].rates)
            yield from _at_sites(results, outside, f"{name} of {measure} is outside its branches")
    for low, high in itertools.pairwise(sorted(results.fractiles)):
        for measure, curve in results.fractiles[low].items():
            crossed = _exceeds(curve.rates, results.fractiles[high][measure].rates)
            fault = f"the {low:g} fractile of {measure} is above the {high:g} fractile"
            yield from _at_sites(results, crossed, fault)


def share_faults(parts: Disaggregation, asked: Sequence[Case]) -> Iterator[str]:
    """The cases asked for, and no others, have shares, which are positive and add to 1."""
    expected = [case for case in asked if case not in parts.beyond_levels]
    for name, table in (("disaggregation", parts.bins), ("zone", parts.zones)):
        shares = {case: rows.share for case, rows in _by_case(table)}
        for case in (case for case in expected if case not in shares):
            yield f"there are no {name} shares of {case}"
        for case, share in shares.items():
            if case not in expected:
                yield f"there are {name} shares of {case}, which was not asked for"
            elif not abs((total := share.sum(skipna=False)) - 1) < 1e-4:
                yield f"the {name} shares of {case} add to {total:.5g}"
            elif (share < 0).any():
                yield f"a {name} share of {case} is negative"


def earthquake_faults(
    parts: Disaggregation, magnitudes: tuple[float, float], reach: float
) -> Iterator[str]:
    """Mean and modal earthquakes lie within the model's ranges, to half a bin."""
    controlling = parts.controlling()
    for quantity, (least, greatest) in (("magnitude", magnitudes), ("distance", (0.0, reach))):
        widths = parts.bins[f"{quantity}_to"] - parts.bins[f"{quantity}_from"]
        slack = widths.max() / 2 + 0.01
        low = max(least - slack, 0)
        for (case, row), kind in itertools.product(_by_case(controlling), ("mean", "modal")):
            if not low <= (value := row[f"{kind}_{quantity}"].item()) <= greatest + slack:
                yield (
                    f"the {kind} {quantity} of {case} is {value:.4g}, outside the model's "
                    f"{least:g} to {greatest:g}"
                )


def rate_faults(plan: Plan, job: Path) -> Iterator[str]:
    """Zone by zone the files hold the rate planned, and only what is out of reach is missing."""
    files = branch_files(job)
    if len(files) != len(plan.branches):
        yield f"the job has {len(files)} source branches of the {len(plan.branches)} planned"
        return
    sites = KDTree(cartesian(plan.inputs.sites.lon, plan.inputs.sites.lat))
    for branch, paths in zip(plan.branches, files, strict=True):
        if branch.imported:
            yield from _imported_faults(branch.imported, imported_rates(paths, job))
            continue
        read, near = _rates_read(branch, paths), _rates_near(branch, sites, plan.inputs.reach)
        for row in branch.account():
            zone = f"zone {row['zone']} ({branch.branch.label})"
            rate, written = read.pop(row["zone"], 0.0), row["rate_written"]
            if not _agree(rate, written):
                yield f"{zone} has a rate of {rate:.6g} in the job's files, not {written:.6g}"
            if not _agree(total := written + row["rate_out_of_reach"], whole := row["annual_rate"]):
                yield f"{zone} has {total:.6g} written or out of reach, of a rate of {whole:.6g}"
            if written < (needed := near[row["zone"]]) and not _agree(written, needed):
                yield f"{zone} has a rate of {written:.6g} written, of {needed:.6g} within reach"
        if read:
            yield f"the job's sources {some(list(read))} belong to no zone"


def _imported_faults(imported: Imported, read: Mapping[str, float | None]) -> Iterator[str]:
    """The job holds every source, with the rate that the engine found in the user's file."""
    for source in imported.model.sources:
        what = f"source {source.id} of {imported.model.path.name}"
        if (name := imported.id_prefix + source.id) not in read:
            yield f"{what} is missing from the job's files"
        elif (rate := read[name]) is not None and not _agree(rate, source.rate):
            yield f"{what} has a rate of {rate:.6g} in the job's files, not {source.rate:.6g}"


def _rates_read(branch: BranchPlan, paths: Sequence[Path]) -> dict[str, float]:
    """Return the rates in a branch's files by zone, or by id for a source that is of no zone."""
    zones = {prefix: label for label, prefix in source_prefixes(branch.written).items()}
    rates: dict[str, float] = defaultdict(float)
    for name, rate in itertools.chain.from_iterable(map(source_rates, paths)):
        rates[zones.get(name.partition(":")[0], name)] += rate
    return rates


def _rates_near(branch: BranchPlan, sites: KDTree, reach: Mapping[str, float]) -> dict[str, float]:
    """Return each zone's rate of epicentres within reach of a site, before any merging."""
    rates: dict[str, float] = defaultdict(float)
    lon: FloatArray = np.empty(0)
    lat, km = lon, lon
    for points in branch.whole.points:
        if not (np.array_equal(points.lon, lon) and np.array_equal(points.lat, lat)):
            lon, lat = points.lon, points.lat  # as a rule the same for all magnitudes of a zone
            km = sites.query(cartesian(lon, lat))[0]
        rates[points.zone] += float(points.rate[km <= reach[points.region]].sum())
    return rates


def _agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_WRITTEN_DIGITS, abs_tol=_NO_RATE)


def _tree_curves(results: Results) -> dict[str, CurveSet]:
    fractiles = {f"the {f:g} fractile": curves for f, curves in results.fractiles.items()}
    return fractiles | {
        f"the mean for {a.node} = {a.choice}": a.curves for a in results.alternatives
    }


def _exceeds(first: FloatArray, second: FloatArray) -> BoolArray:
    """Where one rate is above another by more than noise. A blank is a probability of 1."""
    high, low = (np.nan_to_num(-np.expm1(-rates), nan=1.0) for rates in (first, second))
    return np.asarray(high > low * (1 + _RELATIVE_NOISE) + _ABSOLUTE_NOISE)


def _at_sites(results: Results, is_wrong: BoolArray, fault: str) -> Iterator[str]:
    if len(names := results.sites.site[is_wrong.any(axis=1)]):
        yield f"{fault} at {some(names.tolist(), 3)}"


def _by_case(table: pd.DataFrame) -> Iterator[tuple[Case, pd.DataFrame]]:
    for (measure, years), rows in table.groupby(["imt", "return_period"], sort=False):
        yield Case(measure, int(years)), rows
