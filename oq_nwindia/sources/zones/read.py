"""Reading and checking source zones and slabs."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.features import Feature, read_features
from oq_nwindia.files.table import read_table
from oq_nwindia.files.write import one_line
from oq_nwindia.seismicity.gutenberg_richter import LN10, TruncatedGutenbergRichter
from oq_nwindia.sources.planes import DippingPlane
from oq_nwindia.sources.properties import Depths, Properties, number, parse_depths
from oq_nwindia.study.settings import SourceSettings

_LABELS = ("zone", "id", "name")
_SAME_MEANING = [{"a", "rate"}, {"b", "beta"}, {"b_error", "beta_error"}]


@dataclass(frozen=True)
class Activity:
    """A zone's recurrence law, and the standard errors of its b and Mmax."""

    law: TruncatedGutenbergRichter
    b_error: float
    mmax_error: float


@dataclass(frozen=True)
class Zone:
    """An area of crust or, if it has a plane, the surface projection of a slab."""

    label: str
    name: str
    belt: str
    shape: Any
    activity: Activity | None  # None where it is to be fitted
    magnitudes: tuple[float, float]  # the part of the law that is used
    dip: float
    rake: float
    strikes: tuple[float, float] = (0, 0)
    depths: Depths = Depths((), (), False)  # noqa: RUF009
    plane: DippingPlane | None = None


def load_zones(settings: SourceSettings, defaults: Properties | None = None) -> list[Zone]:
    """Return the zones and slabs of a source model, with the zone table's values laid over them."""
    table = _read_zone_table(settings.zone_table) if settings.zone_table else {}
    zones: list[Zone] = []
    untouched = []
    for path, is_slab in ((settings.zones, False), (settings.slab, True)):
        for index, feature in enumerate(read_features(path) if path else [], 1):
            label = _label(feature.properties) or f"{'slab' * is_slab}{index}"
            row = table.pop(label, {})
            untouched += [] if row else [label]
            try:
                if label in (zone.label for zone in zones):
                    raise ValueError("a second zone has this label; give each its own")
                values = _overlaid({**(defaults or {}), **feature.properties}, row)
                zones.append(_zone(label, Feature(feature.geometry, values), is_slab, settings))
            except ValueError as error:
                origin = f"{path} with {settings.zone_table}" if row else path
                raise InputError(f"{origin}, zone {label}: {error}.") from None
    if settings.zone_table and untouched:
        if len(untouched) == len(zones):
            raise InputError(f"{settings.zone_table}: names none of the zones {some(untouched)}.")
        log.warning(f"{settings.zone_table.name}: zones {some(untouched)} keep their own values.")
    _refuse_overlap([zone for zone in zones if not zone.plane], settings.zones)
    return zones


def zone_label(value: object) -> str:
    """Return a zone's label as text; spreadsheets and map layers write 1 as 1.0."""
    return one_line(str(value)).removesuffix(".0")


def _label(values: Properties) -> str:
    return zone_label(next((values[key] for key in _LABELS if key in values), ""))


def _read_zone_table(path: Path) -> dict[str, dict[str, str]]:
    table = read_table(path, ("zone", "a", "b", "mmax", "depth"))
    column = table.require("zone")
    rows: dict[str, dict[str, str]] = {}
    for row in table.rows:
        label = zone_label(row.text(column))
        try:
            table.check_width(row)
            if label in rows:
                raise ValueError(f"zone {label} is listed twice; remove one")
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
        cells = zip(table.header, row.cells, strict=False)
        rows[label] = {key.lower(): cell for key, cell in cells if cell and key.lower() != "zone"}
        if "remark" in rows[label] and not rows[label].keys() & {"a", "rate"}:
            rows[label] = {}  # `catalogue recurrence` could fit nothing here
    return rows


def _overlaid(values: Properties, row: Properties) -> dict[str, Any]:
    replaced = {key for keys in _SAME_MEANING if keys & row.keys() for key in keys}
    if "b" in replaced and "a" not in replaced and "a" in values:
        raise ValueError("the table gives a new b, which the old a does not fit; give a too")
    replaced |= {"reference_magnitude"} if "a" in replaced else set()
    replaced |= {"b_variation"} if "b" in replaced else set()
    return {key: value for key, value in values.items() if key not in replaced} | dict(row)


def _polygon(shape: Any) -> Any:
    if shape.geom_type not in ("Polygon", "MultiPolygon") or shape.is_empty:
        raise ValueError(f"it is a {shape.geom_type}; draw it as a polygon")
    if not shape.is_valid:
        raise ValueError(
            f"the outline crosses itself ({shapely.is_valid_reason(shape)}); redraw it"
        )
    if shape.bounds[2] - shape.bounds[0] > 180:
        raise ValueError("it spans over 180 degrees; a zone cannot cross the date line")
    return shape


def _zone(label: str, feature: Feature, is_slab: bool, settings: SourceSettings) -> Zone:
    values = feature.properties
    dip = number(values, "dip", 1, 89 if is_slab else 90)
    low = max(number(values, "min_magnitude", 0, 10, 0), settings.min_magnitude)
    high = min(number(values, "max_magnitude", low + 0.01, 10, 10), settings.max_magnitude)
    common: dict[str, Any] = {
        "label": label,
        "name": one_line(str(values.get("name", f"zone {label}"))),
        "belt": str(values.get("belt", "")),
        "activity": _activity(values, settings, low) if settings.recurrence == "table" else None,
        "magnitudes": (low, high),
        "dip": dip,
        "rake": number(values, "rake", -180, 180, 0 if dip == 90 else 90),
    }
    if is_slab:
        if feature.geometry.geom_type != "LineString":
            raise ValueError("draw the slab's top edge as one line, with the dip to its right")
        top = number(values, "top_depth", 0, 600)
        bottom = number(values, "bottom_depth", top + 1, 700)
        plane = DippingPlane(shapely.get_coordinates(feature.geometry), dip, top, bottom)
        return Zone(shape=plane.footprint(), plane=plane, **common)
    if "depth" not in values:
        raise ValueError("no 'depth' among its attributes; add it, in km")
    depths = parse_depths(str(values["depth"]))
    return Zone(shape=_polygon(feature.geometry), strikes=_strikes(values), depths=depths, **common)


def _strikes(values: Properties) -> tuple[float, float]:
    if "strike_min" not in values and "strike_max" not in values:
        strike = number(values, "strike", 0, 360, math.nan)
        return (0, 360) if math.isnan(strike) else (strike, strike)
    first, last = number(values, "strike_min", 0, 360), number(values, "strike_max", 0, 360)
    return first, last if last >= first else last + 360


def _activity(values: Properties, settings: SourceSettings, lowest: float) -> Activity:
    b = number(values, "beta", 0.4, 7) / LN10 if "beta" in values else number(values, "b", 0.2, 3)
    b_error = number(values, "beta_error", 0, 3, 0) / LN10 or number(values, "b_error", 0, 1, 0)
    reference = number(values, "reference_magnitude", 0, 9, settings.min_magnitude)
    mmax = number(values, "mmax", 0, 10)
    if mmax <= max(lowest, reference):
        raise ValueError(
            f"mmax {mmax:g} is not above the minimum magnitude {max(lowest, reference):g}; "
            "raise it, or lower min_magnitude"
        )
    if both := next((keys for keys in _SAME_MEANING if keys <= values.keys()), None):
        raise ValueError(f"it has both {' and '.join(sorted(both))}; keep one")
    if "rate" in values:
        rate = number(values, "rate", 1e-12, 1e6)
    else:
        rate = 10 ** (number(values, "a", -5, 15) - b * reference)
    law = TruncatedGutenbergRichter(
        rate, b, reference, mmax, number(values, "b_variation", 0, 0.5, 0)
    )
    return Activity(law, b_error, number(values, "mmax_error", 0, 3, 0))


def _refuse_overlap(zones: list[Zone], path: Path) -> None:
    shapes = np.array([zone.shape for zone in zones])
    for i, j in shapely.STRtree(shapes).query(shapes, "intersects").T:
        shared = shapes[i].intersection(shapes[j])
        if i < j and shared.area > 1e-3 * min(shapes[i].area, shapes[j].area):
            raise InputError(
                f"{path}: zones {zones[i].label} and {zones[j].label} overlap near "
                f"{shared.centroid.x:.2f} E, {shared.centroid.y:.2f} N. Snap their outlines "
                "together."
            )
