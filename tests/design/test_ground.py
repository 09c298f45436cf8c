"""One rupture of M 7 lies 25 km from the site, so that its spectra can be worked out by hand."""

import numpy as np
import pandas as pd
import pytest
from helpers import command, fault_study, line, refusal
from scipy.stats import norm

from oq_nwindia import response_spectrum
from oq_nwindia.design.damping import damping_factors
from oq_nwindia.design.spectra import soil_type_of
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.tree import Model

pytestmark = pytest.mark.xdist_group("ground")
PLACE = "--lon", 78.25, "--lat", 31.2248


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ground")
    fault = {"rake": 0, "dip": 90, "bottom_depth": 15, "rates": "7.0:0.02"}
    more = 'ground_motion.crust.models = ["BooreEtAl2014"]'
    fault_study(folder, (line((78, 31), (78.5, 31)), fault), more=more)
    options = "--vs30", 400, "--damping", 10, "--damping", 2, "--conditional-period", 0.6
    options += "--accelerograms", 2, "--match-return-period", 975
    command("site", "--study", folder / "study.toml", *PLACE, *options, "--out", folder / "site")
    return folder / "site"


def test_the_shapes_are_anchored_on_the_ground_at_every_return_period(site):
    table = pd.read_csv(site / "ground_design_spectra.csv")
    assert list(table) == "return_period damping period uniform_hazard proposed bis asce".split()  # noqa: SIM905
    assert table.groupby(["return_period", "damping"]).size().tolist() == [20] * 12
    direct = pd.read_csv(site / "spectra.csv").set_index(["return_period", "period"]).direct
    for years, rows in table[table.damping == 5].groupby("return_period"):
        rows, own = rows.set_index("period"), direct[years]
        assert rows.uniform_hazard.tolist() == own.tolist()
        assert rows.bis[[0, 0.5, 1]].tolist() == pytest.approx(own[0] * np.array([1, 2.5, 1.36]))
        assert (rows.proposed[0.3], rows.asce[2]) == pytest.approx((own[0.2], own[1] / 2))
    rock = pd.read_csv(site / "design_spectra.csv", index_col="period")
    assert rock.bis[1] == pytest.approx(rock.rock[0])  # soil type I
    vertical = pd.read_csv(site / "vertical_design_spectra.csv")
    assert vertical.uniform_hazard.tolist() == pytest.approx(table.uniform_hazard * 2 / 3)


def test_damping_leaves_pga_and_is_near_newmark_and_hall_on_the_plateau(site):
    table = pd.read_csv(site / "ground_design_spectra.csv").query("return_period == 2475")
    spectra = table.pivot(index="period", columns="damping", values="uniform_hazard")
    ratios = spectra.div(spectra[5], axis=0)
    assert ratios.loc[0].tolist() == [1, 1, 1]
    assert (ratios[2][0.03:] > 1).all() and (ratios[10][0.03:] < 1).all()
    assert ratios.loc[0.3].tolist() == pytest.approx(
        (3.21 - 0.68 * np.log([2, 5, 10])) / 2.116, rel=0.05
    )
    assert "Rezaeian" in (site / "report.html").read_text()


def test_a_damping_factor_by_hand():
    """At 1 s and 2 %, the three sums are -0.03685, 0.03118 and 0.02754."""
    expected = np.exp(-0.03685 + 0.03118 * 7 + 0.02754 * np.log(21))
    assert damping_factors(2, [1.0], 7, 20) == pytest.approx([expected], rel=1e-4)


def test_the_conditional_mean_spectrum_of_one_earthquake(site):
    table = pd.read_csv(site / "conditional_mean_spectra.csv").query("return_period == 2475")
    table = table.set_index("period").loc[[0.2, 0.6, 2.0]]
    context = {"mag": [7.0], "rake": 0, "rjb": 25.0, "vs30": 400}
    model = load_model(Model(name="BooreEtAl2014", weight=1))
    mean, sigma = (v[:, 0] for v in predict(model, ["SA(0.2)", "SA(0.6)", "SA(2.0)"], context))
    epsilon = norm.isf(1 / 2475 / 0.02)
    correlation = 1 - np.sin(
        0.366 * np.abs(np.log(table.index.to_numpy() / 0.6))
    )  # Baker and Jayaram's C1
    expected = np.exp(mean + correlation * sigma * epsilon)
    assert table.conditional_mean.tolist() == pytest.approx(expected, rel=0.02)
    assert table.sigma.tolist() == pytest.approx(sigma * np.sqrt(1 - correlation**2), abs=0.01)


def test_the_written_accelerograms_follow_the_spectrum_on_this_ground(site):
    target = pd.read_csv(site / "spectra.csv").query("return_period == 975 and 0.05 <= period <= 3")
    spectra = []
    for path in sorted(site.glob("accelerograms/*.AT2")):
        lines = path.read_text().splitlines()
        table = pd.read_csv(path.with_suffix(".csv"), comment="#")
        values = np.array(" ".join(lines[4:]).split(), float)
        assert "SYNTHETIC" in lines[0].upper() and values == pytest.approx(
            table.acceleration, abs=1e-6
        )
        spectra.append(response_spectrum(values, table.time[1], target.period))
    assert len(spectra) == 2
    assert np.mean(spectra, axis=0) == pytest.approx(target.direct.to_numpy(), rel=0.1)
    assert pd.read_csv(site / "accelerograms/summary.csv").duration.between(6, 30).all()


@pytest.mark.parametrize(("vs30", "kind"), [(1500, "I"), (760, "I"), (400, "II"), (359, "III")])
def test_soil_types(vs30, kind):
    assert soil_type_of(vs30) == kind


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ((*PLACE, "--damping", 0.05), "in per cent"),
        ((*PLACE, "--conditional-period", 8), "0.01 to 5 s"),
        ((*PLACE, "--seed", 1), "go with --accelerograms"),
        (("--city", "Kathmandu"), "Kathmandu (longitude 85.3"),
    ],
)
def test_refusals(tmp_path, options, words):
    assert words in refusal("site", *options, "--out", tmp_path)
