"""Sources and hazard maps for a GIS."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import fiona
import numpy as np
import pandas as pd
import shapely
from fiona.crs import CRS
from shapely.geometry import mapping

from oq_nwindia.engine.results import Results
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import find_lattice
from oq_nwindia.job.plan import Plan
from oq_nwindia.measures import file_stem
from oq_nwindia.sources.imported.model import ImportedSource

_WGS84 = CRS.from_epsg(4326)
_NO_DATA = -9999


@dataclass(frozen=True)
class Layer:
    """Geometries of one type, and a row of attributes for each."""

    shapes: list[Any]
    attributes: pd.DataFrame


def _map_values(results: Results) -> dict[str, Any]:
    cases = ((measure, years) for measure in results.measures for years in results.return_periods)
    return {f"{file_stem(m)}_{years}": results.value(m, years) for m, years in cases}


def run_layers(results: Results, plan: Plan) -> dict[str, Layer]:
    """Return the hazard map, and every branch's zones, cells and faults with their annual rates."""
    sites = results.sites
    layers = {
        "hazard_map": Layer(
            list(shapely.points(sites.lon, sites.lat)), sites.assign(**_map_values(results))
        )
    }
    zones, faults, imported = [], [], []
    cells: list[tuple[Any, dict[str, Any]]] = []
    for part in plan.branches:
        branch, outlines = part.branch, part.zones
        if part.imported:
            imported += [_imported_row(s, branch.label) for s in part.imported.model.sources]
        rates = {row["zone"]: row["annual_rate"] for row in part.account()}
        common = {"branch": branch.label, "min_magnitude": float(branch.sources.min_magnitude)}
        for zone in (zone for zone in outlines if zone.label in rates):
            law = plan.catalogue.activity([zone], outlines).law
            facts = {
                "zone": zone.label,
                "name": zone.name,
                "b": law.b if branch.sources.cell_kind == "zones" else np.nan,
                "mmax": law.max_magnitude,
            }
            shape = shapely.multipolygons(shapely.get_parts(zone.shape))
            zones.append(
                (
                    shape,
                    common
                    | facts
                    | {"dip": zone.dip, "rake": zone.rake, "annual_rate": rates[zone.label]},
                )
            )
        for fault in part.whole.faults:
            facts = {
                "zone": fault.zone,
                "name": part.whole.names[fault.zone],
                "dip": fault.surface.dip,
                "rake": fault.rake,
            }
            faults.append(
                (
                    fault.surface.trace,
                    common
                    | facts
                    | {"mmax": fault.magnitudes.max(), "annual_rate": rates[fault.zone]},
                )
            )
        if branch.sources.cell_kind != "none":
            points = pd.concat(
                pd.DataFrame({"zone": p.zone, "lon": p.lon, "lat": p.lat, "annual_rate": p.rate})
                for p in part.whole.points
            )
            summed = (
                points.groupby(["zone", "lon", "lat"], sort=False, as_index=False)
                .sum()
                .assign(**common)
            )
            cells += zip(
                shapely.points(summed.lon, summed.lat), summed.to_dict("records"), strict=True
            )
    sources = {"zones": zones, "cells": cells, "faults": faults, "imported": imported}
    for name, rows in sources.items():
        if rows:
            layers[name] = Layer(
                [shape for shape, _ in rows], pd.DataFrame([row for _, row in rows])
            )
    return layers


def _imported_row(source: ImportedSource, branch: str) -> tuple[Any, dict[str, Any]]:
    return source.shape, {
        "branch": branch,
        "zone": source.id,
        "name": source.name,
        "type": source.kind,
        "tectonic_region": source.tectonic_region,
        "min_magnitude": source.magnitudes[0],
        "mmax": source.magnitudes[1],
        "annual_rate": source.rate,
    }


def write_layers(layers: Mapping[str, Layer], folder: Path, as_package: bool) -> None:
    """Write one GeoPackage, or a GeoJSON file for each layer."""
    files = {"hazard.gpkg": [*layers]} if as_package else {f"{n}.geojson": [n] for n in layers}
    for file_name, names in files.items():
        with fiona.MemoryFile(filename=file_name) as memory:  # GDAL hides that a disk is full
            for name in names:
                _write_layer(memory.name, "GPKG" if as_package else "GeoJSON", name, layers[name])
            (folder / file_name).write_bytes(memory.getbuffer())


def _write_layer(path: str, driver: str, name: str, layer: Layer) -> None:
    table = layer.attributes
    kinds = {key: "float" if column.dtype.kind in "if" else "str" for key, column in table.items()}
    types = {shape.geom_type for shape in layer.shapes}
    schema = {"geometry": types.pop() if len(types) == 1 else "Unknown", "properties": kinds}
    rows = table.astype({key: float for key in kinds if kinds[key] == "float"}).to_dict("records")
    with fiona.open(path, "w", driver=driver, schema=schema, crs=_WGS84, layer=name) as file:
        file.writerecords(
            fiona.Feature.from_dict(
                geometry=mapping(shape),
                properties={key: value if value == value else None for key, value in row.items()},
            )
            for shape, row in zip(layer.shapes, rows, strict=True)
        )


def write_grids(results: Results, folder: Path) -> None:
    """Write each map as an Esri ASCII grid, with its coordinate system beside it."""
    lattice = find_lattice(results.sites.lon.to_numpy(), results.sites.lat.to_numpy())
    steps = [float(axis[1] - axis[0]) for axis in (lattice.lon, lattice.lat)] if lattice else []
    if not lattice or abs(steps[0] / steps[1] - 1) > 1e-3:
        raise InputError(
            f"{results.label}: its sites are not a square grid. Use --format geopackage."
        )
    header = {
        "ncols": len(lattice.lon),
        "nrows": len(lattice.lat),
        "xllcorner": lattice.lon[0] - steps[0] / 2,
        "yllcorner": lattice.lat[0] - steps[0] / 2,
        "cellsize": steps[0],
        "NODATA_value": _NO_DATA,
    }
    text = "\n".join(f"{key} {value:.9g}" for key, value in header.items())
    for name, values in _map_values(results).items():
        grid = np.nan_to_num(lattice.fill(values), nan=_NO_DATA)[::-1]
        np.savetxt(folder / f"{name}.asc", grid, "%.5g", header=text, comments="")
        (folder / f"{name}.prj").write_text(_WGS84.to_wkt(version="WKT1_ESRI"))
