"""Peak acceleration, velocity and displacement in five Himalayan regions (Gupta and Trifunac)."""

from collections.abc import Mapping, Sequence

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib.gsim.base import GMPE, CoeffsTable
from openquake.hazardlib.imt import IMT, PGA, PGD, PGV

_GRAVITY = 980.665  # cm/s2
_SHEAR_VELOCITY = 3.5  # km/s
_WAVE_PERIOD = {"PGA": 0.1, "PGV": 1.0}  # s


def _source_size(mag: np.ndarray) -> np.ndarray:
    """Return S in km (Eq. 3)."""
    return np.where(mag > 6, 13.96, 0.2 + (16.25 - 0.2) * np.maximum(mag - 3, 0) / 3.5)


def _fault_size(mag: np.ndarray) -> np.ndarray:
    """Return S_f in km (Eq. 4 and 7)."""
    capped = np.minimum(mag, 7.0)
    length = 0.0032 * 10 ** (0.57 * capped)
    width = np.where(mag >= 6, 0.0278 * 10 ** (0.41 * capped), length)
    return np.where(mag < 3.5, length, length / 2.2 + width / 6.0)


def representative_distance(measure: str, mag: np.ndarray, square: np.ndarray) -> np.ndarray:
    """Return Delta in km from the squared hypocentral distance (Eq. 2, 5, 6, 8 and 9)."""
    size = _source_size(mag)
    if measure == "PGD":
        is_close = (square < 5**2) & (mag < 4.5)
        size = np.where(is_close, 0.0193 * (5.5 - mag) * 10 ** (0.57 * mag), size)
        square = np.where(is_close, 0, square)  # Eq. 8 is Eq. 2 at the source
        radius = np.minimum(_fault_size(mag), size) / 2
    else:
        radius = np.minimum(_SHEAR_VELOCITY * _WAVE_PERIOD[measure], size) / 2
    return size / np.sqrt(np.log1p((size**2 - radius**2) / (square + radius**2)))


def _magnitude_term(c: Mapping[str, float], mag: np.ndarray) -> np.ndarray:
    """Return the magnitude terms of Eq. 1, with the lower limit of Eq. 16."""
    held = np.maximum(mag, -c["C2"] / (2 * c["C3"]))
    return mag + c["C2"] * held + c["C3"] * held**2


def _site_term(c: Mapping[str, float], geology: np.ndarray, soil: np.ndarray) -> np.ndarray:
    """Return the geology and soil terms of Eq. 1."""
    return c["C5"] * geology + np.array([c["C60"], c["C61"], c["C62"]])[soil]


def site_class(stated: int | None, ctx: np.recarray) -> np.ndarray:
    """Return the stated class, or 0 from 760 m/s up, 1 from 360 m/s, and 2 below."""
    return (ctx.vs30 < 760).astype(int) + (ctx.vs30 < 360) if stated is None else np.array(stated)


def held_magnitude(c: Mapping[str, float], mag: np.ndarray) -> np.ndarray:
    """Return the magnitude with the upper limit of Eq. 16."""
    return np.minimum(mag, -(1 + c["C2"]) / (2 * c["C3"]))


def shared_terms(
    c: Mapping[str, float],
    mag: np.ndarray,
    geology: np.ndarray,
    soil: np.ndarray,
    is_vertical: np.ndarray | bool,
) -> np.ndarray:
    """Return the terms of Eq. 1 that all regions have in common."""
    return _magnitude_term(c, mag) + c["C4"] * is_vertical + _site_term(c, geology, soil)


class GuptaTrifunacNWH(GMPE):
    """Local earthquakes of the northwest Himalaya, from Gupta and Trifunac.

    ``geology`` is 0 for sediments, 1 for intermediate sites and 2 for basement rock. ``soil`` is 0
    for rock, 1 for stiff soil and 2 for deep soil. Without them Vs30 decides, by a rule that is
    ours and not the paper's: basement and rock from 760 m/s, intermediate and stiff from 360 m/s,
    and sediments and deep soil below. ``component`` is "horizontal" or "vertical". Sigma is that
    of single components.

    The ranges are those of each region's data (Table 1). Above M 6.9 the model is extrapolated,
    and its source size stays that of M 6.

    Errata: the left side of Eq. 7 is S_f. After Eq. 16, "C1 M + C2 M^2" is C2 M + C3 M^2. In
    Table 6, A0 for velocity is -0.950267.
    """

    DEFINED_FOR_INTENSITY_MEASURE_TYPES = frozenset({PGA, PGV, PGD})
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.RANDOM_HORIZONTAL
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset({const.StdDev.TOTAL})
    REQUIRES_SITES_PARAMETERS = frozenset({"vs30"})
    REQUIRES_RUPTURE_PARAMETERS = frozenset({"mag", "hypo_depth"})
    REQUIRES_DISTANCES = frozenset({"repi"})
    non_verified = True

    def __init__(
        self, geology: int | None = None, soil: int | None = None, component: str = "horizontal"
    ) -> None:
        if geology not in (None, 0, 1, 2) or soil not in (None, 0, 1, 2):
            raise ValueError(f"geology and soil must be 0, 1 or 2, not {geology!r} and {soil!r}")
        if component not in ("horizontal", "vertical"):
            raise ValueError(f'component must be "horizontal" or "vertical", not {component!r}')
        self.geology = None if geology is None else int(geology)
        self.soil = None if soil is None else int(soil)
        self.component = component
        if geology is not None and soil is not None:
            self.REQUIRES_SITES_PARAMETERS = frozenset()
        if component == "vertical":
            self.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.VERTICAL

    def compute(
        self,
        ctx: np.recarray,
        imts: Sequence[IMT],
        mean: np.ndarray,
        sig: np.ndarray,
        tau: np.ndarray,
        phi: np.ndarray,
    ) -> None:
        """Fill in ln of the median in g, cm/s or cm, and the total standard deviation."""
        soil = site_class(self.soil, ctx)
        geology = 2 - site_class(None if self.geology is None else 2 - self.geology, ctx)
        square = ctx.repi.astype(float) ** 2 + ctx.hypo_depth**2
        for m, imt in enumerate(imts):
            c, region = self.COEFFS[imt], self.COEFFS_REGION[imt]
            mag = held_magnitude(c, ctx.mag)
            log10 = (
                shared_terms(c, mag, geology, soil, self.component == "vertical")
                + region["A0"] * np.log10(representative_distance(imt.string, mag, square))
                + region["C1"]
            )
            mean[m] = np.log(10) * log10 - (np.log(_GRAVITY) if imt.string == "PGA" else 0)
            sig[m] = np.log(10) * region["sigma"]

    # Table 2
    COEFFS = CoeffsTable(
        table="""\
    IMT         C2         C3         C4         C5        C60       C61       C62
    pga  -0.310832  -0.018108  -0.167876   0.020532   0.038012  0.051841  0.068059
    pgv  -0.101431  -0.025898  -0.279776  -0.022429  -0.007977  0.051274  0.099612
    pgd   0.117228  -0.018373  -0.259237  -0.037847  -0.046398  0.063319  0.123517
    """
    )

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    MAGNITUDE_RANGE = (3.0, 6.9)
    DISTANCE_RANGE = (4.4, 326.6)
    # Table 3
    COEFFS_REGION = CoeffsTable(
        table="""\
    IMT          A0         C1    sigma
    pga   -1.106289  -0.003742  0.32800
    pgv   -1.035888  -2.373145  0.34744
    pgd   -1.123484  -4.559549  0.37094
    """
    )


class GuptaTrifunacNEI(GuptaTrifunacNWH):
    """Local earthquakes of northeast India."""

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    MAGNITUDE_RANGE = (4.0, 6.7)
    DISTANCE_RANGE = (12.5, 337.9)
    # Table 4
    COEFFS_REGION = CoeffsTable(
        table="""\
    IMT          A0         C1    sigma
    pga   -1.310963   0.762275  0.27786
    pgv   -1.241734  -1.660238  0.29786
    pgd   -1.091398  -4.304131  0.32542
    """
    )


class GuptaTrifunacNCR(GuptaTrifunacNWH):
    """Local earthquakes of the National Capital Region."""

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.STABLE_CONTINENTAL
    MAGNITUDE_RANGE = (2.3, 5.0)
    DISTANCE_RANGE = (2.5, 118.5)
    # Table 5
    COEFFS_REGION = CoeffsTable(
        table="""\
    IMT          A0         C1    sigma
    pga   -1.649400   1.035711  0.33732
    pgv   -1.594599  -1.434263  0.36485
    pgd   -1.517270  -4.034816  0.38809
    """
    )


class GuptaTrifunacIBS(GuptaTrifunacNWH):
    """Indo-Burmese subduction earthquakes, felt in northeast India."""

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.SUBDUCTION_INTRASLAB
    MAGNITUDE_RANGE = (4.8, 7.2)
    DISTANCE_RANGE = (155.2, 560.0)
    # Table 6
    COEFFS_REGION = CoeffsTable(
        table="""\
    IMT          A0         C1    sigma
    pga   -1.061131   0.416568  0.26197
    pgv   -0.950267  -2.218496  0.27431
    pgd   -1.432349  -3.493796  0.29743
    """
    )


class GuptaTrifunacHKS(GuptaTrifunacNWH):
    """Hindu Kush subduction earthquakes, felt in the northwest Himalaya."""

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.SUBDUCTION_INTRASLAB
    MAGNITUDE_RANGE = (5.5, 6.2)
    DISTANCE_RANGE = (547.7, 1010.1)
    # Table 7
    COEFFS_REGION = CoeffsTable(
        table="""\
    IMT          A0         C1    sigma
    pga   -0.607183  -1.297295  0.18056
    pgv   -0.831728  -2.765896  0.25485
    pgd   -1.019233  -4.573787  0.34344
    """
    )
