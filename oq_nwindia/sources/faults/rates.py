"""Rates of earthquakes on a fault (Rahman et al., Eq. 1, 2 and 4), and their sizes."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray
from oq_nwindia.seismicity.gutenberg_richter import LN10, bin_edges
from oq_nwindia.sources.faults.fault import Fault
from oq_nwindia.sources.model import rupture_size
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.sources import FaultSettings

SHEAR_MODULUS = 3.0e10  # Pa
SMALLEST_CHARACTERISTIC = 6.5
_LISTED_RATE_MAGNITUDE = 4.0
_BOX = 0.5  # the magnitude range of Youngs and Coppersmith's characteristic earthquakes


@dataclass(frozen=True)
class FaultRates:
    """Annual rates by magnitude, on as much of a fault as is drawn."""

    magnitudes: FloatArray
    rate: FloatArray
    is_characteristic: bool = False  # each earthquake breaks the whole fault


def seismic_moment(magnitude: ArrayLike) -> FloatArray:
    """Return M0 in N m (Eq. 2)."""
    return 10 ** (1.5 * np.asarray(magnitude) + 9.05)


def moment_rate(fault: Fault) -> float:
    """Return the moment that slip builds up on the whole fault in a year, in N m."""
    return SHEAR_MODULUS * fault.length * fault.surface.width * 1e6 * fault.slip_rate / 1000


def full_magnitude(fault: Fault, scaling: str) -> float:
    """Return the magnitude of the whole fault: from its listed moment, or else from its area."""
    log_area = math.log10(fault.length * fault.surface.width)
    if not math.isnan(fault.moment):
        log_moment = math.log10(fault.moment)
    elif scaling == "yen-ma":  # Yen and Ma (2011)
        log_moment = (log_area + 13.79) / 0.87
    elif scaling == "peer":
        return round(log_area + 4, 2)
    else:  # Wells and Coppersmith (1994), all slip types
        return round(4.07 + 0.98 * log_area, 2)
    return round((log_moment - 9.05) / 1.5, 2)


def fault_rates(fault: Fault, settings: FaultSettings) -> FaultRates:
    """Return a fault's own rates, or else those of the study's law; ValueError if it has none."""
    if fault.rates:
        rates = FaultRates(np.array(list(fault.rates)), np.array(list(fault.rates.values())))
    elif settings.fault_recurrence == "characteristic":
        rates = _characteristic(fault, settings)
    else:
        rates = _spread(fault, settings)
    if not (occurs := rates.rate > 0).any():
        raise ValueError("its rate is zero")
    return FaultRates(rates.magnitudes[occurs], rates.rate[occurs], rates.is_characteristic)


def _characteristic(fault: Fault, settings: FaultSettings) -> FaultRates:
    """One magnitude releases all slip (Eq. 1), however much of the fault is drawn."""
    magnitude = full_magnitude(fault, settings.fault_scaling)
    if magnitude < SMALLEST_CHARACTERISTIC:
        raise ValueError(
            f"it is too small for a characteristic earthquake of M {SMALLEST_CHARACTERISTIC:g}"
        )
    rate = moment_rate(fault) / seismic_moment([magnitude])
    return FaultRates(np.array([magnitude]), rate, is_characteristic=True)


def _spread(fault: Fault, settings: FaultSettings) -> FaultRates:
    """The listed rate sets the level, or else the modelled magnitudes release all the slip."""
    full, lowest = full_magnitude(fault, settings.fault_scaling), settings.min_magnitude
    box = _BOX if settings.fault_recurrence == "youngs-coppersmith" else 0.0
    corner, highest = full - box / 2, full + box / 2
    if highest <= max(lowest, _LISTED_RATE_MAGNITUDE):
        raise ValueError("its largest magnitude is not above min_magnitude")
    lower = np.minimum(bin_edges(lowest, corner, settings.bin_width), corner)
    upper = np.linspace(corner, highest, math.ceil(box / settings.bin_width - 1e-6) + 1)
    edges = np.unique(np.maximum(np.append(lower, upper), lowest).round(6))
    magnitudes = ((edges[1:] + edges[:-1]) / 2).round(4)
    shape = -np.diff(_count_above(edges, fault.b, corner, box))
    if math.isnan(fault.rate):
        rate = shape * moment_rate(fault) / (shape @ seismic_moment(magnitudes))
    else:
        rate = shape * fault.rate / _count_above(_LISTED_RATE_MAGNITUDE, fault.b, corner, box)
    return FaultRates(magnitudes, rate * _drawn_shares(fault, magnitudes, settings.fault_scaling))


def _count_above(magnitude: ArrayLike, b: float, corner: float, box: float) -> FloatArray:
    """Return the count above a magnitude, but for a factor: exponential up to a corner, then a box.

    The box has the density of one unit under the corner (Youngs and Coppersmith 1985, Eq. 14).
    """
    excess = np.asarray(magnitude, float) - corner
    exponential = 10 ** (-b * np.minimum(excess, 0)) - 1
    return np.asarray(exponential + b * LN10 * 10**b * (box - np.clip(excess, 0, box)))


def _drawn_shares(fault: Fault, magnitudes: FloatArray, scaling: str) -> FloatArray:
    """Where a trace is part of a fault, it has its share of the ruptures that are shorter than it.

    A longer one is no rarer for that: each place on the trace breaks as often as on the whole.
    """
    lengths = [floating_size(m, fault.rake, fault.surface.width, scaling)[0] for m in magnitudes]
    return np.minimum(np.maximum(lengths, fault.surface.length) / fault.length, 1)


def floating_size(magnitude: float, rake: float, room: float, scaling: str) -> tuple[float, float]:
    """Return a rupture's length and width in km. It keeps its area on a fault `room` km wide."""
    length, width = rupture_size(magnitude, rake, scaling)
    return length * max(width / room, 1), min(width, room)


def idle_keys(settings: FaultSettings, faults: list[Fault]) -> Idle:
    """Return the keys that these faults give nothing to act on."""
    idle: Idle = {}
    by_law = [fault for fault in faults if not fault.rates]
    floats = len(by_law) < len(faults) or settings.fault_recurrence != "characteristic"
    if not by_law:
        keys = "fault_recurrence", "min_magnitude", "bin_width"
        idle |= dict.fromkeys(keys, "every fault states its own rates")
    elif settings.fault_recurrence == "characteristic":
        idle |= dict.fromkeys(("min_magnitude", "bin_width"), "each fault has one magnitude")
    if settings.geometry == "point":
        idle["geometry"] = "a fault's ruptures lie on its surface"
    sets_sizes = floats and settings.fault_scaling == "peer"
    if not sets_sizes and not any(math.isnan(fault.moment) for fault in by_law):
        idle["fault_scaling"] = "every fault states its moment or its rates"
    return idle
