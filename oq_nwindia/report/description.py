"""What a run computed and what its limits are, in words, for the page and the terminal."""

import pandas as pd

from oq_nwindia.errors import counted, some
from oq_nwindia.job.inputs import uses_published_zones
from oq_nwindia.job.plan import Plan
from oq_nwindia.study.settings import Study
from oq_nwindia.verification.published import PAPER, offset

NOT_A_CODE = "These values are no substitute for IS 1893 or for a site-specific study."
RECONSTRUCTED = "The zone outlines are model-drawn reconstructions, not the published ones."
COUNTS = (
    "Each fit is tested against its own earthquakes from M 6 and from M 7, in the years for which "
    "they are complete. Of Poisson records with the predicted mean, 95 % lie from low to high."
)
_USUAL_OFFSET = (
    "On rock, the published model as we build it gives about 1.5 times the 475-year PGA that "
    "Jaisal et al. print, and 1.2 to 2.7 times their peak values at 2475 years. Theirs behave as "
    "if large ruptures were points with no hanging wall; ours keep the ruptures' size."
)


def limits(caveat: str, has_published_zones: bool, cities: pd.DataFrame) -> list[str]:
    """Return what a reader must know before using a run's values."""
    published = [RECONSTRUCTED, _offset_sentence(cities)] if has_published_zones else []
    return [*filter(None, [caveat]), *published, NOT_A_CODE]


def map_note(study: Study) -> str:
    """Return the small print of a map."""
    boundary = "No line is a national or state boundary."
    return (
        f"Source zones are reconstructed. {boundary}" if uses_published_zones(study) else boundary
    )


def _offset_sentence(cities: pd.DataFrame) -> str:
    if len(cities) < 3:
        return _USUAL_OFFSET
    ratio = offset(cities.ratio.to_numpy()).ratio
    side = "higher than" if ratio > 1.05 else "lower than" if ratio < 0.95 else "close to"
    ground = (
        "" if (cities.vs30 == 1500).all() else ", which is for rock of 1500 m/s, unlike this run"
    )
    return (
        f"Our values are {side} those of {PAPER}: at {len(cities)} cities the 475-year PGA "
        f"averages {ratio:.2f} times their Table 9{ground}. Nothing was tuned to match it."
    )


def what_was_computed(plan: Plan, vs30: pd.Series) -> str:
    """Return the ground, the sources and the models of a run."""
    study, low, high = plan.inputs.study, vs30.min(), vs30.max()
    ground = f"Vs30 {low:g} m/s" if low == high else f"Vs30 {low:g} to {high:g} m/s"
    first = plan.branches[0].branch.sources
    spread = f"{first.distribution} seismicity" if first.kind == "zones" else first.kind
    sources = f"{len(plan.branches[0].whole.names)} sources, {spread}, {first.geometry} ruptures"
    if first.kind == "faults":
        count, background = len(plan.branches[0].written.faults), first.cell_kind
        sources = f"{counted(count, 'fault')} with " + (
            "no background" if background == "none" else f"a background of {background}"
        )
    if imported := plan.branches[0].imported:
        sources = f"{counted(len(imported.model.sources), 'source')} of {imported.model.path.name}"
    if study.source_models:
        sources = f"a logic tree of {some([model.name for model in study.source_models])}"
    names = [m.name for region in plan.regions for m in plan.inputs.regions[region].models]
    return f"{ground}; {sources}; ground motion from {some(list(dict.fromkeys(names)), 3)}."


def city_table(cities: pd.DataFrame) -> pd.DataFrame:
    """Return the columns of the comparison with Table 9 that a summary shows."""
    names = {"name": "City", "ours": "This run (g)", PAPER: "Table 9 (g)", "ratio": "Ratio"}
    return cities[list(names)].rename(columns=names).astype({"Table 9 (g)": str})
