"""Gaussian smoothing of epicentres (Jaisal et al., Eq. 7; Rahman et al., Eq. 3)."""

import math
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import KM_PER_DEGREE, FloatArray, IntArray, distance


@dataclass(frozen=True)
class Kernel:
    """Cells of `cell_size` degrees, smoothed over `width` km out to `cutoff` widths."""

    cell_size: float
    width: float
    cutoff: float

    def extent(self, latitude: float) -> tuple[int, int]:
        """Return how many cells it reaches northward and eastward, at up to some latitude."""
        degrees = self.width * self.cutoff / KM_PER_DEGREE
        up = math.ceil(degrees / self.cell_size)
        return up, math.ceil(up / math.cos(math.radians(min(latitude + degrees, 85))))


def smooth(
    kernel: Kernel,
    cells: tuple[FloatArray, FloatArray],
    epicentres: tuple[FloatArray, FloatArray],
) -> FloatArray:
    """Return the smoothed count in the cells at the given longitudes and latitudes."""
    size, reach = kernel.cell_size, kernel.width * kernel.cutoff
    column, row = (_index(degrees, size) for degrees in cells)
    up, across = kernel.extent(float(np.abs(cells[1]).max()))
    west, south = column.min() - across, row.min() - up
    counts = np.zeros((row.max() + up + 1 - south, column.max() + across + 1 - west))
    x, y = _index(epicentres[0], size) - west, _index(epicentres[1], size) - south
    inside = (x >= 0) & (x < counts.shape[1]) & (y >= 0) & (y < counts.shape[0])
    np.add.at(counts, (y[inside], x[inside]), 1)
    east, north = np.meshgrid(np.arange(-across, across + 1), np.arange(-up, up + 1))
    smoothed = np.zeros((len(counts), counts.shape[1] - 2 * across))
    for index in np.unique(row - south):
        lat = (index + south + 0.5) * size
        km = distance(0, lat, east * size, lat + north * size)
        stencil = np.exp(-((km / kernel.width) ** 2)) * (km <= reach)
        for near, taps in zip(counts[index - up :], stencil / stencil.sum(), strict=False):
            smoothed[index] += np.convolve(near, taps, "valid")
    return smoothed[row - south, column - west - across]


def _index(degrees: FloatArray, size: float) -> IntArray:
    """A cell holds its western and southern edges."""
    return np.floor(degrees / size + 1e-9).astype(int)
