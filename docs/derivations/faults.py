"""Makes input_models/himalaya_tibet_faults.geojson from GEM's Global Active Faults.

Usage: python docs/derivations/faults.py GEM.geojson
"""

import json
import math
import sys
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from shapely.ops import substring

from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.features import read_features
from oq_nwindia.geometry import KM_PER_DEGREE, distance
from oq_nwindia.sources.faults.attributes import VOCABULARY, is_fold
from oq_nwindia.sources.faults.features import USUAL_DIP, listed_fault
from oq_nwindia.sources.faults.traces import dipping_towards

MODELS = Path(__file__).parents[2] / "input_models"
REGION = shapely.box(65, 22, 105, 45)
DESCRIPTION = (
    "Reduced from GEM Global Active Faults (Styron and Pagani 2020), CC BY-SA 4.0, most of it "
    "from HimaTibetMap (Styron, Taylor and Okoronkwo 2010). This file has the same terms. Traces "
    "are selected, joined and simplified, and dip to their right. Each credit gives GEM's "
    "catalog_id and the origin of the slip rate, in mm a year."
)
SHORTEST = 90.0  # km, for a fault with no slip rate of its own
DOUBLE = 15.0  # km; a line that is mostly this near to another catalogue's is the same fault
NEARBY = 100.0  # km within which a fault takes the slip rate of another of its style
NOMINAL_SLIP = 1.0  # mm a year, where there is none to take
HINTERLAND = 340.0  # azimuth towards which we take EMME's thrusts, all in Pakistan, to dip
FRONTAL_THRUST = [f"GAF_{number}" for number in range(533, 548)]  # from west to east
IN_TABLE_3 = {"GAF_871": "Tibrikot", "GAF_902": "Humla", "GAF_892": "Tingri", "GAF_841": "Kung Co"}
# GEM's file has lost these rates, which HimaTibetMap publishes. For the Altyn Tagh fault it lists
# 6, 9 and 16, and we take the middle one.
PUBLISHED_SLIP = {
    "Altyn Tagh Fault": 9.0,
    "Chaman Fault": 16.8,
    "Ganzi Fault": 9.5,
    "Haiyuan Fault": 6.1,
    "Kunlun Fault": 11.5,
    "Red River Fault": 2.0,
    "Sagaing Fault": 18.0,
}
SAGAING = "EOS_AF0117"  # HimaTibetMap's line of it stops south of 23 N
CATALOGUES = ["himatibetmap", "emme", "eos_se_asia", "gem_ne_asia"]  # the paper's comes first


@dataclass
class Trace:
    """A fault that dips to the right of its line."""

    id: str
    name: str
    catalogue: str
    style: str
    line: shapely.LineString
    rake: float
    dip: float
    slip_rate: float
    origin: str  # of the slip rate
    listed: dict[str, float] = field(default_factory=dict)  # its row of Table 3

    @property
    def flat(self) -> shapely.LineString:
        """The line in km, on a plane that is true enough between neighbours."""
        return shapely.transform(self.line, lambda xy: xy * [0.84, 1] * KM_PER_DEGREE)

    @property
    def length(self) -> float:
        """In km."""
        points = shapely.get_coordinates(self.line)
        return float(distance(*points[:-1].T, *points[1:].T).sum())


def read_traces(path: Path) -> list[Trace]:
    """Return the faults of the region whose dip side is known or can be settled."""
    traces = []
    for feature in read_features(path):
        values = Attributes.of(feature.attributes.items(), VOCABULARY, path, "attribute")
        if is_fold(values) or not feature.geometry.intersects(REGION):
            continue
        label = values.text("catalog_id")
        name = "Sagaing Fault" if label == SAGAING else values.text("name", label)
        try:
            fault = listed_fault(0, name, feature.geometry, values)
        except ValueError as error:
            print(f"{label} is left out: {error}")
            continue
        strands, dip = fault.strands, USUAL_DIP[fault.style] if math.isnan(fault.dip) else fault.dip
        if fault.style == "strike-slip" and not fault.has_side:
            dip = 90
        elif fault.style == "reverse" and fault.catalogue == "emme":
            try:
                strands = dipping_towards(strands, HINTERLAND)
            except ValueError:  # it runs north and south, along the western ranges
                strands = dipping_towards(strands, 270)
        elif not fault.has_side or fault.catalogue not in CATALOGUES:
            continue
        slip, origin = fault.slip_rate, "GEM"
        if not slip > 0:
            slip, origin = PUBLISHED_SLIP.get(name, math.nan), "HimaTibetMap"
        line = shapely.LineString(np.vstack(strands))
        traces.append(
            Trace(label, name, fault.catalogue, fault.style, line, fault.rake, dip, slip, origin)
        )
    return traces


def with_table_3(traces: list[Trace]) -> list[Trace]:
    """Join the Main Frontal Thrust, cut it into the table's three parts, and give their values."""
    table = pd.read_csv(MODELS / "rahman_table3_faults.csv", comment="#", index_col="name")
    by_id = {trace.id: trace for trace in traces}
    points: list[list[float]] = []
    for label in FRONTAL_THRUST:
        eastward = shapely.get_coordinates(by_id[label].line)[::-1].tolist()
        reached = points[-1][0] if points else 0
        points += [point for point in eastward if point[0] > reached]  # segments overlap
    front, parts = shapely.LineString(points).simplify(0.01), []
    names = ["MFT-1", "MFT-2", "MFT-3"]
    cuts = np.cumsum([0, *table.full_length[names]]) / table.full_length[names].sum()
    for name, start, end in zip(names, cuts[:-1], cuts[1:], strict=True):
        line = substring(front, start, end, normalized=True).reverse()
        parts.append(Trace("GAF_533 to 547", name, CATALOGUES[0], "reverse", line, 90, 10, 0, ""))
    for label, name in IN_TABLE_3.items():
        by_id[label].name = name
    for trace in [*parts, *(by_id[label] for label in IN_TABLE_3)]:
        trace.listed = table.loc[trace.name].drop("b_error").to_dict()
        trace.slip_rate, trace.origin = trace.listed["slip_rate"], "Table 3 of Rahman et al."
    return parts + [trace for trace in traces if trace.id not in FRONTAL_THRUST]


def without_doubles(traces: list[Trace]) -> list[Trace]:
    """Keep one line of a fault that two catalogues have: one with a slip rate, else the paper's."""
    kept: list[tuple[Trace, shapely.Polygon]] = []
    for trace in sorted(
        traces, key=lambda t: (math.isnan(t.slip_rate), CATALOGUES.index(t.catalogue))
    ):
        line = trace.flat
        near = [
            band for t, band in kept if t.catalogue != trace.catalogue and band.intersects(line)
        ]
        if line.intersection(shapely.union_all(near)).length < line.length / 2 if near else True:
            kept.append((trace, line.buffer(DOUBLE)))
    return [trace for trace, _ in kept]


def lend_slip_rates(traces: list[Trace]) -> None:
    """Give each fault with no rate that of a nearby known one, as the paper does."""
    known = [trace for trace in traces if trace.slip_rate > 0 and not trace.listed]
    for trace in (trace for trace in traces if math.isnan(trace.slip_rate)):
        middle = trace.flat.interpolate(0.5, normalized=True)
        alike = [
            (middle.distance(t.flat), t.id, t.slip_rate) for t in known if t.style == trace.style
        ]
        km, lender, slip = min(alike)
        is_near = km <= NEARBY
        trace.slip_rate = slip if is_near else NOMINAL_SLIP
        trace.origin = f"borrowed from {lender}" if is_near else "nominal"


def feature(trace: Trace) -> dict:
    """Return a fault as GeoJSON, with its trace simplified to about 1 km."""
    values = {"name": trace.name, "rake": trace.rake, "dip": trace.dip}
    values |= trace.listed or {"bottom_depth": 20, "slip_rate": round(trace.slip_rate, 2)}
    values["credit"] = f"{trace.id}; slip rate: {trace.origin}"
    points = shapely.get_coordinates(trace.line.simplify(0.01)).round(3).tolist()
    geometry = {"type": "LineString", "coordinates": points}
    return {"type": "Feature", "properties": values, "geometry": geometry}


if __name__ == "__main__":
    every = with_table_3(read_traces(Path(sys.argv[1])))
    faults = without_doubles([t for t in every if t.slip_rate > 0 or t.length >= SHORTEST])
    lend_slip_rates(faults)
    head = f'{{"type": "FeatureCollection",\n"description": "{DESCRIPTION}",\n"features": [\n'
    text = head + ",\n".join(json.dumps(feature(fault)) for fault in faults) + "\n]}\n"
    (MODELS / "himalaya_tibet_faults.geojson").write_text(text, encoding="utf-8")
    print(pd.Series([fault.origin.split()[0] for fault in faults]).value_counts())
