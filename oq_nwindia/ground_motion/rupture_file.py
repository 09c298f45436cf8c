"""The earthquake of a GEM station list, from its NRML rupture file."""

import re
import tempfile
from pathlib import Path
from typing import Any

import pandas as pd

from oq_nwindia.errors import InputError
from oq_nwindia.files.text import check_file, read_text

_MESH_SPACING = 1.0  # km


def rupture_predictors(path: Path, stations: pd.DataFrame) -> dict[str, Any]:
    """Return the rupture's parameters, and its distances to stations with lon and lat."""
    from openquake.hazardlib.geo import Mesh

    rupture = _read_rupture(path)
    surface, centre = rupture.surface, rupture.hypocenter
    mesh = Mesh(stations.lon.to_numpy(float), stations.lat.to_numpy(float))
    return {
        "event": path.stem,
        "mag": rupture.mag,
        "rake": rupture.rake,
        "hypo_depth": centre.depth,
        "dip": surface.get_dip(),
        "width": surface.get_width(),
        "ztor": surface.get_top_edge_depth(),
        "repi": centre.distance_to_mesh(mesh, with_depths=False),
        "rhypo": centre.distance_to_mesh(mesh),
        "rrup": surface.get_min_distance(mesh),
        "rjb": surface.get_joyner_boore_distance(mesh),
        "rx": surface.get_rx_distance(mesh),
        "ry0": surface.get_ry0_distance(mesh),
    }


def _read_rupture(path: Path) -> Any:
    from openquake.hazardlib import nrml, sourceconverter

    check_file(path, 20_000_000)
    text = re.sub(r"^<\?xml.*?\?>", "", read_text(path).strip())
    if re.search(r"<!(DOCTYPE|ENTITY)", text, re.IGNORECASE):
        raise InputError(f"{path}: declares XML entities, which are refused. Remove the DOCTYPE.")
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name
        copy.write_text(text, encoding="utf-8")
        try:
            [node] = nrml.read(str(copy))
            return sourceconverter.RuptureConverter(_MESH_SPACING).convert_node(node)
        except Exception as error:  # the engine raises many kinds
            cause = " ".join(str(error).replace(folder, "").split())[:200]
            raise InputError(f"{path}: not an NRML rupture ({cause}). Check the file.") from None
