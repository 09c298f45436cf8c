"""The places where hazard is computed, and their ground conditions."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike

from oq_nwindia.errors import InputError, suggestion
from oq_nwindia.files.features import read_features
from oq_nwindia.files.table import LATITUDE, LONGITUDE, Table, read_builtin, read_table, split_unit
from oq_nwindia.files.text import parse_degrees
from oq_nwindia.files.write import one_line
from oq_nwindia.geometry import FloatArray
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.settings import VS30_RANGE, SiteSettings

MAX_SITES = 200_000
DECIMALS = 5  # the engine rounds coordinates to this many places
_NAME = ("name", "site", "site_name", "city", "town", "place", "station", "site_id", "id")
_VS30 = ("vs30", "vs30_m_s", "vs30_mps")


@dataclass(frozen=True)
class Sites:
    """Named places, with Vs30 in m/s, z1pt0 in m and z2pt5 in km."""

    names: tuple[str, ...]
    lon: FloatArray
    lat: FloatArray
    vs30: FloatArray
    z1pt0: FloatArray
    z2pt5: FloatArray

    def __len__(self) -> int:
        return len(self.names)

    def __add__(self, other: "Sites") -> "Sites":
        pairs = zip(list(vars(self).values())[1:], list(vars(other).values())[1:], strict=True)
        return Sites(self.names + other.names, *(np.concatenate(pair) for pair in pairs))


def median_z1pt0(vs30: ArrayLike) -> FloatArray:
    """Return the depth to 1 km/s in m (Abrahamson and Silva 2008, Eq. 17)."""
    speed = np.maximum(vs30, 180.0)
    soil, rock = 6.745 - 1.35 * np.log(speed / 180), 5.394 - 4.48 * np.log(speed / 500)
    return np.exp(np.where(speed <= 500, soil, rock))


def median_z2pt5(z1pt0: ArrayLike) -> FloatArray:
    """Return the depth to 2.5 km/s in km from z1pt0 in m (Campbell and Bozorgnia 2007)."""
    return 0.519 + 3.595 * np.asarray(z1pt0) / 1000


def make_sites(
    names: list[str],
    lon: ArrayLike,
    lat: ArrayLike,
    vs30: ArrayLike,
    z1pt0: ArrayLike = math.nan,
    z2pt5: ArrayLike = math.nan,
) -> Sites:
    """Return sites, with unknown (NaN) basin depths derived from Vs30."""
    x, y, speed, z1, z2 = (np.full(len(names), v, float) for v in (lon, lat, vs30, z1pt0, z2pt5))
    z1 = np.where(np.isnan(z1), median_z1pt0(speed), z1)
    z2 = np.where(np.isnan(z2), median_z2pt5(z1), z2)
    return Sites(tuple(names), x.round(DECIMALS), y.round(DECIMALS), speed, z1, z2)


def check_site(lon: float, lat: float, vs30: float, z1pt0: float, z2pt5: float = math.nan) -> None:
    """Raise ValueError for an impossible position or ground condition; NaN depths are unknown."""
    if math.isnan(lon + lat):
        raise ValueError("the longitude or latitude is blank; give both")
    if not (-180 <= lon <= 180 and -90 <= lat <= 90):
        raise ValueError(f"longitude {lon:g}, latitude {lat:g} is no place; check their order")
    if not VS30_RANGE[0] <= vs30 <= VS30_RANGE[1]:
        raise ValueError(
            f"vs30 is {vs30:g}; give it in m/s, from {VS30_RANGE[0]:g} to {VS30_RANGE[1]:g}"
        )
    if z1pt0 < 0 or z1pt0 > 10_000:
        raise ValueError(f"z1pt0 is {z1pt0:g}; give the depth in metres, from 0 to 10000")
    if z1pt0 < 5 and z1pt0 < median_z1pt0(vs30) / 10 and vs30 < 1000:
        raise ValueError(
            f"z1pt0 = {z1pt0:g} looks like kilometres, since about {median_z1pt0(vs30):.0f} m is "
            f"usual at a Vs30 of {vs30:g}; give it in metres"
        )
    if z2pt5 <= 0 or z2pt5 > 20:
        raise ValueError(f"z2pt5 is {z2pt5:g}; give the depth in kilometres, up to 20")


def load_sites(settings: SiteSettings) -> Sites:
    """Return the sites of a study."""
    z1pt0 = settings.z1pt0 or math.nan
    if settings.file:
        return read_sites(settings.file, settings.vs30, z1pt0)
    try:
        check_site(0, 0, settings.vs30, z1pt0)
    except ValueError as error:
        raise InputError(f"[sites]: {error}.") from None
    lon, lat = _grid_nodes(settings)
    names = [f"{x:g}_{y:g}" for x, y in zip(lon, lat, strict=True)]
    return make_sites(names, lon, lat, settings.vs30, z1pt0)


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


def _grid_nodes(settings: SiteSettings) -> tuple[FloatArray, FloatArray]:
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


def read_sites(path: Path, vs30: float, z1pt0: float = math.nan) -> Sites:
    """Read a table of sites; `vs30` and `z1pt0` fill in what it leaves out."""
    table = read_table(path, ("name", "lon", "lat", *_NAME, *LONGITUDE, *LATITUDE, *_VS30))
    if not 0 < len(table.rows) <= MAX_SITES:
        raise InputError(f"{path}: has {len(table.rows):,} sites. Give from 1 to {MAX_SITES:,}.")
    x, y, label = table.require(*LONGITUDE), table.require(*LATITUDE), table.find(*_NAME)
    ground = _ground_columns(table)
    seen: dict[object, int] = {}
    names, values = [], []
    for row in table.rows:
        try:
            table.check_width(row)
            lon, lat = parse_degrees(row.text(x), "EW"), parse_degrees(row.text(y), "NS")
            speed, z1, z2 = (row.number(column) for column in ground)
            site = lon, lat, vs30 if math.isnan(speed) else speed, z1pt0 if math.isnan(z1) else z1
            check_site(*site, z2)
            name = one_line(row.text(label)) or f"{lon:g}_{lat:g}"
            place = round(lon, DECIMALS), round(lat, DECIMALS)
            for what, key in (("position", place), ("name", name)):
                if seen.setdefault(key, row.line) != row.line:
                    raise ValueError(
                        f"'{name}' duplicates the {what} on line {seen[key]}; remove or change one"
                    )
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
        names.append(name)
        values.append((*site, z2))
    return make_sites(names, *np.array(values).T)


def _ground_columns(table: Table) -> list[int | None]:
    """Find vs30, z1pt0 and z2pt5, refusing a wrong unit or a near miss that would be ignored."""
    columns = [table.find(*_VS30), table.find("z1pt0", "z1.0"), table.find("z2pt5", "z2.5")]
    for column, unit in zip(columns, ("m/s", "m", "km"), strict=True):
        stated = split_unit(table.header[column])[1] if column is not None else ""
        if stated.replace("sec", "s") not in ("", unit):
            raise InputError(f"{table.path}: a column is in {stated}. Convert it to {unit}.")
    for heading, key in zip(table.header, table.keys, strict=True):
        if columns[0] is None and re.match(r"vs(\d|$)|v30", key):
            raise InputError(f"{table.path}: is the column '{heading}' Vs30? If so, call it vs30.")
    return columns


def find_town(name: str) -> tuple[str, float, float]:
    """Return the name, longitude and latitude of a shipped town, in any spelling or case."""
    towns = {
        spelling: (spelling, float(row["lon"]), float(row["lat"]))
        for row in read_builtin(INPUT_MODELS / "towns.csv")
        for spelling in [row["name"], *filter(None, row["other_names"].split("|"))]
    }
    for spelling, town in towns.items():
        if spelling.casefold() == " ".join(name.split()).casefold():
            return town
    raise InputError(
        f"--city: unknown town '{name}'. {suggestion(name, towns)} Or give --lat, --lon."
    )
