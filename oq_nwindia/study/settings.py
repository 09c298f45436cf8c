"""The validated, frozen description of a study, and the one home of its defaults.

Each field's description becomes its comment in the study.toml that `init` writes.
"""

import itertools
import math
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from oq_nwindia.files.write import one_line
from oq_nwindia.measures import canonical
from oq_nwindia.resources import INPUT_MODELS

FORMAT_VERSION = 1
MAX_BRANCHES = 100
CRUST, SLAB = "crust", "slab"
PUBLISHED_ZONES = INPUT_MODELS / "zones.geojson"
VS30_RANGE = (100.0, 3500.0)

Distribution = Literal["smoothed", "uniform"]
Geometry = Literal["finite", "fixed-hanging-wall", "point"]
Conversion = Literal["jaisal", "rahman"]
Windows = Literal["uhrhammer", "gardner-knopoff", "none"]


def _fraction(value: Any) -> Any:
    try:
        return float(Fraction(value)) if isinstance(value, str) else value
    except (ValueError, ZeroDivisionError):
        raise ValueError(f"'{value}' is no weight; write a number, or \"1/3\"") from None


def _distinct(values: tuple[Any, ...]) -> tuple[Any, ...]:
    if repeated := [value for value in values if values.count(value) > 1]:
        raise ValueError(f"{repeated[0]} is listed twice; remove one")
    return values


def _check_weights(weights: dict[str, float]) -> None:
    if not math.isclose(total := sum(weights.values()), 1, abs_tol=1e-6):
        listed = ", ".join(f"{name} {weight:g}" for name, weight in weights.items())
        raise ValueError(
            f'the weights add to {total:.7g}, not 1 ({listed}); correct them, writing "1/3" '
            "for a third"
        )


Weight = Annotated[float, BeforeValidator(_fraction), Field(gt=0, le=1)]
Text = Annotated[str, AfterValidator(one_line)]
Measure = Annotated[str, AfterValidator(canonical)]
OptionalFile = Annotated[Path | None, BeforeValidator(lambda value: value or None)]
Distinct = AfterValidator(_distinct)


def _key(default: Any, description: str, **limits: Any) -> Any:
    return Field(default, description=description, **limits)


class Settings(BaseModel):
    """A table of the study file."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        validate_default=True,
    )


class SiteSettings(Settings):
    """Where hazard is computed: a table of sites, or the nodes of a grid."""

    file: OptionalFile = _key(None, "Table of name, lon, lat and optionally vs30, z1pt0, z2pt5")
    region: OptionalFile = _key(None, "Polygon file whose grid nodes are the sites")
    bounds: tuple[float, float, float, float] | None = _key(None, "West, south, east, north")
    spacing: float = _key(0.2, "Degrees between nodes, at odd multiples of half of it", ge=1e-3)
    vs30: float = _key(1500, "m/s, for sites that give none", ge=VS30_RANGE[0], le=VS30_RANGE[1])
    z1pt0: float | None = _key(None, "Depth to 1 km/s in metres; from Vs30 if absent", gt=0)

    @model_validator(mode="before")
    @classmethod
    def _one_origin(cls, data: dict[str, Any]) -> dict[str, Any]:
        if not isinstance(data, dict):
            return data
        given = [key for key in ("file", "region", "bounds") if data.get(key)]
        if len(given) > 1:
            raise ValueError(f"{' and '.join(given)} both give the sites; keep one")
        return data if given else data | {"region": INPUT_MODELS / "outline.geojson"}


class HazardSettings(Settings):
    """What is computed, and how closely."""

    measures: Annotated[tuple[Measure, ...], Distinct] = _key(
        ("PGA", "SA(0.1)", "SA(0.2)", "SA(1.0)", "SA(3.0)"),
        "PGA, PGV, PGD or SA(period)",
        min_length=1,
    )
    return_periods: Annotated[tuple[Annotated[int, Field(ge=1, le=10**6)], ...], Distinct] = _key(
        (145, 475, 975, 2475), "Years", min_length=1
    )
    level_count: int = _key(24, "Intensity levels on each hazard curve", ge=8, le=200)
    levels: dict[Measure, tuple[Annotated[float, Field(gt=0)], ...]] = _key(
        {}, "Own levels by measure, all of one length, such as {PGA = [0.01, 0.1, 1.0]}"
    )
    truncation: float | None = _key(None, "Standard deviations; untruncated if absent", gt=0, le=99)
    fractiles: Annotated[tuple[Annotated[float, Field(gt=0, lt=1)], ...], Distinct] = _key(
        (0.16, 0.5, 0.84), "Reported when there is a logic tree"
    )
    accuracy: float = _key(0.01, "Relative error in ground motion to aim for", ge=1e-4, le=0.1)
    exact: bool = _key(False, "Keep every cell, magnitude and strike")
    portable: bool = _key(False, "Use the engine's own classes only")

    @model_validator(mode="after")
    def _usable_levels(self) -> Self:
        for measure, levels in self.levels.items():
            if measure not in self.measures:
                raise ValueError(f"levels names {measure}, which is not among the measures")
            if len(levels) < 2 or list(levels) != sorted(set(levels)):
                raise ValueError(f"the levels of {measure} must be two or more rising values")
        if len({len(levels) for levels in self.levels.values()}) > 1:
            raise ValueError("the engine needs the same number of levels for every measure")
        return self


class CatalogueSettings(Settings):
    """The earthquakes that say where in a zone its rate goes."""

    file: Path = _key(INPUT_MODELS / "catalogue.csv", "Any form that `catalogue read` takes")
    conversion: Conversion = _key("jaisal", "Rules to Mw: jaisal or rahman")
    windows: Windows = _key("uhrhammer", "Declustering: uhrhammer, gardner-knopoff or none")
    assume_type: str | None = _key(None, "Type of magnitudes that have none, such as ML")
    max_crustal_depth: float = _key(70, "km; deeper events do not count for a zone", gt=0)
    completeness: tuple[tuple[float, float], ...] = _key(
        (), "[magnitude, first complete year] pairs for fitted recurrence; picked if empty"
    )


class SourceSettings(Settings):
    """How a source model is made."""

    kind: Literal["zones", "grid", "faults"] = _key("zones", "zones, grid or faults")
    zones: Path = _key(PUBLISHED_ZONES, "Polygons with zone, a, b, mmax, depth and mechanism")
    zone_table: OptionalFile = _key(None, "Table whose values replace those of the zones and slab")
    slab: OptionalFile = _key(
        INPUT_MODELS / "slab.geojson", "Top edge of a dipping plane, or false"
    )
    faults: OptionalFile = _key(None, "Fault traces, for kind = faults")
    recurrence: Literal["table", "catalogue"] = _key(
        "table", "table takes the zones' a, b and mmax; catalogue fits them (Kijko et al. 2016)"
    )
    distribution: Distribution = _key("smoothed", "smoothed or uniform, within a zone")
    geometry: Geometry = _key("finite", "finite, fixed-hanging-wall or point")
    cell_size: float = _key(0.1, "Degrees", ge=0.002, le=1)
    smoothing_width: float = _key(20, "km; c of Eq. 7", gt=0, le=500)
    smoothing_cutoff: float = _key(5, "In widths", gt=0, le=10)
    smoothing_min_magnitude: float = _key(4.0, "Smallest Mw that is counted", ge=0, le=9)
    smoothing_across_zones: bool = _key(True, "Events outside a zone count for its nearby cells")
    min_magnitude: float = _key(4.8, "Lower edge of the first bin", ge=3, le=9)
    max_magnitude: float = _key(8.4, "No rate above this is kept", gt=3, le=10)
    bin_width: float = _key(0.4, "Magnitude units", ge=0.01, le=1)
    strikes: int = _key(3, "Strikes that stand for a zone's range", ge=1, le=12)
    fault_recurrence: Literal["characteristic", "gutenberg-richter"] = _key(
        "characteristic", "characteristic or gutenberg-richter"
    )
    fault_scaling: Literal["yen-ma", "wells-coppersmith"] = _key(
        "yen-ma", "Magnitude from fault area: yen-ma or wells-coppersmith"
    )
    b_shift: float = _key(0, "Standard errors added to b", ge=-3, le=3)
    mmax_shift: float = _key(0, "Standard errors added to Mmax", ge=-3, le=3)
    parameter_uncertainty: bool = _key(False, "Average the rates over the errors of b and Mmax")

    @model_validator(mode="before")
    @classmethod
    def _own_zones_stand_alone(cls, data: dict[str, Any]) -> dict[str, Any]:
        """The slab and the last bin belong to the published zones, not to a user's."""
        if isinstance(data, dict) and data.get("zones", PUBLISHED_ZONES) != PUBLISHED_ZONES:
            return {"slab": None, "max_magnitude": 10} | data
        return data

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.max_magnitude <= self.min_magnitude:
            raise ValueError("max_magnitude must be above min_magnitude")
        if self.kind == "faults" and not self.faults:
            raise ValueError('kind = "faults" needs a file; try faults = "builtin:faults.geojson"')
        return self


class SourceModel(Settings):
    """One source model of a logic tree."""

    name: Text = _key(..., "Shown in results", min_length=1)
    weight: Weight = _key(..., 'A number, or a fraction such as "1/3"')
    sources: dict[str, Any] = _key({}, "Keys of [sources] that differ in this model")
    choices: dict[str, dict[str, Weight]] = _key({}, "Keys of [sources], each {value = weight}")

    @model_validator(mode="after")
    def _choices_add_up(self) -> Self:
        for key, weights in self.choices.items():
            _check_weights({f"{key}={value}": weight for value, weight in weights.items()})
        return self


class Model(Settings):
    """A ground-motion model: a class of the engine or of the plugins, with its arguments."""

    name: str = Field(pattern=r"^\w+$")
    weight: Weight
    arguments: dict[Annotated[str, Field(pattern=r"^\w+$")], bool | int | float | str] = {}

    @property
    def label(self) -> str:
        """The name, with any arguments."""
        arguments = ", ".join(f"{key}={value}" for key, value in sorted(self.arguments.items()))
        return f"{self.name}({arguments})" if arguments else self.name


def _equal_by_default(models: Any) -> Any:
    if not isinstance(models, list | tuple):
        return models
    tables = [{"name": model} if isinstance(model, str) else model for model in models]
    if all(isinstance(table, dict) and "weight" not in table for table in tables):
        return [table | {"weight": 1 / len(tables)} for table in tables]
    return tables


class Region(Settings):
    """The ground-motion models of a group of sources."""

    models: Annotated[tuple[Model, ...], BeforeValidator(_equal_by_default)] = _key(
        ..., "Class names (equal weights), or {name, weight, arguments} tables", min_length=1
    )
    max_distance: float = _key(300, "km from the rupture", ge=10, le=2000)
    zones: tuple[str, ...] = _key((), "Zones that take these models in place of crust's or slab's")

    @model_validator(mode="after")
    def _is_a_tree(self) -> Self:
        _distinct(tuple(model.label for model in self.models))
        _check_weights({model.label: model.weight for model in self.models})
        return self


def _with_default_regions(regions: Any) -> Any:
    defaults: dict[str, dict[str, Any]] = {
        CRUST: {"models": ["AbrahamsonSilva2008"]},
        SLAB: {"models": ["LinLee2008Hindukush"], "max_distance": 1000},
    }
    if not isinstance(regions, dict):
        return regions
    return defaults | {
        name: defaults.get(name, {}) | table if isinstance(table, dict) else table
        for name, table in regions.items()
    }


@dataclass(frozen=True)
class Branch:
    """One path through the source logic tree."""

    model: str
    choices: tuple[tuple[str, str], ...]
    weight: float
    sources: SourceSettings

    @property
    def label(self) -> str:
        """The model's name and the values chosen."""
        return ", ".join([self.model, *(f"{key}={value}" for key, value in self.choices)])


class Study(Settings):
    """Everything that decides a hazard calculation."""

    format_version: Literal[1] = _key(FORMAT_VERSION, "Version of this file's format")
    name: Text = _key("study", "Shown in reports", min_length=1, max_length=120)
    caveat: Text = _key("", "Shown first among the limits of every result")
    sites: SiteSettings = Field({}, validate_default=True)
    hazard: HazardSettings = HazardSettings()
    catalogue: CatalogueSettings = CatalogueSettings()
    sources: SourceSettings = SourceSettings()
    source_models: tuple[SourceModel, ...] = ()
    ground_motion: Annotated[
        dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_-]{0,29}$")], Region],
        BeforeValidator(_with_default_regions),
    ] = {}

    @model_validator(mode="after")
    def _is_a_tree(self) -> Self:
        _distinct(tuple(f"zone {z}" for r in self.ground_motion.values() for z in r.zones))
        if not self.source_models:
            return self
        _distinct(tuple(f"source model '{model.name}'" for model in self.source_models))
        _check_weights({model.name: model.weight for model in self.source_models})
        count = sum(math.prod(map(len, model.choices.values())) for model in self.source_models)
        if count > MAX_BRANCHES:
            raise ValueError(f"{count} source branches are over the limit of {MAX_BRANCHES}")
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

    def branches(self) -> list[Branch]:
        """Return every path through the source logic tree; one if there is no tree."""
        if not self.source_models:
            return [Branch(self.sources.kind, (), 1.0, self.sources)]
        shared = self.sources.model_dump(exclude_unset=True)
        branches = []
        for model in self.source_models:
            for values in itertools.product(*model.choices.values()):
                chosen = dict(zip(model.choices, values, strict=True))
                weight = math.prod(model.choices[key][value] for key, value in chosen.items())
                sources = SourceSettings.model_validate(shared | model.sources | chosen)
                branches.append(
                    Branch(model.name, tuple(chosen.items()), model.weight * weight, sources)
                )
        return branches
