"""Peaks by random vibration theory, with the rms duration of Boore and Joyner (1984)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray

FREQUENCIES = np.geomspace(0.005, 100, 384)  # Hz; four across a 5 % oscillator's resonance
_DAMPING = 0.05
_LEVELS = np.linspace(0, 5.25, 36, dtype=np.float32)  # z of the peak factor; none reaches the last
_WIDTHS = np.trapezoid(np.eye(_LEVELS.size, dtype=np.float32), _LEVELS)


class RandomVibration:
    """Oscillators with 5 % damping, set up once for any number of spectra. Period 0 is PGA."""

    def __init__(self, periods: ArrayLike, frequencies: FloatArray = FREQUENCIES) -> None:
        self._periods = np.asarray(periods, float)
        tuning = frequencies[:, None] * self._periods
        gain = 1 / ((1 - tuning**2) ** 2 + (2 * _DAMPING * tuning) ** 2)
        widths = frequencies * np.gradient(np.log(frequencies))
        widths[[0, -1]] /= 2
        omega = 2 * np.pi * frequencies
        self._kernels = [2 * (widths * omega**order)[:, None] * gain for order in (0, 2, 4)]

    def response_spectrum(self, fourier: FloatArray, duration: ArrayLike) -> FloatArray:
        """Return the expected pseudo-acceleration for each Fourier spectrum and its duration."""
        duration, power = np.asarray(duration)[..., None], fourier**2
        m0, m2, m4 = (power @ kernel for kernel in self._kernels)
        extrema = np.maximum(2, np.sqrt(m4 / m2) * duration / np.pi)
        factor = _peak_factor(m2 / np.sqrt(m0) / np.sqrt(m4), extrema)
        ringing = self._periods / (2 * np.pi * _DAMPING) / (1 + (self._periods / duration) ** 3 / 3)
        return np.asarray(factor * np.sqrt(m0 / (duration + ringing)))


def _peak_factor(bandwidth: FloatArray, extrema: FloatArray) -> FloatArray:
    """Return the expected peak over the rms (Cartwright and Longuet-Higgins 1956)."""
    # Single precision is good to 1e-6 here, and this is most of the work.
    share = np.minimum(bandwidth, 1 - 1e-6).astype(np.float32)[..., None] * np.exp(-(_LEVELS**2))
    below = np.exp(extrema.astype(np.float32)[..., None] * np.log1p(-share))
    return np.asarray(math.sqrt(2) * (_LEVELS[-1] - below @ _WIDTHS), float)
