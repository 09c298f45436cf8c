"""Between-event and within-event residuals against magnitude, distance and Vs30."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, plain, save, shared_legend

_BINS = 6
_FEWEST_IN_A_BIN = 3


def split_figure(residuals: pd.DataFrame, path: Path) -> Path:
    """Write a row of panels for each model, with every measure that was ranked."""
    models = residuals.dropna(subset="normalised").groupby("model", sort=False)
    figure, panels = new_figure(
        len(models), 3, (11, 2.1 * len(models) + 0.8), sharex="col", sharey=True
    )
    for index, (name, rows) in enumerate(models):
        left, middle, right = panels[3 * index : 3 * index + 3]
        left.set_title(plain(str(name)), fontsize=9, loc="left")
        left.set_ylabel("Between-event / τ")
        for axes in (middle, right):
            axes.set_ylabel("Within-event / φ")
            log_axis(axes, "x")
        rows = rows.dropna(subset="between_normalised")
        if rows.empty:
            middle.set_title("The model has a total sigma only.", fontsize=9, loc="left")
            continue
        events = rows.drop_duplicates(["event", "imt"])
        _scatter(left, events.mag, events.between_normalised)
        _scatter(middle, rows.rrup.clip(lower=1), rows.within_normalised)
        _scatter(right, rows.vs30, rows.within_normalised)
    labels = ("Magnitude", "Rupture distance (km)", "Vs30 (m/s)")
    for axes, label in zip(panels[-3:], labels, strict=True):
        axes.set_xlabel(label)
    if residuals.between_normalised.notna().any():
        shared_legend(figure)
    return save(figure, path)


def _scatter(axes: Any, x: pd.Series, y: pd.Series) -> None:
    opacity = max(0.08, min(0.7, 300 / len(x)))
    axes.plot(x, y, ".", markersize=4, alpha=opacity, label="One measure")
    axes.axhline(0, color="black", linewidth=0.7)
    bins = pd.cut(np.log(x) if axes.get_xscale() == "log" else x, _BINS, labels=False)
    groups = pd.DataFrame({"x": x, "y": y}).groupby(bins)
    means = groups.mean()[groups.size() >= _FEWEST_IN_A_BIN]
    axes.plot(means.x, means.y, "s-", color=COLOURS[1], markersize=4, label="Mean of a bin")
