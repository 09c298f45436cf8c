"""What all NRML files share."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from oq_nwindia.study.tree import USUAL_TYPES

_NAMESPACES = {None: "http://openquake.org/xmlns/nrml/0.5", "gml": "http://www.opengis.net/gml"}
NRML = ElementMaker(namespace=_NAMESPACES[None], nsmap=_NAMESPACES)
GML = ElementMaker(namespace=_NAMESPACES["gml"], nsmap=_NAMESPACES)


def write_nrml(path: Path, element: Any, comment: str = "") -> None:
    """Write an element as an NRML 0.5 document."""
    path.write_bytes(document(element, comment))  # lxml's writer reports a full disk as no OSError


def document(element: Any, comment: str = "") -> bytes:
    """Return an element as an NRML 0.5 document."""
    root = NRML.nrml(*([etree.Comment(f" {comment} ")] if comment else []), element)
    return bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))


def region_type(region: str) -> str:
    """Return the engine's tectonic region type for one of a study's regions."""
    return USUAL_TYPES.get(region, region)


def numbers(values: Iterable[float], form: str = ".7g") -> str:
    """Return numbers separated by spaces."""
    return " ".join(format(value, form) for value in values)


def rake_text(rake: float) -> str:
    """Return a rake as the engine takes it, which refuses -180."""
    return "180" if rake == -180 else f"{rake:g}"


def exact_weights(weights: Sequence[float]) -> list[str]:
    """Return decimals that add to exactly 1.

    >>> exact_weights([1 / 3] * 3)
    ['0.333333334', '0.333333333', '0.333333333']
    """
    rounded = [Decimal(f"{weight / sum(weights):.9f}") for weight in weights]
    rounded[rounded.index(max(rounded))] += 1 - sum(rounded)
    return [f"{weight.normalize():f}" for weight in rounded]
