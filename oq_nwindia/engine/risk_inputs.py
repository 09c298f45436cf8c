"""Hazard curves and sites in the forms that the engine's risk calculators read."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.headings import LATITUDE, LONGITUDE
from oq_nwindia.files.table import read_table
from oq_nwindia.files.write import frame_text, write_csv
from oq_nwindia.geometry import IntArray
from oq_nwindia.measures import file_stem
from oq_nwindia.study.sites import Sites

_ASSET_REACH = 15  # km; the engine's own limit
_NEARLY_CERTAIN = 0.999999  # the engine takes the logarithm of one minus a probability


def write_risk_inputs(results: Results, sites: Sites, assets: Path | None, folder: Path) -> None:
    """Write yearly probabilities by measure, a site model, and the job lines that name them.

    The engine fails on a curve that no asset uses, so `assets` limits the sites to the nearest.
    """
    order = np.lexsort((sites.lat, sites.lon))  # the engine sorts its sites, but not their curves
    if assets:
        order = order[np.isin(order, _sites_of(assets, results))]
    else:
        log.warning(
            "The engine needs an asset at each of these sites. If any has none, give --assets."
        )
    places = pd.DataFrame({"lon": sites.lon, "lat": sites.lat, "depth": 0.0})
    names = []
    for measure, curves in results.curves.items():
        chances = np.fmin(-np.expm1(-curves.rates), _NEARLY_CERTAIN)
        table = places.join(
            pd.DataFrame(chances, columns=[f"poe-{level:.7g}" for level in curves.levels])
        )
        comment = (
            "#"
            + "," * (len(table.columns) - 1)
            + f"\"kind='mean', investigation_time=1.0, imt='{measure}'\""
        )
        names.append(f"hazard_curve-mean-{file_stem(measure)}.csv")
        (folder / names[-1]).write_text(
            f"{comment}\n{frame_text(table.iloc[order])}", encoding="utf-8"
        )
    write_csv(folder / "site_model.csv", pd.DataFrame(sites.columns()).iloc[order])
    (folder / "hazard.ini").write_text(
        "# For a classical_risk or classical_damage job. Keep the measures that its model uses.\n"
        "# Jobs that compute their own ground motion take site_model.csv instead.\n"
        f"[hazard]\ninvestigation_time = 1\nhazard_curves_csv = {' '.join(names)}\n"
        "# The engine reads curves from CSV in one task only.\nconcurrent_tasks = 1\n",
        encoding="utf-8",
    )


def _sites_of(path: Path, results: Results) -> IntArray:
    table = read_table(path, (*LONGITUDE.spellings, *LATITUDE.spellings))
    lon, lat = np.array(
        table.numbers([table.require(*LONGITUDE.spellings), table.require(*LATITUDE.spellings)])
    ).T
    index = results.nearest(lon, lat, _ASSET_REACH)
    if (index < 0).any():
        raise InputError(
            f"{path}, line {table.rows[index.argmin()].line}: over {_ASSET_REACH} km from every "
            "site of the run. Remove the asset, or run the hazard there."
        )
    return index
