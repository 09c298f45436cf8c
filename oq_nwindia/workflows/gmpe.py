"""The work of `gmpe rank` and `gmpe trellis`."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.ground_motion.ranking import Ranking
from oq_nwindia.ground_motion.records import Records, joined
from oq_nwindia.ground_motion.trellis import Scenario, trellis
from oq_nwindia.report.model_charts import histogram_figure, residual_figure, trellis_figure
from oq_nwindia.report.residual_charts import split_figure
from oq_nwindia.study.tree import Model


def gather_records(
    files: Sequence[Path],
    ruptures: Sequence[Path],
    units: str | None,
    vs30: float | None,
    needs: tuple[str, ...] = FlatfileOptions.needs,
) -> Records:
    """Read files of records, the first ones with their rupture files, and say what was assumed."""
    if len(ruptures) > len(files):
        raise InputError("--rupture: give one for each station list, in the same order.")
    paired = [*ruptures, *[None] * (len(files) - len(ruptures))]
    records = joined(
        [
            read_records(f, FlatfileOptions(units, vs30, r, needs))
            for f, r in zip(files, paired, strict=True)
        ]
    )
    for note in records.notes:
        log.info(note)
    if records.skipped:
        reasons = pd.Series([why for _, _, why in records.skipped]).value_counts()
        listed = some([f"{count:,} ({why})" for why, count in reasons.items()])
        log.warning(f"Skipped {len(records.skipped):,} rows: {listed}. They are in skipped.csv.")
    return records


def write_ranking(ranking: Ranking, records: Records, out: Path) -> None:
    """Write scores, residuals, the account of what was not used, and the figures."""
    with staged_folder(out, "rank") as stage:
        write_csv(stage / "ranking.csv", ranking.scores)
        write_csv(stage / "residuals.csv", ranking.residuals)
        write_csv(stage / "coverage.csv", ranking.coverage)
        write_csv(
            stage / "skipped.csv",
            pd.DataFrame(records.skipped, columns=["file", "where", "reason"]),
        )
        histogram_figure(ranking.residuals, stage / "histograms.png")
        residual_figure(ranking.residuals, stage / "residuals.png")
        split_figure(ranking.residuals, stage / "split_residuals.png")


def write_trellis(
    models: Sequence[Model], measures: Sequence[str], scenario: Scenario, out: Path
) -> None:
    """Write trellis.csv and trellis.png."""
    table = trellis(models, measures, scenario)
    title = (
        f"M {scenario.magnitude:g} at {scenario.distance:g} km, depth {scenario.depth:g} km, "
        f"Vs30 {scenario.vs30:g} m/s, rake {scenario.rake:g}"
    )
    with staged_folder(out, "trellis") as stage:
        write_csv(stage / "trellis.csv", table)
        trellis_figure(table, title, stage / "trellis.png")
