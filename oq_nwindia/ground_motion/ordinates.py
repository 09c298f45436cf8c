"""Finding a flatfile's ground-motion columns, and their units."""

import math
import re
from dataclasses import dataclass, field

from oq_nwindia.errors import InputError
from oq_nwindia.files.headings import split_unit
from oq_nwindia.files.table import Row, Table
from oq_nwindia.measures import GRAVITY, at_period, canonical, unit

_TO_OURS = {
    "g": {"g": 1, "%g": 0.01, "cm/s2": 1 / GRAVITY, "gal": 1 / GRAVITY, "m/s2": 100 / GRAVITY},
    "cm/s": {"cm/s": 1, "m/s": 100, "mm/s": 0.1},
    "cm": {"cm": 1, "m": 100, "mm": 0.1},
}
_MEASURE = r"(?P<measure>pg[avd]|sa\(\s*[\d.]+\s*\))"
# A heading's pattern, and the unit of acceleration that its format prescribes
_FORMS = [
    (r"(?P<part>u|v|rotd50)_(?:(?P<measure>pg[avd])|t(?P<period>\d+_\d+))", "cm/s2"),  # ESM, GEM
    (_MEASURE + r"_value_(?P<part>[12])", "g"),  # GEM's station lists
    (_MEASURE + r"(?:[_ ]h?(?P<part>[12]))?", None),
]
_LARGEST = {"g": 20, "cm/s": 1000, "cm": 3000}


@dataclass
class Ordinate:
    """The columns of one measure, each with its factor to our unit: "1", "2", or "" for both."""

    measure: str
    parts: dict[str, tuple[int, float]] = field(default_factory=dict)

    def read(self, row: Row) -> tuple[float, bool]:
        """Return the geometric mean (NaN if blank), and whether RotD50 had to stand in for it."""
        values = {
            part: _size(row.number(column)) * factor
            for part, (column, factor) in self.parts.items()
        }
        choices = [math.sqrt(values.get("1", math.nan) * values.get("2", math.nan))]
        choices += [values.get("", math.nan), values.get("rotd50", math.nan)]
        index = next((index for index, value in enumerate(choices) if value > 0), 0)
        if choices[index] > _LARGEST[unit(self.measure)]:
            size = f"{choices[index]:.3g} {unit(self.measure)}"
            raise ValueError(f"{self.measure} of {size} is impossible; check the units")
        return choices[index], index == 2


def _size(value: float) -> float:
    """Peaks may carry a sign. Zero and -999 mean blank."""
    return math.nan if value in (0, -999, -9999) else abs(value)


def find_ordinates(table: Table, units: str | None) -> list[Ordinate]:
    """Return a table's measures. A unit comes from the heading, the format or `units` only."""
    found: dict[str, Ordinate] = {}
    for column, heading in enumerate(table.header):
        name, stated = split_unit(heading)
        matches = ((re.fullmatch(form, name.casefold()), usual) for form, usual in _FORMS)
        match, usual = next((pair for pair in matches if pair[0]), (None, None))
        if match:
            seconds = match.groupdict().get("period")
            measure = (
                at_period(float(seconds.replace("_", ".")))
                if seconds
                else canonical(match["measure"])
            )
            part = {"u": "1", "v": "2", None: ""}.get(match["part"], match["part"])
            if unit(measure) != "g":
                stated = stated or (unit(measure) if usual else "")
            elif units and (stated or usual) and _spelt(units) != _spelt(stated or usual or ""):
                raise InputError(
                    f"{table.path}: '{heading}' is in {stated or usual}, not {units}. Drop --units."
                )
            else:
                stated = stated or usual or units or ""
            found.setdefault(measure, Ordinate(measure)).parts[part] = (
                column,
                _factor(table, heading, measure, stated),
            )
    if not found:
        raise InputError(
            f"{table.path}: has no ground motions. Name the columns like 'PGA (g)' and 'SA(0.2) "
            "(g)', or 'PGA_1' and 'PGA_2' for the two horizontals."
        )
    return list(found.values())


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
