import numpy as np
import pandas as pd
import pytest

from oq_nwindia.design.accelerograms import site_accelerograms
from oq_nwindia.design.amplification import table_periods
from oq_nwindia.design.spectra import bis_spectrum
from oq_nwindia.records.measures import arias_intensity, integrated, significant_duration, velocity

PERIODS = table_periods()
SPECTRA = {
    "rock": 0.3
    * (1 + 1.8 * np.exp(-(np.log(PERIODS / 0.15) ** 2)))
    / np.hypot(1, (PERIODS / 0.5) ** 1.3),
    "soft": bis_spectrum(PERIODS, 0.3, "III"),
}


@pytest.mark.parametrize(
    ("kind", "magnitude", "km", "count"),
    [("rock", 5.6, 12, 1), ("soft", 6.2, 20, 3), ("rock", 7.6, 60, 3), ("soft", 7.4, 250, 2)],
)
@pytest.mark.slow
def test_records_follow_their_target_and_end_at_rest(warned, kind, magnitude, km, count):
    earthquake = {
        "imt": "SA(1.0)",
        "return_period": 475,
        "mean_magnitude": magnitude,
        "mean_distance": km,
    }
    records = site_accelerograms(
        pd.Series(SPECTRA[kind], PERIODS), pd.DataFrame([earthquake]), 475, count, 1
    )
    assert records.misfit < 0.1 and not [warning for warning in warned if "target" in warning]
    speed = velocity(records.accelerations, records.step)
    for series in (speed, integrated(speed, records.step)):
        last_second = np.abs(series[:, -round(1 / records.step) :]).max(axis=1)
        assert (last_second < 0.02 * np.abs(series).max(axis=1)).all()
    before = round(10 / records.step)  # the first waves have not arrived
    assert (np.abs(series[:, :before].mean(axis=1)) < 0.03 * np.abs(series).max(axis=1)).all()
    assert records.table().pga.mean() == pytest.approx(0.33, rel=0.35)


def test_a_short_spectrum_is_extended_to_pga_and_as_one_over_the_period(warned):
    spectrum = pd.Series({0: 0.3, 0.1: 0.6, 0.3: 0.7, 1: 0.3, 2: 0.15})
    earthquake = {"imt": "SA(1.0)", "return_period": 475, "mean_magnitude": 6, "mean_distance": 20}
    target = site_accelerograms(spectrum, pd.DataFrame([earthquake]), 475, 1, 1).spectra.target
    assert target[5.0] == pytest.approx(0.06)
    assert target[0.02] == pytest.approx(0.3 * 2 ** np.log10(2))
    assert any("past 2 s it falls as 1 / period" in warning for warning in warned)


def test_measures_of_a_sine_by_hand():
    sine = 0.2 * np.sin(2 * np.pi * np.arange(0, 10.0001, 0.001))
    assert velocity(sine, 0.001).max() == pytest.approx(0.2 * 980.665 / np.pi, rel=1e-4)
    assert arias_intensity(sine, 0.001) == pytest.approx(np.pi / 2 * 9.80665 * 0.04 * 5, rel=1e-4)
    assert significant_duration(sine, 0.001) == pytest.approx(9, abs=0.02)
