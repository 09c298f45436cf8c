"""Reading the engine's HDF5 file."""

import json
import re
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from oq_nwindia.engine.fractiles import warn_of_engine_fractiles
from oq_nwindia.engine.realizations import Summary, TreePath, summarise
from oq_nwindia.engine.results import (
    Alternative,
    Curves,
    CurveSet,
    Results,
    annual_rates,
    site_table,
)
from oq_nwindia.engine.return_periods import name_probabilities
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray
from oq_nwindia.study.fitted_table import TABLE, table_label
from oq_nwindia.study.settings import HazardSettings

SOURCE_NODE = "source model"
_FITTED_TABLE = re.compile(rf'^{TABLE} = "(.*;.*)"$', re.MULTILINE)


def tree_paths(path: Path) -> list[TreePath]:
    """Return a calculation's realizations. This imports the engine."""
    from openquake.baselib import hdf5

    import gsim_plugins  # noqa: F401

    with hdf5.File(str(path), "r") as file, warnings.catch_warnings(action="ignore"):
        tree = file["full_lt"].init()
        regions = list(tree.gsim_lt.values)
        columns = {} if tree.num_samples else tree.gsim_lt.wget.imti
        return [
            TreePath(
                float(rlz.weight[-1]),
                {SOURCE_NODE: "_".join(rlz.sm_lt_path)}
                | {r: _label(m) for r, m in zip(regions, rlz.gsim_rlz.value, strict=True)},
                {name: float(rlz.weight[i]) for name, i in columns.items() if name != "weight"},
            )
            for rlz in tree.get_realizations()
        ]


def _label(model: Any) -> str:
    name, *arguments = _FITTED_TABLE.sub(_as_checksum, str(model)).splitlines()
    return f"{name.strip('[]')} {', '.join(arguments)}".strip()


def _as_checksum(table: re.Match[str]) -> str:
    return f"{TABLE} = {table_label(table[1])}"


def saved_paths(path: Path) -> list[TreePath]:
    """Return the realizations that the driver left beside its result."""
    return [TreePath(**entry) for entry in json.loads(path.with_suffix(".json").read_text())]


def read_datastore(
    path: Path, paths: Sequence[TreePath] | None = None, fractiles: Sequence[float] | None = None
) -> Results:
    """Return the hazard curves of a calculation.

    Its realizations, and the fractiles that it asked for, are looked up if not given.
    """
    try:
        with h5py.File(path, "r", swmr=True) as file:  # the mode in which the engine reads
            return _results(path, file, paths, fractiles)
    except (KeyError, OSError) as error:
        raise InputError(
            f"{path}: not a finished engine calculation with hazard curves ({error}). "
            "Give the HDF5 file of a classical job."
        ) from None


def parameters(file: Any) -> dict[str, Any]:
    """Return the settings that a calculation ran with."""
    return dict(json.loads(file["oqparam"][()]))


def _results(
    path: Path, file: Any, paths: Sequence[TreePath] | None, fractiles: Sequence[float] | None
) -> Results:
    settings = parameters(file)
    stored, summary = _statistics(file, settings), _summary(path, file, paths, fractiles)
    if "mean" not in stored and summary is None and not settings.get("mean", True):
        raise InputError(
            f"{path}: was computed with mean = false, and holds no curves of realizations from "
            "which a mean can be taken. Compute it with mean = true."
        )
    data = file["hcurves-stats" if stored else "hcurves-rlzs"]
    measures, levels = json.loads(data.attrs["json"])["imt"], settings["hazard_imtls"]

    def curves(rates: FloatArray) -> CurveSet:
        return {m: Curves(np.array(levels[m], float), rates[:, i]) for i, m in enumerate(measures)}

    places = file["sitecol"]
    vs30 = places["vs30"][:] if "vs30" in places else np.nan
    sites = site_table(places["lon"][:], places["lat"][:], vs30)
    names = name_probabilities(settings.get("poes", []), settings["investigation_time"])
    periods = tuple(sorted(names.values())) or HazardSettings().return_periods
    if summary is None:
        theirs = {
            float(name.removeprefix("quantile-")): curves(rates)
            for name, rates in stored.items()
            if name.startswith("quantile-")
        }
        if theirs:
            warn_of_engine_fractiles(path.name)
        return Results(path.name, sites, curves(stored["mean"]), periods, fractiles=theirs)
    return Results(
        path.name,
        sites,
        curves(stored.get("mean", summary.mean)),
        periods,
        fractiles={fractile: curves(rates) for fractile, rates in summary.fractiles.items()},
        alternatives=[
            Alternative(choice.node, choice.name, choice.weight, curves(rates))
            for choice, rates in summary.given.items()
        ],
        least=curves(summary.least),
        greatest=curves(summary.greatest),
    )


def _statistics(file: Any, settings: dict[str, Any]) -> dict[str, FloatArray]:
    """Return the engine's own statistics, as rates by site, measure and level."""
    if "hcurves-stats" not in file:
        return {}
    data, years = file["hcurves-stats"], settings["investigation_time"]
    names = json.loads(data.attrs["json"])["stat"]
    return {name: annual_rates(data[:, index], years) for index, name in enumerate(names)}


def _summary(
    path: Path, file: Any, paths: Sequence[TreePath] | None, fractiles: Sequence[float] | None
) -> Summary | None:
    """Return nothing if the realizations are not stored, or if their weights differ by site."""
    settings = parameters(file)
    if "hcurves-rlzs" not in file or settings.get("site_labels"):
        return None
    data = file["hcurves-rlzs"]
    if paths is None:
        paths = tree_paths(path) if data.shape[1] > 1 else [TreePath(1.0, {})]
    return summarise(
        data,
        paths,
        json.loads(data.attrs["json"])["imt"],
        settings["investigation_time"],
        settings.get("quantiles", []) if fractiles is None else fractiles,
        averages_rates=settings.get("use_rates", False),
    )
