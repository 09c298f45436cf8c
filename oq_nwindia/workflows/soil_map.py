"""The work of `amplify --run`."""

from pathlib import Path

from oq_nwindia.design.whole_run import on_soil
from oq_nwindia.engine.results import Results
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv
from oq_nwindia.report.description import RECONSTRUCTED
from oq_nwindia.report.maps import hazard_maps
from oq_nwindia.workflows.run_folder import read_results, stored_limits

_NOTE = "Rock values times Eq. 9 and 10 of Jaisal et al. No line is a national or state boundary."


def soil_results(path: Path, vs30: float, pga1100: float | None, factors: str) -> Results:
    """Return a calculation on rock as map values on soil."""
    soil = on_soil(read_results(path), vs30, pga1100, factors)
    soil.warn_of_clipping()
    return soil


def write_soil_map(soil: Results, source: Path, out: Path) -> None:
    """Write hazard_map.csv and the maps."""
    note = f"{_NOTE}\n{RECONSTRUCTED}" if RECONSTRUCTED in stored_limits(source) else _NOTE
    with staged_folder(out, "amplify", ["hazard_map.csv"]) as stage:
        write_csv(stage / "hazard_map.csv", soil.map_table())
        list(hazard_maps(soil, stage / "figures", note))
