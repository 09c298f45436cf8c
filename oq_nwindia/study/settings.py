"""The validated, frozen description of a study, and the home of its defaults."""

import itertools
import math
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BeforeValidator,
    Field,
    PrivateAttr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from oq_nwindia.errors import log
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.study.fields import (
    Distinct,
    File,
    Measure,
    OptionalFile,
    Settings,
    Text,
    Word,
    check_distinct,
    check_weights,
    key,
)
from oq_nwindia.study.sources import SourceSettings
from oq_nwindia.study.tree import Branch, Region, SourceModel, with_default_regions

FORMAT_VERSION = 1
MAX_BRANCHES = 100
VS30_RANGE = (100.0, 3500.0)
_OUTLINE = INPUT_MODELS / "outline.geojson"

Conversion = Literal["jaisal", "rahman", "regional"]
Windows = Literal["uhrhammer", "gardner-knopoff", "none"]


class SiteSettings(Settings):
    """Where hazard is computed: a table of sites, or the nodes of a grid."""

    file: OptionalFile = key(None, "Table of name, lon, lat and any of vs30, z1pt0 and the like")
    region: OptionalFile = key(None, "Polygon file whose grid nodes are the sites")
    bounds: tuple[float, float, float, float] | None = key(None, "West, south, east, north")
    spacing: float = key(0.2, "Degrees between nodes, at odd multiples of half of it", ge=1e-3)
    vs30: float = key(1500, "m/s, for sites that give none", ge=VS30_RANGE[0], le=VS30_RANGE[1])
    z1pt0: float | None = key(None, "Depth to 1 km/s in metres; from Vs30 if absent", gt=0)
    parameters: dict[Word, bool | int | float | str] = key(
        {}, "Other site parameters of the models, for sites that give none, such as {backarc = 1}"
    )

    @model_validator(mode="before")
    @classmethod
    def _one_origin(cls, data: dict[str, Any]) -> dict[str, Any]:
        if not isinstance(data, dict):
            return data
        given = [name for name in ("file", "region", "bounds") if data.get(name)]
        if len(given) > 1:
            raise ValueError(f"{' and '.join(given)} both give the sites; keep one")
        return data if given else data | {"region": _OUTLINE}

    @classmethod
    def defaults(cls, name: str) -> list[Any]:
        """Return a key's default. The region is ours where nothing else gives the sites."""
        return [None, _OUTLINE] if name == "region" else super().defaults(name)


class HazardSettings(Settings):
    """What is computed, and how closely."""

    measures: Annotated[tuple[Measure, ...], Distinct] = key(
        ("PGA", "SA(0.1)", "SA(0.2)", "SA(1.0)", "SA(3.0)"),
        "PGA, PGV, PGD or SA(period)",
        min_length=1,
    )
    return_periods: Annotated[tuple[Annotated[int, Field(ge=1, le=10**6)], ...], Distinct] = key(
        (145, 475, 975, 2475), "Years", min_length=1
    )
    level_count: int = key(24, "Intensity levels on each hazard curve", ge=8, le=200)
    levels: dict[Measure, tuple[Annotated[float, Field(gt=0)], ...]] = key(
        {}, "Own levels by measure, such as {PGA = [0.01, 0.1, 1.0]}"
    )
    truncation: float | None = key(
        None, "Standard deviations; untruncated if absent, and no scatter if 0", ge=0, le=99
    )
    fractiles: Annotated[tuple[Annotated[float, Field(gt=0, lt=1)], ...], Distinct] = key(
        (0.16, 0.5, 0.84), "Reported when there is a logic tree"
    )
    accuracy: float = key(0.01, "Relative error in ground motion to aim for", ge=1e-4, le=0.1)
    exact: bool = key(False, "Keep every cell, magnitude and strike")
    portable: bool = key(False, "Use the engine's own classes only")

    @property
    def has_cliffs(self) -> bool:
        """Whether there is so little scatter that hazard changes abruptly with distance."""
        return self.truncation is not None and self.truncation < 1

    @model_validator(mode="after")
    def _usable_levels(self) -> Self:
        for measure, levels in self.levels.items():
            if measure not in self.measures:
                raise ValueError(f"levels names {measure}, which is not among the measures")
            if len(levels) < 2 or list(levels) != sorted(set(levels)):
                raise ValueError(f"the levels of {measure} must be two or more rising values")
        return self


class CatalogueSettings(Settings):
    """The earthquakes that say where in a zone its rate goes."""

    file: File = key(INPUT_MODELS / "catalogue.csv", "Any form that `catalogue read` takes")
    conversion: Conversion = key("jaisal", "Rules to Mw: jaisal, rahman or regional")
    rules: OptionalFile = key(None, "Table of your own rules to Mw, which come before those")
    windows: Windows = key("uhrhammer", "Declustering: uhrhammer, gardner-knopoff or none")
    assume_type: str | None = key(None, "Type of magnitudes that have none, such as ML")
    max_crustal_depth: float = key(70, "km; deeper events do not count for a zone", gt=0)
    completeness: tuple[tuple[float, float], ...] = key(
        (), "[magnitude, first complete year] pairs for fitted recurrence; picked if empty"
    )
    belt_completeness: dict[Text, tuple[tuple[float, float], ...]] = key(
        {},
        "Such pairs by belt, as in {Tibet = [[4.5, 1975]]}; [] picks them from the belt's events",
    )


class Study(Settings):
    """Everything that decides a hazard calculation."""

    format_version: Literal[1] = key(FORMAT_VERSION, "Version of this file's format")
    name: Text = key("study", "Shown in reports", min_length=1, max_length=120)
    caveat: Text = key("", "Shown first among the limits of every result")
    ground_motion_tree: OptionalFile = key(
        None, "The engine's tree of ground-motion models, in place of those of [ground_motion]"
    )
    sites: SiteSettings = Field({}, validate_default=True)
    hazard: HazardSettings = HazardSettings()
    catalogue: CatalogueSettings = CatalogueSettings()
    sources: SourceSettings = SourceSettings()
    source_models: tuple[SourceModel, ...] = ()
    ground_motion: Annotated[
        dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_-]{0,29}$")], Region],
        BeforeValidator(with_default_regions),
    ] = Field(default={})
    _warnings: list[str] = PrivateAttr(default_factory=list)

    @field_validator("source_models")
    @classmethod
    def _resolved_once(
        cls, models: tuple[SourceModel, ...], info: ValidationInfo
    ) -> tuple[SourceModel, ...]:
        if "sources" not in info.data:  # it is invalid, and is named as such
            return models
        count = sum(math.prod(map(len, model.choices.values())) for model in models)
        if count > MAX_BRANCHES:
            raise ValueError(f"{count} source branches are over the limit of {MAX_BRANCHES}")
        return tuple(model.resolved(info.data["sources"]) for model in models)

    @model_validator(mode="after")
    def _is_a_tree(self) -> Self:
        check_distinct(tuple(f"zone {z}" for r in self.ground_motion.values() for z in r.zones))
        regions = self.ground_motion
        types = (kind.casefold() for r in regions.values() for kind in r.tectonic_regions)
        check_distinct(tuple(f"tectonic region '{kind}'" for kind in types))
        if not self.ground_motion_tree and (bare := [n for n in regions if not regions[n].models]):
            raise ValueError(f"ground_motion.{bare[0]}.models: this value is needed. Add it")
        if self.has_imports and any(
            b.sources.geometry == "fixed-hanging-wall" and b.sources.kind != "nrml"
            for b in self.branches()
        ):
            raise ValueError(
                "fixed-hanging-wall changes the models, so it goes with neither imported sources "
                "nor a ground_motion_tree"
            )
        if not self.source_models:
            return self
        check_distinct(tuple(f"source model '{model.name}'" for model in self.source_models))
        check_weights({model.name: model.weight for model in self.source_models})
        if len({b.sources.geometry == "fixed-hanging-wall" for b in self.branches()}) > 1:
            raise ValueError(
                "fixed-hanging-wall changes the models, so all branches or none take it"
            )
        for first, second in itertools.combinations(self.branches(), 2):
            if first.sources.model_dump() == second.sources.model_dump():
                raise ValueError(
                    f"the branches '{first.label}' and '{second.label}' are the same; "
                    "remove one and add its weight to the other"
                )
        return self

    @property
    def has_imports(self) -> bool:
        """Whether any sources, or the ground-motion models, come from the engine's own files."""
        return bool(self.ground_motion_tree) or any(
            branch.sources.kind == "nrml" for branch in self.branches()
        )

    def branches(self) -> list[Branch]:
        """Return every path through the source logic tree; one if there is no tree."""
        if not self.source_models:
            return [Branch(self.sources.kind, (), 1.0, self.sources)]
        return [branch for model in self.source_models for branch in model.branches(self.sources)]

    @classmethod
    def tables(cls) -> dict[str, type[Settings]]:
        """Return the tables that every study has once, by name."""
        kinds = {name: field.annotation for name, field in cls.model_fields.items()}
        return {n: k for n, k in kinds.items() if isinstance(k, type) and issubclass(k, Settings)}

    def keep_warnings(self, warnings: list[str]) -> None:
        """Remember what was said when the study was read, so that its results can say it too."""
        self._warnings += warnings

    def repeat_warnings(self) -> None:
        """Say again what was said when the study was read."""
        for warning in self._warnings:
            log.warning(warning)
