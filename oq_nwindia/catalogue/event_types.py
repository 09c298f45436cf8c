"""Which types of event are earthquakes, in words (QuakeML, ComCat) and in agencies' codes."""

import re
from functools import cache

# The ISC's two letters are known, suspected, felt or damaging, and then the cause: a rock burst,
# or a mine, chemical, experimental or nuclear explosion.
_OTHER_CODES = re.compile(r"[ksfd][rmhxn]|ls|s?qb|s?ex|nt|sb|rs|av|th")
_OTHER_WORDS = re.compile(
    r"blast|explosi|nuclear|quarry|mining|\bmine\b|burst|not.existing|slide|rock.?fall|avalanche|"
    r"collapse|debris|sonic|boom|acoustic|thunder|meteor|crash|eruption|ice.?quake|road.?cut|"
    r"\bshot\b|anthropogenic"
)
_EARTHQUAKE = re.compile(
    r"|-|uk|[ksfd]e|eq|unknown|not reported|tectonic|(main|fore|after).?shock|"
    r"((known|suspected|felt|damaging|tectonic) )?(earth)?quake"
)


@cache
def is_earthquake(kind: str) -> bool | None:
    """Whether a type of event is an earthquake; None if the type does not tell.

    >>> is_earthquake("ke"), is_earthquake("Rock Slide"), is_earthquake("other event")
    (True, False, None)
    """
    kind = kind.strip().casefold()
    if _OTHER_CODES.fullmatch(kind) or _OTHER_WORDS.search(kind):
        return False
    return True if _EARTHQUAKE.fullmatch(kind) else None
