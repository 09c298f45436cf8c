"""Maps of a source model."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from matplotlib.colors import LogNorm

from oq_nwindia.geometry import KM_PER_DEGREE
from oq_nwindia.job.plan import BranchPlan, Plan
from oq_nwindia.report.fault_maps import distinct_faults
from oq_nwindia.report.figures import COLOURS, plain, save
from oq_nwindia.report.maps import HALO, map_axes, mark_places
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.zone import Zone

_SMALLEST_SHOWN = 4.8
_MANY_ZONES = 30


def source_map(
    zones: list[Zone], catalogue: StudyCatalogue, path: Path, note: str, plan: Plan | None = None
) -> Path:
    """Write zones over the main shocks, with a plan's faults and its site if it has one only."""
    surfaces = [fault.surface for fault in distinct_faults(plan).values()] if plan else []
    shapes = [zone.shape for zone in zones] + [surface.trace for surface in surfaces]
    figure, axes, bar = map_axes(tuple(shapely.total_bounds(shapes)), note)
    bar.remove()
    if catalogue.is_read:
        layers = catalogue.layers(zones)
        for events, colour, label in (
            (layers.deep, COLOURS[1], "deep"),
            (layers.crustal, COLOURS[0], "crustal"),
        ):
            shown = events[events.mag >= _SMALLEST_SHOWN]
            size = 2.5 * 2.6 ** (shown.mag - _SMALLEST_SHOWN)
            size *= 1 if len(zones) <= _MANY_ZONES else 0.4
            axes.scatter(shown.lon, shown.lat, size, colour, alpha=0.45, linewidths=0)
            axes.scatter([], [], 20, colour, label=label)
    for index, surface in enumerate(surfaces):
        for strand in surface.strands:
            axes.plot(*strand.T, color=COLOURS[2], linewidth=2 if len(surfaces) < 30 else 1)
        if not index:
            axes.plot([], [], color=COLOURS[2], linewidth=2, label="fault")
    _outline(axes, zones)
    if plan and len(set((sites := plan.inputs.sites).names)) == 1:
        mark_places(
            axes, pd.DataFrame({"site": sites.names, "lon": sites.lon, "lat": sites.lat})[:1]
        )
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=9)
    shocks = f" and main shocks from Mw {_SMALLEST_SHOWN}" if catalogue.is_read else ""
    axes.set_title(f"{'Source zones' if zones else 'Faults'}{shocks}", fontsize=11, loc="left")
    return save(figure, path)


def weight_map(branch: BranchPlan, path: Path, note: str) -> Path:
    """Write the crustal rate per unit area, which is each cell's weight times its zone's rate."""
    zones = branch.zones
    crustal, size = {z.label for z in zones if not z.plane}, branch.branch.sources.cell_size
    sets = [points for points in branch.whole.points if points.zone in crustal]
    bounds = shapely.total_bounds([zone.shape for zone in zones])
    x, y = (
        np.arange(np.floor(low / size), high / size + 1) * size
        for low, high in (bounds[::2], bounds[1::2])
    )
    lon, lat, rate = (np.concatenate([getattr(p, n) for p in sets]) for n in ("lon", "lat", "rate"))
    area = (size * KM_PER_DEGREE) ** 2 * np.cos(np.radians(lat))
    density = np.histogram2d(lat, lon, (y, x), weights=rate / area * 1e4)[0]
    figure, axes, bar = map_axes(tuple(bounds), note)
    norm = LogNorm(density.max() / 2000, density.max())
    mesh = axes.pcolormesh(x, y, np.ma.masked_equal(density, 0), cmap="viridis_r", norm=norm)
    figure.colorbar(mesh, cax=bar, extend="min", format="%g")
    _outline(axes, zones)
    smallest = branch.branch.sources.min_magnitude
    axes.set_title(
        f"Crustal earthquakes from M {smallest:g}, per year and 10,000 km²", fontsize=11, loc="left"
    )
    return save(figure, path)


def _outline(axes: Any, zones: list[Zone]) -> None:
    for zone in zones:
        for part in shapely.get_parts(zone.shape):
            axes.plot(*part.exterior.xy, "--" if zone.plane else "-", color="black", linewidth=0.8)
        centre = zone.shape.centroid
        place = centre if zone.shape.contains(centre) else zone.shape.representative_point()
        axes.text(
            place.x,
            place.y,
            plain(zone.label),
            ha="center",
            va="center",
            fontsize=10 if len(zones) <= _MANY_ZONES else 7,
            weight="bold",
            path_effects=HALO,
        )
