"""Reading study.toml, and changing a study's keys."""

import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from oq_nwindia.errors import InputError, collect_warnings, suggestion
from oq_nwindia.files.limits import MAX_NESTING, too_deep
from oq_nwindia.files.text import check_file, read_text
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.resources import INPUT_MODELS, JOBS
from oq_nwindia.study.fields import Settings
from oq_nwindia.study.paths import map_files
from oq_nwindia.study.settings import FORMAT_VERSION, Study
from oq_nwindia.study.sources import SourceSettings
from oq_nwindia.study.tree import Model, Region, SourceModel

_MAX_BYTES = 2_000_000
# tomllib's time and memory grow with the square of the number of dots in a key.
_KEY_PART = r"""(?:(?<![\w-])[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_LONG_KEY = re.compile(rf"(?:{_KEY_PART}[ \t]*+\.[ \t]*+){{{MAX_NESTING}}}")
Changes = Mapping[str, Mapping[str, Any]]


def load_study(name: str | Path = "map", changes: Changes | None = None) -> Study:
    """Return a ready study by name, or the study in a file.

    Parameters
    ----------
    name
        A ready study, such as "map" or "cities"; a study.toml; or a folder that holds one.
    changes
        Keys that replace the study's own, table by table. A path counts from the working folder.

    Returns
    -------
    Study
        Validated and frozen. Its attributes are the tables and keys of the study file.

    Raises
    ------
    InputError
        If the file or a key is wrong.

    Examples
    --------
    >>> from oq_nwindia import load_study
    >>> study = load_study("cities", {"sites": {"vs30": 760}})
    >>> study.sites.vs30, study.hazard.return_periods
    (760.0, (145, 475, 975, 2475))
    """
    path = _locate(name)
    with collect_warnings() as warnings:
        data = map_files(_parse(path), lambda key, value: _resolve(path, key, value))
        given = map_files(changes or {}, lambda key, value: _if_builtin(path, key, value))
        study = _validate(_changed(data, given), str(path))
        _warn_of_own_values(study, changes or {})
    study.keep_warnings(warnings)
    return study


def change_study(study: Study, changes: Changes) -> Study:
    """Return a study with some keys replaced, validated anew."""
    return _validate(_changed(study.model_dump(), changes), f"study '{study.name}'")


def ready_studies() -> list[str]:
    """Return the names of the studies that are shipped."""
    return sorted(path.parent.name for path in JOBS.glob("*/study.toml"))


def _locate(name: str | Path) -> Path:
    ready = ready_studies()
    if name in ready:
        return JOBS / name / "study.toml"
    path = Path(name)
    if not path.exists():
        raise InputError(
            f"{name}: neither a study file nor a ready study. {suggestion(str(name), ready)}"
        )
    return path / "study.toml" if path.is_dir() else path


def _parse(path: Path) -> dict[str, Any]:
    check_file(path, _MAX_BYTES)
    text = read_text(path)
    if _LONG_KEY.search(text):
        raise too_deep(path)
    try:
        data = tomllib.loads(text)
    except RecursionError:
        raise too_deep(path) from None
    except ValueError as error:
        raise InputError(f"{path}: not valid TOML: {error}. Correct that line.") from None
    if _is_too_deep(data, MAX_NESTING):
        raise too_deep(path)
    if isinstance(found := data.get("format_version"), int) and found > FORMAT_VERSION:
        raise InputError(
            f"{path}: format_version is {found}, and this release reads "
            f"{FORMAT_VERSION}. Upgrade oq-nwindia."
        )
    return data


def _is_too_deep(value: Any, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    members = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_is_too_deep(member, levels - 1) for member in members)


def _resolve(study_path: Path, key: str, name: str) -> Path:
    if name.startswith("builtin:"):
        path = INPUT_MODELS / name.removeprefix("builtin:")
    else:
        path = (study_path.parent / Path(name).expanduser()).resolve()
    if not path.is_file():
        raise InputError(
            f'{study_path}: {key} = "{name}": there is no file {path}. '
            "Paths count from the study file's folder."
        )
    return path


def _if_builtin(study_path: Path, key: str, name: str | Path) -> str | Path:
    return _resolve(study_path, key, str(name)) if str(name).startswith("builtin:") else name


def _changed(data: dict[str, Any], changes: Changes) -> dict[str, Any]:
    data = dict(data)
    for section, keys in changes.items():
        table = data.get(section, {})
        if not isinstance(table, dict):
            continue  # validation names it
        if section == "sites" and keys.keys() & {"file", "region", "bounds"}:
            table = table | {"file": None, "region": None, "bounds": None}
        data[section] = table | dict(keys)
    return data


def _warn_of_own_values(study: Study, changes: Changes) -> None:
    """Name the changes that a source model's own keys keep from reaching it."""
    warn_of_unused(
        Unused("key", f"sources.{key} in '{model.name}'", "that source model keeps its own")
        for model in study.source_models
        for key in changes.get("sources", ())
        if key in model.sources or key in model.choices
    )


def _validate(data: dict[str, Any], origin: str) -> Study:
    try:
        return Study(**data)
    except ValidationError as failure:
        error = failure.errors()[0]
        where = ".".join(str(part + 1 if isinstance(part, int) else part) for part in error["loc"])
        if error["type"] == "extra_forbidden":
            cause = f"unknown key. {_nearest_key(error['loc'])}"
        elif error["type"] == "value_error":
            cause = error["msg"].removeprefix("Value error, ") + "."
        elif error["type"] == "missing":
            cause = "this value is needed. Add it."
        else:
            cause = f"{error['msg']}, not {error['input']!r:.200}."
        raise InputError(": ".join(filter(None, [origin, where, cause]))) from None


def _nearest_key(location: tuple[int | str, ...]) -> str:
    key, tables = str(location[-1]), Study.tables()
    for name, table in tables.items():
        if key in table.model_fields:
            return f"It belongs in [{name}]."
    if key == "ground_motion_tree":
        return "It belongs at the top of the file, above every [table]."
    if location[0] in tables:
        return suggestion(key, tables[str(location[0])].model_fields)
    if location[0] == "source_models":
        kinds: list[type[Settings]] = [SourceModel, SourceSettings]
    else:
        kinds = [Study, *tables.values(), Region, Model]
    return suggestion(key, [name for kind in kinds for name in kind.model_fields])
