"""The truncated Gutenberg-Richter law, and magnitude bins."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray, IntArray

LN10 = math.log(10)
_SLACK = 1e-6  # 4.4 + 0.4 is not 4.8 in floating point


@dataclass(frozen=True)
class TruncatedGutenbergRichter:
    """`rate` earthquakes a year between two magnitudes (Jaisal et al., Eq. 3).

    With a `b_variation`, b is the mean of a gamma distribution with that coefficient of variation,
    and large earthquakes are more frequent (Kijko, Smit and Sellevoll 2016).
    """

    rate: float
    b: float
    min_magnitude: float
    max_magnitude: float
    b_variation: float = 0.0

    def rate_above(self, magnitude: ArrayLike) -> FloatArray:
        """Return the annual rate at or above a magnitude; the law continues below its minimum."""
        beyond = self._tail(self.max_magnitude)
        return self.rate * np.maximum(self._tail(magnitude) - beyond, 0) / (1 - beyond)

    def density(self, magnitude: ArrayLike) -> FloatArray:
        """Return the annual rate per unit of magnitude."""
        slope = self.b * LN10 * self._tail(magnitude) ** (1 + self.b_variation**2)
        is_possible = np.asarray(magnitude) <= self.max_magnitude
        return self.rate * slope * is_possible / (1 - self._tail(self.max_magnitude))

    def _tail(self, magnitude: ArrayLike) -> FloatArray:
        excess = self.b * LN10 * (np.asarray(magnitude, float) - self.min_magnitude)
        if not self.b_variation:
            return np.exp(-excess)
        return np.maximum(1 + excess * self.b_variation**2, 0.3) ** -(self.b_variation**-2)

    def bin_rates(self, edges: FloatArray) -> FloatArray:
        """Return the annual rate between successive edges."""
        return -np.diff(self.rate_above(edges))


def bin_edges(low: float, high: float, width: float) -> FloatArray:
    """Return edges from `low` until they reach or pass `high`."""
    return (low + width * np.arange(math.ceil((high - low) / width - _SLACK) + 1)).round(6)


def bin_index(magnitudes: ArrayLike, edges: ArrayLike) -> IntArray:
    """Return each magnitude's bin, -1 under the first. A bin holds its lower edge, not its upper.

    >>> bin_index([4.3, 4.4, 4.8], [4.4, 4.4 + 0.4]).tolist()
    [-1, 0, 1]
    """
    return np.searchsorted(edges, np.asarray(magnitudes) + _SLACK) - 1


def rounding_step(magnitudes: FloatArray) -> float:
    """Return 0.1 if nearly all magnitudes are rounded to it, else 0."""
    tenths = magnitudes * 10
    return 0.1 if len(tenths) and np.mean(np.abs(tenths - tenths.round()) < 1e-4) > 0.9 else 0.0


def true_edge(edge: ArrayLike, step: float) -> FloatArray:
    """Return the smallest magnitude that is rounded to `edge` or more."""
    edge = np.asarray(edge, float)
    return (np.ceil(edge / step - _SLACK) - 0.5) * step if step else edge
