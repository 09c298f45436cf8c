"""Reading map layers: GeoJSON, shapefiles, GeoPackages and whatever else fiona opens."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape

from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import too_deep
from oq_nwindia.files.text import check_file, read_text


@dataclass(frozen=True)
class Feature:
    """A geometry in longitude and latitude, and its filled-in attributes by heading."""

    geometry: Any
    attributes: dict[str, Any]


def read_features(path: Path) -> list[Feature]:
    """Return a layer's features in WGS 84. A missing geometry comes back empty."""
    check_file(path)
    try:
        records = _geojson(path) if path.suffix.lower() in (".json", ".geojson") else _layer(path)
        features = [
            Feature(
                shapely.force_2d(shape(geometry)) if geometry else shapely.Point(),
                {k.strip(): v for k, v in (values or {}).items() if v not in (None, "")},
            )
            for geometry, values in records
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
            f"{path}: not a readable map layer ({error}). Use GeoJSON, a shapefile or a GeoPackage."
        ) from None
    if not features:
        raise InputError(f"{path}: the layer has no features. Check that it was saved whole.")
    west, south, east, north = shapely.total_bounds([feature.geometry for feature in features])
    if not (-180 <= west <= east <= 180 and -90 <= south <= north <= 90):
        raise InputError(
            f"{path}: the coordinates are not longitude and latitude. "
            "Save the layer with its coordinate system, or in WGS 84."
        )
    return features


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
