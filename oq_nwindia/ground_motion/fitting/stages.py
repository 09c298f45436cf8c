"""Stages 1 to 3 of Gupta and Trifunac, which give the terms that regions share.

`data` has a row for each component: event, region, mag, geology, soil, is_vertical, and log10 of
the peak (log_peak) and of the representative distance (log_delta).
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.fitting.sufficiency import (
    CannotFix,
    check_events,
    check_magnitudes,
    check_rank,
)

SHARED = ("C2", "C3", "C4", "C5", "C60", "C61", "C62")
_LEAST_MAGNITUDE = 4.0
_REMEDY = "use --terms region"


def fit_shared_terms(
    data: pd.DataFrame, published: Mapping[str, float]
) -> tuple[dict[str, float], list[str]]:
    """Return C2 to C6, and the names of those that come from Table 2 for lack of their class."""
    terms, source = _attenuation_stage(data, published)
    borrowed = [n for n, column in _class_columns(data).items() if column.nunique() == 1]
    is_large = data.mag >= _LEAST_MAGNITUDE
    levels, terms["C2"], terms["C3"] = _magnitude_stage(data[is_large], source[is_large])
    if terms["C3"] >= 0:
        raise CannotFix(
            f"the records show no saturation with magnitude (C3 is {terms['C3']:.3g}), which "
            f"Eq. 16 needs. Add larger earthquakes, or {_REMEDY}"
        )
    left = source - data.region.map(levels) - terms["C2"] * data.mag - terms["C3"] * data.mag**2
    by_soil = left.groupby(data.soil).mean().dropna()  # Eq. 13
    shift = np.mean([value - published[f"C6{soil}"] for soil, value in by_soil.items()])
    for soil in range(3):
        terms[f"C6{soil}"] = by_soil.get(soil, published[f"C6{soil}"] + shift)
        borrowed += [] if soil in by_soil else [f"C6{soil}"]
    return {name: float(terms[name]) for name in SHARED}, borrowed


def _class_columns(data: pd.DataFrame) -> dict[str, pd.Series]:
    return {"C4": data.is_vertical.astype(float), "C5": data.geology.astype(float)}


def _attenuation_stage(
    data: pd.DataFrame, published: Mapping[str, float]
) -> tuple[dict[str, float], pd.Series]:
    """Return C4 and C5 of Eq. 10, and the left side of Eq. 11.

    Taking out each earthquake's mean is the same as giving it a term of its own.
    """
    classes = _class_columns(data)
    held = {name: published[name] for name, column in classes.items() if column.nunique() == 1}
    slopes = {f"A0 of {name}": data.log_delta * (data.region == name) for name in set(data.region)}
    design = pd.DataFrame(slopes | {n: c for n, c in classes.items() if n not in held})
    observed = data.log_peak - data.mag - sum(held[name] * classes[name] for name in held)
    centred = (design - design.groupby(data.event).transform("mean")).to_numpy().round(12)
    check_rank(centred, list(design))
    solution = np.linalg.lstsq(centred, observed.to_numpy(), rcond=None)[0]
    return held | dict(zip(design, solution, strict=True)), observed - design @ solution


def _magnitude_stage(
    data: pd.DataFrame, source: pd.Series
) -> tuple[dict[str, float], float, float]:
    """Return each region's C1, then C2 and C3 (Eqs. 11 and 12)."""
    terms = f"C2 and C3, which take earthquakes from M {_LEAST_MAGNITUDE:g},"
    check_magnitudes(data.mag.to_numpy(), terms, _REMEDY)
    regions = sorted(set(data.region))
    check_events(data.event.to_numpy(), len(regions) + 4)
    groups = data.assign(source=source).groupby(["region", "event"])
    events = groups.agg(mag=("mag", "mean"), term=("source", "mean"), size=("source", "size"))
    within = ((source - groups.source.transform("mean")) ** 2).sum() / (len(data) - len(events))
    own = [events.index.get_level_values("region") == region for region in regions]
    design = np.column_stack([*own, events.mag, events.mag**2])
    check_rank(design, [*(f"C1 of {region}" for region in regions), "C2", "C3"])
    observed, sizes = events.term.to_numpy(), events["size"].to_numpy()

    def weighted(between: float) -> tuple[FloatArray, float]:
        """Return the coefficients, and by how much the weighted variance exceeds 1."""
        root = (max(within, 1e-12) / sizes + between) ** -0.5
        solution = np.linalg.lstsq(design * root[:, None], observed * root, rcond=None)[0]
        squares = (((observed - design @ solution) * root) ** 2).sum()
        return solution, squares / (len(observed) - len(solution)) - 1

    ceiling = observed.var() * len(observed) + 1
    between = brentq(lambda v: weighted(v)[1], 0, ceiling) if weighted(0)[1] > 0 else 0.0
    *levels, c2, c3 = weighted(between)[0]
    return dict(zip(regions, levels, strict=True)), c2, c3
