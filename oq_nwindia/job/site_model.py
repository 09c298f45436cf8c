"""Sites as the engine reads them."""

from pathlib import Path

from oq_nwindia.files.write import csv_text
from oq_nwindia.job.nrml import NRML, write_nrml
from oq_nwindia.study.sites import DECIMALS, USUAL_PARAMETERS, Sites

_NUMBERS = ("lon", "lat", "vs30", "z1pt0", "z2pt5")


def site_model_name(stem: str, sites: Sites) -> str:
    """Return the file's name. In XML the engine takes any flag of its rarer parameters as true."""
    is_usual = sites.parameters.keys() == USUAL_PARAMETERS.keys()
    return f"{stem}.xml" if is_usual and sites.parameters["backarc"].max() < 2 else f"{stem}.csv"


def write_site_model(path: Path, sites: Sites) -> None:
    """Write the sites, in the form that the file's name gives."""
    columns = sites.columns() | {name: getattr(sites, name).round(DECIMALS) for name in _NUMBERS}
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    if path.suffix == ".csv":
        path.write_text(csv_text(list(columns), rows), encoding="utf-8")
        return
    elements = (
        NRML.site(
            {name: f"{site[name]:.8g}" for name in _NUMBERS},
            vs30Type="measured" if site["vs30measured"] else "inferred",
            backarc=str(site["backarc"]),
        )
        for site in (dict(zip(columns, row, strict=True)) for row in rows)
    )
    write_nrml(path, NRML.siteModel(*elements))
