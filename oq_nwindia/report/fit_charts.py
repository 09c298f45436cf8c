"""The residuals of a fitted model, and its stress drops."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import ndtri

from oq_nwindia.ground_motion.fitting.fit import Fit
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, plain, save, shared_legend

DISTANCES = {"rrup": "Rupture", "rhypo": "Hypocentral", "rjb": "Joyner-Boore", "repi": "Epicentral"}
_MOST_POINTS, _BINS = 4000, 10


def fit_residual_figure(fit: Fit, measures: list[str], path: Path) -> Path:
    """Write each measure's event terms, within-event residuals and normal plot."""
    figure, panels = new_figure(len(measures), 3, (10.5, 2.3 * len(measures) + 0.6), sharex="col")
    terms = fit.event_terms.set_index("event")
    for index, measure in enumerate(measures):
        left, middle, right = panels[3 * index : 3 * index + 3]
        rows, own = fit.residuals.dropna(subset=measure), terms.dropna(subset=measure)
        _scatter(left, own.mag, own[measure])
        within = rows[measure] - rows.event.map(own[measure])
        _scatter(middle, rows[fit.distance].clip(lower=1), within)
        log_axis(middle, "x")
        count = min(len(rows), 500)
        chances = (np.arange(count) + 0.5) / count
        right.plot(ndtri(chances), rows[measure].quantile(chances), ".", markersize=4)
        right.axline(
            (0, rows[measure].mean()), slope=rows[measure].std(), color="black", linewidth=0.7
        )
        left.set_ylabel(f"{measure}: event term")
        middle.set_ylabel("Within-event residual")
        right.set_ylabel("Total residual")
    labels = ["Magnitude", f"{DISTANCES[fit.distance]} distance (km)", "Normal quantile"]
    for axes, label in zip(panels[-3:], labels, strict=True):
        axes.set_xlabel(label)
    shared_legend(figure)
    return save(figure, path)


def _scatter(axes: Any, x: pd.Series, y: pd.Series) -> None:
    shown = np.random.default_rng(0).permutation(len(x))[:_MOST_POINTS]
    alpha = max(0.1, min(0.8, 200 / len(shown)))
    axes.plot(x.iloc[shown], y.iloc[shown], ".", markersize=4, alpha=alpha)
    axes.axhline(0, color="black", linewidth=0.7)
    if (bins := min(_BINS, len(x) // 5)) > 1:
        groups = pd.qcut(x.rank(method="first"), bins, labels=False)
        means = (values.groupby(groups).mean() for values in (x, y))
        axes.plot(*means, "o-", color=COLOURS[1], markersize=4, label="means of equal groups")


def stress_drop_figure(drops: pd.DataFrame, path: Path) -> Path:
    """Write stress drop against magnitude, with the published regions dashed."""
    figure, [axes] = new_figure()
    for (model, region), rows in drops.groupby(["model", "region"], sort=False):
        style = "o-" if model == "fitted" else ".--"
        colour = COLOURS[len(axes.lines) % len(COLOURS)]
        label = plain(f"{region}, {model}")
        axes.plot(rows.magnitude, rows.stress_drop, style, color=colour, label=label)
    log_axis(axes, "y")
    axes.set(xlabel="Magnitude", ylabel="Stress drop (bars)")
    shared_legend(figure, 3)
    return save(figure, path)
