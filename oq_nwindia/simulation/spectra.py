"""A scenario's response and Fourier spectra, and its records' durations."""

import numpy as np
from scipy import fft

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.motions import Motions
from oq_nwindia.simulation.rvt import FREQUENCIES, RandomVibration
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.source import fourier_spectrum

# Those of the paper's Table 4, in s. Period 0 is PGA.
PERIODS = (
    *(0.0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.12, 0.15, 0.17, 0.2, 0.25, 0.3, 0.4, 0.5),
    *(0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0),
)


def rvt_spectrum(scenario: Scenario) -> FloatArray:
    """Return the expected pseudo-acceleration at PERIODS, in g."""
    source, medium, distance = scenario.source, scenario.medium, scenario.distance
    return RandomVibration(PERIODS).response_spectrum(
        fourier_spectrum(source, medium, distance, FREQUENCIES), source.duration(medium, distance)
    )


def record_spectra(motions: Motions) -> FloatArray:
    """Return each record's pseudo-acceleration at PERIODS, in g."""
    return np.array([response_spectrum(a, motions.step, PERIODS) for a in motions.accelerations])


def model_fourier(scenario: Scenario, frequencies: FloatArray) -> FloatArray:
    """Return the Fourier amplitude in g s, to which the records' root mean square tends."""
    incoherent = np.linalg.norm(scenario.subfaults.spectra(frequencies), axis=0)
    return np.asarray(incoherent * scenario.medium.site(frequencies))


def record_fourier(motions: Motions, frequencies: FloatArray) -> FloatArray:
    """Return the records' root-mean-square Fourier amplitude in a band about each frequency."""
    count, length = motions.accelerations.shape
    power = sum(np.abs(fft.rfft(record)) ** 2 for record in motions.accelerations) / count
    half_band = np.exp(np.gradient(np.log(frequencies)) / 2)
    lines = frequencies * length * motions.step
    first, last = np.rint([lines / half_band, lines * half_band]).astype(int)
    means = [power[start : end + 1].mean() for start, end in zip(first, last, strict=True)]
    return np.asarray(motions.step * np.sqrt(means))


def significant_duration(record: FloatArray, step: float) -> float:
    """Return the seconds between 5 and 95 % of the Arias intensity."""
    energy = np.cumsum(record**2)
    start, end = np.searchsorted(energy, energy[-1] * np.array([0.05, 0.95]))
    return float((end - start) * step)
