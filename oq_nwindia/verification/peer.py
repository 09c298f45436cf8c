"""PEER's tests of hazard codes, run from our own study files and set beside the USGS's results."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import parse_number
from oq_nwindia.geometry import FloatArray
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import Plan, make_plan
from oq_nwindia.resources import JOBS
from oq_nwindia.study.read import load_study
from oq_nwindia.study.settings import Study
from oq_nwindia.verification.checks import Check, independent_curves

_FOLDER = JOBS / "peer"
_CIRCLE_LIMITS = (0.03, 0.03, 0.05, 0.05)  # by site, for the whole curves of Cases 10 and 11
_CIRCLE_RAREST = 1e-5


@dataclass(frozen=True)
class PeerCase:
    """A case of Set 1. With no scatter its curves end in cliffs, and are judged above those."""

    number: str
    subject: str
    has_scatter: bool = False
    is_quick: bool = False
    unjudged: tuple[str, ...] = ()  # sites that are shown beside the USGS, but not held to it

    @property
    def name(self) -> str:
        """The name of its job."""
        return f"PEER Set 1 Case {self.number}"

    @property
    def limit(self) -> float:
        """The relative difference in probability that passes."""
        return 0.04 if self.has_scatter else 0.12

    def study(self) -> Study:
        """Return its study. Case 10 is the ready study `peer`."""
        path = _FOLDER / ("study.toml" if self.number == "10" else f"case-{self.number}.toml")
        return load_study(path)

    def gap(self, ours: FloatArray, theirs: FloatArray) -> float:
        """Return the largest relative difference, where either probability is not too small."""
        return _gap(ours, theirs, 1e-6 if self.has_scatter else 1e-3)


CIRCLE = PeerCase("10", "a circular zone", has_scatter=True)
VOLUME = PeerCase("11", "six depths, the inner sites", True, unjudged=("edge", "25 km outside"))
VOLUME_EDGE = (
    "At the edge of PEER Case 11 and outside it, we are NOT within 4 % of the USGS, whose grid "
    "of 0.02 degrees falls short of the circle there. Those two sites are judged against the "
    "independent sum only."
)
CASES = (
    PeerCase("1", "a whole fault", is_quick=True),
    PeerCase("2", "one floating magnitude", is_quick=True),
    PeerCase("5", "exponential magnitudes"),
    PeerCase("6", "normal magnitudes"),
    PeerCase("7", "Youngs and Coppersmith"),
    PeerCase("8a", "floating, with scatter", has_scatter=True, is_quick=True),
    CIRCLE,
    VOLUME,
)


def chosen_cases(quick: bool, has_curves: bool) -> list[PeerCase]:
    """Return all cases, or those that take seconds and Case 10 if its whole curves are given."""
    return [c for c in CASES if not quick or c.is_quick or (c == CIRCLE and has_curves)]


def peer_jobs(cases: list[PeerCase]) -> dict[str, Plan]:
    """Return the plans of some cases by name."""
    return {case.name: make_plan(read_inputs(case.study())) for case in cases}


def probabilities(results: Results) -> FloatArray:
    """Return annual probabilities by site and level."""
    return -np.expm1(-results.curves["PGA"].rates)


def beside_published(case: PeerCase, results: Results) -> pd.DataFrame:
    """Return the shipped values of the USGS: case, site, level and probability, with ours."""
    table = pd.read_csv(_FOLDER / "published.csv", comment="#", dtype={"case": str})
    table = table[table.case == case.number]
    sites, levels = results.sites.site.tolist(), results.curves["PGA"].levels
    rows = [sites.index(site) for site in table.site]
    columns = [np.flatnonzero(np.isclose(levels, level)).item() for level in table.level]
    return table.assign(ours=probabilities(results)[rows, columns])


def peer_table(results: dict[str, Results]) -> pd.DataFrame:
    """Return the rows of `beside_published` for every case that was run."""
    return pd.concat([beside_published(c, results[c.name]) for c in CASES if c.name in results])


def judge_peer(
    jobs: dict[str, Plan], results: dict[str, Results], usgs: FloatArray | None
) -> Iterator[Check]:
    """Yield a check for each case that was run; `usgs` is the whole curves of Case 10, if given."""
    for case in CASES:
        if case.name in results:
            table = beside_published(case, results[case.name])
            table = table[~table.site.isin(case.unjudged)]
            gap = case.gap(table.ours.to_numpy(), table.probability.to_numpy())
            yield Check(f"{case.name} against the USGS: {case.subject}", gap, case.limit)
    for name in (CIRCLE.name, VOLUME.name):
        if name in results:
            summed = -np.expm1(-independent_curves(jobs[name])["PGA"].rates)
            yield from _by_site(results[name], summed, "the independent sum")
    if usgs is not None:
        yield from _by_site(results[CIRCLE.name], usgs, "the USGS")


def _by_site(results: Results, reference: FloatArray, whose: str) -> Iterator[Check]:
    for site, ours, theirs, limit in zip(
        results.sites.site, probabilities(results), reference, _CIRCLE_LIMITS, strict=True
    ):
        gap = _gap(ours, theirs, _CIRCLE_RAREST)
        yield Check(f"{results.label} against {whose}: {site}", gap, limit)


def _gap(ours: FloatArray, theirs: FloatArray, rarest: float) -> float:
    counts = ~(np.maximum(ours, theirs) <= rarest)  # NaN counts, and fails
    with np.errstate(divide="ignore"):
        return float(np.abs(ours[counts] / theirs[counts] - 1).max())


def read_peer_curves(path: Path) -> FloatArray:
    """Return the USGS's annual probabilities, from columns name, lon, lat and the levels."""
    table, levels = (
        read_table(path, ("name", "lon", "lat")),
        CIRCLE.study().hazard.levels["PGA"],
    )
    try:
        chances = np.array([[parse_number(cell) for cell in row.cells[3:]] for row in table.rows])
        if (
            tuple(map(parse_number, table.header[3:])) != levels
            or chances.shape != (4, len(levels))
            or not (chances > 0).all()
        ):
            raise ValueError("its sites or levels differ")
    except ValueError as error:
        raise InputError(f"{path}: not the USGS curves of PEER Set 1 Case 10 ({error}).") from None
    return chances
