"""One component of an accelerogram, as every format's reader gives it."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import GRAVITY

_IN_G = {"g": 1, "%g": 0.01, "mg": 0.001, "g/10": 0.1} | {
    name: centimetres / GRAVITY
    for name, centimetres in {
        "cm/s2": 1,
        "gal": 1,
        "m/s2": 100,
        "mm/s2": 0.1,
        "nm/s2": 1e-7,
    }.items()
}
_USABLE = 0.8  # of the period of the high-pass filter
_FEWEST_SAMPLES = 20
_STEPS = (1e-4, 0.1)  # seconds
_LARGEST = 10  # g


@dataclass(frozen=True, eq=False)
class Channel:
    """Accelerations in g, `step` seconds apart, with what their file says of them."""

    path: Path
    form: str
    event: str
    station: str
    component: str
    step: float
    accelerations: FloatArray
    is_corrected: bool | None  # None if the file does not say
    sensor: str = ""  # tells apart the instruments of one station
    start: datetime | None = None
    high_pass: float | None = None  # Hz
    stated_peak: float | None = None  # g
    velocities: FloatArray | None = None  # cm/s, where the provider fixes them
    displacements: FloatArray | None = None  # cm, likewise
    facts: dict[str, float] = field(default_factory=dict)  # by flatfile heading; NaN if unknown
    processing: str = "as given"
    pad: float = 0  # seconds that processing put before `start`, and after the end

    def __post_init__(self) -> None:
        if not _STEPS[0] <= self.step <= _STEPS[1]:
            raise ValueError(
                f"a time step of {self.step:g} s is not from {_STEPS[0]:g} to {_STEPS[1]:g} s; "
                "check its unit"
            )
        if len(self.accelerations) < _FEWEST_SAMPLES:
            raise ValueError(f"only {len(self.accelerations)} samples; give the whole record")
        if not np.isfinite(self.accelerations).all():
            raise ValueError("some samples are blank or not numbers; give the whole record")
        if self.peak > _LARGEST:
            raise ValueError(f"a peak of {self.peak:.3g} g is impossible; check the unit")

    @property
    def peak(self) -> float:
        """The largest acceleration, in g."""
        return float(np.abs(self.accelerations).max())

    @property
    def usable_period(self) -> float:
        """The longest period that the high-pass filter spares; infinite if none is known."""
        return _USABLE / self.high_pass if self.high_pass else np.inf


def _spelt(unit: str) -> str:
    name = re.sub(r"[\s^*]", "", unit.casefold()).replace("sec", "s").replace("²", "2")
    return name.replace("s/s", "s2").rstrip(".")


def is_acceleration_unit(unit: str) -> bool:
    """Whether `to_g` knows a unit."""
    return _spelt(unit) in _IN_G


def to_g(unit: str) -> float:
    """Return the factor from a unit of acceleration to g, raising ValueError for any other."""
    if not is_acceleration_unit(unit):
        raise ValueError(f"'{unit}' is not a unit of acceleration; use g, cm/s2, m/s2 or mm/s2")
    return _IN_G[_spelt(unit)]
