import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from warm import run_warm

from oq_nwindia import load_study
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.job.plan import make_plan
from oq_nwindia.job.write import write_job
from oq_nwindia.workflows.calculation import engine_files, named_results

ROOT = Path(__file__).parents[1]
QUICK = "OQ_NWINDIA_QUICK"  # set by --quick
COMMAND = [sys.executable, "-P", "-m", "oq_nwindia"]
ZONE = {"zone": "A", "a": 4.0, "b": 0.9, "mmax": 7.0, "dip": 40, "strike": 300, "depth": 12}
SMALL_STUDY = """
name = "Small <study> & 100% more"
[sites]
bounds = [77.0, 30.6, 78.2, 31.6]
[hazard]
measures = ["PGA", "SA(0.2)", "SA(1.0)"]
[sources]
zones = "zones.geojson"
cell_size = 0.25
[ground_motion.crust]
models = ["AbrahamsonSilva2008", "ChiouYoungs2008"]
"""


def box(west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {"type": "Polygon", "coordinates": [ring]}


def write_layer(path, *features):
    members = [{"type": "Feature", "geometry": g, "properties": p} for g, p in features]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": members}))
    return path


def write_study(folder, text, **zone):
    """Write a study with one zone around Shimla."""
    folder.mkdir(exist_ok=True)
    write_layer(folder / "zones.geojson", (box(75.5, 29.5, 79.5, 32.75), ZONE | zone))
    (folder / "study.toml").write_text(text, encoding="utf-8")
    return folder / "study.toml"


def needs_engine(*_):
    if os.environ.get(QUICK):
        pytest.skip("it runs the engine")


def command(*arguments, status=0, **options):
    """Run oq-nwindia. With options for its process, it starts from nothing."""
    words = list(map(str, arguments))
    if words[0] in ("run", "site", "verify") and status != 2:
        needs_engine()
    if options:
        done = subprocess.run([*COMMAND, *words], capture_output=True, text=True, **options)
    else:
        done = run_warm(words)
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done


def refusal(*arguments):
    return command(*arguments, status=2).stderr


def plan_of(study):
    return make_plan(read_inputs(study))


def engine_results(folder, studies, workers=1):
    """Run several studies in one engine process."""
    needs_engine()
    plans = [plan_of(study) for study in studies]
    jobs = [folder / str(index) / "job.ini" for index in range(len(plans))]
    for plan, job in zip(plans, jobs, strict=True):
        write_job(plan, job.parent)
    with engine_files(plans, jobs, folder, workers) as files:
        return [named_results(plan, file) for plan, file in zip(plans, files, strict=True)]


def stock_engine(*arguments, cwd):
    """Run `oq` as if this package were not installed."""
    needs_engine()
    script = (
        "import os, sys; os.environ.pop('OQ_IMPORT_PATH', None); os.environ['OQ_DISTRIBUTE'] = 'no';"
        "sys.modules['gsim_plugins'] = sys.modules['oq_nwindia'] = None;"
        "from openquake.commands.__main__ import oq; oq()"
    )
    return subprocess.run(
        [sys.executable, "-P", "-c", script, *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=cwd,
    )


def events(*rows):
    """Return events from rows of time, lon, lat and magnitude, and perhaps a type."""
    times, lon, lat, mag, kind = zip(*((*row, "Mw")[:5] for row in rows), strict=True)
    columns = {"lon": lon, "lat": lat, "depth": 10.0, "mag": mag, "mag_type": kind}
    return pd.DataFrame({"time": np.array(times, "datetime64[ms]"), **columns})


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def read_back(path):
    from openquake.hazardlib import nrml, sourceconverter

    model = nrml.to_python(str(path), sourceconverter.SourceConverter(1.0, 5.0))
    return [source for group in model for source in group]


WIDE = {"zone": "1", "rate": 0.2, "b": 1.0, "mmax": 8.8, "depth": 15, "dip": 30}
PLAIN_STUDY = """
sites.file = "site.csv"
hazard.measures = ["PGA"]
sources.zones = "wide.geojson"
sources.distribution = "uniform"
"""


def write_plain(folder, more="", text=PLAIN_STUDY, **zone):
    """Write a study of one site in one zone, whose PGA is 0.330 g at 475 years and 0.663 at 2475."""
    folder.mkdir(exist_ok=True)
    (folder / "site.csv").write_text("name,lon,lat\nmiddle,77.0,31.0\n")
    write_layer(folder / "wide.geojson", (box(76.5, 30.5, 77.5, 31.5), WIDE | zone))
    (folder / "study.toml").write_text(text + more)
    return folder / "study.toml"


def unused(warnings):
    return [warning for warning in warnings if warning.startswith("Unused: ")]


FAULT_STUDY = """
sites = {file = "sites.csv", vs30 = 760}
hazard.measures = ["PGA"]
sources.kind = "faults"
sources.faults = "faults.geojson"
"""
NEAR_FAULT = {
    "trace": (78.286, 31),
    "north": (78.25, 31.15),
    "south": (78.25, 30.85),
    "tip": (77.97, 31),
}


def line(*corners):
    return {"type": "LineString", "coordinates": list(corners)}


def fault_study(folder, *features, sites=NEAR_FAULT, more="", **sources):
    """Return a study of some faults alone, by default with sites around 78-78.5 E at 31 N."""
    folder.mkdir(exist_ok=True)
    rows = [f"{name},{lon},{lat}\n" for name, (lon, lat) in sites.items()]
    (folder / "sites.csv").write_text("".join(["name,lon,lat\n", *rows]))
    write_layer(folder / "faults.geojson", *features)
    (folder / "study.toml").write_text(FAULT_STUDY + more)
    return load_study(folder / "study.toml", {"sources": sources})


def fault_table(study):
    """Return the rows of faults.csv by name."""
    return pd.DataFrame(plan_of(study).fault_table()).set_index("name")
