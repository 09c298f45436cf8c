"""The sum's own reading of map layers: attributes, depths, strikes and a slab's plane."""

import csv
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.rectangle import distance_and_bearing

_STRIKE_STEPS = 5  # in each quarter of a turn


@dataclass(frozen=True)
class Feature:
    """A line or a polygon's outline, as rows of longitude and latitude, with its attributes."""

    corners: FloatArray
    values: dict[str, Any]

    @property
    def label(self) -> str:
        """A zone's label, or a fault's name."""
        return str(self.values["zone"] if "zone" in self.values else self.values["name"])

    def depths(self, magnitude: float) -> list[tuple[float, float]]:
        """Return a zone's focal depths in km, each with its probability."""
        text = str(self.values["depth"])
        if ":" not in text:
            return [(float(text), 1.0)]
        left, right = np.array([pair.lstrip("M").split(":") for pair in text.split()], float).T
        if text.startswith("M"):
            return [(float(np.interp(magnitude, left, right)), 1.0)]
        return list(zip(left, right / right.sum(), strict=True))

    def strikes(self) -> FloatArray:
        """Return equally likely strikes in degrees, over a zone's range."""
        first = self.values.get("strike_min", self.values.get("strike", 0))
        last = self.values.get("strike_max", self.values.get("strike", 360))
        span = last - first if last >= first else last + 360 - first
        steps = max(_STRIKE_STEPS * int(np.ceil(span / 90)), 1)
        return np.asarray(first + span * (np.arange(steps) + 0.5) / steps)

    def plane_under(self, lon: FloatArray, lat: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Return a slab's depth in km and its strike in degrees, under each of some places."""
        edge = flat(self.corners, lon[:, None], lat[:, None])
        start, step = edge[:, :-1], np.diff(edge, axis=1)
        km = km_to_segment(start, step)
        east, north = step[np.arange(len(lon)), km.argmin(axis=1)].T
        depth = self.values["top_depth"] + km.min(axis=1) * np.tan(np.radians(self.values["dip"]))
        return np.minimum(depth, self.values["bottom_depth"]), np.degrees(np.arctan2(east, north))


def read_layer(path: Path, table: Path | None = None) -> list[Feature]:
    """Return the features of a GeoJSON file, with the rows of a zone table laid over them."""
    layer = json.loads(path.read_text(encoding="utf-8"))
    rows = csv.DictReader(table.read_text(encoding="utf-8").splitlines() if table else [])
    changes = {row["zone"]: row for row in rows}
    return [
        Feature(
            np.array(feature["geometry"]["coordinates"], float).reshape(-1, 2),
            feature["properties"] | changes.get(str(feature["properties"].get("zone")), {}),
        )
        for feature in layer.get("features", [layer])
    ]


def flat(places: FloatArray, lon: FloatArray | float, lat: FloatArray | float) -> FloatArray:
    """Return km east and north of an origin, along the last axis."""
    km, bearing = distance_and_bearing(lon, lat, *places.T)
    return np.stack([km * np.sin(bearing), km * np.cos(bearing)], axis=-1)


def km_to_segment(start: FloatArray, step: FloatArray) -> FloatArray:
    """Return the distance from the origin to segments, whose axes are last."""
    share = -(start * step).sum(axis=-1) / np.maximum((step * step).sum(axis=-1), 1e-12)
    return np.asarray(np.linalg.norm(start + np.clip(share, 0, 1)[..., None] * step, axis=-1))
