"""Time of fitting 191,250 records at 25 periods, beside statsmodels, and the intervals' coverage.

It needs statsmodels, which is timed at one period.
"""

from time import process_time

import numpy as np
import pandas as pd
from statsmodels.regression.mixed_linear_model import MixedLM

from oq_nwindia.ground_motion.fitting.bootstrap import intervals
from oq_nwindia.ground_motion.fitting.linear import Bajaj, bajaj_design
from oq_nwindia.ground_motion.fitting.mixed import MixedModel

COEFFICIENTS = np.array([1.071, -0.257, -0.184, -0.479, 0.078, 0.076, -0.0085])  # Table 4, PGA
TAU, PHI = 0.462, 0.690
PERIODS, TRIALS = 25, 500
random = np.random.default_rng(1)


def layout(events: int, stations: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the design and the event numbers of earthquakes from M 4 to 9, out to 750 km."""
    event = np.repeat(np.arange(events), stations)
    rhypo = np.hypot(random.uniform(10, 750, len(event)), 30)
    return bajaj_design(np.linspace(4, 9, events)[event], rhypo), event


def draw(design: np.ndarray, event: np.ndarray) -> np.ndarray:
    """Return ln of a motion for each record."""
    terms = random.normal(0, TAU, event.max() + 1)[event]
    return design @ COEFFICIENTS + terms + random.normal(0, PHI, len(event))


def speed() -> None:
    """Print the CPU time of both programs, and how far apart their answers are."""
    design, event = layout(2550, 75)
    motions = [draw(design, event) for _ in range(PERIODS)]
    start = process_time()
    fits = [MixedModel(design, event).fit(observed) for observed in motions]
    ours, start = process_time() - start, process_time()
    other = MixedLM(motions[0], design, event).fit(reml=False)
    theirs, start = process_time() - start, process_time()
    intervals(MixedModel(design, event), motions[0], 1000, random)
    print(f"{len(event):,} records at {PERIODS} periods: {ours:.1f} s")
    print(f"statsmodels at one period: {theirs:.1f} s, {theirs * PERIODS / ours:.0f} times ours")
    print(f"1000 resamples at one period: {process_time() - start:.1f} s")
    values = np.array([*fits[0].coefficients[0], fits[0].tau[0], fits[0].phi[0]])
    others = [*other.fe_params, other.cov_re[0, 0] ** 0.5, other.scale**0.5]
    print(f"Largest relative difference from statsmodels: {np.abs(values / others - 1).max():.1e}")


def coverage(events: int, stations: int) -> np.ndarray:
    """Return the percentage of the 90 % intervals that hold each true value."""
    design, event = layout(events, stations)
    model, truth = MixedModel(design, event), np.array([*COEFFICIENTS, TAU, PHI])
    limits = np.array([intervals(model, draw(design, event), 99, random) for _ in range(TRIALS)])
    return 100 * ((limits[:, 0] <= truth) & (truth <= limits[:, 1])).mean(axis=0)


if __name__ == "__main__":
    speed()
    shares = {f"{events} earthquakes": coverage(events, 10) for events in (8, 40)}
    print(pd.DataFrame(shares, [*Bajaj.names, "tau", "phi"]).T.round(1).to_string())
