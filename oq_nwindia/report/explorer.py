"""The data behind the page's interactive map."""

import math
from typing import Any

import numpy as np
from matplotlib.colors import to_hex

from oq_nwindia.engine.results import Results
from oq_nwindia.files.table import read_builtin
from oq_nwindia.geometry import FloatArray, find_lattice
from oq_nwindia.measures import period, unit
from oq_nwindia.report.maps import hazard_colours
from oq_nwindia.resources import CITIES

MOST_SITES = 5000


def explorer_data(results: Results) -> dict[str, Any]:
    """Return sites, values and curves. A large grid is thinned to keep the page small."""
    lattice = find_lattice(results.sites.lon.to_numpy(), results.sites.lat.to_numpy())
    count, step = len(results.sites), None
    kept = np.arange(0, count, math.ceil(count / MOST_SITES))
    if lattice:
        every = math.ceil(math.sqrt(count / MOST_SITES))
        kept = np.flatnonzero((lattice.row % every == 0) & (lattice.column % every == 0))
        step = [every * float(axis[1] - axis[0]) for axis in (lattice.lon, lattice.lat)]
    results = results.at(kept)
    sites = results.sites
    places = [[row["name"], float(row["lon"]), float(row["lat"])] for row in read_builtin(CITIES)]
    if not lattice and count <= 20:
        places = sites[["site", "lon", "lat"]].to_numpy().tolist()
    first = results.value(results.measures[0], results.return_periods[0])
    return {
        "names": sites.site.tolist(),
        "lon": sites.lon.tolist(),
        "lat": sites.lat.tolist(),
        "step": step,
        "places": places,
        "start": int(np.nan_to_num(first).argmax()),
        "years": results.return_periods,
        "colours": [to_hex(colour) for colour in hazard_colours(32)],
        "measures": [
            {
                "name": measure,
                "unit": unit(measure),
                "period": period(measure),
                "levels": curves.levels.tolist(),
                "rates": [_short(row) for row in curves.rates],
                "values": [_short(results.value(measure, y)) for y in results.return_periods],
            }
            for measure, curves in results.curves.items()
        ],
    }


def _short(values: FloatArray) -> list[float | None]:
    return [float(f"{value:.3g}") if value == value else None for value in values.tolist()]
