import shutil

import numpy as np
import pandas as pd
import pytest
from helpers import SMALL_STUDY, command, write_study
from openpyxl import load_workbook

from oq_nwindia import amplification, read_results

pytestmark = pytest.mark.xdist_group("run")
NAME = "=1+1 </script><b>टिहरी & $x^$"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    out = tmp_path_factory.mktemp("site")
    command(
        "site",
        "--city",
        "kuLLu",
        "--name",
        NAME,
        "--vs30",
        400,
        "--return-period",
        10000,
        "--out",
        out,
    )
    return out


@pytest.fixture
def page():
    from playwright.sync_api import sync_playwright

    if not shutil.which("chromium"):
        pytest.skip("chromium is not on PATH")
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        tab, problems = browser.new_page(offline=True), []
        tab.on("pageerror", problems.append)
        tab.on("request", lambda r: r.url.startswith(("file:", "data:")) or problems.append(r.url))
        yield tab
        assert not problems


def test_site_spectra(site):
    spectra, factors = pd.read_csv(site / "spectra.csv"), pd.read_csv(site / "amplification.csv")
    assert spectra.groupby("return_period").size().to_dict() == dict.fromkeys(
        (145, 475, 975, 2475, 10000), 20
    )
    assert spectra.hybrid.to_numpy() == pytest.approx(spectra.rock * np.tile(factors.af, 5))
    assert (spectra.direct / spectra.hybrid).between(0.5, 1.3).all()
    rock = pd.read_csv(site / "rock_curves.csv").query("imt == 'PGA'")
    pga1100 = 1.152 * np.exp(np.interp(np.log(72), -np.log(rock.annual_rate), np.log(rock.level)))
    assert factors.af.to_numpy() == pytest.approx(
        amplification(400, pga1100, factors.period).af, rel=0.01
    )
    design = pd.read_csv(site / "design_spectra.csv", index_col="period")
    assert design.proposed[[0, 0.2]].tolist() == design.rock[[0, 0.2]].tolist()
    assert ("above zone V" in (site / "report.html").read_text()) == (design.rock[0] > 0.36)


def test_shares_add_up_and_both_disaggregations_agree_on_the_slab(site):
    bins, zones = pd.read_csv(site / "disaggregation.csv"), pd.read_csv(site / "zone_shares.csv")
    keys = ["imt", "return_period"]
    assert bins.groupby(keys).share.sum().to_numpy() == pytest.approx(np.ones(15))
    totals = zones.groupby(keys, as_index=False).annual_rate.sum()
    assert (totals.annual_rate * totals.return_period).to_numpy() == pytest.approx(1)
    case = "imt == 'SA(1.0)' and return_period == 145"
    far = bins.query(case + " and distance_from >= 300").share.sum()
    assert far > 0.001
    assert zones.query(case + " and zone == 3").share.sum() == pytest.approx(far, rel=0.03)


def test_names_stay_text_in_csv_and_workbook(site):
    assert pd.read_csv(site / "hazard_map.csv").site[0] == "'" + NAME
    assert read_results(site).sites.site[0] == NAME
    book = load_workbook(site / "site.xlsx")
    assert book["summary"]["B2"].value == NAME
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)


def test_site_on_rock_with_a_logic_tree(tmp_path):
    command(
        "site",
        "--lat",
        31,
        "--lon",
        77.5,
        "--study",
        write_study(tmp_path, SMALL_STUDY),
        "--out",
        tmp_path / "out",
    )
    assert list(pd.read_csv(tmp_path / "out/spectra.csv").columns) == [
        "return_period",
        "period",
        "rock",
    ]
    assert pd.read_csv(tmp_path / "out/zone_shares.csv").share.to_numpy() == pytest.approx(1)
    command("export", tmp_path / "out", "--format", "risk")
    assert "77.5,31,1500" in (tmp_path / "out/export/site_model.csv").read_text()


@pytest.mark.parametrize("size", [(1280, 800), (375, 740)])
def test_site_page_shows_its_limits_on_the_first_screen(site, page, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    page.goto((site / "report.html").as_uri())
    assert page.inner_text("h1") == f"Seismic hazard at {NAME}"
    box = page.locator(".limits").bounding_box()
    assert box["y"] + box["height"] < size[1]
    assert all(
        word in page.inner_text(".limits") for word in ("reconstructions", "times", "no substitute")
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= size[0]
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 300)")


def test_clicking_the_map_shows_that_sites_value(small_run, page):
    page.goto((small_run / "report.html").as_uri())
    assert page.inner_text("h1") == "Small <study> & 100% more"
    page.select_option("#measure", label="SA(1.0)")
    page.select_option("#years", label="2475 years")
    before = page.get_attribute("#curve polyline", "points")
    page.locator("#map .site").nth(7).click()
    results = read_results(small_run)
    assert (
        page.inner_text("#reading")
        == f"{results.sites.site[7]}: SA(1.0) {results.value('SA(1.0)', 2475)[7]:#.3g} g at 2475 years"
    )
    assert page.get_attribute("#curve polyline", "points") != before
    assert page.locator("#spectra polyline").count() == 4


def test_names_stay_text_in_the_interactive_map(tmp_path, page):
    (tmp_path / "s.csv").write_text(f"name,lon,lat\n{NAME},77.5,31\n", encoding="utf-8")
    command(
        "run",
        write_study(tmp_path, SMALL_STUDY),
        "--sites",
        tmp_path / "s.csv",
        "--out",
        tmp_path / "out",
    )
    page.goto((tmp_path / "out/report.html").as_uri())
    assert page.inner_text("#reading").startswith(NAME)
    assert page.locator("b").count() == 0
