"""Synthetic accelerograms of one scenario."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray
from oq_nwindia.progress import progress
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.subfaults import STEP
from oq_nwindia.simulation.synthesis import Synthesiser

_MOST_SAMPLES = 30_000_000  # of all records together


@dataclass(frozen=True)
class Motions:
    """Synthetic records of one horizontal component: a row each, in g, `step` seconds apart."""

    step: float
    accelerations: FloatArray


def scenario_motions(scenario: Scenario, count: int, seed: int, workers: int = 1) -> Motions:
    """Return records. Each has its own stream of the seed, so count and workers change none."""
    if scenario.method == "rvt":
        raise InputError("--method: rvt gives no accelerograms. Choose finite or point.")
    if seed < 0:
        raise InputError(f"--seed: {seed} is negative. Give 0 or more.")
    synthesiser = Synthesiser(scenario.subfaults)
    most = _MOST_SAMPLES // synthesiser.length
    if not 1 <= count <= most:
        raise InputError(
            f"--count: give 1 to {most:,} for records of this length, and another --seed for more."
        )
    accelerations = np.empty((count, synthesiser.length))
    streams = np.random.default_rng(seed).spawn(count)
    pool = ThreadPoolExecutor(workers)
    try:
        with progress("Simulating", count) as task:
            for index, record in enumerate(pool.map(synthesiser.record, streams)):
                accelerations[index] = record
                task.report("Simulating", index + 1, count)
    finally:
        pool.shutdown(cancel_futures=True)
    return Motions(STEP, accelerations)


def simulate_motions(
    magnitude: float,
    distance: float,
    depth: float = 15.0,
    count: int = 1,
    seed: int = 0,
    method: str = "finite",
    path: str | Path = "kashmir",
    *,
    stress: float | None = None,
    kappa: float | str | None = None,
    dip: float = 20.0,
    azimuth: float = 45.0,
) -> Motions:
    """Return synthetic accelerograms on hard rock, by the stochastic method.

    Parameters
    ----------
    magnitude
        Moment magnitude.
    distance, depth
        Of the hypocentre, in km. The distance cannot be less than the depth.
    count
        The number of records.
    seed
        The same seed gives the same records.
    method
        "finite" for a finite fault, or "point".
    path
        "kashmir", "kumaon-garhwal", "bihar-nepal", "northeast", or a TOML file.
    stress
        In bars. The default is 100 from magnitude 5.5, and less below.
    kappa
        In seconds, or "regional" for the region's own. The default is 0.01, or the file's.
    dip
        Of the fault, in degrees.
    azimuth
        Of the site from the epicentre, in degrees clockwise from the strike.

    Returns
    -------
    Motions
        `accelerations` in g, a row for each record, and their `step` in seconds. A record has
        20 quiet seconds at each end, and starts and ends at rest.

    Examples
    --------
    >>> motions = simulate_motions(magnitude=6.5, distance=30, count=3, seed=1)
    >>> len(motions.accelerations), motions.step
    (3, 0.005)
    """
    medium = load_medium(path, kappa)
    scenario = Scenario(magnitude, distance, medium, method, depth, stress, dip, azimuth)
    return scenario_motions(scenario, count, seed)
