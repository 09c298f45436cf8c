"""The paper's design of experiment, and the uncertain parameters of its earthquakes (Table 3b)."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from oq_nwindia.errors import InputError, log
from oq_nwindia.simulation.fault import Fault
from oq_nwindia.simulation.medium import Medium
from oq_nwindia.simulation.scenario import check_method, check_values
from oq_nwindia.simulation.source import STRESS_MODELS, Source, median_stress

MAGNITUDES = tuple(tenths / 10 for tenths in range(40, 91))
DISTANCES = tuple(10.0 * site for site in range(1, 76))
_MOST_RECORDS = 1_500_000  # `gmpe rank` reads no more
_MOST_DRAWS = 1000


@dataclass(frozen=True)
class Design:
    """Earthquakes take the media in turn. A stress, depth or dip that is given is not drawn."""

    media: dict[str, Medium]
    method: str = "finite"
    magnitudes: tuple[float, ...] = MAGNITUDES
    distances: tuple[float, ...] = DISTANCES  # km from the epicentre
    count: int = 50  # earthquakes of each magnitude
    seed: int = 0
    stress: float | None = None
    depth: float | None = None
    dip: float | None = None

    def __post_init__(self) -> None:
        check_method(self.method)
        check_values(stress=self.stress, depth=self.depth, dip=self.dip)
        for extreme in (min, max):
            check_values(magnitude=extreme(self.magnitudes), distance=extreme(self.distances))
        if self.method != "finite" and max(self.magnitudes) >= 7:
            log.warning(
                "A point source ignores the fault's size, so from about M 7 its records near the "
                "fault can be wrong by a factor of two or more."
            )
        if not 1 <= self.records <= _MOST_RECORDS:
            raise InputError(
                f"--count: gives {self.records:,} records, and a flatfile holds up to "
                f"{_MOST_RECORDS:,}. Give fewer earthquakes, magnitudes or distances."
            )

    @property
    def events(self) -> int:
        """The number of earthquakes."""
        return len(self.magnitudes) * self.count

    @property
    def records(self) -> int:
        """The number of records."""
        return self.events * len(self.distances)


@dataclass(frozen=True)
class Event:
    """One drawn earthquake, and the random stream that goes on to make its records."""

    name: str
    path: str
    source: Source
    medium: Medium
    fault: Fault
    strike: float
    random: np.random.Generator


def draw_event(design: Design, index: int) -> Event:
    """Return an earthquake, which is the same for every method and every number of workers."""
    place, number = divmod(index, design.count)
    magnitude = design.magnitudes[place]
    random = np.random.default_rng([design.seed, round(1000 * magnitude), number])
    path = list(design.media)[index % len(design.media)]
    median = median_stress(magnitude, float(random.choice(list(STRESS_MODELS))))
    stress = median * math.exp(random.normal(0, random.uniform(0.2, 0.5)))
    depth = _normal(random, 50 if magnitude < 6 else 30, 10, low=2)
    strike, dip = random.uniform(0, 360), random.uniform(10, 90)
    fault = Fault.sized(
        _normal(random, magnitude, 0.3, high=9.5),
        design.dip or dip,
        design.depth or depth,
        hypocentre=(random.random(), random.random()),
    )
    source = Source(magnitude, design.stress or stress)
    medium = _draw_medium(design.media[path], random)
    name = f"synthetic-M{magnitude:g}-{number + 1}"
    return Event(name, path, source, medium, fault, strike, random)


def _normal(
    random: np.random.Generator,
    mean: float,
    sigma: float,
    low: float = -math.inf,
    high: float = math.inf,
) -> float:
    """Draw again until the value is physical."""
    for _ in range(_MOST_DRAWS):
        if low <= (value := random.normal(mean, sigma)) <= high:
            return value
    raise InputError(f"--path: a sigma of {sigma:g} about {mean:g} is too wide. Make it smaller.")


def _draw_hinges(medium: Medium, random: np.random.Generator) -> tuple[float, ...]:
    for _ in range(_MOST_DRAWS):
        hinges = random.normal(medium.hinges, medium.hinges_sigma or 0).tolist()
        if all(near < far for near, far in pairwise([1, *hinges])):
            return tuple(hinges)
    raise InputError("--path: hinges_sigma is too wide to keep the hinges in order. Reduce it.")


def _draw_medium(medium: Medium, random: np.random.Generator) -> Medium:
    *earlier, (kink, seconds) = medium.durations
    drawn = {
        "spreading": tuple(random.normal(medium.spreading, medium.spreading_sigma or 0).tolist()),
        "hinges": _draw_hinges(medium, random),
        "q0": _normal(random, medium.q0, medium.q0_sigma, low=5),
        "q_exponent": _normal(random, medium.q_exponent, medium.q_exponent_sigma, low=0, high=2),
        "durations": (*earlier, (kink, _normal(random, seconds, medium.durations_sigma, low=0))),
        "duration_slope": _normal(
            random, medium.duration_slope, medium.duration_slope_sigma, low=0
        ),
    }
    return medium.model_copy(update=drawn)
