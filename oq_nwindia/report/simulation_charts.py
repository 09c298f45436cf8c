"""The figures of a simulated scenario."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.measures import GRAVITY
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, save, shared_legend
from oq_nwindia.simulation.motions import Motions
from oq_nwindia.simulation.scenario import Scenario

_MOST_TRACES = 3
_MOST_SPECTRA = 50


def traces_figure(motions: Motions, path: Path) -> Path:
    """Draw the first records' acceleration, velocity and displacement."""
    records = motions.accelerations[:_MOST_TRACES]
    figure, panels = new_figure(3, len(records), (9.6, 5.6), sharex=True, sharey="row")
    time = np.arange(records.shape[1]) * motions.step
    velocities = records.cumsum(axis=1) * motions.step * GRAVITY
    rows = {
        "Acceleration (g)": records,
        "Velocity (cm/s)": velocities,
        "Displacement (cm)": velocities.cumsum(axis=1) * motions.step,
    }
    grid = np.reshape(panels, (3, -1))
    for row, (label, traces) in zip(grid, rows.items(), strict=True):
        row[0].set_ylabel(label)
        for axes, trace in zip(row, traces, strict=True):
            axes.plot(time, trace, linewidth=0.5)
    for number, column in enumerate(grid.T, 1):
        column[0].set_title(f"Synthetic record {number}", fontsize=10)
        column[-1].set_xlabel("Time (s)")
    return save(figure, path)


def spectra_figure(
    spectra: pd.DataFrame, fourier: pd.DataFrame, models: pd.DataFrame, path: Path
) -> Path:
    """Draw the Fourier spectrum, and the response spectra beside the models' medians."""
    figure, (left, right) = new_figure(1, 2, (9.6, 4.8))
    left.plot(fourier.frequency, fourier.model, "k", label="Simulated")
    if "records" in fourier:
        left.plot(fourier.frequency, fourier.records, ".", color="0.55", label="Synthetic records")
    left.set(xlabel="Frequency (Hz)", ylabel="Fourier acceleration (g s)")
    oscillators = spectra.drop(columns=0.0)
    right.plot(oscillators[:_MOST_SPECTRA].T, "-", color="0.75", linewidth=0.6)
    right.plot(np.exp(np.log(oscillators).mean()), "k-", linewidth=2)
    by_model = models[models.period > 0].groupby("model", sort=False)
    for colour, (name, rows) in zip(COLOURS, by_model, strict=False):
        style, label = ("-", name) if rows.in_range.all() else (":", f"{name} (out of range)")
        right.plot(rows.period, rows["median"], style, color=colour, label=label)
    right.set(xlabel="Period (s)", ylabel="Pseudo-acceleration, 5 % damping (g)")
    for axes in (left, right):
        log_axis(axes, "x")
        log_axis(axes, "y")
    shared_legend(figure, columns=3)
    return save(figure, path)


def fault_figure(scenario: Scenario, path: Path) -> Path:
    """Draw the fault and the site from above, and in section."""
    figure, (plan, section) = new_figure(1, 2, (9.6, 4.2))
    fault, site = scenario.fault, scenario.site
    along = np.linspace(0, fault.length, fault.columns + 1)
    x, y, depth = fault.position(along[:, None], np.linspace(0, fault.width, fault.rows + 1)).T
    for lines in ((x, y), (x.T, y.T)):
        plan.plot(*lines, "-", color=COLOURS[0], linewidth=0.5)
    plan.plot(x[0], y[0], "-", color=COLOURS[0], linewidth=2.5, label="Upper edge")
    section.plot(y[:, 0], depth[:, 0], "-", color=COLOURS[0], linewidth=1.5)
    section.axhline(0, color="0.4", linewidth=0.8)
    for axes, focus, place in ((plan, (0, 0), site[:2]), (section, (0, fault.depth), site[1:])):
        axes.plot(*focus, "*", color=COLOURS[1], markersize=13, label="Hypocentre")
        axes.plot(*place, "^", color="black", markersize=9, label="Site")
        axes.set_aspect("equal", adjustable="datalim")
        axes.invert_yaxis()
    plan.set(xlabel="Along strike (km)", ylabel="Across strike (km)")
    section.set(xlabel="Across strike (km)", ylabel="Depth (km)")
    shared_legend(figure)
    return save(figure, path)
