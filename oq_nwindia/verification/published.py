"""The hazard that Jaisal et al. print, in Table 9 and in their text, and ours beside it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.engine.results import Results
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import CITIES, INPUT_MODELS

PAPER = "Jaisal et al."
RETURN_PERIOD = 475
SPOT_RETURN_PERIOD = 2475
SPOT_MEASURES = ("PGA", "SA(0.2)", "SA(1.0)")
_SAME_PLACE = 3.0  # km


@dataclass(frozen=True)
class Offset:
    """The geometric mean of our values over the paper's, and the deviation of the log ratios."""

    ratio: float
    scatter: float


def table_9() -> pd.DataFrame:
    """Return the ten cities with lon, lat and the 475-year PGA of six studies."""
    tables = (
        pd.read_csv(p, comment="#") for p in (CITIES, INPUT_MODELS / "jaisal_table9_cities.csv")
    )
    return pd.merge(*tables, on="name")


def spot_values() -> pd.DataFrame:
    """Return three places with lon, lat and the paper's 2475-year SPOT_MEASURES in g."""
    return pd.read_csv(INPUT_MODELS / "jaisal_spot_values.csv", comment="#")


def beside_table_9(results: Results) -> pd.DataFrame:
    """Return the rows of Table 9 that have results, with ours and its ratio to the paper's."""
    table = table_9()
    index = results.nearest(table.lon, table.lat, _SAME_PLACE)
    if not results.has("PGA", RETURN_PERIOD):
        return table.iloc[:0]
    ours = results.value("PGA", RETURN_PERIOD)[index]
    table = table.assign(
        vs30=results.sites.vs30.to_numpy()[index], ours=ours, ratio=ours / table[PAPER]
    )
    return table[(index >= 0) & table.ours.notna()].reset_index(drop=True)


def offset(ratios: FloatArray) -> Offset:
    """Summarise ratios."""
    logarithms = np.log(ratios)
    return Offset(float(np.exp(logarithms.mean())), float(logarithms.std(ddof=len(ratios) > 1)))
