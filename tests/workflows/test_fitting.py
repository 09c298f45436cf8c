import numpy as np
import pandas as pd
import pytest
from helpers import engine_results, plan_of, write_plain
from made_records import layout, ln_median, noise
from typer.testing import CliRunner

from oq_nwindia import InputError, load_study
from oq_nwindia.cli.main import app
from oq_nwindia.study.fitted_table import read_fitted_table
from oq_nwindia.study.gsim_tree import read_gsim_tree
from oq_nwindia.study.models import load_model
from oq_nwindia.study.save import write_study
from oq_nwindia.study.tree import Model

RANGES = "min_magnitude,max_magnitude,min_distance,max_distance"
TABLE_4 = f"imt,a1,a2,a3,a4,a5,a6,a7,tau,phi,{RANGES}\nPGA,1.071,-0.257,-0.184,-0.479,0.078,0.076,-0.0085,0.462,0.69,5,7,20,100\n"
DOUBLED = f"imt,c0,c1,tau,phi,{RANGES},base,base_arguments\nPGA,0.693147,0,0.462,0.69,4,9,1,500,BajajAnbazhagan2019,\n"


def invoke(*arguments):
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def study_with(folder, name, table):
    lines = f'ground_motion.crust.models = [{{name = "{name}", arguments.file = "fit.csv"}}]'
    path = write_plain(folder, lines)
    (folder / "fit.csv").write_text(table)
    return path


@pytest.fixture(scope="module")
def flatfile(tmp_path_factory):
    table, path = layout(12, 8, magnitudes=(4.5, 6.8)), tmp_path_factory.mktemp("fit") / "made.csv"
    for measure, unit in (("PGA", "g"), ("PGV", "cm/s")):
        median = ln_median("GuptaTrifunacNWH", measure, table)
        table[f"{measure} ({unit})"] = np.exp(median + noise(table, 0.2, 0.4))
    table.to_csv(path, index=False)
    return path


@pytest.mark.parametrize(
    "options",
    [
        ["--model", "GuptaTrifunacNEI(geology=2,soil=0)", "--bootstrap", 100],
        ["--form", "bajaj", "--bootstrap", 0],
        ["--form", "gupta-trifunac", "--medium", "NWH"],
    ],
    ids=["adjust", "bajaj", "gupta-trifunac"],
)
def test_a_fit_goes_into_a_study_and_outlives_its_file(flatfile, options, tmp_path):
    out = tmp_path / "fit"
    invoke("gmpe", "fit", flatfile, *options, "--out", out)
    study = load_study(write_plain(tmp_path, (out / "study_lines.toml").read_text()))
    [model] = study.ground_motion["crust"].models
    assert model.label in (out / "report.html").read_text()
    [[in_tree]] = read_gsim_tree(out / "gmpe_logic_tree.xml").values()
    assert in_tree.arguments == model.arguments
    (out / "coefficients.csv").unlink()
    write_study(study, tmp_path / "saved")
    assert load_study(tmp_path / "saved/study.toml").ground_motion == study.ground_motion
    table = pd.read_csv(flatfile)
    residuals = np.log(table["PGA (g)"]) - ln_median(model, "PGA", table)
    assert (residuals - pd.read_csv(out / "residuals.csv").PGA).abs().max() < 1e-5
    if "--medium" in options:
        drops = pd.read_csv(out / "stress_drop.csv").set_index(["model", "region", "magnitude"])
        assert drops.stress_drop["fitted", "fitted", 6.0] == pytest.approx(120.7, rel=0.25)


def test_rank_takes_a_table(flatfile, tmp_path):
    (tmp_path / "fit.csv").write_text(TABLE_4)
    models = ["--model", tmp_path / "fit.csv", "--model", "BajajAnbazhagan2019"]
    invoke("gmpe", "rank", flatfile, *models, "--out", tmp_path / "rank")
    scores = pd.read_csv(tmp_path / "rank/ranking.csv")
    assert scores.model.nunique() == 2
    assert np.ptp(scores.llh) < 1e-6


def test_the_engine_runs_tables(tmp_path, warned):
    published = 'ground_motion.crust.models = ["BajajAnbazhagan2019"]'
    paths = [
        write_plain(tmp_path / "published", published),
        study_with(tmp_path / "same", "FittedBajaj", TABLE_4),
        study_with(tmp_path / "doubled", "FittedAdjustment", DOUBLED),
    ]
    studies = [load_study(path, {"sources": {"cell_size": 0.25}}) for path in paths]
    first, same, doubled = (r.value("PGA", 475) for r in engine_results(tmp_path, studies))
    assert same == pytest.approx(first, rel=1e-4)
    assert doubled == pytest.approx(2 * first, rel=0.01)
    assert any("FittedBajaj at" in text and "(valid 5-7)" in text for text in warned)


def test_results_name_a_fitted_model_by_its_checksum(tmp_path):
    path = study_with(tmp_path, "FittedBajaj", TABLE_4)
    path.write_text(path.read_text().replace("models = [", 'models = ["BajajAnbazhagan2019", '))
    study = load_study(path, {"sources": {"cell_size": 0.5}})
    [results] = engine_results(tmp_path, [study])
    checksum = study.ground_motion["crust"].models[1].label[-9:-1]
    assert {one.choice for one in results.alternatives} == {
        "BajajAnbazhagan2019",
        f"FittedBajaj table = {checksum}",
    }


def test_a_study_cannot_ask_for_what_was_not_fitted(tmp_path):
    path = study_with(tmp_path, "FittedBajaj", TABLE_4)
    with pytest.raises(InputError, match=r"FittedBajaj lacks SA\(1.0\); it has PGA"):
        plan_of(load_study(path, {"hazard": {"measures": ["SA(1.0)"]}}))


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (TABLE_4.replace("-0.479", ""), "a4 of PGA cannot be ''"),
        (TABLE_4.replace("0.69", "0"), "phi of PGA cannot be '0'"),
        (TABLE_4.replace(",100", ""), "max_distance of PGA cannot be ''"),
        (TABLE_4 + TABLE_4.splitlines()[1], "a measure twice"),
        (DOUBLED, "lacks the columns a1"),
        ("lon,lat\n1,2\n", "found no header"),
        ("imt,tau,phi\nPGA,1,2\n", "none of the columns"),
        (TABLE_4.replace(",100", ",100,7"), "line 2: 15 cells under 14 headings"),
    ],
)
def test_a_damaged_table_is_refused(table, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        load_model(
            load_study(study_with(tmp_path, "FittedBajaj", table)).ground_motion["crust"].models[0]
        )


def test_a_table_that_a_spreadsheet_saved_is_the_same_model(tmp_path, warned):
    header, row = (line.split(",")[::-1] for line in TABLE_4.splitlines())
    cells = [[*map(str.upper, header), "Remark"], [*(c.replace(".", ",") for c in row), "mine"]]
    (tmp_path / "fit.csv").write_text("My fit\n" + "\n".join(map(";".join, cells)))
    assert read_fitted_table(tmp_path / "fit.csv") == ";".join(TABLE_4.splitlines())
    [warning] = warned
    assert warning.startswith("Unused: column 'Remark'")


def test_a_table_is_interpolated_in_log_period():
    rows = [
        f"SA({p}),{c0},0,0.4,0.6,4,9,1,500,BajajAnbazhagan2019," for p, c0 in ((0.1, 0), (1, 1))
    ]
    table = ";".join([DOUBLED.splitlines()[0], *rows])
    model, sites = (
        Model(name="FittedAdjustment", weight=1, arguments={"table": table}),
        layout(2, 2),
    )
    gain = ln_median(model, "SA(0.2)", sites) - ln_median("BajajAnbazhagan2019", "SA(0.2)", sites)
    assert gain == pytest.approx(np.log10(2))


def test_an_option_of_another_form_is_refused(flatfile, tmp_path):
    with pytest.raises(InputError, match="--terms: goes with --form gupta-trifunac"):
        invoke("gmpe", "fit", flatfile, "--terms", "all", "--out", tmp_path / "fit")
    assert not (tmp_path / "fit").exists()
