"""Brune's source, and the Fourier spectrum that all three methods share (Eqs. 1 to 7)."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import GRAVITY
from oq_nwindia.simulation.medium import Medium

_RADIATION = 0.55
# Table 3b: the bars from M 5.5, then the slope and intercept of ln(MPa) below it
STRESS_MODELS = {150.0: (0.36, 0.008), 100.0: (0.32, 0.147), 50.0: (0.25, 0.383)}


def median_stress(magnitude: float, model: float = 100.0) -> float:
    """Return the stress in bars. The step at M 5.5 is the paper's."""
    slope, intercept = STRESS_MODELS[model]
    return model if magnitude >= 5.5 else 10 * math.exp(slope * magnitude + intercept)


@dataclass(frozen=True)
class Source:
    """A moment magnitude, and a stress in bars."""

    magnitude: float
    stress: float

    @property
    def moment(self) -> float:
        """In dyne cm."""
        return float(10 ** (1.5 * self.magnitude + 16.05))

    def corner(self, medium: Medium) -> float:
        """Return the corner frequency in Hz."""
        return 4.9e6 * medium.velocity * math.cbrt(self.stress / self.moment)

    def duration(self, medium: Medium, distance: ArrayLike) -> FloatArray:
        """Return the seconds of shaking from a point."""
        return 1 / self.corner(medium) + medium.duration(distance)


def brune(moment: float, corner: ArrayLike, medium: Medium, frequencies: FloatArray) -> FloatArray:
    """Return the Fourier acceleration at 1 km in g s, with frequency along a new last axis."""
    scale = _RADIATION * math.sqrt(2) * 1e-20 / (4 * math.pi * medium.density * medium.velocity**3)
    shape = (2 * np.pi * frequencies) ** 2 / (
        1 + (frequencies / np.asarray(corner)[..., None]) ** 2
    )
    return np.asarray(scale * moment / GRAVITY * shape)


def fourier_spectrum(
    source: Source, medium: Medium, distance: ArrayLike, frequencies: FloatArray
) -> FloatArray:
    """Return a point source's Fourier acceleration in g s, with frequency along a new last axis."""
    radiated = brune(source.moment, source.corner(medium), medium, frequencies)
    return radiated * medium.site(frequencies) * medium.path(distance, frequencies)
