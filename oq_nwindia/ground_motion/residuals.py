"""Splitting residuals into the part that an earthquake's records share, and the rest."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oq_nwindia.geometry import FloatArray


@dataclass(frozen=True)
class SplitResiduals:
    """The two parts of each record's residual, in natural logarithms. They add up to it."""

    between_event: FloatArray
    within_event: FloatArray


def split_residuals(
    total: ArrayLike, tau: ArrayLike, phi: ArrayLike, events: ArrayLike
) -> SplitResiduals:
    """Split the residuals of one model and measure by the model's own deviations.

    The between-event part is the expected event term, given the earthquake's records. For n
    records of one tau and phi it is tau² Σ total / (n tau² + phi²), as in Abrahamson and Youngs
    (1992). Where they differ, the records share the term in units of tau.

    Parameters
    ----------
    total
        ln(observed / median) of each record; NaN for one that is not used.
    tau, phi
        Between-event and within-event deviations of the logarithm, for all records or for each.
    events
        The earthquake of each record.

    Returns
    -------
    SplitResiduals
        NaN for an unused record, and where tau or phi is not positive.

    Examples
    --------
    >>> split_residuals([0.4, 0.8, -0.6], 0.5, 0.5, ["A", "A", "B"]).between_event.round(2)
    array([ 0.4,  0.4, -0.3])
    """
    total, tau, phi = np.broadcast_arrays(*(np.asarray(a, float) for a in (total, tau, phi)))
    is_used = np.isfinite(total) & (tau > 0) & (phi > 0)
    weight = np.divide(tau, phi**2, out=np.zeros(total.shape), where=is_used)
    event = pd.factorize(np.asarray(events))[0]
    evidence = np.bincount(event, np.where(is_used, weight * total, 0))
    precision = 1 + np.bincount(event, np.where(is_used, weight * tau, 0))
    between = np.where(is_used, tau * (evidence / precision)[event], np.nan)
    return SplitResiduals(between, total - between)
