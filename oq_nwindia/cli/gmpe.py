"""`gmpe rank` and `gmpe trellis`."""

from pathlib import Path
from typing import Annotated

import typer

from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import InputError
from oq_nwindia.measures import canonical

app = typer.Typer(help="Compare ground-motion models.", no_args_is_help=True)
Models = Annotated[
    list[str] | None,
    typer.Option(
        "--model", help="crustal (the default), slab, a class name, or Name(key=value); repeat it."
    ),
]
Measures = Annotated[
    list[str] | None, typer.Option("--measure", help="Such as PGA or SA(0.2); repeat it.")
]


def _measures(names: list[str] | None) -> list[str]:
    try:
        return list(dict.fromkeys(map(canonical, names or ())))
    except ValueError as error:
        raise InputError(f"--measure: {error}.") from None


@app.command()
def rank(
    files: Annotated[
        list[Path], typer.Argument(help="ESM or GEM flatfiles, station lists, or plain tables.")
    ],
    out: Out,
    models: Models = None,
    rupture: Annotated[
        list[Path] | None, typer.Option(help="NRML rupture of each station list, in order.")
    ] = None,
    units: Annotated[
        str | None, typer.Option(help="g, cm/s2 or m/s2, where headings state none.")
    ] = None,
    vs30: Annotated[
        float | None, number_option("m/s, for stations that have none.", min=100, max=3500)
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


@app.command()
def trellis(
    out: Out,
    models: Models = None,
    measures: Measures = None,
    magnitude: Annotated[float, number_option("Mw.", min=2, max=9.5)] = 6.5,
    distance: Annotated[float, number_option("km from the epicentre.", min=0, max=2000)] = 30,
    depth: Annotated[float, number_option("Focal depth in km.", min=0, max=700)] = 15,
    vs30: Annotated[float, number_option("m/s.", min=100, max=3500)] = 760,
    rake: Annotated[float, number_option("Degrees.", min=-180, max=180)] = 90,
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
