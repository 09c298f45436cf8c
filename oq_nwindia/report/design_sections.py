"""The sections of a site's page that an engineer designs from."""

from pathlib import Path

import pandas as pd

from oq_nwindia.design.damping import USUAL_DAMPING
from oq_nwindia.design.site_design import DESIGN_RETURN_PERIOD, SiteDesign, uniform_hazard
from oq_nwindia.design.spectra import SOIL_RULE
from oq_nwindia.report import charts
from oq_nwindia.report.page import Picture, Section

SHAPES = {"proposed": "Eq. 8 of Jaisal et al.", "bis": "IS 1893:2016", "asce": "ASCE 7-10"}
_NAMES = {"uniform_hazard": "Uniform hazard"} | SHAPES
_HEADLINE_PERIODS = {0.0: "PGA", 0.2: "0.2 s", 1.0: "1 s", 3.0: "3 s"}


def design_values(table: pd.DataFrame) -> pd.DataFrame:
    """Return the few values of the uniform hazard spectra that lead the page."""
    usual = table[(table.damping == USUAL_DAMPING) & table.period.isin(_HEADLINE_PERIODS)]
    values = usual.pivot(index="return_period", columns="period", values="uniform_hazard")
    values = values.rename(columns=lambda seconds: f"{_HEADLINE_PERIODS[seconds]} (g)")
    return values.rename(index=str).reset_index(names="Years")


def by_period(table: pd.DataFrame) -> pd.DataFrame:
    """Return a table that is indexed by period as a page shows it."""
    labels = [f"{seconds:g}" for seconds in table.index]
    return table.set_axis(labels).reset_index(names="Period (s)")


def ground_section(design: SiteDesign, table: pd.DataFrame, figures: Path) -> Section:
    """Draw the spectra on the site's own ground."""
    options, vs30 = design.ground_options, design.main.sites.vs30[0]
    origin = "as you gave it" if design.is_soil_type_given else f"by our rule ({SOIL_RULE})"
    anchor = f"the factor of zone {options.zone}" if options.zone else "its PGA"
    text = (
        f"Design with these. The uniform hazard spectrum is the engine's own for Vs30 {vs30:g} "
        "m/s, and anchors the three shapes. IS 1893 is for soil type "
        f"{options.soil_type.upper()} {origin}, on {anchor}. Where a shape lies under the uniform "
        "hazard spectrum, it is less safe than its return period says. No importance, reduction or "
        "two-thirds factor is applied."
    )
    usual = table[table.damping == USUAL_DAMPING].set_index("period").rename(columns=_NAMES)
    spectra = {years: rows[list(_NAMES.values())] for years, rows in usual.groupby("return_period")}
    panels = {f"{years} years": dict(rows.loc[:4].items()) for years, rows in spectra.items()}
    path = charts.spectrum_figure(panels, figures / "ground_design_spectra.png")
    shown = spectra[DESIGN_RETURN_PERIOD].add_suffix(" (g)")
    return Section(
        "Design spectra for this ground",
        [
            text,
            Picture(path, "Horizontal spectra at 5 % damping."),
            f"At {DESIGN_RETURN_PERIOD} years; ground_design_spectra.csv has every return period.",
            by_period(shown),
            "The vertical spectra, in vertical_design_spectra.csv, are two thirds of the "
            "horizontal ones, after IS 1893:2016. Within some 20 km of a fault, vertical motion "
            "at short periods can be larger than that.",
        ],
    )


def damping_section(table: pd.DataFrame, figures: Path) -> Section:
    """Draw the uniform hazard spectrum at each damping."""
    rows = table[table.return_period == DESIGN_RETURN_PERIOD]
    spectra = rows.pivot(index="period", columns="damping", values="uniform_hazard")
    spectra = spectra.rename(columns=lambda damping: f"{damping:g} %")
    panel = {f"Uniform hazard, {DESIGN_RETURN_PERIOD} years": dict(spectra.items())}
    return Section(
        "Damping",
        [
            "Spectra at other dampings are scaled from 5 % by Rezaeian et al. (2014), for the mean "
            "earthquake that controls each period. PGA does not change.",
            Picture(charts.spectrum_figure(panel, figures / "damping.png"), "By damping."),
            by_period(spectra.add_suffix(" (g)")),
        ],
    )


def conditional_section(design: SiteDesign, table: pd.DataFrame, figures: Path) -> Section:
    """Draw the conditional mean spectra under the uniform hazard spectra."""
    panels, seconds = {}, table.conditional_period.iloc[0]
    for years, rows in table[table.return_period.isin([475, 2475])].groupby("return_period"):
        panels[f"{years} years"] = {
            "Uniform hazard": uniform_hazard(design.main, years),
            "Conditional mean": rows.set_index("period").conditional_mean,
        }
    section = Section(
        "Conditional mean spectrum",
        [
            "The spectrum to expect of the earthquakes that reach the design value at "
            f"{seconds:g} s, from the disaggregation and the correlations of Baker and Jayaram "
            "(2008). It suits a structure that responds near that one period; --conditional-period "
            "chooses another. Its values are in conditional_mean_spectra.csv."
        ],
    )
    if panels:
        path = charts.spectrum_figure(panels, figures / "conditional_mean.png")
        section.parts.append(Picture(path, f"Conditional on {seconds:g} s, at 5 % damping."))
    return section
