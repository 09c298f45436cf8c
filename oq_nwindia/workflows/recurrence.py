"""The work of `catalogue recurrence`."""

import shutil
from pathlib import Path

import pandas as pd

from oq_nwindia.catalogue.events import write_events
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.unused import is_about_unused, warn_of_unused
from oq_nwindia.files.write import write_csv
from oq_nwindia.job.inputs import uses_published_zones
from oq_nwindia.report import catalogue_charts as charts
from oq_nwindia.report.description import COUNTS, map_note
from oq_nwindia.report.page import Page, Picture, Section, write_page
from oq_nwindia.report.source_maps import source_map
from oq_nwindia.seismicity.counts import ALL_ZONES, count_table
from oq_nwindia.seismicity.recurrence import Method
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.fit_table import (
    ZoneFit,
    completeness_table,
    fit_zones,
    stated_completeness,
    zone_counts,
    zone_table,
)
from oq_nwindia.sources.zones.read import read_outlines
from oq_nwindia.study.read import change_study
from oq_nwindia.study.save import write_study
from oq_nwindia.study.settings import CatalogueSettings, Study
from oq_nwindia.study.unused_keys import unused_in

_OPTIONS = ("conversion", "rules", "windows", "assume_type")
SHOWN = ["zone", "a", "a_error", "b", "b_error", "observed_mmax", "mmax", "events"]


def fit_study(
    study: Study, method: Method, completeness: str, lowest: float | None, last_year: int | None
) -> tuple[StudyCatalogue, list[ZoneFit]]:
    """Fit a study's zones, which need only be outlines, to its catalogue."""
    stated = stated_completeness(completeness)
    if completeness == "published" and not uses_published_zones(study):
        raise InputError(
            "--completeness: the published table is for our zones. Give pairs or a table."
        )
    zones, catalogue = read_outlines(study.sources).reported(), StudyCatalogue(study.catalogue)
    events = catalogue.prepared.events
    if last_year is not None and last_year < events.time.dt.year.min():
        raise InputError(f"--end-year: the catalogue begins after {last_year}.")
    end = min(catalogue.end, (last_year or 9999) + 1)
    fits = fit_zones(zones, catalogue, stated, method, end, lowest)
    for item in (item for item in fits if item.remark):
        log.warning(f"Zone {item.zone.label}: {item.remark}.")
    for count in zone_counts(fits)[ALL_ZONES] if len(fits) > 1 else ():
        if count.remark:
            log.warning(f"All zones together: {count.remark}.")
    idle = {key: why for key, why in catalogue.idle_keys().items() if key in _OPTIONS}
    warn_of_unused(unused_in("catalogue", study.catalogue, idle))
    return catalogue, fits


def write_recurrence(
    study: Study,
    catalogue: StudyCatalogue,
    fits: list[ZoneFit],
    method: Method,
    out: Path,
    warnings: list[str],
) -> pd.DataFrame:
    """Write the zone table, the tables of completeness and counts, a study, and a report."""
    if not any(item.fit for item in fits):
        raise InputError(
            f"{study.catalogue.file}: no zone can be fitted (zone {fits[0].zone.label}: "
            f"{fits[0].remark}). Use a fuller catalogue, larger zones, or a lower --min-magnitude."
        )
    table = zone_table(fits)
    with staged_folder(out, "recurrence", ["zones.csv", "study.toml"]) as stage:
        (draft := stage / "draft").mkdir()
        write_csv(draft / "zones.csv", table)
        write_events(draft / "catalogue.csv", catalogue.prepared.events)
        files = {
            "sources": {"zone_table": draft / "zones.csv"},
            "catalogue": CatalogueSettings(
                file=draft / "catalogue.csv", max_crustal_depth=study.catalogue.max_crustal_depth
            ).model_dump(),
        }
        write_study(change_study(study, files), stage)
        shutil.rmtree(draft)
        write_csv(stage / "completeness.csv", completeness_table(fits))
        write_csv(stage / "counts.csv", count_table(zone_counts(fits)))
        page = _page(study, catalogue, fits, method, stage / "figures", warnings)
        write_page(page, stage / "report.html")
    return table


def shown(table: pd.DataFrame) -> pd.DataFrame:
    """Return the columns that Table 3 has."""
    return table[SHOWN].assign(events=[f"{n:.0f}" if n > 0 else "" for n in table.events])


def _page(
    study: Study,
    catalogue: StudyCatalogue,
    fits: list[ZoneFit],
    method: Method,
    figures: Path,
    warnings: list[str],
) -> Page:
    events, zones = catalogue.prepared.events, [item.zone for item in fits]
    stepp = charts.zone_panels(
        fits, charts.draw_stepp, ("Years back", "S(R)"), figures / "stepp.png"
    )
    cumulative = charts.zone_panels(
        fits,
        charts.draw_cumulative,
        ("Year", "Share of the class so far"),
        figures / "cumulative.png",
    )
    rates = charts.zone_panels(
        fits, charts.draw_recurrence, ("Mw", "Annual rate at or above"), figures / "recurrence.png"
    )
    remarks = [warning for warning in warnings if not is_about_unused(warning)]
    return Page(
        f"Recurrence from {study.catalogue.file.name}",
        f"Fitted by the method of {method.estimator.title()}, with Mmax by {method.mmax}.",
        [
            (f"{len(events):,}", "Main shocks"),
            (f"{sum(bool(f.fit) for f in fits)} of {len(fits)}", "Zones fitted"),
        ],
        [
            "Completeness is a judgement. Check the plots; to change it, edit a copy of "
            "completeness.csv and give it to --completeness."
        ],
        [
            Section(
                "Recurrence",
                [shown(zone_table(fits)), remarks, Picture(rates, "Observed rates and the fit.")],
            ),
            Section("Large earthquakes", [COUNTS, count_table(zone_counts(fits))]),
            Section(
                "Completeness",
                [
                    Picture(
                        stepp,
                        "Stepp's plot. A class is complete as far as its line of slope -1/2 runs.",
                    ),
                    Picture(
                        cumulative,
                        "A class is complete from its dot on, where its line should be straight.",
                    ),
                ],
            ),
            Section(
                "Catalogue",
                [
                    Picture(
                        charts.make_up_figure(events, figures / "make_up.png"),
                        "Counts by time, magnitude and depth.",
                    ),
                    Picture(
                        source_map(zones, catalogue, figures / "epicentres.png", map_note(study)),
                        "Epicentres and zones.",
                    ),
                ],
            ),
        ],
        warnings,
    )
