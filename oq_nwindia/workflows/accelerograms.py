"""The output folder of `records read`."""

from pathlib import Path

import pandas as pd

from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv
from oq_nwindia.progress import progress
from oq_nwindia.records.collection import AccelerogramSet
from oq_nwindia.records.gather import Skipped
from oq_nwindia.report.accelerogram_page import accelerogram_figure, accelerogram_page
from oq_nwindia.report.page import write_page


def write_accelerograms(found: AccelerogramSet, warnings: list[str], out: Path) -> None:
    """Write the tables, a figure for each record, and the page."""
    tables = {
        "spectra.csv": found.spectra,
        "absolute_spectra.csv": found.absolute_spectra,
        "measures.csv": found.measures,
        "metadata.csv": found.metadata,
        "skipped.csv": pd.DataFrame(found.skipped, columns=Skipped._fields),
    }
    if len(found.flatfile):
        tables["flatfile.csv"] = found.flatfile
    with staged_folder(out, "records read", [*tables, "report.html"]) as stage:
        for name, table in tables.items():
            write_csv(stage / name, table)
        figures = []
        with progress("Drawing records", len(found.records)) as task:
            for measured in found.records:
                path = stage / "plots" / f"{measured.record.name}.png"
                figures.append(accelerogram_figure(measured, found.periods, path))
                task.report("Drawing records", len(figures), len(found.records))
        write_page(accelerogram_page(found, figures, warnings), stage / "report.html")
