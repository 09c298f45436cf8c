"""A figure for each accelerogram, and the page of `records read`."""

import math
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.errors import counted
from oq_nwindia.files.unused import is_about_unused
from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.collection import AccelerogramSet, MeasuredAccelerogram
from oq_nwindia.records.intensity import integrals
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, plain, save, shared_legend
from oq_nwindia.report.page import Page, Picture, Section

_MOST_PICTURES = 30
_SERIES = ("Acceleration (g)", "Velocity (cm/s)", "Displacement (cm)")
_LIMITS = [
    "Spectra are pseudo-acceleration at 5 % damping. They are blank past 0.8 of the period of the "
    "high-pass filter. Where a file states no filter none is blank, and long periods may be noise.",
    "The filter of an uncorrected record is not chosen from its noise. Look at its displacement, "
    "and raise --high-pass if it wanders.",
]


def accelerogram_figure(measured: MeasuredAccelerogram, periods: FloatArray, path: Path) -> Path:
    """Draw a record's components through time, and its spectra."""
    figure, panels = new_figure(2, 2, size=(10, 6))
    *histories, spectra = panels
    channels = measured.record.channels
    first = min((channel.start for channel in channels if channel.start), default=None)
    for index, (channel, each) in enumerate(zip(channels, measured.components, strict=True)):
        colour = COLOURS[index % len(COLOURS)]
        delay = (channel.start - first).total_seconds() if channel.start and first else 0
        for axes, series in zip(
            histories, (channel.accelerations, *integrals(channel)), strict=True
        ):
            time = delay - channel.pad + channel.step * np.arange(len(series))
            axes.plot(time, series, "-", color=colour, linewidth=0.6, alpha=0.8)
        spectra.plot(periods[1:], each.spectrum[1:], color=colour, label=plain(each.component))
    for combined, label, style in (
        (measured.mean, "Geometric mean", "k--"),
        (measured.rotd50, "RotD50", "k:"),
    ):
        if combined:
            spectra.plot(periods[1:], combined.spectrum[1:], style, label=label)
    for axes, label in zip(histories, _SERIES, strict=True):
        axes.set(xlabel="Time (s)", ylabel=label)
    spectra.set(xlabel="Period (s)", ylabel="PSA at 5 % damping (g)", xlim=periods[[1, -1]])
    log_axis(spectra, "x")
    log_axis(spectra, "y")
    if (usable := min(channel.usable_period for channel in channels)) < periods[-1]:
        spectra.axvspan(usable, periods[-1], color="0.88", label="Past the usable period")
    figure.suptitle(f"{plain(measured.record.name)}: {channels[0].processing}", fontsize=11)
    shared_legend(figure, columns=6)
    return save(figure, path)


def accelerogram_page(found: AccelerogramSet, figures: list[Path], warnings: list[str]) -> Page:
    """Return the page: measures, what the flatfile lacks, what was skipped, and the figures."""
    peaks = found.measures.loc[:, :"D5-95 (s)"].rename(columns={"D5-95 (s)": "Duration (s)"})
    peaks["record"] = peaks.record.str.replace("_", " ")  # so that long names wrap
    treatment = found.measures[["record", "format", "processing", "usable_period (s)"]]
    sections = [
        Section(
            "Peaks and durations", ["The duration is from 5 to 95 % of Arias intensity.", peaks]
        ),
        Section("Processing", [treatment[treatment.format != ""].drop_duplicates()]),
    ]
    if left := [(m.record.name, ", ".join(m.lacks)) for m in found.records if m.lacks]:
        advice = "Fill in a copy of metadata.csv, and give it with --metadata."
        table = pd.DataFrame(left, columns=["record", "lacks"])
        sections.append(Section("Not in the flatfile", [advice, table]))
    if found.skipped:
        sections.append(Section("Skipped", [pd.DataFrame(found.skipped)]))
    shown = [Picture(path, path.stem) for path in figures[:_MOST_PICTURES]]
    where = f"The folder plots holds {counted(len(figures), 'figure')}; {len(shown)} shown here."
    sections.append(Section("Records", [where, *shown]))
    components = [each for measured in found.records for each in measured.components]
    largest = max((each.spectrum[0] for each in components), default=math.nan)
    return Page(
        "Accelerograms",
        f"Peaks, spectra and durations of {counted(len(components), 'component')}.",
        [
            (f"{len(found.records):,}", "Records"),
            (f"{len(found.flatfile):,}", "In the flatfile"),
            (f"{len(found.skipped):,}", "Inputs skipped"),
            (f"{largest:.3g} g", "Largest PGA"),
        ],
        _LIMITS + [warning for warning in warnings if not is_about_unused(warning)],
        sections,
        warnings,
    )
