"""The ruptures that the engine makes of our files, against the engine's own meshed surface."""

import numpy as np
import pytest
from helpers import NEAR_FAULT, command, engine_results, fault_study, line, read_back, stock_engine
from lxml import etree
from scipy.spatial import KDTree

from oq_nwindia import InputError, build_job, read_results
from oq_nwindia.geometry import cartesian

EASTWARD = line((78, 31), (78.5, 31))
VERTICAL = {"rake": 0, "dip": 90, "top_depth": 0, "bottom_depth": 12, "slip_rate": 5}
BENT = [(78.6, 30.9), (78.4, 31), (78.2, 30.98), (77.9, 31.15)]


def engine_surface(corners, dip, top, bottom):
    """The engine takes a trace for the outcrop, so its surface is moved up the dip to ours."""
    from openquake.hazardlib.geo import Line, Point, SimpleFaultSurface

    trace = Line([Point(*corner) for corner in corners])
    mesh = SimpleFaultSurface.from_fault_data(trace, 0, bottom - top, dip, 0.2).mesh
    return in_space(mesh.lons.ravel(), mesh.lats.ravel(), mesh.depths.ravel() + top)


def in_space(lon, lat, depth):
    return cartesian(lon, lat) * (1 - np.asarray(depth) / 6371)[:, None]


@pytest.mark.parametrize(
    ("corners", "dip", "top", "bottom", "within"),
    [
        ([(78.5, 31), (78, 31)], 18, 10, 22, 0.25),  # buried
        ([(78, 31), (78.26, 31)], 90, 0, 14, 0.25),  # so short that ruptures would pass its tips
        ([(78, 31), (78.5, 31)], 60, 0, 1, 0.25),  # thin
        (BENT, 90, 0, 15, 1),
        (BENT, 30, 2, 15, 1.5),
    ],
)
def test_every_rupture_lies_on_the_one_surface(tmp_path, corners, dip, top, bottom, within):
    fault = {"rake": 90, "dip": dip, "top_depth": top, "bottom_depth": bottom}
    rates = "5.5:0.1 6.2:0.02 6.7:0.005 7.1:0.001 7.8:0.0001"
    study = fault_study(tmp_path, (line(*corners), fault | {"rates": rates}))
    build_job(study, tmp_path / "job")
    surface = KDTree(engine_surface(corners, dip, top, bottom))
    sites = KDTree(cartesian(*np.array(list(NEAR_FAULT.values())).T))
    total = {}
    for source in read_back(tmp_path / "job/source_model.xml"):
        for rupture in source.iter_ruptures():
            total[rupture.mag] = total.get(rupture.mag, 0) + rupture.occurrence_rate
            for plane in getattr(rupture.surface, "surfaces", [rupture.surface]):
                places = in_space(plane.corner_lons, plane.corner_lats, plane.corner_depths)
                allowed = (
                    within
                    if len(corners) == 2
                    else np.maximum(within, 0.1 * sites.query(places)[0])
                )
                assert (surface.query(places)[0] <= allowed).all()
    assert list(total.values()) and sorted(total.items()) == [
        (m, pytest.approx(r, rel=1e-4))
        for m, r in [(5.5, 0.1), (6.2, 0.02), (6.7, 0.005), (7.1, 0.001), (7.8, 0.0001)]
    ]


def test_ruptures_keep_several_depths_however_far_the_site(tmp_path):
    """Motion grows with the depth of a rupture's top, so one depth for all gave 8 % too little."""
    fault, far = VERTICAL | {"bottom_depth": 20, "rates": "5.5:0.2 6:0.06"}, {"far": (78.25, 31.5)}
    studies = [
        fault_study(tmp_path / str(km), (EASTWARD, fault), sites=far, rupture_spacing=km)
        for km in (1, 0.1)
    ]
    usual, fine = (results.value("PGA", 2475) for results in engine_results(tmp_path, studies))
    assert usual == pytest.approx(fine, rel=0.012)


def test_values_on_the_trace_and_on_either_wall(tmp_path):
    thrust = {"catalog_name": "HimaTibetMap", "slip_type": "Reverse", "net_slip_rate": "(12,9,15)"}
    thin = VERTICAL | {"bottom_depth": 2, "moment": 1e19}
    floating = {"fault_recurrence": "gutenberg-richter"}
    studies = [
        fault_study(tmp_path / "a", (EASTWARD, thrust)),
        fault_study(tmp_path / "b", (EASTWARD, VERTICAL)),
        fault_study(tmp_path / "c", (EASTWARD, thin)),
        fault_study(tmp_path / "d", (EASTWARD, VERTICAL), **floating),
        fault_study(tmp_path / "e", (EASTWARD, VERTICAL), **floating, rupture_spacing=0.3),
    ]
    dipping, whole, narrow, usual, fine = engine_results(tmp_path, studies)
    # The engine's own values for a simple fault with a mesh of 0.2 km
    assert dipping.value("PGA", 475)[1:3] == pytest.approx([1.04, 0.28], rel=0.02)
    assert whole.value("PGA", 475)[0] == pytest.approx(0.670, rel=0.005)
    assert narrow.value("PGA", 2475)[0] > narrow.value("PGA", 2475)[1] > 0
    for years in (475, 2475):
        assert usual.value("PGA", years) == pytest.approx(fine.value("PGA", years), rel=0.01)


@pytest.mark.slow
def test_a_bent_thrust_agrees_with_the_engines_own_floating(tmp_path, monkeypatch):
    """The models take Rjb, Rx, Ry0, the width and the dip as well as Rrup.

    Ours is within 2 % of its converged value, and the engine rounds ruptures to its 1 km mesh.
    """
    fault = {"rake": 90, "dip": 30, "bottom_depth": 12, "rates": "6.4:0.02 7.0:0.004"}
    sites = NEAR_FAULT | {"deep": (78.4, 31.2), "far": (78.9, 31.3), "bend": (78.2, 30.97)}
    models = 'ground_motion.crust.models = ["AbrahamsonEtAl2014", "BooreEtAl2014"]'
    study = fault_study(
        tmp_path, (line(*BENT), fault), sites=sites, more=models, fault_scaling="peer"
    )
    [ours] = engine_results(tmp_path, [study])
    job = build_job(study, tmp_path / "theirs")
    tree = etree.parse(job.with_name("source_model.xml"))
    trace = " ".join(f"{lon} {lat}" for lon, lat in BENT)
    tree.find(".//{*}sourceGroup")[:] = [
        etree.fromstring(f"""
        <simpleFaultSource xmlns="http://openquake.org/xmlns/nrml/0.5" id="f" name="f"
            xmlns:gml="http://www.opengis.net/gml"><simpleFaultGeometry>
          <gml:LineString><gml:posList>{trace}</gml:posList></gml:LineString><dip>30</dip>
          <upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>12</lowerSeismoDepth>
          </simpleFaultGeometry><magScaleRel>PeerMSR</magScaleRel><ruptAspectRatio>2</ruptAspectRatio>
          <arbitraryMFD><occurRates>0.02 0.004</occurRates><magnitudes>6.4 7.0</magnitudes></arbitraryMFD>
          <rake>90</rake></simpleFaultSource>""")
    ]
    tree.write(job.with_name("source_model.xml"))
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path))
    assert stock_engine("engine", "--run", job, cwd=tmp_path).returncode == 0
    theirs = read_results(next(tmp_path.glob("calc_*[0-9].hdf5")))
    theirs = theirs.at(theirs.nearest(ours.sites.lon, ours.sites.lat, 0.01))
    assert ours.value("PGA", 2475) == pytest.approx(theirs.value("PGA", 2475), rel=0.04)


def test_site_and_export_on_lone_faults_with_no_scatter_anywhere_on_earth(tmp_path):
    fault = {"name": "PEER", "rake": 0, "dip": 90, "bottom_depth": 12, "rates": "4.5:0.1 6.5:0.01"}
    fault_study(tmp_path, (line((-122, 38.2248), (-122, 38)), fault), more="hazard.truncation = 0")
    place = "--lon", -122.114, "--lat", 38.113
    done = command("site", "--study", tmp_path / "study.toml", *place, "--out", tmp_path / "site")
    assert "slab" not in done.stderr and "reconstruct" not in done.stdout + done.stderr
    earthquakes = (tmp_path / "site/zone_shares.csv").read_text()
    assert "fault1,PEER" in earthquakes and (tmp_path / "site/figures/faults.png").exists()
    command("export", tmp_path / "site", "--format", "geojson", "--out", tmp_path / "layers")
    assert "PEER" in (tmp_path / "layers/faults.geojson").read_text()


@pytest.mark.parametrize("truncation", [0, 3])
def test_too_many_ruptures_are_refused_before_they_are_made(tmp_path, truncation):
    fault = {"rake": 90, "dip": 5, "width": 300, "rates": "3:1 3.5:1"}
    more = f"hazard.truncation = {truncation}\nhazard.exact = true"
    study = fault_study(
        tmp_path, (line((88, 31), (70, 31)), fault), more=more, rupture_spacing=0.05
    )
    with pytest.raises(InputError, match="Raise rupture_spacing"):
        build_job(study, tmp_path / "job")
