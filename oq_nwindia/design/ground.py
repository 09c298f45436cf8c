"""The spectra to design with: those on the site's own ground, at each damping."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from oq_nwindia.design.damping import damping_factors
from oq_nwindia.design.site_design import uniform_hazard
from oq_nwindia.design.spectra import SpectrumOptions, design_spectra
from oq_nwindia.engine.results import Results
from oq_nwindia.measures import period

SPECTRA = ["uniform_hazard", "proposed", "bis", "asce"]
VERTICAL_SHARE = 2 / 3  # IS 1893 (Part 1):2016, 6.4.6
_SHORTEST = 0.01  # s; where PGA stands on a logarithmic axis


def ground_design_table(
    ground: Results, earthquakes: pd.DataFrame, options: SpectrumOptions, dampings: Sequence[float]
) -> pd.DataFrame:
    """Return the uniform hazard spectrum and the three shapes that it anchors, in g.

    `earthquakes` are the controlling ones, on which the effect of damping depends a little.
    """
    frames = {}
    for years in ground.return_periods:
        hazard = uniform_hazard(ground, years)
        shapes = design_spectra(hazard[0.0], hazard[0.2], hazard[1.0], options)
        usual = pd.DataFrame(shapes, index=list(options.periods)).assign(uniform_hazard=hazard)
        magnitude, distance = _by_period(earthquakes, years, options.periods)
        for damping in dampings:
            factors = damping_factors(damping, options.periods, magnitude, distance)
            frames[years, damping] = usual[SPECTRA].mul(factors, axis=0)
    return pd.concat(frames, names=["return_period", "damping", "period"]).reset_index()


def vertical_table(horizontal: pd.DataFrame) -> pd.DataFrame:
    """Return the vertical spectra that the code pairs with horizontal ones."""
    return horizontal.assign(**{name: VERTICAL_SHARE * horizontal[name] for name in SPECTRA})


def _by_period(earthquakes: pd.DataFrame, years: int, periods: Sequence[float]) -> list[np.ndarray]:
    """Return the mean magnitude and distance at each period; NaN if none was disaggregated."""
    own = earthquakes[earthquakes.return_period == years]
    if own.empty:
        return [np.full(len(periods), np.nan)] * 2
    own = own.assign(period=own.imt.map(period)).sort_values("period")
    known, wanted = (np.log(np.maximum(p, _SHORTEST)) for p in (own.period, periods))
    return [np.interp(wanted, known, own[name]) for name in ("mean_magnitude", "mean_distance")]
