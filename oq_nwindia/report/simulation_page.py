"""The page of a simulated scenario."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oq_nwindia.errors import counted
from oq_nwindia.measures import GRAVITY, at_period
from oq_nwindia.report.page import Page, Part, Picture, Section, write_page
from oq_nwindia.report.simulation_charts import fault_figure, spectra_figure, traces_figure
from oq_nwindia.simulation.fault import mechanism
from oq_nwindia.simulation.motions import Motions
from oq_nwindia.simulation.scenario import METHODS, Scenario
from oq_nwindia.simulation.spectra import significant_duration

_HEADLINE_PERIODS = [0.0, 0.2, 1.0, 3.0]


@dataclass(frozen=True)
class Simulation:
    """What a scenario gave. Random vibration theory gives no motions."""

    scenario: Scenario
    motions: Motions | None
    spectra: pd.DataFrame  # in g, by record and period
    fourier: pd.DataFrame
    models: pd.DataFrame
    paper_model: str

    @property
    def summary(self) -> pd.DataFrame:
        """The records' geometric mean at a few periods, beside the paper's own model."""
        simulated = np.exp(np.log(self.spectra[_HEADLINE_PERIODS]).mean()).to_numpy()
        medians = self.models.set_index(["model", "period"])["median"][self.paper_model]
        published = medians.loc[_HEADLINE_PERIODS].to_numpy()
        return pd.DataFrame(
            {
                "Measure": list(map(at_period, _HEADLINE_PERIODS)),
                "Synthetic (g)": simulated,
                f"{self.paper_model} (g)": published,
                "Ratio": simulated / published,
            }
        )


def write_simulation_page(simulation: Simulation, warnings: list[str], folder: Path) -> None:
    """Write report.html, and its pictures under `figures`."""
    scenario, figures = simulation.scenario, folder / "figures"
    spectra = spectra_figure(
        simulation.spectra, simulation.fourier, simulation.models, figures / "spectra.png"
    )
    caption = (
        "The black response spectrum is the geometric mean of the records, if there are any. The "
        f"models are medians for the same fault and a Vs30 of {scenario.medium.vs30:g} m/s, except "
        f"that {simulation.paper_model} is always for hard rock. The other three have few data "
        "above 1500 m/s."
    )
    sections = [Section("Spectra", [Picture(spectra, caption)])]
    if simulation.motions:
        sections.append(Section("Accelerograms", _records(simulation, simulation.motions, figures)))
    sections += [
        Section("Fault", _fault(scenario, figures)),
        Section("Inputs", [_inputs(scenario)]),
    ]
    page = Page(
        title=f"Synthetic motions: M {scenario.magnitude:g} at {scenario.distance:g} km",
        summary=(
            f"One horizontal component, simulated by {METHODS[scenario.method]}. The hypocentre "
            f"is {scenario.distance:g} km from the site and {scenario.depth:g} km deep."
        ),
        headlines=[],
        lead=simulation.summary,
        limits=[
            "These motions are synthetic. They lack directivity pulses, fling and surface waves.",
            "The inputs that Bajaj and Anbazhagan state do not reproduce their own model, and "
            "mostly give less. Nothing here is tuned to it: do not design from these levels alone.",
            "Records differ only in their noise, so they scatter far less than real ones.",
        ],
        sections=sections,
        warnings=warnings,
    )
    write_page(page, folder / "report.html")


def _records(simulation: Simulation, motions: Motions, figures: Path) -> list[Part]:
    records, step = motions.accelerations, motions.step
    table = pd.DataFrame(
        {
            "Record": simulation.spectra.index,
            "PGA (g)": simulation.spectra[0.0].to_numpy(),
            "PGV (cm/s)": [np.abs(record.cumsum()).max() * step * GRAVITY for record in records],
            "Duration, 5 to 95 % (s)": [significant_duration(record, step) for record in records],
        }
    )
    caption = f"The folder accelerograms holds {counted(len(records), 'record')} as CSV and AT2."
    return [Picture(traces_figure(motions, figures / "traces.png"), caption), table]


def _fault(scenario: Scenario, figures: Path) -> list[Part]:
    fault = scenario.fault
    use = (
        f"It has {counted(fault.columns * fault.rows, 'subfault')}."
        if scenario.method == "finite"
        else "Only the ground-motion models use it; the simulation radiates from the hypocentre."
    )
    caption = (
        f"A {mechanism(fault.dip).name} fault of {fault.length:.1f} by {fault.width:.1f} km, "
        f"dipping at {fault.dip:g}° from a depth of {fault.top:.1f} km. Its nearest point is "
        f"{fault.rupture_distance(scenario.site):.1f} km from the site. {use}"
    )
    return [Picture(fault_figure(scenario, figures / "fault.png"), caption)]


def _inputs(scenario: Scenario) -> list[str]:
    medium, source = scenario.medium, scenario.source
    ends = [f" to {hinge:g} km" for hinge in medium.hinges] + [""]
    spreading = [f"{b:g}{end}" for b, end in zip(medium.spreading, ends, strict=True)]
    factors = [f"{factor:g} at {hertz:g} Hz" for hertz, factor in medium.amplification]
    return [
        f"Stress: {source.stress:.4g} bars. Corner frequency: {source.corner(medium):.3g} Hz.",
        f"Exponent of geometric spreading: {', then '.join(spreading)}.",
        f"Q: {medium.q0:g} at 1 Hz, with the exponent {medium.q_exponent:g}.",
        f"Kappa: {medium.kappa:g} s. Amplification: {', '.join(factors) or 'none'}.",
        "scenario.json holds every input.",
    ]
