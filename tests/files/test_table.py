import pytest

from oq_nwindia.files.table import read_table
from oq_nwindia.files.text import parse_number


@pytest.mark.parametrize(
    "text",
    [
        "name,lon,vs30\n,deg,m/s\nA,77,1 100\n",
        "name,lon (deg),vs30\n-,[deg],(m/s)\nA,77,1100\n",
        "name,lon (deg),vs30 (m/s)\n,-,-\nA,\uff17\uff17\uff0e\uff10,1100\n",
        "```csv\nname,lon (deg),vs30 (m/s)\nA,77,1100\n```\n",
    ],
)
def test_units_rows_and_fences_are_no_data(tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    table = read_table(tmp_path / "t.csv", ["lon"])
    assert table.header == ["name", "lon (deg)", "vs30 (m/s)"]
    assert table.numbers([1, 2]) == [[77, 1100]]


def test_a_unit_that_contradicts_its_heading_is_not_dropped(tmp_path):
    (tmp_path / "t.csv").write_text("lon,depth (km)\ndeg,m\n77,5\n")
    assert len(read_table(tmp_path / "t.csv", ["lon"]).rows) == 2


@pytest.mark.parametrize("text", ["1 10", "77 30", "0 100"])
def test_only_thousands_may_be_parted_by_a_space(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(text)
