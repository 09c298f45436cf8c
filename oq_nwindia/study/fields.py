"""What the tables of a study file are made of.

Each field's description becomes its comment in the study.toml that `init` writes.
"""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from oq_nwindia.files.write import one_line
from oq_nwindia.measures import canonical
from oq_nwindia.resources import is_copy

Idle = dict[str, str]  # keys that change nothing, each with the reason


class _NamesAFile:
    """Marks a field whose value counts from the study's folder, and is saved with the study."""


def _fraction(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    numerator, has_bar, denominator = value.partition("/")
    try:
        return float(numerator) / (float(denominator) if has_bar else 1)
    except (ValueError, ZeroDivisionError):
        raise ValueError(f"'{value}' is no weight; write a number, or \"1/3\"") from None


def check_distinct(values: tuple[Any, ...]) -> tuple[Any, ...]:
    """Return the values, raising ValueError if one is there twice."""
    seen = set()
    for value in values:
        if value in seen:
            raise ValueError(f"{value} is listed twice; remove one")
        seen.add(value)
    return values


def check_weights(weights: Mapping[str, float]) -> None:
    """Raise ValueError unless the weights add to 1."""
    if not math.isclose(total := sum(weights.values()), 1, abs_tol=1e-6):
        listed = ", ".join(f"{name} {weight:g}" for name, weight in weights.items())
        raise ValueError(
            f'the weights add to {total:.7g}, not 1 ({listed}); correct them, writing "1/3" '
            "for a third"
        )


def names_no_file(value: Any) -> bool:
    """Whether a value switches an optional file off. Among choices, false is a word."""
    return not value or value == "false"


Weight = Annotated[float, BeforeValidator(_fraction), Field(gt=0, le=1)]
Text = Annotated[str, AfterValidator(one_line)]
Word = Annotated[str, Field(pattern=r"^\w+$")]
Measure = Annotated[str, AfterValidator(canonical)]
File = Annotated[Path, _NamesAFile]
OptionalFile = Annotated[
    Path | None, _NamesAFile, BeforeValidator(lambda value: None if names_no_file(value) else value)
]
Distinct = AfterValidator(check_distinct)


def key(default: Any, description: str, **limits: Any) -> Any:
    """Return a key of the study file."""
    return Field(default, description=description, **limits)


class Settings(BaseModel):
    """A table of the study file, or the part of one that a stage uses."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        validate_default=True,
    )

    @classmethod
    def file_keys(cls) -> set[str]:
        """Return the keys whose type says that they name a file."""
        return {name for name, field in cls.model_fields.items() if _NamesAFile in field.metadata}

    def is_default(self, name: str) -> bool:
        """Whether a key has its default. A copy of the default file counts as that file."""
        return any(same_value(getattr(self, name), usual) for usual in self.defaults(name))

    @classmethod
    def defaults(cls, name: str) -> list[Any]:
        """Return the values that a key may have if the user does not state it."""
        return [cls.model_fields[name].default]


def same_value(first: Any, second: Any) -> bool:
    """Whether two settings are equal, or name files with the same bytes."""
    if isinstance(first, Path) and isinstance(second, Path):
        return is_copy(first, second)
    return bool(first == second)
