"""What lies between a source and an instrument: the crust, the path and the site."""

from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BaseModel, ConfigDict, Field, model_validator

from oq_nwindia.geometry import FloatArray

Positive = Annotated[float, Field(gt=0, strict=True)]
NotNegative = Annotated[float, Field(ge=0, strict=True)]
Exponent = Annotated[float, Field(ge=-3, le=3, strict=True)]


class Medium(BaseModel):
    """Distances are in km, times in s and frequencies in Hz. Only a database uses the sigmas."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    spreading: tuple[Exponent, ...]  # b of R^-b, before each hinge and after the last
    hinges: tuple[Annotated[float, Field(gt=1, strict=True)], ...] = ()
    q0: float = Field(ge=5, strict=True)
    q_exponent: float = Field(ge=0, le=2, strict=True)
    q_minimum: NotNegative = 0.0
    kappa: float = Field(0.01, ge=0, le=0.3, strict=True)
    amplification: tuple[tuple[Positive, Positive], ...] = ()  # frequency and factor
    vs30: float = Field(2000.0, ge=100, le=3500, strict=True)  # m/s; labels the site, no more
    durations: tuple[tuple[NotNegative, NotNegative], ...] = ((0.0, 0.0), (60.0, 16.8))  # Eq. 11
    duration_slope: float = Field(0.05, ge=0, le=1, strict=True)  # past the last of `durations`
    velocity: float = Field(3.5, ge=1, le=6, strict=True)  # km/s, of shear waves
    density: float = Field(2.8, ge=1.5, le=4, strict=True)  # g/cm³
    low_cut: float = Field(0.05, ge=0, le=1, strict=True)

    spreading_sigma: tuple[NotNegative, ...] = ()
    hinges_sigma: tuple[NotNegative, ...] = ()
    q0_sigma: NotNegative = 0.0
    q_exponent_sigma: NotNegative = 0.0
    durations_sigma: NotNegative = 0.0  # of the last of `durations`
    duration_slope_sigma: NotNegative = 0.0

    @model_validator(mode="after")
    def _check_lists(self) -> Self:
        if len(self.spreading) != len(self.hinges) + 1:
            raise ValueError("spreading needs one exponent more than there are hinges")
        if not self.durations or max(seconds for _, seconds in self.durations) > 300:
            raise ValueError("durations needs pairs of km and seconds, of at most 300 s")
        for name in ("spreading", "hinges"):
            if len(getattr(self, f"{name}_sigma")) not in (0, len(getattr(self, name))):
                raise ValueError(f"{name}_sigma needs one value for each of {name}")
        rising = {
            "hinges": self.hinges,
            "the frequencies of amplification": [pair[0] for pair in self.amplification],
            "the distances of durations": [pair[0] for pair in self.durations],
        }
        for name, values in rising.items():
            if any(later <= earlier for earlier, later in pairwise(values)):
                raise ValueError(f"{name} must rise")
        return self

    def geometric_spreading(self, distance: FloatArray) -> FloatArray:
        """Return G of Eq. 3, which is continuous, and 1 at 1 km and nearer."""
        segments = pairwise((1.0, *self.hinges, np.inf))
        factors = [
            (np.clip(distance, start, end) / start) ** -exponent
            for (start, end), exponent in zip(segments, self.spreading, strict=True)
        ]
        return np.asarray(np.prod(factors, axis=0))

    def quality(self, frequencies: FloatArray) -> FloatArray:
        """Return Q."""
        return np.maximum(self.q0 * frequencies**self.q_exponent, self.q_minimum)

    def path(self, distance: ArrayLike, frequencies: FloatArray) -> FloatArray:
        """Return spreading times anelastic attenuation, with frequency along a new last axis."""
        distance = np.asarray(distance, float)[..., None]
        decay = np.pi * frequencies / (self.quality(frequencies) * self.velocity)
        return np.asarray(self.geometric_spreading(distance) * np.exp(-distance * decay))

    def site(self, frequencies: FloatArray) -> FloatArray:
        """Return the product of kappa's decay, the amplification and the low-cut filter."""
        factor = np.exp(-np.pi * self.kappa * frequencies) / (1 + (self.low_cut / frequencies) ** 8)
        if self.amplification:
            factor *= np.exp(np.interp(np.log(frequencies), *np.log(self.amplification).T))
        return np.asarray(factor)

    def duration(self, distance: ArrayLike) -> FloatArray:
        """Return the seconds that the path adds to the shaking."""
        distance = np.asarray(distance, float)
        distances, seconds = np.transpose(self.durations)
        beyond = np.maximum(distance - distances[-1], 0)
        return np.asarray(np.interp(distance, distances, seconds) + self.duration_slope * beyond)
