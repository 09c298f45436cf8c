import math

import numpy as np
import pandas as pd
import pytest
from helpers import command, refusal
from test_plugins import RUPTURE

from oq_nwindia import InputError
from oq_nwindia.ground_motion.candidates import parse_models
from oq_nwindia.ground_motion.flatfile import FlatfileOptions, read_records
from oq_nwindia.ground_motion.ranking import likelihood, rank_models
from oq_nwindia.ground_motion.records import Records, completed
from oq_nwindia.ground_motion.rectangle import distance_and_bearing, rectangle_distances
from oq_nwindia.study.models import load_model, predict

MEASURES = ["PGA", "SA(0.2)", "SA(1.0)"]


def simulated(model, seed=0, count=400):
    random = np.random.default_rng(seed)
    given = {
        "mag": random.uniform(5, 7.5, count).round(1),
        "repi": random.uniform(5, 280, count),
        "vs30": random.uniform(250, 1200, count),
    }
    table = completed(pd.DataFrame(given | {"hypo_depth": 15.0, "rake": 90.0}))[0]
    mean, sigma = predict(load_model(model), MEASURES, {k: v.to_numpy() for k, v in table.items()})
    motions = pd.DataFrame(np.exp(random.normal(mean, sigma)).T, columns=MEASURES)
    return Records(table.assign(event=table.mag.astype(str), station="s"), motions, [], [])


def read(tmp_path, text, **options):
    (tmp_path / "f.csv").write_text(text)
    return read_records(tmp_path / "f.csv", FlatfileOptions(**options))


@pytest.mark.parametrize("truth", range(6))
def test_ranking_picks_the_model_that_made_the_records(truth):
    models = parse_models(["crustal,BajajAnbazhagan2019"])
    best = rank_models(simulated(models[truth], truth), models).pooled.iloc[0]
    assert best.model == models[truth].name
    assert (best["mean"], best.deviation, best.median_lh) == pytest.approx((0, 1, 0.5), abs=0.08)
    assert best.mean_high - best.mean_low == pytest.approx(2 * 1.96 / math.sqrt(1200), rel=0.45)


def test_scores_by_hand():
    assert likelihood(np.array([0, -1, 1.96])) == pytest.approx([1, 0.3173, 0.05], abs=1e-4)
    models = parse_models(["BajajAnbazhagan2019", "LinLee2008Hindukush"])
    ranking = rank_models(simulated(models[0], count=5), models, ["PGA"])
    rows = ranking.residuals
    density = (
        np.exp(-(np.log(rows.observed / rows["median"]) ** 2) / 2 / rows.sigma**2)
        / rows.sigma
        / math.sqrt(2 * math.pi)
    )
    llh = -np.log2(density).groupby(rows.model).mean()
    scores = ranking.pooled.set_index("model").loc[llh.index]
    assert scores.llh.tolist() == pytest.approx(llh.tolist())
    assert scores.weight.tolist() == pytest.approx((2**-llh / (2**-llh).sum()).tolist())


def test_blanks_and_stations_out_of_range_are_counted_and_all_share_the_records():
    models = parse_models(["AbrahamsonSilva2008", "BajajAnbazhagan2019"])
    records = simulated(models[0], count=60)
    records.motions.iloc[:7, 1] = np.nan
    far = int((records.predictors.rrup > 200).sum())
    ranking = rank_models(records, models)
    assert ranking.coverage.records_out_of_range.tolist() == [far, 0]
    assert (
        ranking.coverage[["ordinates_blank", "ordinates_used"]].to_numpy().tolist()
        == [[7, 173]] * 2
    )
    assert ranking.scores.notna().all().all()
    assert (
        rank_models(records, models, within_range=True).coverage.records_used.tolist()
        == [60 - far] * 2
    )


def test_rectangle_agrees_with_the_engines_plane():
    from openquake.hazardlib.geo import Mesh, PlanarSurface, Point
    from openquake.hazardlib.scalerel.leonard2014 import Leonard2014_Interplate

    lon, lat = np.random.default_rng(1).uniform((76, 30), (78, 32), (50, 2)).T
    surface = PlanarSurface.from_hypocenter(
        Point(77, 31, 20), Leonard2014_Interplate(), 7, 2.5, 300, 25, 90
    )
    km, bearing = distance_and_bearing(77, 31, lon, lat)
    ours = rectangle_distances(km, bearing - np.radians(300), 20.0, 50, 20, np.radians(25))
    for name, method in {"rrup": "min", "rjb": "joyner_boore", "rx": "rx", "ry0": "ry0"}.items():
        assert ours[name] == pytest.approx(
            getattr(surface, f"get_{method}_distance")(Mesh(lon, lat)), abs=0.5
        )


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("mag,depth,repi,vs30,PGA (g),SA(0.2) (g)\n6,10,30,400,0.2,0.4", {}),
        (
            "mag,depth,repi,PGA_1,PGA_2,SA(0.2)_1,SA(0.2)_2\n6,10,30,0.1,0.4,0.2,0.8",
            {"units": "g", "vs30": 400},
        ),
        ("Mw;Depth;Repi;Vs30;pga [m/s2];sa(0.2) [cm/s^2]\n6;10;30;400;1,96133;392,266", {}),
        (
            "mw,ev_depth_km,epi_dist,vs30_m_s,vs30_m_s_wa,u_pga,v_pga,u_t0_200,v_t0_200\n6,10,30,,400,-98.0665,392.266,392.266,392.266",
            {},
        ),
    ],
)
def test_flatfile_forms(tmp_path, text, options):
    records = read(tmp_path, text, **options)
    assert records.motions.iloc[0].to_dict() == pytest.approx({"PGA": 0.2, "SA(0.2)": 0.4})
    assert records.predictors[["rhypo", "vs30"]].iloc[0].tolist() == pytest.approx(
        [math.hypot(30, 10), 400]
    )


def test_units_are_never_guessed(tmp_path):
    text = "mag,depth,repi,vs30,PGA\n6,10,30,400,196"
    with pytest.raises(InputError, match=r"no unit is stated.*--units"):
        read(tmp_path, text)
    with pytest.raises(InputError, match="196 g is impossible"):
        read(tmp_path, text, units="g")
    with pytest.raises(InputError, match="is in cm/s2, not g"):
        read(tmp_path, text.replace("PGA", "PGA (cm/s2)"), units="g")


@pytest.mark.slow
def test_commands_with_a_station_list(tmp_path):
    (tmp_path / "r.xml").write_text(RUPTURE)
    (tmp_path / "s.csv").write_text(
        "STATION_ID,LATITUDE,LONGITUDE,STATION_TYPE,PGA_VALUE_1,PGA_VALUE_2,PGA_VALUE\n"
        "=A,31.3,77,seismic,0.1,0.4,0.4\nB,31.6,77,seismic,0.02,0.02,0.02\n"
        "C,31.7,77,seismic,,,0.3\nD,31.3,77.1,macroseismic,,,0.3\n"
    )
    options = (
        "gmpe",
        "rank",
        tmp_path / "s.csv",
        "--rupture",
        tmp_path / "r.xml",
        "--out",
        tmp_path / "out",
    )
    assert "--vs30" in refusal(*options)
    assert "Lee (1987) is unavailable" in command(*options, "--vs30", 760).stderr
    rows = pd.read_csv(tmp_path / "out/residuals.csv")[:3]
    assert rows.observed.tolist() == pytest.approx([0.2, 0.02, 0.3 / 1.117])
    assert (rows.station[0], rows.rrup[0]) == ("'=A", pytest.approx(math.hypot(27.8, 10), abs=0.1))
    assert "line 5" in (tmp_path / "out/skipped.csv").read_text()


def test_trellis_command(tmp_path):
    command(
        "gmpe",
        "trellis",
        "--model",
        "BajajAnbazhagan2019",
        "--model",
        "GuptaTrifunacNWH(soil=0)",
        "--magnitude",
        7,
        "--distance",
        0,
        "--depth",
        10,
        "--out",
        tmp_path,
    )
    table = pd.read_csv(tmp_path / "trellis.csv")
    assert set(table.against) == {"distance", "magnitude", "period"}
    row = table.query("against == 'magnitude' and mag == 7 and imt == 'PGA'")
    assert row["median"].iloc[0] == pytest.approx(0.39, abs=0.004)
    assert row.in_range.tolist() == [True, False]


def test_real_records(data):
    for name, count in (("esm_flatfile_balkans", 1607 - 16), ("gem_flatfile_chile", 52)):
        assert len(read_records(data / f"motions/{name}.csv", FlatfileOptions()).motions) == count
    for name, count, first in (
        ("gorkha_2015", 32, 0.156550357 * 0.25971998),
        ("sikkim_2011", 13, 0.152040816 * 0.16122449),
    ):
        options = FlatfileOptions(vs30=760, rupture=data / f"motions/{name}_rupture.xml")
        records = read_records(data / f"motions/{name}_stations.csv", options)
        assert (len(records.motions), records.motions.PGA[0]) == (count, pytest.approx(first**0.5))
        assert records.predictors.notna().all().all()
