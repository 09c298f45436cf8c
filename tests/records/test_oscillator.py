import numpy as np
import pytest
from scipy.signal import lsim

from oq_nwindia.records.oscillator import displacement, response_spectrum


@pytest.mark.parametrize(("period", "damping"), [(0.03, 0.05), (0.4, 0.02), (6, 0.2)])
def test_the_recursion_is_scipys_solution_for_a_piecewise_linear_motion(period, damping):
    motion, omega = np.append(0, np.random.default_rng(1).normal(size=500)), 2 * np.pi / period
    _, expected, _ = lsim(([-1], [1, 2 * damping * omega, omega**2]), motion, np.arange(501) * 0.01)
    assert displacement(motion, 0.01, period, damping) == pytest.approx(expected, abs=1e-11)


def test_a_stiff_oscillator_follows_the_ground():
    time = np.arange(0, 4, 0.02)
    motions = np.outer([1, 2], np.sin(2 * np.pi * time) * np.hanning(len(time)))
    peak, stiff = response_spectrum(motions, 0.02, [0, 0.01]).T
    assert stiff == pytest.approx(peak, rel=0.005) and peak[1] == 2 * peak[0]
