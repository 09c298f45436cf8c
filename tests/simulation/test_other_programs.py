"""Against the output of Boore's SMSIM and EXSIM."""

import numpy as np
import pandas as pd
import pytest

from oq_nwindia.measures import GRAVITY
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.fault import Fault
from oq_nwindia.simulation.medium import Medium
from oq_nwindia.simulation.paths import load_medium
from oq_nwindia.simulation.rvt import RandomVibration
from oq_nwindia.simulation.source import Source, fourier_spectrum
from oq_nwindia.simulation.subfaults import STEP, dynamic_corners, energy_scaling, finite_source
from oq_nwindia.simulation.synthesis import Synthesiser

DURATIONS = {"durations": [(0, 0), (10, 0), (70, 9.6), (130, 7.8)], "duration_slope": 0.04}


class SmsimMedium(Medium):
    """SMSIM's sample has a Q in three pieces, and a filter at 25 Hz."""

    def quality(self, frequencies):
        low, high = 275 * (frequencies / 0.1) ** -2, 88 * frequencies**0.9
        ends = np.log([275 / 4, 88 * 0.6**0.9])
        between = np.exp(np.interp(np.log(frequencies), np.log([0.2, 0.6]), ends))
        return np.select([frequencies < 0.2, frequencies > 0.6], [low, high], between)

    def site(self, frequencies):
        return super().site(frequencies) / np.sqrt(1 + (frequencies / 25) ** 8)


SMSIM = SmsimMedium(
    spreading=[1, 0, 0.5],
    hinges=[70, 130],
    q0=88,
    q_exponent=0.9,
    kappa=0.03,
    velocity=3.6,
    low_cut=0,
    amplification=[(0.1, 1), (1, 1.5), (2, 2), (5, 2.5), (10, 3)],
    **DURATIONS,
)
EXSIM = Medium(
    spreading=[1.3, -0.2, 0.5],
    hinges=[70, 140],
    q0=893,
    q_exponent=0.32,
    q_minimum=1000,
    kappa=0.005,
    velocity=3.7,
    amplification=[(0.5, 1), (1, 1.13), (2, 1.22), (5, 1.36), (10, 1.41)],
    **DURATIONS,
)


def table(data, pattern, skip=0):
    (path,) = (data / "simulation").glob(pattern)
    return pd.read_csv(path, sep=r"\s+", skiprows=skip)


def exsim_fault(length, width, dip, top, shape, cell):
    along, down = (np.array(cell) - 0.5) / shape * (length, width)
    return Fault(length, width, dip, top + down * np.sin(np.radians(dip)), along, down, *shape)


def sample_fault(cell):
    return exsim_fault(34.65, 14.44, 50, 2, (23, 9), cell)


def exsim_site(fault, north, east):
    return np.array([north, east, 0]) + fault.position(0, 0) * [1, 1, 0]


def mean_spectrum(subfaults, periods, count, seed):
    synthesiser, random = Synthesiser(subfaults), np.random.default_rng(seed)
    records = [synthesiser.record(random) for _ in range(count)]
    return GRAVITY * response_spectrum(records, STEP, periods).mean(axis=0)


def test_smsims_fourier_spectrum(data):
    theirs = table(data, "smsim/test-bj84*_fs.col", 1).query("`freq(Hz)` < 50")
    ours = GRAVITY * fourier_spectrum(Source(6, 80), SMSIM, 20, theirs["freq(Hz)"].to_numpy())
    assert ours == pytest.approx(theirs["fas:test-bj8"].to_numpy(), rel=0.01)


def test_smsims_random_vibration(data):
    theirs, source = table(data, "smsim/test-bj84*_rs.rv.col", 1), Source(6, 80)
    frequencies = np.geomspace(0.005, 100, 384)
    ours = GRAVITY * RandomVibration(theirs.per).response_spectrum(
        fourier_spectrum(source, SMSIM, 20, frequencies), source.duration(SMSIM, 20)
    )
    assert ours == pytest.approx(theirs["psa:test-bj8"].to_numpy(), rel=0.01)


def test_exsims_subfault_terms(data):
    cases, source = table(data, "exsim_sample/*_h_f0.out").groupby(["i0", "j0"]), Source(7, 140)
    assert len(cases) == 4
    for cell, theirs in cases:
        fault = sample_fault(cell)
        corners = dynamic_corners(source, EXSIM, fault)
        scaling = energy_scaling(source.corner(EXSIM), corners, EXSIM.kappa)
        assert fault.active_counts().tolist() == theirs.NumberOfActiveSubs.tolist()
        assert corners == pytest.approx(theirs.f0.to_numpy(), rel=0.001)
        assert scaling == pytest.approx(theirs.hij.to_numpy(), rel=0.001)


@pytest.mark.parametrize(
    ("number", "place", "cells"),
    [(1, (18.03, 0.71), [(19, 6), (12, 5)]), (2, (88.03, 70.71), [(8, 7), (16, 9)])],
)
def test_exsims_mean_spectra(data, number, place, cells):
    """EXSIM has ten records, so we compare the means of octaves from 1 to 16 Hz."""
    (path,) = (data / "simulation").glob(f"exsim_sample/*psa_fs_s00{number}.out")
    hertz, _, fourier, response = np.loadtxt(path, skiprows=18, usecols=range(4)).T
    used = (hertz >= 1) & (hertz < 16)
    hertz, octaves = hertz[used], np.log2(hertz[used]).astype(int)
    seen = [
        finite_source(Source(7, 140), EXSIM, fault, exsim_site(fault, *place))
        for fault in map(sample_fault, cells)
    ]
    amplitudes = [np.linalg.norm(one.spectra(hertz), axis=0) * EXSIM.site(hertz) for one in seen]
    spectra = [mean_spectrum(one, 1 / hertz, 10, seed) for seed, one in enumerate(seen)]
    for ours, theirs in ((GRAVITY * np.array(amplitudes), fourier), (spectra, response)):
        residuals = pd.Series(np.log(ours).mean(axis=0) - np.log(theirs[used]))
        assert np.exp(residuals.groupby(octaves).mean()).to_numpy() == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(
    ("source", "fault", "count", "sites_together"),
    [
        (Source(5, 57.4), exsim_fault(3.02, 2.75, 20, 14.53, (1, 1), (1, 1)), 60, 1),
        (Source(8, 100), exsim_fault(154.88, 66.07, 20, 3.7, (11, 5), (6, 3)), 10, 6),
    ],
    ids=["M5", "M8"],
)
def test_exsim_on_the_kashmir_path(data, source, fault, count, sites_together):
    """EXSIM has 20 records a site at M 5. It has four at M 8, so those six sites are pooled."""
    theirs = table(data, f"exsim_kashmir/M{source.magnitude}/*_psa.out", 1)
    medium, ours = load_medium("kashmir"), []
    for seed, place in enumerate(theirs[["sitecoord(1)", "sitecoord(2)"]].to_numpy()):
        site = exsim_site(fault, *place)
        assert fault.rupture_distance(site) == pytest.approx(theirs.d_cd2f[seed], abs=0.03)
        assert fault.distances(site)["rjb"] == pytest.approx(theirs.d_jb[seed], abs=0.03)
        subfaults = finite_source(source, medium, fault, site)
        ours.append(mean_spectrum(subfaults, [0, 0.2, 1], count, seed))
    residuals = np.log(ours / theirs[["psa99.00", "psa05.00", "psa01.00"]].to_numpy())
    pooled = residuals.reshape(-1, sites_together, 3).mean(axis=1)
    assert np.exp(pooled) == pytest.approx(1, abs=0.15)
