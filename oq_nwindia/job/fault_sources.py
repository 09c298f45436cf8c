"""A fault's ruptures that span several rectangles, as NRML."""

from typing import Any

from oq_nwindia.job.nrml import NRML, rake_text
from oq_nwindia.sources.model import Spanning

_CORNERS = ("topLeft", "topRight", "bottomLeft", "bottomRight")


def spanning_source(rupture: Spanning, rake: float) -> Any:
    """Return the source of one rupture."""
    distribution = NRML.arbitraryMFD(
        NRML.occurRates(f"{rupture.rate:.4e}"), NRML.magnitudes(f"{rupture.magnitude:.7g}")
    )
    planes = [
        NRML.planarSurface(
            *(
                NRML(name, lon=f"{lon:.5f}", lat=f"{lat:.5f}", depth=f"{depth:.3f}")
                for name, (lon, lat, depth) in zip(_CORNERS, corners, strict=True)
            )
        )
        for corners in rupture.corners.tolist()
    ]
    return NRML.characteristicFaultSource(
        distribution, NRML.rake(rake_text(rake)), NRML.surface(*planes)
    )
