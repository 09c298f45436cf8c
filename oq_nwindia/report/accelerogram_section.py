"""The section of a site's page on its synthetic accelerograms."""

from pathlib import Path

import numpy as np

from oq_nwindia.design.accelerograms import CONTROLLING_MEASURE, JUDGED_PERIODS, Accelerograms
from oq_nwindia.records.measures import integrated, velocity
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, save, shared_legend
from oq_nwindia.report.page import Picture, Section

_MOST_DRAWN = 4
_HEADINGS = ["Record", "PGA (g)", "PGV (cm/s)", "PGD (cm)", "Arias (m/s)", "5-95 % duration (s)"]


def accelerogram_section(records: Accelerograms, figures: Path) -> Section:
    """Draw the records and their spectra."""
    text = (
        "These records are synthetic, not recorded. They are finite-fault simulations of M "
        f"{records.magnitude:.1f} at about {records.distance:.0f} km, the mean earthquake of "
        f"{CONTROLLING_MEASURE}, matched to the {records.return_period}-year uniform hazard "
        f"spectrum on this ground. Their mean is within {records.misfit:.0%} of it from "
        f"{JUDGED_PERIODS[0]:g} to {JUDGED_PERIODS[1]:g} s. Each is one horizontal component, with "
        "no directivity pulse and no permanent offset. They are in the accelerograms folder."
    )
    return Section(
        "Synthetic accelerograms",
        [
            text,
            Picture(_spectra(records, figures / "matched_spectra.png"), "At 5 % damping."),
            records.table().set_axis(_HEADINGS, axis=1),
            Picture(_traces(records, figures / "accelerograms.png"), "The first records."),
        ],
    )


def _spectra(records: Accelerograms, path: Path) -> Path:
    figure, [axes] = new_figure(size=(7, 4.2))
    spectra = records.spectra
    axes.plot(spectra[records.names], "-", color="0.75", linewidth=0.6)
    axes.plot([], [], "-", color="0.75", label="each synthetic record")
    axes.plot(spectra.target, "-", color="black", label="target")
    axes.plot(spectra["mean"], "-", color=COLOURS[1], label="their mean")
    log_axis(axes, "x")
    axes.set(xlabel="Period (s)", ylabel="Spectral acceleration (g)", ylim=0)
    shared_legend(figure)
    return save(figure, path)


def _traces(records: Accelerograms, path: Path) -> Path:
    drawn, step = records.accelerations[:_MOST_DRAWN], records.step
    speed = velocity(drawn, step)
    kinds = {"Acceleration (g)": drawn, "Velocity (cm/s)": speed}
    kinds["Displacement (cm)"] = integrated(speed, step)
    size = (10, 1.4 * len(drawn) + 0.9)
    figure, panels = new_figure(len(drawn), 3, size, sharex=True, sharey="col")
    for column, (title, rows) in enumerate(kinds.items()):
        panels[column].set_title(f"{title}, synthetic", fontsize=10)
        panels[column - 3].set_xlabel("Time (s)")
        for axes, row in zip(panels[column::3], rows, strict=True):
            axes.plot(step * np.arange(len(row)), row, linewidth=0.5)
    return save(figure, path)
