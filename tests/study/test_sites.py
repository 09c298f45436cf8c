import numpy as np
import pandas as pd
import pytest
from helpers import engine_results, unused, write_plain
from openpyxl import Workbook

from oq_nwindia import InputError, build_job, load_study
from oq_nwindia.job.inputs import read_inputs

BASIN_MODEL = 'ground_motion.crust.models = ["LanzanoEtAl2016_RJB"]\n'


def with_sites(folder, table, more=""):
    study = write_plain(folder, more)
    (folder / "site.csv").write_text(table)
    return load_study(study)


def engine_sites(job):
    from openquake.commonlib import readinput

    return readinput.get_site_model(readinput.get_oqparam(str(job)))


@pytest.mark.parametrize(
    "table",
    [
        "name,lon,lat,vs30,vs30measured,z1p0,z2p5,backarc\na,77,31,300,1,900,6.0,1",
        "custom_site_id,site_id,lon,lat,vs30,z1pt0,z2pt5,vs30Type,backarc\na,0,77,31,300,900,6,measured,1",
        "Site,Longitude (°E),Lat,Vs30 (km/s),Z1.0 (km),Z2.5 [m],Vs30 measured,Back-arc\na,77,31,0.3,0.9,6000,True,yes",
    ],
)
def test_the_engine_gets_every_column(tmp_path, table, warned):
    study = with_sites(tmp_path, table, 'ground_motion.crust.models = ["ChiouYoungs2014"]')
    [site] = engine_sites(build_job(study, tmp_path / "job"))
    names = "vs30", "z1pt0", "z2pt5", "vs30measured", "backarc"
    assert [site[name] for name in names] == [300, 900, 6, True, 1]
    assert not unused(warned)


def test_the_engines_mark_of_an_unknown_depth(tmp_path):
    sites = read_inputs(with_sites(tmp_path, "lon,lat,vs30,z1pt0,z2pt5\n77,31,400,-999,-999")).sites
    assert sites.z1pt0[0] == pytest.approx(289, abs=1)  # exp(6.745 - 1.35 ln(400 / 180))


def test_columns_sheets_and_rows_that_are_not_read_are_named(tmp_path, warned):
    study, book = with_sites(tmp_path, "x"), Workbook()
    for row in (
        ["Dams"],
        ["early", 77.2, 31, 5, 1],
        ["name", "lon", "lat", "z1pt", "owner"],
        ["a", 77, 31, 900, "NHPC"],
    ):
        book.active.append(row)
    book.create_sheet("More").append(["b", 77.1, 31])
    book.save(tmp_path / "site.csv")
    read_inputs(study)
    assert unused(warned) == [
        "Unused: sheet 'More' of site.csv: only 'Sheet' is read.",
        "Unused: line 2 of site.csv: above the header.",
        "Unused: column 'z1pt' of site.csv: nothing here reads such a name. Did you mean 'z1pt0'?",
        "Unused: column 'owner' of site.csv: nothing here reads such a name.",
    ]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("lon,lat\n77,31", "site.csv: LanzanoEtAl2016_RJB needs the site parameter 'bas'"),
        ("lon,lat,bas\n77,31,1\n77.1,31,", "line 3: LanzanoEtAl2016_RJB needs"),
        ("lon,lat,bas\n77,31,deep", "line 2: bas: 'deep' is neither 1 nor 0"),
    ],
)
def test_a_missing_parameter_is_refused_first(tmp_path, table, cause):
    with pytest.raises(InputError, match=cause):
        read_inputs(with_sites(tmp_path, table, BASIN_MODEL))


def test_a_models_own_parameter_acts_as_its_coefficient_says(tmp_path):
    from openquake.hazardlib.gsim.lanzano_2016 import LanzanoEtAl2016_RJB
    from openquake.hazardlib.imt import PGA

    table = "lon,lat,vs30,bas\n77,31,300,0\n77.0001,31,300,"
    study = with_sites(tmp_path, table, BASIN_MODEL + "sites.parameters.bas = true")
    [results] = engine_results(tmp_path, [study])
    outside, basin = results.value("PGA", 475)
    expected = 10 ** LanzanoEtAl2016_RJB.COEFFS[PGA()]["dbas"]
    assert basin / outside == pytest.approx(expected, rel=0.005) and abs(expected - 1) > 0.05


def test_a_grid_takes_its_parameters_from_the_study(tmp_path):
    changes = {"sites": {"bounds": (76.8, 30.8, 77.2, 31.2)}}
    with pytest.raises(InputError, match=r"parameters = \{bas = "):
        read_inputs(load_study(write_plain(tmp_path, BASIN_MODEL), changes))
    study = load_study(write_plain(tmp_path, BASIN_MODEL + "sites.parameters.bas = 1"), changes)
    build_job(study, tmp_path / "job")
    assert np.array_equal(pd.read_csv(tmp_path / "job/site_model.csv").bas, [1] * 4)


@pytest.mark.parametrize(
    ("model", "vs30", "is_named"),
    [
        ('"BajajAnbazhagan2019"', 250, True),
        ('"BajajAnbazhagan2019"', 1500, False),
        ('{name = "GuptaTrifunacNWH", arguments = {geology = 0, soil = 2}}', 1500, True),
        ('{name = "GuptaTrifunacNWH", arguments = {soil = 2}}', 250, False),
    ],
)
def test_a_model_with_no_site_term_is_named(tmp_path, warned, model, vs30, is_named):
    more = f"sites.vs30 = {vs30}\nground_motion.crust.models = [{model}]"
    read_inputs(load_study(write_plain(tmp_path, more)))
    assert any("has no site term" in warning for warning in unused(warned)) == is_named
