"""What is known of ground-motion models without loading the engine, and loading one."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.errors import InputError, log, some, suggestion
from oq_nwindia.files.table import read_builtin
from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import period
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.tree import Model

Range = tuple[float, float]
_OPEN = (0.0, math.inf)


@dataclass(frozen=True)
class Facts:
    """A model's measures and its ranges of validity."""

    peaks: tuple[str, ...]
    periods: Range | None
    magnitudes: Range = _OPEN
    distances: Range = _OPEN
    is_plugin: bool = False
    stock_class: str = ""
    ignores_depth: bool = False
    site_parameters: tuple[str, ...] = ()

    def offers(self, measure: str) -> bool:
        """Whether the model gives a measure."""
        if seconds := period(measure):
            return self.periods is not None and self.periods[0] <= seconds <= self.periods[1]
        return measure in self.peaks

    @property
    def offer(self) -> str:
        """The measures, in words."""
        spectrum = ["SA from {:g} to {:g} s".format(*self.periods)] if self.periods else []
        return ", ".join([*self.peaks, *spectrum])


@cache
def listed_facts() -> dict[str, Facts]:
    """Return the facts of the models that the papers use, by class name."""

    def span(row: dict[str, str], what: str) -> Range:
        return float(row[f"min_{what}"] or 0), float(row[f"max_{what}"] or "inf")

    return {
        row["name"]: Facts(
            tuple(row["peaks"].split()),
            span(row, "period") if row["min_period"] else None,
            span(row, "magnitude"),
            span(row, "distance"),
            row["origin"] == "plugin",
            row["stock_class"],
            row["ignores_depth"] == "yes",
            tuple(row["site_parameters"].split()),
        )
        for row in read_builtin(INPUT_MODELS / "ground_motion_models.csv")
    }


def model_facts(model: Model) -> Facts:
    """Return a model's facts, asking the engine about arguments and models that are not listed."""
    if model.name in listed_facts():
        facts = listed_facts()[model.name]
        if model.arguments:
            return replace(facts, site_parameters=site_parameters(load_model(model)))
        return facts
    instance = load_model(model)
    kinds = {kind.__name__ for kind in instance.DEFINED_FOR_INTENSITY_MEASURE_TYPES}
    tables = [getattr(instance, name) for name in dir(instance) if name.startswith("COEFFS")]
    periods = [imt.period for table in tables for imt in getattr(table, "sa_coeffs", ())]
    return Facts(
        tuple(sorted(kinds & {"PGA", "PGV", "PGD"})),
        ((min(periods), max(periods)) if periods else _OPEN) if "SA" in kinds else None,
        getattr(instance, "MAGNITUDE_RANGE", _OPEN),
        getattr(instance, "DISTANCE_RANGE", _OPEN),
        is_plugin=not type(instance).__module__.startswith("openquake."),
        ignores_depth=ignores_depth(instance),
        site_parameters=site_parameters(instance),
    )


def ignores_depth(instance: Any) -> bool:
    """Whether a model has no distance to the source at depth, and cannot work one out."""
    needs = set(instance.requires())
    return not (needs & {"rrup", "rhypo"} or needs >= {"repi", "hypo_depth"})


def site_parameters(instance: Any) -> tuple[str, ...]:
    """Return what a model must know of a site, besides its place."""
    return tuple(sorted(set(instance.REQUIRES_SITES_PARAMETERS) - {"lon", "lat", "depth", "sids"}))


def load_model(model: Model) -> Any:
    """Return an instance of one of the engine's classes or ours. This imports the engine."""
    from openquake.hazardlib.gsim import get_available_gsims

    import gsim_plugins  # noqa: F401

    classes = get_available_gsims()
    if model.name not in classes:
        raise InputError(
            f"'{model.name}' is not a ground-motion model. {suggestion(model.name, classes)}"
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            return classes[model.name](**model.arguments)
    except (KeyError, OSError, TypeError, ValueError) as error:
        raise InputError(f"{model.label}: {error}. Correct its arguments.") from None


def _as_engine_has(name: str, values: ArrayLike) -> np.ndarray:
    """Flags are masks to some models, and others round their own terms to an input's type."""
    from openquake.hazardlib.site import site_param_dt

    array, kind = np.asarray(values), np.dtype(site_param_dt.get(name, float))
    return array.astype(kind) if array.dtype.kind in "biu" and kind.kind in "buf" else array


def predict(
    instance: Any, measures: Sequence[str], context: Mapping[str, ArrayLike]
) -> tuple[FloatArray, FloatArray]:
    """Return ln of the median and the total sigma, as `predict_parts` does."""
    mean, sigma, _, _ = predict_parts(instance, measures, context)
    return mean, sigma


def predict_parts(
    instance: Any, measures: Sequence[str], context: Mapping[str, ArrayLike]
) -> FloatArray:
    """Return ln of the median, sigma, tau and phi, each by measure and by element of the context.

    Tau and phi are zero for a model that has a total sigma only.
    Unless the context says otherwise, Vs30 counts as inferred and no site is behind a volcanic arc.
    """
    from openquake.hazardlib.imt import from_string

    values = {"vs30measured": False, "backarc": 0, **context}
    if missing := sorted(set(instance.requires()) - set(values)):
        raise InputError(f"{type(instance).__name__} needs {some(missing)}, which we cannot give.")
    arrays = np.broadcast_arrays(*(_as_engine_has(name, v) for name, v in values.items()))
    records = np.rec.fromarrays(arrays, names=list(values))  # type: ignore[call-overload]
    out = np.zeros((4, len(measures), len(records)))
    imts = [from_string(measure) for measure in measures]
    for magnitude in np.unique(records.mag):  # some models take one magnitude at a time
        which = records.mag == magnitude
        part = np.zeros((4, len(measures), int(which.sum())))
        with warnings.catch_warnings(record=True) as remarks, np.errstate(all="ignore"):
            instance.compute(records[which], imts, *part)
        for remark in remarks:
            log.warning(str(remark.message))
        out[:, :, which] = part
    return out
