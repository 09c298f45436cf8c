"""Finding a town by its name."""

import difflib
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from oq_nwindia.errors import InputError, log
from oq_nwindia.files.table import read_builtin
from oq_nwindia.resources import INPUT_MODELS

GAZETTEER = INPUT_MODELS / "gazetteer.csv"
_MUCH_SMALLER = 10  # times, in population
_DWARFS = 100
_IF_UNKNOWN = 5000  # people


@dataclass(frozen=True)
class Town:
    """A place of the gazetteer. Its region only tells it from its namesakes."""

    name: str
    region: str
    lon: float
    lat: float
    population: int  # 0 if unknown
    other_names: tuple[str, ...]

    @property
    def spellings(self) -> tuple[str, ...]:
        """Its name, then its old and other names."""
        return (self.name, *self.other_names)

    def __str__(self) -> str:
        label = f"{self.name}, {self.region}" if self.region else self.name
        people = f"; {self.population:,} people" if self.population else ""
        return f'"{label}" (--lat {self.lat:g} --lon {self.lon:g}{people})'


def spelling_key(name: str) -> str:
    """Return a name without its case, accents, spaces and punctuation.

    >>> spelling_key("Naini Tāl")
    'nainital'
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def district_towns() -> list[Town]:
    """Return the 48 towns of the mapped area whose names, given alone, always mean them."""
    return _read(INPUT_MODELS / "towns.csv")


def find_town(name: str) -> tuple[str, float, float]:
    """Find a town of India or the Himalaya-Tibet region.

    Parameters
    ----------
    name
        A present or old name in Latin letters; case, accents and spaces do not matter. A comma
        and a state, province or country choose among namesakes.

    Returns
    -------
    tuple
        The name as the gazetteer spells it, and the longitude and latitude in degrees.

    Raises
    ------
    InputError
        If no town has the name, or several do. The message lists them. A district town of the
        mapped area, or one a hundred times the size of its namesakes, is taken with a warning.

    Examples
    --------
    >>> find_town("bombay")
    ('Bombay', 72.883, 19.073)
    >>> find_town("Srinagar, Uttarakhand")[0]
    'Srinagar'
    """
    given, _, region = (part.strip() for part in name.partition(","))
    key = spelling_key(given)
    if key not in _by_spelling():
        raise InputError(f"--city: unknown town '{given}'. {_nearest(key)}Or give --lat and --lon.")
    namesakes = _by_spelling()[key]
    inside = [town for town in namesakes if spelling_key(region) in ("", spelling_key(town.region))]
    if not inside:
        raise InputError(
            f"--city: no '{given}' is listed under '{region}'. Give one of these, by its name or "
            f"by --lat and --lon:{_listed(namesakes)}"
        )
    likely = _likely(key, inside)
    town = _district_town(key, inside) or _evident(likely)
    if town is None:
        raise InputError(
            f"--city: {len(likely)} places are called '{given}'. Give one of these, by its name "
            f"or, if two share it, by --lat and --lon:{_listed(likely)}"
        )
    if others := [other for other in likely if other is not town]:
        log.warning(f"'{given}' is taken as {town}. Also of that name:{_listed(others)}")
    else:
        log.info(f"Town: {town}")
    kept = {usual.casefold(): usual for ours in district_towns() for usual in ours.spellings}
    return kept.get(given.casefold()) or _spelt(key, town), town.lon, town.lat


def _read(path: Path) -> list[Town]:
    return [
        Town(
            name=row["name"],
            region=row.get("region", ""),
            lon=float(row["lon"]),
            lat=float(row["lat"]),
            population=int(row.get("population", 0)),
            other_names=tuple(filter(None, row["other_names"].split("|"))),
        )
        for row in read_builtin(path)
    ]


@cache
def _by_spelling() -> dict[str, list[Town]]:
    """The towns that bear each spelling, largest first."""
    index: dict[str, list[Town]] = {}
    for town in sorted(_read(GAZETTEER), key=lambda town: -town.population):
        for spelling in town.spellings:
            index.setdefault(spelling_key(spelling), []).append(town)
    return index


def _likely(key: str, towns: Sequence[Town]) -> list[Town]:
    """Leave out a much smaller town that has the name only as an old or other one."""
    least = towns[0].population / _MUCH_SMALLER
    return [town for town in towns if spelling_key(town.name) == key or town.population >= least]


def _evident(towns: Sequence[Town]) -> Town | None:
    """The only town, or a city that dwarfs its namesakes, as Chandigarh does."""
    largest, *others = towns
    sizes = [other.population or _IF_UNKNOWN for other in others]
    return largest if largest.population >= _DWARFS * max(sizes, default=0) else None


def _district_town(key: str, towns: Sequence[Town]) -> Town | None:
    places = [(t.lon, t.lat) for t in district_towns() if key in map(spelling_key, t.spellings)]
    return next((town for town in towns if (town.lon, town.lat) in places), None)


def _spelt(key: str, town: Town) -> str:
    return next(spelling for spelling in town.spellings if spelling_key(spelling) == key)


def _listed(towns: Sequence[Town]) -> str:
    return "".join(f"\n  {town}" for town in towns)


def _nearest(key: str) -> str:
    """Offer up to three towns of a like spelling, the largest first."""
    spellings: dict[Town, str] = {}
    for close in difflib.get_close_matches(key, _by_spelling(), n=6, cutoff=0.8):
        town = _by_spelling()[close][0]
        if town not in spellings or close == spelling_key(town.name):
            spellings[town] = _spelt(close, town)
    largest = sorted(spellings, key=lambda town: -town.population)[:3]
    offered = " or ".join(f"'{spellings[town]}'" for town in largest)
    return f"Did you mean {offered}? " if offered else "Try a larger town near it. "
