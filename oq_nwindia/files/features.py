"""Reading map layers: GeoJSON, tables with a WKT column, and whatever fiona opens."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape

from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import MAX_NESTING, too_deep
from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import check_file, read_text
from oq_nwindia.files.unused import warn_of_unused

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_WKT_COLUMNS = ("wkt", "geometry", "geom", "the_geom", "wkt_geom", "geometry_wkt")
_WGS84_PREFIX = re.compile(r"^SRID=4326;", re.IGNORECASE)


@dataclass(frozen=True)
class Feature:
    """A geometry in longitude and latitude, and its filled-in attributes by heading."""

    geometry: Any
    attributes: dict[str, Any]


def read_features(path: Path) -> list[Feature]:
    """Return a layer's features in WGS 84. A missing geometry comes back empty."""
    check_file(path)
    try:
        features = [
            Feature(
                shapely.force_2d(shape(geometry)) if geometry else shapely.Point(),
                {k.strip(): v for k, v in (values or {}).items() if v not in (None, "")},
            )
            for geometry, values in _records(path)
        ]
    except InputError:
        raise
    except RecursionError:
        raise too_deep(path) from None
    except (
        ArithmeticError,
        AttributeError,
        LookupError,
        TypeError,
        ValueError,
        ShapelyError,
    ) as error:
        raise InputError(
            f"{path}: not a readable map layer ({error}). Use GeoJSON, a shapefile, a GeoPackage, "
            "or a table with a WKT column."
        ) from None
    if not features:
        raise InputError(f"{path}: the layer has no features. Check that it was saved whole.")
    if all(feature.geometry.is_empty for feature in features):
        raise InputError(f"{path}: no feature has a geometry. Check that it was saved whole.")
    west, south, east, north = shapely.total_bounds([feature.geometry for feature in features])
    if not (-180 <= west <= east <= 180 and -90 <= south <= north <= 90):
        raise InputError(
            f"{path}: the coordinates are not longitude and latitude. "
            "Save the layer with its coordinate system, or in WGS 84."
        )
    return features


def _records(path: Path) -> list[tuple[Any, Any]]:
    if path.suffix.lower() in _TABLES:
        return _table(path)
    return _geojson(path) if path.suffix.lower() in (".json", ".geojson") else _layer(path)


def _table(path: Path) -> list[tuple[Any, Any]]:
    table = read_table(path, _WKT_COLUMNS, "Give each row's outline or trace in a column WKT")
    column = table.require(*_WKT_COLUMNS)
    warn_of_unused(table.unread)
    headings = [name or f"column {number}" for number, name in enumerate(table.header, 1)]
    if twice := [name for name in headings if headings.count(name) > 1]:
        raise InputError(f"{path}: two columns are called '{twice[0]}'. Rename or remove one.")
    records = []
    for row in table.rows:
        try:
            table.check_width(row)
            geometry = _from_wkt(" ".join(row.text(column).split()))
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
        values = {name: row.text(index) for index, name in enumerate(headings) if index != column}
        records.append((geometry, values))
    return records


def _from_wkt(text: str) -> Any:
    if text.upper().count("COLLECTION") > MAX_NESTING:  # GEOS recurses without a limit
        raise ValueError("its geometry is a heap of collections; give one polygon or line")
    try:
        return shapely.from_wkt(_WGS84_PREFIX.sub("", text)) if text else None
    except (NotImplementedError, ShapelyError) as error:
        raise ValueError(
            f"'{text[:40]}' is not WKT in longitude and latitude ({str(error).strip()}); write it "
            "as in LINESTRING (77.1 31.2, 77.5 31.0). A spreadsheet cuts a cell at 32,767 letters"
        ) from None


def _geojson(path: Path) -> list[tuple[Any, Any]]:
    document = json.loads(read_text(path))
    system = json.dumps(document.get("crs") or "CRS84")
    if "CRS84" not in system and "4326" not in system:
        return _layer(path)
    return [
        (
            record.get("geometry") if record["type"] == "Feature" else record,
            record.get("properties"),
        )
        for record in document.get("features", [document])
    ]


def _layer(path: Path) -> list[tuple[Any, Any]]:
    import fiona
    from fiona.transform import transform_geom

    if len(names := fiona.listlayers(path)) > 1:
        raise InputError(f"{path}: holds the layers {', '.join(names)}. Save the one to use alone.")
    with fiona.open(path) as layer:
        return [
            (
                transform_geom(layer.crs, "EPSG:4326", record.geometry)
                if layer.crs and record.geometry
                else record.geometry,
                dict(record.properties),
            )
            for record in layer
        ]
