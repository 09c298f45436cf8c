"""The faults of a run: their surfaces with their dip sides, and those nearest to its sites."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from oq_nwindia.job.plan import Plan
from oq_nwindia.report.figures import COLOURS, save
from oq_nwindia.report.maps import map_axes, mark_places
from oq_nwindia.report.page import Picture
from oq_nwindia.sources.fault_surface import FaultSurface
from oq_nwindia.sources.faults.account import fault_label
from oq_nwindia.sources.faults.read import FOLD
from oq_nwindia.sources.model import FaultSource

_MOST_LISTED = 12
_MANY_FAULTS = 60
_MOST_NAMED_SITES = 20
_NEARBY = 150.0  # km from a site; the map is framed on the faults within it
_COLUMNS = {
    "name": "Nearest faults",
    "km": "From a site (km)",
    "dip": "Dip",
    "dip_direction": "Towards",
    "slip_rate": "Slip (mm/yr)",
    "magnitude": "Largest M",
    "return_time": "Every (years)",
    "notes": "Assumed",
}


def distinct_faults(plan: Plan) -> dict[bytes, FaultSource]:
    """Return each surface of a plan once, as the first branch that has it has it."""
    faults: dict[bytes, FaultSource] = {}
    for branch in plan.branches:
        for fault in branch.whole.faults:
            faults.setdefault(fault.surface.flat_footprint.wkb + fault.surface.trace.wkb, fault)
    return faults


def fault_parts(plan: Plan, path: Path, note: str) -> list[Any]:
    """Draw the faults, and return the picture with a table of the nearest."""
    caption = (
        "Each fault's surface, seen from above. The heavy line is its top edge, and the ticks "
        "point down its dip. faults.csv lists every fault, and why any was left out."
    )
    table = _nearest_table(plan)
    return [Picture(_fault_map(plan, path, note), caption), *([table] if len(table) else [])]


def _nearest_table(plan: Plan) -> pd.DataFrame:
    sites, branch = plan.inputs.sites, next(b for b in plan.branches if b.faults)
    km = {
        fault_label(used.fault.number): round(used.fault.surface.km_to(sites.lon, sites.lat).min())
        for used in (branch.faults.used if branch.faults else ())
    }
    rows = [
        row | {"km": km[row["source"]]}
        for row in plan.fault_table()
        if row["branch"] == branch.branch.label and row["status"] == "used"
    ]
    table = pd.DataFrame(rows, columns=list(_COLUMNS)).sort_values("km", kind="stable")
    return table[:_MOST_LISTED].rename(columns=_COLUMNS)


def _fault_map(plan: Plan, path: Path, note: str) -> Path:
    sites = plan.inputs.sites
    surfaces = [fault.surface for fault in distinct_faults(plan).values()]
    near = [s for s in surfaces if s.km_to(sites.lon, sites.lat).min() <= _NEARBY] or surfaces
    shapes = [shapely.multipoints(np.column_stack([sites.lon, sites.lat]))]
    bounds = shapely.total_bounds(shapes + [surface.footprint() for surface in near])
    figure, axes, bar = map_axes(tuple(bounds), note)
    bar.remove()
    tick = 1.2 * max(bounds[2] - bounds[0], bounds[3] - bounds[1], 0.7)  # km, a hundredth of it
    weight = 1.6 if len(near) <= _MANY_FAULTS else 0.7
    for surface in surfaces:
        _draw_surface(axes, surface, tick * weight / 1.6, weight)
    axes.plot([], [], color=COLOURS[1], linewidth=1.6, label="top edge")
    axes.fill([], [], color=COLOURS[1], alpha=0.2, linewidth=0, label="surface")
    left_out = [
        left.geometry
        for branch in plan.branches
        for left in (branch.faults.left_out if branch.faults else ())
        if left.reason != FOLD
    ]
    for index, line in enumerate(shapely.get_parts(left_out)):
        label = None if index else "left out"
        axes.plot(*shapely.get_coordinates(line).T, ":", color="0.3", linewidth=1, label=label)
    places = pd.DataFrame({"site": sites.names, "lon": sites.lon, "lat": sites.lat})
    mark_places(axes, places.drop_duplicates("site") if len(sites) <= _MOST_NAMED_SITES else None)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
    axes.set_title("Faults and their dip sides", fontsize=11, loc="left")
    return save(figure, path)


def _draw_surface(axes: Any, surface: FaultSurface, tick: float, weight: float) -> None:
    for part in shapely.get_parts(surface.footprint()):
        if part.geom_type == "Polygon":
            axes.fill(*part.exterior.xy, color=COLOURS[1], alpha=0.2, linewidth=0)
    for strand in surface.strands:
        axes.plot(*strand.T, color=COLOURS[1], linewidth=weight)
    if surface.dip < 90:
        count = max(round(surface.length / (4 * tick)), 1)
        feet = surface.trace_at((np.arange(count) + 0.5) * surface.length / count)
        ends = surface.frame.on_earth(np.stack([feet, feet + np.array([0, tick])]))
        axes.plot(ends[..., 0], ends[..., 1], color=COLOURS[1], linewidth=0.75 * weight)
