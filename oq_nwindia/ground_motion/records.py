"""Recorded motions, and the predictors that a file leaves out."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.geometry import BoolArray
from oq_nwindia.ground_motion.rectangle import distance_and_bearing, mean_distances
from oq_nwindia.sources.model import leonard_size
from oq_nwindia.study.models import load_model, model_facts
from oq_nwindia.study.sites import median_z1pt0, median_z2pt5
from oq_nwindia.study.tree import Model

PREDICTORS = [
    *("mag", "hypo_depth", "rake", "dip", "width", "ztor", "vs30", "z1pt0", "z2pt5"),
    *("repi", "rhypo", "rrup", "rjb", "rx", "ry0"),
]
LABELS = ["region", "geology", "soil", "component"]  # carried where a file has them
GEOMETRY = ["hypo_lon", "hypo_lat", "lon", "lat", "strike", "azimuth", "length"]


@dataclass(frozen=True)
class Records:
    """A row for each record in both frames, and the rows of the files that are in neither."""

    predictors: pd.DataFrame  # event, station, PREDICTORS and any of LABELS
    motions: pd.DataFrame  # by measure, in g, cm/s or cm; NaN where blank
    skipped: list[tuple[str, str, str]]  # file, where and why
    notes: list[str]


def joined(parts: list[Records]) -> Records:
    """Return the records of several files as one.

    Earthquakes of different files that share a name but not a magnitude are kept apart.
    """
    tables = [part.predictors for part in parts]
    table = pd.concat(tables, ignore_index=True)
    file = pd.Series(np.repeat(np.arange(len(parts)) + 1, [len(one) for one in tables]))
    magnitudes = table.mag.groupby([table.event, file]).transform("median")
    is_namesake = magnitudes.groupby(table.event).transform("nunique") > 1
    table["event"] = table.event.mask(is_namesake, table.event + " (file " + file.astype(str) + ")")
    if "component" in table:
        table["component"] = table.component.fillna("horizontal")
    return Records(
        table,
        pd.concat([part.motions for part in parts], ignore_index=True),
        [row for part in parts for row in part.skipped],
        [note for part in parts for note in part.notes],
    )


def completed(given: pd.DataFrame) -> tuple[pd.DataFrame, dict[str, int]]:
    """Return all PREDICTORS, and how often each had to be derived, as Jaisal et al. do it.

    What cannot be found without a missing mag, hypo_depth, vs30 or distance is NaN. A missing
    rake is strike-slip.
    """
    table = given.reindex(columns=PREDICTORS + GEOMETRY).astype(float)
    table = table.fillna({"rake": 0.0})
    is_dip_slip = table.rake.abs().between(45, 135, "neither")
    km, bearing = distance_and_bearing(table.hypo_lon, table.hypo_lat, table.lon, table.lat)
    sizes = np.array([leonard_size(m, rake) for m, rake in zip(table.mag, table.rake, strict=True)])
    slant = table.rhypo.fillna(table.rrup)
    from_slant = np.sqrt((slant**2 - table.hypo_depth**2).clip(lower=0))
    fills = {
        "dip": np.where(is_dip_slip, np.where(table.rake > 0, 40, 55), 90),
        "length": sizes[:, 0],
        "width": sizes[:, 1],
        "repi": pd.Series(km).fillna(from_slant).fillna(table.rjb),
        "z1pt0": median_z1pt0(table.vs30),
    }
    table = table.fillna(pd.DataFrame(fills))
    angle = pd.Series(bearing).fillna(np.radians(table.azimuth)) - np.radians(table.strike)
    depth, length, width = (table[name].to_numpy() for name in ("hypo_depth", "length", "width"))
    distances = mean_distances(
        table.repi.to_numpy(),
        angle.to_numpy(),
        depth,
        length,
        width,
        np.radians(table.dip.to_numpy()),
    )
    table = table.fillna(pd.DataFrame(distances | {"z2pt5": median_z2pt5(table.z1pt0)}))
    return table[PREDICTORS], derived_counts(given, table)


def derived_counts(given: pd.DataFrame, table: pd.DataFrame) -> dict[str, int]:
    """Return how many values of each predictor a completed table has gained."""
    gained = table[PREDICTORS].count() - given.reindex(columns=PREDICTORS).count()
    return {str(name): int(count) for name, count in gained.items() if count}


def has_range(model: Model) -> bool:
    """Whether we know any limit to a model's magnitudes or distances."""
    facts = model_facts(model)
    return any(low > 0 or np.isfinite(high) for low, high in (facts.magnitudes, facts.distances))


def in_range(model: Model, table: pd.DataFrame) -> BoolArray:
    """Mark the rows within a model's ranges of magnitude and of its own distance."""
    facts, needs = model_facts(model), load_model(model).REQUIRES_DISTANCES
    distance = table[next((name for name in ("rrup", "rhypo", "rjb") if name in needs), "repi")]
    return (table.mag.between(*facts.magnitudes) & distance.between(*facts.distances)).to_numpy()
