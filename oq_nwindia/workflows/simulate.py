"""The work of `simulate` for one scenario."""

from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia import __version__
from oq_nwindia.files.output import staged_folder
from oq_nwindia.files.write import write_csv, write_json
from oq_nwindia.progress import progress
from oq_nwindia.report.simulation_page import Simulation, write_simulation_page
from oq_nwindia.simulation.at2 import write_at2
from oq_nwindia.simulation.motions import Motions, scenario_motions
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.spectra import (
    PERIODS,
    model_fourier,
    record_fourier,
    record_spectra,
    rvt_spectrum,
)
from oq_nwindia.workflows.simulation_models import TABLE_4, model_spectra

_FILES = ("spectra.csv", "fourier.csv", "models.csv", "scenario.json", "report.html")
_FREQUENCIES = np.geomspace(0.05, 50, 61)


def write_scenario(
    scenario: Scenario, count: int, seed: int, out: Path, workers: int, warnings: list[str]
) -> pd.DataFrame:
    """Write a scenario's records, spectra and page, and return its summary."""
    with staged_folder(out, "simulate", _FILES) as stage:
        fourier = pd.DataFrame(
            {"frequency": _FREQUENCIES, "model": model_fourier(scenario, _FREQUENCIES)}
        )
        inputs = {"synthetic": True, "version": __version__, **vars(scenario)}
        inputs |= {"stress": scenario.source.stress, "medium": scenario.medium.model_dump()}
        if scenario.method == "rvt":
            motions, names, values = None, ["synthetic-rvt"], rvt_spectrum(scenario)[None]
        else:
            motions = scenario_motions(scenario, count, seed, workers)
            names = [f"synthetic-{number:03d}" for number in range(1, count + 1)]
            values = record_spectra(motions)
            fourier["records"] = record_fourier(motions, _FREQUENCIES)
            inputs |= {"count": count, "seed": seed}
            title = f"M {scenario.magnitude:g} at {scenario.distance:g} km, seed {seed}"
            _write_records(motions, names, title, stage / "accelerograms")
        spectra = pd.DataFrame(values, pd.Index(names, name="record"), PERIODS)
        long = spectra.rename_axis(columns="period").stack().rename("value").reset_index()
        long.insert(1, "component", "h1")
        models = model_spectra(scenario)
        write_csv(stage / "spectra.csv", long)
        write_csv(stage / "fourier.csv", fourier)
        write_csv(stage / "models.csv", models)
        write_json(
            stage / "scenario.json", inputs | {"fault": vars(scenario.fault), "warnings": warnings}
        )
        simulation = Simulation(scenario, motions, spectra, fourier, models, TABLE_4)
        write_simulation_page(simulation, warnings, stage)
    return simulation.summary


def _write_records(motions: Motions, names: list[str], title: str, folder: Path) -> None:
    folder.mkdir()
    times = [f"{index * motions.step:.3f}" for index in range(motions.accelerations.shape[1])]
    with progress("Writing accelerograms", len(names)) as task:
        for done, (name, record) in enumerate(zip(names, motions.accelerations, strict=True), 1):
            write_at2(folder / f"{name}.AT2", record, motions.step, f"{name}, {title}")
            rows = (f"{t},{a:.7e}\n" for t, a in zip(times, record.tolist(), strict=True))
            text = "time (s),acceleration (g)\n" + "".join(rows)
            (folder / f"{name}.csv").write_text(text, encoding="utf-8")
            task.report("Writing accelerograms", done, len(names))
