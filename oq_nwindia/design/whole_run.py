"""Design spectra and site factors applied to every site of a calculation."""

from dataclasses import replace

import numpy as np
import pandas as pd

from oq_nwindia.design import amplification as site_factors
from oq_nwindia.design.spectra import SpectrumOptions, design_spectra
from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import period, unit


def spectra_table(results: Results, return_period: int, options: SpectrumOptions) -> pd.DataFrame:
    """Return site, lon, lat, period, proposed, bis and asce."""
    anchors = [results.value(m, return_period)[:, None] for m in ("PGA", "SA(0.2)", "SA(1.0)")]
    if (results.sites.vs30 < 760).any():
        log.warning(
            "The run is on soil. Eq. 8 and the IS 1893 shapes are meant to scale a PGA on rock."
        )
    if blank := int(np.isnan(anchors).any(axis=0).sum()):
        log.warning(
            f"{blank:,} sites have a value beyond the run's levels; their spectra are blank."
        )
    spectra = design_spectra(anchors[0], anchors[1], anchors[2], options)
    shape = len(results.sites), len(options.periods)
    columns = {name: np.broadcast_to(values, shape) for name, values in spectra.items()}
    return results.by_site(pd.DataFrame({"period": options.periods}), **columns)


def on_soil(rock: Results, vs30: float, pga1100: float | None, factors: str) -> Results:
    """Return map values times the site factors. PGA1100 comes from the rock curves if not given."""
    given = rock.sites.vs30.dropna()
    if (abs(given - site_factors.ROCK_VS30) > 1).any():
        raise InputError(
            f"{rock.label}: was computed at a Vs30 of {some(sorted(set(given.round())))} m/s, but "
            "the site factors apply to rock of 1500 m/s. Use a rock run."
        )
    if given.empty:
        log.warning(f"{rock.label} does not state its Vs30. It is taken to be rock of 1500 m/s.")
    measures = [m for m in rock.measures if unit(m) == "g" and period(m) <= 5]
    if not measures:
        raise InputError(
            f"{rock.label}: has no PGA, and no SA up to 5 s, to which the factors apply."
        )
    if others := [m for m in rock.measures if m not in measures]:
        log.warning(f"There are no site factors for {some(others)}, which are left out.")
    pga = _pga1100(rock) if pga1100 is None else np.full(len(rock.sites), pga1100)
    result = site_factors.amplification(vs30, pga, [period(m) for m in measures], factors)
    site_factors.warn_of_limits(vs30, result)
    maps: dict[tuple[str, int], FloatArray] = {
        (measure, years): rock.value(measure, years) * result.af[:, index]
        for index, measure in enumerate(measures)
        for years in rock.return_periods
        if rock.has(measure, years)
    }
    sites = rock.sites.assign(vs30=vs30)
    return replace(rock, sites=sites, curves={}, maps=maps, fractiles={}, alternatives=[])


def _pga1100(rock: Results) -> FloatArray:
    """From 1100 m/s up the site term of PGA is linear, so one factor holds at any level."""
    if not rock.has("PGA", site_factors.PGA1100_RETURN_PERIOD):
        raise InputError(
            f"{rock.label}: has no PGA curves from which to find PGA1100. Give --pga1100."
        )
    factor = site_factors.amplification(1100, 0.1, [0]).af_gmpe[0]
    return rock.value("PGA", site_factors.PGA1100_RETURN_PERIOD) * factor
