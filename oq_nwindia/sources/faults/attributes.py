"""What a fault's attributes mean: in our layout, HimaTibetMap's, and GEM's Global Active Faults."""

import math
import re

from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.headings import DEGREES, KILOMETRES, YEARLY, Term, Vocabulary
from oq_nwindia.files.text import parse_number

_MM_A_YEAR = (
    dict.fromkeys(["mm/yr", "mm/y", "mm/year", "mm/a", "m/kyr", "m/ka", "km/myr", "km/ma"], 1.0)
    | dict.fromkeys(["cm/yr", "cm/y", "cm/year", "cm/a"], 10.0)
    | dict.fromkeys(["m/yr", "m/y", "m/year", "m/a"], 1000.0)
)
_NEWTON_METRES = dict.fromkeys(["nm", "n·m", "n-m", "n.m"], 1.0) | dict.fromkeys(
    ["dynecm", "dyne·cm", "dyne-cm", "dyne.cm", "dyncm", "dyn-cm"], 1e-7
)
COMPONENTS = ("strike_slip_rate", "dip_slip_rate", "vert_slip_rate", "shortening_rate")
VOCABULARY = Vocabulary(
    [
        Term("name", ("fault_name", "fault", "fs_name", "fz_name")),
        Term("catalog_name"),
        Term("catalog_id"),
        Term("ltype"),
        Term("slip_type", ("type", "slip_sense", "sense")),
        Term("rake", ("average_rake",), DEGREES),
        Term("dip", ("average_dip",), DEGREES),
        Term("dip_dir", ("dip_direction",)),
        Term("top_depth", ("upper_seis_depth", "upper_depth"), KILOMETRES),
        Term("bottom_depth", ("lower_seis_depth", "lower_depth"), KILOMETRES),
        Term("width", (), KILOMETRES),
        Term("full_length", (), KILOMETRES),
        Term("slip_rate", ("net_slip_rate",), _MM_A_YEAR),
        Term("strike_slip_rate", (), _MM_A_YEAR),
        Term("dip_slip_rate", (), _MM_A_YEAR),
        Term("vert_slip_rate", ("vert_sep_rate",), _MM_A_YEAR),
        Term("shortening_rate", (), _MM_A_YEAR),
        Term("moment", (), _NEWTON_METRES),
        Term("b", ("b_value",)),
        Term("rate", (), YEARLY),
        Term("rates"),
    ],
    # What the published files say of their own sources and quality
    passed_over=(
        *("id", "x", "y", "source", "reference", "credit", "notes", "accuracy", "last_movement"),
        *("epistemic_quality", "exposure_quality", "activity_confidence", "downthrown_side_dir"),
        *("fs_name", "fz_name"),
    ),
)
_SENSES = {
    "revers|thrust|thrsut": 90.0,
    "normal|ridge": -90.0,
    "dextral|right": 180.0,
    "sinistral|left": 0.0,
}
_LINE_TYPES = {"11": 90.0, "12": -90.0, "13": 180.0, "14": 0.0}  # HimaTibetMap's codes
_OBLIQUE = 22.5  # degrees by which a second sense of slip turns the first
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()  # noqa: SIM905
_REMARK = re.compile(r"[A-Za-z]+( \S+){2,}")  # as HimaTibetMap has in place of some rates
_FASTEST = 200.0  # mm a year


def best(values: Attributes, name: str, low: float, high: float) -> float:
    """Return a number, or NaN. "(15,10,21)" is the best value, the least and the most."""
    text = values.text(name)
    if text.startswith("(") or text.count(",") > 1:
        text = text.strip("()").split(",")[0]
    if name in ("slip_rate", *COMPONENTS) and _REMARK.fullmatch(text):
        return math.nan
    try:
        value = parse_number(text) * values.factor(name)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    if value < low or value > high:
        raise ValueError(f"{name} is {value:g}; give a value from {low:g} to {high:g}")
    return value


def is_fold(values: Attributes) -> bool:
    """Whether a line is the axis of a fold, and no fault."""
    if kind := values.text("slip_type").casefold():
        return bool(re.search("cline|fold", kind)) and not re.search("thrust", kind)
    return values.text("ltype")[:2] in ("16", "17")


def rake_of(values: Attributes) -> float:
    """Return the stated rake, or else that of the named or coded sense of slip."""
    kind, code = values.text("slip_type").casefold(), values.text("ltype")[:2]
    if not math.isnan(rake := best(values, "rake", -360, 360)):
        return 180 - (180 - rake) % 360
    found = sorted((m.start(), r) for words, r in _SENSES.items() if (m := re.search(words, kind)))
    if len(found) > 1:
        (_, first), (_, second) = found[:2]
        turn = round(math.sin(math.radians(second - first)))
        return 180 - (180 - first - _OBLIQUE * turn) % 360
    if found:
        return found[0][1]
    if "strike" in kind:
        return 180.0 if code == "13" else 0.0
    if code not in _LINE_TYPES:
        raise ValueError("it has no rake, and no slip_type that is known")
    return _LINE_TYPES[code]


def dip_azimuth(values: Attributes) -> float | None:
    """Return the direction of the dip in degrees: NaN if none is stated, and None if vertical."""
    text = values.text("dip_dir").upper()
    if text in ("V", "VERT", "VERTICAL"):
        return None
    for word in ("NORTH", "SOUTH", "EAST", "WEST"):
        text = text.replace(word, word[0])
    if (point := re.sub(r"[\s-]", "", text)) in _COMPASS:
        return 22.5 * _COMPASS.index(point)
    try:
        return parse_number(text)
    except ValueError:
        raise ValueError(f"dip_dir '{text}' is unclear; write a compass point such as NE") from None


def stated_slip(values: Attributes) -> dict[str, float]:
    """Return the slip rate and those of its components that are given, in mm a year."""
    rates = {n: abs(best(values, n, -_FASTEST, _FASTEST)) for n in ("slip_rate", *COMPONENTS)}
    return {name: rate for name, rate in rates.items() if not math.isnan(rate)}


def net_slip(stated: dict[str, float], dip: float, rake: float) -> float:
    """Return the slip rate on the plane, or NaN if too little of it is known.

    One component alone serves if, by the rake, it is most of the slip.
    """
    if "slip_rate" in stated:
        return stated["slip_rate"]
    sine, cosine = math.sin(math.radians(dip)), math.cos(math.radians(dip))
    shares = {"dip_slip_rate": 1.0, "vert_slip_rate": sine, "shortening_rate": cosine}
    downs = [stated[n] / share for n, share in shares.items() if n in stated and share > 0.17]
    along = stated.get("strike_slip_rate")
    if downs and along is not None:
        return math.hypot(along, downs[0])
    if downs and (share := abs(math.sin(math.radians(rake)))) >= 0.5:
        return downs[0] / share
    if along is not None and (share := abs(math.cos(math.radians(rake)))) >= 0.5:
        return along / share
    return math.nan


def parse_rates(text: str) -> dict[float, float]:
    """Return yearly rates by rising magnitude.

    >>> parse_rates("6.5:0.002 6.0:0.016")
    {6.0: 0.016, 6.5: 0.002}
    """
    rates = {}
    for pair in re.sub(r"\s*:\s*", ":", text).replace(";", " ").split():
        try:
            magnitude, rate = map(parse_number, pair.rstrip(",").split(":"))
        except ValueError:
            magnitude = rate = math.nan
        if not (3 <= magnitude <= 10 and 0 <= rate <= 1000) or magnitude in rates:
            raise ValueError(
                f"rates: '{pair}' is no new magnitude with its yearly rate; write as in "
                '"6.0:0.016 6.5:0.002"'
            )
        rates[magnitude] = rate
    return dict(sorted(rates.items()))
