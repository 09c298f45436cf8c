"""Rates of earthquakes on a fault (Rahman et al., Eq. 1, 2 and 4)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter, bin_edges
from oq_nwindia.sources.faults.read import Fault
from oq_nwindia.sources.model import FaultRuptures, Points, Rupture
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.sources import FaultSettings

SHEAR_MODULUS = 3.0e10  # Pa
SMALLEST_CHARACTERISTIC = 6.5
_LISTED_RATE_MAGNITUDE = 4.0
_SMALLEST_FLOATING = 6.8  # smaller ruptures are points on the plane, which merge
_PATCH = 5.0  # km


@dataclass(frozen=True)
class FaultRates:
    """Annual rates by magnitude, on the part of a fault that is in the region."""

    magnitudes: FloatArray
    rate: FloatArray


def seismic_moment(magnitude: ArrayLike) -> FloatArray:
    """Return M0 in N m (Eq. 2)."""
    return 10 ** (1.5 * np.asarray(magnitude) + 9.05)


def moment_rate(fault: Fault) -> float:
    """Return the moment that slip builds up in a year, in N m."""
    area = fault.length * fault.share * fault.plane.width * 1e6
    return SHEAR_MODULUS * area * fault.slip_rate / 1000


def full_magnitude(fault: Fault, scaling: str) -> float:
    """Return the magnitude of the whole fault: from its listed moment, or else from its area."""
    log_area = math.log10(fault.length * fault.plane.width)
    if not math.isnan(fault.moment):
        log_moment = math.log10(fault.moment)
    elif scaling == "yen-ma":  # Yen and Ma (2011)
        log_moment = (log_area + 13.79) / 0.87
    else:  # Wells and Coppersmith (1994), all slip types
        return round(4.07 + 0.98 * log_area, 2)
    return round((log_moment - 9.05) / 1.5, 2)


def characteristic_rates(fault: Fault, settings: FaultSettings) -> FaultRates:
    """Return the one magnitude that releases all slip (Eq. 1); none if it is under 6.5."""
    magnitude = np.array([full_magnitude(fault, settings.fault_scaling)])
    magnitude = magnitude[magnitude >= SMALLEST_CHARACTERISTIC]
    return FaultRates(magnitude, moment_rate(fault) / seismic_moment(magnitude))


def gutenberg_richter_rates(fault: Fault, settings: FaultSettings) -> FaultRates:
    """Return the listed rate scaled by length, or else the rates that release all slip."""
    highest = full_magnitude(fault, settings.fault_scaling)
    if highest <= max(settings.min_magnitude, _LISTED_RATE_MAGNITUDE):
        return FaultRates(np.zeros(0), np.zeros(0))
    edges = np.minimum(bin_edges(settings.min_magnitude, highest, settings.bin_width), highest)
    magnitudes = ((edges[1:] + edges[:-1]) / 2).round(2)
    shape = TruncatedGutenbergRichter(1, fault.b, _LISTED_RATE_MAGNITUDE, highest).bin_rates(edges)
    if math.isnan(fault.rate):
        return FaultRates(
            magnitudes, shape * moment_rate(fault) / (shape @ seismic_moment(magnitudes))
        )
    return FaultRates(magnitudes, shape * fault.rate * fault.share)


def idle_keys(settings: FaultSettings, faults: list[Fault]) -> Idle:
    """Return the keys that these faults give nothing to act on."""
    idle: Idle = {}
    if settings.fault_recurrence == "characteristic":
        idle |= dict.fromkeys(("min_magnitude", "bin_width"), "each fault has one magnitude")
    if settings.geometry == "point":
        idle["geometry"] = "a fault's ruptures lie on its plane"
    if not any(math.isnan(fault.moment) for fault in faults):
        idle["fault_scaling"] = "every fault states its moment"
    return idle


def fault_sources(
    fault: Fault, rates: FaultRates, label: str, region: str, is_characteristic: bool
) -> Iterator[Points | FaultRuptures]:
    """Yield small ruptures as points spread evenly over the plane, and the rest as the fault's."""
    plane = fault.plane
    is_large = (rates.magnitudes >= _SMALLEST_FLOATING) | is_characteristic
    if is_large.any():
        large = rates.magnitudes[is_large], rates.rate[is_large]
        yield FaultRuptures(label, region, plane, fault.rake, *large, is_characteristic)
    for segment, share in enumerate(plane.lengths / plane.lengths.sum()):
        lon, lat, depth = plane.mesh(segment, _PATCH)
        strike = round(float(plane.strikes[segment]), 3) % 360
        for magnitude, rate in zip(rates.magnitudes[~is_large], rates.rate[~is_large], strict=True):
            limits = plane.top, plane.bottom
            rupture = Rupture(
                float(magnitude), ((strike, 1.0),), plane.dip, fault.rake, False, limits
            )
            each = np.full(len(lon), rate * share / len(lon))
            yield Points(label, region, rupture, lon, lat, depth, each)
