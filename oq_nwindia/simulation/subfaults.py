"""What each part of a source sends to a site (Motazedian and Atkinson 2005; Boore 2009)."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.simulation.fault import Fault
from oq_nwindia.simulation.medium import Medium
from oq_nwindia.simulation.source import Source, brune

STEP = 0.005  # s
_WINDOW_ROUNDING = 0.005  # of its length
_RUPTURE_SPEED = 0.8  # of the shear-wave velocity


class Window(NamedTuple):
    """Saragoni and Hart's envelope, which lasts `stretch` times the duration of shaking."""

    peak: float  # epsilon: when it peaks, as a share of its length
    end: float  # eta: its height at the end
    stretch: float

    def shape(self, samples: int) -> FloatArray:
        """Return the envelope."""
        power = -self.peak * math.log(self.end) / (1 + self.peak * (math.log(self.peak) - 1))
        time = (np.arange(samples) + 0.5) / (self.peak * samples)
        return np.asarray(np.exp(power * (np.log(time) + 1 - time)))


_EXSIM_WINDOW = Window(peak=0.2, end=0.2, stretch=1)
_SMSIM_WINDOW = Window(peak=0.2, end=0.05, stretch=2)


@dataclass(frozen=True)
class Subfaults:
    """Sources of equal moment, as one site sees them. Arrays have a value for each."""

    medium: Medium
    window: Window
    moment: float
    corners: FloatArray
    distances: FloatArray
    rise_times: FloatArray
    arrivals: FloatArray  # s after the first

    @property
    def samples(self) -> list[int]:
        """The length of each one's window, rounded so that many share one."""
        seconds = self.window.stretch * (self.rise_times + self.medium.duration(self.distances))
        seconds = np.exp(np.round(np.log(seconds) / _WINDOW_ROUNDING) * _WINDOW_ROUNDING)
        return [max(2, round(count)) for count in (seconds / STEP).tolist()]

    def spectra(self, frequencies: FloatArray) -> FloatArray:
        """Return a row of Fourier acceleration for each, in g s, before the site's terms."""
        radiated = brune(self.moment, self.corners, self.medium, frequencies)
        return radiated * self.medium.path(self.distances, frequencies)


def point_source(source: Source, medium: Medium, distance: float) -> Subfaults:
    """Return the whole earthquake as one point."""
    corners = np.array([source.corner(medium)])
    return Subfaults(
        medium,
        _SMSIM_WINDOW,
        source.moment,
        corners,
        np.array([distance]),
        1 / corners,
        np.zeros(1),
    )


def dynamic_corners(source: Source, medium: Medium, fault: Fault) -> FloatArray:
    """Return each subfault's corner frequency (Eq. 9)."""
    active = fault.active_counts()
    return np.asarray(source.corner(medium) * np.cbrt(active.size / active))


def energy_scaling(corner: float, corners: FloatArray, kappa: float) -> FloatArray:
    """Return H of Eq. 10, with which the subfaults radiate the energy of the whole."""
    frequencies = np.geomspace(1e-3, 0.5 / STEP, 400)
    distinct, index = np.unique(np.append(corners, corner), return_inverse=True)
    shape = frequencies**2 / (1 + (frequencies / distinct[:, None]) ** 2)
    energy = np.trapezoid((shape * np.exp(-np.pi * kappa * frequencies)) ** 2, frequencies)[index]
    return np.asarray(np.sqrt(corners.size * energy[-1] / energy[:-1]))


def finite_source(source: Source, medium: Medium, fault: Fault, site: FloatArray) -> Subfaults:
    """Return a fault's subfaults. Their incoherent sum keeps the moment and the energy."""
    centres, corners = fault.centres(), dynamic_corners(source, medium, fault)
    scaling = energy_scaling(source.corner(medium), corners, medium.kappa)
    distances = np.linalg.norm(centres - site, axis=1)
    from_hypocentre = np.linalg.norm(centres - np.array([0, 0, fault.depth]), axis=1)
    arrivals = (from_hypocentre / _RUPTURE_SPEED + distances) / medium.velocity
    root_count = math.sqrt(corners.size)
    return Subfaults(
        medium,
        _EXSIM_WINDOW,
        moment=source.moment / root_count,
        corners=corners * np.sqrt(scaling / root_count),
        distances=distances,
        rise_times=1 / corners,
        arrivals=arrivals - arrivals.min(),
    )
