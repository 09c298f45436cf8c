"""Pairs of magnitudes, and the lines through them."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.regression import Line
from oq_nwindia.report.figures import COLOURS, panel_grid, save, shared_legend


def conversion_figure(pairs: pd.DataFrame, lines: list[Line], path: Path) -> Path:
    """Write a panel for each scale."""
    figure, panels = panel_grid(len(lines), size=(4, 3.6))
    for axes, line in zip(panels, lines, strict=True):
        own = pairs[pairs.mag_type == line.scale]
        moved = own.mag + np.random.default_rng(0).uniform(-0.04, 0.04, len(own))
        axes.scatter(moved, own.mw, 7, np.where(own.used, COLOURS[0], "#BBBBBB"), linewidths=0)
        ends = np.array([own.mag.min() - 0.1, own.mag.max() + 0.1])
        mw = line.slope * ends + line.intercept
        axes.plot(ends, mw, "-", color=COLOURS[1], label="rule")
        axes.fill_between(
            ends,
            mw - line.residual,
            mw + line.residual,
            color=COLOURS[1],
            alpha=0.15,
            linewidth=0,
            label="one standard deviation",
        )
        axes.plot(ends, ends, ":", color="black", linewidth=0.8, label="equal magnitudes")
        axes.set(xlabel=line.scale, ylabel="Mw")
        axes.set_title(f"Mw = {line.equation}, from {line.pairs:,} pairs", fontsize=10)
    shared_legend(figure)
    return save(figure, path)
