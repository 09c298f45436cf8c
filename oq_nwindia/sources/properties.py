"""Numbers from the attributes of a map layer."""

import math
from collections.abc import Mapping
from typing import Any

from oq_nwindia.files.text import parse_number

Properties = Mapping[str, Any]


def number(
    values: Properties, key: str, low: float, high: float, default: float | None = None
) -> float:
    """Return an attribute, raising ValueError if it is out of range, or missing with no default."""
    try:
        value = parse_number(str(values.get(key, "")))
    except ValueError as error:
        raise ValueError(f"{key}: {error}") from None
    if math.isnan(value):
        if default is None:
            raise ValueError(f"no '{key}' among its attributes ({', '.join(values)}); add it")
        return default
    if not low <= value <= high:
        raise ValueError(f"{key} is {value:g}; give a value from {low:g} to {high:g}")
    return value
