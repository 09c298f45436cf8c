"""Where an imported source lies, for maps and for telling whether it is near a site."""

from typing import Any

import numpy as np
import shapely

from oq_nwindia.files.nrml import tag
from oq_nwindia.geometry import FloatArray

_WITHOUT_DEPTHS = {"areaGeometry", "pointGeometry", "multiPointGeometry", "simpleFaultGeometry"}


def outline(element: Any) -> Any:
    """Return an area's polygon, a simple fault's trace, or else the places that define a source."""
    places = _places(element)
    if tag(element) == "areaSource":
        return shapely.Polygon(places)
    if tag(element) == "simpleFaultSource":
        return shapely.LineString(places)
    return shapely.multipoints(np.unique(places, axis=0))


def _places(element: Any) -> FloatArray:
    rows = [np.empty((0, 2))]
    for child in element.iter("{*}*"):
        if tag(child) in ("pos", "posList"):
            is_flat = any(tag(parent) in _WITHOUT_DEPTHS for parent in child.iterancestors())
            numbers = np.array(child.text.replace(",", " ").split(), float)
            rows.append(numbers.reshape(-1, 2 if is_flat else 3)[:, :2])
        elif "lon" in child.attrib:
            rows.append(np.array([[child.get("lon"), child.get("lat")]], float))
    return np.concatenate(rows)
