"""The settings of source models: a class for each kind, and the flat table that holds them all."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from oq_nwindia.resources import INPUT_MODELS, PUBLISHED_ZONES, is_copy
from oq_nwindia.study.fields import File, OptionalFile, Settings, key

Distribution = Literal["smoothed", "uniform"]
SHIPPED_FAULTS = INPUT_MODELS / "faults.geojson"
Geometry = Literal["finite", "fixed-hanging-wall", "point"]
# The slab and the last bin belong to the published zones, not to a user's.
OWN_ZONE_DEFAULTS: dict[str, Any] = {"slab": False, "max_magnitude": 10.0}


class _Ruptures(Settings):
    geometry: Geometry = key("finite", "finite, fixed-hanging-wall or point")
    min_magnitude: float = key(4.8, "Lower edge of the first bin", ge=3, le=9)
    bin_width: float = key(0.4, "Magnitude units", ge=0.01, le=1)


class CellSettings(_Ruptures):
    """What zones, slabs and grids share: they put a recurrence law on cells."""

    max_magnitude: float = key(8.4, "No rate above this is kept", gt=3, le=10)
    recurrence: Literal["table", "catalogue"] = key(
        "table", "table takes the zones' a, b and mmax; catalogue fits them (Kijko et al. 2016)"
    )
    b_shift: float = key(0, "Standard errors added to b", ge=-3, le=3)
    mmax_shift: float = key(0, "Standard errors added to Mmax", ge=-3, le=3)
    parameter_uncertainty: bool = key(False, "Average the rates over the errors of b and Mmax")
    strikes: int = key(3, "Strikes that stand for a zone's range", ge=1, le=12)
    cell_size: float = key(0.1, "Degrees", ge=0.002, le=1)
    smoothing_width: float = key(20, "km; c of Eq. 7", gt=0, le=500)
    smoothing_cutoff: float = key(5, "In widths", gt=0, le=10)


class GridSettings(CellSettings):
    """The catalogue's own rates, smoothed across the zones."""


class ZoneSettings(CellSettings):
    """Each zone's own rate, spread within it."""

    smoothing_min_magnitude: float = key(4.0, "Smallest Mw that is counted", ge=0, le=9)
    smoothing_across_zones: bool = key(True, "Events outside a zone count for its nearby cells")
    distribution: Distribution = key("smoothed", "smoothed or uniform, within a zone")


def _named(background: Any) -> Any:
    """true and false will do for the usual background and for none."""
    return {"true": "zones", "false": "none"}.get(str(background).lower(), background)


class _Meshed(Settings):
    rupture_spacing: float = key(
        1, "km between a fault's ruptures next to a site; an imported fault's mesh", ge=0.05, le=20
    )


class ImportedSettings(_Meshed):
    """A source model in NRML, and what the engine must be told to cut it into ruptures."""

    file: OptionalFile = key(None, "Source model in NRML, for kind = nrml")
    sections: OptionalFile = key(None, "Geometry model in NRML, for its multi-fault sources")
    area_spacing: float = key(
        10, "km between the points of an imported area that states none", ge=0.1, le=100
    )
    mfd_bin_width: float = key(
        0.1, "Magnitude units, for an imported law that states no bins", ge=0.01, le=1
    )


class FaultSettings(_Ruptures, _Meshed):
    """Faults, with rates of their own or from their slip."""

    faults: OptionalFile = key(None, "Fault traces, for kind = faults")
    fault_recurrence: Literal["characteristic", "gutenberg-richter", "youngs-coppersmith"] = key(
        "characteristic", "characteristic, gutenberg-richter or youngs-coppersmith"
    )
    fault_scaling: Literal["yen-ma", "wells-coppersmith", "peer"] = key(
        "yen-ma", "Magnitude from fault area: yen-ma, wells-coppersmith or peer"
    )
    borrow_distance: float = key(
        100, "km within which a fault may borrow a dip or slip rate", ge=0, le=500
    )
    background: Annotated[Literal["none", "zones", "grid"], BeforeValidator(_named)] = key(
        "none", "Earthquakes off the faults: none, zones or grid"
    )
    fault_buffer: float = key(
        15, "km from a fault within which the background gives way to it", gt=0, le=100
    )


class ZoneFiles(Settings):
    """The kind of model, and the files that give its zones and slabs."""

    kind: Literal["zones", "grid", "faults", "nrml"] = key("zones", "zones, grid, faults or nrml")
    zones: File = key(PUBLISHED_ZONES, "Polygons with zone, a, b, mmax, depth and mechanism")
    zone_table: OptionalFile = key(None, "Table whose values replace those of the zones and slab")
    slab: OptionalFile = key(INPUT_MODELS / "slab.geojson", "Top edge of a dipping plane, or false")


def own_defaults(keys: Mapping[str, Any]) -> dict[str, Any]:
    """Return the defaults that differ where the zones, or the faults alone, are a user's own."""
    if keys.get("zones", PUBLISHED_ZONES) != PUBLISHED_ZONES:
        return OWN_ZONE_DEFAULTS
    is_alone = keys.get("kind") == "faults" and _named(keys.get("background", "none")) == "none"
    return {"slab": False} if is_alone and keys.get("faults") != SHIPPED_FAULTS else {}


class SourceSettings(ImportedSettings, FaultSettings, ZoneSettings, GridSettings, ZoneFiles):
    """How a source model is made."""

    @model_validator(mode="before")
    @classmethod
    def _own_zones_stand_alone(cls, data: Any) -> Any:
        return own_defaults(data) | data if isinstance(data, dict) else data

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.max_magnitude <= self.min_magnitude:
            raise ValueError("max_magnitude must be above min_magnitude")
        if self.kind == "faults" and not self.faults:
            raise ValueError('kind = "faults" needs a file; try faults = "builtin:faults.geojson"')
        if self.kind == "nrml" and not self.file:
            raise ValueError('kind = "nrml" needs a source model; add file = "model.xml"')
        return self

    @classmethod
    def defaults(cls, name: str) -> list[Any]:
        """Return a key's default with the published zones, and any other with a user's."""
        own = [OWN_ZONE_DEFAULTS[name] or None] if name in OWN_ZONE_DEFAULTS else []
        return [*super().defaults(name), *own]

    @property
    def usual_max_magnitude(self) -> float:
        """What max_magnitude would be if it were not stated."""
        with_published, with_own = self.defaults("max_magnitude")
        return float(with_published if is_copy(self.zones, PUBLISHED_ZONES) else with_own)

    @property
    def cell_kind(self) -> str:
        """What gives the crust's earthquakes that are on no fault: zones, grid or none."""
        if self.kind == "nrml":
            return "none"
        return self.background if self.kind == "faults" else self.kind

    @property
    def for_cells(self) -> GridSettings | ZoneSettings:
        """The settings of the zones and slabs. A slab beside faults is spread as a zone is."""
        kind = GridSettings if self.cell_kind == "grid" else ZoneSettings
        return kind(**self.model_dump(include=set(kind.model_fields)))

    @property
    def for_faults(self) -> FaultSettings | None:
        """The settings of the faults, if the model has any."""
        if self.kind != "faults":
            return None
        return FaultSettings(**self.model_dump(include=set(FaultSettings.model_fields)))
