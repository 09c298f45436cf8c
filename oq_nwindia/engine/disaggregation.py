"""Reading which earthquakes, and which zones, make up the hazard at one site."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd

from oq_nwindia.engine.datastore import parameters
from oq_nwindia.engine.results import annual_rates
from oq_nwindia.engine.return_periods import poisson_period
from oq_nwindia.errors import log, some
from oq_nwindia.geometry import FloatArray


@dataclass(frozen=True)
class Case:
    """A measure at a return period."""

    measure: str
    return_period: int

    def __str__(self) -> str:
        return f"{self.measure} at {self.return_period} years"


@dataclass(frozen=True)
class Disaggregation:
    """Shares of the exceedance rate. Those of one measure and return period add to 1."""

    bins: pd.DataFrame  # imt, return_period, edges of magnitude, distance and epsilon, share
    zones: pd.DataFrame  # imt, return_period, zone, name, annual_rate, share
    beyond_levels: list[Case] = field(default_factory=list)  # these have no rows
    # imt, return_period, tectonic_region, the middles of magnitude and distance, and share
    regions: pd.DataFrame = field(default_factory=pd.DataFrame)
    levels: dict[Case, float] = field(default_factory=dict)  # g; what was disaggregated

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

    def warn_of_blanks(self) -> None:
        """Say which cases have no rows because the levels do not reach them."""
        if self.beyond_levels:
            log.warning(
                f"Not disaggregated, as the ground motion lies beyond the intensity levels: "
                f"{some(self.beyond_levels, 3)}."
            )


def read_disaggregation(path: Path, zones: Mapping[str, tuple[str, str]]) -> Disaggregation:
    """Read the first site of one of our jobs, whose probabilities are those of whole years.

    `zones` gives the label and name for each start of a source id.
    """
    with h5py.File(path, "r") as file:
        settings = parameters(file)
        years = settings["investigation_time"]
        periods = [round(poisson_period(chance, years)) for chance in settings["poes"]]
        bins, shares = _bins(file, periods), _zones(file, periods, zones)
        beyond = _beyond_levels(file, periods)
        regions, levels = _regions(file, periods), _levels(file, periods)
    bins, shares, regions = (_without(table, beyond) for table in (bins, shares, regions))
    return Disaggregation(bins, shares, beyond, regions, levels)


def _measures(file: Any) -> list[str]:
    return list(json.loads(file["hcurves-stats"].attrs["json"])["imt"])


def _matrix(file: Any, name: str) -> FloatArray:
    """Return the mean annual rates of an output, with measure and return period as last axes."""
    group = file["disagg-stats" if "disagg-stats" in file else "disagg-rlzs"]
    return annual_rates(group[name][0, ..., 0], 1)


def _levels(file: Any, periods: list[int]) -> dict[Case, float]:
    return {
        Case(measure, years): float(level)
        for measure, levels in zip(_measures(file), file["hmap3"][0], strict=True)
        for years, level in zip(periods, levels, strict=True)
    }


def _regions(file: Any, periods: list[int]) -> pd.DataFrame:
    rates = _matrix(file, "TRT_Mag_Dist")
    totals = rates.sum(axis=(0, 1, 2))
    region, magnitude, distance, measure, years = index = np.nonzero(rates > 1e-6 * totals)

    def middles(name: str) -> FloatArray:
        edges = file[f"disagg-bins/{name}"][:].astype(float)
        return np.asarray((edges[1:] + edges[:-1]) / 2)

    table = pd.DataFrame(
        {
            "imt": np.array(_measures(file))[measure],
            "return_period": np.array(periods)[years],
            "tectonic_region": file["disagg-bins/TRT"].asstr()[:][region],
            "magnitude": middles("Mag")[magnitude].round(3),
            "distance": middles("Dist")[distance],
            "share": rates[index],
        }
    )
    return table.assign(
        share=table.share / table.groupby(["imt", "return_period"]).share.transform("sum")
    )


def _beyond_levels(file: Any, periods: list[int]) -> list[Case]:
    """Past its highest level the engine would disaggregate that level instead."""
    data = file["mean_rates_by_src"]
    totals = data["array"][0].astype(float).sum(axis=-1)
    return [
        Case(measure, years)
        for measure, rates, levels in zip(
            data["imt"].asstr(), totals, file["hmap3"][0], strict=True
        )
        for years, level in zip(periods, levels, strict=True)
        if level == 0 or not rates[-1] <= 1 / years <= rates[0]
    ]


def _without(table: pd.DataFrame, cases: list[Case]) -> pd.DataFrame:
    keys = pd.MultiIndex.from_frame(table[["imt", "return_period"]])
    return table[~keys.isin([(case.measure, case.return_period) for case in cases])]


def _bins(file: Any, periods: list[int]) -> pd.DataFrame:
    rates = _matrix(file, "Mag_Dist_Eps")
    edges = [
        np.round(file[f"disagg-bins/{name}"][:].astype(float), 3) for name in ("Mag", "Dist", "Eps")
    ]
    frames = []
    for m, measure in enumerate(_measures(file)):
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


def _zones(file: Any, periods: list[int], zones: Mapping[str, tuple[str, str]]) -> pd.DataFrame:
    """Each zone's rate is read at the level where the zones together give the return period."""
    data, rows = file["mean_rates_by_src"], []
    rates = np.maximum(data["array"][0].astype(float), 1e-30)
    for measure, curves in zip(data["imt"].asstr(), rates, strict=True):
        total, steps = np.log(curves.sum(axis=1)), np.arange(len(curves))
        for years in periods:
            step = np.interp(np.log(years), -total, steps, left=np.nan, right=np.nan)
            each = np.exp([np.interp(step, steps, np.log(curve)) for curve in curves.T])
            for source, share in zip(data["src_id"].asstr(), each / each.sum(), strict=True):
                rows.append(
                    [measure, years, *zones[re.split("[!:;.@]", source)[0]], share / years, share]
                )
    columns = ["imt", "return_period", "zone", "name"]
    table = pd.DataFrame(rows, columns=[*columns, "annual_rate", "share"])
    table = table.groupby(columns, sort=False, as_index=False).sum()
    return table[table.share > 1e-9].sort_values(
        [*columns[:2], "share"], ascending=[True, True, False]
    )
