import itertools
import math
import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest

import gsim_plugins as plugins
from oq_nwindia.engine.runner import run_engine
from oq_nwindia.job.logic_trees import ground_motion_tree
from oq_nwindia.job.nrml import write_nrml
from oq_nwindia.measures import at_period
from oq_nwindia.study.models import (
    ignores_depth,
    listed_facts,
    load_model,
    predict,
    site_parameters,
)
from oq_nwindia.study.tree import Model

PUBLISHED = [name for name in plugins.__all__ if not name.startswith(("Fitted", "Fixed"))]
# Typed from the paper apart from the plugin: A0, C1 and sigma for acceleration, velocity, displacement
REGIONS = {
    "NWH": [(-1.106289, -0.003742, 0.32800), (-1.035888, -2.373145, 0.34744), (-1.123484, -4.559549, 0.37094)],
    "NEI": [(-1.310963, 0.762275, 0.27786), (-1.241734, -1.660238, 0.29786), (-1.091398, -4.304131, 0.32542)],
    "NCR": [(-1.649400, 1.035711, 0.33732), (-1.594599, -1.434263, 0.36485), (-1.517270, -4.034816, 0.38809)],
    "IBS": [(-1.061131, 0.416568, 0.26197), (-0.950267, -2.218496, 0.27431), (-1.432349, -3.493796, 0.29743)],
    "HKS": [(-0.607183, -1.297295, 0.18056), (-0.831728, -2.765896, 0.25485), (-1.019233, -4.573787, 0.34344)],
}  # fmt: skip
COMMON = [
    (-0.310832, -0.018108, -0.167876, 0.020532, (0.038012, 0.051841, 0.068059)),
    (-0.101431, -0.025898, -0.279776, -0.022429, (-0.007977, 0.051274, 0.099612)),
    (0.117228, -0.018373, -0.259237, -0.037847, (-0.046398, 0.063319, 0.123517)),
]


def model(name, **arguments):
    return load_model(Model(name=name, weight=1, arguments=arguments))


def run(instance, measures, mag, repi, depth, vs30=1500.0):
    context = {
        "mag": np.atleast_1d(mag) * 1.0,
        "repi": repi,
        "rhypo": np.hypot(repi, depth),
        "hypo_depth": depth,
        "vs30": vs30,
    }
    return predict(instance, measures, context)


def gupta_trifunac(region, peak, m, r, h, s, soil, v):
    c2, c3, c4, c5, c6 = COMMON[peak]
    a0, c1, _ = REGIONS[region][peak]
    size = 0.2 if m <= 3 else 0.2 + 16.05 * (m - 3) / 3.5 if m <= 6 else 13.96
    near = peak == 2 and math.hypot(r, h) < 5 and m < 4.5
    if near:
        size = 0.0193 * (5.5 - m) * 10 ** (0.57 * m)
    length = 0.0032 * 10 ** (0.57 * min(m, 7))
    width = length if m < 6 else 0.0278 * 10 ** (0.41 * min(m, 7))
    s0 = min([0.35, 3.5, length if m < 3.5 else length / 2.2 + width / 6][peak], size) / 2
    ratio = (size / s0) ** 2 if near else (r * r + h * h + size**2) / (r * r + h * h + s0**2)
    held = max(m, -c2 / (2 * c3))
    return 10 ** (
        m
        + a0 * math.log10(size / math.sqrt(math.log(ratio)))
        + c1
        + c2 * held
        + c3 * held**2
        + c4 * v
        + c5 * s
        + c6[soil]
    )


@pytest.mark.parametrize("region", REGIONS)
def test_gupta_trifunac_against_a_scalar_calculation(region):
    cases = list(
        itertools.product((2.5, 3.1, 3.4, 4.4, 4.5, 5.9, 6.0, 6.5, 7.8), (0, 3, 40, 900), (2, 15))
    )
    for s, soil, v in [(0, 2, 0), (1, 1, 1), (2, 0, 0), (0, 0, 1)]:
        instance = model(
            f"GuptaTrifunac{region}", geology=s, soil=soil, component=["horizontal", "vertical"][v]
        )
        mean, sigma = run(instance, ["PGA", "PGV", "PGD"], *np.array(cases).T)
        for peak, scale in enumerate((980.665, 1, 1)):
            assert np.exp(mean[peak]) * scale == pytest.approx(
                [gupta_trifunac(region, peak, *c, s, soil, v) for c in cases], rel=1e-6
            )
            assert sigma[peak] == pytest.approx(REGIONS[region][peak][2] * math.log(10))


@pytest.mark.parametrize(
    ("vs30", "s", "soil"), [(760, 2, 0), (759, 1, 1), (360, 1, 1), (359, 0, 2)]
)
def test_gupta_trifunac_site_classes_from_vs30(vs30, s, soil):
    mean, _ = run(model("GuptaTrifunacNWH"), ["PGV"], 6, 20, 10, vs30)
    assert np.exp(mean[0, 0]) == pytest.approx(gupta_trifunac("NWH", 1, 6, 20, 10, s, soil, 0))


@pytest.mark.parametrize(
    ("measure", "row"),
    [
        ("PGA", (1.071, -0.257, -0.184, -0.479, 0.078, 0.076, -0.0085, 0.690, 0.462)),
        ("SA(0.2)", (1.719, -0.347, -0.212, -0.342, 0.075, 0.061, -0.0086, 0.698, 0.492)),
        ("SA(10.0)", (-4.426, 0.085, -0.203, -0.515, 0.187, 0.197, -0.0060, 0.614, 0.405)),
    ],
)
def test_bajaj_anbazhagan_against_a_scalar_calculation(measure, row):
    a1, a2, a3, a4, a5, a6, a7, phi, tau = row
    for m, r in itertools.product((4, 5.9, 6, 8.5), (10, 299, 300, 700)):
        am = a5 if m < 6 and r < 300 else a6
        expected = (
            a1
            + a2 * (m - 6)
            + a3 * (9 - m) ** 2
            + a4 * math.log(r)
            + am * math.log(r) * (m - 6)
            + a7 * r
        )
        assert np.ravel(run(model("BajajAnbazhagan2019"), [measure], m, 0, r)) == pytest.approx(
            [expected, math.hypot(phi, tau)]
        )


def test_bajaj_anbazhagan_landmarks():
    mean, sigma = run(model("BajajAnbazhagan2019"), ["PGA"], 7, 0, 10)
    assert (np.exp(mean[0, 0]), sigma[0, 0]) == pytest.approx((0.39, 0.830), abs=0.004)
    assert len(plugins.BajajAnbazhagan2019.COEFFS.sa_coeffs) == 24


def test_lin_lee_by_hand_on_rock_and_soil_and_between_periods():
    rock = (
        -2.5
        + 1.205 * 7
        - 1.905 * math.log(250 + 0.51552 * math.exp(0.63255 * 7))
        + 0.0075 * 150
        + 0.275
    )
    soil = -0.9 + 7 - 1.9 * math.log(250 + 0.99178 * math.exp(0.52632 * 7)) + 0.004 * 150 + 0.31
    result = run(model("LinLee2008Hindukush"), ["PGA"], [7, 7], 200, 150, np.array([360, 359]))
    assert np.ravel(result) == pytest.approx([rock, soil, 0.5268, 0.6277])
    assert run(model("LinLee2008Hindukush", rock_vs30=760), ["PGA"], 7, 200, 150, 700)[0][
        0, 0
    ] == pytest.approx(soil)
    mean, _ = run(
        model("LinLee2008Hindukush"), ["SA(2.0)", f"SA({8**0.5})", "SA(3.0)"], 7, 200, 150
    )
    assert mean[1] == pytest.approx(
        mean[0] + (mean[2] - mean[0]) * math.log(2**0.5) / math.log(1.5)
    )


def test_lin_lee_against_both_transcriptions(data):
    for name, index, convert in (("MEAN", 0, np.exp), ("STD_TOTAL", 1, np.asarray)):
        table = pd.read_csv(data / f"verification/LL08SSlab_{name}.csv")
        context = {
            "mag": table.rup_mag,
            "hypo_depth": table.rup_hypo_depth,
            "rhypo": table.dist_rhypo,
            "vs30": table.site_vs30,
        }
        measures = ["PGA" if c == "pga" else at_period(float(c)) for c in table.columns[6:]]
        ours = predict(model("LinLee2008Hindukush", coefficients="engine"), measures, context)[
            index
        ]
        assert np.abs(convert(ours).T / table.iloc[:, 6:].to_numpy() - 1).max() < 1e-3
    for c in pd.read_csv(data / "verification/lin_lee_2008_coefficients.csv").itertuples():
        expected = (
            c.c1 + c.c2 * 6 + c.c3 * math.log(100 + c.c4 * math.exp(c.c5 * 6)) + c.c6 * 100 + c.c7
        )
        result = run(
            model("LinLee2008Hindukush"),
            [at_period(c.period)],
            6,
            0,
            100,
            800 if c.site == "rock" else 200,
        )
        assert np.ravel(result) == pytest.approx([expected, c.sigma])


@pytest.mark.parametrize("name", PUBLISHED)
def test_physics(name):
    measures = (
        ["PGA", "PGV", "PGD"] if "Gupta" in name else ["PGA", "SA(0.2)", "SA(1.0)", "SA(5.0)"]
    )
    instance, distances = model(name), np.geomspace(1, 1000, 40)
    for magnitude in (5, 6.5, 8):
        assert (
            np.diff(run(instance, measures, np.full(40, magnitude), distances, 10)[0]) < 0
        ).all()
    for distance in (30, 299):
        assert (
            np.diff(run(instance, measures, np.arange(4, 8.1, 0.25), distance, 10)[0]) > 0
        ).all()
    assert np.isfinite(run(instance, measures, np.arange(2.5, 9), 0, 0)).all()


@pytest.mark.parametrize("name", listed_facts())
def test_the_table_of_models_is_true(name):
    facts, instance = listed_facts()[name], model(name)
    context = dict.fromkeys(
        ["rrup", "rjb", "rx", "ry0", "rhypo", "repi", "width", "dip", "rake"], 50.0
    )
    context |= {
        "mag": [6.0, 6.0],
        "vs30": [300.0, 1500.0],
        "hypo_depth": 10.0,
        "ztor": 5.0,
        "z1pt0": 100.0,
        "z2pt5": 1.0,
    }
    assert np.isfinite(
        predict(instance, [*facts.peaks, *map(at_period, facts.periods or ())], context)
    ).all()
    assert facts.is_plugin == (name in PUBLISHED)
    assert facts.ignores_depth == ignores_depth(instance)
    assert facts.site_parameters == site_parameters(instance)
    if facts.is_plugin:
        assert (facts.magnitudes, facts.distances) == (
            instance.MAGNITUDE_RANGE,
            instance.DISTANCE_RANGE,
        )


@pytest.mark.slow
def test_no_stock_class_is_replaced():
    script = (
        "from openquake.hazardlib.gsim import get_available_gsims as classes; before = classes();"
        "import gsim_plugins; after = classes(); assert all(after[k] is v for k, v in before.items());"
        "print(*sorted(after.keys() - before.keys()))"
    )
    assert (
        subprocess.check_output([sys.executable, "-P", "-c", script], text=True).split()
        == plugins.__all__
    )


RUPTURE = """<nrml xmlns="http://openquake.org/xmlns/nrml/0.5"><singlePlaneRupture>
<magnitude>6.0</magnitude><rake>90</rake><hypocenter lat="31.0" lon="77.0" depth="15"/>
<planarSurface strike="0" dip="90"><topLeft lon="77" lat="30.95" depth="10"/>
<topRight lon="77" lat="31.05" depth="10"/><bottomLeft lon="77" lat="30.95" depth="20"/>
<bottomRight lon="77" lat="31.05" depth="20"/></planarSurface></singlePlaneRupture></nrml>"""
SOURCE = """<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="s"><sourceGroup tectonicRegion="Active Shallow Crust">{}</sourceGroup></sourceModel></nrml>"""
POINT = """<pointSource id="p{0}" name="p"><pointGeometry><gml:Point><gml:pos>77 31</gml:pos></gml:Point>
<upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>3{0}</lowerSeismoDepth></pointGeometry>
<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1</ruptAspectRatio>
<arbitraryMFD><occurRates>0.0025</occurRates><magnitudes>6.0</magnitudes></arbitraryMFD>
<nodalPlaneDist><nodalPlane probability="1" strike="0" dip="90" rake="90"/></nodalPlaneDist>
<hypoDepthDist><hypoDepth probability="1" depth="15"/></hypoDepthDist></pointSource>"""
JOB = """[general]
description = plugins
calculation_mode = {mode}
sites = 77.0 31.3, 77.0 31.6
reference_vs30_value = 800
gsim_logic_tree_file = {tree}
maximum_distance = 300
rupture_mesh_spacing = 2
{rest}
"""


@pytest.mark.slow
def test_every_plugin_runs_in_classical_scenario_and_event_based_jobs_with_workers(tmp_path):
    (tmp_path / "rupture.xml").write_text(RUPTURE)
    (tmp_path / "source.xml").write_text(SOURCE.format("".join(map(POINT.format, range(4)))))
    sources = "source_model_file = source.xml\ninvestigation_time = 1\nwidth_of_mfd_bin = 0.1\n"
    groups = {"PGA": PUBLISHED, "PGD": [name for name in PUBLISHED if "Gupta" in name]}
    jobs, expected = [], []
    for measure, names in groups.items():
        write_nrml(
            tmp_path / f"{measure}.xml",
            ground_motion_tree({"crust": [Model(name=n, weight=1 / len(names)) for n in names]}),
        )
        expected.append(
            np.array([np.ravel(run(model(n), [measure], 6, 33.358, 15, 800)) for n in names])
        )
        medians = (
            f"intensity_measure_types = {measure}\ntruncation_level = 0\nminimum_intensity = 1e-9\n"
        )
        for mode, rest in {
            "classical": sources
            + f"intensity_measure_types_and_levels = {{'{measure}': [0.05, 0.5]}}\ntruncation_level = 99\nindividual_rlzs = true",
            "scenario": medians
            + "rupture_model_file = rupture.xml\nnumber_of_ground_motion_fields = 2",
            "event_based": medians + sources + "ses_per_logic_tree_path = 2000",
        }.items():
            jobs.append(tmp_path / f"{mode}_{measure}.ini")
            jobs[-1].write_text(JOB.format(mode=mode, tree=f"{measure}.xml", rest=rest))
    files = run_engine(jobs, tmp_path / "work", tmp_path / "log", workers=2)
    assert "Sent 1 " not in "".join(
        line
        for line in Path(tmp_path / "log").read_text().splitlines()
        if " classical tasks" in line
    )
    for index, (path, job) in enumerate(zip(files, jobs, strict=True)):
        mean, sigma = expected[index // 3].T
        with h5py.File(path) as file:
            if "classical" in job.name:
                chance = [math.erfc(z / 2**0.5) / 2 for z in (math.log(0.05) - mean) / sigma]
                assert file["hcurves-rlzs"][0, :, 0, 0] == pytest.approx(
                    0.01 * np.array(chance), rel=0.02, abs=1e-7
                )
            else:
                column = next(key for key in file["gmf_data"] if key in ("PGA", "PGD", "gmv_0"))
                values = file["gmf_data"][column][:][file["gmf_data/sid"][:] == 0]
                gaps = np.abs(np.log(values)[:, None] - mean)
                assert gaps.min(axis=0).max() < 0.005 and gaps.min(axis=1).max() < 0.005
