"""What the attributes of a zone or slab mean."""

import math
from dataclasses import replace
from typing import Any

import shapely

from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.headings import DEGREES, KILOMETRES, MAGNITUDE, YEARLY, Term, Vocabulary
from oq_nwindia.files.write import one_line
from oq_nwindia.seismicity.gutenberg_richter import LN10, TruncatedGutenbergRichter
from oq_nwindia.sources.planes import DippingPlane
from oq_nwindia.sources.zones.depths import parse_depths
from oq_nwindia.sources.zones.zone import Activity, DepthLayer, Zone
from oq_nwindia.study.sources import CellSettings, GridSettings

VOCABULARY = Vocabulary(
    [
        Term("zone", ("zone_id", "id")),
        Term("name", ("zone_name", "source_name")),
        Term("belt"),
        Term("a", ("a_value", "a_val")),
        Term("rate", ("annual_rate",), YEARLY),
        Term("b", ("b_value", "b_val")),
        Term("beta"),
        Term("b_error", ("stdb",)),
        Term("beta_error"),
        Term("b_variation"),
        Term("mmax", ("mw_max",), MAGNITUDE),
        Term("mmax_error", ("stdmmax",), MAGNITUDE),
        Term("reference_magnitude", (), MAGNITUDE),
        Term("min_magnitude", ("mmin",), MAGNITUDE),
        Term("max_magnitude", (), MAGNITUDE),
        Term("depth", ("focal_depth", "hypo_depth"), KILOMETRES),
        Term("top_depth", ("zmin", "upper_depth"), KILOMETRES),
        Term("bottom_depth", ("zmax", "lower_depth"), KILOMETRES),
        *(
            Term(name, (), DEGREES)
            for name in ("dip", "rake", "strike", "strike_min", "strike_max")
        ),
    ],
    # The other columns of `catalogue recurrence`, and the note on each of our outlines
    passed_over=(
        "a_error",
        "observed_mmax",
        "events",
        "maximum_curvature",
        *(f"{kind}_m{m}" for kind in ("observed", "predicted", "low", "high") for m in (6, 7)),
        "remark",
        "bounds",
        "id",
    ),
)
_SAME_MEANING = [{"a", "rate"}, {"b", "beta"}, {"b_error", "beta_error"}]
_RATE = ("a", "rate", "reference_magnitude")
_LAW = (*_RATE, "b", "beta", "b_error", "beta_error", "b_variation", "mmax", "mmax_error")
_STRIKES = ("strike", "strike_min", "strike_max")


def overlaid(values: Attributes, row: Attributes) -> Attributes:
    """Return a zone's attributes with a row of the zone table laid over them."""
    replaced = {name for names in _SAME_MEANING if names & row.names for name in names}
    if "b" in replaced and "a" not in replaced and "a" in values:
        raise ValueError("the table gives a new b, which the old a does not fit; give a too")
    if "a" in replaced:
        replaced.add("reference_magnitude")
    if "b" in replaced:
        replaced.add("b_variation")
    if row.names & set(_STRIKES) and "strike" in values.names | row.names:
        replaced.update(_STRIKES)
    return values.overlaid(row, replaced)


def outline(label: str, shape: Any, values: Attributes, is_slab: bool) -> Zone:
    """Return a zone that has its place only."""
    name = one_line(values.text("name", f"zone {label}"))
    values.pass_over(["zone"])
    if not is_slab:
        return Zone(label, name, _polygon(shape), layer=_layer(values))
    if shape.geom_type != "LineString":
        raise ValueError("draw the slab's top edge as one line, with the dip to its right")
    top = values.number("top_depth", 0, 600)
    bottom = values.number("bottom_depth", top + 1, 700)
    plane = DippingPlane(shapely.get_coordinates(shape), values.number("dip", 1, 89), top, bottom)
    return Zone(label, name, plane.footprint(), plane=plane)


def as_source(zone: Zone, values: Attributes, settings: CellSettings) -> Zone:
    """Return an outline with the rates, mechanism and depths of its earthquakes."""
    dip = values.number("dip", 1, 90)
    low = max(values.number("min_magnitude", 0, 10, 0), settings.min_magnitude)
    high = min(values.number("max_magnitude", low + 0.01, 10, 10), settings.max_magnitude)
    if settings.recurrence == "catalogue":
        values.set_aside(_LAW, 'recurrence = "catalogue" fits the law anew')
    zone = replace(
        zone,
        belt=values.text("belt"),
        activity=_activity(values, settings, low) if settings.recurrence == "table" else None,
        magnitudes=(low, high),
        dip=dip,
        rake=values.number("rake", -180, 180, 0 if dip == 90 else 90),
    )
    if zone.plane:
        values.set_aside([*_STRIKES, "depth"], "a slab takes its strike and depth from its plane")
        return zone
    if "depth" not in values:
        raise values.missing("depth")
    if settings.geometry == "point":
        values.set_aside(_STRIKES, "point ruptures have no strike")
    depths = parse_depths(values.text("depth"), values.factor("depth"))
    if zone.layer and not all(zone.layer.top <= km <= zone.layer.bottom for km in depths.depths):
        raise ValueError(
            f"depth '{values.text('depth')}' is outside its layer of {zone.layer.top:g} to "
            f"{zone.layer.bottom:g} km; correct one of them"
        )
    return replace(zone, strikes=_strikes(values), depths=depths)


def _layer(values: Attributes) -> DepthLayer | None:
    if "bottom_depth" not in values:
        return None
    top = values.number("top_depth", 0, 699, 0)
    return DepthLayer(top, values.number("bottom_depth", top + 1, 700))


def _polygon(shape: Any) -> Any:
    if shape.is_empty:
        raise ValueError("it has no outline; draw it as a polygon, or remove it")
    if shape.geom_type not in ("Polygon", "MultiPolygon"):
        raise ValueError(f"it is a {shape.geom_type}; draw it as a polygon")
    if not shape.is_valid:
        raise ValueError(
            f"the outline crosses itself ({shapely.is_valid_reason(shape)}); redraw it"
        )
    if shape.bounds[2] - shape.bounds[0] > 180:
        raise ValueError("it spans over 180 degrees; a zone cannot cross the date line")
    return shape


def _strikes(values: Attributes) -> tuple[float, float]:
    if "strike_min" not in values and "strike_max" not in values:
        strike = values.number("strike", 0, 360, math.nan)
        return (0, 360) if math.isnan(strike) else (strike, strike)
    values.set_aside(["strike"], "strike_min and strike_max are read instead")
    first, last = values.number("strike_min", 0, 360), values.number("strike_max", 0, 360)
    return first, last if last >= first else last + 360


def _activity(values: Attributes, settings: CellSettings, lowest: float) -> Activity:
    b = values.number("beta", 0.4, 7) / LN10 if "beta" in values else values.number("b", 0.2, 3)
    b_error = values.number("beta_error", 0, 3, 0) / LN10 or values.number("b_error", 0, 1, 0)
    reference = values.number("reference_magnitude", 0, 9, settings.min_magnitude)
    mmax = values.number("mmax", 0, 10)
    if mmax <= max(lowest, reference):
        raise ValueError(
            f"mmax {mmax:g} is not above the minimum magnitude {max(lowest, reference):g}; "
            "raise it, or lower min_magnitude"
        )
    if both := next((names for names in _SAME_MEANING if names <= values.names), None):
        raise ValueError(f"it has both {' and '.join(sorted(both))}; keep one")
    if isinstance(settings, GridSettings):
        values.set_aside(_RATE, "a grid takes its rates from the catalogue")
        rate = 1.0  # only the law's shape is used
    elif "rate" in values:
        rate = values.number("rate", 1e-12, 1e6)
    else:
        rate = 10 ** (values.number("a", -5, 15) - b * reference)
    variation = values.number("b_variation", 0, 0.5, 0)
    law = TruncatedGutenbergRichter(rate, b, reference, mmax, variation)
    return Activity(law, b_error, values.number("mmax_error", 0, 3, 0))
