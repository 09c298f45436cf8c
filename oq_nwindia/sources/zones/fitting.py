"""Recurrence of zones from a catalogue."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import decimal_years
from oq_nwindia.errors import InputError, log
from oq_nwindia.seismicity.completeness import (
    Completeness,
    maximum_curvature,
    pick_completeness,
    regional_completeness,
)
from oq_nwindia.seismicity.recurrence import Method, Recurrence, fit_recurrence

KIJKO = Method("kijko", "kijko-sellevoll-bayes")
CLASS_WIDTH = 0.4


@dataclass(frozen=True)
class CompletenessRule:
    """The completeness of a whole catalogue: stated by the user, or picked and open to a zone's."""

    completeness: Completeness
    is_stated: bool

    def for_events(self, events: pd.DataFrame) -> Completeness:
        """Return the completeness of a part of the catalogue."""
        if self.is_stated:
            return self.completeness
        return pick_completeness(events.mag.to_numpy(), decimal_years(events), self.completeness)


def end_year(events: pd.DataFrame) -> float:
    """Return the end of the month of the last event, as a decimal year."""
    return math.floor(decimal_years(events).max() * 12 + 1) / 12


def stated_rule(pairs: list[tuple[float, float]], first: float, end: float) -> CompletenessRule:
    """Return the rule of (magnitude, first complete year) pairs, within a catalogue's years."""
    magnitudes, starts = np.array(sorted(pairs), float).T
    is_year = (starts >= 10) & (starts < end)  # 1,964 reads as a decimal
    if len(set(magnitudes)) < len(pairs) or not is_year.all() or (magnitudes > 9.5).any():
        raise InputError(
            f"completeness: give each magnitude once, with a first year before {end:.0f}, "
            "as in 4.5:1964."
        )
    if (np.diff(starts) > 0).any():
        raise InputError(
            "completeness: a larger magnitude starts later than a smaller; correct it."
        )
    if starts.min() < first - 1:
        log.warning(
            f"The catalogue begins in {first:.0f}, so no period of completeness starts earlier."
        )
    return CompletenessRule(Completeness(magnitudes, np.maximum(starts, first), end), True)


def picked_rule(events: pd.DataFrame, end: float, lowest: float | None = None) -> CompletenessRule:
    """Pick completeness, by default from the magnitude of maximum curvature."""
    if events.empty:
        raise InputError("No event of the catalogue is in the zones. Check that they overlap.")
    magnitudes = events.mag.to_numpy()
    if lowest is None:
        lowest = maximum_curvature(magnitudes)
    years = decimal_years(events)
    return CompletenessRule(
        regional_completeness(magnitudes, years, end, lowest, CLASS_WIDTH), False
    )


def fit_events(events: pd.DataFrame, rule: CompletenessRule, method: Method) -> Recurrence:
    """Fit a zone's events, raising NoEstimate if they cannot bear it."""
    completeness = rule.for_events(events)
    return fit_recurrence(events.mag.to_numpy(), decimal_years(events), completeness, method)
