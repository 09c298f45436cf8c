"""Whether an imported model serves the sites."""

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import FloatArray, cartesian
from oq_nwindia.sources.imported.model import ImportedModel, ImportedSource
from oq_nwindia.study.sites import Sites

_STEP = 0.1  # degrees between the points that stand for an outline


def check_imported_reach(model: ImportedModel, sites: Sites, reach: float) -> None:
    """Refuse a model that is over `reach` km from every site, and name any sites that are."""
    km = km_to_sources(model.sources, sites.lon, sites.lat)
    if km.min() > reach:
        raise InputError(
            f"{model.path}: its nearest source is {km.min():,.0f} km from any site, out of the "
            f"reach of {reach:g} km. Check the sites, and the order of longitude and latitude."
        )
    if far := [sites.names[index] for index in np.flatnonzero(km > reach)]:
        log.warning(
            f"Over {reach:g} km from every source of {model.path.name}, and so with little or no "
            f"hazard from it: {some(far)}."
        )


def km_to_sources(sources: list[ImportedSource], lon: FloatArray, lat: FloatArray) -> FloatArray:
    """Return the distance along the surface from places to the nearest source, to some 5 km."""
    from scipy.spatial import KDTree

    places, is_inside = [], np.full(len(lon), False)
    for source in sources:
        shape, east = source.shape, lon
        if shape.bounds[2] - shape.bounds[0] > 180:  # it crosses the date line
            shape, east = shapely.transform(shape, _eastwards), lon % 360
        places.append(shapely.get_coordinates(shapely.segmentize(shape, _STEP)))
        if source.kind == "areaSource":
            is_inside |= shapely.intersects_xy(shape, east, lat)
    km = KDTree(cartesian(*np.concatenate(places).T)).query(cartesian(lon, lat))[0]
    return np.where(is_inside, 0.0, km)


def _eastwards(places: FloatArray) -> FloatArray:
    return np.column_stack([places[:, 0] % 360, places[:, 1]])
