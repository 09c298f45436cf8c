"""Real records, against the peaks and spectra that their providers publish."""

import gzip
import json

import numpy as np
import pytest

from oq_nwindia.errors import InputError
from oq_nwindia.records.read import read_accelerograms

G = 980.665


def assert_matches(table, component, periods, published, least):
    """Within 1 %, and 2 % under 0.05 s."""
    ours = table[table.component == component].set_index("period").value[periods].to_numpy()
    errors = np.abs(ours / published - 1)
    short = np.array(periods) < 0.05
    print(component, f"{np.nanmax(errors[short]):.2%} {np.nanmax(errors[~short]):.2%}")
    assert np.isfinite(errors).sum() >= least
    assert np.nanmax(errors[short]) < 0.02
    assert np.nanmax(errors[~short]) < 0.01


def test_peer_spectra_and_rotd50(data):
    folder = data / "accelerograms"
    peer = json.loads(gzip.decompress((folder / "peer_nga_west2.json.gz").read_bytes()))[0]
    published = next(each for each in peer["spectra"] if each["damping"] == 0.05)
    found = read_accelerograms([folder / name for name in peer["fnames"]], periods=peer["period"])
    for ours, theirs in (("rotd50", "rotd50"), ("360", "h1"), ("90", "h2")):
        assert_matches(found.spectra, ours, peer["period"], published[theirs], 111)


@pytest.mark.parametrize("stream", ["HNE", "HNN"])
def test_esm_spectra(data, stream):
    stem = data / f"accelerograms/TK.4612..{stream}.D.20230206.102449.C"
    periods, published = np.loadtxt(f"{stem}.SA.ASC", skiprows=64).T
    found = read_accelerograms(f"{stem}.ACC.ASC", periods=periods)
    assert_matches(found.absolute_spectra, stream, periods, published / G, 105)


def test_csmip_peaks_and_spectra(data):
    lines = (data / "accelerograms/CE89146.V3").read_text().splitlines()

    def block(start):
        return np.array(" ".join(lines[start : start + 13]).split(), float)[:78]

    starts = [n + 1 for n, line in enumerate(lines) if line.startswith("Damping =")]
    periods = block(starts[0] - 28)
    found = read_accelerograms(data / "accelerograms/CE89146.V2", periods=periods)
    for component, start in zip(("360", "Up", "90"), starts, strict=True):
        assert_matches(found.absolute_spectra, component, periods, block(start + 26), 64)
    assert list(found.measures["PGA (g)"][:3] * G) == pytest.approx([77.28, 20.529, 44.2], 1e-4)
    assert found.measures["PGV (cm/s)"][0] == pytest.approx(3.150, abs=5e-4)
    assert found.measures["PGD (cm)"][0] == pytest.approx(0.165, abs=5e-4)


@pytest.mark.parametrize(
    ("pattern", "component", "peak", "time"),
    [
        ("0111a.smc", "360", 104.41, 10.17),
        ("Cosmos*.v1", "340", 161.962, 27.85),
        ("*.V2c", "BNZ", 6.852, 76.215),
        ("*HNE*ACC.ASC", "HNE", 520.01, 37.7),
    ],
)
def test_peaks_and_their_times(data, pattern, component, peak, time):
    found = read_accelerograms(list((data / "accelerograms").glob(pattern)))
    (channel,) = found.records[0].record.channels
    assert channel.component == component
    assert channel.peak * G == pytest.approx(peak, 1e-4)
    assert np.abs(channel.accelerations).argmax() * channel.step == pytest.approx(time, abs=0.011)


def test_a_filtered_record_without_its_pads_gives_no_drifted_displacement(data):
    assert read_accelerograms(data / "accelerograms/0111c.smc").measures["PGD (cm)"].isna().all()


def test_the_head_of_a_pesmos_file_is_truncated(data):
    with pytest.raises(InputError, match="truncated, with 7 of 6,000"):
        read_accelerograms(data / "accelerograms/pesmos_header.txt")
