"""Hazard curves, spectra, disaggregation, and the cities beside earlier studies."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps

from oq_nwindia.engine.results import Curves, Results
from oq_nwindia.measures import unit
from oq_nwindia.report.figures import (
    COLOURS,
    log_axis,
    new_figure,
    panel_grid,
    plain,
    save,
    shared_legend,
)
from oq_nwindia.verification.published import PAPER


def curve_axes(axes: Any, measure: str, return_periods: Sequence[int]) -> None:
    """Lay out a panel for hazard curves, with a line at each return period."""
    log_axis(axes, "x")
    log_axis(axes, "y")
    axes.set(
        ylim=(min(1e-5, 0.1 / max(return_periods)), 0.3),
        xlabel=f"{measure} ({unit(measure)})",
    )
    if axes.get_subplotspec().is_first_col():
        axes.set_ylabel("Annual rate of exceedance")
    for years in return_periods:
        axes.axhline(1 / years, color="0.6", linewidth=0.6, linestyle=":")


def draw_curve(axes: Any, curves: Curves, site: int, **style: Any) -> Any:
    """Draw the part of one site's curve that is in view."""
    rates, (low, high) = curves.rates[site], axes.get_ylim()
    shown = (rates > low / 20) & (rates < high * 3)
    return axes.plot(curves.levels[shown], rates[shown], **style)[0]


def curve_figure(results: Results, measures: Sequence[str], path: Path) -> Path:
    """Write every site's curve, a panel for each measure."""
    figure, panels = panel_grid(len(measures))
    for axes, measure in zip(panels, measures, strict=True):
        curve_axes(axes, measure, results.return_periods)
        for index, name in enumerate(results.sites.site):
            draw_curve(axes, results.curves[measure], index, label=plain(name))
    shared_legend(figure, 5)
    return save(figure, path)


def tree_figure(results: Results, measure: str, path: Path) -> Path:
    """Write each site's mean, outer fractiles and source models."""
    figure, panels = panel_grid(len(results.sites), 4, (2.8, 2.6))
    for index, axes in enumerate(panels):
        curve_axes(axes, measure, results.return_periods)
        draw_band(axes, results, measure, index, "0.5")
        node = results.alternatives[0].node
        for other in (a for a in results.alternatives if a.node == node):
            draw_curve(axes, other.curves[measure], index, label=plain(other.choice), linewidth=1)
        draw_curve(axes, results.curves[measure], index, color="black", label="mean")
        axes.set_title(plain(results.sites.site[index]), fontsize=10)
    shared_legend(figure, 5)
    return save(figure, path)


def draw_band(axes: Any, results: Results, measure: str, site: int, colour: str) -> None:
    """Shade between the lowest and the highest fractile, if there are two."""
    if len(results.fractiles) > 1 and measure in results.fractiles[min(results.fractiles)]:
        first, last = min(results.fractiles), max(results.fractiles)
        low, high = (results.fractiles[fractile][measure] for fractile in (first, last))
        shown = (high.rates[site] > axes.get_ylim()[0] / 20) & (low.rates[site] < 1)
        edges = (np.maximum(curves.rates[site, shown], 1e-12) for curves in (low, high))
        label = f"{first:.0%} to {last:.0%} fractiles"
        axes.fill_between(
            low.levels[shown], *edges, color=colour, alpha=0.22, linewidth=0, label=label
        )


def spectrum_figure(
    panels: Mapping[str, Mapping[str, pd.Series]], path: Path, is_log: bool = True
) -> Path:
    """Write spectra, each a series indexed by period, in titled panels."""
    figure, axes_list = panel_grid(len(panels), 2, (4.6, 3.4) if len(panels) > 1 else (7, 3.8))
    for axes, (title, spectra) in zip(axes_list, panels.items(), strict=True):
        for label, values in spectra.items():
            shown = values[values.index > 0] if is_log else values
            axes.plot(
                shown.index, shown, marker="." if len(shown) < 30 else None, label=plain(label)
            )
        if is_log:
            log_axis(axes, "x")
        axes.set(xlabel="Period (s)", ylabel="Spectral acceleration (g)", ylim=0)
        axes.set_title(title, fontsize=10)
    shared_legend(figure, 3 if len(panels) == 1 else 5)
    return save(figure, path)


def cities_figure(table: pd.DataFrame, path: Path) -> Path:
    """Write our 475-year PGA beside the six studies of Table 9."""
    figure, [axes] = new_figure(size=(7.5, 2 + 0.33 * len(table)))
    rows = np.arange(len(table))
    studies = table.columns[3 : table.columns.get_loc(PAPER)]
    for study, marker, colour in zip(studies, "^v<>x", COLOURS[2:6] + COLOURS[7:], strict=True):
        axes.plot(table[study], rows, marker, color=colour, markersize=5, label=study)
    axes.hlines(rows, table[PAPER], table.ours, color="0.6", linewidth=1)
    axes.plot(table[PAPER], rows, "s", color=COLOURS[0], markersize=7, label=PAPER)
    axes.plot(table.ours, rows, "o", color=COLOURS[1], markersize=8, label="This run")
    axes.set(
        yticks=rows,
        yticklabels=table.name,
        xlim=0,
        ylim=(len(table) - 0.5, -0.5),
        xlabel="475-year PGA (g)",
    )
    shared_legend(figure, 3)
    return save(figure, path)


def disaggregation_figure(bins: pd.DataFrame, return_period: int, path: Path) -> Path:
    """Write shares by magnitude and distance, and by epsilon, a row for each measure."""
    cases = bins[bins.return_period == return_period].groupby("imt", sort=False)
    figure, panels = new_figure(len(cases), 2, (9, 2.7 * len(cases) + 0.3), width_ratios=[3, 1])
    distances = np.union1d(bins.distance_from, bins.distance_to)
    distances = distances[distances <= bins.distance_to[bins.share > 0.001].max()]
    magnitudes = np.union1d(bins.magnitude_from, bins.magnitude_to)
    for (measure, case), left, right in zip(cases, panels[::2], panels[1::2], strict=True):
        middles = case.magnitude_from + 1e-3, case.distance_from + 1e-3
        shares = np.histogram2d(*middles, (magnitudes, distances), weights=100 * case.share)[0]
        steps = np.arange(len(distances))
        mesh = left.pcolormesh(
            steps, magnitudes, np.ma.masked_less(shares, 0.05), cmap=colormaps["magma_r"], vmin=0
        )
        figure.colorbar(mesh, ax=left, label="Share (%)", pad=0.01)
        left.set(
            xticks=steps,
            xticklabels=[f"{km:g}" for km in distances],
            ylabel="Magnitude",
            xlabel="Rupture distance (km, uneven bins)",
        )
        left.tick_params("x", labelsize=8, rotation=90 * (len(steps) > 14))
        left.set_title(f"{measure}, {return_period} years", fontsize=10, loc="left")
        by_epsilon = case.groupby(["epsilon_from", "epsilon_to"]).share.sum()
        names = [
            f"under {b:g}" if a < -9 else f"over {a:g}" if b > 9 else f"{a:g} to {b:g}"
            for a, b in by_epsilon.index
        ]
        right.barh(names, 100 * by_epsilon.to_numpy(), color=COLOURS[0])
        right.set(xlabel="Share (%)", ylabel="Epsilon")
    return save(figure, path)


def ground_curves(grounds: Mapping[str, Results], measures: Sequence[str], path: Path) -> Path:
    """Write one site's curves on several grounds, a panel for each measure."""
    figure, panels = panel_grid(len(measures))
    for axes, measure in zip(panels, measures, strict=True):
        curve_axes(axes, measure, next(iter(grounds.values())).return_periods)
        for label, results in grounds.items():
            line = draw_curve(axes, results.curves[measure], 0, label=label)
            draw_band(axes, results, measure, 0, line.get_color())
    shared_legend(figure)
    return save(figure, path)
