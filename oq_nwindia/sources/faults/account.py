"""What came of each fault, as warnings and as the rows of faults.csv."""

from pathlib import Path
from typing import Any

import shapely

from oq_nwindia.errors import log, some
from oq_nwindia.files.unused import Unused
from oq_nwindia.sources.faults.read import FOLD, Faults, LeftOut, UsedFault

_LARGEST = 0.5  # return_time is that of the earthquakes within this of the largest magnitude
COLUMNS = (
    *("branch", "source", "name", "status", "dip", "dip_direction", "rake", "top_depth"),
    *("bottom_depth", "length", "width", "slip_rate", "min_magnitude", "magnitude", "return_time"),
    *("annual_rate", "notes", "wkt"),
)


def fault_label(number: int) -> str:
    """Return how results name the feature with a number."""
    return f"fault{number}"


def left_out_features(faults: Faults, path: Path) -> list[Unused]:
    """Return the features that give no earthquakes, with their reasons."""
    return [
        Unused(
            "feature",
            f"{left.number} ({left.name})"
            if left.name != f"feature {left.number}"
            else str(left.number),
            left.reason if left.reason == FOLD else f"{left.reason}. Hazard near it is too low",
            path,
        )
        for left in faults.left_out
    ]


def warn_of_assumptions(faults: Faults, path: Path) -> None:
    """Say which faults within reach of a site took a dip or a slip rate that is not their own."""
    near = [used.fault for used in faults.used if used.is_in_reach]
    for name in ("slip_rate", "dip"):
        if taken := [f"{f.name} {f.assumed[name]}" for f in near if name in f.assumed]:
            shown = "; ".join(taken[:4]) + (f"; and {len(taken) - 4} more" if taken[4:] else "")
            log.warning(f"{path.name}: {name} is assumed for {shown}. See faults.csv.")


def why_none(faults: Faults, reach: float) -> str:
    """Return why a file gives no earthquakes at any site."""
    if not faults.left_out:
        return (
            f"its nearest line is {faults.nearest:,.0f} km from a site, out of the reach of "
            f"{reach:g} km. Check the order of longitude and latitude"
        )
    reasons = [f"{left.name}: {left.reason}" for left in faults.left_out]
    return f"no fault within {reach:g} km of a site can be used. {some(reasons, 3)}"


def fault_rows(faults: Faults) -> list[dict[str, Any]]:
    """Return a row for each fault and each feature left out, in the order of their file."""
    rows = {used.fault.number: _used_row(used) for used in faults.used}
    rows |= {left.number: _left_out_row(left) for left in faults.left_out}
    return [{"source": fault_label(number)} | rows[number] for number in sorted(rows)]


def _used_row(used: UsedFault) -> dict[str, Any]:
    fault, surface, rates = used.fault, used.fault.surface, used.rates
    return {
        "name": fault.name,
        "status": "used" if used.is_in_reach else "out of reach",
        "dip": surface.dip,
        "dip_direction": round(surface.dip_direction) % 360 if surface.dip < 90 else None,
        "rake": fault.rake,
        "top_depth": surface.top,
        "bottom_depth": round(surface.bottom, 2),
        "length": round(surface.length, 2),
        "width": round(surface.width, 2),
        "slip_rate": fault.slip_rate,
        "min_magnitude": rates.magnitudes[0],
        "magnitude": rates.magnitudes[-1],
        "return_time": 1 / rates.rate[rates.magnitudes > rates.magnitudes[-1] - _LARGEST].sum(),
        "annual_rate": rates.rate.sum(),
        "notes": "; ".join(f"{name} {text}" for name, text in fault.assumed.items()),
        "wkt": shapely.to_wkt(surface.trace, rounding_precision=5),
    }


def _left_out_row(left: LeftOut) -> dict[str, Any]:
    wkt = shapely.to_wkt(left.geometry, rounding_precision=5)
    return {"name": left.name, "status": "left out", "notes": left.reason, "wkt": wkt}
