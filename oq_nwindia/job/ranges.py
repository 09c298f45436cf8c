"""The one warning for ground-motion models that a study takes beyond their ranges."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from oq_nwindia.errors import log
from oq_nwindia.geometry import cartesian
from oq_nwindia.job.inputs import Inputs
from oq_nwindia.sources.imported.reach import km_to_sources
from oq_nwindia.sources.model import Sources
from oq_nwindia.study.models import Range, model_facts


def warn_of_ranges(inputs: Inputs, models: Sequence[Sources]) -> None:
    """Set the magnitudes and distances that each model is used at against those it is valid for."""
    sites = inputs.sites
    tree = KDTree(cartesian(sites.lon, sites.lat))
    magnitudes: dict[str, list[float]] = {}
    distances: dict[str, list[float]] = {}
    for region, reach in inputs.reach.items():
        points = [p for sources in models for p in sources.points if p.region == region]
        faults = [f for sources in models for f in sources.faults if f.region == region]
        used = [p.rupture.magnitude for p in points] + [m for f in faults for m in f.magnitudes]
        nearest = [np.hypot(tree.query(cartesian(p.lon, p.lat))[0], p.depth).min() for p in points]
        nearest += [
            np.hypot(f.surface.km_to(sites.lon, sites.lat).min(), f.surface.top) for f in faults
        ]
        for imported in (branch.imported for branch in inputs.branches if branch.imported):
            own = [
                s for s in imported.model.sources if imported.regions[s.tectonic_region] == region
            ]
            used += [magnitude for source in own for magnitude in source.magnitudes]
            nearest += [km_to_sources(own, sites.lon, sites.lat).min()] if own else []
        for model in inputs.regions[region].models if used else ():
            magnitudes.setdefault(model.name, []).extend(np.round(used, 1))
            distances.setdefault(model.name, []).extend([round(min([reach, *nearest])), reach])
    remarks = []
    every = {m.name: m for region in inputs.regions.by_name.values() for m in region.models}
    for name, used in magnitudes.items():
        facts = model_facts(every[name])
        beyond = _beyond("M {}", used, facts.magnitudes) + _beyond(
            "{} km", distances[name], facts.distances
        )
        remarks += [f"{name} at {' and '.join(beyond)}"] if beyond else []
    if remarks:
        log.warning(f"Models are used outside their ranges: {'; '.join(remarks)}.")


def _beyond(form: str, used: list[float], valid: Range) -> list[str]:
    if valid[0] <= min(used) and max(used) <= valid[1]:
        return []
    limits = f"from {valid[0]:g}" if math.isinf(valid[1]) else f"{valid[0]:g}-{valid[1]:g}"
    return [form.format(f"{min(used):g}-{max(used):g}") + f" (valid {limits})"]
