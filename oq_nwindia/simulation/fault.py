"""A rectangular fault. Axes are in km from the epicentre: along strike, towards the dip, down."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray

_LARGEST_SUBFAULT = 10.0  # km


class Mechanism(NamedTuple):
    """A rake, and the slope and intercept of log10 km against magnitude (Blaser et al. 2010)."""

    name: str
    rake: float
    length: tuple[float, float]
    width: tuple[float, float]


def mechanism(dip: float) -> Mechanism:
    """Return the mechanism that the paper gives to a dip."""
    if dip < 40:
        return Mechanism("reverse", 90.0, (0.57, -2.37), (0.46, -1.86))
    if dip > 75:
        return Mechanism("strike-slip", 0.0, (0.64, -2.69), (0.33, -1.12))
    return Mechanism("normal", -90.0, (0.52, -1.91), (0.36, -1.20))


@dataclass(frozen=True)
class Fault:
    """The hypocentre lies `along` km from one end and `down` km from the upper edge."""

    length: float
    width: float
    dip: float
    depth: float  # of the hypocentre
    along: float
    down: float
    columns: int  # of subfaults, along strike
    rows: int

    @classmethod
    def sized(
        cls,
        magnitude: float,
        dip: float,
        depth: float,
        hypocentre: tuple[float, float] = (0.5, 0.5),
        subfault: float | None = None,
    ) -> Self:
        """Return a magnitude's fault, moved down its dip if it would stand above the ground.

        `hypocentre` is in shares of the length and width, and `subfault` in km.
        """
        kind = mechanism(dip)
        length, width = (10 ** (a * magnitude + b) for a, b in (kind.length, kind.width))
        size = subfault or min(10 ** (0.4 * magnitude - 2), _LARGEST_SUBFAULT)
        down = min(hypocentre[1] * width, depth / math.sin(math.radians(dip)))
        columns, rows = (max(1, round(side / size)) for side in (length, width))
        return cls(length, width, dip, depth, hypocentre[0] * length, down, columns, rows)

    @property
    def top(self) -> float:
        """The depth of the upper edge."""
        return max(0.0, self.depth - self.down * math.sin(math.radians(self.dip)))

    def position(self, along: ArrayLike, down: ArrayLike) -> FloatArray:
        """Return points of the plane, given from its corner, with the axes last."""
        dip, below = math.radians(self.dip), np.asarray(down) - self.down
        axes = np.asarray(along) - self.along, below * math.cos(dip), below * math.sin(dip)
        return np.stack(np.broadcast_arrays(*axes), axis=-1) + np.array([0, 0, self.depth])

    def centres(self) -> FloatArray:
        """Return the subfaults' centres, column by column."""
        along = (np.arange(self.columns) + 0.5) * self.length / self.columns
        down = (np.arange(self.rows) + 0.5) * self.width / self.rows
        return self.position(along[:, None], down).reshape(-1, 3)

    def active_counts(self, pulsing: float = 0.5) -> FloatArray:
        """Return N_R of Eq. 9: how many subfaults are slipping when each one starts."""
        first_column = min(int(self.along / self.length * self.columns), self.columns - 1)
        first_row = min(int(self.down / self.width * self.rows), self.rows - 1)
        column, row = np.indices((self.columns, self.rows))
        rings = np.maximum(abs(column - first_column), abs(row - first_row)).ravel()
        slipping_rings = max(1, int(self.columns * pulsing / 2))
        return np.convolve(np.bincount(rings), np.ones(slipping_rings))[rings]

    def rupture_distance(self, sites: FloatArray) -> FloatArray:
        """Return the shortest distance from sites to the fault."""
        dip, offset = math.radians(self.dip), sites - self.position(0, 0)
        along = np.clip(offset[..., 0], 0, self.length)
        down = np.clip(offset @ np.array([0, math.cos(dip), math.sin(dip)]), 0, self.width)
        return np.asarray(np.linalg.norm(sites - self.position(along, down), axis=-1))

    def distances(self, sites: FloatArray) -> dict[str, FloatArray]:
        """Return the distances that ground-motion models take, by the engine's names."""
        near, far = self.position(0, 0), self.position(self.length, self.width)
        outside = np.abs(sites - np.clip(sites, near, far))
        repi = np.hypot(sites[..., 0], sites[..., 1])
        return {
            "repi": repi,
            "rhypo": np.hypot(repi, self.depth),
            "rrup": self.rupture_distance(sites),
            "rjb": np.hypot(outside[..., 0], outside[..., 1]),
            "rx": sites[..., 1] - near[1],
            "ry0": outside[..., 0],
        }


def site_position(epicentral: ArrayLike, azimuth: ArrayLike) -> FloatArray:
    """Return sites on the ground, at azimuths in degrees clockwise from the strike."""
    angle, radius = np.radians(azimuth), np.asarray(epicentral)
    return np.stack([radius * np.cos(angle), radius * np.sin(angle), 0 * radius], axis=-1)
