"""`run`, `build` and `init`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from oq_nwindia.cli.terminal import Out, Workers, number_option, print_table
from oq_nwindia.errors import counted

if TYPE_CHECKING:
    from oq_nwindia.study.settings import Study


Distribution = Literal["smoothed", "uniform"]
Geometry = Literal["finite", "fixed-hanging-wall", "point"]
Name = Annotated[
    str,
    typer.Argument(metavar="STUDY", help="map, cities, regional, peaks, rahman, or a study.toml."),
]
SitesFile = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Table of name, lon, lat and optionally vs30.")
]
Vs30 = Annotated[float | None, number_option("For sites that give none.", metavar="M/S")]
Spread = Annotated[Distribution | None, typer.Option(help="Where in a zone its earthquakes go.")]
Shape = Annotated[Geometry | None, typer.Option(help="Ruptures near the site.")]
Exact = Annotated[bool, typer.Option("--exact", help="Keep every cell, magnitude and strike.")]
Portable = Annotated[bool, typer.Option("--portable", help="Use the engine's own classes only.")]


def _study(name: str, **tables: dict[str, Any]) -> "Study":
    """Load a study with the options that were given laid over it."""
    from oq_nwindia.study.read import load_study

    given = {
        table: {
            key: value for key, value in keys.items() if value is not None and value is not False
        }
        for table, keys in tables.items()
    }
    return load_study(name, {table: keys for table, keys in given.items() if keys})


def _with_options(
    name: str,
    sites: Path | None,
    vs30: float | None,
    distribution: Distribution | None,
    geometry: Geometry | None,
    exact: bool,
    portable: bool,
) -> "Study":
    return _study(
        name,
        sites={"file": sites, "vs30": vs30},
        sources={"distribution": distribution, "geometry": geometry},
        hazard={"exact": exact, "portable": portable},
    )


def run(
    out: Out,
    study: Name = "map",
    sites: SitesFile = None,
    vs30: Vs30 = None,
    distribution: Spread = None,
    geometry: Shape = None,
    exact: Exact = False,
    portable: Portable = False,
    workers: Workers = None,
) -> None:
    """Build a study's job, run the engine, and write results and a report."""
    from oq_nwindia.workflows.hazard import run_study

    done = run_study(
        _with_options(study, sites, vs30, distribution, geometry, exact, portable), out, workers
    )
    from oq_nwindia.report.description import city_table

    if len(done.cities):
        print_table(city_table(done.cities), "PGA at 475 years, beside Table 9 of Jaisal et al.")
    print(*done.limits, sep="\n")
    count = counted(len(done.results.sites), "site")
    print(f"\nResults for {count} are in {out}. Open {out / 'report.html'}.")


def build(
    out: Out,
    study: Name = "map",
    sites: SitesFile = None,
    vs30: Vs30 = None,
    distribution: Spread = None,
    geometry: Shape = None,
    exact: Exact = False,
    portable: Portable = False,
) -> None:
    """Write job.ini and its inputs only."""
    from oq_nwindia.workflows.hazard import build_job

    job = build_job(_with_options(study, sites, vs30, distribution, geometry, exact, portable), out)
    if not exact:
        print("Unless the study is exact, its sources are valid for this job's sites only.")
    print(f"Run it with: oq engine --run {job}")


def init(out: Out, study: Name = "map") -> None:
    """Write a commented study.toml and its inputs, to edit."""
    from oq_nwindia.workflows.hazard import init_study

    init_study(_study(study), out)
    print(f"Edit {out / 'study.toml'}, then: oq-nwindia run {out / 'study.toml'} --out DIR")
