"""The near-source geometry that Jaisal et al. describe, around any other model."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib.gsim.base import GMPE, registry
from openquake.hazardlib.imt import IMT

_DIP = 40.0


class FixedHangingWall(GMPE):
    """Shows ``gmpe_name`` every site as on the hanging wall of a thrust that dips 40 degrees.

    The source-to-site azimuth is 90 degrees, and Rx follows from Rjb as in Kaklamanos et al.
    (2011). Rrup and Rjb stay those of the real rupture. Other arguments go to the inner model.
    """

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    DEFINED_FOR_INTENSITY_MEASURE_TYPES: frozenset[Any] = frozenset()
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.GEOMETRIC_MEAN
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset({const.StdDev.TOTAL})
    REQUIRES_SITES_PARAMETERS: frozenset[str] = frozenset()
    REQUIRES_RUPTURE_PARAMETERS = frozenset({"dip", "rake", "ztor", "width", "hypo_depth"})
    REQUIRES_DISTANCES = frozenset({"rjb", "rx"})

    def __init__(self, gmpe_name: str, **arguments: Any) -> None:
        self.gmpe = registry[gmpe_name](**arguments)
        for name in dir(self.gmpe):
            if name.startswith("DEFINED_FOR_"):
                setattr(self, name, getattr(self.gmpe, name))
        for name in ("SITES_PARAMETERS", "RUPTURE_PARAMETERS", "DISTANCES"):
            needs = (set(getattr(model, f"REQUIRES_{name}")) for model in (self, self.gmpe))
            setattr(self, f"REQUIRES_{name}", frozenset().union(*needs))

    def compute(
        self,
        ctx: np.recarray,
        imts: Sequence[IMT],
        mean: np.ndarray,
        sig: np.ndarray,
        tau: np.ndarray,
        phi: np.ndarray,
    ) -> None:
        """Fill in the inner model's results for the fixed geometry."""
        fixed = ctx.copy()
        across, down = ctx.width * np.cos(np.radians(_DIP)), ctx.width * np.sin(np.radians(_DIP))
        fixed["dip"], fixed["rake"] = _DIP, 90.0
        fixed["ztor"] = np.maximum(ctx.hypo_depth - down / 2, 0)
        fixed["rx"] = np.where(ctx.rjb > 0, ctx.rjb + across, across / 2)
        self.gmpe.compute(fixed, imts, mean, sig, tau, phi)
