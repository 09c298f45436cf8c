"""Naming the probabilities in other people's calculations by whole return periods.

The engine keeps probabilities only. A yearly 0.0002 is a Poisson return period of 4999.5 years,
and its author calls it 5000.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from oq_nwindia.errors import log, some

_CUSTOMARY = {145: 0.29, 475: 0.1, 975: 0.05, 2475: 0.02}  # years: probability in 50 years
_NEAR = 0.008  # a customary name is never further than this from the exact return period
_EXACT_DIGITS = 2  # a probability as short as 0.01 or 0.0025 was not rounded from anything
_MOST_DIGITS = 7  # any more may be the noise of single precision


@dataclass(frozen=True)
class _Period:
    exact: float
    wanted: int  # its name, unless another has a better claim to that


def poisson_period(probability: float, years: float) -> float:
    """Return the return period of a probability of exceedance in so many years."""
    return -years / math.log1p(-probability)


def name_probabilities(probabilities: Iterable[float], years: float) -> dict[float, int]:
    """Return a distinct return period for each probability of one calculation.

    >>> name_probabilities([0.1, 0.02], 50)
    {0.1: 475, 0.02: 2475}
    >>> name_probabilities([0.0002, 0.002116], 1)
    {0.0002: 5000, 0.002116: 472}
    """
    return _distinct(
        {p: _Period(poisson_period(p, years), _name(p, years)) for p in probabilities if 0 < p < 1}
    )


def name_rounded_periods(periods: Iterable[int]) -> dict[float, int]:
    """Return a distinct name for each return period that the engine rounded into a file's name.

    >>> name_rounded_periods([146, 472, 4999])
    {146: 145, 472: 472, 4999: 5000}
    """

    def name(period: int) -> int:
        usual = period + 1 if period % 50 == 49 else period  # a yearly 1/N gives just under N - 0.5
        return next((n for n in _CUSTOMARY if abs(n - period) <= 1), usual)

    return _distinct({period: _Period(period, name(period)) for period in periods})


def _name(probability: float, years: float) -> int:
    exact = poisson_period(probability, years)
    written = Decimal(f"{probability:.{_MOST_DIGITS}g}").normalize()
    digits = len(written.as_tuple().digits)
    last_place = 10.0 ** (written.adjusted() - digits + 1)

    def gives(period: float, within: float) -> bool:
        """Whether a return period has this probability, by Poisson's law or as years / period."""
        chances = -math.expm1(-years / period), years / period
        return any(abs(chance - probability) <= within for chance in chances)

    for name, chance in _CUSTOMARY.items():
        meanings = name, poisson_period(chance, 50)
        if abs(exact / name - 1) < _NEAR and any(gives(m, last_place) for m in meanings):
            return name
    if digits <= _EXACT_DIGITS:
        return max(round(1 / probability if years == 1 else exact), 1)
    for places in range(-len(str(round(exact))) + 1, 1):  # the roundest number first
        for period in (round(exact, places), round(exact + 0.5, places)):
            if period >= 1 and gives(period, last_place / 2):
                return round(period)
    return max(round(exact), 1)


def _distinct(periods: Mapping[float, _Period]) -> dict[float, int]:
    """Of two that want one name the nearer gets it, and the other a whole year next to its own."""
    names: dict[float, int] = {}
    claims = sorted(periods, key=lambda key: abs(periods[key].exact - periods[key].wanted))
    for key in claims:
        if periods[key].wanted not in names.values():
            names[key] = periods[key].wanted
    for key in (key for key in claims if key not in names):
        exact = periods[key].exact
        beside = round(exact), math.floor(exact), math.ceil(exact)
        if free := [name for name in beside if name >= 1 and name not in names.values()]:
            names[key] = free[0]
    if unnamed := [f"{periods[key].exact:.6g}" for key in periods if key not in names]:
        log.warning(
            f"The return periods of {some(unnamed)} years are left out: others of the same "
            "calculation take the whole years next to them."
        )
    return {key: names[key] for key in periods if key in names}
