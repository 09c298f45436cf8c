"""`records read`."""

from pathlib import Path
from typing import Annotated

import typer

from oq_nwindia.cli.help import command
from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import collect_warnings, counted

app = typer.Typer(help="Read accelerograms.", no_args_is_help=True)
_MOST_PRINTED = 40


@command(app, "records read downloads --metadata stations.csv --out records")
def read(
    files: Annotated[
        list[Path],
        typer.Argument(
            help="Files or folders: PESMOS, PEER AT2, COSMOS, CSMIP V2, ESM ASCII, USGS SMC, "
            "plain columns, SAC or miniSEED."
        ),
    ],
    out: Out,
    metadata: Annotated[
        list[Path] | None,
        typer.Option(help="A table by record, event or station; repeat it.", metavar="FILE"),
    ] = None,
    units: Annotated[
        str | None, typer.Option(help="Of files that state none.", metavar="g|cm/s2|m/s2")
    ] = None,
    step: Annotated[
        float | None, number_option("Between samples, for columns without time.", metavar="SECONDS")
    ] = None,
    inventory: Annotated[
        Path | None, typer.Option(help="StationXML, for SAC or miniSEED in counts.", metavar="FILE")
    ] = None,
    process: Annotated[
        str,
        typer.Option(
            help="Which records to filter; auto takes the uncorrected.", metavar="auto|all|none"
        ),
    ] = "auto",
    high_pass: Annotated[
        float | None, number_option("The filter's lower corner; 0.1 by default.", metavar="HZ")
    ] = None,
    low_pass: Annotated[
        float | None, number_option("The filter's upper corner; none by default.", metavar="HZ")
    ] = None,
    periods: Annotated[
        list[float] | None,
        number_option("A period besides the usual ones; repeat it.", "--period", metavar="SECONDS"),
    ] = None,
    magnitude_as_mw: Annotated[
        bool,
        typer.Option("--magnitude-as-mw", help="Take a header's magnitude of any scale as Mw."),
    ] = False,
) -> None:
    """Turn accelerograms into peaks, spectra, plots and a flatfile."""
    from oq_nwindia.records.read import read_accelerograms
    from oq_nwindia.workflows.accelerograms import write_accelerograms

    with collect_warnings() as warnings:
        found = read_accelerograms(
            files,
            metadata or (),
            units=units,
            step=step,
            inventory=inventory,
            process=process,
            high_pass=high_pass,
            low_pass=low_pass,
            periods=periods or (),
            magnitude_as_mw=magnitude_as_mw,
        )
    write_accelerograms(found, warnings, out)
    if len(found.measures) <= _MOST_PRINTED:
        print_table(found.measures.drop(columns=["step (s)", "format", "file"]))
    print(
        f"Read {counted(len(found.records), 'record')}, with {len(found.flatfile):,} in the "
        f"flatfile. Open {out / 'report.html'}."
    )
