"""The test of a fitted law against the large earthquakes that it was fitted to."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import pdtr

from oq_nwindia.seismicity.completeness import Completeness
from oq_nwindia.seismicity.gutenberg_richter import TruncatedGutenbergRichter
from oq_nwindia.seismicity.reported import Reported

TESTED_MAGNITUDES = (6.0, 7.0)
ALL_ZONES = "all"
_KINDS = ("observed", "predicted", "low", "high")
_TAIL = 0.025


@dataclass(frozen=True)
class Count:
    """How many earthquakes from a magnitude up the complete periods hold, and should hold."""

    magnitude: float
    observed: int
    predicted: float

    @property
    def interval(self) -> tuple[int, int]:
        """The counts between which 95 % of Poisson records with the predicted mean lie."""
        chances = pdtr(np.arange(2 * self.predicted + 20), self.predicted)
        low, high = np.searchsorted(chances, [_TAIL, 1 - _TAIL])
        return int(low), int(high)

    @property
    def remark(self) -> str:
        """What is wrong, if the observed count lies outside the interval."""
        low, high = self.interval
        if low <= self.observed <= high:
            return ""
        verdict = "too few" if self.observed > high else "too many"
        return (
            f"the fit gives {verdict} earthquakes from M {self.magnitude:g}: {self.predicted:.3g} "
            f"({low} to {high}), against {self.observed} on record"
        )


def large_counts(
    law: TruncatedGutenbergRichter, events: Reported, completeness: Completeness
) -> tuple[Count, ...]:
    """Return the counts from each tested magnitude, each class over its own complete years."""
    is_complete = completeness.holds(events.magnitudes, events.years)
    counts = []
    for magnitude in TESTED_MAGNITUDES:
        lower = np.maximum(completeness.magnitudes, magnitude).tolist()
        edges = np.array([*map(events.true_threshold, lower), 10])
        predicted = law.bin_rates(edges) @ (completeness.end - completeness.starts)
        observed = is_complete & (events.magnitudes >= magnitude - 1e-6)
        counts.append(Count(magnitude, int(observed.sum()), max(float(predicted), 0.0)))
    return tuple(counts)


def summed(counts: Iterable[tuple[Count, ...]]) -> tuple[Count, ...]:
    """Return the counts of several zones together."""
    return tuple(
        Count(same[0].magnitude, sum(c.observed for c in same), sum(c.predicted for c in same))
        for same in zip(*counts, strict=True)
    )


def count_columns(counts: tuple[Count, ...]) -> dict[str, float]:
    """Return counts as the columns observed_m6, predicted_m6, low_m6, high_m6 and so on."""
    columns: dict[str, float] = {}
    for count in counts:
        values = count.observed, round(count.predicted, 2), *count.interval
        columns |= {f"{n}_m{count.magnitude:g}": v for n, v in zip(_KINDS, values, strict=True)}
    return columns


def count_table(counts: Mapping[str, tuple[Count, ...]]) -> pd.DataFrame:
    """Return a row for each zone and magnitude."""
    rows = [
        (
            zone,
            c.magnitude,
            c.observed,
            round(c.predicted, 2),
            *c.interval,
            "no" if c.remark else "yes",
        )
        for zone, own in counts.items()
        for c in own
    ]
    return pd.DataFrame(rows, columns=["zone", "magnitude", *_KINDS, "agrees"])
