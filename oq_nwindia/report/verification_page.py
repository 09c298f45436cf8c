"""The figures and the page of `verify`."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.report.description import RECONSTRUCTED
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, save, shared_legend
from oq_nwindia.report.page import Page, Picture, Section
from oq_nwindia.verification.evidence import Comparisons, Evidence
from oq_nwindia.verification.information_gain import LAST_LEARNING_YEAR, UNIFORM_SHARE
from oq_nwindia.verification.published import PAPER, SPOT_MEASURES, offset, spot_values
from oq_nwindia.verification.sensitivity import DEFAULT, HYPOCENTRAL, SHALLOW_TOPS, spot_column
from oq_nwindia.verification.table_10 import table_10

_CHECKS = (
    "The independent sum evaluates Eq. 5 with its own rupture geometry, and reads depths, strikes "
    "and dips from the input files itself. At the ten cities and in PEER's zones it shares the "
    "cells' rates and the ground-motion classes with the engine's path; for the faults, the logic "
    "tree and the disaggregation, those classes alone. Differences are in ground motion, over all "
    "sites, measures and return periods. For a disaggregation they are the share that lies in "
    "another bin or source, and for PEER they are in annual probability."
)
_PEER = (
    "The cases of PEER's Set 1, run from our own study files. The published annual probabilities "
    "are those of the USGS (nshmp-haz, public domain). With no scatter a curve ends in a cliff, "
    "so Cases 1 to 7 are compared above 1e-3, and the others above 1e-6."
)


def verification_page(evidence: Evidence, figures: Path) -> Page:
    """Draw the figures, and return the page."""
    passed = sum(check.passed for check in evidence.checks)
    headlines = [(f"{passed} of {len(evidence.checks)}", "Checks passed")]
    sections = [Section("Checks", [_CHECKS, evidence.check_table()])]
    if evidence.peer is not None:
        sections.append(_peer(evidence.peer))
    if found := evidence.comparisons:
        ratio = offset(found.cities["finite"].ratio.to_numpy()).ratio
        headlines.append((f"{ratio:.2f} times", "Our PGA over Table 9"))
        sections += [
            _table_9(found),
            _sensitivity(found.sensitivity, figures),
            _spot_values(found.sensitivity),
            _gains(found.gains),
            _modification(found, figures),
        ]
    return Page(
        "Verification: all checks pass" if evidence.passed else "Verification: a check FAILS",
        "Every number on this page was computed by the run that wrote it, or is marked as "
        "published.",
        headlines,
        [
            "The checks show that the model is computed as stated, not that it is true.",
            RECONSTRUCTED,
            *evidence.omissions,
        ],
        sections,
    )


def _peer(table: pd.DataFrame) -> Section:
    columns = {
        "Case": table.case,
        "Site": table.site,
        "PGA (g)": table.level.map("{:g}".format),
        "Published": table.probability.map("{:.3e}".format),
        "Ours": table.ours.map("{:.3e}".format),
        "Difference (%)": [
            f"{100 * (row.ours / row.probability - 1):+.1f}" if row.probability else ""
            for row in table.itertuples()
        ],
    }
    return Section("PEER", [_PEER, pd.DataFrame(columns)])


def _table_9(found: Comparisons) -> Section:
    first = found.cities["finite"]
    values = pd.DataFrame({"City": first.name, "Published (g)": first[PAPER].map("{:.2f}".format)})
    values = values.assign(**{f"{name} (g)": table.ours for name, table in found.cities.items()})
    rows = [
        (name, *vars(offset(table.ratio.to_numpy())).values())
        for name, table in found.cities.items()
    ]
    summary = pd.DataFrame(rows, columns=["Geometry", "Mean ratio", "Scatter of ln ratio"])
    return Section(
        "Table 9",
        [
            "The engine's 475-year PGA on rock under each geometry. Nothing is tuned to the "
            "published values.",
            summary,
            values,
        ],
    )


def _sensitivity(table: pd.DataFrame, figures: Path) -> Section:
    rows = table.set_index("case")
    shallow, hypocentral = rows.loc[SHALLOW_TOPS], rows.loc[HYPOCENTRAL]
    spots = spot_values().set_index("name")
    long_period = [shallow[spot_column(name, "SA(1.0)")] for name in spots.index] / spots["SA(1.0)"]
    account = [
        "One change at a time, by the independent sum, against Table 9 and against the nine values "
        "at 2475 years that the paper's text gives for three places.",
        "The paper's values behave as if large ruptures were points with no hanging wall. With "
        f"'{HYPOCENTRAL}', ours are {hypocentral.to_table_9:.2f} times Table 9 and "
        f"{hypocentral.spot_least:.2f} to {hypocentral.spot_greatest:.2f} times the nine. That row "
        "was chosen after seeing those values, so it is an explanation and no prediction, and it "
        "does not show what the paper's program did. Finite ruptures stay the default.",
        f"The depth of ruptures is not the cause. '{SHALLOW_TOPS}' gives "
        f"{shallow.to_table_9:.2f} times Table 9, but leaves SA(1.0) at {long_period.min():.1f} to "
        f"{long_period.max():.1f} times the paper's.",
        "Two things stay unexplained. No change brings the scatter between cities under "
        f"{table.scatter.min():.2f}. And SA(0.2) is {_span(spots['SA(0.2)'] / spots.PGA)} times "
        f"PGA in the paper, but {_span(_peak_ratios(hypocentral, spots.index))} times in that row.",
    ]
    headings = {
        "case": "Change",
        "to_default": "Over the default",
        "to_table_9": "Over Table 9",
        "scatter": "Scatter of ln ratio",
        "to_spot_values": "Over the nine",
        "spot_least": "Least",
        "spot_greatest": "Greatest",
    }
    shown = table[list(headings)].rename(columns=headings)
    picture = _sensitivity_picture(table, figures)
    return Section("Sensitivity", [*account, picture, shown])


def _peak_ratios(row: pd.Series, places: pd.Index) -> pd.Series:
    return pd.Series([row[spot_column(p, "SA(0.2)")] / row[spot_column(p, "PGA")] for p in places])


def _span(values: pd.Series) -> str:
    return f"{values.min():.1f} to {values.max():.1f}"


def _sensitivity_picture(table: pd.DataFrame, figures: Path) -> Picture:
    figure, [left, right] = new_figure(1, 2, (10, 1 + 0.27 * len(table)), sharey=True, sharex=True)
    spread, cities, spots = np.exp(table.scatter), table.to_table_9, table.to_spot_values
    panels = [
        (left, cities, cities / spread, cities * spread, "PGA over Table 9"),
        (right, spots, table.spot_least, table.spot_greatest, "Over the nine spot values"),
    ]
    colours = [COLOURS[2] if case == HYPOCENTRAL else COLOURS[0] for case in table.case]
    for axes, mean, low, high, label in panels:
        axes.hlines(table.case, low, high, colors=colours, linewidth=1)
        axes.scatter(mean, table.case, s=16, color=colours)
        axes.axvline(1, color="black", linewidth=1)
        axes.axvline(mean[0], color=COLOURS[1], linewidth=0.8, linestyle=":")
        log_axis(axes, "x")
        axes.set(xticks=[0.5, 0.7, 1, 1.5, 2, 3], xlabel=label, ylim=(len(table) - 0.5, -0.5))
    caption = (
        "Mean ratios, with the scatter over the ten cities (left) and the range of the nine values "
        "(right). The dotted line is the default."
    )
    return Picture(save(figure, figures / "sensitivity.png"), caption)


def _spot_values(table: pd.DataFrame) -> Section:
    rows, spots = table.set_index("case"), spot_values().set_index("name")
    shown = [
        {"Place": place, "Measure": measure, "Published (g)": f"{spots[measure][place]:.2f}"}
        | {
            f"{case} (g)": rows[spot_column(place, measure)][case]
            for case in (DEFAULT, SHALLOW_TOPS, HYPOCENTRAL)
        }
        for place in spots.index
        for measure in SPOT_MEASURES
    ]
    text = (
        "On rock at 2475 years. Kohistan-Nanga Parbat is an area: since the paper quotes peaks, we "
        "take the map's node in that zone where our default PGA is greatest on cells of 0.2°."
    )
    return Section("The nine spot values", [text, pd.DataFrame(shown)])


def _gains(gains: pd.DataFrame) -> Section:
    best = gains.loc[gains.gain.idxmax()]
    text = (
        f"Weights from main shocks up to {LAST_LEARNING_YEAR}, scored on {best.events:.0f} later "
        "crustal ones from Mw 4.8. The gain is in nats per earthquake over uniform seismicity in "
        f"the same zones, with its 95 % interval; {UNIFORM_SHARE:.0%} of each rate is kept "
        f"uniform. The best is {best.width:g} km from Mw {best.threshold:g}."
    )
    cells = gains.assign(
        text=[f"{r.gain:.2f} ({r.low:.2f} to {r.high:.2f})" for r in gains.itertuples()]
    )
    table = cells.pivot(index="width", columns="threshold", values="text").add_prefix("From Mw ")
    return Section("Smoothed against uniform", [text, table.reset_index(names="Width (km)")])


def _modification(found: Comparisons, figures: Path) -> Section:
    soil, every, refit = found.table_10, found.table_10_all_speeds, found.refit
    published = table_10()
    account = [
        "Table 10 undoes the soil's nonlinearity. We divide Abrahamson and Silva's linear site "
        f"response, with their basin term, by Eq. 9 at a PGA1100 of {soil.pga1100:.2f} g, and fit "
        f"a line through 300, 500 and 700 m/s. That gives Table 10 within {soil.misfit('b1'):.3f} "
        f"in b1 and {soil.misfit('b2'):.3f} in b2 (root mean square). The form and the speeds "
        "were chosen after seeing the table, and PGA1100 is fitted to it.",
        "A line through all five speeds that the paper states, up to 1500 m/s, misses b1 by "
        f"{every.misfit('b1'):.2f} at best. So the hybrid spectrum is close to linear site "
        "response, and above 700 m/s Eq. 10 is an extrapolation on the unsafe side.",
        "The refit is the paper's 250 cases on our model, whose soil is nonlinear. Give "
        "refitted_modification.csv to --factors to use it; the published table is the default.",
    ]
    columns = {
        "Period (s)": published.period.map("{:g}".format),
        "Published b1": published.b1.map("{:.2f}".format),
        "Published b2": published.b2.map("{:.2f}".format),
        "Reproduced b1": soil.table.b1.map("{:.2f}".format),
        "Reproduced b2": soil.table.b2.map("{:.3f}".format),
        "Refit b1": refit.b1,
        "Refit b2": refit.b2,
        "Refit scatter": refit.scatter,
    }
    lines = [("published", "o", published), ("reproduced", "-", soil.table), ("refit", "--", refit)]
    figure, [axes] = new_figure(size=(7, 4.6))
    for speed, colour in zip((300, 700, 1500), COLOURS, strict=False):
        for name, style, table in lines:
            factor = np.exp(table.b1 + table.b2 * np.log(speed))
            label = f"{speed} m/s, {name}"
            axes.plot(table.period, factor, style, color=colour, markersize=4, label=label)
    log_axis(axes, "x")
    axes.set(xlabel="Period (s)", ylabel="MF(T)")
    shared_legend(figure, 3)
    picture = Picture(save(figure, figures / "refit.png"), "The modification factor.")
    return Section("Table 10 reproduced and refitted", [*account, picture, pd.DataFrame(columns)])
