"""The figures and the page of `compare`."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.errors import some
from oq_nwindia.measures import file_stem, unit
from oq_nwindia.report import charts
from oq_nwindia.report.figures import (
    COLOURS,
    log_axis,
    new_figure,
    panel_grid,
    plain,
    save,
    shared_legend,
)
from oq_nwindia.report.maps import SiteMap, ratio_map
from oq_nwindia.report.page import Page, Part, Picture, Section
from oq_nwindia.verification.comparison import Comparison

_SHOWN_SITES = 12
_NOTE = "The end colours hold all ratios beyond them. No line is a national or state boundary."


def ratio_summary(comparison: Comparison) -> pd.DataFrame:
    """Return the geometric mean and the extremes of each run's ratio to the reference."""
    rows = []
    for index, run in enumerate(comparison.runs[1:], 1):
        for case in comparison.cases:
            ratios = pd.Series(comparison.ratio(index, *case)).dropna()
            if len(ratios):
                rows.append(
                    [
                        run.label,
                        *case,
                        float(np.exp(np.log(ratios).mean())),
                        ratios.min(),
                        ratios.max(),
                    ]
                )
    return pd.DataFrame(
        rows, columns=["Run", "Measure", "Years", "Mean ratio", "Least", "Greatest"]
    )


def comparison_page(comparison: Comparison, limits: list[str], figures: Path) -> Page:
    """Draw a comparison's figures, and return its page."""
    reference, summary = comparison.runs[0], ratio_summary(comparison)
    periods = {years for _, years in comparison.cases}
    years = 475 if 475 in periods else max(periods)
    measures = [measure for measure, y in comparison.cases if y == years][:5]
    count = len(reference.sites)
    sites = np.linspace(0, count - 1, min(count, _SHOWN_SITES)).astype(int)
    first = summary[(summary.Years == years) & summary.Measure.isin(measures)][:6]
    sections = [
        Section(
            "Values",
            [
                f"{len(sites)} of {count:,} sites; comparison.csv has all.",
                *(_values(comparison, m, years, sites) for m in measures),
            ],
        ),
        Section(
            "Ratios",
            [summary, *_ratio_maps(comparison, measures, years, figures)] if len(summary) else [],
        ),
        Section(
            "Curves",
            [
                _curves(comparison, m, sites, figures)
                for m in measures[:3]
                if all(m in r.curves for r in comparison.runs)
            ],
        ),
        Section("What moves the answer", _tornadoes(comparison, measures[0], years, figures)),
    ]
    return Page(
        "Comparison of hazard calculations",
        f"{some([run.label for run in comparison.runs[1:]])} against {reference.label}, at "
        f"{count:,} sites. Mean ratios are geometric means over the sites.",
        [
            (f"{row[3]:.2f} times", f"{row[0]}: {row[1]}, {years} years")
            for row in first.itertuples(index=False)
        ],
        limits,
        [section for section in sections if section.parts],
    )


def _values(comparison: Comparison, measure: str, years: int, sites: np.ndarray) -> pd.DataFrame:
    columns = {f"{measure} ({unit(measure)}), {years} years": comparison.runs[0].sites.site}
    return pd.DataFrame(
        columns | {run.label: run.value(measure, years) for run in comparison.runs}
    ).iloc[sites]


def _ratio_maps(
    comparison: Comparison, measures: list[str], years: int, figures: Path
) -> list[Picture]:
    frame, pictures = SiteMap(comparison.runs[0].sites, _NOTE), []
    for index, run in enumerate(comparison.runs[1:], 1):
        for measure in measures:
            if np.isfinite(ratios := comparison.ratio(index, measure, years)).any():
                title = f"{measure}, {years} years: {run.label} over {comparison.runs[0].label}"
                path = figures / f"ratio_{index}_{file_stem(measure)}_{years}.png"
                pictures.append(Picture(ratio_map(frame, path, plain(title), ratios), f"{title}."))
    return pictures


def _curves(comparison: Comparison, measure: str, sites: np.ndarray, figures: Path) -> Picture:
    figure, panels = panel_grid(len(sites), 4, (2.8, 2.6))
    for axes, site in zip(panels, sites, strict=True):
        charts.curve_axes(axes, measure, comparison.runs[0].return_periods)
        for run in comparison.runs:
            vs30 = run.sites.vs30.dropna().unique()
            label = plain(run.label) + (f", Vs30 {vs30[0]:g}" if len(vs30) == 1 else "")
            line = charts.draw_curve(axes, run.curves[measure], site, label=label)
            charts.draw_band(axes, run, measure, site, line.get_color())
        axes.set_title(plain(comparison.runs[0].sites.site[site]), fontsize=10)
    shared_legend(figure)
    return Picture(
        save(figure, figures / f"curves_{file_stem(measure)}.png"),
        f"Mean curves of {measure}, with fractile bands where a run has them.",
    )


def _tornadoes(comparison: Comparison, measure: str, years: int, figures: Path) -> list[Part]:
    table = comparison.tornado().dropna(subset="ratio")
    runs = table[(table.imt == measure) & (table.return_period == years)].groupby("run", sort=False)
    pictures: list[Part] = [
        Picture(
            _tornado(rows, f"{measure}, {years} years: {label}", figures / f"tornado_{number}.png"),
            "The value if one choice were certain, over the mean; averaged over the sites. "
            "tornado.csv has all measures.",
        )
        for number, (label, rows) in enumerate(runs, 1)
    ]
    return pictures or ["No run has results by logic-tree branch, so there is no tornado plot."]


def _tornado(rows: pd.DataFrame, title: str, path: Path) -> Path:
    nodes = sorted(rows.groupby("node"), key=lambda pair: pair[1].ratio.max() / pair[1].ratio.min())
    figure, [axes] = new_figure(size=(9.5, 1.5 + 0.6 * len(nodes)))
    for y, (_, choices) in enumerate(nodes):
        for row, side, gap in (
            (choices.loc[choices.ratio.idxmin()], "right", -6),
            (choices.loc[choices.ratio.idxmax()], "left", 6),
        ):
            axes.barh(y, row.ratio - 1, 0.5, left=1, color=COLOURS[gap > 0])
            axes.annotate(
                plain(row.choice),
                (row.ratio, y),
                (gap, 0),
                textcoords="offset points",
                ha=side,
                va="center",
                fontsize=8,
            )
        axes.plot(choices.ratio, [y] * len(choices), "|", color="black", markersize=10)
    reach = max(np.exp(2.1 * np.abs(np.log(rows.ratio)).max()), 1.3)
    log_axis(axes, "x")
    ticks = [
        t
        for t in (0.1, 0.2, 0.33, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 3, 5, 10)
        if 1 / reach < t < reach
    ]
    axes.set(
        xlim=(1 / reach, reach),
        xticks=ticks,
        xlabel="Ratio to the mean",
        yticks=range(len(nodes)),
        yticklabels=[plain(n) for n, _ in nodes],
    )
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set_title(plain(title), fontsize=10, loc="left")
    return save(figure, path)
