"""The intensity levels of hazard curves."""

import numpy as np

from oq_nwindia.measures import period
from oq_nwindia.study.settings import HazardSettings

_HIGHEST = {"PGA": 6.0, "PGV": 800.0, "PGD": 800.0}
_HIGHEST_SPECTRAL = 15.0  # g, to 0.5 s, then falling with period
_SPAN = {"PGD": 40_000.0}
_USUAL_SPAN = 5000.0


def intensity_levels(hazard: HazardSettings) -> dict[str, list[float]]:
    """Return the study's own levels, or else levels evenly spaced in the logarithm."""
    count = next((len(levels) for levels in hazard.levels.values()), hazard.level_count)
    return {
        measure: list(hazard.levels.get(measure) or _usual_levels(measure, count))
        for measure in hazard.measures
    }


def _usual_levels(measure: str, count: int) -> list[float]:
    highest = _HIGHEST.get(measure) or _HIGHEST_SPECTRAL / max(2 * period(measure), 1)
    lowest = highest / _SPAN.get(measure, _USUAL_SPAN)
    return [float(f"{level:.4g}") for level in np.geomspace(lowest, highest, count)]
