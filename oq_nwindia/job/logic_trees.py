"""The source and ground-motion logic trees as NRML."""

from collections.abc import Mapping, Sequence
from typing import Any

import tomlkit

from oq_nwindia.job.nrml import NRML, exact_weights, region_type
from oq_nwindia.study.tree import Model, TreeModel


def source_tree(weights: Mapping[str, float]) -> Any:
    """Return the tree of source model files, whose branches are b1, b2 and so on."""
    branches = _branches("b", list(weights), list(weights.values()))
    models = NRML.logicTreeBranchSet(
        *branches, uncertaintyType="sourceModel", branchSetID="sources"
    )
    return NRML.logicTree(models, logicTreeID="sources")


def ground_motion_tree(models: Mapping[str, Sequence[Model]]) -> Any:
    """Return the tree with a set of models for each region."""
    sets = [
        NRML.logicTreeBranchSet(
            *_model_branches(f"g{index}_", members),
            uncertaintyType="gmpeModel",
            branchSetID=f"g{index}",
            applyToTectonicRegionType=region_type(region),
        )
        for index, (region, members) in enumerate(models.items(), 1)
    ]
    return NRML.logicTree(*sets, logicTreeID="ground_motion")


def _model_branches(prefix: str, models: Sequence[Model]) -> list[Any]:
    branches = _branches(prefix, [_toml(m) for m in models], [m.weight for m in models])
    for branch, model in zip(branches, models, strict=True):
        own = model.measure_weights if isinstance(model, TreeModel) else {}
        branch.extend(NRML.uncertaintyWeight(str(w), imt=name) for name, w in own.items())
    return branches


def _branches(prefix: str, values: list[str], weights: list[float]) -> list[Any]:
    return [
        NRML.logicTreeBranch(
            NRML.uncertaintyModel(value),
            NRML.uncertaintyWeight(weight),
            branchID=f"{prefix}{index}",
        )
        for index, (value, weight) in enumerate(zip(values, exact_weights(weights), strict=True), 1)
    ]


def _toml(model: Model) -> str:
    if not model.arguments:
        return model.name
    return tomlkit.dumps({model.name: dict(sorted(model.arguments.items()))}).strip()
