"""Design spectra in g at 5 % damping, and the zones of IS 1893."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.errors import InputError
from oq_nwindia.geometry import FloatArray

# IS 1893 (Part 1):2016
ZONE_FACTORS = {"II": 0.10, "III": 0.16, "IV": 0.24, "V": 0.36}
SOIL_RULE = "I from 760 m/s, II from 360 m/s, III under that"
ABOVE_ZONE_V = "above zone V"
# By soil type: the end of the plateau in s, the numerator after it, and the value past 4 s
_SHAPES = {"I": (0.40, 1.00, 0.25), "II": (0.55, 1.36, 0.34), "III": (0.67, 1.67, 0.42)}


@dataclass(frozen=True)
class SpectrumOptions:
    """The periods wanted, and the IS 1893 soil type and zone. With no zone, PGA is the anchor."""

    periods: tuple[float, ...]
    soil_type: str = "I"
    zone: str | None = None


def design_spectra(
    pga: ArrayLike, sa02: ArrayLike, sa1: ArrayLike, options: SpectrumOptions
) -> dict[str, FloatArray]:
    """Return the three spectra by name: proposed, bis and asce."""
    anchor = pga if options.zone is None else zone_factor(options.zone)
    return {
        "proposed": proposed_spectrum(options.periods, pga, sa02),
        "bis": bis_spectrum(options.periods, anchor, options.soil_type),
        "asce": asce_spectrum(options.periods, sa02, sa1),
    }


def proposed_spectrum(periods: ArrayLike, pga: ArrayLike, sa02: ArrayLike) -> FloatArray:
    """Return the design spectrum of Jaisal et al. (Eq. 8).

    Parameters
    ----------
    periods
        In seconds; 0 is PGA.
    pga, sa02
        PGA and SA(0.2) in g.

    Returns
    -------
    numpy.ndarray
        Spectral accelerations in g at 5 % damping; NaN past 4 s, where the shape ends.

    Examples
    --------
    >>> from oq_nwindia import proposed_spectrum
    >>> proposed_spectrum([0, 0.05, 0.4, 2], 0.3, 0.9).round(3).tolist()
    [0.3, 0.6, 0.9, 0.18]
    """
    seconds, pga, sa02 = _checked(periods, pga=pga, sa02=sa02)
    rising = pga + 10 * (sa02 - pga) * seconds
    falling = sa02 * 0.4 / np.maximum(seconds, 0.4)
    return np.where(seconds < 0.1, rising, np.where(seconds <= 4, falling, np.nan))


def bis_spectrum(periods: ArrayLike, pga: ArrayLike, soil_type: str = "I") -> FloatArray:
    """Return the spectrum of IS 1893 (Part 1):2016, with no importance or reduction factor.

    Parameters
    ----------
    periods
        In seconds; 0 is PGA.
    pga
        The anchor in g: a PGA, or the factor of a zone.
    soil_type
        "I" for rock or hard soil, "II" for medium soil, or "III" for soft soil.

    Returns
    -------
    numpy.ndarray
        Spectral accelerations in g at 5 % damping.

    Examples
    --------
    >>> from oq_nwindia import bis_spectrum
    >>> bis_spectrum([0, 0.3, 1], 0.24, "II").round(3).tolist()
    [0.24, 0.6, 0.326]
    """
    seconds, pga = _checked(periods, pga=pga)
    if soil_type.upper() not in _SHAPES:
        raise InputError(f"soil type '{soil_type}' is unknown. Give I, II or III.")
    corner, numerator, floor = _SHAPES[soil_type.upper()]
    pieces: list[Any] = [1 + 15 * seconds, 2.5, numerator / np.maximum(seconds, corner)]
    return pga * np.select([seconds < 0.1, seconds <= corner, seconds <= 4], pieces, floor)


def asce_spectrum(
    periods: ArrayLike, sa02: ArrayLike, sa1: ArrayLike, long_period: float = 8.0
) -> FloatArray:
    """Return the spectrum of ASCE 7-10 (11.4.5), with no site or two-thirds factor.

    Parameters
    ----------
    periods
        In seconds.
    sa02, sa1
        SA(0.2) and SA(1.0) in g, on the site's own ground.
    long_period
        The period in seconds from which displacement is constant.

    Returns
    -------
    numpy.ndarray
        Spectral accelerations in g at 5 % damping.

    Examples
    --------
    >>> from oq_nwindia import asce_spectrum
    >>> asce_spectrum([0, 0.2, 2], 0.8, 0.3).round(3).tolist()
    [0.32, 0.8, 0.15]
    """
    seconds, sa02, sa1 = _checked(periods, sa02=sa02, sa1=sa1)
    rising = sa02 * (0.4 + 0.6 * seconds / (0.2 * sa1 / sa02))
    falling = sa1 / np.maximum(seconds, 1e-9) * long_period / np.maximum(seconds, long_period)
    return np.minimum(np.minimum(rising, sa02), falling)


def soil_type_of(vs30: float) -> str:
    """Return the IS 1893 soil type by a rule of ours; the code itself goes by blow counts."""
    return "I" if vs30 >= 760 else "II" if vs30 >= 360 else "III"


def zone_factor(zone: str) -> float:
    """Return the factor of zone II, III, IV or V."""
    if zone.upper() not in ZONE_FACTORS:
        raise InputError(f"--zone: IS 1893 has no zone '{zone}'. Give II, III, IV or V.")
    return ZONE_FACTORS[zone.upper()]


def implied_zone(pga: float) -> str:
    """Return the lowest zone whose factor is at least a 2475-year PGA; blank for NaN."""
    zones = (f"zone {zone}" for zone, factor in ZONE_FACTORS.items() if pga <= factor)
    return next(zones, ABOVE_ZONE_V if pga > 0 else "")


def _checked(periods: ArrayLike, **accelerations: ArrayLike) -> list[FloatArray]:
    seconds = np.asarray(periods, float)
    if not (np.isfinite(seconds) & (seconds >= 0)).all():
        raise InputError("periods must be zero or more seconds.")
    return [seconds, *(check_acceleration(name, value) for name, value in accelerations.items())]


def check_acceleration(name: str, value: ArrayLike) -> FloatArray:
    """Return accelerations as an array, refusing what cannot be in g. NaN stays blank."""
    array = np.asarray(value, float)
    if len(wrong := array[(array <= 0) | (array > 20)]):
        raise InputError(
            f"{name} is {wrong[0]:g}. Give an acceleration in g, above 0 and up to 20."
        )
    return array
