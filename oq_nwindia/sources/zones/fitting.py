"""Recurrence of zones from a catalogue."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import decimal_years
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.seismicity.completeness import (
    Completeness,
    maximum_curvature,
    pick_completeness,
    regional_completeness,
)
from oq_nwindia.seismicity.outliers import first_steady, last_steady
from oq_nwindia.seismicity.recurrence import Method, Recurrence, fit_recurrence
from oq_nwindia.seismicity.reported import COARSE, Reported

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
        return pick_completeness(
            reported(events).unrounded(), decimal_years(events), self.completeness
        )


def reported(events: pd.DataFrame) -> Reported:
    """Return prepared events as the estimators take them."""
    columns = events.mag, decimal_years(events), events.mag_step, events.mag_scatter
    return Reported(*(np.asarray(column, float) for column in columns))


def end_year(events: pd.DataFrame) -> float:
    """Return the end of the month of the last event that is no lone outlier, as a decimal year."""
    years = decimal_years(events)
    last = last_steady(years)
    if lone := [str(time.date()) for time in events.time[years > last]]:
        log.warning(
            f"The catalogue all but ends in {math.floor(last)}, so its period ends there and no "
            f"rate counts its events of {some(lone)}. Check their dates."
        )
    return math.floor(last * 12 + 1) / 12


def stated_rule(
    pairs: list[tuple[float, float]], events: pd.DataFrame, end: float
) -> CompletenessRule:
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
    years = decimal_years(events)
    first = float(np.floor(years.min()))
    steady = [
        first_steady(years[events.mag >= magnitude], max(start, first), end)
        for magnitude, start in zip(magnitudes, starts, strict=True)
    ]
    for magnitude, start, later in zip(magnitudes, starts, steady, strict=True):
        if later > start + 1:
            log.warning(
                f"The catalogue has next to no events from M {magnitude:g} before {later:.0f}, so "
                f"their period of completeness starts then, and not in {start:.0f}."
            )
    return CompletenessRule(Completeness(magnitudes, np.minimum.accumulate(steady), end), True)


def picked_rule(events: pd.DataFrame, end: float, lowest: float | None = None) -> CompletenessRule:
    """Pick completeness, by default from the magnitude of maximum curvature."""
    if events.empty:
        raise InputError("No event of the catalogue is in the zones. Check that they overlap.")
    known = reported(events)
    magnitudes = known.unrounded()
    if lowest is None:
        lowest = maximum_curvature(magnitudes)
        if (step := float(np.median(known.steps))) > COARSE:  # the fullest bin may lack its foot
            lowest = round(lowest + step, 1)
    years = decimal_years(events)
    return CompletenessRule(
        regional_completeness(magnitudes, years, end, lowest, CLASS_WIDTH), False
    )


def fit_events(events: pd.DataFrame, rule: CompletenessRule, method: Method) -> Recurrence:
    """Fit a zone's events, raising NoEstimate if they cannot bear it."""
    return fit_recurrence(reported(events), rule.for_events(events), method)
