"""Files of our own making, which hold a wavelet whose integrals are known in closed form."""

import numpy as np
import pandas as pd
import pytest
from helpers import command, unused
from scipy.signal import lsim

from oq_nwindia.errors import InputError
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.records.direction import direction_of
from oq_nwindia.records.read import read_accelerograms

G, STEP, COUNT = 980.665, 0.01, 1600
TIME = STEP * np.arange(COUNT)
# The displacement is 2 exp(-x^2) cm, with x = (t - 8) / 0.2.
X = (TIME - 8) / 0.2
WAVELET = 50 * (4 * X**2 - 2) * np.exp(-(X**2))  # cm/s2
PEAKS = [100 / G, 10 * np.sqrt(2 / np.e), 2]
PEAK_COLUMNS = ["PGA (g)", "PGV (cm/s)", "PGD (cm)"]


def block(values, across, form):
    rows = (values[n : n + across] for n in range(0, len(values), across))
    return "".join("".join(format(value, form) for value in row) + "\n" for row in rows)


def header(size, blank, values):
    return [values.get(number, blank) for number in range(1, size + 1)]


def peer(component="090", values=WAVELET):
    head = f"PEER\nTrial, India, 1/2/2003, Dam, left bank, {component}\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= {COUNT}, DT= .0100 SEC\n"
    return head + block(values / G, 5, "15.7E")


def pesmos(direction="N-S (N positive)", values=WAVELET):
    head = f"""Origin Time  02/01/2003 04:05:06\nLat.  30.5 N\nLong.  79.0 E\nDepth (Km)  12.0\nMagnitude  5.5
Station Code  DAM\nStation Lat.  30.1 N\nStation Long.  78.5 E\nRecord Time  02.01.2003 04:05:09.250
Sampling Rate  100. Hz\nRecord Duration  15.990 Sec.\nDirection  {direction}
Max. Acceleration  {np.abs(values).max():.3f} cm/sec**2\nAcceleration data in cm/sec**2\n\n"""
    return head + block(values, 1, "12.4f")


def esm(stream="HNE", values=WAVELET, start="040506.000"):
    head = f"""EVENT_NAME: Trial\nEVENT_ID: E1\nSTATION_CODE: DAM\nVS30_M/S: \nSAMPLING_INTERVAL_S: 0.01\nNDATA: {len(values)}
DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20030102_{start}\nSTREAM: {stream}\nUNITS: m/s^2\nLOW_CUT_FREQUENCY_HZ: 0.2\nDATA_TYPE: ACCELERATION\n"""
    return head + block(values / 100, 1, ".8f")


def smc():
    text = (
        "2 CORRECTED ACCELEROGRAM\n*\nDAM\n2003 Trial\n*\nstation = Dam component= 90\n" + "*\n" * 5
    )
    integers = block(header(48, -32768, {16: 1, 17: COUNT}), 8, "10d")
    reals = block(header(50, 1.7e38, {2: 100.0}), 5, "15.7E")
    return text + integers + reals + "| remark\n" + block(WAVELET, 8, "10.5f")


def cosmos():
    text = "Corrected acceleration (Format v01.20 with 4 text lines)\nTrial\nCode:IN-DAM\nSta Chan 1: 90 deg\n"
    text += " 100 Integer-header values, Format= (10I8)\n" + block([-999] * 100, 10, "8d")
    text += " 100 Real-header values, Format= (5F15.6)\n"
    text += (
        block(header(100, -999, {34: 0.005, 62: 10}), 5, "15.6f") + " 1 Comment line\n| remark\n"
    )
    text += f"{COUNT} acceleration pts, units=cm/sec2(04),Format=(8F10.5)\n"
    return text + block(WAVELET, 8, "10.5f")


def csmip():
    text = (
        "Corrected accelerogram\n\nRecord of Trial\nStation No. 7  30.1N, 78.5E\nChan  1:  90 Deg\n"
    )
    bell = np.exp(-(X**2))
    for name, unit, values in (
        ("accel", "cm/sec2", WAVELET),
        ("veloc", "cm/sec", -20 * X * bell),
        ("displ", "cm", 2 * bell),
    ):
        text += f" {COUNT} points of {name} data equally spaced at .010 sec, in {unit}. (8f10.5)\n"
        text += block(values, 8, "10.5f")
    return text


def table(path, columns):
    pd.DataFrame(columns).to_csv(path, index=False, float_format="%.8g")
    return path


def saved(path, text):
    path.write_text(text)
    return path


def spectrum(found, component, which="spectra"):
    rows = getattr(found, which)
    return rows[rows.component == component].set_index("period").value


@pytest.mark.parametrize("writer", [peer, pesmos, esm, smc, cosmos, csmip])
def test_each_format_is_read_whole_and_skipped_when_cut(writer, tmp_path):
    text = writer()
    saved(tmp_path / "whole", text.replace("\n", "\r\n"))
    cuts = [len(text) - 4, len(text) // 2, *range(40, 700, 60)]
    for cut in cuts:
        saved(tmp_path / f"cut{cut}", text[:cut])
    found = read_accelerograms(tmp_path, process="none")
    assert found.measures[PEAK_COLUMNS].values.tolist() == [pytest.approx(PEAKS, 3e-3)]
    reasons = {file.rpartition("cut")[2]: reason for file, reason in found.skipped}
    assert len(reasons) == len(cuts)
    assert all("truncated" in reasons[str(cut)] for cut in cuts[:2])


def test_measures_against_closed_forms_and_another_integrator(tmp_path):
    found = read_accelerograms(saved(tmp_path / "a", peer()))
    energy = 0.5**2 * 0.2 * 3 * np.sqrt(np.pi / 2)  # the integral of a^2, in m2/s3
    assert found.measures["Arias (m/s)"][0] == pytest.approx(np.pi / 2 / 9.80665 * energy, 1e-4)
    for period in (0.2, 1, 5):
        w = 2 * np.pi / period
        for which, top in (("spectra", [w**2]), ("absolute_spectra", [0.1 * w, w**2])):
            expected = np.abs(lsim((top, [1, 0.1 * w, w**2]), WAVELET / G, TIME)[1]).max()
            assert spectrum(found, "090", which)[period] == pytest.approx(expected, 1e-3)


def test_motion_along_one_line_and_components_that_start_apart(tmp_path):
    saved(tmp_path / "e", esm("HNE", 0.6 * WAVELET))
    saved(tmp_path / "n", esm("HNN", 0.8 * WAVELET[150:], start="040507.500"))
    saved(tmp_path / "z", esm("HNZ"))
    found = read_accelerograms(tmp_path)
    along = spectrum(found, "HNZ")
    assert list(along.index[along.isna()]) == [5, 6, 7.5, 10]  # past 0.8 / 0.2 Hz
    np.testing.assert_allclose(spectrum(found, "rotd50"), along / np.sqrt(2), 1e-3)
    np.testing.assert_allclose(spectrum(found, "geometric_mean"), along * np.sqrt(0.48), 1e-3)


def test_rotd50_is_the_median_over_every_direction(tmp_path):
    north, east = np.random.default_rng(1).normal(0, [[0.1], [0.02]], (2, 500))
    path = table(tmp_path / "a.csv", {"NS (g)": north, "EW (g)": east})
    found = read_accelerograms(path, step=STEP, process="none")
    peaks = [np.abs(north * np.cos(a) + east * np.sin(a)).max() for a in np.radians(range(180))]
    assert spectrum(found, "rotd50")[0] == pytest.approx(np.median(peaks))


@pytest.mark.parametrize(
    ("first", "second", "is_pair"),
    [
        ("N76W", "S14W", True),
        ("L", "T", True),
        ("HN1", "HN2", True),
        ("360", "270", True),
        ("N-S", "Vert.", False),
        ("000", "045", False),
        ("L", "090", False),
    ],
)
def test_only_horizontals_at_a_right_angle_pair(first, second, is_pair):
    assert direction_of(first).is_across(direction_of(second)) == is_pair


def test_a_drifting_record_is_processed_or_else_loses_its_integrals(tmp_path, warned):
    cycles = 100 * np.sin(4 * np.pi * TIME) * np.exp(-(((TIME - 8) / 2) ** 2))
    clean = read_accelerograms(table(tmp_path / "a.csv", {"t": TIME, "a (gal)": cycles}))
    path = table(tmp_path / "b.csv", {"t": TIME, "a (gal)": cycles + 5 + TIME})
    found = read_accelerograms(path, high_pass=0.2, low_pass=25)
    assert clean.measures.processing[0] == "as given"
    assert found.measures.processing[0] == "linear baseline, high-pass 0.2 Hz, low-pass 25 Hz"
    np.testing.assert_allclose(found.measures[PEAK_COLUMNS], clean.measures[PEAK_COLUMNS], 5e-3)
    assert spectrum(found, "a").dropna().index[-1] == 4
    raw = read_accelerograms(path, process="none").measures
    assert raw[PEAK_COLUMNS[1:]].isna().all(axis=None)
    assert any("drifts" in warning for warning in warned)


def test_columns_without_headings_pair_by_their_files_names(tmp_path):
    np.savetxt(tmp_path / "dam_NS.txt", np.c_[TIME, WAVELET])
    np.savetxt(tmp_path / "dam_EW.txt", WAVELET / 4)
    found = read_accelerograms(tmp_path, units="gal", step=STEP)
    assert spectrum(found, "geometric_mean")[0] == pytest.approx(50 / G)


@pytest.mark.parametrize(
    ("columns", "options", "cause"),
    [
        ({"time": TIME, "acc": WAVELET}, {}, "no unit is stated"),
        ({"time": TIME, "acc": WAVELET}, {"units": "g"}, "100 g is impossible"),
        ({"time": TIME, "acc (gal)": WAVELET}, {"units": "g"}, "drop --units"),
        ({"time": TIME, "acc (gal)": WAVELET}, {"step": 0.02}, "drop --step"),
        ({"time": TIME, "NS (cm/s)": WAVELET}, {"units": "gal"}, "no column of accelerations"),
        ({"time": TIME, "velocity": WAVELET}, {"units": "gal"}, "no column of accelerations"),
        ({"time": TIME, "NS\uff08gal\uff09": WAVELET}, {"units": "g"}, "drop --units"),
        ({"acc (gal)": WAVELET}, {}, "give --step"),
        ({"time": TIME + STEP * (TIME > 5), "acc_gal": WAVELET}, {}, "evenly at line 503"),
        ({"time": TIME, "acc_gal": WAVELET}, {"process": "all", "low_pass": 60}, "at 60 Hz"),
    ],
)
def test_nothing_is_guessed(tmp_path, columns, options, cause):
    with pytest.raises(InputError, match=rf"a\.csv: .*{cause}"):
        read_accelerograms(table(tmp_path / "a.csv", columns), **options)


def test_what_is_not_used_is_named(tmp_path, warned):
    path = table(tmp_path / "a.csv", {"time (ms)": 1000 * TIME, "NS_gal": WAVELET, "vel": TIME})
    extra = saved(tmp_path / "meta.csv", "record,mw,vs3O\na,6,300\nb,6,300\n")
    found = read_accelerograms(path, extra, high_pass=0.3)
    assert found.measures["step (s)"][0] == pytest.approx(STEP)
    for name in ("'vel'", "--high-pass", "'vs3O'", "line 3"):
        assert any(name in warning for warning in unused(warned)), name


def test_copies_and_a_peak_unlike_the_headers(tmp_path, warned):
    for name in "ab":
        saved(tmp_path / name, pesmos().replace("100.000 cm", "10.000 cm"))
    assert "repeats" in read_accelerograms(tmp_path).skipped[0].reason
    assert any("header says 0.0102 g" in warning for warning in warned)


@pytest.fixture
def indian(tmp_path):
    folder = tmp_path / "files"
    folder.mkdir()
    saved(folder / "dam.ns", pesmos())
    saved(folder / "dam.ew", pesmos("E-W (E positive)", WAVELET / 4))
    return folder


def test_a_magnitude_of_no_stated_scale_is_not_mw(indian, warned):
    assert read_accelerograms(indian).flatfile.empty
    assert any("has not met a whole file" in warning for warning in warned)
    assert read_accelerograms(indian, magnitude_as_mw=True).flatfile.mag.tolist() == [5.5]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("station,vs30\nDAM,3\n", "line 2: vs30 is 3"),
        ("file,mw\ndam.ns,5\ndam.ew,6\n", "line 3: an earlier line"),
        ("record,mw\n", "has no rows"),
        ("mw,depth\n5,10\n", "no 'record'"),
    ],
)
def test_bad_metadata(indian, tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read_accelerograms(indian, saved(tmp_path / "meta.csv", text))


def test_the_command_writes_a_flatfile_for_ranking_and_metadata_to_give_back(indian, tmp_path):
    events = saved(indian / "events.csv", "Event;Mw;Depth (m)\n2003-01-02T04:05:06;5,8;15000\n")
    stations = saved(tmp_path / "stations.csv", "station,Vs30 (km/s)\ndam,0.4\n")
    saved(indian / "cut.at2", peer()[:900])
    out = tmp_path / "out"
    command("records", "read", indian, "--metadata", events, "--metadata", stations, "--out", out)
    records = read_records(out / "flatfile.csv", FlatfileOptions())
    first = records.predictors.iloc[0]
    assert (first.mag, first.hypo_depth, first.vs30) == (5.8, 15, 400)
    assert first.repi == pytest.approx(np.hypot(44.48, 48.0), 0.01)
    assert records.motions.PGA[0] == pytest.approx(50 / G, 0.01)
    assert list(pd.read_csv(out / "spectra.csv")) == ["record", "component", "period", "value"]
    assert "cut.at2" in (out / "skipped.csv").read_text()
    assert "truncated" in (out / "report.html").read_text()
    assert len(list(out.glob("plots/*.png"))) == 1
    again = read_accelerograms(indian, out / "metadata.csv").flatfile
    pd.testing.assert_frame_equal(again, pd.read_csv(out / "flatfile.csv"), check_dtype=False)


@pytest.mark.parametrize("form", ["SAC", "MSEED"])
def test_waveforms_need_a_unit_and_must_be_whole(tmp_path, form):
    obspy = pytest.importorskip("obspy")
    path = tmp_path / "a"
    stats = {"delta": STEP, "station": "DAM", "channel": "HNE"}
    obspy.Trace((WAVELET / 100).astype("f4"), stats).write(str(path), form)
    assert spectrum(read_accelerograms(path, units="m/s2"), "HNE")[0] == pytest.approx(
        100 / G, 0.01
    )
    with pytest.raises(InputError, match="no unit"):
        read_accelerograms(path)
    path.write_bytes(path.read_bytes()[:-1000])
    with pytest.raises(InputError, match="truncated"):
        read_accelerograms(path, units="m/s2")


def test_counts_need_the_stations_sensitivity(tmp_path):
    obspy = pytest.importorskip("obspy")
    from obspy.core import inventory as xml

    stats = {"delta": STEP, "network": "IN", "station": "DAM", "channel": "HNE"}
    obspy.Trace((4000 * WAVELET + 9000).astype("i4"), stats).write(str(tmp_path / "a"), "MSEED")
    with pytest.raises(InputError, match="holds counts"):
        read_accelerograms(tmp_path, units="g")
    gain = xml.Response(
        instrument_sensitivity=xml.InstrumentSensitivity(4e5, 1, "M/S**2", "COUNTS")
    )
    station = xml.Station("DAM", 30, 78, 0, [xml.Channel("HNE", "", 30, 78, 0, 0, response=gain)])
    path = tmp_path / "dam.xml"
    xml.Inventory([xml.Network("IN", [station])]).write(str(path), "STATIONXML")
    found = read_accelerograms(tmp_path, inventory=path)
    assert spectrum(found, "HNE")[0] == pytest.approx(100 / G, 0.01)
    assert found.metadata.lon[0] == 78


def test_a_table_gives_the_filter_that_a_file_omits(tmp_path):
    corner = saved(tmp_path / "meta.csv", "file,high_pass (Hz)\na.at2,0.4\n")
    found = read_accelerograms(saved(tmp_path / "a.at2", peer()), corner)
    assert spectrum(found, "090").dropna().index[-1] == 2


def test_columns_that_stop_within_an_exponent(tmp_path):
    path = saved(tmp_path / "a.txt", block(WAVELET / G, 1, ".5e")[:-5])
    with pytest.raises(InputError, match="truncated"):
        read_accelerograms(path, units="g", step=STEP)


def test_a_peak_that_the_taper_takes_is_named(tmp_path, warned):
    read_accelerograms(saved(tmp_path / "a", pesmos(values=np.roll(WAVELET, -780))))
    assert any("take the peak of N-S" in warning for warning in warned)
