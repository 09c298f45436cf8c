"""Writing study.toml, with copies of the files that it names."""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomlkit

from oq_nwindia.study.fields import Settings
from oq_nwindia.study.paths import copy_names, map_files
from oq_nwindia.study.settings import Study

_SIDE_FILES = {".shp": (".shx", ".dbf", ".prj", ".cpg"), ".xml": (".hdf5",)}


def portable_tables(study: Study) -> dict[str, Any]:
    """Return the resolved study as JSON holds it, with each file named as its copy is."""
    names = copy_names(study)
    tables = map_files(study.model_dump(), lambda _, path: names[Path(path)])
    return dict(json.loads(json.dumps(tables)))


def saved_files(study: Study) -> dict[str, Path]:
    """Return the files that are saved beside study.toml, by the names that they get."""
    files = {}
    for path, name in copy_names(study).items():
        files[name] = path
        for suffix in _SIDE_FILES.get(path.suffix.lower(), ()):
            for spelling in (suffix, suffix.upper()):
                if path.with_suffix(spelling).exists():
                    files[Path(name).with_suffix(suffix).as_posix()] = path.with_suffix(spelling)
    return files


def write_study(study: Study, folder: Path) -> None:
    """Write a commented study.toml that states every setting, with copies of its input files."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in saved_files(study).items():
        (folder / name).parent.mkdir(exist_ok=True)
        # shutil.copyfile would blame a full disk on the file that is read
        with path.open("rb") as original, (folder / name).open("wb") as copy:
            shutil.copyfileobj(original, copy)
    (folder / "study.toml").write_text(_document(study).as_string(), encoding="utf-8")


def _document(study: Study) -> tomlkit.TOMLDocument:
    values, document = portable_tables(study), tomlkit.document()
    document.add(tomlkit.comment("Paths count from this file's folder."))
    _add_keys(document, study, values)
    for name in Study.tables():
        document.add(name, _table(getattr(study, name), values[name]))
    if study.source_models:
        models = tomlkit.aot()
        for model, keys in zip(study.source_models, values["source_models"], strict=True):
            models.append(_table(model, keys))
        document.add("source_models", models)
    regions = tomlkit.table(is_super_table=True)
    for name, region in study.ground_motion.items():
        regions.add(name, _table(region, values["ground_motion"][name]))
    document.add("ground_motion", regions)
    return document


def _table(settings: Settings, values: Mapping[str, Any]) -> Any:
    table = tomlkit.table()
    table.comment(str(type(settings).__doc__))
    _add_keys(table, settings, values)
    return table


def _add_keys(table: Any, settings: Settings, values: Mapping[str, Any]) -> None:
    for name, field in type(settings).model_fields.items():
        if field.description is None:  # a table of its own
            continue
        table.add(tomlkit.comment(field.description))
        if values[name] is None and field.default is None:
            table.add(tomlkit.comment(f"{name} ="))
        else:
            table.add(name, _inline(values[name]))


def _inline(value: Any) -> Any:
    """Return a value that stays on its key's line. TOML has no null, so no file is false."""
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update({name: _inline(member) for name, member in value.items()})
        return table
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_inline, value))
        return array.multiline(any(isinstance(member, dict) for member in value))
    return False if value is None else value
