"""Rules to Mw from the earthquakes that two catalogues share."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.magnitudes import SCALES
from oq_nwindia.catalogue.merge import Tolerance, same_events
from oq_nwindia.errors import InputError, log
from oq_nwindia.geometry import FloatArray

FEWEST_PAIRS = 20
# A reference catalogue may give centroids, and a saturated scale lies far under Mw.
PAIRING = Tolerance(seconds=30, km=150, magnitude=2.0)
_LEAST_CORRELATION = 0.5


@dataclass(frozen=True)
class Line:
    """Mw = slope * magnitude + intercept, for one scale between the magnitudes of its pairs."""

    scale: str
    low: float
    high: float
    slope: float
    intercept: float
    scatter: float  # of a converted magnitude about the true Mw
    residual: float = math.nan  # the standard deviation of Mw about the line
    slope_error: float = math.nan
    pairs: int = 0

    @property
    def equation(self) -> str:
        """Such as 0.85 mb + 1.03."""
        sign = "-" if self.intercept < 0 else "+"
        return f"{self.slope:g} {self.scale} {sign} {abs(self.intercept):g}"


def magnitude_pairs(events: pd.DataFrame, in_mw: pd.DataFrame, threshold: float) -> pd.DataFrame:
    """Return the events of a catalogue that are not in Mw, with the Mw that a reference gives.

    The reference lacks small events, and a cut in Mw alone flattens a line. So the pairs marked as
    `used` are those whose two magnitudes average its `threshold` or more: a cut square to the line.
    """
    own, theirs = same_events(events, in_mw, PAIRING)
    pairs = events.iloc[own].assign(mw=in_mw.mag.to_numpy()[theirs])
    pairs = pairs.assign(used=(pairs.mag + pairs.mw) / 2 >= threshold - 1e-6)
    return pairs[pairs.mag_type != "Mw"].sort_values("time", ignore_index=True)


def orthogonal_line(scale: str, magnitudes: FloatArray, mw: FloatArray) -> Line:
    """Return the line nearest to the pairs, which takes both magnitudes to err alike.

    Least squares in Mw alone would flatten the slope, and so raise b.
    """
    (own, shared), (_, other) = np.cov(magnitudes, mw)
    slope = math.tan(math.atan2(2 * shared, own - other) / 2)
    intercept = float(mw.mean() - slope * magnitudes.mean())
    residual = float(np.std(mw - slope * magnitudes - intercept, ddof=2))
    error = residual / math.hypot(1, slope)  # of either magnitude
    spread = shared / slope  # the variance of the true magnitudes
    variance = (spread + error**2) * residual**2 - (slope * error**2) ** 2
    return Line(
        scale=scale,
        low=float(magnitudes.min()),
        high=float(magnitudes.max()),
        slope=round(slope, 3),
        intercept=round(intercept, 3),
        scatter=round(slope * error, 3),
        residual=round(residual, 3),
        slope_error=round(float(math.sqrt(variance / (len(mw) - 1)) / spread), 3),
        pairs=len(mw),
    )


def derive_lines(pairs: pd.DataFrame) -> list[Line]:
    """Return a line for each scale whose pairs can bear one, and say why the others get none."""
    lines, reasons = [], []
    for scale, own in pairs.groupby("mag_type"):
        name = f"'{scale}'"
        magnitudes, mw = own.mag.to_numpy(), own.mw.to_numpy()
        if scale not in SCALES:
            reasons.append(f"{name}: no known scale")
        elif len(own) < FEWEST_PAIRS:
            reasons.append(f"{name}: {len(own)} pairs, of the {FEWEST_PAIRS} needed")
        elif (
            not (np.ptp(magnitudes) and np.ptp(mw))
            or np.corrcoef(magnitudes, mw)[0, 1] < _LEAST_CORRELATION
        ):
            reasons.append(f"{name}: its pairs hardly rise with Mw")
        else:
            lines.append(orthogonal_line(str(scale), magnitudes, mw))
    if not lines:
        raise InputError(
            f"No rule can be derived ({'; '.join(reasons) or 'the catalogues share no event'}). "
            "The first catalogue needs events in another scale, for which the second gives Mw."
        )
    if reasons:
        log.warning(f"No rule is derived for {'; '.join(reasons)}.")
    return lines
