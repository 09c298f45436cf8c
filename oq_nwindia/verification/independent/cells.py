"""The sum over the main path's rates by cell, for zones whose rates come from a catalogue."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.sources.model import Points
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.models import load_model
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sites import Sites
from oq_nwindia.verification.independent.layers import Feature, read_layer
from oq_nwindia.verification.independent.motion import Levels, exceedance
from oq_nwindia.verification.independent.points import (
    Hypocentres,
    Variant,
    hypocentres,
    point_context,
)


def cell_sum(
    study: Study,
    sets: Sequence[Points],
    sites: Sites,
    levels: Levels,
    variant: Variant | None = None,
) -> dict[str, FloatArray]:
    """Return annual rates of exceedance by measure, site and level.

    The points give only epicentres, magnitudes and rates. All else is read from the study's files.
    """
    return _summed(study, _reread(sets, _features(study)), sites, levels, variant or Variant())


def hazard_sum(
    study: Study, zones: Sequence[Zone], sets: Sequence[Points], sites: Sites, levels: Levels
) -> dict[str, FloatArray]:
    """Return the same for points at their own depths, to compare them before and after merging."""
    features, by_label = _features(study), {zone.label: zone for zone in zones}

    def as_given(points: Points) -> Hypocentres:
        zone, rupture = by_label[points.zone], points.rupture
        strikes = np.array(rupture.strikes[0][:1]) if zone.plane else features[zone.label].strikes()
        places = points.lon, points.lat, points.depth, points.rate
        return Hypocentres(
            rupture.magnitude, *places, strikes[:, None], zone.dip, zone.rake, bool(zone.plane)
        )

    return _summed(study, ((p.region, as_given(p)) for p in sets), sites, levels, Variant())


def _features(study: Study) -> dict[str, Feature]:
    files = filter(None, [study.sources.zones, study.sources.slab])
    return {f.label: f for path in files for f in read_layer(path, study.sources.zone_table)}


def _reread(
    sets: Sequence[Points], features: dict[str, Feature]
) -> Iterator[tuple[str, Hypocentres]]:
    """Add up each cell's rate over the main path's depths, and deal it out anew."""
    groups = defaultdict(list)
    for points in sets:
        groups[points.region, points.zone, points.rupture.magnitude].append(points)
    for (region, zone, magnitude), group in groups.items():
        places = np.concatenate([points.lon + 1j * points.lat for points in group])
        cells, index = np.unique(places, return_inverse=True)
        rate = np.bincount(index, np.concatenate([points.rate for points in group])).astype(float)
        for events in hypocentres(features[zone], magnitude, cells.real, cells.imag, rate):
            yield region, events


def _summed(
    study: Study,
    sets: Iterable[tuple[str, Hypocentres]],
    sites: Sites,
    levels: Levels,
    variant: Variant,
) -> dict[str, FloatArray]:
    rates: dict[str, FloatArray] = {m: np.zeros((len(sites), len(levels[m]))) for m in levels}
    models = {
        n: [(load_model(m), m.weight) for m in r.models] for n, r in study.ground_motion.items()
    }
    columns = {**sites.columns(), "lon": sites.lon, "lat": sites.lat}
    for region, events in sets:
        reach = study.ground_motion[region].max_distance
        context = point_context(events, columns, study.sources.geometry, variant, reach)
        for model, weight in models[region]:
            part = exceedance(context, model, levels, study.hazard.truncation, len(sites))
            for measure in levels:
                rates[measure] += weight * part[measure]
    return rates
