"""Sampling of an imported logic tree that has too many paths to take them all."""

from typing import Any

MOST_PATHS = 15_000  # the engine's own limit
SAMPLES = 6_000
DISAGGREGATED_PATHS = 240  # the engine holds every bin of every path


def sampling(paths: int, most: int, samples: int) -> dict[str, Any]:
    """Return the keys of job.ini. A Latin hypercube gives each model its weight to one sample."""
    if paths <= most:
        return {"number_of_logic_tree_samples": 0}
    return {"number_of_logic_tree_samples": samples, "sampling_method": "early_latin"}
