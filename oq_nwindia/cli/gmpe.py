"""`gmpe rank` and `gmpe trellis`."""

from pathlib import Path
from typing import Annotated

import typer

from oq_nwindia.cli.help import command
from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import InputError
from oq_nwindia.measures import canonical

app = typer.Typer(help="Compare ground-motion models.", no_args_is_help=True)
Models = Annotated[
    list[str] | None,
    typer.Option(
        "--model",
        help="crustal (the default), slab, a class name, or Name(key=value); repeat it.",
        metavar="MODEL",
    ),
]
Measures = Annotated[
    list[str] | None,
    typer.Option("--measure", help="Such as PGA or SA(0.2); repeat it.", metavar="MEASURE"),
]


def _measures(names: list[str] | None) -> list[str]:
    try:
        return list(dict.fromkeys(map(canonical, names or ())))
    except ValueError as error:
        raise InputError(f"--measure: {error}.") from None


@command(app, "gmpe rank flatfile.csv --measure PGA --out ranking")
def rank(
    files: Annotated[
        list[Path], typer.Argument(help="ESM or GEM flatfiles, station lists, or plain tables.")
    ],
    out: Out,
    models: Models = None,
    rupture: Annotated[
        list[Path] | None,
        typer.Option(help="NRML rupture of each station list, in order.", metavar="FILE"),
    ] = None,
    units: Annotated[
        str | None,
        typer.Option(help="Of accelerations, where headings state none.", metavar="g|cm/s2|m/s2"),
    ] = None,
    vs30: Annotated[
        float | None,
        number_option("For stations that have none.", metavar="M/S", min=100, max=3500),
    ] = None,
    measures: Measures = None,
    within_range: Annotated[
        bool, typer.Option("--within-range", help="Use only records in every model's range.")
    ] = False,
) -> None:
    """Rank models by how well they predict records."""
    from oq_nwindia.ground_motion.candidates import parse_models
    from oq_nwindia.ground_motion.ranking import rank_models
    from oq_nwindia.workflows.gmpe import gather_records, write_ranking

    candidates, wanted = parse_models(models or ["crustal"]), _measures(measures)
    records = gather_records(files, rupture or [], units, vs30)
    ranking = rank_models(records, candidates, wanted, within_range)
    write_ranking(ranking, records, out)
    columns = ["model", "mean", "deviation", "median_lh", "llh", "llh_low", "llh_high", "weight"]
    used, events = ranking.coverage.records_used[0], records.predictors.event.nunique()
    print_table(
        ranking.pooled[columns],
        f"{used:,} of {len(records.motions):,} records of {events:,} earthquakes; best first",
    )
    print_table(
        ranking.coverage.rename(columns=lambda name: name.replace("_", "\n", 1)).drop(
            columns=["records", "records\nused"]
        )
    )
    print(f"Scores by period, residuals and figures are in {out}.")


@command(app, "gmpe trellis --magnitude 7.5 --distance 20 --out trellis")
def trellis(
    out: Out,
    models: Models = None,
    measures: Measures = None,
    magnitude: Annotated[
        float, number_option("Moment magnitude.", metavar="MW", min=2, max=9.5)
    ] = 6.5,
    distance: Annotated[
        float, number_option("From the epicentre.", metavar="KM", min=0, max=2000)
    ] = 30,
    depth: Annotated[float, number_option("Focal depth.", metavar="KM", min=0, max=700)] = 15,
    vs30: Annotated[
        float, number_option("Vs30 of the ground.", metavar="M/S", min=100, max=3500)
    ] = 760,
    rake: Annotated[
        float,
        number_option("90 is a thrust, and 0 strike-slip.", metavar="DEGREES", min=-180, max=180),
    ] = 90,
) -> None:
    """Draw models side by side against distance, magnitude and period."""
    from oq_nwindia.ground_motion.candidates import parse_models
    from oq_nwindia.ground_motion.trellis import Scenario
    from oq_nwindia.workflows.gmpe import write_trellis

    scenario = Scenario(magnitude, distance, depth, vs30, rake)
    write_trellis(
        parse_models(models or ["crustal"]),
        _measures(measures) or ["PGA", "SA(1.0)"],
        scenario,
        out,
    )
    print(f"trellis.png and trellis.csv are in {out}.")
