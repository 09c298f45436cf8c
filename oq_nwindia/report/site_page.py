"""The figures and the page of one site."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.design.accelerograms import Accelerograms
from oq_nwindia.design.site_design import DESIGN_RETURN_PERIOD, SiteDesign, uniform_hazard
from oq_nwindia.engine.disaggregation import Disaggregation
from oq_nwindia.job.inputs import uses_published_zones
from oq_nwindia.job.plan import Plan
from oq_nwindia.report import charts, description
from oq_nwindia.report.accelerogram_section import accelerogram_section
from oq_nwindia.report.design_sections import (
    SHAPES,
    by_period,
    conditional_section,
    damping_section,
    design_values,
    ground_section,
)
from oq_nwindia.report.page import Page, Picture, Section
from oq_nwindia.report.run_page import notes_section, sources_section

_SHOWN = ("PGA", "SA(0.2)", "SA(1.0)")


def site_page(
    plan: Plan,
    design: SiteDesign,
    parts: Disaggregation,
    tables: Mapping[str, pd.DataFrame],
    records: Accelerograms | None,
    warnings: list[str],
    figures: Path,
) -> Page:
    """Draw a site's figures, and return its page. `tables` are named as their files are."""
    site, study = design.main.sites.iloc[0], plan.inputs.study
    ground = f"Vs30 {site.vs30:g}"
    headlines = [
        (f"{design.main.value(measure, years)[0]:.2f} g", f"{measure}, {years} years, {ground}")
        for measure, years in (("PGA", 475), ("PGA", 2475), ("SA(0.2)", 2475), ("SA(1.0)", 2475))
    ]
    spectra, conditional = tables["ground_design_spectra"], tables.get("conditional_mean_spectra")
    sections = [ground_section(design, spectra, figures)]
    if spectra.damping.nunique() > 1:
        sections.append(damping_section(spectra, figures))
    if conditional is not None and len(conditional):
        sections.append(conditional_section(design, conditional, figures))
    if records:
        sections.append(accelerogram_section(records, figures))
    return Page(
        f"Seismic hazard at {site.site}",
        f"Mean hazard at 5 % damping, at longitude {site.lon:g} and latitude {site.lat:g}; "
        + description.what_was_computed(plan, design.main.sites.vs30),
        [*headlines, (design.zone, "Implied by the PGA on rock")],
        description.limits(study.caveat, uses_published_zones(study), pd.DataFrame()),
        [
            *sections,
            _earthquakes(parts, ground, figures),
            _spectra(design, figures),
            _design_spectra(design, figures),
            _curves(design, figures),
            sources_section(plan, figures),
            notes_section(plan, warnings),
        ],
        warnings,
        design_values(spectra),
    )


def _spectra(design: SiteDesign, figures: Path) -> Section:
    table, names = design.spectra, {"rock": "Rock, 1500 m/s"}
    text = "Uniform hazard spectra on rock. Period 0 is PGA."
    if design.soil and design.factors:
        vs30 = design.soil.sites.vs30[0]
        names |= {"direct": f"Direct, {vs30:g} m/s", "hybrid": f"Hybrid, {vs30:g} m/s"}
        text += (
            " Direct is the engine's result at the site's Vs30, and gives the values at the top of "
            "this page. Hybrid is the rock spectrum times Eq. 9 and 10 of Jaisal et al., with the "
            f"engine's PGA1100 of {design.pga1100:.3f} g (72 years). The published Eq. 10 "
            "undoes the soil's nonlinearity, so hybrid is close to a linear response of the "
            "ground, and it holds from 300 to 700 m/s only. Design with direct; hybrid is for "
            "comparison with the paper."
        )
    tables = {
        y: rows.set_index("period")[list(names)] for y, rows in table.groupby("return_period")
    }
    panels = {f"{y} years": {names[k]: rows[k] for k in names} for y, rows in tables.items()}
    if not design.soil:
        panels = {names["rock"]: {f"{y} years": rows.rock for y, rows in tables.items()}}
    shown = [y for y in tables if not design.soil or y not in (145, 975)]
    columns = {f"{y} y, {kind} (g)": tables[y][kind] for y in shown for kind in names}
    picture = Picture(
        charts.spectrum_figure(panels, figures / "spectra.png"), "Uniform hazard spectra."
    )
    return Section(
        "Rock, direct and hybrid" if design.soil else "Spectra on rock",
        [text, picture, by_period(pd.DataFrame(columns))],
    )


def _design_spectra(design: SiteDesign, figures: Path) -> Section:
    options, table = design.options, design.design_table(design.options).set_index("period")
    dense = design.design_table(replace(options, periods=tuple(np.arange(0, 801) / 200))).set_index(
        "period"
    )
    lines = {"Uniform hazard, rock": table.rock.loc[:4]} | {n: dense[k] for k, n in SHAPES.items()}
    if design.soil:
        lines["Uniform hazard, direct"] = uniform_hazard(design.soil, DESIGN_RETURN_PERIOD).loc[:4]
    anchor = f"the factor of zone {options.zone}" if options.zone else "that PGA"
    text = (
        f"The 2475-year PGA on rock is {table.rock[0]:.3f} g, which implies: {design.zone}. The "
        "three design spectra are anchored on the rock values; IS 1893 is for soil type "
        f"{options.soil_type}, on {anchor}. No importance, reduction or two-thirds factor is "
        "applied."
    )
    path = charts.spectrum_figure(
        {"2475 years": lines}, figures / "design_spectra.png", is_log=False
    )
    names = {
        key: f"{name} (g)" for key, name in ({"rock": "Uniform hazard, rock"} | SHAPES).items()
    }
    return Section(
        "Design spectra on rock",
        [
            text,
            Picture(path, "The 2475-year spectrum against the design spectra."),
            by_period(table.rename(columns=names)),
        ],
    )


def _curves(design: SiteDesign, figures: Path) -> Section:
    grounds = [r for r in (design.rock, design.soil) if r]
    path = charts.ground_curves(
        {f"Vs30 {r.sites.vs30[0]:g} m/s": r for r in grounds}, _SHOWN, figures / "curves.png"
    )
    return Section("Hazard curves", [Picture(path, "Dotted lines mark the return periods.")])


def _earthquakes(parts: Disaggregation, ground: str, figures: Path) -> Section:
    section = Section(
        "Controlling earthquakes",
        [
            f"The engine's disaggregation at {ground} m/s. Distances are the middles of bins of "
            "rupture distance. Epsilon is the number of standard deviations by which the design "
            "value lies above an earthquake's median."
        ],
    )
    names = ["Measure", "Years", "Mean M", "Mean km", "Modal M", "Modal km"]
    section.parts.append(parts.controlling().set_axis(names, axis=1))
    for years in sorted({475, 2475} & set(parts.bins.return_period)):
        path = charts.disaggregation_figure(
            parts.bins, years, figures / f"disaggregation_{years}.png"
        )
        section.parts.append(Picture(path, f"Shares of the {years}-year hazard."))
    zones = parts.zones[parts.zones.return_period.isin([475, 2475])]
    zones = zones.assign(
        Source=zones.zone + ": " + zones.name,
        case=zones.imt + ", " + zones.return_period.astype(str) + " y (%)",
    )
    shares = 100 * zones.pivot_table("share", "Source", "case", "sum", fill_value=0, sort=False)
    is_minor = shares.max(axis=1) < 0.5
    table = shares[~is_minor].copy()
    table.loc["All others"], table.loc["Total"] = shares[is_minor].sum(), shares.sum()
    section.parts.append(table.map(lambda share: round(share, 1)).reset_index())
    return section
