"""Cost and error of the default model against --exact: `python benchmarks/hazard.py [CASE...]`.

The cases are the keys of CASES. All of them take about two hours on two cores.
"""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import Cost, measure

from oq_nwindia import build_job, load_study, read_results
from oq_nwindia.design.amplification import table_periods
from oq_nwindia.engine.results import Results
from oq_nwindia.measures import at_period

COMMAND = (sys.executable, "-P", "-m", "oq_nwindia")
RELEASE = "255d685"
_ENGINE_ALONE = (
    "import sys; from pathlib import Path; from oq_nwindia.engine.runner import run_engine; "
    "job = Path(sys.argv[1]); run_engine([job], job.parent / 'work', job.parent / 'log')"
)
# Nothing in this case was used to set the rule's weights.
_TOWNS = """
[sites]
file = "builtin:towns.csv"
vs30 = 300
[hazard]
measures = ["PGA", "SA(0.05)", "SA(0.5)", "SA(2.0)", "SA(5.0)"]
return_periods = [72, 475, 2475, 10000]
[sources]
smoothing_width = 30
[ground_motion.crust]
models = ["ChiouYoungs2014", "BajajAnbazhagan2019"]
[ground_motion.slab]
models = ["ZhaoEtAl2006SSlab"]
"""
_FAULTS = """
sites = {file = "builtin:towns.csv", vs30 = 760}
hazard.measures = ["PGA", "SA(1.0)"]
[sources]
kind = "faults"
faults = "builtin:faults.geojson"
slab = false
fault_recurrence = "gutenberg-richter"
"""


def show(name: str, cost: Cost, reference: Cost, remark: str = "") -> None:
    """Print one row."""
    print(
        f"{name:34}{cost.wall:7.1f} s{cost.cpu:7.1f} CPU s{cost.cpu / reference.cpu:7.3f} of the "
        f"first{cost.memory:6.2f} GB  {remark}",
        flush=True,
    )


def error(results: Results, exact: Results) -> str:
    """Return the 99th percentile and the largest of the errors in map values."""
    results = results.at(results.nearest(exact.sites.lon, exact.sites.lat, within=0.01))
    cases = [(m, years) for m in exact.measures for years in exact.return_periods]
    errors = 100 * np.abs([results.value(*case) / exact.value(*case) - 1 for case in cases])
    return f"error: 99 % within {np.percentile(errors, 99):.2f} %, all within {errors.max():.2f} %"


def against_exact(name: str, study: object, folder: Path) -> tuple[Cost, Results]:
    """Print the whole command with and without --exact; return the exact cost and results."""
    exact = measure(*COMMAND, "run", study, "--exact", "--out", folder / "exact")
    show(f"{name}, --exact", exact, exact)
    cost, reference = (
        measure(*COMMAND, "run", study, "--out", folder / "default"),
        read_results(folder / "exact"),
    )
    show(f"{name}, default", cost, exact, error(read_results(folder / "default"), reference))
    return exact, reference


def map_case(folder: Path) -> None:
    """The map, also with the engine's own gridding (the engine alone), and our own share."""
    exact, reference = against_exact("map", "map", folder)
    for spacing in (20, 50):
        job = build_job(load_study("map", {"hazard": {"exact": True}}), folder / f"grid{spacing}")
        text = re.sub(r"pointsource_distance = \d+", "pointsource_distance = 100", job.read_text())
        job.write_text(text.replace("ps_grid_spacing = 0", f"ps_grid_spacing = {spacing}"))
        cost = measure(sys.executable, "-c", _ENGINE_ALONE, job)
        results = read_results(job.parent / "work" / "0.hdf5")
        show(f"map, --exact, ps_grid_spacing {spacing}", cost, exact, error(results, reference))
    build = measure(*COMMAND, "build", "--out", folder / "job")
    start = time.perf_counter()
    read_results(job.parent / "work" / "0.hdf5").map_table()
    show("map, build only", build, exact, f"reading results: {time.perf_counter() - start:.2f} s")


def site_case(folder: Path) -> None:
    """One site at the 19 periods, and the whole `site` command."""
    (folder / "site.csv").write_text("name,lon,lat\nShimla,77.167,31.104\n")
    measures = [at_period(seconds) for seconds in table_periods()]
    (folder / "study.toml").write_text(f"sites.file = 'site.csv'\nhazard.measures = {measures}\n")
    exact, _ = against_exact("one site", folder / "study.toml", folder)
    cost = measure(*COMMAND, "site", "--city", "Shimla", "--vs30", 400, "--out", folder / "site")
    show("site command, with a Vs30", cost, exact)


def towns_case(folder: Path) -> None:
    """Scattered sites on soil, with other models, periods and return periods."""
    (folder / "study.toml").write_text(_TOWNS)
    against_exact("48 towns on soil", folder / "study.toml", folder)


def tree_case(folder: Path) -> None:
    """The rahman tree at its ten cities."""
    against_exact("rahman", "rahman", folder)


def faults_case(folder: Path) -> None:
    """Ruptures that float on the shipped faults, at the 48 towns."""
    (folder / "study.toml").write_text(_FAULTS)
    against_exact("faults at 48 towns", folder / "study.toml", folder)


def release_case(folder: Path) -> None:
    """Three commands beside release 1.0.0, which is taken from the project's history."""
    archive = subprocess.run(["git", "archive", RELEASE], check=True, capture_output=True).stdout
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    released = ("env", f"PYTHONPATH={folder}", *COMMAND)
    site = "site", "--city", "Shimla", "--vs30", "400"
    for number, arguments in enumerate([site, ("run", "map"), ("run", "rahman")]):
        then = measure(*released, *arguments, "--out", folder / f"then{number}")
        show(f"{' '.join(arguments[:3])}, 1.0.0", then, then)
        show(
            " ".join(arguments[:3]),
            measure(*COMMAND, *arguments, "--out", folder / str(number)),
            then,
        )


def orogen_case(folder: Path) -> None:
    """The Himalaya-Tibet model at its cities, and on its 0.5 degree map."""
    run = *COMMAND, "run", "himalaya-tibet", "--out"
    whole = measure(*run, folder / "map", "--sites", "builtin:himalaya_tibet_map.csv")
    show("himalaya-tibet, 3,192 sites", whole, whole)
    show("himalaya-tibet, 20 cities", measure(*run, folder / "cities"), whole)


def scaling_case(folder: Path) -> None:
    """The map, and the same with ten times the sites."""
    first = measure(*COMMAND, "run", "--out", folder / "first")
    (folder / "study.toml").write_text("sites.spacing = 0.063\n")
    second = measure(*COMMAND, "run", folder / "study.toml", "--out", folder / "second")
    for name, cost in (("first", first), ("second", second)):
        show(f"{len(read_results(folder / name).sites):,} sites", cost, first)


def start_case(folder: Path) -> None:
    """Commands that must not load the engine."""
    (folder / "far.csv").write_text("name,lon,lat\nswapped,31.1,77.2\n")
    first = measure(*COMMAND, "--help")
    show("--help", first, first)
    show(
        "a site out of reach",
        measure(*COMMAND, "run", "--sites", folder / "far.csv", "--out", folder / "x"),
        first,
    )


CASES = {
    "release": release_case,
    "map": map_case,
    "site": site_case,
    "towns": towns_case,
    "tree": tree_case,
    "faults": faults_case,
    "orogen": orogen_case,
    "scaling": scaling_case,
    "start": start_case,
}

if __name__ == "__main__":
    measure(sys.executable, "-c", "import openquake.calculators.base")  # compiles, the first time
    for case in sys.argv[1:] or CASES:
        with tempfile.TemporaryDirectory() as scratch:
            CASES[case](Path(scratch))
        print()
