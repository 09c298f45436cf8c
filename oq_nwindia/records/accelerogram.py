"""The channels that one instrument recorded of one earthquake."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from oq_nwindia.records.channel import Channel
from oq_nwindia.records.direction import direction_of

_LONGEST_NAME = 80


@dataclass(frozen=True)
class Accelerogram:
    """A record. Its name is unique, and safe as a file's."""

    name: str
    channels: list[Channel]

    @property
    def pair(self) -> tuple[Channel, Channel] | None:
        """The two horizontals, if there are just two and they are at a right angle."""
        level = [
            (channel, direction)
            for channel in self.channels
            if (direction := direction_of(channel.component)) and direction.reference != "vertical"
        ]
        if len(level) != 2:
            return None
        (first, one_way), (second, other_way) = level
        return (first, second) if one_way.is_across(other_way) else None

    @property
    def facts(self) -> dict[str, float]:
        """What the headers say of the earthquake and the station."""
        pairs = (pair for channel in reversed(self.channels) for pair in channel.facts.items())
        return {name: value for name, value in pairs if not math.isnan(value)}

    def filtered_at(self, corner: float) -> "Accelerogram":
        """Return the record as one that has also been through a high-pass filter, in Hz."""
        channels = [replace(c, high_pass=max(corner, c.high_pass or 0)) for c in self.channels]
        return replace(self, channels=channels)


def grouped(channels: Iterable[Channel]) -> list[Accelerogram]:
    """Return the records to which channels belong."""
    groups: dict[tuple[object, ...], list[Channel]] = {}
    for channel in channels:
        key = (channel.form, channel.event, channel.station, channel.sensor, channel.is_corrected)
        groups.setdefault(key, []).append(channel)
    names: set[str] = set()
    records = []
    for members in groups.values():
        words = re.sub(r"[^\w.-]+", "_", f"{members[0].station} {members[0].event}")
        name = _unique(words.strip("_.-")[:_LONGEST_NAME] or "record", "{}_{}", names)
        taken: set[str] = set()
        members = [replace(c, component=_unique(c.component, "{} ({})", taken)) for c in members]
        records.append(Accelerogram(name, members))
    return records


def _unique(name: str, pattern: str, taken: set[str]) -> str:
    """Return a name, numbered if need be, and add it to those that are taken."""
    candidate, number = name, 1
    while candidate.casefold() in taken:
        number += 1
        candidate = pattern.format(name, number)
    taken.add(candidate.casefold())
    return candidate
