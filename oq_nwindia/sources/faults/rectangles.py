"""Ruptures as flat rectangles, to which the engine's distances are exact and need no mesh.

On a straight fault one rectangle is the rupture itself. Where the trace bends, a rupture is halved
until each piece is within a tolerance of a rectangle: one along the trace, or a slat that hangs
straight down the dip. Slats abut without gaps however shallow the dip.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from oq_nwindia.geometry import EARTH_RADIUS, BoolArray, FloatArray, IntArray, azimuth_and_distance
from oq_nwindia.sources.fault_surface import FaultSurface
from oq_nwindia.sources.faults.nearness import Nearness, Patches, joined_patches

# Tolerances for a spacing of 1 km: in km next to a site, and else as a share of the distance. The
# misfits of floating ruptures average out.
_FIXED, _FLOATING = (0.25, 0.02), (0.5, 0.1)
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

    def flat_place(self, along: float, down: float) -> FloatArray:
        """Return x and y at shares of the length and width from each centre."""
        forward, sideways = along * self.length, down * self.across
        x = self.x + forward * np.cos(self.turn) - sideways * np.sin(self.turn)
        y = self.y + forward * np.sin(self.turn) + sideways * np.cos(self.turn)
        return np.stack([x, y], axis=-1)

    def place(self, surface: FaultSurface, along: float, down: float) -> FloatArray:
        """Return the same as longitude and latitude."""
        return surface.frame.on_earth(self.flat_place(along, down))

    def strike(self, surface: FaultSurface) -> FloatArray:
        """Return degrees clockwise from north, at each centre."""
        centre, ahead = self.place(surface, 0, 0), self.place(surface, 0.5, 0)
        return azimuth_and_distance(*centre.T, *ahead.T)[0] % 360


def rectangles_of(ruptures: Patches, nearness: Nearness, spacing: float) -> Rectangles:
    """Return the rectangles of some ruptures, in order of rupture and along the strike."""
    surface, whole_length = nearness.surface, ruptures.end - ruptures.start
    nearest, share = _FLOATING if len(ruptures) > 1 else _FIXED
    pieces, number = _by_strand(ruptures, surface)
    found = []
    while len(pieces):
        tolerance = spacing * np.maximum(share * nearness.km(pieces), nearest)
        is_whole = pieces.end - pieces.start >= whole_length[number] - _SHORTEST
        fitted = _fitted(pieces, number, is_whole, tolerance, surface)
        fits = (fitted.misfit <= fitted.tolerance) | (pieces.end - pieces.start < 2 * _SHORTEST)
        found.append(fitted[fits])
        pieces, middle = pieces[~fits], (pieces.start + pieces.end)[~fits] / 2
        pieces = joined_patches([replace(pieces, end=middle), replace(pieces, start=middle)])
        number = np.tile(number[~fits], 2)
    every = _joined(found)
    return every[np.lexsort((every.x, every.rupture))]


def _joined(parts: list[Rectangles]) -> Rectangles:
    names = [field.name for field in fields(Rectangles)]
    return Rectangles(**{n: np.concatenate([getattr(part, n) for part in parts]) for n in names})


def _by_strand(ruptures: Patches, surface: FaultSurface) -> tuple[Patches, IntArray]:
    """Cut ruptures at the gaps of the trace, and drop the slivers that this leaves."""
    first, last = np.array(surface.strand_spans).T
    start, end = np.maximum.outer(ruptures.start, first), np.minimum.outer(ruptures.end, last)
    lengths = end - start
    number, strand = np.nonzero(lengths >= np.minimum(lengths.max(axis=1), _SHORTEST)[:, None])
    return replace(ruptures[number], start=start[number, strand], end=end[number, strand]), number


def _fitted(
    pieces: Patches,
    number: IntArray,
    is_whole: BoolArray,
    tolerance: FloatArray,
    surface: FaultSurface,
) -> Rectangles:
    """Return for each piece the better of the rectangle along its chord and the slat."""
    traces = pieces.traces(surface)
    x, y = traces[..., 0], traces[..., 1]
    middle = surface.offset_at((pieces.upper + pieces.lower) / 2)
    slat = Rectangles(
        rupture=number,
        x=(x.min(axis=1) + x.max(axis=1)) / 2,
        y=y.mean(axis=1) + middle,
        turn=np.zeros(len(pieces)),
        length=np.ptp(x, axis=1),
        across=surface.offset_at(pieces.lower - pieces.upper),
        top=surface.depth_at(pieces.upper),
        bottom=surface.depth_at(pieces.lower),
        misfit=np.abs(y - y.mean(axis=1, keepdims=True)).max(axis=1),
        tolerance=tolerance,
    )
    run, rise = x[:, -1] - x[:, 0], y[:, -1] - y[:, 0]
    turn = np.arctan2(np.where(run < 0, -rise, rise), np.abs(run))  # the dip stays to the right
    off_chord = y * np.cos(turn)[:, None] - x * np.sin(turn)[:, None]
    bow = np.abs(off_chord - off_chord[:, :1]).max(axis=1)
    chord = replace(
        slat,
        x=(x[:, 0] + x[:, -1]) / 2,
        y=(y[:, 0] + y[:, -1]) / 2 + middle,
        turn=turn,
        length=np.hypot(run, rise),
        across=slat.across * np.cos(turn),
        misfit=bow + slat.across * np.abs(np.sin(turn)) / 2,
    )
    # The misfits so far are of outlines, which must meet where chords are joined.
    is_upright = slat.length > _SHORTEST / 2
    slat = _judged(slat, np.where(is_upright, _off_surface(slat, pieces, surface), np.inf))
    chord = _judged(chord, np.where(is_whole, _off_surface(chord, pieces, surface), np.inf))
    is_slat = (slat.misfit < chord.misfit) & is_upright
    return _joined([chord, slat])[np.arange(len(pieces)) + np.where(is_slat, len(pieces), 0)]


def _judged(rectangles: Rectangles, off_surface: FloatArray) -> Rectangles:
    sag = rectangles.length**2 / (8 * EARTH_RADIUS)  # a flat rectangle cuts under the Earth's curve
    return replace(rectangles, misfit=np.minimum(rectangles.misfit, off_surface) + sag)


def _off_surface(rectangles: Rectangles, pieces: Patches, surface: FaultSurface) -> FloatArray:
    """Return how far rectangles stray from the surface, whose own edges they must keep to."""
    dip, worst = np.radians(surface.dip), np.zeros(len(pieces))
    for side, down in ((-0.5, pieces.upper), (0.5, pieces.lower)):
        room = np.minimum(down, surface.width - down)
        for along in np.linspace(-0.5, 0.5, 9):
            x, y = rectangles.flat_place(along, side).T
            trace_y, past_tip = surface.trace_across(x)
            astray = np.abs(y - surface.offset_at(down) - trace_y)
            past_edge = np.maximum(astray * np.cos(dip) - room, 0)
            worst = np.maximum(
                worst, np.linalg.norm([astray * np.sin(dip), past_edge, past_tip], axis=0)
            )
    return worst
