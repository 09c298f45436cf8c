"""`compare`, `export` and `verify`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from oq_nwindia.cli.terminal import Out, Workers, print_table
from oq_nwindia.errors import InputError, some


def compare(
    runs: Annotated[
        list[Path],
        typer.Argument(
            help="Run folders, engine HDF5 files or CSV exports. The first is the reference."
        ),
    ],
    out: Out,
    across_vs30: Annotated[
        bool, typer.Option("--across-vs30", help="Give ratios even where Vs30 differs.")
    ] = False,
) -> None:
    """Set two or more calculations side by side."""
    if len(runs) < 2:
        raise InputError("Give two or more runs to compare.")
    from oq_nwindia.workflows.compare import write_comparison

    if len(summary := write_comparison(runs, out, across_vs30)):
        print_table(summary, f"Ratios to {runs[0]}")
    print(f"The comparison is in {out}. Open {out / 'report.html'}.")


def export(
    run: Annotated[Path, typer.Argument(metavar="RUN_DIR", help="A run folder.")],
    form: Annotated[
        Literal["archive", "geopackage", "geojson", "grid", "risk"],
        typer.Option("--format", help="What to write."),
    ],
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Default: RUN_DIR/export.")
    ] = None,
    portable: Annotated[
        bool, typer.Option("--portable", help="An archive with the engine's own classes only.")
    ] = False,
    assets: Annotated[
        Path | None, typer.Option(metavar="FILE", help="For risk: a table with lon and lat.")
    ] = None,
) -> None:
    """Write a run for the engine, for a GIS, or for the risk calculators."""
    from oq_nwindia.workflows.export import export_run

    print(f"Wrote {some(export_run(run, form, out or run / 'export', portable, assets))}.")


def verify(
    out: Out = Path("verification"),
    quick: Annotated[
        bool,
        typer.Option("--quick", help="The quicker checks only, on a coarse model."),
    ] = False,
    peer_curves: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Whole USGS curves of PEER Set 1 Case 10."),
    ] = None,
    catalogues: Annotated[
        list[Path] | None,
        typer.Option(
            "--catalogue", help="Another to try in the sensitivity table.", metavar="FILE"
        ),
    ] = None,
    workers: Workers = None,
) -> None:
    """Check the numbers against independent calculations. Exits with 1 if a check fails."""
    from oq_nwindia.workflows.verify import verify_model

    evidence = verify_model(out, quick, peer_curves, catalogues or [], workers)
    print_table(evidence.check_table())
    print(*evidence.omissions, f"The evidence is in {out / 'report.html'}.", sep="\n")
    if not evidence.passed:
        raise typer.Exit(1)
