"""What every form of model gives to the code that scores and writes it."""

from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
import pandas as pd

from oq_nwindia.geometry import BoolArray, FloatArray

Row = dict[str, float | int | str]


@dataclass(frozen=True)
class Prediction:
    """Ln of the median and its standard deviation, for every record. NaN where there is none."""

    mean: FloatArray
    sigma: FloatArray


@dataclass(frozen=True)
class Solution:
    """The fit of one measure."""

    rows: list[Row]  # of coefficients.csv
    prediction: Prediction
    used: BoolArray
    intervals: list[Row] = field(default_factory=list)
    tests: list[Row] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)


class Form(Protocol):
    """A form of model, set up for some records."""

    distance: str  # the predictor in which the model's range is stated
    reference_name: str

    def offers(self, measure: str) -> bool:
        """Whether the form can be fitted to a measure."""

    def usable(self, measure: str) -> BoolArray:
        """Mark the records that the form can take."""

    def reference(self, measure: str) -> Prediction | None:
        """Return the prediction of the existing model that the fit has to beat."""

    def solve(self, measure: str, chosen: BoolArray, resamples: int = 0) -> Solution:
        """Fit the chosen records, or raise CannotFix."""


def event_numbers(predictors: pd.DataFrame) -> np.ndarray:
    """Return a number for each record's earthquake, from 0."""
    return np.asarray(predictors.event.factorize()[0])


def extent(events: np.ndarray, mag: FloatArray, distance: FloatArray) -> Row:
    """Return the columns that say what data a row of coefficients rests on."""
    return {
        "records": len(events),
        "events": int(np.count_nonzero(np.bincount(events))),
        "min_magnitude": float(mag.min()),
        "max_magnitude": float(mag.max()),
        "min_distance": float(np.floor(distance.min() * 10) / 10),
        "max_distance": float(np.ceil(distance.max() * 10) / 10),
    }
