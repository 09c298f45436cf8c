"""What a report says of imported sources and trees."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from matplotlib import colormaps

from oq_nwindia.errors import counted
from oq_nwindia.job.plan import Plan
from oq_nwindia.report.figures import plain, save
from oq_nwindia.report.maps import map_axes
from oq_nwindia.report.page import Picture
from oq_nwindia.sources.imported.model import ImportedModel


def imported_parts(plan: Plan, path: Path, note: str) -> list[Any]:
    """Return a map of the imported sources, and how each file was cut into ruptures."""
    picture = Picture(_map(plan, path, note), "The imported sources, by tectonic region.")
    return [picture, *dict.fromkeys(_settings(imported.model) for imported in plan.imports)]


def region_table(plan: Plan) -> pd.DataFrame:
    """Return the models and the maximum distance that each tectonic region took."""
    kinds = {kind: name for imported in plan.imports for kind, name in imported.regions.items()}
    kinds |= {name: name for name in plan.regions if name not in kinds.values()}
    rows = [
        (
            kind,
            ", ".join(f"{m.label} {m.weight:.3g}" for m in plan.inputs.models[name]),
            f"{plan.inputs.reach[name]:g}",
        )
        for kind, name in kinds.items()
    ]
    return pd.DataFrame(rows, columns=["Tectonic region", "Models and weights", "Reach (km)"])


def _settings(model: ImportedModel) -> str:
    settings, used = model.settings, []
    if model.has_mesh:
        used.append(f"Faults have a mesh of {settings.rupture_spacing:g} km.")
    if model.has_unspaced_areas:
        used.append(f"Areas that state no spacing have points {settings.area_spacing:g} km apart.")
    if model.has_unbinned_laws:
        used.append(f"Laws that state no bins have bins of {settings.mfd_bin_width:g}.")
    if model.years:
        used.append(f"Its probabilities in {model.years:g} years are shown as yearly rates.")
    return " ".join([f"{model.path.name} has {counted(len(model.sources), 'source')}.", *used])


def _map(plan: Plan, path: Path, note: str) -> Path:
    sources = [source for imported in plan.imports for source in imported.model.sources]
    sites = plan.inputs.sites
    shapes = [*(s.shape for s in sources), shapely.multipoints(np.c_[sites.lon, sites.lat])]
    figure, axes, bar = map_axes(tuple(shapely.total_bounds(shapes)), note)
    bar.remove()
    for index, kind in enumerate(sorted({source.tectonic_region for source in sources})):
        colour = colormaps["tab10"](index % 10)
        own = [source.shape for source in sources if source.tectonic_region == kind]
        places = [shape for shape in own if shape.geom_type == "MultiPoint"]
        axes.plot(*shapely.get_coordinates(places).T, ".", color=colour, markersize=3)
        for shape in (shape for shape in own if shape.geom_type != "MultiPoint"):
            axes.plot(*shapely.get_coordinates(shape).T, color=colour, linewidth=0.9)
        axes.plot([], [], color=colour, label=plain(kind))
    axes.plot(sites.lon, sites.lat, "k^", markersize=4 if len(sites) < 50 else 1, label="site")
    axes.set_position((0.1, 0.25, 0.85, 0.68))
    figure.legend(
        loc="upper center", bbox_to_anchor=(0.5, 0.21), ncols=2, frameon=False, fontsize=8
    )
    axes.set_title("Imported sources", fontsize=11, loc="left")
    return save(figure, path)
