"""One feature of a file of faults, before anything is borrowed for it."""

import math
from dataclasses import dataclass
from typing import Any

from oq_nwindia.files.attributes import Attributes
from oq_nwindia.sources.faults.attributes import (
    COMPONENTS,
    best,
    dip_azimuth,
    net_slip,
    parse_rates,
    rake_of,
    stated_slip,
)
from oq_nwindia.sources.faults.traces import Strands, dipping_towards, strands_of, turned
from oq_nwindia.study.sources import FaultSettings

USUAL_DIP = {"reverse": 30.0, "subduction": 30.0, "normal": 55.0, "strike-slip": 90.0}
# GEM keeps the order in which each of its catalogues drew its lines. Those of EMME and of EOS have
# thrusts drawn either way, as a comparison with the Makran and the Himalayan front shows.
_DIPS_LEFT, _DIPS_RIGHT = "himatibetmap", ("", "bird 2003")


@dataclass(frozen=True)
class Listed:
    """A fault as its file lists it. A number that is not listed is NaN."""

    number: int  # of the feature in its file
    name: str
    catalogue: str
    strands: Strands
    has_side: bool  # whether the dip is known to be to the right of the strands
    style: str
    rake: float
    dip: float
    top: float
    bottom: float
    width: float
    full_length: float
    slip: dict[str, float]
    moment: float
    b: float
    rate: float
    rates: dict[float, float]

    @property
    def slip_rate(self) -> float:
        """In mm a year, with the usual dip if it lists none."""
        dip = USUAL_DIP[self.style] if math.isnan(self.dip) else self.dip
        return net_slip(self.slip, dip, self.rake)

    def needs_slip(self, settings: FaultSettings) -> bool:
        """Whether its rates are to come from its slip."""
        takes_rate = settings.fault_recurrence != "characteristic" and not math.isnan(self.rate)
        return not (self.rates or takes_rate)


def listed_fault(number: int, name: str, geometry: Any, values: Attributes) -> Listed:
    """Return what a feature says, raising ValueError if that makes no fault."""
    rake, strands, azimuth = rake_of(values), strands_of(geometry), dip_azimuth(values)
    catalogue = values.text("catalog_name", _DIPS_LEFT if "ltype" in values else "").casefold()
    dip = best(values, "dip", 1, 90)
    if azimuth is None and dip < 90:
        raise ValueError(f"dip_dir says that it is vertical, but its dip is {dip:g}")
    if azimuth is None or dip == 90:
        dip, has_side = 90.0, True
    elif not math.isnan(azimuth):
        strands, has_side = dipping_towards(strands, azimuth), True
    elif catalogue == _DIPS_LEFT:
        strands, has_side = turned(strands), True
    else:
        has_side = catalogue in _DIPS_RIGHT
    return Listed(
        number=number,
        name=name,
        catalogue=catalogue,
        strands=strands,
        has_side=has_side,
        style=_style(rake, values.text("slip_type")),
        rake=rake,
        dip=dip,
        top=best(values, "top_depth", 0, 700),
        bottom=best(values, "bottom_depth", 0, 700),
        width=best(values, "width", 1, 400),
        full_length=best(values, "full_length", 1, 3000),
        slip=stated_slip(values),
        moment=best(values, "moment", 1e15, 1e24),
        b=best(values, "b", 0.2, 1.45),
        rate=best(values, "rate", 1e-9, 1e3),
        rates=parse_rates(values.text("rates")),
    )


def set_aside_idle(fault: Listed, values: Attributes, settings: FaultSettings) -> None:
    """Mark the attributes that change nothing under these settings."""
    slip = ["slip_rate", *COMPONENTS]
    if fault.rates:
        others = [*slip, "moment", "b", "rate", "full_length"]
        values.set_aside(others, "a fault's own rates are used as they stand")
    elif settings.fault_recurrence == "characteristic":
        values.set_aside(["b", "rate"], "a characteristic fault has one magnitude")
    elif not fault.needs_slip(settings):
        values.set_aside(slip, "a fault that lists its rate takes that, not its slip")
    if "width" in values:
        values.set_aside(["bottom_depth"], "the width is read instead")


def _style(rake: float, kind: str) -> str:
    if not 45 < abs(rake) < 135:
        return "strike-slip"
    if "subduction" in kind.casefold():
        return "subduction"  # a plate boundary lends no slip rate to the thrusts above it
    return "reverse" if rake > 0 else "normal"
