"""Reading which earthquakes, and which zones, make up the hazard at one site."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd

from oq_nwindia.engine.datastore import parameters
from oq_nwindia.engine.results import annual_rates, nominal_return_period


@dataclass(frozen=True)
class Disaggregation:
    """Shares of the exceedance rate. Those of one measure and return period add to 1."""

    bins: pd.DataFrame  # imt, return_period, edges of magnitude, distance and epsilon, share
    zones: pd.DataFrame  # imt, return_period, zone, name, annual_rate, share

    def controlling(self) -> pd.DataFrame:
        """Return the mean earthquake, and the bin of magnitude and distance that adds most."""
        rows = []
        for (imt, years), bins in self.bins.groupby(["imt", "return_period"], sort=False):
            middles = pd.DataFrame(
                {n: (bins[f"{n}_from"] + bins[f"{n}_to"]) / 2 for n in ("magnitude", "distance")}
            )
            mean = middles.mul(bins.share, axis=0).sum()
            mode = bins.share.groupby([middles.magnitude, middles.distance]).sum().idxmax()
            rows.append([imt, years, *mean, *mode])
        names = ["mean_magnitude", "mean_distance", "modal_magnitude", "modal_distance"]
        return pd.DataFrame(rows, columns=["imt", "return_period", *names])


def read_disaggregation(path: Path, zones: Mapping[str, tuple[str, str]]) -> Disaggregation:
    """Read the first site. `zones` gives the label and name for each start of a source id."""
    with h5py.File(path, "r") as file:
        settings = parameters(file)
        years = settings["investigation_time"]
        periods = [nominal_return_period(chance, years) for chance in settings["poes"]]
        return Disaggregation(
            _bins(file, settings, periods), _zones(file, settings, periods, zones)
        )


def _bins(file: Any, settings: dict[str, Any], periods: list[int]) -> pd.DataFrame:
    group = file["disagg-stats" if "disagg-stats" in file else "disagg-rlzs"]
    rates = annual_rates(group["Mag_Dist_Eps"][0, ..., 0], 1)
    edges = [
        np.round(file[f"disagg-bins/{name}"][:].astype(float), 3) for name in ("Mag", "Dist", "Eps")
    ]
    frames = []
    for m, measure in enumerate(json.loads(file["hcurves-stats"].attrs["json"])["imt"]):
        for p, years in enumerate(periods):
            case = rates[..., m, p]
            index = np.nonzero(case > 1e-9 * case.sum())
            columns = {
                f"{name}_{side}": edge[i + step]
                for name, edge, i in zip(
                    ("magnitude", "distance", "epsilon"), edges, index, strict=True
                )
                for step, side in enumerate(("from", "to"))
            }
            share = case[index] / case[index].sum()
            frames.append(
                pd.DataFrame({"imt": measure, "return_period": years, **columns, "share": share})
            )
    return pd.concat(frames, ignore_index=True)


def _zones(
    file: Any, settings: dict[str, Any], periods: list[int], zones: Mapping[str, tuple[str, str]]
) -> pd.DataFrame:
    """Each zone's rate is read at the level where the zones together give the return period."""
    data, rows = file["mean_rates_by_src"], []
    rates = np.maximum(data["array"][0].astype(float), 1e-30)
    for measure, curves in zip(data["imt"].asstr(), rates, strict=True):
        total, steps = np.log(curves.sum(axis=1)), np.arange(len(curves))
        for years in periods:
            step = np.interp(np.log(years), -total, steps, left=np.nan, right=np.nan)
            each = np.exp([np.interp(step, steps, np.log(curve)) for curve in curves.T])
            for source, share in zip(data["src_id"].asstr(), each / each.sum(), strict=True):
                rows.append([measure, years, *zones[source.split("!")[0]], share / years, share])
    columns = ["imt", "return_period", "zone", "name"]
    table = pd.DataFrame(rows, columns=[*columns, "annual_rate", "share"])
    table = table.groupby(columns, sort=False, as_index=False).sum()
    return table[table.share > 1e-9].sort_values(
        [*columns[:2], "share"], ascending=[True, True, False]
    )
