"""Where the shipped data and ready studies are: inside the package, or beside it in a checkout."""

import filecmp
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "input_models").is_dir() else _PACKAGE.parent

INPUT_MODELS = _ROOT / "input_models"
JOBS = _ROOT / "jobs"
CITIES = INPUT_MODELS / "cities.csv"
PUBLISHED_ZONES = INPUT_MODELS / "zones.geojson"


def is_copy(path: Path, original: Path) -> bool:
    """Whether two files exist and hold the same bytes."""
    return path.is_file() and original.is_file() and filecmp.cmp(path, original, shallow=False)


def is_shipped(path: Path) -> bool:
    """Whether a file is one of ours, or an unchanged copy under the same name."""
    return any(is_copy(path, folder / path.name) for folder in (INPUT_MODELS, *JOBS.iterdir()))
