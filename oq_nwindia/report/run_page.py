"""The figures and the page of a run."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.design.spectra import implied_zone
from oq_nwindia.engine.results import Results
from oq_nwindia.errors import some
from oq_nwindia.files.unused import is_about_unused
from oq_nwindia.files.write import cell_text
from oq_nwindia.job.inputs import uses_published_zones
from oq_nwindia.job.plan import Plan
from oq_nwindia.job.write import validity
from oq_nwindia.measures import file_stem, unit
from oq_nwindia.report import charts, description, maps
from oq_nwindia.report.explorer import MOST_SITES, explorer_data
from oq_nwindia.report.fault_maps import fault_parts
from oq_nwindia.report.imported import imported_parts, region_table
from oq_nwindia.report.page import Page, Picture, Section
from oq_nwindia.report.source_maps import source_map, weight_map

FEW_SITES = 20


def run_page(
    plan: Plan, results: Results, cities: pd.DataFrame, warnings: list[str], figures: Path
) -> Page:
    """Draw a run's figures, and return its page."""
    study, count = plan.inputs.study, len(results.sites)
    note = description.map_note(study)
    hint = "Click a site for its curve and spectra."
    if count > MOST_SITES:
        hint += f" The map shows at most {MOST_SITES:,} sites; the CSV files have all."
    sections = [Section("Hazard", [f"{hint} {note}", explorer_data(results)])]
    sections += (
        _few_sites(results, figures) if count <= FEW_SITES else _many_sites(results, figures, note)
    )
    if results.has("PGA", 2475):
        sections.append(_code_zones(results, figures, note))
    if len(cities):
        picture = Picture(
            charts.cities_figure(cities, figures / "cities.png"),
            "The 475-year PGA beside the six studies in Table 9 of Jaisal et al., whose ground "
            "conditions differ.",
        )
        sections.append(Section("Earlier studies", [picture, description.city_table(cities)]))
    return Page(
        study.name,
        f"Mean hazard at {count:,} {'site' if count == 1 else 'sites'} "
        f"for {some(results.measures)}; " + description.what_was_computed(plan, results.sites.vs30),
        list(_headlines(results)),
        description.limits(study.caveat, uses_published_zones(study), cities),
        [*sections, sources_section(plan, figures), notes_section(plan, warnings)],
        warnings,
    )


def usual_periods(results: Results) -> list[int]:
    """Return 475 and 2475 years, or else the longest return period."""
    return [y for y in (475, 2475) if y in results.return_periods] or [results.return_periods[-1]]


def _headlines(results: Results) -> Iterator[tuple[str, str]]:
    measures = [m for m in ("PGA", "SA(1.0)", "PGV") if m in results.measures]
    for measure in measures[:2] or results.measures[:1]:
        for years in usual_periods(results):
            values = pd.Series(results.value(measure, years))
            span = " to ".join(
                dict.fromkeys(cell_text(float(v)) for v in (values.min(), values.max()))
            )
            yield (
                f"{span} {unit(measure)}" if span else "beyond the levels",
                f"{measure}, {years} years",
            )


def _many_sites(results: Results, figures: Path, note: str) -> list[Section]:
    drawn = list(maps.hazard_maps(results, figures, note))
    first = results.measures[0]
    wanted = {
        figures / f"map_{file_stem(first)}_{years}.png": years for years in usual_periods(results)
    }
    pictures = [
        Picture(path, f"{first} at {wanted[path]} years.") for path in drawn if path in wanted
    ]
    return [Section("Maps", [f"All {len(drawn)} maps are in the figures folder.", *pictures])]


def _few_sites(results: Results, figures: Path) -> list[Section]:
    measures, names = results.measures[:9], results.sites.site
    values = Section("Values", [])
    for years in usual_periods(results):
        columns = {f"{m} ({unit(m)})": results.value(m, years) for m in measures}
        values.parts.append(pd.DataFrame({f"{years} years": names} | columns))
    values.parts.append(
        Picture(
            charts.curve_figure(results, measures, figures / "curves.png"),
            "Mean hazard curves. Dotted lines mark the return periods.",
        )
    )
    if not results.alternatives:
        return [values]
    first, years = measures[0], usual_periods(results)[0]
    node = results.alternatives[0].node
    columns = {"mean": results.value(first, years)}
    columns |= {
        f"{f:.0%}": curves[first].value_at(years) for f, curves in results.fractiles.items()
    }
    columns |= {
        a.choice: a.curves[first].value_at(years) for a in results.alternatives if a.node == node
    }
    picture = Picture(
        charts.tree_figure(results, first, figures / "logic_tree.png"),
        f"The mean, the fractiles, and each choice of {node}.",
    )
    table = pd.DataFrame({f"{first} ({unit(first)}), {years} years": names} | columns)
    return [values, Section("Logic tree", [table, picture])]


def _code_zones(results: Results, figures: Path, note: str) -> Section:
    pga = results.value("PGA", 2475)
    text = (
        "The lowest zone of IS 1893 (Part 1):2016 whose factor (0.10, 0.16, 0.24, 0.36) is at "
        "least the 2475-year PGA on this run's ground. The official zone map is not used."
    )
    zones = pd.Series([implied_zone(value) or "beyond the levels" for value in pga])
    if len(pga) <= FEW_SITES or np.isnan(pga).all():
        table = pd.DataFrame({"Site": results.sites.site, "PGA (g)": pga, "Implies": zones})
        return Section("Code zones", [text, table[:FEW_SITES]])
    counts = ", ".join(f"{zone} at {count:,}" for zone, count in zones.value_counts().items())
    picture = Picture(
        maps.code_zone_map(results, figures / "code_zones.png", note), f"Sites: {counts}."
    )
    return Section("Code zones", [text, picture])


def sources_section(plan: Plan, figures: Path) -> Section:
    """Draw the sources and their weights."""
    note = description.map_note(plan.inputs.study)
    zones, caption = plan.branches[0].zones, "The source model."
    if any(zone.plane for zone in zones):
        caption += " A dashed outline is a slab, seen from above."
    section = Section("Sources", [])
    if not plan.branches[0].imported:
        path = source_map(zones, plan.catalogue, figures / "sources.png", note, plan)
        section.parts.append(Picture(path, caption))
    for number, branch in enumerate(plan.branches, 1):
        if branch.branch.sources.cell_kind != "none" and len(section.parts) < 4:
            name = "weights.png" if number == 1 else f"weights_{number}.png"
            path = weight_map(branch, figures / name, note)
            which = f" ({branch.branch.label})" if len(plan.branches) > 1 else ""
            section.parts.append(Picture(path, f"Each cell's weight times its zone's rate{which}."))
    if plan.catalogue.fits:
        section.parts.extend([description.COUNTS, plan.catalogue.count_table()])
    if any(branch.faults for branch in plan.branches):
        section.parts.extend(fault_parts(plan, figures / "faults.png", note))
    if plan.imports:
        section.parts.extend(imported_parts(plan, figures / "imported.png", note))
    if plan.inputs.study.has_imports:
        section.parts.append(region_table(plan))
    return section


def notes_section(plan: Plan, warnings: list[str]) -> Section:
    """Return the warnings that are not at the top of the page, and where its settings are."""
    return Section(
        "Notes",
        [
            [
                *(warning for warning in warnings if not is_about_unused(warning)),
                validity(plan),
                "provenance.json holds every setting, version and input checksum, and the rate "
                "merged or dropped in each zone.",
            ]
        ],
    )
