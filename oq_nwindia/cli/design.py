"""`site`, `spectrum` and `amplify`."""

from pathlib import Path
from typing import Annotated

import typer

from oq_nwindia.cli.terminal import Out, Workers, number_option, print_csv, print_table
from oq_nwindia.errors import InputError, collect_warnings
from oq_nwindia.files.write import frame_text, one_line

Zone = Annotated[
    str | None,
    typer.Option(
        help="Anchor IS 1893 on the factor of zone II, III, IV or V.", metavar="II|III|IV|V"
    ),
]
SoilType = Annotated[str, typer.Option(help="IS 1893 soil type: I, II or III.", metavar="I|II|III")]
Factors = Annotated[
    str,
    typer.Option(
        help="Eq. 10: published, refit, or a table of period, b1, b2.",
        metavar="published|refit|FILE",
    ),
]
Periods = Annotated[
    list[float] | None,
    number_option("A period; repeat it. Default: Table 10's.", "--period", metavar="SECONDS"),
]
Source = Annotated[
    Path | None,
    typer.Option(
        "--run", metavar="PATH", help="A run folder, an engine HDF5 file, or its CSV exports."
    ),
]


def site(
    out: Out,
    city: Annotated[
        str | None,
        typer.Option(
            help='A town, such as Mussoorie or "Manali, Himachal Pradesh".', metavar="TOWN"
        ),
    ] = None,
    lat: Annotated[float | None, number_option("Latitude, north.", metavar="DEGREES")] = None,
    lon: Annotated[float | None, number_option("Longitude, east.", metavar="DEGREES")] = None,
    name: Annotated[
        str | None, typer.Option(help="The site's name in the report.", metavar="TEXT")
    ] = None,
    vs30: Annotated[
        float | None,
        number_option("Vs30 of the ground. Rock of 1500 m/s if absent.", metavar="M/S"),
    ] = None,
    z1pt0: Annotated[float | None, number_option("Depth to 1 km/s.", metavar="METRES")] = None,
    return_period: Annotated[
        list[int] | None,
        typer.Option(help="A return period besides the usual four; repeat it.", metavar="YEARS"),
    ] = None,
    damping: Annotated[
        list[float] | None, number_option("A damping besides 5 %; repeat it.", metavar="PERCENT")
    ] = None,
    conditional_period: Annotated[
        float, number_option("The period of the conditional mean spectrum.", metavar="SECONDS")
    ] = 1.0,
    accelerograms: Annotated[
        int,
        typer.Option(
            min=0, max=99, help="Synthetic records to match to the spectrum.", metavar="N"
        ),
    ] = 0,
    match_return_period: Annotated[
        int | None,
        typer.Option(
            min=1, help="Of the spectrum that they match. Default: 2475.", metavar="YEARS"
        ),
    ] = None,
    seed: Annotated[
        int | None, typer.Option(min=0, help="Another seed gives other records.", metavar="N")
    ] = None,
    soil_type: Annotated[
        str | None,
        typer.Option(
            help="IS 1893 soil type: I, II or III. Default: from Vs30.", metavar="I|II|III"
        ),
    ] = None,
    zone: Zone = None,
    factors: Factors = "published",
    study: Annotated[
        str, typer.Option(help="The study whose sources and models are used.", metavar="NAME|FILE")
    ] = "map",
    workers: Workers = None,
) -> None:
    """Spectra, the code comparison and the controlling earthquakes at one place."""
    from oq_nwindia.study.read import load_study, ready_studies
    from oq_nwindia.study.towns import find_town
    from oq_nwindia.workflows.hazard import run_site
    from oq_nwindia.workflows.site_request import SiteRequest

    namesakes: list[str] = []
    if city is not None and lat is None and lon is None:
        with collect_warnings() as namesakes:
            usual, lon, lat = find_town(city)
    elif city is None and lat is not None and lon is not None:
        usual = f"{lon:g}_{lat:g}"
    else:
        raise InputError("Give either --city, or both --lat and --lon.")
    if not accelerograms and (match_return_period or seed is not None):
        raise InputError("--match-return-period and --seed go with --accelerograms.")
    if match_return_period:
        return_period = [*(return_period or ()), match_return_period]
    label, periods = one_line(name or "") or usual, tuple(return_period or ())
    request = SiteRequest(
        name=label,
        lon=lon,
        lat=lat,
        vs30=vs30,
        z1pt0=z1pt0,
        return_periods=periods,
        soil_type=soil_type,
        zone=zone,
        factors=factors,
        dampings=tuple(damping or ()),
        conditional_period=conditional_period,
        accelerograms=accelerograms,
        match_return_period=match_return_period or SiteRequest.match_return_period,
        seed=seed or 0,
        is_town=city is not None,
        is_ready_study=study in ready_studies(),
    )
    model = load_study(study)
    model.keep_warnings(namesakes)  # so that the page has them too
    done = run_site(model, request, out, workers)
    spectra = done.design.spectra
    print_table(
        spectra[spectra.period.isin([0, 0.2, 1])], f"{label}: acceleration in g (period 0 is PGA)"
    )
    print(
        f"IS 1893, as the 2475-year PGA on rock implies: {done.design.zone}.",
        *done.limits,
        sep="\n",
    )
    print(f"\nResults are in {out}. Open {out / 'report.html'}.")


def spectrum(
    pga: Annotated[float | None, number_option("PGA in g.", metavar="G")] = None,
    sa02: Annotated[float | None, number_option("SA(0.2) in g.", metavar="G")] = None,
    sa1: Annotated[float | None, number_option("SA(1.0) in g.", metavar="G")] = None,
    zone: Zone = None,
    soil_type: SoilType = "I",
    periods: Periods = None,
    source: Source = None,
    return_period: Annotated[
        int, typer.Option(min=1, help="The return period, with --run.", metavar="YEARS")
    ] = 2475,
) -> None:
    """Print three design spectra as CSV, for given values or for every site of a run."""
    from oq_nwindia.design.amplification import table_periods
    from oq_nwindia.design.spectra import SpectrumOptions, design_spectra

    options = SpectrumOptions(tuple(periods or [0.0, *table_periods().tolist()]), soil_type, zone)
    if source is None and pga is not None and sa02 is not None and sa1 is not None:
        print_csv({"period": options.periods, **design_spectra(pga, sa02, sa1, options)})
    elif source is not None and pga is None and sa02 is None and sa1 is None:
        from oq_nwindia.design.whole_run import spectra_table
        from oq_nwindia.workflows.run_folder import read_results

        print(frame_text(spectra_table(read_results(source), return_period, options)), end="")
    else:
        raise InputError("Give either --pga, --sa02 and --sa1, or --run.")


def amplify(
    vs30: Annotated[float, number_option("Vs30 of the ground.", metavar="M/S")],
    pga1100: Annotated[
        float | None, number_option("72-year PGA at 1100 m/s, in g.", metavar="G")
    ] = None,
    factors: Factors = "published",
    periods: Periods = None,
    source: Source = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="With --run: write maps here.")
    ] = None,
) -> None:
    """Print the site factors as CSV, or turn a run on rock into one on soil."""
    from oq_nwindia.design.amplification import amplification, warn_of_limits

    if source is not None and not periods:
        from oq_nwindia.workflows.soil_map import soil_results, write_soil_map

        soil = soil_results(source, vs30, pga1100, factors)
        if out is None:
            print(frame_text(soil.map_table()), end="")
        else:
            write_soil_map(soil, source, out)
            print(f"The values and maps at {vs30:g} m/s are in {out}.")
    elif pga1100 is not None and source is None and out is None:
        result = amplification(vs30, pga1100, periods or None, factors)
        warn_of_limits(vs30, result)
        print_csv(result.columns())
    else:
        raise InputError("Give either --pga1100 (and any --period), or --run (and any --out).")
