import random

import pytest

from oq_nwindia.sources.zones.attributes import VOCABULARY


def meaning(heading):
    [(name, column)] = VOCABULARY.match([heading]).found.items()
    return name, column.factor


@pytest.mark.parametrize(
    ("heading", "name", "factor"),
    [
        ("M_max", "mmax", 1),
        ("Mmax (Mw)", "mmax", 1),
        ("Depth (km)", "depth", 1),
        ("DEPTH [m]", "depth", 0.001),
        ("depth_m", "depth", 0.001),
        ("Depth/km", "depth", 1),
        ("b-value", "b", 1),
        ("Rate (1/yr)", "rate", 1),
        ("rate (per year)", "rate", 1),
        ("dip (°)", "dip", 1),
        ("dip (rad)", "dip", 57.29578),
        ("bottom_dep", "bottom_depth", 1),  # as a shapefile cuts it
    ],
)
def test_spellings_and_units(heading, name, factor):
    assert meaning(heading) == (name, pytest.approx(factor))


@pytest.mark.parametrize("seed", range(5))
def test_case_spacing_and_underscores_never_matter(seed):
    chance = random.Random(seed)
    for name in VOCABULARY.terms:
        letters = [chance.choice([c, c.upper()]) for c in name.replace("_", "")]
        assert meaning("".join(c + chance.choice(["", " ", "_"]) for c in letters)) == (name, 1)


@pytest.mark.parametrize(
    ("headings", "cause"),
    [
        (["depth (miles)"], "is in miles"),
        (["rate (per century)"], "is in percentury"),
        (["M_max", "M max"], "two columns give mmax"),
    ],
)
def test_what_cannot_be_obeyed_is_refused(headings, cause):
    with pytest.raises(ValueError, match=cause):
        VOCABULARY.match(headings)


def test_what_is_left_says_why():
    columns = VOCABULARY.match(["Depth (km)", "depth", "mmaxx", "owner", "OBJECTID", "remark"])
    assert columns.found["depth"].index == 1
    assert columns.left == {
        0: "'depth' is read instead",
        2: "nothing here reads such a name. Did you mean 'mmax'?",
        3: "nothing here reads such a name",
    }
