"""The speed of simulation beside a plain loop over subfaults, pyrvt and pyrotd, and its memory."""

import sys
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import pyrotd
from measure import measure
from pyrvt.motions import RvtMotion
from scipy import fft

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.motions import simulate_motions
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.simulation.rvt import FREQUENCIES, RandomVibration
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.source import Source, brune, fourier_spectrum
from oq_nwindia.simulation.spectra import PERIODS
from oq_nwindia.simulation.subfaults import STEP
from oq_nwindia.simulation.synthesis import PAD, Synthesiser

RECORDS = 10
MEDIUM = load_medium("kashmir")
OSCILLATORS = np.array(PERIODS[1:])


def seconds(work: Callable[[], object]) -> float:
    """Return the least processor time of three runs."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def plain_records(scenario: Scenario, length: int) -> list[FloatArray]:
    """Return records by the textbook's steps: a spectrum and two transforms for each subfault."""
    parts, random = scenario.subfaults, np.random.default_rng(0)
    frequencies = fft.rfftfreq(length, STEP)[1:]
    site, records = MEDIUM.site(frequencies), []
    for _ in range(RECORDS):
        total = np.zeros(length)
        for index, samples in enumerate(parts.samples):
            noise = random.standard_normal(samples) * parts.window.shape(samples)
            spectrum = fft.rfft(noise, length)
            amplitude = brune(parts.moment, parts.corners[index], MEDIUM, frequencies)
            amplitude *= MEDIUM.path(parts.distances[index], frequencies) * site
            spectrum *= np.append(0, amplitude) / np.sqrt(np.mean(np.abs(spectrum) ** 2)) / STEP
            delay = parts.arrivals[index] + random.random() * parts.rise_times[index]
            total += np.roll(fft.irfft(spectrum, length), PAD + int(delay / STEP))
        records.append(total)
    return records


def our_records(scenario: Scenario) -> list[FloatArray]:
    """Return as many records, with the setting up."""
    synthesiser, random = Synthesiser(scenario.subfaults), np.random.default_rng(0)
    return [synthesiser.record(random) for _ in range(RECORDS)]


def compare(
    label: str, count: int, ours: Callable[[], object], other: Callable[[], object]
) -> None:
    """Print both rates, and their ratio."""
    mine, theirs = count / seconds(ours), count / seconds(other)
    print(f"{label}: {mine:,.1f} a second against {theirs:,.1f}, {mine / theirs:.1f} times")


def finite_faults() -> None:
    """Time records at 50 km."""
    for magnitude in (5, 6.5, 8):
        scenario = Scenario(magnitude, 50, MEDIUM)
        ours = partial(our_records, scenario)
        plain = partial(plain_records, scenario, Synthesiser(scenario.subfaults).length)
        label = f"M {magnitude}, {scenario.subfaults.corners.size} subfaults, against a plain loop"
        compare(label, RECORDS, ours, plain)
        print(f"  ratio of rms acceleration: {np.std(ours()) / np.std(plain()):.3f}")


def random_vibration() -> None:
    """Time the spectra of one earthquake at 75 sites."""
    source, distances = Source(6.5, 100), np.arange(10, 751, 10)
    fourier = fourier_spectrum(source, MEDIUM, distances, FREQUENCIES)
    durations = source.duration(MEDIUM, distances)

    def ours() -> FloatArray:
        return RandomVibration(OSCILLATORS).response_spectrum(fourier, durations)

    def theirs() -> list[FloatArray]:
        return [
            RvtMotion(FREQUENCIES, amplitudes, duration, "BJ84").calc_osc_accels(1 / OSCILLATORS)
            for amplitudes, duration in zip(fourier, durations, strict=True)
        ]

    compare("RVT spectra against pyrvt", len(distances), ours, theirs)
    print(f"  largest difference: {np.abs(ours() / theirs() - 1).max():.2%}")


def response_spectra() -> None:
    """Time the spectra of records."""
    records = simulate_motions(6.5, 50, count=RECORDS).accelerations
    pyrotd.processes = 1

    def ours() -> FloatArray:
        return response_spectrum(records, STEP, OSCILLATORS)

    def theirs() -> list[FloatArray]:
        return [pyrotd.calc_spec_accels(STEP, one, 1 / OSCILLATORS).spec_accel for one in records]

    compare("Response spectra against pyrotd", RECORDS, ours, theirs)
    ratios = (ours() / theirs()).mean(axis=0)
    print(
        "  ours over theirs:",
        *(f"{p:g} s {r:.2f};" for p, r in zip(OSCILLATORS, ratios, strict=True)),
    )


def memory() -> None:
    """Measure the longest records of the paper's range."""
    code = "import oq_nwindia; oq_nwindia.simulate_motions(9, 750, count=5)"
    print(f"Five records of M 9 at 750 km: {measure(sys.executable, '-c', code).memory:.2f} GB")


if __name__ == "__main__":
    finite_faults()
    random_vibration()
    response_spectra()
    memory()
