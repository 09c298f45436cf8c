"""The files that a study names, found by the types of its fields."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from oq_nwindia.study.fields import Settings, names_no_file
from oq_nwindia.study.fitted_table import CLASSES, FILE
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sources import SourceSettings

Change = Callable[[str, Any], Any]  # from a key and its file name, to what stands in its place


def map_files(tables: Mapping[str, Any], change: Change) -> dict[str, Any]:
    """Return a study's tables with `change` applied to every file name.

    The tables need not be valid: what has the wrong form is left for validation to name.
    """
    mapped = _in_table(tables, Study, change)
    for name, kind in Study.tables().items():
        if name in mapped:
            mapped[name] = _in_table(mapped[name], kind, change)
    if isinstance(models := mapped.get("source_models"), list | tuple):
        mapped["source_models"] = [_in_source_model(model, change) for model in models]
    if isinstance(regions := mapped.get("ground_motion"), dict):
        mapped["ground_motion"] = {name: _in_region(r, change) for name, r in regions.items()}
    return dict(mapped)


def _changed(name: str, value: Any, change: Change) -> Any:
    is_file = isinstance(value, str | Path) and not names_no_file(value)
    return change(name, value) if is_file else value


def _in_table(table: Any, kind: type[Settings], change: Change) -> Any:
    if not isinstance(table, dict):
        return table
    files = kind.file_keys()
    return {k: _changed(k, value, change) if k in files else value for k, value in table.items()}


def _in_source_model(model: Any, change: Change) -> Any:
    if not isinstance(model, dict):
        return model
    mapped = dict(model)
    if "sources" in model:
        mapped["sources"] = _in_table(model["sources"], SourceSettings, change)
    if isinstance(choices := model.get("choices"), dict):
        mapped["choices"] = {
            name: {_changed(name, value, change): weight for value, weight in weights.items()}
            if name in SourceSettings.file_keys() and isinstance(weights, dict)
            else weights
            for name, weights in choices.items()
        }
    return mapped


def _in_region(region: Any, change: Change) -> Any:
    if not isinstance(region, dict) or not isinstance(region.get("models"), list | tuple):
        return region
    return region | {"models": [_in_fitted_model(model, change) for model in region["models"]]}


def _in_fitted_model(model: Any, change: Change) -> Any:
    is_fitted = isinstance(model, dict) and model.get("name") in CLASSES.values()
    if not is_fitted or not isinstance(arguments := model.get("arguments"), dict):
        return model
    changed = {k: _changed(k, v, change) if k == FILE else v for k, v in arguments.items()}
    return model | {"arguments": changed}


def copy_names(study: Study) -> dict[Path, str]:
    """Return every file that a study reads, and where its copy goes.

    A file keeps its name, which results show. A second one of that name goes into a folder.
    """
    paths: list[Path] = []
    map_files(study.model_dump(), lambda _, path: paths.append(Path(path)))
    names: dict[Path, str] = {}
    taken = {"study.toml"}
    for number, path in enumerate(dict.fromkeys(paths)):
        name = f"copy_{number}/{path.name}" if path.name.casefold() in taken else path.name
        names[path] = name
        taken.add(name.casefold())
    return names
