"""Reading and writing study.toml."""

import json
import re
import shutil
import tomllib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from oq_nwindia.errors import InputError, log, suggestion
from oq_nwindia.files.text import read_text
from oq_nwindia.resources import INPUT_MODELS, JOBS
from oq_nwindia.study.settings import FORMAT_VERSION, Settings, SourceSettings, Study

_FILE_KEYS = {"file", "region", "zones", "zone_table", "slab", "faults"}
_SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")
Changes = Mapping[str, Mapping[str, Any]]


def load_study(name: str | Path = "map", changes: Changes | None = None) -> Study:
    """Return a ready study by name, or the study in a file.

    `changes` replaces keys table by table, as in `{"sources": {"geometry": "point"}}`.
    """
    path = _locate(name)
    try:
        data = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML: {error}. Correct that line.") from None
    if isinstance(found := data.get("format_version"), int) and found > FORMAT_VERSION:
        raise InputError(
            f"{path}: format_version is {found}, and this release reads "
            f"{FORMAT_VERSION}. Upgrade oq-nwindia."
        )
    data = _map_files(data, lambda key, value: _resolve(path, key, value))
    return _validate(_changed(data, changes or {}), str(path))


def change_study(study: Study, changes: Changes) -> Study:
    """Return a study with some keys replaced, validated anew."""
    return _validate(_changed(study.model_dump(), changes), f"study '{study.name}'")


def _locate(name: str | Path) -> Path:
    ready = sorted(path.parent.name for path in JOBS.glob("*/study.toml"))
    if name in ready:
        return JOBS / name / "study.toml"
    path = Path(name)
    if not path.exists():
        raise InputError(
            f"{name}: neither a study file nor a ready study. {suggestion(str(name), ready)}"
        )
    return path / "study.toml" if path.is_dir() else path


def _map_files(data: Any, change: Callable[[str, Any], Any]) -> Any:
    """Return a copy of a study's tables with `change` applied to every file name."""
    if isinstance(data, list | tuple):
        return [_map_files(item, change) for item in data]
    if not isinstance(data, dict):
        return data
    return {
        key: change(key, value)
        if key in _FILE_KEYS and isinstance(value, str | Path)
        else (value if key in ("arguments", "choices") else _map_files(value, change))
        for key, value in data.items()
    }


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


def _changed(data: dict[str, Any], changes: Changes) -> dict[str, Any]:
    data = dict(data)
    for section, keys in changes.items():
        table = data.get(section, {})
        if not isinstance(table, dict):
            continue  # validation names it
        if section == "sites" and keys.keys() & {"file", "region", "bounds"}:
            table = table | {"file": None, "region": None, "bounds": None}
        data[section] = table | dict(keys)
        if section == "sources" and isinstance(data.get("source_models"), list | tuple):
            _warn_of_own_values(data["source_models"], set(keys))
    return data


def _warn_of_own_values(models: Any, keys: set[str]) -> None:
    for model in (model for model in models if isinstance(model, dict)):
        if own := keys & {*model.get("sources", ()), *model.get("choices", ())}:
            log.warning(
                f"Source model '{model.get('name')}' keeps its own {', '.join(sorted(own))}."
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
            cause = f"{error['msg']}, not {error['input']!r}."
        raise InputError(": ".join(filter(None, [origin, where, cause]))) from None


def _nearest_key(location: tuple[int | str, ...]) -> str:
    key = str(location[-1])
    homes = {name: field.annotation for name, field in Study.model_fields.items()}
    tables = {n: c for n, c in homes.items() if isinstance(c, type) and issubclass(c, Settings)}
    for name, table in tables.items():
        if key in table.model_fields:
            return f"It belongs in [{name}]."
    if location[0] in tables:
        return suggestion(key, tables[str(location[0])].model_fields)
    nested = [SourceSettings] if location[0] == "source_models" else Settings.__subclasses__()
    return suggestion(key, ["weight", "choices", *(k for c in nested for k in c.model_fields)])


def input_files(study: Study) -> list[Path]:
    """Return every file that a study reads."""
    paths: list[Path] = []
    _map_files(study.model_dump(), lambda key, path: paths.append(path))
    return list(dict.fromkeys(paths))


def portable_tables(study: Study) -> dict[str, Any]:
    """Return the resolved study with each file named as `write_study` names its copy."""
    names = copy_names(study)
    return dict(_map_files(study.model_dump(), lambda key, path: names[path]))


def copy_names(study: Study) -> dict[Path, str]:
    """Return a distinct plain name for each input file."""
    names: dict[Path, str] = {}
    for index, path in enumerate(input_files(study)):
        taken = path.name in names.values()
        names[path] = f"{path.stem}_{index}{path.suffix}" if taken else path.name
    return names


def write_study(study: Study, folder: Path) -> None:
    """Write a commented study.toml that states every setting, with copies of its input files."""
    folder.mkdir(parents=True, exist_ok=True)
    for path, name in copy_names(study).items():
        shutil.copyfile(path, folder / name)
        for suffix in _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else ():
            if path.with_suffix(suffix).exists():
                shutil.copyfile(path.with_suffix(suffix), (folder / name).with_suffix(suffix))
    tables = portable_tables(study)
    lines = ["# Paths count from this file's folder.", *_lines(study, tables)]
    for name in ("sites", "hazard", "catalogue", "sources"):
        lines += _table(f"[{name}]", getattr(study, name), tables[name])
    for model, values in zip(study.source_models, tables["source_models"], strict=True):
        lines += _table("[[source_models]]", model, values)
    for name, region in study.ground_motion.items():
        lines += _table(f"[ground_motion.{name}]", region, tables["ground_motion"][name])
    (folder / "study.toml").write_text("\n".join(lines) + "\n", encoding="utf-8")


def _table(heading: str, section: Settings, values: dict[str, Any]) -> list[str]:
    return ["", f"# {type(section).__doc__}", heading, *_lines(section, values)]


def _lines(section: Settings, values: dict[str, Any]) -> Iterator[str]:
    for key, field in type(section).model_fields.items():
        if field.description is None:
            continue
        yield f"# {field.description}"
        if values[key] is not None:
            yield f"{key} = {toml_value(values[key])}"
        else:
            yield f"{key} = false" if key == "slab" else f"# {key} ="


def toml_value(value: Any) -> str:
    """Return a value as inline TOML."""
    if isinstance(value, dict):
        keys = [key if re.fullmatch(r"[A-Za-z_-]+", key) else toml_value(key) for key in value]
        pairs = [f"{k} = {toml_value(v)}" for k, v in zip(keys, value.values(), strict=True)]
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list | tuple):
        if value and isinstance(value[0], dict):
            return "[\n" + "".join(f"    {toml_value(item)},\n" for item in value) + "]"
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False)
