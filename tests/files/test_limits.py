"""Absurd input gets a clear answer, in a process that has 1 GB."""

import resource

import pytest
from helpers import PLAIN_STUDY, command, write_plain
from openpyxl import Workbook

DEEP = 50_000
WEIGHT = '[[source_models]]\nname = "a"\nweight = {}\n'


def refusal_in_a_gigabyte(study):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))

    done = command("build", study, "--out", study.parent / "out", status=2, preexec_fn=limit)
    assert len(done.stderr) < 1000
    return done.stderr


STUDIES = {
    "arrays": (f"name = {'[' * DEEP}{']' * DEEP}", "levels deep"),
    "fewer arrays": (f"name = {'[' * 300}{']' * 300}", "levels deep"),
    "tables": (f"name = {'{a=' * DEEP}1{'}' * DEEP}", "levels deep"),
    "dotted key": (f"{'a.' * DEEP}a = 1", "levels deep"),
    "quoted heading": ("[" + '"a b" . ' * DEEP + "a]", "levels deep"),
    "weight": (WEIGHT.format('"1e400"'), "weight: Input should be a finite number"),
    "exponent": (WEIGHT.format('"1e999999999/3"'), "weight: Input should be a finite number"),
    "digits": (WEIGHT.format("9" * 5000), "not valid TOML"),
    "smoothing": (
        "sources.cell_size = 0.002\nsources.smoothing_width = 500",
        "lower smoothing_width",
    ),
}


@pytest.mark.parametrize("case", STUDIES)
def test_studies(tmp_path, case):
    more, cause = STUDIES[case]
    study = write_plain(tmp_path, more, PLAIN_STUDY.replace("uniform", "smoothed"))
    assert cause in refusal_in_a_gigabyte(study)


@pytest.mark.parametrize("depth", [500, DEEP])
def test_nested_geojson(tmp_path, depth):
    study = write_plain(tmp_path)
    nested = "[" * depth + "1" + "]" * depth
    (tmp_path / "wide.geojson").write_text(f'{{"type": "Polygon", "coordinates": {nested}}}')
    assert "wide.geojson: n" in refusal_in_a_gigabyte(study)


@pytest.mark.parametrize("separator", [",", " "])
def test_a_wide_table(tmp_path, separator):
    study = write_plain(tmp_path)
    header = separator.join(["lon", "lat", *(f"c{i}" for i in range(60_000))])
    (tmp_path / "site.csv").write_text(header + f"\n77{separator}31" * 50_000)
    assert "5,000 columns" in refusal_in_a_gigabyte(study)


def test_a_wide_workbook(tmp_path):
    study, book = write_plain(tmp_path), Workbook()
    book.active.append(["lon", "lat", *(f"c{i}" for i in range(16_000))])
    book.save(tmp_path / "site.csv")
    assert "5,000 columns" in refusal_in_a_gigabyte(study)


def test_two_million_sites_are_refused_before_they_are_parsed(tmp_path):
    study = write_plain(tmp_path)
    (tmp_path / "site.csv").write_text('lon,lat\n"unclosed\n' + "77.00001,31.00001\n" * 1_999_990)
    assert "200,000 rows" in refusal_in_a_gigabyte(study)
