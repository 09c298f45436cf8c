"""A second job that disaggregates the hazard at the first site of a classical one."""

import json
import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from oq_nwindia.job.levels import intensity_levels
from oq_nwindia.job.plan import Plan
from oq_nwindia.job.sampling import DISAGGREGATED_PATHS, sampling
from oq_nwindia.job.site_model import site_model_name, write_site_model
from oq_nwindia.job.write import classical_settings, validity, write_ini
from oq_nwindia.seismicity.gutenberg_richter import bin_edges
from oq_nwindia.study.sites import Sites

MEASURES = ("PGA", "SA(0.2)", "SA(1.0)")
_LEAST_SCATTER = 1e-3  # standard deviations; bins of epsilon need some width
_LEVELS = 60  # the engine interpolates linearly between them
_DISTANCES = [*range(0, 50, 10), *range(50, 150, 20), *range(150, 300, 50), *range(300, 2001, 100)]
# The engine drops ruptures under the first edge, although they are certain to exceed the level.
_LOWEST_EPSILON = -99
_EPSILONS = [-2, -1, 0, 1, 2, 3]


def magnitude_range(plan: Plan) -> tuple[float, float]:
    """Return the least and the greatest magnitude in a plan's written sources."""
    magnitudes = [p.rupture.magnitude for b in plan.branches for p in b.written.points]
    magnitudes += [m for b in plan.branches for f in b.written.faults for m in f.magnitudes]
    magnitudes += [m for i in plan.imports for source in i.model.sources for m in source.magnitudes]
    return float(min(magnitudes)), float(max(magnitudes))


def write_disaggregation(
    plan: Plan, site: Sites, folder: Path, measures: Sequence[str] = MEASURES
) -> Path:
    """Write disaggregation.ini beside a job's files, and return its path."""
    settings, study = classical_settings(plan), plan.inputs.study
    sources = [branch.branch.sources for branch in plan.branches]
    smallest, largest = magnitude_range(plan)
    reach, limit = max(plan.inputs.reach.values()), settings["calculation"]["truncation_level"]
    limit = settings["calculation"]["truncation_level"] = max(limit, _LEAST_SCATTER)
    lowest, width = min(s.min_magnitude for s in sources), max(sources[0].bin_width, 0.2)
    lowest -= width * max(math.ceil((lowest - smallest) / width), 0)  # for a fault's own rates
    edges = {
        "mag": bin_edges(lowest, largest + 0.01, width).tolist(),
        "dist": _DISTANCES[: np.searchsorted(_DISTANCES, reach) + 1],
        "eps": [_LOWEST_EPSILON, *(e for e in _EPSILONS if abs(e) < limit), limit],
    }
    levels = intensity_levels(
        study.hazard.model_copy(update={"measures": tuple(measures), "level_count": _LEVELS})
    )
    settings["general"]["calculation_mode"] = "disaggregation"
    settings["inputs"]["site_model_file"] = site_model_name("disaggregation_site", site)
    settings["calculation"]["intensity_measure_types_and_levels"] = json.dumps(levels)
    settings["calculation"] |= sampling(
        plan.imported_paths, DISAGGREGATED_PATHS, DISAGGREGATED_PATHS
    )
    settings["output"] = {"poes": settings["output"]["poes"], "use_rates": "true"}
    settings["disaggregation"] = {
        "disagg_bin_edges": json.dumps(edges),
        "coordinate_bin_width": 100,
        "disagg_outputs": "Mag_Dist_Eps TRT_Mag_Dist",
        "disagg_by_src": "true",
        "epsilon_star": "true",
        "num_rlzs_disagg": 0,
    }
    write_site_model(folder / settings["inputs"]["site_model_file"], site)
    write_ini(folder / "disaggregation.ini", settings, validity(plan))
    return folder / "disaggregation.ini"
