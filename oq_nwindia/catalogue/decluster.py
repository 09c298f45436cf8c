"""Removing foreshocks and aftershocks with the windows of Gardner and Knopoff (1974)."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from oq_nwindia.catalogue.events import days
from oq_nwindia.geometry import EARTH_RADIUS, BoolArray, FloatArray, cartesian

_BATCH = 512


def window(magnitude: FloatArray, name: str) -> tuple[FloatArray, FloatArray]:
    """Return the radius in km and the duration in days (van Stiphout et al. 2012, Eq. 1 and 3)."""
    if name == "uhrhammer":
        return np.exp(-1.024 + 0.804 * magnitude), np.exp(-2.87 + 1.235 * magnitude)
    duration = np.where(magnitude >= 6.5, 0.032 * magnitude + 2.7389, 0.5409 * magnitude - 0.547)
    return 10 ** (0.1238 * magnitude + 0.983), 10**duration


def main_shocks(events: pd.DataFrame, windows: str) -> BoolArray:
    """Mark the events that are in no larger main shock's window, before or after it.

    Events are taken largest first and, among equals, earliest first, so row order does not matter.
    """
    if windows == "none" or events.empty:
        return np.ones(len(events), bool)
    time, magnitude = days(events), events.mag.to_numpy()
    order = np.lexsort((events.depth, events.lat, events.lon, time, -magnitude))
    rank = np.argsort(order)
    radius, duration = window(magnitude, windows)
    chord = 2 * EARTH_RADIUS * np.sin(radius / (2 * EARTH_RADIUS))
    place = cartesian(events.lon.to_numpy(), events.lat.to_numpy())
    km_per_day = np.median(radius / duration)  # makes a typical window a cube
    tree = KDTree(np.column_stack([place, time * km_per_day]))
    reach = np.maximum(chord, duration * km_per_day) * 1.000001
    is_main = np.ones(len(events), bool)
    start = 0
    while start < len(order):
        batch = order[start : start + min(start + 1, _BATCH)]  # the first windows are huge
        start += len(batch)
        batch = batch[is_main[batch]]
        found = tree.query_ball_point(tree.data[batch], reach[batch], p=np.inf)
        for index, candidates in zip(batch, found, strict=True):
            if len(candidates) > 1 and is_main[index]:
                near = np.array(candidates)
                near = near[(rank[near] > rank[index])]
                near = near[np.abs(time[near] - time[index]) <= duration[index]]
                inside = ((place[near] - place[index]) ** 2).sum(axis=1) <= chord[index] ** 2
                is_main[near[inside]] = False
    return is_main
