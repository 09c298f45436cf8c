"""One earthquake and one site, checked."""

import math
from dataclasses import dataclass

from oq_nwindia.errors import InputError, log, suggestion
from oq_nwindia.geometry import FloatArray
from oq_nwindia.simulation.fault import Fault, site_position
from oq_nwindia.simulation.medium import Medium
from oq_nwindia.simulation.source import Source, median_stress
from oq_nwindia.simulation.subfaults import Subfaults, finite_source, point_source

METHODS = {
    "finite": "a stochastic finite fault",
    "point": "a stochastic point source",
    "rvt": "random vibration theory",
}
_POSSIBLE = {
    "magnitude": (2, 9.5, ""),
    "distance": (1, 2000, " km"),
    "depth": (0.5, 700, " km"),
    "stress": (1, 2000, " bars"),
    "dip": (1, 90, " degrees"),
    "azimuth": (-360, 360, " degrees"),
    "subfault": (0.05, 100, " km"),
}
# Depths are the paper's means and two standard deviations; so are stresses, roughly.
_STUDIED = {
    "magnitude": (4, 9),
    "distance": (10, 750),
    "depth": (10, 70),
    "stress": (15, 400),
    "dip": (10, 90),
}
_MOST_SUBFAULTS = 5000


def check_values(**values: float | None) -> None:
    """Refuse what is impossible, and warn of what the paper did not study."""
    given = {name: value for name, value in values.items() if value is not None}
    for name, value in given.items():
        low, high, unit = _POSSIBLE[name]
        if not low <= value <= high:
            raise InputError(f"--{name}: cannot simulate {value:g}. Give {low} to {high}{unit}.")
    for name, (low, high) in _STUDIED.items():
        if not low <= given.get(name, low) <= high:
            unit = _POSSIBLE[name][2]
            log.warning(
                f"The simulation's {name} of {given[name]:g}{unit} is outside the range of "
                f"Bajaj and Anbazhagan, {low} to {high}{unit}."
            )


def check_method(method: str) -> None:
    """Refuse a method that does not exist."""
    if method not in METHODS:
        raise InputError(f"--method: there is no '{method}'. {suggestion(method, METHODS)}")


@dataclass(frozen=True)
class Scenario:
    """The distance and depth are the hypocentre's, in km. The azimuth is from the strike."""

    magnitude: float
    distance: float
    medium: Medium
    method: str = "finite"
    depth: float = 15.0
    stress: float | None = None
    dip: float = 20.0
    azimuth: float = 45.0
    subfault: float | None = None

    def __post_init__(self) -> None:
        check_method(self.method)
        check_values(**{name: getattr(self, name) for name in _POSSIBLE})
        if self.distance < self.depth:
            raise InputError(
                f"--distance: {self.distance:g} km from the hypocentre is less than its depth of "
                f"{self.depth:g} km. Give a greater distance or a smaller --depth."
            )
        fault = self.fault
        if fault.columns * fault.rows > _MOST_SUBFAULTS:
            raise InputError(
                f"--subfault: gives {fault.columns * fault.rows:,} subfaults, and the most is "
                f"{_MOST_SUBFAULTS:,}. Give a greater size."
            )
        if self.method != "finite" and self.distance < fault.length:
            log.warning(
                f"The fault is {fault.length:.0f} km long, so at {self.distance:g} km a point "
                "source can be wrong by a factor of two or more. Use the finite method."
            )

    @property
    def source(self) -> Source:
        """The magnitude with the stress given, or else the paper's middle one."""
        return Source(self.magnitude, self.stress or median_stress(self.magnitude))

    @property
    def fault(self) -> Fault:
        """The fault, centred on the hypocentre if the ground allows."""
        return Fault.sized(self.magnitude, self.dip, self.depth, subfault=self.subfault)

    @property
    def site(self) -> FloatArray:
        """The site, on the fault's axes."""
        return site_position(math.sqrt(self.distance**2 - self.depth**2), self.azimuth)

    @property
    def subfaults(self) -> Subfaults:
        """What radiates: the fault's parts, or one point."""
        if self.method == "finite":
            return finite_source(self.source, self.medium, self.fault, self.site)
        return point_source(self.source, self.medium, self.distance)
