"""Where the shipped data and ready studies are: inside the package, or beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "input_models").is_dir() else _PACKAGE.parent

INPUT_MODELS = _ROOT / "input_models"
JOBS = _ROOT / "jobs"
CITIES = INPUT_MODELS / "cities.csv"
