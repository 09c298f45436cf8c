"""Since when a catalogue holds all earthquakes of each size."""

from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.seismicity.gutenberg_richter import bin_edges, bin_index

_SIGNIFICANT = 4.5  # gain in log likelihood; steady records pass it about one time in twenty
_SHORTEST = 10  # years


@dataclass(frozen=True)
class Completeness:
    """Events of at least `magnitudes[i]` are all recorded from `starts[i]` to the year `end`."""

    magnitudes: FloatArray
    starts: FloatArray
    end: float

    def years_at(self, magnitudes: FloatArray) -> FloatArray:
        """Return the length of the complete record at each magnitude; zero under the first."""
        index = bin_index(magnitudes, self.magnitudes)
        return np.where(index >= 0, self.end - self.starts[index], 0)

    def holds(self, magnitudes: FloatArray, years: FloatArray) -> BoolArray:
        """Mark the events in the complete part."""
        index = bin_index(magnitudes, self.magnitudes)
        return (index >= 0) & (years >= self.starts[index]) & (years <= self.end)


def maximum_curvature(magnitudes: FloatArray) -> float:
    """Return the most frequent magnitude to a tenth (Wiemer and Wyss 2000).

    Each event is shared between its two nearest tenths. Converted magnitudes lie on a finer
    lattice, and plain counting would put two of its steps in some bins.
    """
    tenths = np.arange(np.floor(magnitudes.min() * 10), magnitudes.max() * 10 + 1)
    counts = [np.maximum(1 - np.abs(magnitudes * 10 - tenth), 0).sum() for tenth in tenths]
    return float(tenths[np.argmax(counts)] / 10)


def stepp_deviation(ages: FloatArray, lengths: FloatArray) -> FloatArray:
    """Return S(R) over the latest `lengths` years, for events of these ages (Jaisal, Eq. 2)."""
    return np.sqrt(np.searchsorted(np.sort(ages), lengths, "right")) / lengths


def steady_length(ages: FloatArray, span: float) -> float:
    """Return how far back the rate holds before it drops: the knee of Stepp's plot.

    The record is cut at the most likely step down in a Poisson rate, for as long as that step
    is significant.
    """
    ages = np.sort(ages)
    while len(cuts := np.arange(_SHORTEST, span - 0.5)):
        recent = np.searchsorted(ages, cuts, "right")
        total = np.searchsorted(ages, span, "right")
        older = total - recent
        gain = xlogy(recent, recent / cuts) + xlogy(older, older / (span - cuts))
        gain = (gain - xlogy(total, total / span)) * (recent / cuts > older / (span - cuts))
        if gain.max() < _SIGNIFICANT:
            break
        span = float(cuts[gain.argmax()])
    return span


def pick_completeness(
    magnitudes: FloatArray, years: FloatArray, limit: Completeness
) -> Completeness:
    """Pick a start for each class of `limit`, no earlier than its own and no later for larger ones.

    A class must hold steady alone, and also with all larger events, which tells where it has few.
    """
    ages = limit.end - years
    index = np.where(ages >= 0, bin_index(magnitudes, limit.magnitudes), -1)
    lengths = [
        min(steady_length(ages[members], limit.end - start) for members in (index == i, index >= i))
        for i, start in enumerate(limit.starts)
    ]
    return Completeness(limit.magnitudes, limit.end - np.maximum.accumulate(lengths), limit.end)


def regional_completeness(
    magnitudes: FloatArray, years: FloatArray, end: float, lowest: float, width: float
) -> Completeness:
    """Pick completeness for a whole catalogue, in classes of a width from the lowest magnitude.

    Classes too rare to show a drop in rate share the start of the last that could.
    """
    edges = bin_edges(lowest, max(magnitudes.max(), lowest), width)
    edges = edges[: max(1, sum((magnitudes >= edge).sum() >= 15 for edge in edges))]
    widest = Completeness(edges, np.full(len(edges), np.floor(years.min())), end)
    return pick_completeness(magnitudes, years, widest)
