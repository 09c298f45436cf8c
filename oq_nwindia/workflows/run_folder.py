"""The tables and provenance of a run folder, written and read back."""

import json
import platform
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from oq_nwindia import __version__
from oq_nwindia.engine.datastore import read_datastore
from oq_nwindia.engine.exports import read_exports
from oq_nwindia.engine.results import Alternative, Curves, CurveSet, Results
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.output import checksum
from oq_nwindia.files.unused import is_about_unused
from oq_nwindia.files.write import write_csv, write_json
from oq_nwindia.job.inputs import uses_published_zones
from oq_nwindia.job.plan import Plan
from oq_nwindia.job.write import validity, write_fault_table
from oq_nwindia.report.description import limits
from oq_nwindia.resources import PUBLISHED_ZONES
from oq_nwindia.study.paths import copy_names
from oq_nwindia.study.save import portable_tables

FORMAT_VERSION = 1
_FRACTILE = "fractile"


def write_provenance(plan: Plan, warnings: list[str], folder: Path) -> None:
    """Write the resolved study, versions, input checksums, and the account of every source."""
    study, catalogue = plan.inputs.study, plan.catalogue
    libraries = {name: version(name) for name in ("openquake.engine", "numpy", "scipy", "pandas")}
    document = {
        "format_version": FORMAT_VERSION,
        "versions": {"oq-nwindia": __version__, "python": platform.python_version(), **libraries},
        "study": portable_tables(study),
        "inputs": {name: {"sha256": checksum(path)} for path, name in copy_names(study).items()},
        "catalogue": catalogue.prepared.counts if catalogue.is_read else None,
        "uses_published_zones": uses_published_zones(study),
        "validity": validity(plan),
        "source_models": [
            {"branch": p.branch.label, "weight": p.branch.weight, "zones": p.account()}
            for p in plan.branches
        ],
        "warnings": warnings,
    }
    write_json(folder / "provenance.json", document)
    write_fault_table(plan, folder)


def write_tables(results: Results, folder: Path) -> None:
    """Write the sites and the mean and, for a logic tree, its fractiles and branches."""
    write_csv(folder / "sites.csv", results.sites)
    write_csv(folder / "hazard_map.csv", results.map_table())
    write_csv(folder / "hazard_curves.csv", results.curve_table(results.curves))
    fractiles = [Alternative(_FRACTILE, f"{f:g}", np.nan, c) for f, c in results.fractiles.items()]
    curves, maps = [], []
    for part in [*fractiles, *results.alternatives]:
        one = Results(part.choice, results.sites, part.curves, results.return_periods)
        keys = {"node": part.node, "choice": part.choice, "weight": part.weight}
        curves.append(one.curve_table(part.curves).assign(**keys))
        maps.append(one.map_table().assign(**keys))
    if curves:
        write_csv(folder / "tree_curves.csv", pd.concat(curves))
        write_csv(folder / "tree_map.csv", pd.concat(maps))


def read_results(path: str | Path) -> Results:
    """Return the hazard in a run folder, an engine's HDF5 file, or its CSV exports.

    Parameters
    ----------
    path
        Any of those. CSV exports may be one file, or a folder with those of one calculation.

    Returns
    -------
    Results
        `sites` is a table of site, lon, lat (degrees) and vs30 (m/s). `curves` has, by measure,
        the `levels` and the annual `rates` of exceedance by site and level.
        `value(measure, return_period)` gives each site's ground motion, or NaN beyond the levels.
        Accelerations are in g, PGV in cm/s and PGD in cm.

    Examples
    --------
    >>> from pathlib import Path
    >>> from oq_nwindia import read_results
    >>> _ = Path("curves.csv").write_text(
    ...     "# kind='mean', investigation_time=1.0, imt='PGA'\\n"
    ...     "lon,lat,poe-0.1,poe-0.4\\n77,31,0.01,0.0001\\n"
    ... )
    >>> read_results("curves.csv").value("PGA", 1000).round(2).tolist()
    [0.2]
    """
    path = Path(path)
    if not path.exists():
        raise InputError(f"{path}: does not exist. Check the path.")
    if (path / "provenance.json").is_file():
        return _read_run(path)
    if path.is_file():
        with path.open("rb") as file:
            if file.read(4) == b"\x89HDF":
                return read_datastore(path)
    return read_exports(path)


def read_provenance(folder: Path) -> dict[str, Any]:
    """Return a run's provenance, refusing a folder that is no run or is of a later format."""
    try:
        document = json.loads((folder / "provenance.json").read_text(encoding="utf-8-sig"))
        found = document["format_version"]
    except (KeyError, OSError, TypeError, ValueError):
        raise InputError(f"{folder}: has no readable provenance.json. Give a run folder.") from None
    if found != FORMAT_VERSION:
        raise InputError(
            f"{folder}: format_version is {found!r}, and this release reads {FORMAT_VERSION}. "
            "Upgrade oq-nwindia."
        )
    return dict(document)


def stored_limits(path: Path) -> list[str]:
    """Return the limits on a run's own page; nothing for another calculation."""
    if not (path / "provenance.json").is_file():
        return []
    provenance = read_provenance(path)
    sums = [entry["sha256"] for entry in provenance["inputs"].values()]
    cities = pd.read_csv(path / "cities.csv") if (path / "cities.csv").is_file() else pd.DataFrame()
    is_published = provenance.get("uses_published_zones", checksum(PUBLISHED_ZONES) in sums)
    return limits(provenance["study"]["caveat"], is_published, cities)


def _read_run(folder: Path) -> Results:
    provenance = read_provenance(folder)
    try:
        sites = _read(folder / "sites.csv")
        periods = tuple(sorted(provenance["study"]["hazard"]["return_periods"]))
        mean = _curves(_read(folder / "hazard_curves.csv"), sites)
        results = Results(folder.resolve().name, sites, mean, periods)
        if (folder / "tree_curves.csv").exists():
            tree = _read(folder / "tree_curves.csv")
            for (node, choice), rows in tree.groupby(["node", "choice"], sort=False):
                if node == _FRACTILE:
                    results.fractiles[float(choice)] = _curves(rows, sites)
                else:
                    weight = float(rows.weight.iloc[0])
                    results.alternatives.append(
                        Alternative(node, choice, weight, _curves(rows, sites))
                    )
    except (AttributeError, KeyError, OSError, TypeError, ValueError) as error:
        raise InputError(
            f"{folder}: its tables are missing or were changed ({error}). Give the folder of a "
            "finished run, or run the study again."
        ) from None
    for warning in filter(is_about_unused, provenance.get("warnings", ())):
        log.warning(f"{warning} (In the run {results.label}.)")
    return results


def _read(path: Path) -> pd.DataFrame:
    texts = ("site", "imt", "node", "choice")
    names = pd.read_csv(path, nrows=0).columns
    types = {name: str if name in texts else float for name in names}
    table = pd.read_csv(path, dtype=types, keep_default_na=False, na_values=[""])
    for name in {"site", "choice"} & set(names):
        table[name] = table[name].str.replace(r"^'(?=[=+\-@])", "", regex=True)
    return table


def _curves(rows: pd.DataFrame, sites: pd.DataFrame) -> CurveSet:
    curves = {}
    for measure, part in rows.groupby("imt", sort=False):
        table = part.pivot(index="site", columns="level", values="annual_rate").loc[sites.site]
        if table.size != len(part):
            raise ValueError(f"rows of {measure} are missing")
        curves[measure] = Curves(table.columns.to_numpy(float), table.to_numpy(float))
    if not curves:
        raise ValueError("there are no curves")
    return curves
