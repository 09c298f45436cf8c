"""The intensity levels of hazard curves."""

import math

import numpy as np

from oq_nwindia.measures import period
from oq_nwindia.study.settings import HazardSettings

_HIGHEST = {"PGA": 6.0, "PGV": 800.0, "PGD": 800.0}
_HIGHEST_SPECTRAL = 15.0  # g, to 0.5 s, then falling with period
_SPAN = {"PGD": 40_000.0}
_USUAL_SPAN = 5000.0


def intensity_levels(hazard: HazardSettings) -> dict[str, list[float]]:
    """Return each measure's own levels, or else levels evenly spaced in the logarithm."""
    return {
        measure: list(hazard.levels.get(measure) or _usual_levels(measure, hazard.level_count))
        for measure in hazard.measures
    }


def job_levels(hazard: HazardSettings) -> dict[str, list[float]]:
    """Return the levels with others between them, as the engine needs as many for each measure."""
    wanted = intensity_levels(hazard)
    count = max(map(len, wanted.values()))
    return {measure: _filled_in(levels, count) for measure, levels in wanted.items()}


def _filled_in(levels: list[float], count: int) -> list[float]:
    while len(levels) < count:
        after = int(np.diff(np.log(levels)).argmax()) + 1
        levels = [*levels[:after], math.sqrt(levels[after - 1] * levels[after]), *levels[after:]]
    return levels


def _usual_levels(measure: str, count: int) -> list[float]:
    highest = _HIGHEST.get(measure) or _HIGHEST_SPECTRAL / max(2 * period(measure), 1)
    lowest = highest / _SPAN.get(measure, _USUAL_SPAN)
    return [float(f"{level:.4g}") for level in np.geomspace(lowest, highest, count)]
