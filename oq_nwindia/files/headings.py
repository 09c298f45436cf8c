"""The one vocabulary of headings, for the columns of tables and the attributes of map layers.

Case, spacing and punctuation do not matter. A unit may follow in brackets, or as a last word.
"""

import difflib
import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from oq_nwindia.errors import some

Units = Mapping[str, float]  # by spelling, the factor that gives our unit, which comes first
_UNIT = re.compile(
    r"(?:[(\[]\s*((?:1\s*/|[^\d.\s])[^()\[\]]*)[)\]]|/(km))\s*$",
    re.IGNORECASE,
)
_SHAPEFILE_LETTERS = 10
# What a GIS adds to a layer by itself
_BOOKKEEPING = ("fid", "ogc_fid", "objectid", "shape_area", "shape_leng", "shape_length")


def _spelt(factor: float, spellings: str) -> dict[str, float]:
    return dict.fromkeys(spellings.split(), factor)


KILOMETRES: Units = _spelt(1, "km kms kilometres kilometers") | _spelt(1e-3, "m metres meters")
METRES: Units = _spelt(1, "m metres meters") | _spelt(1e3, "km kms kilometres kilometers")
DEGREES: Units = _spelt(1, "deg degree degrees ° º") | _spelt(180 / math.pi, "rad radians")
METRES_A_SECOND: Units = (
    _spelt(1, "m/s m/sec mps ms-1") | _spelt(1e3, "km/s km/sec") | _spelt(0.3048, "ft/s ft/sec fps")
)
YEARLY: Units = _spelt(1, "1/yr 1/y 1/year /yr /y /year yr-1 peryr peryear events/yr events/year")
MAGNITUDE: Units = _spelt(1, "mw m")
_ALL_UNITS = {*KILOMETRES, *DEGREES, *METRES_A_SECOND, *YEARLY, *MAGNITUDE}
_OTHER_UNIT = re.compile(
    r"unit(s|less)?|text|%|g|gal|c?m/s[2²]?|s|sec|min|h|yr|years?|mm/(a|yr)|ft|mi(les)?|m[bsld]|"
    r"utc|gmt|ist|(°|deg|degrees?)_?[nsew]?|[nsew]|(decimal|dec\.?)deg(rees)?|"
    r"(yy|mm|dd|hh|ss)[-/.:tymdhs]*"
)


def is_unit(text: str) -> bool:
    """Whether a cell names a unit, a time zone or the form of a date."""
    text = text.casefold().replace(" ", "")
    return text in _ALL_UNITS or bool(_OTHER_UNIT.fullmatch(text))


def split_unit(heading: str) -> tuple[str, str]:
    """Return a heading's name and the unit in brackets after it, if any."""
    match = _UNIT.search(heading)
    if not match:
        return heading.strip(), ""
    return heading[: match.start()].strip(), (match[1] or match[2]).strip().casefold()


def column_key(heading: str) -> str:
    """Reduce a heading to what identifies it: no case, spacing, punctuation or unit.

    >>> column_key("# Focal_Depth (km)")
    'focaldepth'
    """
    return _letters(split_unit(heading)[0])


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


@dataclass(frozen=True)
class Term:
    """A quantity that a file may give: our name for it, others in order of preference, and units.

    If `allows_notes`, brackets that hold none of the units are a note, as in "lon (WGS 84)".
    """

    name: str
    others: tuple[str, ...] = ()
    units: Units = field(default_factory=dict)
    allows_notes: bool = False

    @property
    def spellings(self) -> tuple[str, ...]:
        """Our name, and the others."""
        return self.name, *self.others

    def factor(self, heading: str, unit: str) -> float:
        """Return what turns a stated unit into ours, raising ValueError for one that is unknown."""
        unit = unit.replace(" ", "")
        if unit in self.units:
            return self.units[unit]
        if unit and self.units and not self.allows_notes:
            raise ValueError(
                f"'{heading}' is in {unit}, which is not among {some(list(self.units))}; convert "
                f"it to {next(iter(self.units))}"
            )
        return 1.0


LONGITUDE = Term(
    "lon",
    ("longitude", "long", "lng", "londeg", "x"),
    _spelt(1, "deg e") | _spelt(-1, "w °w degw west"),
    allows_notes=True,
)
LATITUDE = Term(
    "lat",
    ("latitude", "latdeg", "y"),
    _spelt(1, "deg n") | _spelt(-1, "s °s degs south"),
    allows_notes=True,
)


@dataclass(frozen=True)
class Column:
    """Where a file gives a term, and what turns its numbers into our unit."""

    index: int
    heading: str
    factor: float


@dataclass(frozen=True)
class Columns:
    """A file's headings: by the term that each gives, or else with the reason why it gives none."""

    found: dict[str, Column]
    left: dict[int, str]  # by position


@dataclass(frozen=True)
class _Meaning:
    term: Term
    rank: int  # among the ways to write the term
    unit: str  # where the last word is one


class Vocabulary:
    """The terms that one kind of file may give, and the headings passed over on purpose."""

    def __init__(self, terms: Iterable[Term], passed_over: Iterable[str] = ()) -> None:
        self.terms = {term.name: term for term in terms}
        self._passed_over = {column_key(name) for name in (*passed_over, *_BOOKKEEPING)}
        self._meanings: dict[str, _Meaning] = {}
        self._reasons: dict[str, str] = {}
        whole = [(term, name) for term in self.terms.values() for name in term.spellings]
        ways = [
            *((term, name, "") for term, name in whole),
            *((term, name + unit, unit) for term, name in whole for unit in _as_words(term, name)),
            *((term, name[:_SHAPEFILE_LETTERS], "") for term, name in whole),
        ]
        for rank, (term, name, unit) in enumerate(ways):
            self._meanings.setdefault(_letters(name), _Meaning(term, rank, unit))

    @property
    def names(self) -> list[str]:
        """Our names for the terms, then every other key that is understood."""
        return list(dict.fromkeys([*self.terms, *self._meanings]))

    def term_of(self, heading: str) -> str | None:
        """Return our name for what a heading gives, if it is understood."""
        meaning = self._meanings.get(column_key(heading))
        return meaning.term.name if meaning else None

    def match(
        self,
        headings: Sequence[str],
        chosen: Mapping[str, int] | None = None,
        taken: Collection[int] = (),
    ) -> Columns:
        """Sort out a file's headings, raising ValueError for a wrong unit or a true double.

        `chosen` puts terms at positions whatever the headings say, and `taken` are the positions
        that the caller reads by itself.
        """
        chosen = chosen or {}
        rivals = {name: [((-1, False), index)] for name, index in chosen.items()}
        left = {}
        for index, heading in enumerate(headings):
            if index in taken or index in chosen.values():
                continue
            if meaning := self._meanings.get(column_key(heading)):
                is_respelt = heading.casefold() not in meaning.term.spellings
                rivals.setdefault(meaning.term.name, []).append(((meaning.rank, is_respelt), index))
            else:
                left[index] = self._why_unknown(heading)
        found = {}
        for name, places in rivals.items():
            (best, index), *others = sorted(places)
            heading = headings[index]
            if others and others[0][0] == best:
                raise ValueError(
                    f"two columns give {name}, '{heading}' and '{headings[others[0][1]]}'; "
                    "rename or remove one"
                )
            meaning = self._meanings.get(column_key(heading))
            last_word = meaning.unit if meaning else _last_word_unit(heading, self.terms[name])
            unit = split_unit(heading)[1] or last_word
            found[name] = Column(index, heading, self.terms[name].factor(heading, unit))
            left |= {other: f"'{heading}' is read instead" for _, other in others}
        return Columns(
            found,
            {i: why for i, why in left.items() if column_key(headings[i]) not in self._passed_over},
        )

    def _why_unknown(self, heading: str) -> str:
        if heading not in self._reasons:  # every feature of a layer repeats its headings
            names = {_letters(n): term.name for term in self.terms.values() for n in term.spellings}
            close = difflib.get_close_matches(column_key(heading), names, n=1, cutoff=0.72)
            hint = f". Did you mean '{names[close[0]]}'?" if close else ""
            self._reasons[heading] = f"nothing here reads such a name{hint}"
        return self._reasons[heading]


def _last_word_unit(heading: str, term: Term) -> str:
    """Return the unit that ends a heading which the user chose, as in "z_m"."""
    *words, last = re.split(r"[\s_]+", heading.casefold())
    return last if words and last in term.units else ""


def _as_words(term: Term, name: str) -> list[str]:
    """Return the units that may end a heading. "lats" is no southern latitude."""
    if len(name) == 1:
        return []
    return [unit for unit, factor in term.units.items() if _letters(unit) and factor > 0]
