"""A catalogue's make-up, completeness and recurrence, like Fig. 2-4, 7 and 8 of Jaisal et al."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import gammaincinv

from oq_nwindia.catalogue.events import decimal_years
from oq_nwindia.report.figures import (
    COLOURS,
    log_axis,
    new_figure,
    panel_grid,
    plain,
    save,
    shared_legend,
)
from oq_nwindia.seismicity.completeness import Completeness, maximum_curvature, stepp_deviation
from oq_nwindia.seismicity.gutenberg_richter import bin_edges, bin_index
from oq_nwindia.sources.zones.fit_table import ZoneFit
from oq_nwindia.sources.zones.fitting import reported

_ERAS = ((1, 1890), (1890, 1965), (1965, 2200))


def make_up_figure(events: pd.DataFrame, path: Path) -> Path:
    """Write counts by time, magnitude and depth, a row for each of the paper's three eras."""
    year = events.time.dt.year
    eras = [era for first, last in _ERAS if len(era := events[(year >= first) & (year < last)])]
    figure, panels = new_figure(len(eras), 3, (10, 2.5 * len(eras) + 0.3))
    for row, era in enumerate(eras):
        years = era.time.dt.year
        step = max(1, (years.max() - years.min()) // 40)
        columns = [
            (years, np.arange(years.min(), years.max() + step + 1, step), "Year"),
            (
                era.mag + 1e-6,
                np.arange(np.floor(events.mag.min()), events.mag.max() + 0.3, 0.2),
                "Mw",
            ),
            (
                era.depth.dropna(),
                np.arange(0, max(50, events.depth.fillna(0).max()) + 11, 10),
                "Depth (km)",
            ),
        ]
        for axes, (values, edges, label) in zip(panels[3 * row :], columns, strict=False):
            axes.hist(values, edges, color=COLOURS[0])
            axes.set(xlabel=label, ylim=0)
            axes.yaxis.get_major_locator().set_params(integer=True)
        panels[3 * row].set_ylabel(f"Main shocks, {years.min()}-{years.max()}")
    return save(figure, path)


def zone_panels(
    fits: list[ZoneFit],
    draw: Callable[[Any, ZoneFit, Completeness], None],
    labels: tuple[str, str],
    path: Path,
) -> Path:
    """Write one panel for each zone that has events."""
    fits = [item for item in fits if item.completeness][:60]
    figure, panels = panel_grid(len(fits), 4, (2.8, 2.4))
    for axes, item in zip(panels, fits, strict=True):
        if item.completeness:
            draw(axes, item, item.completeness)
        axes.set_title(plain(f"{item.zone.label}: {item.zone.name}")[:32], fontsize=9)
        axes.set_xlabel(labels[0], fontsize=9)
    figure.supylabel(labels[1], fontsize=10)
    shared_legend(figure, 7)
    return save(figure, path)


def _classes(item: ZoneFit, known: Completeness) -> list[tuple[np.ndarray, float, dict[str, Any]]]:
    """Return each class's event years, its first complete year, and its style."""
    index, years = (
        bin_index(item.events.mag.to_numpy(), known.magnitudes),
        decimal_years(item.events),
    )
    return [
        (
            years[index == i],
            start,
            {"color": COLOURS[round(low / 0.4 - 0.01) % len(COLOURS)], "label": f"from M {low:g}"},
        )
        for i, (low, start) in enumerate(zip(known.magnitudes, known.starts, strict=True))
        if (index == i).any()
    ]


def draw_stepp(axes: Any, item: ZoneFit, known: Completeness) -> None:
    """Draw S(R) against L, with a line of slope -1/2 out to each period of completeness."""
    lengths = np.geomspace(5, max(10, 1.3 * (known.end - known.starts.min())), 22)
    for years, start, style in _classes(item, known):
        deviation, span = stepp_deviation(known.end - years, lengths), known.end - start
        axes.plot(lengths[deviation > 0], deviation[deviation > 0], ".", markersize=4, **style)
        if at_end := stepp_deviation(known.end - years, np.array([span]))[0]:
            axes.plot(
                [5, span],
                [at_end * np.sqrt(span / 5), at_end],
                "-|",
                color=style["color"],
                linewidth=0.9,
                markevery=[1],
                markersize=9,
            )
    log_axis(axes, "x")
    log_axis(axes, "y")


def draw_cumulative(axes: Any, item: ZoneFit, known: Completeness) -> None:
    """Draw each class's share of events so far, with a mark where it counts as complete."""
    for years, start, style in _classes(item, known):
        axes.step(
            np.append(years, known.end),
            np.append(np.arange(len(years)) + 1, len(years)) / len(years),
            "-",
            where="post",
            linewidth=1,
            **style,
        )
        axes.plot(start, (years < start).mean(), "o", color=style["color"], markersize=5)
    axes.set_xlim(known.starts.min() - 0.1 * (known.end - known.starts.min()), known.end)


def draw_recurrence(axes: Any, item: ZoneFit, known: Completeness) -> None:
    """Draw observed rates with one-sigma Poisson bars, the fit, and the maximum curvature."""
    magnitudes = reported(item.events).unrounded()
    used = magnitudes[known.holds(magnitudes, decimal_years(item.events))]
    if len(used):
        edges = bin_edges(known.magnitudes[0], used.max() + 1e-3, 0.2)[:-1]
        above = bin_index(used, edges)[:, None] >= np.arange(len(edges))
        rates, counts = (1 / known.years_at(used)) @ above, above.sum(axis=0)
        bars = [
            rates * (1 - gammaincinv(counts, 0.159) / counts),
            rates * (gammaincinv(counts + 1, 0.841) / counts - 1),
        ]
        axes.errorbar(edges, rates, bars, fmt="o", markersize=3, linewidth=0.8, label="observed")
        axes.set_ylim(rates.min() / 30, rates.max() * 4)
    if fit := item.fit:
        grid = np.linspace(fit.law.min_magnitude, fit.mmax - 1e-3, 100)
        axes.plot(grid, fit.law.rate_above(grid), color=COLOURS[1], label="fit")
    text = f"a {fit.estimate.a:.2f}, b {fit.estimate.b:.2f}" if fit else "no fit"
    axes.text(0.97, 0.95, text, transform=axes.transAxes, ha="right", va="top", fontsize=9)
    axes.axvline(
        maximum_curvature(magnitudes), color="0.4", linestyle=":", label="maximum curvature"
    )
    axes.set_yscale("log")
