import json

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from gsim_plugins.bajaj_anbazhagan_2019 import BajajAnbazhagan2019
from oq_nwindia import InputError, response_spectrum
from oq_nwindia.cli.main import app
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.simulation.draws import Design, draw_event
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.workflows import simulate_database

SMALL = "--database --magnitudes 5,6.5 --distances 20:60:20 --count 2"


def simulate(options, out):
    arguments = ["simulate", *options.split(), "--out", str(out)]
    assert CliRunner().invoke(app, arguments, catch_exceptions=False).exit_code == 0


def test_a_scenarios_files_agree_and_a_second_run_replaces_them(tmp_path, warned):
    simulate("--magnitude 6 --distance 30 --count 2", tmp_path)
    lines = (tmp_path / "accelerograms/synthetic-002.AT2").read_text().splitlines()
    record = np.array(" ".join(lines[4:]).split(), float)
    assert "SYNTHETIC" in lines[0] and f"{record.size}, DT=  0.005000" in lines[3]
    table = pd.read_csv(tmp_path / "accelerograms/synthetic-002.csv")
    assert table["acceleration (g)"].to_numpy() == pytest.approx(record)
    spectrum = pd.read_csv(tmp_path / "spectra.csv").query("record == 'synthetic-002'")
    expected = response_spectrum(record, table["time (s)"][1], spectrum.period)
    assert spectrum.value.to_numpy() == pytest.approx(expected, rel=1e-5)

    simulate("--magnitude 6 --distance 30 --method rvt --seed 3", tmp_path)
    assert not list(tmp_path.glob("accelerograms/*"))
    warnings = json.loads((tmp_path / "scenario.json").read_text())["warnings"]
    assert warnings == warned and "Unused: option --seed" in warned[0]
    assert "Unused: option --seed" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--magnitude 6", "Give --magnitude and --distance"),
        ("--database --distance 30", "is for one scenario"),
        ("--magnitudes 5,6", "Add --database"),
        ("--database --magnitudes 6:5:0.1", "is unclear"),
        ("--database --magnitudes 5:6:0", "is unclear"),
        ("--database --magnitudes 5,12", "cannot simulate 12"),
        ("--database --count 1000", "a flatfile holds up to"),
        ("--magnitude 9 --distance 50 --subfault 1", "subfaults, and the most"),
        ("--magnitude 6 --distance 50 --kappa soft", "--kappa"),
    ],
)
def test_bad_options_write_nothing(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        simulate(options, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_the_ranking_reads_a_database_and_its_ratio_is_that_to_table_4(tmp_path):
    simulate(f"{SMALL} --method rvt --workers 1", tmp_path)
    records = read_records(tmp_path / "flatfile.csv", FlatfileOptions())
    assert len(records.motions) == 12 and not records.skipped
    assert records.predictors.event.nunique() == 4
    assert set(records.motions) == {imt.string for imt in BajajAnbazhagan2019.COEFFS._coeffs}
    near = records.predictors.query("mag == 6.5 and rhypo < 50").rhypo
    published = 1.071 - 0.257 / 2 - 0.184 * 2.5**2 + (0.038 - 0.479) * np.log(near) - 0.0085 * near
    expected = np.exp(np.mean(np.log(records.motions.PGA[near.index]) - published))
    ratios = pd.read_csv(tmp_path / "ratios.csv").set_index(["mag_from", "rhypo_from", "period"])
    assert ratios.ratio[6, 0, 0] == pytest.approx(expected)


def test_an_interrupted_database_resumes_to_what_two_workers_give(tmp_path, monkeypatch):
    simulate(f"{SMALL} --workers 2", tmp_path / "whole")
    rows, calls = simulate_database.event_rows, []

    def failing_once(design, index):
        calls.append(index)
        if len(calls) == 3:
            raise InterruptedError
        return rows(design, index)

    monkeypatch.setattr(simulate_database, "event_rows", failing_once)
    out = tmp_path / "resumed"
    with pytest.raises(InterruptedError):
        simulate(f"{SMALL} --workers 1", out)
    assert not (out / "flatfile.csv").exists()
    (torn,) = out.glob(".*unfinished*/0.csv")
    torn.write_text(torn.read_text()[:-9])
    simulate(f"{SMALL} --workers 1", out)
    assert sorted(calls[3:]) == [0, 1, 3] and not list(out.glob(".*unfinished*"))
    assert (out / "flatfile.csv").read_text() == (tmp_path / "whole/flatfile.csv").read_text()


def test_the_draws_follow_tables_1_and_3b():
    media = {"kashmir": load_medium("kashmir")}
    assert Design(media).records == 191_250
    design = Design(media, magnitudes=(7.0,), count=800)
    events = [draw_event(design, index) for index in range(design.events)]
    for values, mean, sigma in [
        ([event.medium.q0 for event in events], 214, 8.52),
        ([event.medium.spreading[0] for event in events], 1.09, 0.07),
        ([event.medium.hinges[1] for event in events], 140, 25),
        ([event.medium.duration(60) for event in events], 16.8, 6.5),
        ([event.fault.depth for event in events], 30, 10),
        # Three models whose ln has a deviation of 0.454, and 0.361 about each
        ([np.log(event.source.stress) for event in events], np.log(50 * 100 * 150) / 3, 0.58),
    ]:
        assert np.mean(values) == pytest.approx(mean, abs=0.15 * sigma)
        assert np.std(values) == pytest.approx(sigma, rel=0.1)
