"""What moves our 475-year PGA towards Table 9, or away. It is reported, and never tuned on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from shapely.affinity import translate

from oq_nwindia.errors import log, quietly
from oq_nwindia.geometry import KM_PER_DEGREE
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import make_plan
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.study.read import change_study
from oq_nwindia.study.settings import Study
from oq_nwindia.verification.checks import independent_curves
from oq_nwindia.verification.independent.points import Variant
from oq_nwindia.verification.published import PAPER, RETURN_PERIOD, offset, table_9

_MOVE = 20 / KM_PER_DEGREE
_PAPER_NUMERICS = Variant(average_distance=True, distance_intervals=True)
_FIXED = {"sources": {"geometry": "fixed-hanging-wall"}}


def _cases(catalogues: Sequence[Path]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield a name with changes to the study, and perhaps a "variant" or a "move" of the zones."""
    yield "Default", {}
    yield "Fixed hanging wall", _FIXED
    yield "Point ruptures", {"sources": {"geometry": "point"}}
    yield "Distance averaged over strikes", {"variant": Variant(average_distance=True)}
    yield "75 distance intervals", {"variant": Variant(distance_intervals=True)}
    yield (
        "Fixed hanging wall, with both of the paper's numerics",
        _FIXED | {"variant": _PAPER_NUMERICS},
    )
    yield "No hanging-wall term", {"variant": Variant(hanging_wall=False)}
    for depth in (0, 5, 10):
        yield f"Ztor {depth} km for all", {"variant": Variant(ztor=depth)}
    yield (
        "Fixed hanging wall, the paper's numerics, Ztor 0 km",
        _FIXED | {"variant": replace(_PAPER_NUMERICS, ztor=0)},
    )
    for magnitude in (4.8, 5.2):
        yield f"Smoothing from Mw {magnitude}", {"sources": {"smoothing_min_magnitude": magnitude}}
    for width in (10, 50):
        yield f"Smoothing width {width} km", {"sources": {"smoothing_width": width}}
    yield "Uniform seismicity", {"sources": {"distribution": "uniform"}}
    yield "Catalogue not declustered", {"catalogue": {"windows": "none"}}
    for path in catalogues:
        yield f"Catalogue {path.name}", {"catalogue": {"file": path}}
    for name, move in {
        "north": (0, 1),
        "south": (0, -1),
        "east": (1.18, 0),
        "west": (-1.18, 0),
    }.items():
        yield f"Zones moved 20 km {name}", {"move": move}
    for sigmas in (3, 2):
        yield f"Truncation at {sigmas} sigma", {"hazard": {"truncation": sigmas}}
    yield "Bins of 0.1", {"sources": {"bin_width": 0.1}}


def sensitivity_table(
    study: Study, catalogue: StudyCatalogue, catalogues: Sequence[Path]
) -> pd.DataFrame:
    """Return each change's mean ratio to the default and to Table 9, and each city's PGA."""
    study, cities = change_study(study, {"hazard": {"measures": ["PGA"], "exact": True}}), table_9()
    rows: list[dict[str, Any]] = []
    for name, case in _cases(catalogues):
        log.info(f"Sensitivity: {name}")
        inputs = read_inputs(
            change_study(study, {k: v for k, v in case.items() if isinstance(v, dict)})
        )
        if "move" in case:
            [read] = inputs.branches
            moved = [
                z
                if z.plane
                else replace(z, shape=translate(z.shape, *_MOVE * np.array(case["move"])))
                for z in read.zones
            ]
            inputs = replace(inputs, branches=[replace(read, zones=moved)])
        with quietly():
            plan = make_plan(inputs, None if "catalogue" in case else catalogue)
        values = independent_curves(plan, case.get("variant"))["PGA"].value_at(RETURN_PERIOD)
        paper = offset(values / cities[PAPER].to_numpy())
        by_city = dict(zip(cities.name, values, strict=True))
        change = offset(
            values / np.array([(rows[0] if rows else by_city)[city] for city in by_city])
        )
        rows.append(
            {
                "case": name,
                "to_default": change.ratio,
                "to_table_9": paper.ratio,
                "scatter": paper.scatter,
            }
            | by_city
        )
    return pd.DataFrame(rows)
