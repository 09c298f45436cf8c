"""The paper's four regions, and a user's own path file."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import ValidationError

from oq_nwindia.errors import InputError, log, suggestion
from oq_nwindia.files.text import read_text
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.simulation.medium import Medium

_DURATION_SIGMAS = {"durations_sigma": 6.5, "duration_slope_sigma": 0.025}  # Table 3b


@cache
def presets() -> pd.DataFrame:
    """Return Table 1, by the region's name."""
    return pd.read_csv(INPUT_MODELS / "bajaj_table1_paths.csv", comment="#", index_col="name")


def load_medium(path: str | Path, kappa: float | str | None = None) -> Medium:
    """Return a preset or a TOML file's medium. `kappa` is seconds, or "regional" for Table 1's."""
    name = str(path)
    if name in presets().index:
        given: dict[str, Any] = {"preset": name}
    elif Path(name).suffix or Path(name).exists():
        given = _read(Path(name))
    else:
        raise InputError(
            f"--path: '{name}' is no preset and no file. {suggestion(name, presets().index)}"
        )
    preset = given.pop("preset", None)
    if preset is not None and str(preset) not in presets().index:
        raise InputError(
            f"{name}: no preset '{preset}'. {suggestion(str(preset), presets().index)}"
        )
    if kappa is not None:
        given["kappa"] = kappa
    if given.get("kappa") == "regional":
        if preset is None:
            raise InputError(f"{name}: a regional kappa needs a preset. Give kappa in seconds.")
        given["kappa"] = presets().kappa.to_dict()[preset]
    inherited = _preset(preset) if preset else {}
    for key in given:
        inherited.pop(f"{key}_sigma", None)  # the paper's scatter belongs to the paper's value
    try:
        return Medium(**inherited | given)
    except ValidationError as error:
        first = error.errors()[0]
        key = f"{first['loc'][0]}: " if first["loc"] else ""
        place = "--" if key == "kappa: " and kappa is not None else f"{name}: "
        cause = first["msg"].removeprefix("Value error, ").replace("tuple", "list").lower()
        remedy = "Add it, or name a preset" if first["type"] == "missing" else "Correct it"
        raise InputError(f"{place}{key}{cause}. {remedy}.") from None


def _read(path: Path) -> dict[str, Any]:
    try:
        given = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: is not TOML ({error}). Write lines such as q0 = 200.") from None
    known = ["preset", *Medium.model_fields]
    for key in given:
        if key not in known:
            raise InputError(f"{path}: unknown key '{key}'. {suggestion(key, known)}")
    if "amplification" in given and "vs30" not in given:
        log.warning(f"{path.name} has no vs30, so its amplified site is labelled 2000 m/s. Add it.")
    if "vs30" in given and "amplification" not in given:
        log.warning(f"{path.name}: vs30 only labels the site. Add amplification to change motions.")
    return given


def _preset(name: str) -> dict[str, Any]:
    row = presets().loc[name].to_dict()
    values: dict[str, Any] = dict(_DURATION_SIGMAS)
    for ending in ("", "_sigma"):
        values[f"spreading{ending}"] = [row[key + ending] for key in ("b1", "b2", "b3")]
        values[f"hinges{ending}"] = [row[key + ending] for key in ("r1", "r2")]
        values[f"q0{ending}"] = row[f"q0{ending}"]
        values[f"q_exponent{ending}"] = row[f"n{ending}"]
    return values
