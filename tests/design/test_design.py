import io
import math

import numpy as np
import pandas as pd
import pytest
from helpers import command, refusal

from oq_nwindia import amplification, asce_spectrum, bis_spectrum, proposed_spectrum
from oq_nwindia.design.amplification import table_periods
from oq_nwindia.design.spectra import implied_zone
from oq_nwindia.measures import at_period


def printed(*arguments):
    done = command(*arguments)
    return pd.read_csv(io.StringIO(done.stdout), index_col="period"), done.stderr


def test_spectra_by_hand():
    assert proposed_spectrum([0, 0.04, 0.1, 0.4, 1, 4, 4.1], 0.3, 0.8) == pytest.approx(
        [0.3, 0.5, 0.8, 0.8, 0.32, 0.08, np.nan], nan_ok=True
    )
    periods = [0, 0.05, 0.4, 0.55, 0.67, 2, 5]
    assert bis_spectrum(periods, 1) == pytest.approx([1, 1.75, 2.5, 1 / 0.55, 1 / 0.67, 0.5, 0.25])
    assert bis_spectrum(periods, 1, "II") == pytest.approx(
        [1, 1.75, 2.5, 2.5, 1.36 / 0.67, 0.68, 0.34]
    )
    assert bis_spectrum(periods, 1, "iii") == pytest.approx([1, 1.75, 2.5, 2.5, 2.5, 0.835, 0.42])
    assert asce_spectrum([0, 0.05, 0.1, 0.5, 2, 10], 1, 0.5) == pytest.approx(
        [0.4, 0.7, 1, 1, 0.25, 0.04]
    )


def test_implied_zones():
    zones = [implied_zone(pga) for pga in (0.05, 0.16, 0.161, 0.36, 0.361, math.nan)]
    assert zones == ["zone II", "zone III", "zone IV", "zone V", "above zone V", ""]


@pytest.mark.parametrize("seed", range(8))
def test_eq_9_equals_the_engines_site_term(seed):
    from openquake.hazardlib.gsim import abrahamson_silva_2008 as theirs
    from openquake.hazardlib.imt import from_string

    vs30, pga = np.random.default_rng(seed).uniform((150, 0.01), (1800, 1))
    sites = np.rec.fromarrays([[vs30, 1500]], names=["vs30"])
    imts = [from_string(at_period(seconds)) for seconds in table_periods()]
    terms = [
        theirs._compute_site_response_term(
            theirs.AbrahamsonSilva2008.COEFFS[i], i, sites, np.full(2, pga)
        )
        for i in imts
    ]
    assert amplification(vs30, pga).af_gmpe == pytest.approx(np.exp(-np.diff(terms)[:, 0]))


def test_eq_10_by_hand_and_between_periods():
    assert amplification(1500, 0.2, [0, 0.01]).af == pytest.approx(
        [math.exp(1.24 - 0.19 * math.log(1500))] * 2
    )
    low, middle, high = amplification(400, 0.2, [1, 1.5**0.5, 1.5]).af
    assert middle == pytest.approx(math.sqrt(low * high))


def test_spectrum_command():
    table, _ = printed("spectrum", "--pga", 0.4, "--sa02", 1, "--sa1", 0.3, "--zone", "iv")
    assert (list(table.columns), list(table.index)) == (
        ["proposed", "bis", "asce"],
        [0, *table_periods()],
    )
    assert table.loc[1].tolist() == pytest.approx([0.4, 0.24, 0.3])
    assert table.loc[5].isna().tolist() == [True, False, False]


def test_amplify_command_and_its_warnings(tmp_path):
    table, warnings = printed("amplify", "--vs30", 250, "--pga1100", 0.1)
    assert table.af.to_numpy() == pytest.approx(table.af_gmpe * table.mf)
    assert "outside 300-700" in warnings
    assert "under 1 at 0.01" in printed("amplify", "--vs30", 1400, "--pga1100", 0.1)[1]
    (tmp_path / "own.csv").write_text("period,b1,b2\n0.01,0.5,0\n5,0.5,0\n")
    own, _ = printed("amplify", "--vs30", 400, "--pga1100", 0.1, "--factors", tmp_path / "own.csv")
    assert own.mf.to_numpy() == pytest.approx(math.exp(0.5))
    assert (amplification(400, 0.1, factors="refit").mf != amplification(400, 0.1).mf).all()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("spectrum --pga -1 --sa02 1 --sa1 1", "pga is -1"),
        ("spectrum --pga nan --sa02 1 --sa1 1", "not a number"),
        ("spectrum --pga x --sa02 1 --sa1 1", "--pga"),
        ("spectrum --pga 1 --sa02 1 --sa1 1 --zone VI", "no zone 'VI'"),
        ("amplify --vs30 0.4 --pga1100 0.1", "in m/s"),
        ("amplify --vs30 400 --pga1100 98", "in g"),
        ("site --city Simlla --out x", "Did you mean"),
        ("site --city Leh --vs30 300 --z1pt0 0.3 --out x", "looks like kilometres"),
        ("site --lat 19 --lon 72.8 --out x", "outside the model's zones"),
        ("site --lat 77 --lon 31 --out x", "look swapped"),
        ("site --lat 31 --out x", "both --lat and --lon"),
    ],
)
def test_bad_values(arguments, cause):
    assert cause in refusal(*arguments.split())
