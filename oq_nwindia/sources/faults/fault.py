"""A fault made whole: what it does not list is borrowed from a neighbour, or taken as usual."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from oq_nwindia.geometry import distance
from oq_nwindia.sources.fault_surface import FaultSurface
from oq_nwindia.sources.faults.attributes import net_slip
from oq_nwindia.sources.faults.features import USUAL_DIP, Listed
from oq_nwindia.study.sources import FaultSettings

USUAL_DEPTH = 20.0  # km from a fault's top edge to its bottom
# The median of Table 3 of Rahman et al. A zone's b will not do: as b nears 1.5, the slip is
# released by far more small earthquakes than are ever recorded.
USUAL_B = 0.61
_STEEP = 60.0  # degrees


@dataclass(frozen=True)
class Fault:
    """A fault. A slip rate, moment or rate that it neither lists nor needs is NaN."""

    number: int  # of the feature in its file
    name: str
    surface: FaultSurface
    rake: float
    slip_rate: float  # mm a year
    length: float  # km, of the whole fault, of which the trace may be a part
    moment: float  # N m, of the characteristic earthquake
    b: float
    rate: float  # a year, of M 4 and above, on the whole fault
    rates: dict[float, float]  # a year by magnitude, if it states its own
    assumed: dict[str, str]  # by attribute, what was taken for it and from where


@dataclass(frozen=True)
class _Loan:
    lender: Listed
    km: float

    def __str__(self) -> str:
        return f"from {self.lender.name}, {self.km:.0f} km away"


def whole_fault(listed: Listed, others: Sequence[Listed], settings: FaultSettings) -> Fault:
    """Return a fault with all that its rates need, raising ValueError if that is not to be had."""
    assumed: dict[str, str] = {}
    alike = [other for other in others if other.style == listed.style]
    surface = _surface(listed, _dip(listed, alike, settings.borrow_distance, assumed), assumed)
    slip_rate = net_slip(listed.slip, surface.dip, listed.rake)
    if listed.needs_slip(settings) and math.isnan(slip_rate):
        lenders = [other for other in alike if other.slip_rate > 0]
        if not (loan := _nearest(listed, lenders, settings.borrow_distance)):
            raise ValueError(
                f"it has no slip rate, and no {listed.style} fault within "
                f"{settings.borrow_distance:g} km has one to lend"
            )
        slip_rate = loan.lender.slip_rate
        assumed["slip_rate"] = f"{slip_rate:.3g} {loan}"
    if math.isnan(listed.b) and not listed.rates and settings.fault_recurrence != "characteristic":
        assumed["b"] = f"{USUAL_B:g} as usual"
    return Fault(
        number=listed.number,
        name=listed.name,
        surface=surface,
        rake=listed.rake,
        slip_rate=slip_rate,
        length=float(np.fmax(listed.full_length, surface.length)),
        moment=listed.moment,
        b=USUAL_B if math.isnan(listed.b) else listed.b,
        rate=listed.rate,
        rates=listed.rates,
        assumed=assumed,
    )


def _dip(listed: Listed, alike: Sequence[Listed], within: float, assumed: dict[str, str]) -> float:
    """Catalogues differ widely in the dips that they assume, so a loan stays within one."""
    dip = listed.dip
    if math.isnan(dip):
        lenders = [o for o in alike if o.catalogue == listed.catalogue and not math.isnan(o.dip)]
        loan = _nearest(listed, lenders, within)
        dip = loan.lender.dip if loan else USUAL_DIP[listed.style]
        assumed["dip"] = f"{dip:g} {loan or f'as usual for a {listed.style} fault'}"
    if listed.has_side or dip == 90:
        return dip
    if listed.style != "strike-slip" or dip < _STEEP:
        raise ValueError("its catalogue does not tell to which side it dips; add dip_dir")
    assumed["dip"] = f"90 for {dip:g}, as its catalogue does not tell to which side it dips"
    return 90.0


def _surface(listed: Listed, dip: float, assumed: dict[str, str]) -> FaultSurface:
    top = 0.0 if math.isnan(listed.top) else listed.top
    if not math.isnan(listed.width):
        bottom = top + listed.width * math.sin(math.radians(dip))
    elif not math.isnan(listed.bottom):
        bottom = listed.bottom
    else:
        bottom = top + USUAL_DEPTH
        assumed["bottom_depth"] = f"{bottom:g} as usual"
    surface = FaultSurface(listed.strands, dip, top, bottom)
    if not 0.999 <= surface.width <= 400:
        raise ValueError(
            f"from {top:g} to {bottom:g} km deep at a dip of {dip:g} it is {surface.width:.3g} km "
            "wide; a fault is 1 to 400 km wide"
        )
    return surface


def _nearest(listed: Listed, lenders: Sequence[Listed], within: float) -> _Loan | None:
    if not lenders:
        return None
    stretch = np.array([math.cos(math.radians(listed.strands[0][0, 1])), 1])
    own, *theirs = (
        shapely.MultiLineString([line * stretch for line in fault.strands])
        for fault in (listed, *lenders)
    )
    ends = shapely.get_coordinates(shapely.shortest_line(own, theirs)) / stretch
    km = distance(*ends[::2].T, *ends[1::2].T)
    nearest = int(km.argmin())
    return _Loan(lenders[nearest], float(km[nearest])) if km[nearest] <= within else None
