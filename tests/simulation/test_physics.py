import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from oq_nwindia import simulate_motions
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.fault import Fault
from oq_nwindia.simulation.medium import Medium
from oq_nwindia.simulation.motions import scenario_motions
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.simulation.scenario import Scenario
from oq_nwindia.simulation.spectra import (
    PERIODS,
    model_fourier,
    record_fourier,
    record_spectra,
    rvt_spectrum,
)
from oq_nwindia.simulation.synthesis import _shared_shapes

KASHMIR = load_medium("kashmir")


@pytest.mark.parametrize(("magnitude", "distance"), [(5, 30), (6.5, 100)])
def test_time_series_agree_with_random_vibration(magnitude, distance):
    scenario = Scenario(magnitude, distance, KASHMIR, "point")
    ratios = record_spectra(scenario_motions(scenario, 60, 1)).mean(axis=0) / rvt_spectrum(scenario)
    used = [period == 0 or 0.04 <= period <= 3 for period in PERIODS]
    assert ratios[used] == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize("method", ["point", "finite"])
def test_the_low_frequencies_of_records_give_the_moment(method):
    """Aki and Richards' far-field displacement, in SI units, through a medium without loss."""
    medium = Medium(spreading=[1], q0=1e9, q_exponent=0, kappa=0, low_cut=0)
    motions = scenario_motions(Scenario(4, 100, medium, method), 200, 1)
    hertz = np.fft.rfftfreq(motions.accelerations.shape[1], motions.step)
    low = (hertz > 0.1) & (hertz < 0.25)  # the corner is at 2.5 Hz
    fourier = 9.80665 * motions.step * np.abs(np.fft.rfft(motions.accelerations)[:, low])
    plateau = np.sqrt(np.mean((fourier / (2 * np.pi * hertz[low]) ** 2) ** 2))
    moment = plateau * 4 * np.pi * 2800 * 3500**3 * 100e3 / (0.55 * 2 / np.sqrt(2))
    assert moment == pytest.approx(10 ** (1.5 * 4 + 9.05), rel=0.05)


def test_the_size_of_subfaults_hardly_matters():
    spectra = []
    for size in (2.5, 5, 10):
        motions = scenario_motions(Scenario(7, 50, KASHMIR, subfault=size), 30, 1)
        spectra.append(response_spectrum(motions.accelerations, motions.step, [0, 0.2, 1]).mean(0))
    assert np.array(spectra) / spectra[1] == pytest.approx(1, abs=0.12)


@pytest.mark.parametrize("path", ["kashmir", "bihar-nepal"])
@pytest.mark.parametrize(("magnitude", "distance"), [(5, 20), (8, 16), (9, 750)])
def test_the_shared_shapes_give_back_each_subfaults_spectrum(path, magnitude, distance):
    subfaults = Scenario(magnitude, distance, load_medium(path)).subfaults
    hertz = np.geomspace(0.003, 100, 301)
    exact, (weights, shapes) = subfaults.spectra(hertz), _shared_shapes(subfaults, hertz)
    errors = np.linalg.norm(weights @ shapes - exact, axis=0) / np.linalg.norm(exact, axis=0)
    assert errors.max() < 0.002 and len(shapes) < 16


def test_records_have_the_spectrum_that_was_asked_for():
    scenario, hertz = Scenario(7, 25, KASHMIR), np.geomspace(0.5, 40, 20)
    measured = record_fourier(scenario_motions(scenario, 40, 1), hertz)
    assert measured == pytest.approx(model_fourier(scenario, hertz), rel=0.1)


@pytest.mark.parametrize("magnitude", [4, 8])
def test_records_end_at_rest(magnitude):
    motions = simulate_motions(magnitude, 60)
    velocity = cumulative_trapezoid(motions.accelerations[0], dx=motions.step)
    for trace in (velocity, cumulative_trapezoid(velocity, dx=motions.step)):
        assert np.abs(trace[-50:]).max() < 0.001 * np.abs(trace).max()


def test_a_seed_fixes_each_record_whatever_the_workers_and_the_count():
    scenario = Scenario(6, 30, KASHMIR)
    first, second = scenario_motions(scenario, 3, 7), scenario_motions(scenario, 6, 7, workers=3)
    assert np.array_equal(first.accelerations, second.accelerations[:3])
    other = scenario_motions(scenario, 3, 8)
    likeness = np.corrcoef(first.accelerations, other.accelerations) - np.eye(6)
    assert np.abs(likeness).max() < 0.2


def test_a_great_fault_stays_underground_and_holds_its_hypocentre():
    fault = Fault.sized(9, dip=30, depth=10)
    assert fault.position(0, 0)[2] == pytest.approx(0, abs=1e-9)
    assert fault.rupture_distance(np.array([0, 0, 10.0])) == pytest.approx(0, abs=1e-9)
    above = fault.distances(np.zeros(3))
    assert [above[key] for key in ("rjb", "rrup", "rx")] == pytest.approx([0, 8.660, 17.32], 1e-3)
