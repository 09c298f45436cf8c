"""Conversion of magnitudes to Mw, by the rules of either paper or by fitted lines."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.events import COLUMNS
from oq_nwindia.catalogue.magnitudes import SCALES, scale_name
from oq_nwindia.catalogue.regression import Line
from oq_nwindia.catalogue.rule_table import read_lines
from oq_nwindia.catalogue.steps import steps_in_mw
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import INPUT_MODELS

OUT_OF_RANGE = " (outside its range)"
ABOVE_RANGE = " (above its range)"
REGIONAL_RULES = INPUT_MODELS / "regional_conversion.csv"
NOT_IN_PAPER = " (not in this paper)"


@dataclass(frozen=True)
class _Rule:
    scale: str
    low: float
    high: float
    name: str
    to_mw: Callable[[FloatArray], FloatArray]
    scatter: float = 0.0  # the papers' rules are taken as they stand

    def used(self, low: float, high: float, remark: str) -> "_Rule":
        return replace(self, low=low, high=high, name=self.name + remark)


_MW = _Rule("Mw", -9, 10, "Mw as given", lambda m: m)
# Scordilis (2006)
_BODY = _Rule("mb", 3.5, 6.2, "0.85 mb + 1.03", lambda m: 0.85 * m + 1.03)
_SMALL_SURFACE = _Rule("Ms", 3.0, 6.15, "0.67 Ms + 2.07", lambda m: 0.67 * m + 2.07)
_LARGE_SURFACE = _Rule("Ms", 6.15, 8.2, "0.99 Ms + 0.08", lambda m: 0.99 * m + 0.08)
# Gutenberg and Richter (1956), with Ms taken as Mw
_BROADBAND = _Rule("mB", 6.1, 10, "(mB - 2.5) / 0.63", lambda m: (m - 2.5) / 0.63)
# Chung and Bernreuter (1981)
_LOCAL = _Rule("ML", -9, 6.5, "0.887 ML + 0.67", lambda m: 0.887 * m + 0.67)
# Kaviris et al. (2008)
_DURATION = [
    _Rule("MD", 3.0, 10, "MD + 0.6", lambda m: m + 0.6),
    _Rule("MD", -9, 3.0, "MD + 0.5", lambda m: m + 0.5),
]

# The first rule that fits applies.
_RULES = {
    "jaisal": [
        _MW,
        _Rule("Ms", 6.501, 10, "Ms as Mw", lambda m: m),
        _BROADBAND,
        _BODY,
        _LOCAL,
        _LARGE_SURFACE.used(6.15, 10, NOT_IN_PAPER),
        _SMALL_SURFACE.used(-9, 6.15, NOT_IN_PAPER),
        _BODY.used(-9, 10, OUT_OF_RANGE),
        _LOCAL.used(-9, 10, OUT_OF_RANGE),
        _BROADBAND.used(-9, 10, OUT_OF_RANGE),
        *(rule.used(rule.low, rule.high, NOT_IN_PAPER) for rule in _DURATION),
    ],
    "rahman": [
        _MW,
        _SMALL_SURFACE,
        _LARGE_SURFACE,
        _BODY,
        # Grünthal and Wahlström (2003)
        _Rule("ML", -9, 10, "0.67 + 0.56 ML + 0.046 ML^2", lambda m: 0.67 + (0.56 + 0.046 * m) * m),
        *_DURATION,
        _SMALL_SURFACE.used(-9, 3, OUT_OF_RANGE),
        _LARGE_SURFACE.used(8.2, 10, OUT_OF_RANGE),
        _BODY.used(-9, 10, OUT_OF_RANGE),
        _BROADBAND.used(-9, 10, NOT_IN_PAPER),
    ],
}


def with_types(events: pd.DataFrame, assume_type: str | None, origin: str) -> pd.DataFrame:
    """Return events that all have a magnitude type, refusing them if some would have none."""
    if assume_type is not None and scale_name(assume_type) not in SCALES:
        raise InputError(f"--assume-type: '{assume_type}' is none of {', '.join(SCALES)}.")
    if not (untyped := int((events.mag_type == "").sum())):
        return events
    if assume_type is None:
        raise InputError(
            f"{origin}: {untyped:,} of {len(events):,} magnitudes have no type, so Mw is "
            "unknown. Give one with --assume-type (assume_type in a study), such as ML."
        )
    return events.assign(mag_type=events.mag_type.replace("", scale_name(assume_type)))


def to_moment_magnitude(
    events: pd.DataFrame,
    rules: str,
    assume_type: str | None = None,
    origin: str = "catalogue",
    own_lines: Sequence[Line] = (),
) -> pd.DataFrame:
    """Return events in Mw, with how each was converted. Mw is NaN if no rule fits.

    Events that were converted before keep the history that they came with.
    """
    events = with_types(events, assume_type, origin)
    types, values = events.mag_type.to_numpy(object), events.mag.to_numpy()
    mw, names = np.full(len(events), np.nan), np.full(len(events), "", object)
    scatter = np.zeros(len(events))
    is_scale = {scale: types == scale for scale in SCALES}
    for rule in [*_of_lines(own_lines), *_named(rules)]:
        fits = np.isnan(mw) & is_scale[rule.scale] & (rule.low <= values) & (values <= rule.high)
        mw[fits], names[fits], scatter[fits] = rule.to_mw(values[fits]), rule.name, rule.scatter
    history = {
        "original_mag": values,
        "original_type": types,
        "rule": names,
        "mag_scatter": scatter,
    }
    for name in history.keys() & set(events):
        is_kept = (
            is_scale["Mw"]
            & events.original_mag.notna().to_numpy()
            & events[name].notna().to_numpy()
        )
        history[name] = np.where(is_kept, events[name], history[name])
    converted = events[COLUMNS].assign(mag=mw.round(3), mag_type="Mw", **history)
    steps = steps_in_mw(converted)
    if "mag_step" in events:
        steps = np.where(is_scale["Mw"] & (events.mag_step > 0), events.mag_step, steps)
    return converted.assign(mag_step=steps)


def _named(rules: str) -> list[_Rule]:
    if rules != "regional":
        return _RULES[rules]
    fitted = list(_of_lines(read_lines(REGIONAL_RULES).values))
    return [*fitted, _MW, *(rule for rule in _RULES["rahman"] if rule.scale in ("mB", "ML", "MD"))]


def _of_lines(lines: Sequence[Line]) -> Iterator[_Rule]:
    """Yield each line within its range, and then the outer ones beyond theirs.

    Above its range a line never gives less than the magnitude itself, since the scales saturate.
    """

    def rule(line: Line, least: float = -np.inf) -> _Rule:
        def to_mw(values: FloatArray) -> FloatArray:
            return np.maximum(line.slope * values + line.intercept, values + least)

        return _Rule(line.scale, line.low, line.high, line.equation, to_mw, line.scatter)

    yield from map(rule, lines)
    yield from (rule(line).used(-9, line.low, OUT_OF_RANGE) for line in lines)
    yield from (rule(line, least=0).used(line.high, 10, ABOVE_RANGE) for line in reversed(lines))
