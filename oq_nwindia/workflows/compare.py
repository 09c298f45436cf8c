"""The work of `compare`."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from oq_nwindia.errors import collect_warnings
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv
from oq_nwindia.report.comparison_page import comparison_page, ratio_summary
from oq_nwindia.report.page import write_page
from oq_nwindia.verification.comparison import compare_runs
from oq_nwindia.workflows.run_folder import read_results, stored_limits


def write_comparison(paths: Sequence[Path], out: Path, across_vs30: bool) -> pd.DataFrame:
    """Write the page and the tables, and return the summary of ratios."""
    with collect_warnings() as warnings:
        comparison = compare_runs([read_results(path) for path in paths], across_vs30)
    limits = [*warnings, *dict.fromkeys(text for path in paths for text in stored_limits(path))]
    with staged_folder(out, "compare", ["report.html", "comparison.csv"]) as stage:
        write_csv(stage / "comparison.csv", comparison.table())
        if len(tornado := comparison.tornado()):
            write_csv(stage / "tornado.csv", tornado)
        write_page(comparison_page(comparison, limits, stage / "figures"), stage / "report.html")
    return ratio_summary(comparison)
