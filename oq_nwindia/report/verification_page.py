"""The figures and the page of `verify`."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.design.amplification import amplification
from oq_nwindia.report.description import RECONSTRUCTED
from oq_nwindia.report.figures import COLOURS, log_axis, new_figure, save, shared_legend
from oq_nwindia.report.page import Page, Picture, Section
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.verification.evidence import Comparisons, Evidence
from oq_nwindia.verification.information_gain import LAST_LEARNING_YEAR, UNIFORM_SHARE
from oq_nwindia.verification.published import PAPER, offset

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
            _gains(found.gains),
            _refit(found.refit, figures),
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
    figure, [axes] = new_figure(size=(8.5, 1 + 0.27 * len(table)))
    spread = np.exp(table.scatter)
    bars = [table.to_table_9 * (1 - 1 / spread), table.to_table_9 * (spread - 1)]
    axes.errorbar(table.to_table_9, table.case, xerr=bars, fmt="o", markersize=4, linewidth=1)
    axes.axvline(1, color="black", linewidth=1)
    axes.axvline(table.to_table_9[0], color=COLOURS[1], linewidth=0.8, linestyle=":")
    log_axis(axes, "x")
    axes.set(xticks=[0.5, 0.7, 1, 1.5, 2], xlabel="PGA over Table 9", ylim=(len(table) - 0.5, -0.5))
    best = table.loc[np.hypot(np.log(table.to_table_9), table.scatter).idxmin()]
    text = (
        f"One change at a time, by the independent sum. The closest to Table 9 is '{best.case}', "
        f"at {best.to_table_9:.2f} times. No change brings the scatter between cities under "
        f"{table.scatter.min():.2f}; that part stays unexplained. Closeness does not show that "
        "the paper did so."
    )
    shown = table.iloc[:, :4].set_axis(
        ["Change", "Over the default", "Over Table 9", "Scatter of ln ratio"], axis=1
    )
    return Section(
        "Sensitivity",
        [
            text,
            Picture(
                save(figure, figures / "sensitivity.png"),
                "Mean ratio and scatter over the ten cities.",
            ),
            shown,
        ],
    )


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


def _refit(refit: pd.DataFrame, figures: Path) -> Section:
    published = pd.read_csv(
        INPUT_MODELS / "jaisal_table10_modification.csv", comment="#", dtype=str
    )
    figure, [axes] = new_figure(size=(7, 4.2))
    for speed, colour in zip((300, 700, 1500), COLOURS, strict=False):
        axes.plot(
            refit.period,
            amplification(speed, 0.1).mf,
            "--",
            color=colour,
            label=f"{speed} m/s, published",
        )
        axes.plot(
            refit.period,
            np.exp(refit.b1 + refit.b2 * np.log(speed)),
            "-",
            color=colour,
            label=f"{speed} m/s, refitted",
        )
    log_axis(axes, "x")
    axes.set(xlabel="Period (s)", ylabel="MF(T)")
    shared_legend(figure, 3)
    table = published.set_axis(["Period (s)", "Published b1", "Published b2"], axis=1).assign(
        b1=refit.b1, b2=refit.b2, scatter=refit.scatter
    )
    text = (
        "The paper's 250 cases on our model. Give refitted_modification.csv to --factors to use "
        "it; the published table is the default."
    )
    return Section(
        "Eq. 10 refitted",
        [text, Picture(save(figure, figures / "refit.png"), "The modification factor."), table],
    )
