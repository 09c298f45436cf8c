"""The work of `catalogue conversion`."""

from dataclasses import asdict
from pathlib import Path

import pandas as pd

from oq_nwindia.catalogue.convert import with_types
from oq_nwindia.catalogue.events import Catalogue, write_events
from oq_nwindia.catalogue.regression import derive_lines, magnitude_pairs
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv
from oq_nwindia.report.conversion_chart import conversion_figure
from oq_nwindia.report.page import Page, Picture, Section, write_page
from oq_nwindia.seismicity.completeness import maximum_curvature


def write_conversion(
    catalogue: Catalogue, reference: Catalogue, assume_type: str | None, out: Path
) -> pd.DataFrame:
    """Write rules to Mw with the pairs that they rest on and a report, and return the rules."""
    events = with_types(catalogue.events, assume_type, str(catalogue.path))
    in_mw = reference.events[reference.events.mag_type == "Mw"]
    threshold = maximum_curvature(in_mw.mag.to_numpy()) if len(in_mw) else 0.0
    pairs = magnitude_pairs(events, in_mw, threshold)
    lines = derive_lines(pairs[pairs.used])
    rules = pd.DataFrame(map(asdict, lines))
    with staged_folder(out, "conversion", ["rules.csv"]) as stage:
        write_csv(stage / "rules.csv", rules)
        write_events(stage / "pairs.csv", pairs)
        picture = Picture(
            conversion_figure(pairs, lines, stage / "figures/conversion.png"),
            "Each dot is an earthquake, moved within its rounding. Grey ones are not used.",
        )
        page = Page(
            f"Rules to Mw for {catalogue.path.name}",
            f"Orthogonal regressions on the Mw of {reference.path.name}.",
            [(f"{line.equation}", f"Mw, from {line.pairs:,} pairs") for line in lines],
            [
                f"The reference misses earthquakes under about Mw {threshold:g}, which would "
                "flatten a line, so pairs whose mean magnitude is under that are not used.",
                "A rule is extrapolated beyond its low and high magnitudes.",
            ],
            [Section("Rules", [rules, picture])],
        )
        write_page(page, stage / "report.html")
    return rules
