"""The Himalayan model of Bajaj and Anbazhagan (2019)."""

from collections.abc import Mapping, Sequence

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib.gsim.base import GMPE, CoeffsTable
from openquake.hazardlib.imt import IMT, PGA, SA

_NEAREST = 1.0  # km; Eq. 12 has no limit at zero distance


def _magnitude_term(c: Mapping[str, float], mag: np.ndarray) -> np.ndarray:
    """Return the first three terms of Eq. 12."""
    return c["a1"] + c["a2"] * (mag - 6) + c["a3"] * (9 - mag) ** 2


def _distance_term(c: Mapping[str, float], mag: np.ndarray, distance: np.ndarray) -> np.ndarray:
    """Return the last three terms of Eq. 12."""
    am = np.where((mag < 6) & (distance < 300), c["a5"], c["a6"])
    return (c["a4"] + am * (mag - 6)) * np.log(distance) + c["a7"] * distance


class BajajAnbazhagan2019(GMPE):
    """Bajaj and Anbazhagan (2019), Soil Dyn. Earthq. Eng. 126, for hard rock (2000 m/s).

    It has no site term. The paper names no horizontal component; we declare the geometric mean.
    Distances under 1 km are taken as 1 km. The step at 300 km is the model's own.

    Errata: under Eq. 12, am is a5 (printed as a3) where M < 6 and R < 300 km. The sigma column of
    Table 4 is one row out, so sigma is computed from phi and tau.
    """

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    DEFINED_FOR_INTENSITY_MEASURE_TYPES = frozenset({PGA, SA})
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.GEOMETRIC_MEAN
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset(
        {const.StdDev.TOTAL, const.StdDev.INTER_EVENT, const.StdDev.INTRA_EVENT}
    )
    REQUIRES_SITES_PARAMETERS: frozenset[str] = frozenset()
    REQUIRES_RUPTURE_PARAMETERS = frozenset({"mag"})
    REQUIRES_DISTANCES = frozenset({"rhypo"})
    MAGNITUDE_RANGE = (4.0, 9.0)
    DISTANCE_RANGE = (10.0, 750.0)
    non_verified = True

    def compute(
        self,
        ctx: np.recarray,
        imts: Sequence[IMT],
        mean: np.ndarray,
        sig: np.ndarray,
        tau: np.ndarray,
        phi: np.ndarray,
    ) -> None:
        """Fill in ln of the median in g and the standard deviations."""
        distance = np.maximum(ctx.rhypo, _NEAREST)
        for m, imt in enumerate(imts):
            c = self.COEFFS[imt]
            mean[m] = _magnitude_term(c, ctx.mag) + _distance_term(c, ctx.mag, distance)
            tau[m], phi[m] = c["tau"], c["phi"]
            sig[m] = np.hypot(c["tau"], c["phi"])

    # Table 4
    COEFFS = CoeffsTable(
        sa_damping=5,
        table="""\
    IMT        a1      a2      a3      a4     a5     a6       a7    phi    tau
    pga     1.071  -0.257  -0.184  -0.479  0.078  0.076  -0.0085  0.690  0.462
    0.01    1.068  -0.237  -0.183  -0.469  0.079  0.077  -0.0082  0.667  0.473
    0.02    1.038  -0.219  -0.181  -0.434  0.087  0.078  -0.0083  0.683  0.488
    0.03    1.018  -0.162  -0.169  -0.426  0.092  0.078  -0.0084  0.706  0.507
    0.04    1.067  -0.118  -0.161  -0.415  0.095  0.080  -0.0085  0.727  0.523
    0.05    1.175  -0.096  -0.156  -0.404  0.097  0.081  -0.0085  0.745  0.536
    0.075   1.341  -0.105  -0.158  -0.396  0.095  0.079  -0.0086  0.758  0.544
    0.1     1.535  -0.129  -0.164  -0.392  0.093  0.077  -0.0086  0.756  0.545
    0.12    1.643  -0.181  -0.175  -0.374  0.090  0.073  -0.0086  0.755  0.536
    0.15    1.786  -0.269  -0.193  -0.361  0.086  0.071  -0.0086  0.737  0.523
    0.17    1.764  -0.285  -0.201  -0.355  0.081  0.063  -0.0086  0.718  0.509
    0.2     1.719  -0.347  -0.212  -0.342  0.075  0.061  -0.0086  0.698  0.492
    0.25    1.641  -0.387  -0.222  -0.338  0.071  0.057  -0.0085  0.680  0.477
    0.3     1.599  -0.443  -0.237  -0.335  0.068  0.056  -0.0084  0.668  0.465
    0.4     1.420  -0.439  -0.247  -0.339  0.070  0.055  -0.0082  0.658  0.452
    0.5     1.454  -0.553  -0.274  -0.391  0.077  0.077  -0.0079  0.651  0.441
    0.75    1.227  -0.611  -0.296  -0.405  0.091  0.087  -0.0076  0.645  0.429
    1       0.823  -0.619  -0.307  -0.422  0.109  0.101  -0.0072  0.639  0.427
    1.5     0.217  -0.587  -0.311  -0.435  0.125  0.115  -0.0068  0.634  0.417
    2      -0.433  -0.543  -0.305  -0.462  0.142  0.131  -0.0065  0.629  0.401
    3      -1.407  -0.357  -0.281  -0.433  0.156  0.125  -0.0063  0.624  0.404
    4      -2.325  -0.103  -0.243  -0.463  0.166  0.131  -0.0060  0.620  0.402
    5      -3.101   0.056  -0.222  -0.482  0.173  0.148  -0.0059  0.618  0.402
    7.5    -3.923   0.251  -0.191  -0.498  0.181  0.156  -0.0059  0.616  0.404
    10     -4.426   0.085  -0.203  -0.515  0.187  0.197  -0.0060  0.614  0.405
    """,
    )
