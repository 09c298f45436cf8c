"""A study file summed whole: every path of its logic tree, and the disaggregation of their mean."""

import csv
import itertools
import math
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from oq_nwindia.geometry import FloatArray
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.tree import Model
from oq_nwindia.verification.independent.faults import fault_contexts
from oq_nwindia.verification.independent.layers import read_layer
from oq_nwindia.verification.independent.motion import (
    Context,
    Levels,
    SiteColumns,
    chance_above,
    exceedance,
)
from oq_nwindia.verification.independent.points import Variant, point_context, uniform_zone

_REACH = 300  # km, the manual's default


@dataclass(frozen=True)
class Realization:
    """One path through the logic tree."""

    choices: tuple[str, ...]  # its source model, the values chosen in that, and its motion model
    weight: float
    model: Any
    sources: dict[str, Context]  # by name


@dataclass(frozen=True)
class TreeCurves:
    """Annual rates of exceedance of one measure, by realization, site and level."""

    realizations: list[Realization]
    rates: FloatArray

    def mean(self, given: str | None = None) -> FloatArray:
        """Return the weighted mean of all realizations, or of those that make one choice."""
        weights = [r.weight * (given is None or given in r.choices) for r in self.realizations]
        return np.asarray(np.average(self.rates, axis=0, weights=weights))

    def fractile(self, fraction: float) -> FloatArray:
        """Return Hazen's fractile: each realization stands at the middle of its weight."""
        weights = np.array([realization.weight for realization in self.realizations])

        def of(rates: FloatArray) -> Any:
            order = rates.argsort()
            return np.interp(fraction, weights[order].cumsum() - weights[order] / 2, rates[order])

        return np.asarray(np.apply_along_axis(of, 0, self.rates))


class StudySum:
    """A study of faults and uniform zones in the crust, which states the keys that they need."""

    def __init__(self, path: Path) -> None:
        study = tomllib.loads(path.read_text(encoding="utf-8"))
        self._truncation = study["hazard"].get("truncation")
        self._sites = _sites(study["sites"], path.parent)
        self._realizations = []
        for choices, weight, keys in _branches(study):
            sources = dict(_sources(keys, path.parent, self._sites))
            self._realizations += [
                Realization((*choices, m.name), weight * m.weight, load_model(m), sources)
                for m in _models(study["ground_motion"]["crust"]["models"])
            ]

    def curves(self, levels: Levels) -> dict[str, TreeCurves]:
        """Return the curves of every realization, by measure."""
        count = len(self._sites["lon"])
        found = [
            exceedance(_joined(list(r.sources.values())), r.model, levels, self._truncation, count)
            for r in self._realizations
        ]
        return {m: TreeCurves(self._realizations, np.array([f[m] for f in found])) for m in levels}

    def disaggregation(self, measure: str, return_period: int) -> pd.DataFrame:
        """Return each rupture's source, magnitude, distance, epsilon and share at the first site.

        Epsilon is that at which the rupture reaches the mean hazard's ground motion.
        """
        ruptures = pd.concat(list(self._motions(measure)), ignore_index=True)

        def epsilon(log_level: float) -> FloatArray:
            return np.asarray((log_level - ruptures.log_median) / ruptures.sigma)

        def shares(log_level: float) -> FloatArray:
            chances = chance_above(epsilon(log_level), self._truncation)
            return np.asarray(return_period * ruptures.rate * chances)

        log_level = brentq(lambda trial: shares(trial).sum() - 1, -10, 5, xtol=1e-5)
        return ruptures.assign(epsilon=epsilon(log_level), share=shares(log_level))

    def _motions(self, measure: str) -> Iterator[pd.DataFrame]:
        for realization in self._realizations:
            for name, context in realization.sources.items():
                own = {key: values[context["site"] == 0] for key, values in context.items()}
                [log_median], [sigma] = predict(realization.model, [measure], own)
                columns = {"source": name, "magnitude": own["mag"], "distance": own["rrup"]}
                columns |= {"rate": realization.weight * own["rate"]}
                yield pd.DataFrame(columns | {"log_median": log_median, "sigma": sigma})


def _sites(keys: dict[str, Any], folder: Path) -> SiteColumns:
    rows = list(csv.DictReader((folder / keys["file"]).read_text(encoding="utf-8").splitlines()))
    ground = {name: np.full(len(rows), float(keys[name])) for name in keys.keys() - {"file"}}
    return ground | {name: np.array([float(row[name]) for row in rows]) for name in ("lon", "lat")}


def _models(listed: list[Any]) -> list[Model]:
    return [
        Model(name=item, weight=1 / len(listed)) if isinstance(item, str) else Model(**item)
        for item in listed
    ]


def _branches(study: dict[str, Any]) -> Iterator[tuple[tuple[str, ...], float, dict[str, Any]]]:
    """Yield each source branch's choices, its weight, and its keys of [sources]."""
    for model in study.get("source_models", [{"name": "", "weight": 1}]):
        choices = model.get("choices", {})
        for values in itertools.product(*choices.values()):
            chosen = dict(zip(choices, values, strict=True))
            weight = model["weight"] * math.prod(choices[key][v] for key, v in chosen.items())
            keys = study["sources"] | model.get("sources", {}) | chosen
            yield (model["name"], *values), weight, keys


def _sources(
    keys: dict[str, Any], folder: Path, sites: SiteColumns
) -> Iterator[tuple[str, Context]]:
    if keys.get("kind") == "faults":
        for fault in read_layer(folder / keys["faults"]):
            yield fault.values["name"], _joined(list(fault_contexts(fault, keys, sites, _REACH)))
        return
    geometry = keys.get("geometry", "finite")
    for zone in read_layer(folder / keys["zones"]):
        parts = [
            point_context(events, sites, geometry, Variant(), _REACH)
            for events in uniform_zone(zone, keys)
        ]
        yield zone.values["name"], _joined(parts)


def _joined(contexts: list[Context]) -> Context:
    return {name: np.concatenate([context[name] for context in contexts]) for name in contexts[0]}
