"""Ruptures as flat rectangles, to which the engine's distances are exact and need no mesh.

On a straight fault one rectangle is the rupture itself. Where the trace bends, a rupture is halved
until each piece is within a tolerance of a rectangle: one along the trace, or a slat that hangs
straight down the dip. Slats abut without gaps however shallow the dip.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from oq_nwindia.geometry import EARTH_RADIUS, BoolArray, FloatArray, IntArray, azimuth_and_distance
from oq_nwindia.sources.faults.nearness import Nearness, Patches, joined_patches
from oq_nwindia.sources.faults.surface import FaultSurface

# The tolerance for a spacing of 1 km: in km next to a site, and else as a share of the distance.
_NEAREST, _OF_DISTANCE = 0.25, 0.02
_OF_DISTANCE_IF_SMALL = 0.1  # a rupture shorter than its distance is little more than its centre
_SHORTEST = 0.5  # km; the engine's rounding makes a shorter piece no rectangle


@dataclass(frozen=True)
class Rectangles:
    """Rectangles in a fault's frame, each a piece of the rupture whose number it has."""

    rupture: IntArray
    x: FloatArray  # of the centre
    y: FloatArray
    turn: FloatArray  # radians clockwise from the frame's strike
    length: FloatArray
    across: FloatArray  # the width, seen from above
    top: FloatArray
    bottom: FloatArray
    misfit: FloatArray  # km by which it strays from the surface
    tolerance: FloatArray

    def __getitem__(self, which: np.ndarray) -> "Rectangles":
        return Rectangles(**{f.name: getattr(self, f.name)[which] for f in fields(self)})

    @property
    def width(self) -> FloatArray:
        """In km, down the dip."""
        return np.hypot(self.across, self.bottom - self.top)

    @property
    def dip(self) -> FloatArray:
        """In degrees."""
        return np.degrees(np.arctan2(self.bottom - self.top, self.across))

    def place(self, surface: FaultSurface, along: float, down: float) -> FloatArray:
        """Return longitude and latitude at shares of the length and width from each centre."""
        forward, sideways = along * self.length, down * self.across
        x = self.x + forward * np.cos(self.turn) - sideways * np.sin(self.turn)
        y = self.y + forward * np.sin(self.turn) + sideways * np.cos(self.turn)
        return surface.frame.on_earth(np.stack([x, y], axis=-1))

    def strike(self, surface: FaultSurface) -> FloatArray:
        """Return degrees clockwise from north, at each centre."""
        centre, ahead = self.place(surface, 0, 0), self.place(surface, 0.5, 0)
        return azimuth_and_distance(*centre.T, *ahead.T)[0] % 360


def rectangles_of(ruptures: Patches, nearness: Nearness, spacing: float) -> Rectangles:
    """Return the rectangles of some ruptures, in order of rupture and along the strike."""
    surface, whole_length = nearness.surface, ruptures.end - ruptures.start
    pieces, number = _by_strand(ruptures, surface)
    found = []
    while len(pieces):
        km = nearness.km(pieces)
        share = np.where(whole_length[number] < km, _OF_DISTANCE_IF_SMALL, _OF_DISTANCE)
        fitted = _fitted(pieces, number, spacing * np.maximum(share * km, _NEAREST), surface)
        fits = (fitted.misfit <= fitted.tolerance) | (pieces.end - pieces.start < 2 * _SHORTEST)
        found.append(fitted[fits])
        pieces, middle = pieces[~fits], (pieces.start + pieces.end)[~fits] / 2
        pieces = joined_patches([replace(pieces, end=middle), replace(pieces, start=middle)])
        number = np.tile(number[~fits], 2)
    names = [field.name for field in fields(Rectangles)]
    every = Rectangles(**{n: np.concatenate([getattr(part, n) for part in found]) for n in names})
    return every[np.lexsort((every.x, every.rupture))]


def _by_strand(ruptures: Patches, surface: FaultSurface) -> tuple[Patches, IntArray]:
    """Cut ruptures at the gaps of the trace, and drop the slivers that this leaves."""
    first, last = np.array(surface.strand_spans).T
    start, end = np.maximum.outer(ruptures.start, first), np.minimum.outer(ruptures.end, last)
    lengths = end - start
    number, strand = np.nonzero(lengths >= np.minimum(lengths.max(axis=1), _SHORTEST)[:, None])
    return replace(ruptures[number], start=start[number, strand], end=end[number, strand]), number


def _fitted(
    pieces: Patches, number: IntArray, tolerance: FloatArray, surface: FaultSurface
) -> Rectangles:
    """Return for each piece the better of the rectangle along its chord and the slat."""
    traces = pieces.traces(surface)
    x, y = traces[..., 0], traces[..., 1]
    reach = surface.offset_at(pieces.lower - pieces.upper)
    run, rise = x[:, -1] - x[:, 0], y[:, -1] - y[:, 0]
    turn = np.arctan2(np.where(run < 0, -rise, rise), np.abs(run))  # the dip stays to the right
    off_chord = y * np.cos(turn)[:, None] - x * np.sin(turn)[:, None]
    bow = np.abs(off_chord - off_chord[:, :1]).max(axis=1)
    chord_misfit = bow + reach * np.abs(np.sin(turn)) / 2
    slat_misfit = np.abs(y - y.mean(axis=1, keepdims=True)).max(axis=1)
    is_slat: BoolArray = (slat_misfit < chord_misfit) & (np.ptp(x, axis=1) > _SHORTEST / 2)
    length = np.where(is_slat, np.ptp(x, axis=1), np.hypot(run, rise))
    sag = length**2 / (8 * EARTH_RADIUS)  # a flat rectangle cuts under the Earth's curve
    return Rectangles(
        rupture=number,
        x=np.where(is_slat, x.min(axis=1) + x.max(axis=1), x[:, 0] + x[:, -1]) / 2,
        y=np.where(is_slat, y.mean(axis=1), (y[:, 0] + y[:, -1]) / 2)
        + surface.offset_at((pieces.upper + pieces.lower) / 2),
        turn=np.where(is_slat, 0, turn),
        length=length,
        across=np.where(is_slat, reach, reach * np.cos(turn)),
        top=surface.depth_at(pieces.upper),
        bottom=surface.depth_at(pieces.lower),
        misfit=np.where(is_slat, slat_misfit, chord_misfit) + sag,
        tolerance=tolerance,
    )
