import math
from collections import defaultdict

import numpy as np
import pandas as pd
import pytest
from helpers import (
    ROOT,
    SMALL_STUDY,
    ZONE,
    box,
    command,
    contents,
    plan_of,
    read_back,
    write_layer,
    write_study,
)

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.sources.model import leonard_size, spread_strikes
from oq_nwindia.sources.zones.read import read_zones
from oq_nwindia.study.sources import SourceSettings


def rates_by_bin(path):
    rates = defaultdict(float)
    for source in read_back(path):
        for mfd in source.mfd if source.code == b"M" else [source.mfd]:
            for magnitude, rate in mfd.get_annual_occurrence_rates():
                rates[source.source_id.split(":")[0], round(float(magnitude), 1)] += rate
    return rates


def eq_3(a, b, mmax, magnitude):
    beta = b * math.log(10)
    top = math.exp(-beta * min(magnitude, mmax)) - math.exp(-beta * mmax)
    return 10 ** (a - 4.8 * b) * top / (math.exp(-beta * 4.8) - math.exp(-beta * mmax))


@pytest.mark.slow
def test_engine_reads_back_every_zones_and_bins_rate(tmp_path):
    build_job(load_study("cities", {"hazard": {"exact": True}}), tmp_path)
    expected = {
        (f"z{row.zone}", m): eq_3(row.a, row.b, row.mmax, m - 0.2)
        - eq_3(row.a, row.b, row.mmax, m + 0.2)
        for row in pd.read_csv(
            INPUT_MODELS / "jaisal_table3_recurrence.csv", comment="#"
        ).itertuples()
        for m in (np.arange(58, 79, 4) if row.zone == 3 else np.arange(50, 83, 4)) / 10
        if m - 0.2 < row.mmax - 1e-6
    }
    assert rates_by_bin(tmp_path / "source_model.xml") == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("mmax", [4.81, 5.2, 6.45, 6.79, 9.1])
def test_mmax_off_a_bin_edge_does_not_inflate_the_rate(tmp_path, mmax):
    build_job(load_study(write_study(tmp_path, SMALL_STUDY, mmax=mmax)), tmp_path / "job")
    assert sum(rates_by_bin(tmp_path / "job/source_model.xml").values()) == pytest.approx(
        10 ** (4 - 0.9 * 4.8), rel=1e-4
    )


def test_engine_builds_leonards_ruptures_at_the_depths_asked_for(tmp_path):
    study = write_study(tmp_path, SMALL_STUDY, depth="10:0.25 20:0.75", strike=300)
    build_job(load_study(study, {"hazard": {"exact": True}}), tmp_path / "job")
    ruptures = [
        next(next(iter(source)).iter_ruptures())
        for source in read_back(tmp_path / "job/source_model.xml")
    ]
    shallow, deep = (r for r in ruptures if abs(r.mag - 6.6) < 1e-6)
    assert (shallow.hypocenter.depth, deep.hypocenter.depth) == (10, 20)
    assert deep.occurrence_rate / shallow.occurrence_rate == pytest.approx(3, rel=1e-3)
    assert deep.surface.get_area() == pytest.approx(10**2.6, rel=0.01)
    assert deep.surface.get_width() == pytest.approx(10**2.6 / 10 ** (2.36 / 1.67), rel=0.01)
    assert (deep.surface.get_strike(), deep.surface.get_dip(), deep.rake) == (300, 40, 90)


def test_long_strike_slip_ruptures_keep_their_width():
    assert [leonard_size(m, 0)[1] for m in (7.2, 7.8)] == pytest.approx([19.05, 19.05], abs=0.01)


def test_strikes_have_the_mean_and_variance_of_the_range():
    strikes, weights = np.array(spread_strikes(280, 320, 3)).T
    assert (weights @ strikes, weights @ (strikes - 300) ** 2) == pytest.approx(
        (300, 40**2 / 12), rel=1e-4
    )


def test_deep_events_do_not_count_and_an_empty_zone_is_uniform(tmp_path, warned):
    (tmp_path / "c.csv").write_text("time,lon,lat,depth,mw\n2000-01-01,77,31,150,5\n")
    study = load_study(
        write_study(tmp_path, SMALL_STUDY), {"catalogue": {"file": tmp_path / "c.csv"}}
    )
    points = plan_of(study).branches[0].whole.points[0]
    assert np.ptp(points.rate / np.cos(np.radians(points.lat))) < 1e-15
    assert any("Zone A has no events" in message for message in warned)


BOW_TIE = {"type": "Polygon", "coordinates": [[[76, 30], [78, 32], [78, 30], [76, 32], [76, 30]]]}
SQUARE = box(76, 30, 78, 32)


@pytest.mark.parametrize(
    ("features", "cause"),
    [
        ([(BOW_TIE, ZONE)], "zone A: the outline crosses itself"),
        ([(SQUARE, ZONE), (box(77, 30, 79, 32), ZONE | {"zone": "B"})], "zones A and B overlap"),
        ([(SQUARE, ZONE), (box(78, 30, 79, 32), ZONE)], "second zone has this label"),
        ([(SQUARE, ZONE | {"mmax": 4.5})], "mmax 4.5 is not above"),
        ([(SQUARE, ZONE | {"b": None})], "no 'b'"),
        ([(SQUARE, ZONE | {"depth": "5:0.5 9:0.4"})], "add to 0.9"),
        ([(box(5e5, 3e6, 6e5, 4e6), ZONE)], "not longitude and latitude"),
    ],
)
def test_bad_zones(tmp_path, features, cause):
    with pytest.raises(InputError, match=f"z.geojson.*{cause}"):
        read_zones(SourceSettings(zones=write_layer(tmp_path / "z.geojson", *features)))


def test_a_projected_shapefile_takes_rahmans_table_4(tmp_path):
    import fiona
    from fiona.transform import transform_geom

    schema = {"geometry": "Polygon", "properties": {"ZONE": "str", "DIP": "float"}}
    with fiona.open(tmp_path / "z.shp", "w", "ESRI Shapefile", schema, "EPSG:32643") as layer:
        layer.write(
            {
                "geometry": transform_geom("EPSG:4326", "EPSG:32643", SQUARE),
                "properties": {"ZONE": "P8", "DIP": 30.0},
            }
        )
    [zone] = read_zones(
        SourceSettings(
            zones=tmp_path / "z.shp", zone_table=INPUT_MODELS / "rahman_table4_zones.csv"
        )
    ).values
    assert zone.shape.bounds == pytest.approx((76, 30, 78, 32))
    assert zone.activity.law.rate_above(4.0) == pytest.approx(5.71)
    assert (zone.activity.law.b, zone.activity.mmax_error) == pytest.approx((1.33 / 2.302585, 0.24))
    assert zone.depths.at(6) == [(25, 1)]


def test_uncertainty_in_b_and_mmax(tmp_path):
    study = write_study(tmp_path, SMALL_STUDY, b_error=0.1, mmax_error=0.4, mmax=6.8)

    def rates(**keys):
        whole = (
            plan_of(load_study(study, {"sources": {"distribution": "uniform", **keys}}))
            .branches[0]
            .whole
        )
        return {points.rupture.magnitude: points.rate.sum() for points in whole.points}

    assert rates(b_shift=1, mmax_shift=1)[7.0] == pytest.approx(eq_3(4.48, 1.0, 7.2, 6.8))
    assert sum(rates(parameter_uncertainty=True).values()) == pytest.approx(sum(rates().values()))
    assert (max(rates()), max(rates(parameter_uncertainty=True))) == (6.6, 7.4)


@pytest.mark.slow
def test_the_same_study_gives_the_same_bytes_and_the_ready_job_is_current(tmp_path):
    """Renew it with: oq-nwindia build cities --portable --out DIR, then copy DIR/* to jobs/cities."""
    command("init", "cities", "--out", tmp_path / "study")
    command("build", "cities", "--portable", "--out", tmp_path / "a")
    command("build", tmp_path / "study/study.toml", "--portable", "--out", tmp_path / "b")
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    for fresh in (tmp_path / "a").glob("[a-z]*"):
        ours, kept = (
            path.read_text().replace(">", " ").replace("<", " ").split()
            for path in (fresh, ROOT / "jobs/cities" / fresh.name)
        )
        for new, old in zip(ours, kept, strict=True):  # the last digit may differ between machines
            assert new == old or float(new) == pytest.approx(float(old), rel=2e-4)


def test_a_new_b_is_not_mixed_with_an_old_a(tmp_path):
    (tmp_path / "t.csv").write_text("zone,a,b\n10,,1.1\n")
    with pytest.raises(InputError, match="zone 10: the table gives a new b"):
        read_zones(SourceSettings(zone_table=tmp_path / "t.csv"))
