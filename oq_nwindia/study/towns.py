"""Finding a town by its name."""

from oq_nwindia.errors import InputError, suggestion
from oq_nwindia.files.table import read_builtin
from oq_nwindia.resources import INPUT_MODELS


def find_town(name: str) -> tuple[str, float, float]:
    """Return the name, longitude and latitude of a shipped town, in any spelling or case."""
    towns = {
        spelling: (spelling, float(row["lon"]), float(row["lat"]))
        for row in read_builtin(INPUT_MODELS / "towns.csv")
        for spelling in [row["name"], *filter(None, row["other_names"].split("|"))]
    }
    for spelling, town in towns.items():
        if spelling.casefold() == " ".join(name.split()).casefold():
            return town
    raise InputError(
        f"--city: unknown town '{name}'. {suggestion(name, towns)} Or give --lat, --lon."
    )
