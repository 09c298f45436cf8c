"""Which way a component points, from the names that networks give it."""

import re
from dataclasses import dataclass

_VERTICAL = re.compile(r"v|z|u|up|ud|du|down|dwn|vt|ver|vrt|vert.*")
_COMPASS = {0: "n ns north northsouth", 90: "e ew east eastwest"} | {
    180: "s sn south",
    270: "w we west",
}
_OWN_AXES = {0: "h1 x l long longitudinal r radial fn", 90: "h2 y t tran trans transverse fp"}
_SEED = re.compile(r"[bcdefhs][ghln]([enz12])")
_QUADRANT = re.compile(r"([ns])(\d\d?)([ew])")
_PERPENDICULAR_WITHIN = 3  # degrees


@dataclass(frozen=True)
class Direction:
    """Vertical, or degrees clockwise from north or from the instrument's first axis."""

    reference: str  # "vertical", "north" or "instrument"
    azimuth: float = 0

    def is_across(self, other: "Direction") -> bool:
        """Whether the two are horizontals at a right angle."""
        angle = (self.azimuth - other.azimuth) % 180
        is_level = self.reference == other.reference != "vertical"
        return is_level and abs(angle - 90) <= _PERPENDICULAR_WITHIN


def direction_of(component: str) -> Direction | None:
    """Return the direction that a component's name gives, if any.

    >>> direction_of("S30E")
    Direction(reference='north', azimuth=150)
    """
    name = re.sub(r"\(.*|[\s_-]|deg(rees)?", "", component.casefold())
    if seed := _SEED.fullmatch(name):
        name = f"h{seed[1]}" if seed[1].isdigit() else seed[1]
    if _VERTICAL.fullmatch(name):
        return Direction("vertical")
    if re.fullmatch(r"\d{1,3}", name) and int(name) <= 360:
        return Direction("north", int(name) % 360)
    if quadrant := _QUADRANT.fullmatch(name):
        turn = int(quadrant[2]) if quadrant[1] + quadrant[3] in ("ne", "sw") else -int(quadrant[2])
        return Direction("north", (turn + (180 if quadrant[1] == "s" else 0)) % 360)
    for reference, axes in (("north", _COMPASS), ("instrument", _OWN_AXES)):
        for azimuth, names in axes.items():
            if name in names.split():
                return Direction(reference, azimuth)
    return None
