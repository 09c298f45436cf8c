"""The rows that a drawn earthquake adds to a flatfile."""

from functools import cache

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.measures import at_period
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.draws import Design, Event, draw_event
from oq_nwindia.simulation.fault import mechanism, site_position
from oq_nwindia.simulation.rvt import FREQUENCIES, RandomVibration
from oq_nwindia.simulation.source import fourier_spectrum
from oq_nwindia.simulation.spectra import PERIODS
from oq_nwindia.simulation.subfaults import STEP, finite_source, point_source
from oq_nwindia.simulation.synthesis import Synthesiser

_PREDICTORS = [
    *("mag", "hypo_depth", "strike", "dip", "rake", "ztor", "length", "width", "vs30", "azimuth"),
    *("repi", "rhypo", "rrup", "rjb", "rx", "ry0"),
]
ORDINATES = {at_period(period): f"{at_period(period)} (g)" for period in PERIODS}
HEADER = ",".join(["event", "station", *_PREDICTORS, *ORDINATES.values()]) + "\n"
_NUMBERS = ",".join(["%.5g"] * (len(_PREDICTORS) + len(PERIODS)))


def event_rows(design: Design, index: int) -> str:
    """Return an earthquake's lines. Its sites spiral once round the epicentre."""
    event, count = draw_event(design, index), len(design.distances)
    fault, azimuths = event.fault, 360 * np.arange(1, count + 1) / count
    sites = site_position(design.distances, azimuths - event.strike)
    values = {
        "mag": event.source.magnitude,
        "hypo_depth": fault.depth,
        "strike": event.strike,
        "dip": fault.dip,
        "rake": mechanism(fault.dip).rake,
        "ztor": fault.top,
        "length": fault.length,
        "width": fault.width,
        "vs30": event.medium.vs30,
        "azimuth": azimuths,
        **fault.distances(sites),
    }
    predictors = [np.broadcast_to(np.asarray(values[name]), count) for name in _PREDICTORS]
    table = np.column_stack([*predictors, _spectra(event, sites, design.method)])
    return "".join(
        f"{event.name},site-{number},{_NUMBERS % tuple(row)}\n"
        for number, row in enumerate(table.tolist(), 1)
    )


def event_parameters(event: Event) -> dict[str, float | str]:
    """Return what was drawn for an earthquake and is not in the flatfile."""
    medium, fault = event.medium, event.fault
    return {
        "event": event.name,
        "path": event.path,
        "mag": event.source.magnitude,
        "stress": event.source.stress,
        "hypo_along": fault.along,
        "hypo_down": fault.down,
        "q0": medium.q0,
        "q_exponent": medium.q_exponent,
        "kappa": medium.kappa,
        "kink_duration": medium.durations[-1][1],
        "duration_slope": medium.duration_slope,
        **{f"b{number}": value for number, value in enumerate(medium.spreading, 1)},
        **{f"r{number}": value for number, value in enumerate(medium.hinges, 1)},
    }


@cache
def _oscillators() -> RandomVibration:
    return RandomVibration(PERIODS)


def _spectra(event: Event, sites: FloatArray, method: str) -> FloatArray:
    source, medium = event.source, event.medium
    distances = event.fault.distances(sites)["rhypo"]
    if method == "rvt":
        fourier = fourier_spectrum(source, medium, distances, FREQUENCIES)
        return _oscillators().response_spectrum(fourier, source.duration(medium, distances))
    if method == "finite":
        seen = (finite_source(source, medium, event.fault, site) for site in sites)
    else:
        seen = (point_source(source, medium, distance) for distance in distances)
    records = (Synthesiser(subfaults).record(event.random) for subfaults in seen)
    return np.array([response_spectrum(record, STEP, PERIODS) for record in records])
