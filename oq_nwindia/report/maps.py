"""Maps of hazard, of code zones, and of ratios."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps, patheffects
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from oq_nwindia.design.spectra import ZONE_FACTORS
from oq_nwindia.engine.results import Results
from oq_nwindia.files.table import read_builtin
from oq_nwindia.geometry import FloatArray, find_lattice
from oq_nwindia.measures import file_stem, unit
from oq_nwindia.report.figures import HAZARD_COLOURS, plain, save
from oq_nwindia.resources import CITIES

HALO = [patheffects.withStroke(linewidth=2, foreground="white")]
WIDE = 25.0  # degrees of longitude, over which a map is drawn wider and with finer labels
_MOST_LABELS = 20
_RATIOS = [1 / 3, 0.5, 2 / 3, 0.8, 0.9, 1 / 0.9, 1.25, 1.5, 2, 3]


def map_axes(bounds: tuple[float, float, float, float], note: str) -> tuple[Figure, Any, Any]:
    """Return a figure with axes in true aspect, and a place for a colour bar."""
    west, south, east, north = bounds
    is_wide = east - west > max(WIDE, north - south)
    figure = Figure(figsize=(10.5 if is_wide else 6.6, 6.4))
    axes, bar = (
        figure.add_axes((0.085, 0.1, 0.75, 0.82)),
        figure.add_axes((0.86, 0.22, 0.025, 0.58)),
    )
    margin = 0.04 * max(east - west, north - south) + 0.15
    axes.set(xlim=(west - margin, east + margin), ylim=(south - margin, north + margin))
    axes.set_aspect(1 / math.cos(math.radians((south + north) / 2)))
    for axis, sides in ((axes.xaxis, "WE"), (axes.yaxis, "SN")):
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(
            FuncFormatter(lambda v, _, s=sides: f"{abs(v):g}°{s[int(v >= 0)]}")
        )
    axes.tick_params(labelsize=9)
    figure.text(0.085, 0.02, note, fontsize=7.5, color="0.3")
    return figure, axes, bar


def mark_places(axes: Any, places: pd.DataFrame | None = None) -> None:
    """Name some sites or, by default, the ten cities that are in view, unless they crowd."""
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    if places is None:
        if east - west > WIDE:
            return
        places = pd.DataFrame(read_builtin(CITIES)).rename(columns={"name": "site"})
    label_width = 0.08 if east - west > WIDE else 0.17  # of the map's
    x, y = places.lon.to_numpy(float), places.lat.to_numpy(float)
    for name, lon, lat in zip(places.site, x, y, strict=True):
        is_level = np.abs(y - lat) < 0.025 * (north - south)
        to_left = (is_level & (x > lon) & (x < lon + label_width * (east - west))).any()
        side = {"xytext": (-5, -8), "ha": "right"} if to_left else {"xytext": (5, 3)}
        if west < lon < east and south < lat < north - 0.03 * (north - south):  # room for a name
            axes.plot(
                lon, lat, "o", color="white", markeredgecolor="black", markersize=3.5, zorder=5
            )
            axes.annotate(
                plain(name),
                (lon, lat),
                textcoords="offset points",
                fontsize=8,
                path_effects=HALO,
                zorder=6,
                **side,
            )


class SiteMap:
    """One frame for many maps of the same sites: contours for a grid, dots for scattered sites."""

    def __init__(self, sites: pd.DataFrame, note: str) -> None:
        self._lon, self._lat = sites.lon.to_numpy(), sites.lat.to_numpy()
        self._lattice = find_lattice(self._lon, self._lat)
        bounds = self._lon.min(), self._lat.min(), self._lon.max(), self._lat.max()
        self._figure, self._axes, self._bar = map_axes(bounds, note)
        is_named = self._lattice is None and len(sites) <= _MOST_LABELS
        mark_places(self._axes, sites if is_named else None)

    def draw(
        self,
        path: Path,
        title: str,
        values: FloatArray,
        edges: Any,
        colours: Any,
        label: str,
        names: list[str] | None = None,
    ) -> Path:
        """Write a map with a colour for each class between edges; `names` label the classes."""
        norm = BoundaryNorm(edges, len(edges) - 1)
        palette = ListedColormap(colours)
        values = np.clip(values, edges[0] + 1e-9, edges[-1] - 1e-9)
        if lattice := self._lattice:
            grid = lattice.lon, lattice.lat, lattice.fill(values)
            layers = [
                self._axes.contourf(*grid, levels=edges, cmap=palette, norm=norm),
                self._axes.contour(*grid, levels=edges, colors="black", linewidths=0.25, alpha=0.5),
            ]
        else:
            size = 130 if len(values) <= _MOST_LABELS else max(3000 / len(values), 8)
            style = {"cmap": palette, "norm": norm, "edgecolors": "0.3", "linewidths": 0.4}
            layers = [self._axes.scatter(self._lon, self._lat, size, values, **style)]
        self._draw_bar(edges, palette, label, names)
        self._axes.set_title(title, fontsize=11, loc="left")
        save(self._figure, path)
        for layer in layers:
            layer.remove()
        return path

    def _draw_bar(self, edges: Any, palette: Any, label: str, names: list[str] | None) -> None:
        steps = np.arange(len(edges))
        for old in list(self._bar.collections):
            old.remove()
        self._bar.pcolormesh([0, 1], steps, steps[:-1, None], cmap=palette)
        self._bar.set(xticks=[], ylim=(0, steps[-1]))
        self._bar.set_title(label, fontsize=9, loc="left")
        self._bar.yaxis.tick_right()
        ticks = (steps[:-1] + 0.5, names) if names else (steps, [f"{edge:.3g}" for edge in edges])
        self._bar.set_yticks(*ticks, fontsize=9)


def hazard_colours(count: int) -> Any:
    """Return evenly spaced colours from light to dark."""
    return colormaps[HAZARD_COLOURS](np.linspace(0.02, 0.88, count))


def hazard_maps(results: Results, folder: Path, note: str) -> Iterator[Path]:
    """Write a map for each measure and return period."""
    frame, speeds = SiteMap(results.sites, note), results.sites.vs30.dropna().unique()
    ground = f", Vs30 {speeds[0]:g} m/s" if len(speeds) == 1 else ""
    for measure in results.measures:
        for years in (y for y in results.return_periods if results.has(measure, y)):
            values = results.value(measure, years)
            if np.isnan(values).all():
                continue
            locator = MaxNLocator(16, steps=[1, 2, 2.5, 5, 10])
            edges = locator.tick_values(
                float(np.nanmin(values)) * 0.999, float(np.nanmax(values)) * 1.001
            )
            path = folder / f"map_{file_stem(measure)}_{years}.png"
            title = f"{measure}, {years}-year return period{ground}"
            yield frame.draw(
                path, title, values, edges, hazard_colours(len(edges) - 1), unit(measure)
            )


def code_zone_map(results: Results, path: Path, note: str) -> Path:
    """Write the map of the IS 1893 zones that the 2475-year PGA implies."""
    names = [*ZONE_FACTORS, "above V"]
    edges = [0, *ZONE_FACTORS.values(), 100]
    title = "IS 1893 zone implied by the 2475-year PGA (not the official map)"
    frame = SiteMap(results.sites, note)
    return frame.draw(
        path, title, results.value("PGA", 2475), edges, hazard_colours(6)[:5], "Zone", names
    )


def ratio_map(frame: SiteMap, path: Path, title: str, ratios: FloatArray) -> Path:
    """Write a map of ratios; the end classes hold all that is beyond them."""
    colours = colormaps["RdBu_r"](np.linspace(0.03, 0.97, len(_RATIOS) - 1))
    return frame.draw(path, title, ratios, _RATIOS, colours, "Ratio")
