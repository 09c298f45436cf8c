"""The earthquakes of a fault: its surface, rates, ruptures and distances, anew.

The surface is a parallelogram under each segment of the trace, on a flat map around the site.
Ruptures lie on an even grid, and the distances to the parallelograms that they cover are exact.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.verification.independent.layers import Feature, flat, km_to_segment
from oq_nwindia.verification.independent.motion import Context, SiteColumns, in_reach
from oq_nwindia.verification.independent.points import leonard

_STEP = 0.5  # km between floating ruptures
_RIGIDITY = 3e10  # Pa


@dataclass(frozen=True)
class _Surface:
    """A fault in km east of, north of and below a site."""

    edge: FloatArray  # the corners of the top edge, with the dip to their right
    down: FloatArray  # one km down the dip

    @property
    def marks(self) -> FloatArray:
        return np.append(0, np.linalg.norm(np.diff(self.edge, axis=0), axis=1).cumsum())

    def at(self, along: FloatArray, down: FloatArray) -> FloatArray:
        top = np.column_stack([np.interp(along, self.marks, axis) for axis in self.edge.T])
        return top + down[:, None] * self.down


def fault_contexts(
    fault: Feature, keys: Mapping[str, Any], sites: SiteColumns, reach: float
) -> Iterator[Context]:
    """Yield the models' inputs for each site and magnitude. `keys` are those of [sources]."""
    values = fault.values
    length = _surface(fault, *fault.corners[0]).marks[-1]
    width = (values["bottom_depth"] - values["top_depth"]) / np.sin(np.radians(values["dip"]))
    floats = "rates" in values or keys["fault_recurrence"] != "characteristic"
    for magnitude, rate in _rates(values, keys, length * width).items():
        long, wide = length, width
        if floats:
            long, wide = _size(magnitude, values["rake"], length, width)
        along, down = (a.ravel() for a in np.meshgrid(_grid(length - long), _grid(width - wide)))
        for site, place in enumerate(zip(sites["lon"], sites["lat"], strict=True)):
            context = _distances(_surface(fault, *place), along, down, long, wide)
            context |= {"mag": magnitude, "dip": values["dip"], "rake": values["rake"]}
            context |= {"width": wide, "site": site, "rate": rate / len(along)}
            yield in_reach(context, sites, reach)


def _surface(fault: Feature, lon: float, lat: float) -> _Surface:
    """The dip is square to the line between the tips: to its right, or towards `dip_dir`."""
    trace, dip = flat(fault.corners, lon, lat), np.radians(fault.values["dip"])
    east, north = trace[-1] - trace[0]
    towards = np.arctan2(east, north) + np.pi / 2
    if np.cos(towards - np.radians(fault.values.get("dip_dir", np.degrees(towards)))) < 0:
        trace, towards = trace[::-1], towards + np.pi
    down = np.array([np.cos(dip) * np.sin(towards), np.cos(dip) * np.cos(towards), np.sin(dip)])
    return _Surface(np.column_stack([trace, np.full(len(trace), fault.values["top_depth"])]), down)


def _rates(values: Mapping[str, Any], keys: Mapping[str, Any], area: float) -> dict[float, float]:
    """Return annual rates by magnitude: its own, or those that release its slip."""
    if "rates" in values:
        return dict(np.array([pair.split(":") for pair in values["rates"].split()], float))
    log_moment = (np.log10(area) + 13.79) / 0.87  # Yen and Ma (2011)
    full = round((log_moment - 9.05) / 1.5, 2)
    released = _RIGIDITY * area * 1e3 * values["slip_rate"]  # N m a year
    if keys["fault_recurrence"] == "characteristic":
        return {full: released / 10 ** (1.5 * full + 9.05)}
    edges = np.append(np.arange(keys["min_magnitude"], full - 1e-6, keys["bin_width"]), full)
    magnitudes = (edges[1:] + edges[:-1]).round(6) / 2
    counts = -np.diff(10 ** (-values["b"] * edges))
    scale = released / (counts @ 10 ** (1.5 * magnitudes + 9.05))
    return dict(zip(magnitudes, scale * counts, strict=True))


def _size(magnitude: float, rake: float, length: float, width: float) -> tuple[float, float]:
    """Return a rupture's length and width. It keeps its area for as long as the fault has room."""
    long, wide = leonard(magnitude, rake)
    area = long * wide
    long = min(max(long, area / width), length)
    return long, min(area / long, width)


def _grid(room: float) -> FloatArray:
    count = max(int(np.ceil(room / _STEP)), 1)
    return room * (np.arange(count) + 0.5) / count


def _distances(
    surface: _Surface, along: FloatArray, down: FloatArray, length: float, width: float
) -> Context:
    """Rx is taken square to the line between a rupture's ends, so is exact if it is straight."""
    rrup, rjb = np.full((2, len(along)), np.inf)
    side = width * surface.down
    for first, last in zip(surface.marks[:-1], surface.marks[1:], strict=True):
        start, end = np.clip(along, first, last), np.clip(along + length, first, last)
        on = end - start > 1e-6
        corner = surface.at(start[on], down[on])
        step = surface.at(end[on], down[on]) - corner
        rrup[on] = np.minimum(rrup[on], _km_to_parallelogram(corner, step, side))
        rjb[on] = np.minimum(rjb[on], _km_to_parallelogram(corner[:, :2], step[:, :2], side[:2]))
    corner = surface.at(along, down)
    chord = surface.at(along + length, down) - corner
    rx = (corner[:, 1] * chord[:, 0] - corner[:, 0] * chord[:, 1]) / np.linalg.norm(chord, axis=1)
    ztor = corner[:, 2]
    return {"rrup": rrup, "rjb": rjb, "rx": rx, "ztor": ztor, "hypo_depth": ztor + side[2] / 2}


def _km_to_parallelogram(corner: FloatArray, step: FloatArray, side: FloatArray) -> FloatArray:
    """The nearest point is the foot of the perpendicular if that is inside, or else on an edge."""
    edges = (corner, step), (corner + side, step), (corner, side), (corner + step, side)
    km = np.min([km_to_segment(*edge) for edge in edges], axis=0)
    axes = np.stack([step, np.broadcast_to(side, step.shape)], axis=-1)
    shares = -np.linalg.pinv(axes) @ corner[..., None]
    inside = ((shares >= 0) & (shares <= 1)).all(axis=(1, 2))
    return np.where(inside, np.linalg.norm(corner + (axes @ shares)[..., 0], axis=1), km)
