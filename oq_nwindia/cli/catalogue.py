"""`catalogue read`, `prepare`, `conversion`, `recurrence` and `fetch`."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from oq_nwindia.cli.help import command
from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import InputError, collect_warnings

if TYPE_CHECKING:
    from oq_nwindia.catalogue.tables import ReadOptions

app = typer.Typer(help="From earthquake catalogues to a source model.", no_args_is_help=True)
Files = Annotated[list[Path], typer.Argument(help="Catalogues in any known form.")]
OutFile = Annotated[Path, typer.Option(metavar="FILE.csv", help="File to write.")]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", help="Such as mag=Size; repeat it.", metavar="NAME=HEADING"),
]
DateOrder = Annotated[
    Literal["dmy", "mdy"] | None, typer.Option(help="For dates such as 03/04/2011.")
]
TimeZone = Annotated[
    str | None, typer.Option(help="Of times that state none: IST, or +05:45.", metavar="ZONE")
]
AssumeType = Annotated[
    str | None, typer.Option(help="Of magnitudes that have none, such as ML.", metavar="TYPE")
]
Conversion = Literal["jaisal", "rahman", "regional"]
Rules = Annotated[
    Path | None,
    typer.Option(help="Your own rules to Mw, from `catalogue conversion`.", metavar="FILE"),
]
Windows = Annotated[
    Literal["uhrhammer", "gardner-knopoff", "none"], typer.Option(help="Declustering.")
]
_REVISED_WITHIN = timedelta(days=90)


def _options(
    columns: list[str] | None, date_order: str | None, time_zone: str | None
) -> "ReadOptions":
    from oq_nwindia.catalogue.tables import ReadOptions

    pairs = [text.partition("=") for text in columns or ()]
    if not all(heading for _, _, heading in pairs):
        raise InputError("--column: write our name, '=' and the file's heading, as in mag=Size.")
    return ReadOptions({name.strip(): heading for name, _, heading in pairs}, date_order, time_zone)


@command(app, "catalogue read bulletin.xlsx --time-zone IST --out events.csv")
def read(
    files: Files,
    out: OutFile,
    columns: Columns = None,
    date_order: DateOrder = None,
    time_zone: TimeZone = None,
) -> None:
    """Write catalogues as one plain CSV file, with times in UTC."""
    from oq_nwindia.workflows.catalogue_files import read_catalogues, write_read

    count = write_read(read_catalogues(files, _options(columns, date_order, time_zone)), out)
    print(f"{count:,} events are in {out}.")


@command(app, "catalogue prepare isc.csv usgs.csv --out main_shocks.csv")
def prepare(
    files: Files,
    out: OutFile,
    conversion: Annotated[Conversion, typer.Option(help="Whose rules to Mw.")] = "jaisal",
    rules: Rules = None,
    windows: Windows = "uhrhammer",
    assume_type: AssumeType = None,
    same_seconds: Annotated[
        float,
        number_option("Duplicates are within this time.", metavar="SECONDS", min=0.001, max=86400),
    ] = 60,
    same_km: Annotated[
        float, number_option("Duplicates are within this distance.", metavar="KM", min=0.001)
    ] = 100,
    same_magnitude: Annotated[
        float, number_option("Duplicates differ by no more than this.", metavar="MW", min=0.001)
    ] = 1.0,
    columns: Columns = None,
    date_order: DateOrder = None,
    time_zone: TimeZone = None,
) -> None:
    """Convert to Mw, merge (the first file has priority) and decluster."""
    import pandas as pd

    from oq_nwindia.catalogue.merge import Tolerance
    from oq_nwindia.catalogue.prepare import prepare_catalogue
    from oq_nwindia.study.settings import CatalogueSettings
    from oq_nwindia.workflows.catalogue_files import read_catalogues, write_prepared

    catalogues = read_catalogues(files, _options(columns, date_order, time_zone))
    catalogues = [replace(catalogue, is_prepared=False) for catalogue in catalogues]
    settings = CatalogueSettings(
        conversion=conversion, rules=rules, windows=windows, assume_type=assume_type
    )
    prepared = prepare_catalogue(
        catalogues, settings, Tolerance(same_seconds, same_km, same_magnitude)
    )
    write_prepared(prepared, catalogues, out)
    print_table(pd.DataFrame(prepared.rules.items(), columns=["Rule to Mw", "Events"]))
    print_table(pd.DataFrame(prepared.counts.items(), columns=["Step", "Events"]))
    print(
        f"Main shocks are in {out}. Review the duplicates in {out.with_suffix('.duplicates.csv')}."
    )


@command(app, "catalogue conversion local.csv gcmt.csv --out rules")
def conversion(
    file: Annotated[Path, typer.Argument(help="A catalogue in mb, Ms, ML, MD or mB.")],
    reference: Annotated[Path, typer.Argument(help="One that gives Mw for some of its events.")],
    out: Out,
    assume_type: AssumeType = None,
    columns: Columns = None,
    date_order: DateOrder = None,
    time_zone: TimeZone = None,
) -> None:
    """Derive rules to Mw from the earthquakes that two catalogues share.

    The options for reading apply to the first file.
    """
    from oq_nwindia.workflows.catalogue_files import read_catalogues
    from oq_nwindia.workflows.conversion import write_conversion

    [own] = read_catalogues([file], _options(columns, date_order, time_zone))
    [in_mw] = read_catalogues([reference], _options(None, None, None))
    print_table(write_conversion(own, in_mw, assume_type, out))
    print(f"Check {out / 'report.html'}, then give --rules {out / 'rules.csv'} to `prepare`.")


@command(app, "catalogue recurrence main_shocks.csv --method kijko --out fit")
def recurrence(
    out: Out,
    file: Annotated[
        Path | None,
        typer.Argument(help="A catalogue; prepared here if it is not yet. Default: ours."),
    ] = None,
    zones: Annotated[
        Path | None, typer.Option(help="Polygon file. Default: our zones and slab.", metavar="FILE")
    ] = None,
    method: Annotated[
        Literal["weichert", "aki", "kijko"], typer.Option(help="Estimator of a and b.")
    ] = "weichert",
    mmax: Annotated[
        Literal["increment", "kijko-sellevoll-bayes"], typer.Option(help="Estimator of Mmax.")
    ] = "increment",
    increment: Annotated[
        float, number_option("Added to the largest event.", metavar="MW", min=0.05, max=2)
    ] = 0.5,
    completeness: Annotated[
        str, typer.Option(help="auto, published, a table, or 4.5:1964,6:1900.", metavar="RULE")
    ] = "auto",
    min_magnitude: Annotated[
        float | None,
        number_option("For auto. Default: maximum curvature.", metavar="MW", min=0, max=9),
    ] = None,
    end_year: Annotated[
        int | None, typer.Option(min=1, help="Last year to use.", metavar="YEAR")
    ] = None,
    magnitude_error: Annotated[
        float,
        number_option("Error of magnitudes, for kijko and Mmax.", metavar="MW", min=0, max=0.6),
    ] = 0.2,
    variation: Annotated[
        float,
        number_option(
            "For kijko: variation of the rate and of b.", metavar="FRACTION", min=0, max=0.5
        ),
    ] = 0.25,
    conversion: Annotated[
        Conversion | None,
        typer.Option(help="Whose rules to Mw. Default: regional for our catalogue, else jaisal."),
    ] = None,
    rules: Rules = None,
    windows: Windows = "uhrhammer",
    assume_type: AssumeType = None,
) -> None:
    """Fit completeness, a, b and Mmax in each zone, and write a study that uses them."""
    from oq_nwindia.resources import is_copy
    from oq_nwindia.seismicity.kijko import Assumptions
    from oq_nwindia.seismicity.recurrence import Method
    from oq_nwindia.study.read import load_study
    from oq_nwindia.study.settings import CatalogueSettings
    from oq_nwindia.workflows.recurrence import fit_study, shown, write_recurrence

    is_ours = file is None or is_copy(file, CatalogueSettings().file)
    conversion = conversion or ("regional" if is_ours else "jaisal")
    keys = {
        "conversion": conversion,
        "rules": rules,
        "windows": windows,
        "assume_type": assume_type,
    }
    changes: dict[str, Any] = {
        "catalogue": keys | ({"file": file} if file else {}),
        "sources": {"zones": zones} if zones else {},
    }
    study = load_study("map", changes)
    assumptions = Assumptions(magnitude_error, 1.5 * magnitude_error, variation, variation)
    chosen = Method(method, mmax, increment, assumptions)
    with collect_warnings() as warnings:
        catalogue, fits = fit_study(study, chosen, completeness, min_magnitude, end_year)
        print_table(shown(write_recurrence(study, catalogue, fits, chosen, out, warnings)))
    print(f"Check {out / 'report.html'}, then: oq-nwindia run {out / 'study.toml'} --out DIR")


@command(app, "catalogue fetch --start 2024-01-01 --out recent.csv")
def fetch(
    out: OutFile,
    service: Annotated[Literal["usgs", "isc"], typer.Option(help="Whose catalogue.")] = "usgs",
    start: Annotated[
        datetime | None,
        typer.Option(
            help="UTC, such as 2024-01-31. Default: 90 days before --update ends.", metavar="DATE"
        ),
    ] = None,
    end: Annotated[datetime | None, typer.Option(help="UTC. Default: now.", metavar="DATE")] = None,
    update: Annotated[
        Path | None, typer.Option(help="A catalogue to bring up to date in --out.", metavar="FILE")
    ] = None,
    bounds: Annotated[
        tuple[float, float, float, float],
        number_option("West, south, east and north, in degrees.", metavar="W S E N"),
    ] = (68, 24, 85, 41),
    min_magnitude: Annotated[
        float, number_option("As the service gives it.", metavar="MAGNITUDE")
    ] = 3.5,
    url: Annotated[
        str | None,
        typer.Option(help="The query address of a mirror of the service.", metavar="ADDRESS"),
    ] = None,
) -> None:
    """Download events from the USGS or the ISC. No other command uses the network."""
    from oq_nwindia.catalogue.fetch import SERVICES, Query
    from oq_nwindia.catalogue.read import read_catalogue
    from oq_nwindia.workflows.catalogue_files import write_fetched

    earlier = read_catalogue(update).events if update else None
    if start is None and earlier is not None:
        start = earlier.time.max().to_pydatetime().replace(microsecond=0) - _REVISED_WITHIN
    if start is None:
        raise InputError("Give --start, or a catalogue to --update.")
    query = Query(
        start, end or datetime.now(UTC).replace(tzinfo=None, microsecond=0), bounds, min_magnitude
    )
    count = write_fetched(
        replace(SERVICES[service], url=url or SERVICES[service].url), query, earlier, out
    )
    print(f"Fetched {count:,} events into {out}.")
