"""The annual rates in a job's source model files, read back apart from the code that wrote them."""

import configparser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lxml import etree


def _listed(distribution: Any) -> float:
    return sum(map(float, distribution.findtext("{*}occurRates", "").split()))


def _gutenberg_richter(distribution: Any) -> float:
    a, b, low, high = (float(distribution.get(k)) for k in ("aValue", "bValue", "minMag", "maxMag"))
    return float(10 ** (a - b * low) - 10 ** (a - b * high))


# A distribution that is not here reads as no rate, and so fails the check until it is added.
_TOTAL_RATE: dict[str, Callable[[Any], float]] = {
    "arbitraryMFD": _listed,
    "incrementalMFD": _listed,
    "multiMFD": _listed,
    "truncGutenbergRichterMFD": _gutenberg_richter,
}


def branch_files(job: Path) -> list[list[Path]]:
    """Return the source model files of each branch of the job in a folder."""
    tree = etree.parse(job / "source_logic_tree.xml")
    models = tree.iterfind(
        ".//{*}logicTreeBranchSet[@uncertaintyType='sourceModel']/*/{*}uncertaintyModel"
    )
    return [[job / name for name in model.text.split()] for model in models]


def imported_rates(paths: list[Path], job: Path) -> dict[str, float | None]:
    """Return every source's rate by id; None where only the engine can work it out."""
    settings = configparser.ConfigParser(interpolation=None)
    settings.read(job / "job.ini", encoding="utf-8")
    width = settings.getfloat("calculation", "width_of_mfd_bin")
    rates = {}
    for path in paths:
        for element in etree.parse(path, etree.XMLParser(huge_tree=True)).iter("{*}*"):
            if etree.QName(element).localname.endswith("Source"):
                rates[element.get("id")] = _binned_rate(element, width)
    return rates


def _binned_rate(source: Any, width: float) -> float | None:
    for child in source.iterchildren("{*}*"):
        if child.find("{*}occurRates") is not None:
            return _listed(child)
        if child.get("aValue") and etree.QName(child).localname == "truncGutenbergRichterMFD":
            a, b = float(child.get("aValue")), float(child.get("bValue"))
            low, high = (round(float(child.get(k)) / width) * width for k in ("minMag", "maxMag"))
            return float(10 ** (a - b * low) - 10 ** (a - b * high)) if low < high else None
    return None


def source_rates(path: Path) -> list[tuple[str, float]]:
    """Return the id and the annual rate of each source in a file, whatever its geometry."""
    rates = []
    tags = [f"{{*}}{name}" for name in _TOTAL_RATE]
    with path.open("rb") as file:
        for _, element in etree.iterparse(file, tag=tags, huge_tree=True):
            rate = _TOTAL_RATE[etree.QName(element).localname](element)
            source = element.getparent()
            rates.append((source.get("id"), rate))
            while (earlier := source.getprevious()) is not None:  # a whole tree could take GBs
                source.getparent().remove(earlier)
    return rates
