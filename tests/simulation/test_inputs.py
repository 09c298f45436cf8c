import numpy as np
import pytest

from oq_nwindia import InputError, simulate_motions
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.simulation.source import median_stress


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"magnitude": 11}, "--magnitude: cannot simulate 11"),
        ({"magnitude": float("nan")}, "--magnitude"),
        ({"distance": 10, "depth": 30}, "less than its depth"),
        ({"stress": 0}, "--stress"),
        ({"dip": 95}, "--dip"),
        ({"kappa": -0.01}, "--kappa"),
        ({"path": "kashmeer"}, "Did you mean 'kashmir'"),
        ({"path": "absent.toml"}, "absent.toml"),
        ({"method": "finit"}, "Did you mean 'finite'"),
        ({"method": "rvt"}, "no accelerograms"),
        ({"count": 0}, "--count"),
        ({"count": 10**6}, "--count"),
        ({"seed": -1}, "--seed"),
    ],
)
def test_the_impossible_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        simulate_motions(**{"magnitude": 6, "distance": 30} | options)


def test_what_the_paper_did_not_study_gets_a_warning(warned):
    simulate_motions(6, 30)
    assert not warned
    simulate_motions(3.5, 900)
    simulate_motions(8, 30, method="point")
    for words, warning in zip(["magnitude of 3.5", "900 km", "finite method"], warned, strict=True):
        assert words in warning


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('preset = "kashmir"\nkapa = 0.03', "Did you mean 'kappa'"),
        ('preset = "tibet"', "no preset 'tibet'"),
        ("q0 = 200", "spreading: field required"),
        ('preset = "kashmir"\nhinges = [50]', "one exponent more"),
        ('preset = "kashmir"\nhinges = [90, 50]', "hinges must rise"),
        ('preset = "kashmir"\namplification = [[1, 0]]', "amplification: input should be greater"),
        ('preset = "kashmir"\nq0 = true', "q0: input should be a valid number"),
        ('kappa = "regional"', "needs a preset"),
        ("q0: 200", "is not TOML"),
    ],
)
def test_a_bad_path_file_is_refused(tmp_path, text, message):
    (tmp_path / "own.toml").write_text(text)
    with pytest.raises(InputError, match=f"own.toml: .*{message}"):
        load_medium(tmp_path / "own.toml")


def test_a_files_amplification_and_kappa_filter_the_records(tmp_path):
    path = tmp_path / "own.toml"
    path.write_text('preset = "kashmir"\nkappa = 0.04\namplification = [[1, 1], [100, 100]]')
    own, rock = (simulate_motions(5, 30, method="point", path=name) for name in (path, "kashmir"))
    hertz = np.fft.rfftfreq(own.accelerations.size, own.step)
    ratio = np.abs(np.fft.rfft(own.accelerations[0]) / np.fft.rfft(rock.accelerations[0] + 1e-30))
    band = (hertz > 2) & (hertz < 20)
    assert ratio[band] == pytest.approx((hertz * np.exp(-np.pi * 0.03 * hertz))[band], rel=0.01)


def test_the_papers_defaults():
    assert load_medium("kashmir").kappa == 0.01
    assert load_medium("kashmir", "regional").kappa == 0.018
    assert [median_stress(5), median_stress(5.5)] == pytest.approx([57.4, 100], abs=0.05)
