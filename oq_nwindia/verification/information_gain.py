"""Whether smoothed weights foretell later earthquakes better than uniform ones."""

import itertools

import numpy as np
import pandas as pd

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.zones.cells import Cells, smoothed_cells, uniform_cells, within
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.sources import ZoneSettings

LAST_LEARNING_YEAR = 2011
UNIFORM_SHARE = 0.01  # or one event in an empty cell would cost an infinite loss
WIDTHS = (10, 20, 30, 50)
THRESHOLDS = (4.0, 4.4, 4.8, 5.2)


def event_gains(
    zones: list[Zone], past: pd.DataFrame, later: pd.DataFrame, settings: ZoneSettings
) -> FloatArray:
    """Return ln(smoothed weight / uniform weight) at each later event, within its zone."""
    gains = []
    for zone in zones:
        even, smoothed = (
            uniform_cells(zone, settings.cell_size),
            smoothed_cells(zone, zones, past, settings),
        )
        cell = _nearest(even, later[within(zone, zones, later)])
        ratio = smoothed.weight[cell] / even.weight[cell]
        gains.append(np.log(UNIFORM_SHARE + (1 - UNIFORM_SHARE) * ratio))
    return np.concatenate(gains)


def gain_table(zones: list[Zone], events: pd.DataFrame, settings: ZoneSettings) -> pd.DataFrame:
    """Return the gain per earthquake in nats, with its 95 % interval, by width and threshold."""
    is_past = events.time.dt.year <= LAST_LEARNING_YEAR
    past, later = events[is_past], events[~is_past & (events.mag >= settings.min_magnitude)]
    rows = []
    for width, threshold in itertools.product(WIDTHS, THRESHOLDS):
        changed = settings.model_copy(
            update={"smoothing_width": width, "smoothing_min_magnitude": threshold}
        )
        gains = event_gains(zones, past, later, changed)
        margin = 1.96 * gains.std(ddof=1) / np.sqrt(len(gains))
        rows.append(
            [
                width,
                threshold,
                len(gains),
                gains.mean(),
                gains.mean() - margin,
                gains.mean() + margin,
            ]
        )
    return pd.DataFrame(rows, columns=["width", "threshold", "events", "gain", "low", "high"])


def _nearest(cells: Cells, events: pd.DataFrame) -> np.ndarray:
    east, north = (events[k].to_numpy()[:, None] - getattr(cells, k) for k in ("lon", "lat"))
    return np.hypot(east, north).argmin(axis=1)
