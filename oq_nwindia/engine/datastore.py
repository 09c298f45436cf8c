"""Reading the engine's HDF5 file."""

import json
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from oq_nwindia.engine.results import (
    Alternative,
    Curves,
    CurveSet,
    Results,
    annual_rates,
    nominal_return_period,
    site_table,
)
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray
from oq_nwindia.study.settings import HazardSettings

SOURCE_NODE = "source model"


@dataclass(frozen=True)
class TreePath:
    """A realization: its weight, and its choice at each node of the logic trees."""

    weight: float
    choices: dict[str, str]


def tree_paths(path: Path) -> list[TreePath]:
    """Return a calculation's realizations. This imports the engine."""
    from openquake.baselib import hdf5

    import gsim_plugins  # noqa: F401

    with hdf5.File(str(path), "r") as file, warnings.catch_warnings(action="ignore"):
        tree = file["full_lt"].init()
        regions = list(tree.gsim_lt.values)
        return [
            TreePath(
                float(rlz.weight[-1]),
                {SOURCE_NODE: "_".join(rlz.sm_lt_path)}
                | {r: _label(m) for r, m in zip(regions, rlz.gsim_rlz.value, strict=True)},
            )
            for rlz in tree.get_realizations()
        ]


def _label(model: Any) -> str:
    name, *arguments = str(model).splitlines()
    return f"{name.strip('[]')} {', '.join(arguments)}".strip()


def saved_paths(path: Path) -> list[TreePath]:
    """Return the realizations that the driver left beside its result."""
    return [TreePath(**entry) for entry in json.loads(path.with_suffix(".json").read_text())]


def read_datastore(path: Path, paths: Sequence[TreePath] | None = None) -> Results:
    """Return the hazard curves of a calculation. Its realizations are looked up if not given."""
    try:
        with h5py.File(path, "r", swmr=True) as file:  # the mode in which the engine reads
            return _results(path, file, paths)
    except (KeyError, OSError) as error:
        raise InputError(
            f"{path}: not a finished engine calculation with hazard curves ({error}). "
            "Give the HDF5 file of a classical job."
        ) from None


def parameters(file: Any) -> dict[str, Any]:
    """Return the settings that a calculation ran with."""
    return dict(json.loads(file["oqparam"][()]))


def _results(path: Path, file: Any, paths: Sequence[TreePath] | None) -> Results:
    settings = parameters(file)
    years, levels = settings["investigation_time"], settings["hazard_imtls"]
    has_stats = "hcurves-stats" in file
    data = file["hcurves-stats" if has_stats else "hcurves-rlzs"]
    axes = json.loads(data.attrs["json"])

    def curves(rates: FloatArray) -> CurveSet:
        return {
            m: Curves(np.array(levels[m], float), rates[:, i]) for i, m in enumerate(axes["imt"])
        }

    names = axes["stat"] if has_stats else ["mean"][: data.shape[1] == 1]
    stats = {name: curves(annual_rates(data[:, i], years)) for i, name in enumerate(names)}
    alternatives = []
    if "hcurves-rlzs" in file and (each := file["hcurves-rlzs"]).shape[1] > 1:
        paths = tree_paths(path) if paths is None else paths
        for (node, choice), (weight, rates) in _conditional_means(each, paths, years).items():
            alternatives.append(Alternative(node, choice, weight, curves(rates / weight)))
    sites = file["sitecol"]
    vs30 = sites["vs30"][:] if "vs30" in sites else np.nan
    periods = tuple(sorted({nominal_return_period(p, years) for p in settings.get("poes", [])}))
    return Results(
        path.name,
        site_table(sites["lon"][:], sites["lat"][:], vs30),
        stats["mean"],
        periods or HazardSettings().return_periods,
        fractiles={float(name[9:]): stats[name] for name in stats if name.startswith("quantile-")},
        alternatives=alternatives,
    )


def _conditional_means(
    each: Any, paths: Sequence[TreePath], years: float
) -> dict[tuple[str, str], tuple[float, FloatArray]]:
    """Return the weight and the weighted sum of rates of each choice that has a rival."""
    keys = list(dict.fromkeys(pair for path in paths for pair in path.choices.items()))
    weights = np.array([[p.weight * (p.choices.get(n) == c) for p in paths] for n, c in keys])
    sums = np.zeros((len(keys), each.shape[0], *each.shape[2:]))
    for start in range(0, each.shape[0], 200):
        rates = annual_rates(each[start : start + 200], years)
        for index, row in enumerate(weights):
            part = np.einsum("r,srml->sml", row[row > 0], rates[:, row > 0])
            sums[index, start : start + 200] = part
    totals = weights.sum(axis=1)
    order = sorted(range(len(keys)), key=lambda i: [n for n, _ in keys].index(keys[i][0]))
    return {keys[i]: (float(totals[i]), sums[i]) for i in order if totals[i] < 1 - 1e-6}
