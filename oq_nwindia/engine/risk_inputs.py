"""Hazard curves and sites in the forms that the engine's risk calculators read."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.files.write import frame_text, write_csv
from oq_nwindia.measures import file_stem
from oq_nwindia.sites import Sites

_NEARLY_CERTAIN = 0.999999  # the engine takes the logarithm of one minus a probability


def write_risk_inputs(results: Results, sites: Sites, folder: Path) -> None:
    """Write yearly probabilities by measure, a site model, and the job lines that name them."""
    order = np.lexsort((sites.lat, sites.lon))  # the engine sorts its sites, but not their curves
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
    ground = {key: getattr(sites, key) for key in ("lon", "lat", "vs30", "z1pt0", "z2pt5")}
    write_csv(folder / "site_model.csv", pd.DataFrame(ground | {"vs30measured": 0}).iloc[order])
    (folder / "hazard.ini").write_text(
        "# For a classical_risk or classical_damage job. Keep the measures that its model uses.\n"
        "# Jobs that compute their own ground motion take site_model.csv instead.\n"
        f"[hazard]\nhazard_curves_csv = {' '.join(names)}\n",
        encoding="utf-8",
    )
