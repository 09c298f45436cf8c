import pytest

from oq_nwindia.errors import InputError
from oq_nwindia.files.table import read_builtin
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.towns import GAZETTEER, find_town


def test_the_district_towns_keep_their_names_and_places():
    rows = read_builtin(INPUT_MODELS / "towns.csv")
    assert len(rows) == 48
    for row in rows:
        for name in filter(None, [row["name"], *row["other_names"].split("|")]):
            assert find_town(name.upper()) == (name, float(row["lon"]), float(row["lat"]))


@pytest.mark.parametrize(
    ("name", "lon", "lat"),
    [
        ("Delhi", 77.2, 28.6),
        ("New Delhi", 77.2, 28.6),
        ("Bombay", 72.9, 19.1),
        ("Madras", 80.3, 13.1),
        ("Gauhati", 91.7, 26.2),
        ("Mussoorie", 78.1, 30.5),
        ("Chandigarh", 76.8, 30.7),
        ("Kāthmāndu", 85.3, 27.7),
        ("Lhasa", 91.1, 29.7),
        ("Wenchuan, Sichuan", 103.6, 31.5),
        (" bilaspur ,chhattisgarh", 82.1, 22.1),
        ("Bilaspur, Himachal Pradesh", 76.8, 31.3),
        ("Srinagar, Uttarakhand", 78.8, 30.2),
        ("Hyderabad, Pakistan", 68.4, 25.4),
    ],
)
def test_well_known_places(name, lon, lat):
    assert find_town(name)[1:] == pytest.approx((lon, lat), abs=0.1)


@pytest.mark.parametrize(
    ("name", "listed"),
    [
        ("Manali", ["Manali, Tamil Nadu", "Manali, Himachal Pradesh"]),
        ("Baroda", ["Vadodara, Gujarat", "Baroda, Madhya Pradesh"]),
        ("Bilaspur, Uttar Pradesh", ["--lat 28.887", "--lat 28.391"]),
        ("Shimla, Kerala", ["Shimla, Himachal Pradesh"]),
        ("Musoorie", ["Did you mean 'Mussoorie'"]),
        ("", ["unknown town"]),
    ],
)
def test_a_doubtful_name_is_refused_with_the_choices(name, listed):
    with pytest.raises(InputError) as refusal:
        find_town(name)
    assert all(text in str(refusal.value) for text in listed)


def test_a_town_taken_among_namesakes_names_them(warned):
    find_town("Simla")
    find_town("Srinagar, Uttarakhand")
    assert not warned
    find_town("Srinagar")
    find_town("Chandigarh")
    assert "Srinagar, Uttarakhand" in warned[0] and "Chandigarh, Tripura" in warned[1]


def test_no_country_is_named_in_disputed_territory():
    rows = read_builtin(GAZETTEER)
    kashmir = {"Muzaffarabad", "Gilgit", "Skardu", "Leh", "Kargil", "Baramulla"}
    in_north = [row for row in rows if float(row["lat"]) > 33]
    assert {row["region"] for row in in_north if row["name"] in kashmir} == {"Jammu and Kashmir"}
    assert {row["region"] for row in rows if row["name"] == "Itanagar"} == {"Eastern Himalaya"}
    assert not {"India", "China"} & {row["region"] for row in rows}
