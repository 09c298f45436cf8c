"""`simulate`."""

import math
import os
from pathlib import Path
from typing import Annotated, Any

import typer

from oq_nwindia.cli.terminal import Out, number_option, print_table
from oq_nwindia.errors import InputError, collect_warnings
from oq_nwindia.files.unused import Unused, warn_of_unused

_RECORDS = 5
_MOST_VALUES = 10_000


def simulate(
    out: Out,
    magnitude: Annotated[float | None, number_option("Moment magnitude.", metavar="MW")] = None,
    distance: Annotated[float | None, number_option("From the hypocentre.", metavar="KM")] = None,
    path: Annotated[
        list[str] | None,
        typer.Option(
            help="kashmir (the default), kumaon-garhwal, bihar-nepal, northeast, or a TOML file. "
            "A database takes several, and by default all four.",
            metavar="NAME|FILE",
        ),
    ] = None,
    stress: Annotated[
        float | None, number_option("100 from M 5.5 by default, and less below.", metavar="BARS")
    ] = None,
    kappa: Annotated[
        str | None,
        typer.Option(help="0.01 by default; regional is the path's own.", metavar="S|regional"),
    ] = None,
    depth: Annotated[
        float | None, number_option("Of the hypocentre; 15 by default.", metavar="KM")
    ] = None,
    dip: Annotated[
        float | None, number_option("Of the fault; 20 by default.", metavar="DEGREES")
    ] = None,
    azimuth: Annotated[
        float | None,
        number_option("Of the site, clockwise from the strike; 45 by default.", metavar="DEGREES"),
    ] = None,
    subfault: Annotated[
        float | None, number_option("Size of a subfault; by default it follows M.", metavar="KM")
    ] = None,
    method: Annotated[
        str, typer.Option(help="rvt gives spectra only.", metavar="finite|point|rvt")
    ] = "finite",
    count: Annotated[
        int | None,
        typer.Option(
            help="Records (5), or a database's earthquakes of each magnitude (50).",
            min=1,
            metavar="N",
        ),
    ] = None,
    seed: Annotated[
        int | None, typer.Option(help="Fixes the result; 0 by default.", min=0, metavar="N")
    ] = None,
    database: Annotated[
        bool, typer.Option("--database", help="Draw many earthquakes, and write a flatfile.")
    ] = False,
    magnitudes: Annotated[
        str | None,
        typer.Option(help="Of a database: 5,6,7 or 4:9:0.1 (the default).", metavar="LIST"),
    ] = None,
    distances: Annotated[
        str | None,
        typer.Option(
            help="Of a database, in km from the epicentre: 20,50 or 10:750:10 (the default).",
            metavar="LIST",
        ),
    ] = None,
    workers: Annotated[
        int | None,
        typer.Option(help="Cores to use; all by default.", min=1, max=4096, metavar="N"),
    ] = None,
) -> None:
    """Simulate Himalayan accelerograms, or a flatfile of many earthquakes."""
    common = _given(method=method, stress=stress, depth=depth, dip=dip, count=count, seed=seed)
    one = _given(magnitude=magnitude, distance=distance, azimuth=azimuth, subfault=subfault)
    many = _given(magnitudes=magnitudes, distances=distances)
    if database and one:
        raise InputError(
            f"--{next(iter(one))}: is for one scenario. Leave it out; --database takes "
            "--magnitudes and --distances."
        )
    if many and not database:
        raise InputError(f"--{next(iter(many))}: is for a database. Add --database.")
    lists = {name: _numbers(name, text) for name, text in many.items()}
    run = _database if database else _scenario
    run(common | one | lists, path or [], _kappa(kappa), out, workers or os.cpu_count() or 1)


def _given(**options: Any) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value is not None}


def _kappa(text: str | None) -> float | str | None:
    if text is None or text == "regional":
        return text
    try:
        return float(text)
    except ValueError:
        raise InputError(f"--kappa: '{text}' is unclear. Give seconds, or regional.") from None


def _numbers(option: str, text: str) -> tuple[float, ...]:
    """Return the distinct values of a list, or of a range that includes its ends."""
    try:
        if ":" in text:
            first, last, step = map(float, text.split(":"))
            count = math.floor((last - first) / step + 1e-9) + 1
            values = [first + step * index for index in range(count if count < _MOST_VALUES else 0)]
        else:
            values = [float(word) for word in text.split(",")]
    except (ValueError, ArithmeticError):
        values = []
    if not values or not all(map(math.isfinite, values)):
        raise InputError(
            f"--{option}: '{text}' is unclear. Write a list such as 5,6,7, or FIRST:LAST:STEP "
            f"with fewer than {_MOST_VALUES:,} values."
        )
    return tuple(sorted({round(value, 3) for value in values}))


def _scenario(
    options: dict[str, Any], paths: list[str], kappa: float | str | None, out: Path, workers: int
) -> None:
    from oq_nwindia.simulation.paths import load_medium
    from oq_nwindia.simulation.scenario import Scenario

    if not {"magnitude", "distance"} <= options.keys():
        raise InputError("Give --magnitude and --distance for one scenario, or --database.")
    if len(paths) > 1:
        raise InputError("--path: one scenario has one path. Give one, or add --database.")
    idle = {"rvt": ("count", "seed", "subfault"), "point": ("subfault",)}.get(options["method"], ())
    reason = f"the {options['method']} method has no use for it"
    with collect_warnings() as warnings:
        warn_of_unused(Unused("option", f"--{name}", reason) for name in idle if name in options)
        count, seed = options.pop("count", _RECORDS), options.pop("seed", 0)
        scenario = Scenario(medium=load_medium(paths[0] if paths else "kashmir", kappa), **options)
        from oq_nwindia.workflows.simulate import write_scenario

        summary = write_scenario(scenario, count, seed, out, workers, warnings)
    print_table(
        summary, f"Synthetic motions of M {scenario.magnitude:g} at {scenario.distance:g} km"
    )
    print(f"Open {out / 'report.html'}.")


def _database(
    options: dict[str, Any], paths: list[str], kappa: float | str | None, out: Path, workers: int
) -> None:
    from oq_nwindia.simulation.draws import Design
    from oq_nwindia.simulation.paths import load_medium, presets

    with collect_warnings() as warnings:
        media = {name: load_medium(name, kappa) for name in paths or presets().index}
        design = Design(media, **options)
        from oq_nwindia.workflows.simulate_database import write_database

        ratios = write_database(design, out, workers, warnings)
    peaks = ratios[ratios.period == 0].pivot(index="mag_from", columns="rhypo_from", values="ratio")
    print_table(
        peaks.rename(columns="{} km".format).rename_axis("M").reset_index(),
        "Synthetic PGA over BajajAnbazhagan2019, in bins that start at:",
    )
    print(f"{design.records:,} synthetic records are in {out / 'flatfile.csv'}.")
