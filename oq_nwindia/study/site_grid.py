"""Sites at the nodes of a grid."""

import numpy as np
import shapely

from oq_nwindia.errors import InputError
from oq_nwindia.files.features import read_features
from oq_nwindia.geometry import FloatArray
from oq_nwindia.study.settings import SiteSettings
from oq_nwindia.study.sites import DECIMALS, MAX_SITES


def site_region(settings: SiteSettings) -> shapely.Geometry | None:
    """Return the area that a grid of sites fills; None for a table of sites."""
    if settings.region:
        shapes = [shapely.make_valid(f.geometry) for f in read_features(settings.region)]
        return shapely.union_all(shapes)
    if settings.bounds:
        west, south, east, north = settings.bounds
        if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
            raise InputError("sites.bounds: give west, south, east, north in degrees.")
        return shapely.box(*settings.bounds)
    return None


def grid_nodes(settings: SiteSettings) -> tuple[FloatArray, FloatArray]:
    """Return the longitudes and latitudes of the nodes in the region."""
    region, step = site_region(settings), settings.spacing
    west, south, east, north = shapely.bounds(region) / step
    count = shapely.area(region) / step**2
    if count > MAX_SITES or (east - west) * (north - south) > 100 * MAX_SITES:
        raise InputError(
            f"sites.spacing: {step:g} degrees gives about {count:,.0f} sites, over the limit of "
            f"{MAX_SITES:,}. Use a wider spacing or a smaller region."
        )
    lon, lat = np.meshgrid(
        ((np.arange(np.floor(west), east) + 0.5) * step).round(DECIMALS),
        ((np.arange(np.floor(south), north) + 0.5) * step).round(DECIMALS),
    )
    inside = shapely.intersects_xy(region, lon, lat)
    if not inside.any():
        raise InputError(f"sites.spacing: no node at {step:g} degrees is in the region. Lower it.")
    return lon[inside], lat[inside]
