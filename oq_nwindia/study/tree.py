"""The logic trees of a study: source models with their choices, and ground-motion models."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from oq_nwindia.study.fields import (
    Settings,
    Text,
    Weight,
    Word,
    check_distinct,
    check_weights,
    key,
)
from oq_nwindia.study.fitted_table import CLASSES, FILE, TABLE, read_fitted_table, table_label
from oq_nwindia.study.sources import OWN_ZONE_DEFAULTS, SourceSettings, own_defaults

CRUST, SLAB = "crust", "slab"
USUAL_TYPES = {CRUST: "Active Shallow Crust", SLAB: "Subduction IntraSlab"}  # the engine's names
DEFAULT_REGIONS: dict[str, dict[str, Any]] = {
    CRUST: {"models": ["AbrahamsonSilva2008"]},
    SLAB: {"models": ["LinLee2008Hindukush"], "max_distance": 1000},
}


@dataclass(frozen=True)
class Branch:
    """One path through the source logic tree."""

    model: str
    choices: tuple[tuple[str, str], ...]  # each key, and the label of its value
    weight: float
    sources: SourceSettings

    @property
    def label(self) -> str:
        """The model's name and the values chosen."""
        return ", ".join([self.model, *(f"{name}={value}" for name, value in self.choices)])


class SourceModel(Settings):
    """One source model of a logic tree."""

    name: Text = key(..., "Shown in results", min_length=1)
    weight: Weight = key(..., 'A number, or a fraction such as "1/3"')
    sources: dict[str, Any] = key({}, "Keys of [sources] that differ in this model")
    choices: dict[str, dict[str | Path, Weight]] = key(
        {}, "Keys of [sources], each {value = weight}"
    )

    @model_validator(mode="after")
    def _choices_add_up(self) -> Self:
        for name, weights in self.choices.items():
            check_weights({f"{name}={value}": weight for value, weight in weights.items()})
        return self

    def choice_labels(self, name: str) -> dict[str | Path, str]:
        """Return how results name each value of a choice. A file has the same name anywhere."""
        values = list(self.choices[name])
        if name not in SourceSettings.file_keys():
            return {value: str(value) for value in values}
        names = [Path(value).name for value in values]
        counts = Counter(names)
        return {
            value: label if counts[label] == 1 else f"{label} ({number})"
            for number, (value, label) in enumerate(zip(values, names, strict=True), 1)
        }

    def resolved(self, shared: SourceSettings) -> Self:
        """Return the model with the defaults that its own zones or faults imply written out.

        A saved study states every shared key, which would otherwise take their place.
        """
        stated = {*shared.model_fields_set, *self.sources, *self.choices}
        first, *others = (
            {
                name: value
                for name, value in own_defaults(shared.model_dump() | self.sources | chosen).items()
                if name not in stated
            }
            for chosen in self._combinations()
        )
        if differing := [
            n for n in OWN_ZONE_DEFAULTS if any((n in o) != (n in first) for o in others)
        ]:
            raise ValueError(
                f"'{self.name}' chooses between the published sources and your own, whose defaults "
                f"differ; state {' and '.join(differing)}"
            )
        return self.model_copy(update={"sources": self.sources | first})

    def _combinations(self) -> Iterator[dict[str, str | Path]]:
        for values in itertools.product(*self.choices.values()):
            yield dict(zip(self.choices, values, strict=True))

    def branches(self, shared: SourceSettings) -> Iterator[Branch]:
        """Yield a branch for each combination of the choices."""
        for chosen in self._combinations():
            yield Branch(
                self.name,
                tuple((name, self.choice_labels(name)[value]) for name, value in chosen.items()),
                self.weight * math.prod(self.choices[name][v] for name, v in chosen.items()),
                SourceSettings.model_validate(shared.model_dump() | self.sources | chosen),
            )


class Model(Settings):
    """A ground-motion model: a class of the engine or of the plugins, with its arguments."""

    name: Word
    weight: Weight
    arguments: dict[Word, bool | int | float | str] = Field(default={})

    @model_validator(mode="before")
    @classmethod
    def _with_table_read(cls, values: Any) -> Any:
        """A fitted model holds its table in place of the file, and so takes it everywhere."""
        arguments = values.get("arguments") if isinstance(values, dict) else None
        if not isinstance(arguments, dict) or FILE not in arguments:
            return values
        if values.get("name") not in CLASSES.values():
            return values
        if TABLE in arguments:
            raise ValueError(f"{values['name']} has both {FILE} and {TABLE}; remove one")
        others = {name: value for name, value in arguments.items() if name != FILE}
        return values | {
            "arguments": others | {TABLE: read_fitted_table(Path(str(arguments[FILE])))}
        }

    @property
    def label(self) -> str:
        """The name, with any arguments. A fitted table shows as its checksum."""
        arguments = ", ".join(
            f"{name}={table_label(str(value)) if name == TABLE else value}"
            for name, value in sorted(self.arguments.items())
        )
        return f"{self.name}({arguments})" if arguments else self.name


class TreeModel(Model):
    """A model of an engine's tree, which may wrap others and have a weight for each measure."""

    weight: float = Field(ge=0, le=1)
    arguments: dict[str, Any] = Field(default={})
    measure_weights: dict[str, float] = Field(default={})


def _equal_by_default(models: Any) -> Any:
    if not isinstance(models, list | tuple):
        return models
    tables = [{"name": model} if isinstance(model, str) else model for model in models]
    if all(isinstance(table, dict) and "weight" not in table for table in tables):
        return [table | {"weight": 1 / len(tables)} for table in tables]
    return tables


class Region(Settings):
    """The ground-motion models of a group of sources."""

    models: Annotated[tuple[Model, ...], BeforeValidator(_equal_by_default)] = key(
        (), "Class names (equal weights), or {name, weight, arguments} tables"
    )
    max_distance: float = key(300, "km from the rupture", ge=10, le=2000)
    zones: tuple[str, ...] = key((), "Zones that take these models in place of crust's or slab's")
    tectonic_regions: tuple[Text, ...] = key(
        (), "The types, in imported sources or in ground_motion_tree, that this table stands for"
    )

    @model_validator(mode="after")
    def _is_a_tree(self) -> Self:
        check_distinct(tuple(model.label for model in self.models))
        if self.models:
            check_weights({model.label: model.weight for model in self.models})
        return self


def with_default_regions(regions: Any) -> Any:
    """Return the tables of [ground_motion], with crust and slab filled in."""
    if not isinstance(regions, dict):
        return regions
    return DEFAULT_REGIONS | {
        name: DEFAULT_REGIONS.get(name, {}) | table if isinstance(table, dict) else table
        for name, table in regions.items()
    }
