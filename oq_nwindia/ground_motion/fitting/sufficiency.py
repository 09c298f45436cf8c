"""Whether records can fix a form's coefficients, and if not, why."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from oq_nwindia.errors import InputError, counted
from oq_nwindia.geometry import FloatArray

_LEAST_DISTANCE_RATIO = 1.5
_LEAST_MAGNITUDE_SPAN = 0.5
_COLLINEAR = 1e-7  # the least singular value of unit columns


class CannotFix(InputError):
    """The records leave a coefficient open. The message gives the cause and the remedy."""


def check_events(events: NDArray[np.intp], least: int) -> None:
    """Refuse records that cannot tell the terms of earthquakes from the level and the scatter."""
    count = len(np.unique(events))
    if count < least:
        raise CannotFix(
            f"the records are of {counted(count, 'earthquake')}, whose own terms cannot be told "
            f"from the model's level and τ. Give records of at least {least}"
        )
    if len(events) - count < least:
        raise CannotFix(
            "too few earthquakes have more than one record, so τ cannot be told from φ. Add "
            "records, and check that the column 'event' names the earthquakes"
        )


def check_distances(distance: FloatArray, terms: str) -> None:
    """Refuse records that are all at about one distance."""
    if distance.max() < _LEAST_DISTANCE_RATIO * max(distance.min(), 1):
        raise CannotFix(
            f"the records are at about one distance ({distance.min():.4g} to {distance.max():.4g} "
            f"km), which cannot fix {terms}. Add records from nearer or further"
        )


def check_magnitudes(mag: FloatArray, terms: str, remedy: str) -> None:
    """Refuse magnitudes that cannot fix a parabola."""
    distinct = np.unique(mag)
    if len(distinct) < 3 or np.ptp(distinct) < _LEAST_MAGNITUDE_SPAN:
        raise CannotFix(
            f"the records have {counted(len(distinct), 'magnitude')}, and {terms} need three that "
            f"span {_LEAST_MAGNITUDE_SPAN} units. Add earthquakes, or {remedy}"
        )


def check_rank(design: FloatArray, names: Sequence[str]) -> None:
    """Refuse a design in which some coefficients can stand in for each other."""
    lengths = np.linalg.norm(design, axis=0)
    triangle = np.linalg.qr(design / np.where(lengths > 0, lengths, 1), mode="r")
    _, values, directions = np.linalg.svd(triangle)
    if len(values) < len(names) or values[-1] < _COLLINEAR:
        tied = [name for name, v in zip(names, directions[-1], strict=True) if abs(v) > 1e-3]
        raise CannotFix(
            f"the records cannot fix {' and '.join(tied)} apart from the other terms. Add records "
            "at other distances and sites, or fit fewer terms"
        )
