"""Reading the engine's logic tree of ground-motion models."""

import math
import tomllib
from pathlib import Path
from typing import Any

from oq_nwindia.errors import InputError
from oq_nwindia.files.nrml import read_nrml
from oq_nwindia.study.tree import TreeModel

_FILE_ARGUMENTS = ("_file", "_table")


def read_gsim_tree(path: Path) -> dict[str, tuple[TreeModel, ...]]:
    """Return the models of each tectonic region type."""
    sets: dict[str, tuple[TreeModel, ...]] = {}
    for element in read_nrml(path, "logicTree").iter("{*}logicTreeBranchSet"):
        kind = element.get("applyToTectonicRegionType", "")
        try:
            if element.get("uncertaintyType") != "gmpeModel" or not kind:
                raise ValueError("it is no set of gmpeModel with an applyToTectonicRegionType")
            if kind in sets:
                raise ValueError(f"it is the second for '{kind}'")
            sets[kind] = tuple(map(_model, element.iter("{*}logicTreeBranch")))
            if not math.isclose(total := sum(m.weight for m in sets[kind]), 1, abs_tol=1e-6):
                raise ValueError(f"its weights add to {total:.7g}, not 1")
        except (RecursionError, ValueError) as error:
            raise InputError(
                f"{path}, branch set on line {element.sourceline}: "
                f"{' '.join(str(error).split())[:300]}. Correct it."
            ) from None
    if not sets:
        raise InputError(f"{path}: has no logicTreeBranchSet. Give a tree of ground-motion models.")
    return sets


def _model(branch: Any) -> TreeModel:
    element = branch.find("{*}uncertaintyModel")
    weights = {w.get("imt"): float(w.text or "") for w in branch.iter("{*}uncertaintyWeight")}
    if element is None or None not in weights:
        raise ValueError("a branch lacks its uncertaintyModel or its uncertaintyWeight")
    text = (element.text or "").strip()
    tables = tomllib.loads(text) if text.startswith("[") else {text: {}}
    if len(tables) != 1:
        raise ValueError(f"a branch names {len(tables)} models")
    [(name, arguments)] = tables.items()
    arguments = dict(arguments) | {key: _value(text) for key, text in element.attrib.items()}
    if files := [key for key in arguments if key.endswith(_FILE_ARGUMENTS)]:
        raise ValueError(f"{name} reads its {files[0]} from a file, which a study cannot carry")
    weight = weights.pop(None)
    return TreeModel(name=name, weight=weight, arguments=arguments, measure_weights=weights)


def _value(attribute: str) -> Any:
    """Older trees give arguments as attributes, with no quotation marks around text."""
    try:
        return tomllib.loads(f"value = {attribute}")["value"]
    except tomllib.TOMLDecodeError:
        return attribute
