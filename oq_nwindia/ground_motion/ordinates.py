"""Finding a flatfile's ground-motion columns, their units, and the component that they hold."""

import re
from dataclasses import dataclass, field

import numpy as np

from oq_nwindia.errors import InputError, some
from oq_nwindia.files.headings import Column, split_unit
from oq_nwindia.files.table import Table
from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.ground_motion.cells import Cells
from oq_nwindia.measures import GRAVITY, at_period, unit

_TO_OURS = {
    "g": {"g": 1, "%g": 0.01, "cm/s2": 1 / GRAVITY, "gal": 1 / GRAVITY, "m/s2": 100 / GRAVITY},
    "cm/s": {"cm/s": 1, "m/s": 100, "mm/s": 0.1},
    "cm": {"cm": 1, "m": 100, "mm": 0.1},
}
_PEAK = r"(?P<peak>pg[avd])"
_MEASURE = rf"(?:{_PEAK}|p?sa[_ ]*\(?\s*(?P<period>\d+\.?\d*|\.\d+)\s*s?\)?)"
_LAST_WORD = re.compile(r"(.+?)[_ ]+(g|gal|[cm]?m(?:[_/]s2?)?)")  # as in "pga_cm_s2"
_LARGEST = {"g": 20, "cm/s": 1000, "cm": 3000}
_AMBIGUOUS = {
    ("accel", "acc", "acceleration", "amax"): "like 'PGA (g)'",
    ("dist", "distance", "r"): "repi, rhypo, rrup or rjb, whichever it is",
}


@dataclass(frozen=True)
class _Form:
    pattern: str
    acceleration_unit: str = ""  # where the format prescribes one
    part: str = ""  # where the heading names none


_FORMS = [
    _Form(rf"(?P<part>u|v|rotd50)_(?:{_PEAK}|t(?P<period>\d+_\d+))", "cm/s2"),  # ESM and GEM
    _Form(r"t(?P<period>\d+\.\d+)s", "g"),  # NGA-West2
    _Form(_MEASURE + r"[_ ]value(?:[_ ](?P<part>[12]))?", "g", "larger"),  # GEM's station lists
    _Form(_MEASURE + r"(?:[_ ]+h?(?P<part>[12]|rotd50|larger))?"),
]


@dataclass(frozen=True)
class Motion:
    """One measure of every row, NaN where blank, and what stood in for the geometric mean."""

    values: FloatArray
    is_rotated: BoolArray
    is_larger: BoolArray
    is_lone: BoolArray  # blank, as there is just one horizontal


@dataclass
class Ordinate:
    """The columns of one measure, by part: "1", "2", "rotd50", "larger", or "" for the mean."""

    measure: str
    parts: dict[str, Column] = field(default_factory=dict)

    def read(self, cells: Cells) -> Motion:
        """Return the geometric mean of the horizontals, or the best that stands in for it."""
        first, second, mean, rotated, larger = (
            self._sizes(cells, part) for part in ("1", "2", "", "rotd50", "larger")
        )
        values = np.where(first * second > 0, np.sqrt(first * second), mean)
        is_rotated = np.isnan(values) & (rotated > 0)
        values[is_rotated] = rotated[is_rotated]
        is_larger = np.isnan(values) & (larger > 0)
        if is_larger.any():
            values[is_larger] = larger[is_larger] / larger_to_mean(self.measure)
        ours = unit(self.measure)
        cells.reject(
            values > _LARGEST[ours],
            lambda row: (
                f"{self.measure} of {values[row]:.3g} {ours} is impossible; check the units"
            ),
        )
        return Motion(
            values, is_rotated, is_larger, np.isnan(values) & (np.fmax(first, second) > 0)
        )

    def _sizes(self, cells: Cells, part: str) -> FloatArray:
        """Peaks may carry a sign. Zero means blank."""
        if part not in self.parts:
            return np.full(cells.count, np.nan)
        sizes = np.abs(cells.numbers(self.parts[part].index)) * self.parts[part].factor
        return np.where(sizes > 0, sizes, np.nan)


def larger_to_mean(measure: str) -> float:
    """Return the engine's median ratio of the larger horizontal to the geometric mean.

    It leaves PGV and PGD unconverted. They take the ratios of PGA and of SA at 1 s, which is
    what ESM's records show.
    """
    from openquake.hazardlib.const import IMC, apply_conversion
    from openquake.hazardlib.imt import from_string

    imt = from_string({"PGV": "PGA", "PGD": "SA(1.0)"}.get(measure, measure))
    return float(apply_conversion(IMC.GREATER_OF_TWO_HORIZONTAL, imt)[0])


def find_ordinates(table: Table, units: str | None) -> list[Ordinate]:
    """Return a table's measures. A unit comes from the heading, the format or `units` only."""
    found: dict[str, Ordinate] = {}
    for index, heading in enumerate(table.header):
        name, stated = split_unit(heading.casefold())
        if not stated and (words := _LAST_WORD.fullmatch(name)):
            name, stated = words[1], words[2].replace("_", "/")
        for form in _FORMS:
            if match := re.fullmatch(form.pattern, name):
                measure, part = _measure_and_part(match.groupdict(), form)
                parts = found.setdefault(measure, Ordinate(measure)).parts
                if part in parts:
                    raise InputError(
                        f"{table.path}: two columns give {measure}, '{parts[part].heading}' and "
                        f"'{heading}'. Remove one, or end them in _1 and _2 if they are the two "
                        "horizontals."
                    )
                stated = _unit_of(table, heading, measure, stated, form, units)
                parts[part] = Column(index, heading, _factor(table, heading, measure, stated))
                break
    if not found:
        raise _without_motions(table)
    return list(found.values())


def _measure_and_part(groups: dict[str, str | None], form: _Form) -> tuple[str, str]:
    peak, seconds = groups.get("peak"), groups["period"] or "0"
    part = groups.get("part") or form.part
    measure = peak.upper() if peak else at_period(float(seconds.replace("_", ".")))
    return measure, {"u": "1", "v": "2"}.get(part, part)


def _unit_of(
    table: Table, heading: str, measure: str, stated: str, form: _Form, option: str | None
) -> str:
    if unit(measure) != "g":
        return stated or (unit(measure) if form.acceleration_unit else "")
    known = stated or form.acceleration_unit
    if option and known and _spelt(option) != _spelt(known):
        raise InputError(f"{table.path}: '{heading}' is in {known}, not {option}. Drop --units.")
    return known or option or ""


def _without_motions(table: Table) -> InputError:
    advice = "".join(
        f" Rename '{heading}' {name}."
        for heading, key in zip(table.header, table.keys, strict=True)
        for keys, name in _AMBIGUOUS.items()
        if key in keys
    )
    return InputError(
        f"{table.path}: has no ground motions among {some(table.header, 12)}. Name the columns "
        f"like 'PGA (g)' and 'SA(0.2) (g)', or 'PGA_1' and 'PGA_2' for the two horizontals.{advice}"
    )


def _spelt(name: str) -> str:
    return (
        re.sub(r"[\s^*]", "", name.casefold().replace("sec", "s"))
        .replace("²", "2")
        .replace("s/s", "s2")
    )


def _factor(table: Table, heading: str, measure: str, stated: str) -> float:
    factors = _TO_OURS[unit(measure)]
    if _spelt(stated) not in factors:
        cause = f"the unit '{stated}' is unknown" if stated else "no unit is stated"
        option = ", or give --units" if unit(measure) == "g" else ""
        raise InputError(
            f"{table.path}, column '{heading}': {cause}. Put one of {', '.join(factors)} in "
            f"brackets after the heading{option}."
        )
    return factors[_spelt(stated)]
