"""Conversion of magnitudes to Mw, by the rules of either paper."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.catalogue.magnitudes import SCALES, scale_name
from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray

OUT_OF_RANGE = " (outside its range)"
NOT_IN_PAPER = " (not in this paper)"


@dataclass(frozen=True)
class _Rule:
    scale: str
    low: float
    high: float
    name: str
    to_mw: Callable[[FloatArray], FloatArray]

    def used(self, low: float, high: float, remark: str) -> "_Rule":
        return _Rule(self.scale, low, high, self.name + remark, self.to_mw)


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


def to_moment_magnitude(
    events: pd.DataFrame, rules: str, assume_type: str | None = None, origin: str = "catalogue"
) -> pd.DataFrame:
    """Return events in Mw, with original_mag, original_type and rule. Mw is NaN if no rule fits."""
    types = events.mag_type.to_numpy(object, copy=True)
    if assume_type is not None and scale_name(assume_type) not in SCALES:
        raise InputError(f"--assume-type: '{assume_type}' is none of {', '.join(SCALES)}.")
    if untyped := int((types == "").sum()):
        if assume_type is None:
            raise InputError(
                f"{origin}: {untyped:,} of {len(events):,} magnitudes have no type, so Mw is "
                "unknown. Give one with --assume-type (assume_type in a study), such as ML."
            )
        types[types == ""] = scale_name(assume_type)
    values = events.mag.to_numpy()
    mw, names = np.full(len(events), np.nan), np.full(len(events), "", object)
    for rule in _RULES[rules]:
        fits = np.isnan(mw) & (types == rule.scale) & (rule.low <= values) & (values <= rule.high)
        mw[fits], names[fits] = rule.to_mw(values[fits]), rule.name
    return events.assign(
        mag=mw.round(3), mag_type="Mw", original_mag=values, original_type=types, rule=names
    )
