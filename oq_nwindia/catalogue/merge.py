"""Merging catalogues by priority."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from oq_nwindia.catalogue.events import days, in_time_order
from oq_nwindia.geometry import cartesian, distance

_SHOWN = ["time", "lon", "lat", "mag", "source"]


@dataclass(frozen=True)
class Tolerance:
    """How far apart two reports of one earthquake can be.

    Parameters
    ----------
    seconds
        In origin time.
    km
        In epicentre.
    magnitude
        In Mw.

    Examples
    --------
    >>> from oq_nwindia import Tolerance
    >>> Tolerance(km=50)
    Tolerance(seconds=60, km=50, magnitude=1.0)
    """

    seconds: float = 60
    km: float = 100
    magnitude: float = 1.0


@dataclass(frozen=True)
class Merged:
    """The distinct events, and each dropped report beside the one kept."""

    events: pd.DataFrame
    duplicates: pd.DataFrame


def merge(catalogues: Sequence[pd.DataFrame], tolerance: Tolerance) -> Merged:
    """Merge catalogues in Mw, the first having priority.

    Reports pair one to one, closest first, so an aftershock that only the later catalogue has
    is kept. Within one catalogue only identical rows are duplicates.
    """
    kept, dropped = catalogues[0].iloc[:0], []
    for events in catalogues:
        repeats = events.duplicated(["time", "lon", "lat", "mag"]).to_numpy()
        dropped.append(_side_by_side(events[repeats], events[repeats]))
        events = events[~repeats]
        old, new = same_events(kept, events, tolerance)
        dropped.append(_side_by_side(events.iloc[new], kept.iloc[old]))
        kept = pd.concat([kept, events.drop(events.index[new])], ignore_index=True)
    return Merged(in_time_order(kept), pd.concat(dropped, ignore_index=True))


def same_events(
    kept: pd.DataFrame, events: pd.DataFrame, limit: Tolerance
) -> tuple[list[int], list[int]]:
    """Return the rows in two catalogues of the earthquakes that both report, closest first."""
    if kept.empty or events.empty:
        return [], []
    first, second = (
        np.column_stack(
            [
                days(frame) * 86_400 / limit.seconds,
                frame.mag / limit.magnitude,
                cartesian(frame.lon.to_numpy(), frame.lat.to_numpy()) / limit.km,
            ]
        )
        for frame in (kept, events)
    )
    found = KDTree(first).sparse_distance_matrix(KDTree(second), 1, np.inf, output_type="ndarray")
    gaps = (first[found["i"]] - second[found["j"]]) ** 2
    order = np.lexsort((found["j"], found["i"], gaps.sum(axis=1)))
    pairs: dict[int, int] = {}
    taken = set()
    for old, new, _ in found[order[gaps[order, 2:].sum(axis=1) <= 1]].tolist():
        if old not in pairs and new not in taken:
            pairs[old] = new
            taken.add(new)
    return list(pairs), list(pairs.values())


def _side_by_side(dropped: pd.DataFrame, kept: pd.DataFrame) -> pd.DataFrame:
    left, right = (frame[_SHOWN].reset_index(drop=True) for frame in (dropped, kept))
    return left.join(right.add_prefix("kept_")).assign(
        seconds_apart=((days(left) - days(right)) * 86_400).round(2),
        km_apart=distance(left.lon, left.lat, right.lon, right.lat).round(1),
    )
