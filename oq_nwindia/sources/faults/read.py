"""Reading faults: our own layout, HimaTibetMap and GEM's Global Active Faults."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.features import Feature, read_features
from oq_nwindia.files.write import one_line
from oq_nwindia.geometry import FloatArray, distance
from oq_nwindia.sources.planes import DippingPlane
from oq_nwindia.sources.properties import Properties, number

SHORTEST = 10.0  # km
USUAL_DEPTH = 20.0  # km, of a fault's bottom edge
# The median of Table 3 of Rahman et al. A zone's b will not do: as b nears 1.5, the slip is
# released by far more small earthquakes than are ever recorded.
_USUAL_B = 0.61
_USUAL_DIP = {"reverse": 30.0, "normal": 55.0, "strike-slip": 90.0}
_RAKES = {
    "revers|thrust|thrsut": 90,
    "normal|ridge": -90,
    "dextral|right": 180,
    "sinistral|left|strike": 0,
}
_LINE_TYPES = {"11": 90, "12": -90, "13": 180, "14": 0}  # HimaTibetMap's codes
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()  # noqa: SIM905


@dataclass(frozen=True)
class Fault:
    """A fault, or its part in the region. A moment or rate that is not listed is NaN."""

    name: str
    plane: DippingPlane
    rake: float
    slip_rate: float  # mm a year
    length: float  # km, of the whole fault
    share: float  # of that length in this part
    moment: float  # N m, of the characteristic earthquake
    b: float
    rate: float  # a year, of M 4 and above, on the whole fault


@dataclass(frozen=True)
class _Entry:
    name: str
    trace: Any
    rake: float
    dip: float
    slip_rate: float
    values: Properties

    @property
    def style(self) -> str:
        if not 45 < abs(self.rake) < 135:
            return "strike-slip"
        return "reverse" if self.rake > 0 else "normal"


def load_faults(path: Path, region: Any) -> list[Fault]:
    """Return the faults in a region, borrowing missing dips and slip rates from neighbours."""
    entries, unused = [], 0
    for index, feature in enumerate(read_features(path), 1):
        name = one_line(str(_lower_case(feature).get("name", f"feature {index}")))
        try:
            found = _entries(name, feature)
        except ValueError as error:
            raise InputError(f"{path}, {name}: {error}.") from None
        entries += found
        unused += not found and feature.geometry.intersects(region)
    inside = [e for e in entries if _km(e.trace.intersection(region)) >= SHORTEST]
    unused += sum(e.trace.intersects(region) for e in entries) - len(inside)
    if not inside:
        raise InputError(f"{path}: no fault with a slip type or rake lies in the zones. Check it.")
    if unused:
        log.warning(
            f"{path.name}: {unused} features are left out: folds, lines with no slip type, "
            f"and faults under {SHORTEST:g} km."
        )
    for key in ("dip", "slip_rate"):
        inside = _borrow(key, inside, entries, path)
    try:
        return [fault for entry in inside for fault in _parts(entry, region)]
    except ValueError as error:
        raise InputError(f"{path}: {error}.") from None


def _lower_case(feature: Feature) -> Properties:
    return {heading.lower(): value for heading, value in feature.attributes.items()}


def _best(values: Properties, *keys: str) -> float:
    """Return the first listed value; "(15,10,21)" is the best value, the least and the most."""
    for key in keys:
        text = str(values.get(key, "")).strip()
        if text[:1].isalpha():  # HimaTibetMap has remarks in place of some rates
            continue
        is_list = text.startswith("(") or text.count(",") > 1
        best = text.strip("()").split(",")[0] if is_list else text
        value = number({key: best}, key, -math.inf, math.inf, math.nan)
        if not math.isnan(value):
            return value
    return math.nan


def _rake(values: Properties) -> float:
    rake = _best(values, "rake", "average_rake", "average_ra")
    if not math.isnan(rake):
        return 180 - (180 - rake) % 360
    kind = str(values.get("slip_type", values.get("type", ""))).casefold()
    named = sorted((m.start(), r) for words, r in _RAKES.items() if (m := re.search(words, kind)))
    if re.search("cline|fold", kind):
        return math.nan
    return named[0][1] if named else _LINE_TYPES.get(str(values.get("ltype"))[:2], math.nan)


def _entries(name: str, feature: Feature) -> list[_Entry]:
    values = _lower_case(feature)
    rake = _rake(values)
    if math.isnan(rake) or "LineString" not in feature.geometry.geom_type:
        return []
    dip = _best(values, "dip", "average_dip", "average_di")
    slip = abs(_best(values, "slip_rate", "net_slip_rate", "net_slip_r"))
    if dip <= 0 or dip > 90 or slip > 200:
        raise ValueError("give a dip over 0 and up to 90 degrees, and a slip rate in mm a year")
    lines = shapely.get_parts(shapely.line_merge(feature.geometry, directed=True))
    entries = [
        _Entry(name, _dipping_right(line, values), rake, dip, slip, values) for line in lines
    ]
    return [replace(e, slip_rate=_net_slip(e)) if math.isnan(slip) else e for e in entries]


def _net_slip(entry: _Entry) -> float:
    dip = math.radians(_USUAL_DIP[entry.style] if math.isnan(entry.dip) else entry.dip)
    along = _best(entry.values, "strike_slip_rate", "strike_sli")
    down = _best(entry.values, "vert_slip_rate", "vert_slip_") / math.sin(dip)
    if math.isnan(down) and dip < math.radians(80):
        down = _best(entry.values, "shortening_rate", "shortening") / math.cos(dip)
    parts = [part for part in (along, down) if not math.isnan(part)]
    return math.hypot(*parts) if parts else math.nan


def _dipping_right(line: Any, values: Properties) -> Any:
    """HimaTibetMap's faults dip to the left of their lines; dip_dir, where given, decides."""
    direction = str(values.get("dip_dir", "")).strip().upper()
    if not direction or direction in ("VERTICAL", "NONE"):
        return line.reverse() if "ltype" in values else line
    if direction in _COMPASS:
        azimuth = 22.5 * _COMPASS.index(direction)
    elif re.fullmatch(r"\d+\.?\d*", direction):
        azimuth = float(direction)
    else:
        raise ValueError(f"dip_dir '{direction}' is unclear; write a compass point such as NE")
    (x0, y0), (x1, y1) = line.coords[0], line.coords[-1]
    strike = math.atan2((x1 - x0) * math.cos(math.radians(y0)), y1 - y0)
    return line if math.sin(math.radians(azimuth) - strike) > 0 else line.reverse()


def _borrow(key: str, needy: list[_Entry], every: list[_Entry], path: Path) -> list[_Entry]:
    """Fill in a value from the nearest fault of the same style; a slip rate, else from any."""
    known = [entry for entry in every if not math.isnan(getattr(entry, key))]
    filled, loans = [], []
    for entry in needy:
        if math.isnan(getattr(entry, key)):
            lenders = [e for e in known if e.style == entry.style] or (
                known if key != "dip" else []
            )
            if not lenders and key != "dip":
                raise InputError(f"{path}: no fault has a slip rate. Add slip_rate, in mm a year.")
            lender = min(lenders, key=lambda e: e.trace.distance(entry.trace), default=None)
            value: Any = getattr(lender, key) if lender else _USUAL_DIP[entry.style]
            source = f"from {lender.name}" if lender else f"as usual for {entry.style}"
            loans.append(f"{entry.name} {value:.3g} {source}")
            entry = replace(entry, **{key: value})
        filled.append(entry)
    if loans:
        log.warning(f"{path.name}: {len(loans)} faults borrow their {key}: {some(loans, 8)}.")
    return filled


def _km(lines: Any) -> float:
    corners = [shapely.get_coordinates(part) for part in shapely.get_parts(lines)]
    return float(sum(distance(*line[:-1].T, *line[1:].T).sum() for line in corners))


def _parts(entry: _Entry, region: Any) -> list[Fault]:
    values, sine = entry.values, math.sin(math.radians(entry.dip))
    try:
        top = np.nan_to_num(_best(values, "top_depth", "upper_seis_depth", "upper_seis"))
        bottom = _best(values, "bottom_depth", "lower_seis_depth", "lower_seis")
        bottom = top + USUAL_DEPTH if math.isnan(bottom) else bottom
        width = number(values, "width", 1, 400, (bottom - top) / sine)
        if top < 0 or width < 1:
            raise ValueError("its bottom must lie at least 1 km below a top at 0 km or deeper")
        length = max(number(values, "full_length", 1, 3000, 0), _km(entry.trace))
        listed = (
            number(values, "moment", 1e15, 1e24, math.nan),
            number(values, "b", 0.2, 1.45, _USUAL_B),
            number(values, "rate", 1e-9, 1e3, math.nan),
        )
        return [
            Fault(
                entry.name,
                DippingPlane(_corners(part), entry.dip, float(top), float(top + width * sine)),
                entry.rake,
                entry.slip_rate,
                length,
                _km(part) / length,
                *listed,
            )
            for part in shapely.get_parts(entry.trace.intersection(region))
            if _km(part) >= SHORTEST and entry.slip_rate > 0
        ]
    except ValueError as error:
        raise ValueError(f"{entry.name}: {error}") from None


def _corners(line: Any) -> FloatArray:
    if not line.is_simple or line.is_closed:
        raise ValueError("its trace crosses itself; redraw it")
    return np.asarray(shapely.get_coordinates(line.simplify(0.02)).round(4))
