"""Reading a file of faults: those that matter are used, or left out with a reason."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.features import read_features
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.files.write import one_line
from oq_nwindia.geometry import cartesian
from oq_nwindia.sources.faults.attributes import VOCABULARY, is_fold
from oq_nwindia.sources.faults.fault import Fault, whole_fault
from oq_nwindia.sources.faults.features import Listed, listed_fault, set_aside_idle
from oq_nwindia.sources.faults.rates import FaultRates, fault_rates
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.sources import FaultSettings

FOLD = "it is a fold"
_WIDEST = 400.0  # km, of a fault
_STEP = 0.1  # degrees between the places on a line from which distances are taken


@dataclass(frozen=True)
class UsedFault:
    """A fault that has earthquakes."""

    fault: Fault
    rates: FaultRates
    is_in_reach: bool  # of a site; if not, it only serves a job for any site in the zones


@dataclass(frozen=True)
class LeftOut:
    """A feature within reach of a site that gives no earthquakes."""

    number: int
    name: str
    geometry: Any
    reason: str


@dataclass(frozen=True)
class Faults:
    """What came of the features that matter."""

    used: list[UsedFault]
    left_out: list[LeftOut]
    nearest: float  # km from a site to the nearest feature of any kind


@dataclass(frozen=True)
class _Entry:
    """A feature, with the fault that it lists or else the reason why it lists none."""

    number: int
    name: str
    geometry: Any
    listed: Listed | None
    problem: str
    unused: list[Unused]


def read_faults(
    path: Path, settings: FaultSettings, sites: Sites, reach: float, area: Any = None
) -> Reading[Faults]:
    """Return the faults within `reach` km of a site, and any others that enter an area."""
    from scipy.spatial import KDTree

    entries = [
        _entry(number, feature.geometry, feature.attributes, path, settings)
        for number, feature in enumerate(read_features(path), 1)
    ]
    listed = [entry.listed for entry in entries if entry.listed]
    tree = KDTree(cartesian(sites.lon, sites.lat))
    distances = [_km_to_sites(entry.geometry, tree) for entry in entries]
    used, left_out, unused = [], [], []
    for entry, km in zip(entries, distances, strict=True):
        is_in_area = area is not None and entry.geometry.intersects(area)
        if km > reach + _WIDEST and not is_in_area:
            continue
        try:
            if not entry.listed:
                raise ValueError(entry.problem)
            fault = whole_fault(entry.listed, listed, settings)
            rates = fault_rates(fault, settings)
        except ValueError as error:
            if km <= reach:
                left_out.append(LeftOut(entry.number, entry.name, entry.geometry, str(error)))
            continue
        is_in_reach = km <= reach or fault.surface.km_to(sites.lon, sites.lat).min() <= reach
        if is_in_reach or is_in_area:
            used.append(UsedFault(fault, rates, bool(is_in_reach)))
        if is_in_reach:
            unused += entry.unused
    return Reading(Faults(used, left_out, min(distances)), unused)


def _entry(
    number: int, geometry: Any, attributes: dict[str, Any], path: Path, settings: FaultSettings
) -> _Entry:
    name = f"feature {number}"
    try:
        values = Attributes.of(attributes.items(), VOCABULARY, path, "attribute")
        name = one_line(values.text("name", values.text("catalog_id", name)))
        if is_fold(values):
            raise ValueError(FOLD)
        listed = listed_fault(number, name, geometry, values)
    except ValueError as error:
        return _Entry(number, name, geometry, None, str(error), [])
    set_aside_idle(listed, values, settings)
    return _Entry(number, name, geometry, listed, "", values.unused("a fault has no use for that"))


def _km_to_sites(geometry: Any, tree: Any) -> float:
    """A feature that is nowhere counts as near, so that it is listed."""
    if geometry.is_empty:
        return 0.0
    lon, lat = shapely.get_coordinates(shapely.segmentize(geometry, _STEP)).T
    return float(np.min(tree.query(cartesian(lon, lat))[0]))
