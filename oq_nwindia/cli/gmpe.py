"""`gmpe rank`, `trellis`, `fit` and `stress-drop`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from oq_nwindia.cli.help import command
from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import counted, log
from oq_nwindia.measures import chosen_measures

if TYPE_CHECKING:
    from oq_nwindia.study.tree import Model

app = typer.Typer(help="Compare and fit ground-motion models.", no_args_is_help=True)
Models = Annotated[
    list[str] | None,
    typer.Option(
        "--model",
        help="crustal (the default), slab, a class name, Name(key=value), or the "
        "coefficients.csv of a fit; repeat it.",
        metavar="MODEL",
    ),
]
Measures = Annotated[
    list[str] | None,
    typer.Option("--measure", help="Such as PGA or SA(0.2); repeat it.", metavar="MEASURE"),
]
Ruptures = Annotated[
    list[Path] | None,
    typer.Option(help="NRML rupture of each station list, in order.", metavar="FILE"),
]
Units = Annotated[
    str | None,
    typer.Option(help="Of accelerations, where headings state none.", metavar="g|cm/s2|m/s2"),
]
StationVs30 = Annotated[
    float | None, number_option("For stations that have none.", metavar="M/S", min=100, max=3500)
]


def _models(words: list[str] | None) -> list["Model"]:
    from oq_nwindia.ground_motion.candidates import parse_models
    from oq_nwindia.study.fitted_table import TABLE, class_of, read_fitted_table
    from oq_nwindia.study.tree import Model

    files = [word for word in dict.fromkeys(words or ()) if word.lower().endswith(".csv")]
    models = parse_models([word for word in words or ["crustal"] if word not in files])
    for file in files:
        table = read_fitted_table(Path(file))
        models.append(Model(name=class_of(table), weight=1, arguments={TABLE: table}))
        log.info(f"{file} is {models[-1].label}.")
    return list({model.label: model for model in models}.values())


@command(app, "gmpe rank flatfile.csv --measure PGA --out ranking")
def rank(
    files: Annotated[
        list[Path],
        typer.Argument(help="ESM, GEM or NGA-West2 flatfiles, station lists, or plain tables."),
    ],
    out: Out,
    models: Models = None,
    rupture: Ruptures = None,
    units: Units = None,
    vs30: StationVs30 = None,
    measures: Measures = None,
    within_range: Annotated[
        bool, typer.Option("--within-range", help="Use only records in every model's range.")
    ] = False,
) -> None:
    """Rank models by how well they predict records."""
    from oq_nwindia.ground_motion.ranking import rank_models
    from oq_nwindia.workflows.gmpe import gather_records, write_ranking

    candidates, wanted = _models(models), chosen_measures(measures)
    records = gather_records(files, rupture or [], units, vs30)
    ranking = rank_models(records, candidates, wanted, within_range)
    write_ranking(ranking, records, out)
    columns = ["model", "mean", "deviation", "median_lh", "llh", "llh_low", "llh_high", "edr"]
    coverage = ranking.coverage
    used, events = coverage.records_used[0], counted(coverage.earthquakes_used[0], "earthquake")
    print_table(
        ranking.pooled[[*columns, "weight"]],
        f"{used:,} of {len(records.motions):,} records, of {events}; best first",
    )
    same_for_all = ["records", "records_used", "earthquakes_used", "records_of_other_component"]
    by_model = coverage.drop(columns=same_for_all)
    print_table(by_model.rename(columns=lambda name: name.replace("_", "\n", 1)))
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
    from oq_nwindia.ground_motion.trellis import Scenario
    from oq_nwindia.workflows.gmpe import write_trellis

    scenario = Scenario(magnitude, distance, depth, vs30, rake)
    write_trellis(
        _models(models),
        chosen_measures(measures) or ["PGA", "SA(1.0)"],
        scenario,
        out,
    )
    print(f"trellis.png and trellis.csv are in {out}.")


@command(app, "gmpe fit flatfile.csv --model ChiouYoungs2014 --out fit")
def fit(
    files: Annotated[list[Path], typer.Argument(help="Any files that `gmpe rank` reads.")],
    out: Out,
    form: Annotated[
        Literal["adjust", "bajaj", "gupta-trifunac"],
        typer.Option(help="A correction of an existing model, or a paper's equation."),
    ] = "adjust",
    model: Annotated[
        str | None,
        typer.Option(
            "--model",
            help="The model to adjust; AbrahamsonSilva2008 by default.",
            metavar="MODEL",
        ),
    ] = None,
    measures: Measures = None,
    within_range: Annotated[
        bool, typer.Option("--within-range", help="adjust: use only records in the model's range.")
    ] = False,
    bootstrap: Annotated[
        int | None,
        typer.Option(
            help="Resamples for the intervals; 1000 by default, and 0 for none.",
            metavar="N",
            min=0,
            max=100_000,
        ),
    ] = None,
    seed: Annotated[int | None, typer.Option(help="Of the bootstrap.", metavar="N", min=0)] = None,
    terms: Annotated[
        Literal["region", "all"] | None,
        typer.Option(help="gupta-trifunac: only A0 and C1 (the default), or all its terms."),
    ] = None,
    percentile_step: Annotated[
        int | None,
        typer.Option(
            help="gupta-trifunac: decimation keeps every Nth percentile; 3 by default.",
            metavar="N",
            min=1,
            max=25,
        ),
    ] = None,
    medium: Annotated[
        str | None,
        typer.Option(
            help="gupta-trifunac, for the stress drop: a published region such as NWH, or the "
            "rigidity (1e11 dyne/cm2), velocity (km/s) and path factor, as in 3,3.3,5.47.",
            metavar="ROCK",
        ),
    ] = None,
    rupture: Ruptures = None,
    units: Units = None,
    vs30: StationVs30 = None,
) -> None:
    """Fit a model to records, for use in a study."""
    from oq_nwindia.workflows.fitting import fit_ground_motion

    done = fit_ground_motion(
        files,
        out,
        form,
        model=model,
        within_range=within_range,
        measures=measures or (),
        bootstrap=bootstrap,
        seed=seed,
        terms=terms,
        percentile_step=percentile_step,
        medium=medium,
        ruptures=rupture or (),
        units=units,
        vs30=vs30,
    )
    print_table(done.estimates, "Coefficients")
    print_table(
        done.scores[["imt", "records_used", "llh_left_out", "llh_reference"]],
        f"LLH on earthquakes left out, beside that of {done.reference_name}; lower is better",
    )
    print(
        f"coefficients.csv, report.html and the lines for a study (study_lines.toml) are in {out}."
    )


@command(app, "gmpe stress-drop")
def stress_drop() -> None:
    """Print the stress drops of Gupta and Trifunac's five regions."""
    from oq_nwindia.ground_motion.fitting.stress_drop import published_stress_drops

    headings = {"source_pgv": "PGV at the source (cm/s)", "stress_drop": "stress drop (bars)"}
    print_table(published_stress_drops().rename(columns=headings))
