import subprocess
import sys

import pytest
from helpers import SMALL_STUDY, command, plan_of, refusal, write_study

from oq_nwindia import InputError, load_study
from oq_nwindia.job.inputs import read_inputs
from oq_nwindia.resources import JOBS
from oq_nwindia.study.save import portable_tables
from oq_nwindia.study.settings import SiteSettings
from oq_nwindia.study.site_table import read_sites
from oq_nwindia.study.towns import find_town
from oq_nwindia.workflows.hazard import init_study

MODEL = '[[source_models]]\nname = "{}"\nweight = {}\nsources = {{{}}}\n'


@pytest.mark.parametrize("name", sorted(path.name for path in JOBS.iterdir()))
def test_init_writes_the_same_study(tmp_path, name):
    init_study(load_study(name), tmp_path)
    again = load_study(tmp_path / "study.toml")
    assert portable_tables(again) == portable_tables(load_study(name))
    assert len(read_inputs(again).branches) == (6 if name in ("rahman", "himalaya-tibet") else 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[sources]\ngeometri = 'point'", "sources.geometri: unknown key. Did you mean 'geometry'"),
        ("[hazard]\nvs30 = 760", r"belongs in \[sites\]"),
        ("format_version = 2", "Upgrade"),
        ("name = ", "not valid TOML"),
        ("[sources]\nzones = 'none.shp'", "there is no file"),
        ("[sources]\ngeometry = 'flat'", "'finite'"),
        (
            "[hazard]\nmeasures = ['SA(7.5)']",
            r"LinLee2008Hindukush lacks SA\(7.5\); it has PGA, SA from 0.01 to 5 s",
        ),
        ("[hazard]\nmeasures = ['PGV']", "lacks PGV"),
        ("[hazard]\nreturn_periods = [475, 475]", "475 is listed twice"),
        ("[sites]\nspacing = 0.002", "over the limit of 200,000"),
        ("[sources]\ncell_size = 0.005", "over the limits"),
        ("[sites]\nvs30 = 300\nz1pt0 = 0.4", "looks like kilometres"),
        (
            "[ground_motion.crust]\nmodels = ['AbrahamsonSilva2009']",
            "Did you mean 'AbrahamsonSilva2008'",
        ),
        (
            "[ground_motion.crust]\nmodels = ['ChiouYoungs2008', 'ChiouYoungs2008']",
            "ChiouYoungs2008 is listed twice",
        ),
        (
            "[ground_motion.slab]\nmodels = [{name = 'LinLee2008Hindukush', arguments = {coefficients = 'x'}}]",
            "coefficients must",
        ),
        ("[ground_motion.x]\nmodels = ['ChiouYoungs2008']\nzones = [99]", "no zone 99"),
        (
            "hazard.portable = true\nground_motion.crust.models = ['BajajAnbazhagan2019']",
            "nothing to stand in",
        ),
        (
            MODEL.format("a", 0.33, "") + MODEL.format("b", 0.66, "kind = 'grid'"),
            r"add to 0.99, not 1 \(a 0.33, b 0.66\)",
        ),
        (
            MODEL.format("a", 0.5, "") + MODEL.format("b", 0.5, "kind = 'zones'"),
            "'a' and 'b' are the same",
        ),
        (MODEL.format("a", 1, "knd = 'grid'"), "Did you mean 'kind'"),
    ],
)
def test_bad_studies(tmp_path, text, cause):
    (tmp_path / "study.toml").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_inputs(load_study(tmp_path / "study.toml"))


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("a,31.1,77.2,", "look swapped"),
        ("a,77,31,\nb,72.8,19,", "'b' at longitude 72.8, latitude 19 is 667 km from"),
        ("a,77,31,\nb,77.000001,31,", "line 3: 'b' duplicates the position on line 2"),
        ("a,77,31,-5", "line 2: vs30 is -5"),
        ("a,77,31,soft", "line 2: 'soft' is not a number"),
        ("a,77,,", "line 2"),
    ],
)
def test_bad_sites_end_with_status_2_and_write_nothing(tmp_path, rows, cause):
    (tmp_path / "sites.csv").write_text(f"name,lon,lat,vs30\n{rows}\n")
    message = refusal("run", "--sites", tmp_path / "sites.csv", "--out", tmp_path / "out")
    assert "sites.csv" in message and cause in message
    assert not (tmp_path / "out").exists()


def test_sites_as_people_write_them(tmp_path):
    text = "Dams\n\nSite;Latitude;Longitude;Vs30 (m/s)\nटिहरी;30,38 N;78,48 E;\nB;31;77;400\n"
    (tmp_path / "s.csv").write_text(text, encoding="utf-16")
    sites = read_sites(tmp_path / "s.csv", SiteSettings(), {}).values.sites
    assert (sites.names, sites.lon.tolist(), sites.vs30.tolist()) == (
        ("टिहरी", "B"),
        [78.48, 77],
        [1500, 400],
    )
    assert sites.z1pt0[1] == pytest.approx(289, abs=1)  # exp(6.745 - 1.35 ln(400 / 180))


def test_towns():
    assert find_town("KULLU")[1:] == find_town("kulu")[1:]
    assert find_town("Uttarkashi")[1:] == find_town("uttarakashi")[1:]
    with pytest.raises(InputError, match="Did you mean 'Dehradun'"):
        find_town("Dheradun")


def test_one_warning_names_every_model_out_of_range(tmp_path, warned):
    changes = {
        "ground_motion": {
            "crust": {"models": ["GuptaTrifunacNCR", "SharmaEtAl2009", "BajajAnbazhagan2019"]}
        },
        "hazard": {"measures": ["PGA"]},
    }
    plan_of(load_study(write_study(tmp_path, SMALL_STUDY), changes))
    [message] = [text for text in warned if "outside their ranges" in text]
    assert "GuptaTrifunacNCR at M 5-7 (valid 2.3-5)" in message
    assert "SharmaEtAl2009" in message and "Bajaj" not in message


@pytest.mark.parametrize(
    "arguments",
    [
        "--help",
        "run nosuch --out x",
        "site --lat 10 --lon 77 --out x",
        "spectrum --pga 1 --sa02 2 --sa1 1",
    ],
)
def test_help_and_errors_load_nothing_heavy(tmp_path, arguments):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "oq_nwindia", *arguments.split()],
        capture_output=True,
        text=True,
        cwd=tmp_path,
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"openquake", "pandas", "scipy", "matplotlib"}


def test_options_reach_the_job(tmp_path):
    (tmp_path / "s.csv").write_text("name,lon,lat,vs30\na,77,31,400\n")
    options = "--sites", tmp_path / "s.csv", "--distribution", "uniform", "--out", tmp_path / "job"
    command("build", *options, "--geometry", "point")
    assert 'vs30="400"' in (tmp_path / "job/site_model.xml").read_text()
    assert "Leonard" not in (tmp_path / "job/source_model.xml").read_text()
    assert "valid for those sites only" in (tmp_path / "job/job.ini").read_text()
    assert "needs our plugin" in refusal(
        "build", *options, "--geometry", "fixed-hanging-wall", "--portable"
    )
