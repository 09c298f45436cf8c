"""What ground-motion models need to know of a site beyond Vs30 and the depth of its basin."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from oq_nwindia.errors import InputError
from oq_nwindia.files.text import parse_flag, parse_number
from oq_nwindia.study.settings import SiteSettings
from oq_nwindia.study.sites import USUAL_PARAMETERS

GROUND = ("vs30", "z1pt0", "z2pt5")
Needs = Mapping[str, str]  # site parameters, each with a model that takes it
_ARC_SIDES = ("0", "1", "2")  # before the arc, behind it, and along it


def parameter_names(needs: Needs) -> list[str]:
    """Return the parameters that sites carry besides their ground."""
    return [name for name in {**USUAL_PARAMETERS, **needs} if name not in GROUND]


def parse_parameter(name: str, text: str) -> float | str:
    """Return a value as the engine takes it, raising ValueError for one that it cannot hold."""
    try:
        if name == "vs30measured" and text.casefold() in ("measured", "inferred"):
            return int(text.casefold() == "measured")
        if name == "backarc" and text.removesuffix(".0") in _ARC_SIDES:
            return int(float(text))
        return int(parse_flag(text)) if name in USUAL_PARAMETERS else _as_engine_type(name, text)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _as_engine_type(name: str, text: str) -> float | str:
    """Only a model that is not listed has such parameters, so the engine is loaded already."""
    from openquake.hazardlib.site import site_param_dt

    kind = np.dtype(site_param_dt.get(name, float))
    if kind.kind == "b":
        return int(parse_flag(text))
    if kind.kind == "S":
        if not (text.isascii() and text[:1].isalnum() and len(text) <= kind.itemsize):
            raise ValueError(f"'{text}' is not a code of up to {kind.itemsize} plain letters")
        return text
    if math.isnan(value := parse_number(text)):
        raise ValueError(f"'{text}' is not a number")
    if kind.kind == "u" and not (value.is_integer() and 0 <= value <= np.iinfo(kind).max):
        raise ValueError(f"'{text}' is not a whole number from 0 up")
    return int(value) if kind.kind == "u" else value


def stated_parameters(settings: SiteSettings, needs: Needs) -> dict[str, Any]:
    """Return the values for sites that give none: those of [sites], or else the usual ones."""
    try:
        return USUAL_PARAMETERS | {
            name: parse_parameter(name, str(value))
            for name, value in settings.parameters.items()
            if name in parameter_names(needs)
        }
    except ValueError as error:
        raise InputError(f"sites.parameters.{error}. Correct it.") from None


def complete_parameters(settings: SiteSettings, needs: Needs) -> dict[str, Any]:
    """Return the parameters of sites that no table gives, refusing a study that lacks one."""
    stated = stated_parameters(settings, needs)
    if absent := [name for name in parameter_names(needs) if name not in stated]:
        raise InputError(f"sites: {lacking(absent[0], needs)}.")
    return stated


def lacking(name: str, needs: Needs) -> str:
    """Return the cause and the remedy where a site has no value for a parameter."""
    return (
        f"{needs[name]} needs the site parameter '{name}'; give it in a column '{name}' of the "
        f"sites file, or for all sites as parameters = {{{name} = ...}} in [sites]"
    )
