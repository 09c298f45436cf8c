"""Models whose coefficients come from ``oq-nwindia gmpe fit``.

Each takes ``table``, the text of its coefficients.csv with a semicolon or a line break between
rows. A job then needs no other file. Coefficients are interpolated in log period.
"""

import math
import re
import tomllib
from collections.abc import Sequence
from typing import Any

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib import imt as measures
from openquake.hazardlib.gsim.base import GMPE, CoeffsTable, registry
from openquake.hazardlib.imt import IMT

from gsim_plugins.bajaj_anbazhagan_2019 import BajajAnbazhagan2019
from gsim_plugins.gupta_trifunac import GuptaTrifunacNWH

Row = dict[str, str]
_RANGES = ("min_magnitude", "max_magnitude", "min_distance", "max_distance")
_SPLIT_SIGMA = frozenset({const.StdDev.TOTAL, const.StdDev.INTER_EVENT, const.StdDev.INTRA_EVENT})
_REFERENCE, _SATURATION = 50.0, 10.0  # km


def attenuation_term(distance: np.ndarray) -> np.ndarray:
    """Return what c1 multiplies: 0 at 50 km, and level within about 10 km."""
    return np.log(np.hypot(distance, _SATURATION) / np.hypot(_REFERENCE, _SATURATION))


def own_distance(model: GMPE) -> str:
    """Return the name of the distance in which a model's attenuation is adjusted."""
    return next((n for n in ("rrup", "rhypo", "rjb") if n in model.REQUIRES_DISTANCES), "repi")


def _rows(table: str, columns: Sequence[str]) -> list[Row]:
    header, *lines = (line.split(",") for line in re.split(r"[;\r\n]+", str(table).strip()))
    if missing := [name for name in ("imt", *columns, *_RANGES) if name not in header]:
        raise ValueError(f"the table lacks the columns {', '.join(missing)}")
    if not lines or any(len(line) != len(header) for line in lines):
        raise ValueError("the table is empty, or a row is not as long as its heading")
    return [dict(zip(header, line, strict=True)) for line in lines]


def _number(row: Row, name: str) -> float:
    try:
        value = float(row[name])
    except ValueError:
        value = math.nan
    is_deviation = name in ("phi", "sigma")
    if not math.isfinite(value) or (is_deviation and value <= 0) or (name == "tau" and value < 0):
        raise ValueError(f"{name} of {row['imt']} cannot be '{row[name]}'")
    return value


def _coefficients(rows: list[Row], names: Sequence[str]) -> CoeffsTable:
    imts = [measures.from_string(row["imt"]) for row in rows]
    if len(set(imts)) < len(imts):
        raise ValueError("the table has a measure twice")
    lines = [
        " ".join([str(imt.period or imt.string), *(repr(_number(row, name)) for name in names)])
        for imt, row in zip(imts, rows, strict=True)
    ]
    return CoeffsTable(sa_damping=5, table="\n".join([" ".join(["IMT", *names]), *lines]))


def _declare(model: GMPE, rows: list[Row]) -> None:
    """Give a model the table's measures, and the ranges that the data of any of them span."""
    kinds = {row["imt"].partition("(")[0] for row in rows}
    model.DEFINED_FOR_INTENSITY_MEASURE_TYPES = frozenset(getattr(measures, k) for k in kinds)
    ranges = {name: [_number(row, name) for row in rows] for name in _RANGES}
    model.MAGNITUDE_RANGE = (min(ranges["min_magnitude"]), max(ranges["max_magnitude"]))
    model.DISTANCE_RANGE = (min(ranges["min_distance"]), max(ranges["max_distance"]))


def _base_model(rows: list[Row]) -> GMPE:
    bases = {(row["base"], row["base_arguments"]) for row in rows}
    if len(bases) > 1:
        raise ValueError("the table's rows adjust different models")
    [(name, text)] = bases
    if name not in registry:
        raise ValueError(f"the table adjusts '{name}', which the engine lacks")
    pairs = (word.partition("=") for word in text.split())
    return registry[name](**{key: _value(value) for key, _, value in pairs})


def _value(text: str) -> Any:
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return text


class FittedAdjustment(GMPE):
    """Another model, with c0 + c1 ln(hypot(R, 10) / hypot(50, 10)) added to ln of its median.

    R is that model's own distance. Outside the data's distances the correction stays as it is at
    their edge. ``sigma="base"`` keeps the model's own standard deviations in place of the fitted.
    """

    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    DEFINED_FOR_INTENSITY_MEASURE_TYPES: frozenset[Any] = frozenset()
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.GEOMETRIC_MEAN
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = _SPLIT_SIGMA
    REQUIRES_SITES_PARAMETERS: frozenset[str] = frozenset()
    REQUIRES_RUPTURE_PARAMETERS = frozenset({"mag"})
    REQUIRES_DISTANCES: frozenset[str] = frozenset()
    non_verified = True

    def __init__(self, table: str, sigma: str = "fitted") -> None:
        if sigma not in ("fitted", "base"):
            raise ValueError(f'sigma must be "fitted" or "base", not {sigma!r}')
        names = ("c0", "c1", "tau", "phi")
        rows = _rows(table, (*names, "base", "base_arguments"))
        self.COEFFS = _coefficients(rows, (*names, "min_distance", "max_distance"))
        self.gmpe = _base_model(rows)
        self.distance = own_distance(self.gmpe)
        self.keeps_sigma = sigma == "base"
        _declare(self, rows)
        self.DEFINED_FOR_TECTONIC_REGION_TYPE = self.gmpe.DEFINED_FOR_TECTONIC_REGION_TYPE
        if self.gmpe.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT == const.IMC.VERTICAL:
            self.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.VERTICAL
        self.REQUIRES_SITES_PARAMETERS = frozenset(self.gmpe.REQUIRES_SITES_PARAMETERS)
        self.REQUIRES_RUPTURE_PARAMETERS = frozenset(
            {"mag", *self.gmpe.REQUIRES_RUPTURE_PARAMETERS}
        )
        self.REQUIRES_DISTANCES = frozenset({self.distance, *self.gmpe.REQUIRES_DISTANCES})
        if self.keeps_sigma:
            self.DEFINED_FOR_STANDARD_DEVIATION_TYPES = (
                self.gmpe.DEFINED_FOR_STANDARD_DEVIATION_TYPES
            )

    def compute(
        self,
        ctx: np.recarray,
        imts: Sequence[IMT],
        mean: np.ndarray,
        sig: np.ndarray,
        tau: np.ndarray,
        phi: np.ndarray,
    ) -> None:
        """Fill in ln of the corrected median, and the standard deviations."""
        self.gmpe.compute(ctx, imts, mean, sig, tau, phi)
        for m, imt in enumerate(imts):
            c = self.COEFFS[imt]
            distance = np.clip(getattr(ctx, self.distance), c["min_distance"], c["max_distance"])
            mean[m] += c["c0"] + c["c1"] * attenuation_term(distance)
            if not self.keeps_sigma:
                tau[m], phi[m], sig[m] = c["tau"], c["phi"], np.hypot(c["tau"], c["phi"])


class FittedBajaj(BajajAnbazhagan2019):
    """Eq. 12 of Bajaj and Anbazhagan (2019) with fitted coefficients. It has no site term."""

    def __init__(self, table: str) -> None:
        names = ("a1", "a2", "a3", "a4", "a5", "a6", "a7", "tau", "phi")
        rows = _rows(table, names)
        self.COEFFS = _coefficients(rows, names)
        _declare(self, rows)


class FittedGuptaTrifunac(GuptaTrifunacNWH):
    """Eq. 1 of Gupta and Trifunac with fitted coefficients.

    ``region`` chooses among those of the table. Other arguments are as for the published classes.
    """

    def __init__(self, table: str, region: str | None = None, **site: Any) -> None:
        super().__init__(**site)
        shared, own = ("C2", "C3", "C4", "C5", "C60", "C61", "C62"), ("A0", "C1", "sigma")
        rows = _rows(table, ("region", *shared, *own))
        regions = sorted({row["region"] for row in rows})
        chosen = regions if region is None else [str(region)]
        if len(chosen) > 1 or chosen[0] not in regions:
            raise ValueError(f"region must be one of {', '.join(regions)}")
        rows = [row for row in rows if row["region"] == chosen[0]]
        if any(row["imt"] not in ("PGA", "PGV", "PGD") or _number(row, "C3") >= 0 for row in rows):
            raise ValueError("this form has only PGA, PGV and PGD, and needs a negative C3")
        self.COEFFS, self.COEFFS_REGION = _coefficients(rows, shared), _coefficients(rows, own)
        _declare(self, rows)
