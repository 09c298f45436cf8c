"""An imported source model: its document, and what the engine makes of each source."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from oq_nwindia.files.nrml import tag
from oq_nwindia.study.fields import Idle
from oq_nwindia.study.sources import ImportedSettings

_MESHED = ("{*}simpleFaultGeometry", "{*}complexFaultGeometry", "{*}kiteSurface")
_LAWS = ("truncGutenbergRichterMFD", "taperedGutenbergRichterMFD")


@dataclass(frozen=True)
class ImportedSource:
    """One source, with the annual rate and the least and greatest magnitude of its ruptures."""

    id: str
    name: str
    kind: str  # its tag, such as areaSource
    tectonic_region: str
    shape: Any
    rate: float
    magnitudes: tuple[float, float]


@dataclass(frozen=True)
class ImportedModel:
    """A file's sources. `years` is the time that any probabilities of occurrence are for."""

    path: Path
    settings: ImportedSettings
    document: Any  # the sourceModel element
    sections: Any  # the geometryModel element, or None
    sources: list[ImportedSource]
    years: float | None

    @property
    def tectonic_regions(self) -> list[str]:
        """The types that have a source."""
        return sorted({source.tectonic_region for source in self.sources})

    @property
    def has_mesh(self) -> bool:
        """Whether the engine lays a mesh on any surface."""
        documents = [d for d in (self.document, self.sections) if d is not None]
        return any(next(d.iter(*_MESHED), None) is not None for d in documents)

    @property
    def has_unbinned_laws(self) -> bool:
        """Whether any magnitude distribution leaves its bins to the job."""
        return any(
            tag(element) in _LAWS or element.get("kind") in _LAWS
            for element in self.document.iter("{*}*")
        )

    @property
    def has_unspaced_areas(self) -> bool:
        """Whether any area leaves the spacing of its points to the job."""
        return any("discretization" not in a.attrib for a in self.document.iter("{*}areaGeometry"))

    def idle_keys(self) -> Idle:
        """Return the keys that this model gives nothing to act on."""
        idle = {}
        if not self.has_mesh:
            idle["rupture_spacing"] = "no imported source has a mesh"
        if not self.has_unbinned_laws:
            idle["mfd_bin_width"] = "every imported source has magnitudes of its own"
        if not self.has_unspaced_areas:
            idle["area_spacing"] = "no imported area lacks a discretization of its own"
        if self.sections is None:
            idle["sections"] = "there is no multi-fault source"
        return idle


def source_elements(document: Any) -> Iterator[Any]:
    """Yield the sources of a sourceModel element, whether or not they are in groups."""
    for child in document.iterchildren("{*}*"):
        yield from child.iterchildren("{*}*") if tag(child) == "sourceGroup" else [child]
