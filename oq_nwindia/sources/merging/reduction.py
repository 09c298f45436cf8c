"""The smallest set of points that gives the same hazard at given sites.

The cells of each zone and magnitude are halved until a block can be replaced by one, two or four
points within the allowed error. The blocks' errors add up, so the result is then gauged with
generic ground-motion models, and made anew with finer blocks until its root-mean-square error
over the sites is within half the accuracy.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from oq_nwindia.sources.merging.generic import generic_models
from oq_nwindia.sources.merging.halving import merge_sets
from oq_nwindia.sources.merging.influence import survey_sources
from oq_nwindia.sources.merging.places import group_by_places, select_points, within_reach
from oq_nwindia.sources.model import Sources
from oq_nwindia.study.sites import Sites

SHORTEST_RETURN_PERIOD, LONGEST_RETURN_PERIOD = 50, 10_000
_MOST_ROUNDS = 8
FREE_POINTS = 3500  # fewer save little beside the engine's start, so they go to accuracy


def reduce_sources(
    sources: Sources,
    sites: Sites,
    reach: Mapping[str, float],
    return_periods: Sequence[int],
    accuracy: float,
    depthless: Collection[str],
) -> Sources:
    """Drop the points that reach no site and merge the rest. Faults stay as they are.

    Parameters
    ----------
    sources
        The whole model.
    sites
        The only sites for which the result is valid.
    reach
        The maximum distance in km, by region.
    return_periods
        In years. Those from 50 to 10,000 years are served as well.
    accuracy
        The relative error in ground motion to aim for. At 0 nothing is merged.
    depthless
        The regions with a ground-motion model that ignores depth.

    Returns
    -------
    Sources
        The merged model, or the points within reach where merging cannot meet the accuracy.
    """
    groups = within_reach(group_by_places(sources.points), sites, reach)
    if not groups:  # the engine refuses a model with no source
        one_point = [select_points(points, slice(1)) for points in sources.points[:1]]
        return replace(sources, points=one_point)
    whole = replace(sources, points=[points for places in groups for points in places.sets])
    if whole.point_count <= FREE_POINTS or not accuracy:
        return whole
    span = min(*return_periods, SHORTEST_RETURN_PERIOD), max(*return_periods, LONGEST_RETURN_PERIOD)
    survey = survey_sources(groups, sites, reach, span, generic_models(depthless))
    whole_rates, allowed = survey.gauge.rates(whole.points), accuracy
    for _ in range(_MOST_ROUNDS):
        merged = replace(sources, points=merge_sets(whole.points, survey.influence, allowed))
        excess = survey.gauge.error(merged.points, whole_rates) / (accuracy / 2)
        spare = FREE_POINTS / merged.point_count
        if excess <= 1 and spare <= 1:
            return merged
        allowed /= np.clip(max(excess**2, spare**2.7), 2, 50)
    return whole
