"""The keys of a model of zones, slabs or a grid that change nothing, given its zones."""

from collections.abc import Sequence

import numpy as np

from oq_nwindia.errors import log, some
from oq_nwindia.sources.model import spread_strikes
from oq_nwindia.sources.zones.points import ZoneRates
from oq_nwindia.sources.zones.rates import rate_above
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.sources import CellSettings, ZoneSettings

_USUAL = CellSettings()


def idle_keys(settings: CellSettings, rates: Sequence[ZoneRates]) -> Idle:
    """Return the keys that these zones give nothing to act on."""
    idle: Idle = {}
    if isinstance(settings, ZoneSettings) and settings.distribution == "uniform":
        smoothing = [name for name in ZoneSettings.model_fields if name.startswith("smoothing_")]
        idle |= dict.fromkeys(smoothing, "the distribution is uniform")
    if settings.geometry == "point":
        idle["strikes"] = "point ruptures have no strike"
    elif all(
        spread_strikes(*r.zone.strikes, settings.strikes)
        == spread_strikes(*r.zone.strikes, _USUAL.strikes)
        for r in rates
    ):
        idle["strikes"] = "the zones have one strike each, or a range that needs more"
    return idle | _idle_errors(settings, rates)


def is_idle_cap(settings: CellSettings, rates: Sequence[ZoneRates], usual: float) -> bool:
    """Whether neither max_magnitude nor its `usual` value cuts off any earthquake."""
    lower = np.array([min(settings.max_magnitude, usual)])
    return not any(rate_above(r.activity, lower, settings)[0] > 0 for r in rates)


def _idle_errors(settings: CellSettings, rates: Sequence[ZoneRates]) -> Idle:
    lacking = {
        "b": [r.zone.label for r in rates if not r.activity.b_error],
        "mmax": [r.zone.label for r in rates if not r.activity.mmax_error],
    }
    idle = {
        f"{name}_shift": f"the zones state no {name}_error"
        for name, labels in lacking.items()
        if len(labels) == len(rates)
    }
    if len(idle) == len(lacking):
        return idle | {"parameter_uncertainty": "the zones state no b_error or mmax_error"}
    for name, labels in lacking.items():
        is_shifted = getattr(settings, f"{name}_shift") and f"{name}_shift" not in idle
        if labels and (is_shifted or settings.parameter_uncertainty):
            log.warning(
                f"Zones {some(labels)} state no {name}_error, so their {name} is not varied."
            )
    return idle
