"""What one earthquake does at a site, by generic model, distance and level of ground motion."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.merging.generic import Generic, rim
from oq_nwindia.sources.model import Points

DISTANCE_EDGES = 12 * (np.exp(np.arange(36) * 0.155) - 1)  # km from the epicentre
DISTANCES = (DISTANCE_EDGES[1:] + DISTANCE_EDGES[:-1]) / 2
LEVELS = np.arange(-14, 2, 0.125)  # ln of ground motion


@dataclass(frozen=True)
class Table:
    """The chance of exceedance, and the parts of it that merging disturbs.

    Each array is by model, distance and level.
    """

    chance: FloatArray
    second_order: FloatArray  # the chance over the square of the length in which it changes
    fourth_order: FloatArray  # the chance over the fourth power of that length
    at_cutoff: FloatArray  # the chance near the maximum distance, where it stops abruptly


def tabulate(points: Points, reach: float, models: Sequence[Generic]) -> Table:
    """Return the table of a set's rupture, at the set's mean depth."""
    rupture, km = points.rupture, DISTANCES[:, None]
    depth = float(np.average(points.depth, weights=points.rate))
    cutoff = math.sqrt(max(reach**2 - depth**2, 0)) + rim(rupture)
    is_at_cutoff = np.abs(km - cutoff) < 0.12 * cutoff + rim(rupture)
    is_in_reach = (km < cutoff) | is_at_cutoff
    shape = len(models), len(DISTANCES), len(LEVELS)
    table = Table(
        chance=np.empty(shape, np.float32),
        second_order=np.empty(shape, np.float32),
        fourth_order=np.empty(shape, np.float32),
        at_cutoff=np.empty(shape, np.float32),
    )
    for index, model in enumerate(models):
        seen = model.seen_depth(points.region, depth)
        distances = model.distances(rupture, km, seen)
        past_rim, r_squared = distances.past_rim, distances.r_squared
        epsilon = (LEVELS - model.median(rupture, distances, seen)) / model.sigma
        chance = np.where(is_in_reach, ndtr(-epsilon), 0)
        steepness = model.decay(rupture) / model.sigma * (np.maximum(epsilon, 0) + 0.8)
        bend = (steepness * past_rim / r_squared) ** 2 + steepness / r_squared
        counted = chance * (1 + (past_rim / 10) ** 1.3)  # far blocks are many, and err alike
        table.chance[index] = chance
        table.second_order[index] = counted * bend
        table.fourth_order[index] = counted * bend**2
        table.at_cutoff[index] = np.where(is_at_cutoff, chance, 0)
    return table
