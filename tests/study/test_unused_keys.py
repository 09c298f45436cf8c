"""Every key either changes the job or is named as unused. The keys are found from the classes."""

import json
from pathlib import Path
from typing import Literal, get_args, get_origin

import nrml_models
import numpy as np
import pytest
from helpers import (
    WIDE,
    box,
    command,
    contents,
    plan_of,
    unused,
    write_layer,
    write_plain,
)

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.errors import collect_warnings
from oq_nwindia.resources import JOBS
from oq_nwindia.study.settings import Study
from oq_nwindia.workflows.hazard import init_study

TRACE = {"type": "LineString", "coordinates": [[77.3, 30.7], [76.8, 31.2]]}
FAULT = {"rake": 90, "dip": 40, "slip_rate": 5}
ERRORS = {"b_error": 0.1, "mmax_error": 0.3, "strike_min": 280, "strike_max": 320, "mmax": 7.4}
GRID = {"sites": {"bounds": (76.6, 30.6, 77.4, 31.4)}}
BASES = {
    "uniform zone": ({}, {}),
    "smoothed zone with errors": (ERRORS, GRID | {"sources": {"distribution": "smoothed"}}),
    "merged": (ERRORS, {"sources": {"cell_size": 0.02, "geometry": "point"}}),
    "grid": ({"mmax": 7.4}, {"sources": {"kind": "grid", "distribution": "smoothed"}}),
    "faults": (
        {},
        {"sources": {"kind": "faults", "faults": Path("f.geojson"), "distribution": "smoothed"}},
    ),
    "nrml": (
        {},
        {
            "sources": {
                "kind": "nrml",
                "file": Path("model.xml"),
                "distribution": "smoothed",
            }
        },
    ),
}
# For keys whose type does not suggest another value. A new key of such a type must be added here.
OTHER_VALUES = {
    "sites.file": Path("other.csv"),
    "sites.region": Path("narrow.geojson"),
    "sites.bounds": (76.7, 30.7, 77.0, 31.0),
    "sites.z1pt0": 500.0,
    "sites.parameters": {"vs30measured": True},
    "hazard.measures": ["SA(1.0)"],
    "hazard.return_periods": [100],
    "hazard.levels": {"PGA": [0.1, 0.2]},
    "hazard.truncation": 2.0,
    "hazard.fractiles": [0.05],
    "hazard.accuracy": 1e-4,
    "catalogue.file": Path("fewer.csv"),
    "catalogue.rules": Path("rules.csv"),
    "catalogue.assume_type": "ML",
    "catalogue.completeness": [(5.0, 1990)],
    "catalogue.belt_completeness": {"Himalaya": [(5.0, 1990)]},
    "catalogue.max_crustal_depth": 20.0,
    "sources.zones": Path("narrow.geojson"),
    "sources.zone_table": Path("table.csv"),
    "sources.slab": Path("slab.geojson"),
    "sources.faults": Path("g.geojson"),
    "sources.file": Path("area.xml"),
    "sources.sections": Path("sections.xml"),
    "ground_motion_tree": Path("gsims.xml"),
    "ground_motion.crust.tectonic_regions": ["Volcanic"],
    "ground_motion.slab.tectonic_regions": ["Volcanic"],
    "sources.min_magnitude": 5.5,
    "sources.max_magnitude": 8.0,
    "sources.smoothing_min_magnitude": 5.2,
    "ground_motion.crust.models": ["ChiouYoungs2008"],
    "ground_motion.crust.zones": ["1"],
    "ground_motion.slab.models": ["ZhaoEtAl2006SSlab"],
    "ground_motion.slab.zones": ["1"],
}
NOT_SETTINGS = {"format_version", "source_models", "ground_motion"}


def write_inputs(folder):
    random = np.random.default_rng(5)
    count = 400
    days = np.sort(random.integers(0, 18_000, count))
    times = np.datetime64("1970-01-01") + days.astype("timedelta64[D]")
    places = random.uniform((76.2, 30.2, 5), (77.8, 31.8, 40), (count, 3)).round(2)
    places[::4, 2] += 80  # for a slab
    magnitudes = (4.4 + random.exponential(0.4, count)).round(1)
    rows = [
        f"{time},{x},{y},{z},{f'{m},mb' if m > 4.6 else f'{m - 0.6:.1f},ML'}\n"
        for time, (x, y, z), m in zip(times, places, magnitudes, strict=True)
    ]
    (folder / "events.csv").write_text("".join(["time,lon,lat,depth,mag,type\n", *rows]))
    (folder / "fewer.csv").write_text("".join(["time,lon,lat,depth,mag,type\n", *rows[::2]]))
    (folder / "rules.csv").write_text("scale,slope,intercept\nmb,1.2,-1.4\n")
    (folder / "other.csv").write_text("lon,lat\n77.1,31.1\n")
    (folder / "table.csv").write_text("zone,depth\n1,8\n")
    write_layer(folder / "narrow.geojson", (box(76.8, 30.8, 77.2, 31.2), WIDE))
    write_layer(folder / "f.geojson", (TRACE, FAULT))
    write_layer(folder / "g.geojson", (TRACE, FAULT | {"dip": 60}))
    for name, more in (("area.xml", ""), ("model.xml", nrml_models.SIMPLE)):
        model = nrml_models.old_model(nrml_models.AREA, more)
        (folder / name).write_text(
            model.replace("-70.", "77.").replace("-71", "78").replace("-33.", "30.")
        )
    (folder / "sections.xml").write_text(nrml_models.SECTIONS)
    (folder / "gsims.xml").write_text(nrml_models.GSIMS)
    slab = {"zone": "S", "rate": 0.1, "b": 1, "mmax": 7, "dip": 60}
    write_layer(folder / "slab.geojson", (TRACE, slab | {"top_depth": 60, "bottom_depth": 120}))


def every_key(study):
    """Yield each key's place, its field, and its value."""
    tables = {(): study} | {(name,): getattr(study, name) for name in Study.tables()}
    tables |= {("ground_motion", name): region for name, region in study.ground_motion.items()}
    for place, table in tables.items():
        for name, field in type(table).model_fields.items():
            if place or name not in {*NOT_SETTINGS, *Study.tables()}:
                yield (*place, name), field, getattr(table, name)


def other_values(key, field, value):
    if key in OTHER_VALUES:
        return [OTHER_VALUES[key]]
    if get_origin(field.annotation) is Literal:
        return [other for other in get_args(field.annotation) if other != value]
    if field.annotation is bool:
        return [not value]
    if field.annotation is int:
        return [value + 2]
    if field.annotation is float:
        return [value * 0.6 or 1.0]
    assert field.annotation is str, f"add another value of {key} to OTHER_VALUES"
    return [value + " changed"]


def changed(study, place, value):
    tables = table = study.model_dump()
    for name in place[:-1]:
        table = table[name]
    if place[0] == "sites" and place[1] in ("file", "region", "bounds"):
        table |= {"file": None, "region": None, "bounds": None}
    table[place[-1]] = value
    if place == ("sources", "kind"):
        table["faults"] = table["faults"] or Path("f.geojson")
        table["file"] = table["file"] or Path("model.xml")
    return Study(**tables)


def job_and_warnings(study, out):
    with collect_warnings() as warnings:
        build_job(study, out)
    return contents(out), " ".join(unused(warnings))


@pytest.mark.parametrize("base", BASES)
@pytest.mark.slow
def test_a_changed_key_changes_the_job_or_is_named(tmp_path, monkeypatch, base):
    monkeypatch.chdir(tmp_path)
    zone, changes = BASES[base]
    study = load_study(
        write_plain(tmp_path, **zone), changes | {"catalogue": {"file": "events.csv"}}
    )
    write_inputs(tmp_path)
    before, _ = job_and_warnings(study, tmp_path / "job")
    outcomes = {}
    for place, field, value in every_key(study):
        key = ".".join(place)
        for other in other_values(key, field, value):
            if other == field.default:  # a default is never named
                continue
            if base == "nrml" and place[0] == "ground_motion" and place[-1] == "zones":
                with pytest.raises(InputError, match="there is no zone 1"):
                    job_and_warnings(changed(study, place, other), tmp_path / "job")
                continue
            job, warnings = job_and_warnings(changed(study, place, other), tmp_path / "job")
            name = ".".join(place[:2])
            is_named = any(f"{name}{end}" in warnings for end in ":,.")
            outcomes[f"{key}={other}"] = job != before, is_named
    assert len(outcomes) > 45
    silent = [key for key, outcome in outcomes.items() if outcome == (False, False)]
    wrongly_named = [key for key, outcome in outcomes.items() if outcome == (True, True)]
    assert (silent, wrongly_named) == ([], [])


@pytest.mark.parametrize("name", sorted(path.name for path in JOBS.iterdir()))
@pytest.mark.slow
def test_ready_studies_use_all_that_they_state_also_when_saved(tmp_path, warned, name):
    changes = {"hazard": {"exact": True}}
    if name == "himalaya-tibet":  # an exact job of it has millions of points and ruptures
        near_both_regions = {"bounds": (85, 26.4, 85.2, 26.6)}
        changes = {"sites": near_both_regions, "sources": {"cell_size": 0.5}}
    init_study(load_study(name, changes), tmp_path)
    plan_of(load_study(tmp_path / "study.toml"))
    assert not unused(warned)


def test_a_grid_names_what_it_does_not_take(tmp_path, warned):
    more = 'sources.kind = "grid"\nsources.fault_scaling = "wells-coppersmith"'
    plan_of(load_study(write_plain(tmp_path, more)))
    assert unused(warned) == [
        "Unused: attribute 'rate' of wide.geojson: a grid takes its rates from the catalogue.",
        "Unused: keys sources.distribution, sources.fault_scaling: a grid has no use for that.",
    ]


def test_a_key_is_used_if_any_branch_that_inherits_it_consumes_it(tmp_path, warned):
    tree = """
        sources.smoothing_width = 30
        sources.cell_size = 0.2
        source_models = [
            {name = "a", weight = 0.5, sources = {cell_size = 0.25, smoothing_cutoff = 3}},
            {name = "b", weight = 0.5, sources = {cell_size = 0.5, distribution = "smoothed"}},
        ]
    """
    plan_of(load_study(write_plain(tmp_path, tree)))
    assert unused(warned) == [
        "Unused: key sources.cell_size: every source model has its own.",
        "Unused: key sources.smoothing_cutoff in 'a': the distribution is uniform.",
    ]


def test_warnings_reach_the_terminal_the_page_the_provenance_and_later_commands(tmp_path):
    tree = """
        [[source_models]]
        name = "b"
        weight = 1
        sources.geometry = "finite"
        choices.b_shift = {"-1" = 0.3, "0" = 0.4, "1" = 0.3}
    """
    run = tmp_path / "run"
    done = command("run", write_plain(tmp_path, tree), "--out", run, "--geometry", "point")
    outputs = [
        done.stderr,
        (run / "report.html").read_text().partition("</header>")[0],
        " ".join(json.loads((run / "provenance.json").read_text())["warnings"]),
        command("export", run, "--format", "risk").stderr,
    ]
    for output in outputs:
        assert "the zones state no b_error" in output and "keeps its own" in output


def test_what_a_catalogue_leaves_unread_is_named_in_a_study(tmp_path, warned):
    (tmp_path / "c.csv").write_text("time,lon,lat,mw,dpth\n2000-01-01T00:00Z,77,31,5,9\n")
    changes = {"catalogue": {"file": tmp_path / "c.csv"}, "sources": {"distribution": "smoothed"}}
    plan_of(load_study(write_plain(tmp_path), changes))
    assert any("'dpth' of c.csv" in warning for warning in unused(warned))


def test_a_parameter_that_is_a_key_is_refused(tmp_path):
    with pytest.raises(InputError, match="vs30 is a key of"):
        plan_of(load_study(write_plain(tmp_path, "sites.parameters.vs30 = 300")))
