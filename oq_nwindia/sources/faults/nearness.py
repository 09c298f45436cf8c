"""How near to a site the parts of a fault come, which says how finely they must be drawn."""

from dataclasses import dataclass

import numpy as np
import shapely

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.fault_surface import FaultSurface
from oq_nwindia.study.sites import Sites

_SAMPLES = np.linspace(0, 1, 9)


@dataclass(frozen=True)
class Patches:
    """Parts of a fault: from `start` to `end` km along it, and `upper` to `lower` km down it."""

    start: FloatArray
    end: FloatArray
    upper: FloatArray
    lower: FloatArray

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, which: np.ndarray) -> "Patches":
        return Patches(self.start[which], self.end[which], self.upper[which], self.lower[which])

    def traces(self, surface: FaultSurface) -> FloatArray:
        """Return evenly spaced places on the trace of each, by patch, place and axis."""
        return surface.trace_at(self.start[:, None] + np.outer(self.end - self.start, _SAMPLES))


def joined_patches(parts: list[Patches]) -> Patches:
    """Return several sets of patches as one."""
    return Patches(
        start=np.concatenate([part.start for part in parts]),
        end=np.concatenate([part.end for part in parts]),
        upper=np.concatenate([part.upper for part in parts]),
        lower=np.concatenate([part.lower for part in parts]),
    )


class Nearness:
    """The sites in a fault's frame. With no sites, there may be one anywhere."""

    def __init__(self, surface: FaultSurface, sites: Sites | None) -> None:
        self.surface = surface
        self._sites = None
        if sites is not None:
            self._sites = shapely.STRtree(shapely.points(surface.frame.flat(sites.lon, sites.lat)))

    def km(self, patches: Patches) -> FloatArray:
        """Return a distance from each patch that no site comes within."""
        depth = self.surface.depth_at(patches.upper)
        if self._sites is None:
            return depth
        traces = patches.traces(self.surface)
        (west, near), (east, far) = traces.min(axis=1).T, traces.max(axis=1).T
        near, far = (
            near + self.surface.offset_at(patches.upper),
            far + self.surface.offset_at(patches.lower),
        )
        boxes = shapely.box(west, near, east + 1e-6, far + 1e-6)
        _, across = self._sites.query_nearest(boxes, return_distance=True, all_matches=False)
        return np.asarray(np.hypot(across, depth))
