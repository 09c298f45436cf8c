"""Naming ground-motion models on the command line."""

import re
import tomllib
from collections.abc import Sequence
from typing import Any

from pydantic import ValidationError

from oq_nwindia.errors import InputError, log
from oq_nwindia.study.tree import Model

# Tables 4 and 6 of Jaisal et al.
PRESETS = {
    "crustal": [
        "AbrahamsonSilva2008",
        "BooreAtkinson2008",
        "CampbellBozorgnia2008",
        "ChiouYoungs2008",
        "SharmaEtAl2009",
    ],
    "slab": [
        "AtkinsonBoore2003SSlab",
        "Gupta2010SSlab",
        "LinLee2008Hindukush",
        "YoungsEtAl1997SSlab",
        "ZhaoEtAl2006SSlab",
    ],
}
_UNAVAILABLE = "Lee (1987) is unavailable: the engine lacks it, and we lack its coefficients."


def parse_models(words: Sequence[str]) -> list[Model]:
    """Return the models of presets, class names, and names with arguments as in `Name(soil=1)`."""
    names = [name.strip() for word in words for name in re.split(r",(?![^(]*\))", word)]
    if "crustal" in names:
        log.info(f"Of the paper's crustal candidates, {_UNAVAILABLE}")
    if "Lee1987" in names:
        raise InputError(_UNAVAILABLE)
    models = [_model(text) for name in names for text in PRESETS.get(name, [name])]
    return list({model.label: model for model in models}.values())


def _model(text: str) -> Model:
    name, _, rest = text.removesuffix(")").partition("(")
    pairs = [pair.partition("=") for pair in rest.split(",") if pair.strip()]
    try:
        return Model(
            name=name, weight=1, arguments={k.strip(): _value(v.strip()) for k, _, v in pairs}
        )
    except ValidationError:
        raise InputError(f"--model: '{text}' is unclear. Write Name, or Name(key=value).") from None


def _value(text: str) -> Any:
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return text
