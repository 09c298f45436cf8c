"""Residuals of ground-motion models, and their trellis."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.measures import unit
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, save, shared_legend


def histogram_figure(residuals: pd.DataFrame, path: Path) -> Path:
    """Write normalised residuals and LH for each model, like Fig. 10 of Jaisal et al."""
    models = residuals.dropna(subset="normalised").groupby("model", sort=False)
    figure, panels = new_figure(len(models), 2, (8.5, 2.1 * len(models) + 0.7), sharex="col")
    limit = max(4, np.ceil(residuals.normalised.abs().quantile(0.999)))
    x = np.linspace(-limit, limit, 300)
    for (name, rows), left, right in zip(models, panels[::2], panels[1::2], strict=True):
        mean, deviation = rows.normalised.mean(), rows.normalised.std()
        left.hist(rows.normalised, np.arange(-limit, limit + 0.1, 0.5), density=True, color="0.75")
        for centre, spread, label in (
            (0, 1, "standard normal"),
            (mean, deviation, "fitted normal"),
        ):
            density = np.exp(-(((x - centre) / spread) ** 2) / 2) / (spread * np.sqrt(2 * np.pi))
            left.plot(x, density, label=label)
        left.set_title(
            f"{name}: mean {mean:.2f}, deviation {deviation:.2f}", fontsize=9, loc="left"
        )
        left.set_ylabel("Density")
        right.hist(rows.lh, np.linspace(0, 1, 11), density=True, color="0.75", edgecolor="white")
        right.axhline(1, color=COLOURS[0])
        right.set_title(f"median LH {rows.lh.median():.2f}", fontsize=9, loc="left")
    panels[-2].set_xlabel("Normalised residual")
    panels[-1].set_xlabel("LH")
    shared_legend(figure)
    return save(figure, path)


def residual_figure(residuals: pd.DataFrame, path: Path) -> Path:
    """Write normalised residuals against magnitude, distance and Vs30 for each model."""
    models = residuals.dropna(subset="normalised").groupby("model", sort=False)
    figure, panels = new_figure(
        len(models), 3, (11, 2.1 * len(models) + 0.4), sharex="col", sharey=True
    )
    for index, (name, rows) in enumerate(models):
        left, middle, right = panels[3 * index : 3 * index + 3]
        for axes, x in ((left, rows.mag), (middle, rows.rrup.clip(lower=1)), (right, rows.vs30)):
            axes.plot(
                x, rows.normalised, ".", markersize=4, alpha=max(0.08, min(0.7, 300 / len(rows)))
            )
            axes.axhline(0, color="black", linewidth=0.7)
        log_axis(middle, "x")
        log_axis(right, "x")
        left.set_title(name, fontsize=9, loc="left")
        left.set_ylabel("Normalised residual")
    panels[-3].set_xlabel("Magnitude")
    panels[-2].set_xlabel("Rupture distance (km)")
    panels[-1].set_xlabel("Vs30 (m/s)")
    return save(figure, path)


def trellis_figure(table: pd.DataFrame, title: str, path: Path) -> Path:
    """Write medians against distance and magnitude for each measure, then spectra and sigma."""
    measures = list(table.imt[table.against == "distance"].unique())
    cases = [
        (
            table[(table.against == against) & (table.imt == m)],
            x,
            "median",
            label,
            f"{m} ({unit(m)})",
        )
        for m in measures
        for against, x, label in (
            ("distance", "repi", "Epicentral distance (km)"),
            ("magnitude", "mag", "Magnitude"),
        )
    ]
    if len(spectra := table[table.against == "period"]):
        cases += [
            (spectra, "period", y, "Period (s)", label)
            for y, label in (("median", "SA (g)"), ("sigma", "Sigma of ln SA"))
        ]
    figure, panels = new_figure(len(cases) // 2, 2, (9, 1.45 * len(cases) + 1.3))
    colours = {name: COLOURS[i % len(COLOURS)] for i, name in enumerate(table.model.unique())}
    for axes, (rows, x, y, x_label, y_label) in zip(panels, cases, strict=True):
        for name, own in rows.groupby("model", sort=False):
            axes.plot(own[x], own[y], ":" if len(own) > 1 else "o", color=colours[name], lw=1.2)
            axes.plot(own[x], own[y].where(own.in_range), "-", color=colours[name], label=name)
        if x != "mag":
            log_axis(axes, "x")
        if y == "median":
            log_axis(axes, "y")
        axes.set(xlabel=x_label, ylabel=y_label)
    figure.suptitle(f"{title}. Dotted: outside a model's range.", fontsize=10)
    shared_legend(figure, 3)
    return save(figure, path)
