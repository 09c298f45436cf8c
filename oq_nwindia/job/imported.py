"""An imported source model as a job has it: unchanged but for names, and the job's settings."""

import copy
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lxml import etree

from oq_nwindia.errors import InputError, some
from oq_nwindia.job.nrml import region_type
from oq_nwindia.sources.imported.model import ImportedModel, source_elements


@dataclass(frozen=True)
class Imported:
    """A branch's model, with the region of each of its tectonic region types."""

    model: ImportedModel
    regions: Mapping[str, str]
    id_prefix: str  # keeps the sources of several branches apart in the results

    def account(self) -> list[dict[str, Any]]:
        """Return the rate of each source, in the form of a zone's account. None is dropped."""
        return [
            {
                "zone": source.id,
                "name": source.name,
                "type": source.kind,
                "tectonic_region": source.tectonic_region,
                "annual_rate": float(f"{source.rate:.7g}"),
                "rate_written": float(f"{source.rate:.7g}"),
                "rate_out_of_reach": 0.0,
            }
            for source in self.model.sources
        ]

    def labels(self) -> dict[str, tuple[str, str]]:
        """Return a label and a name for each id up to any colon, by which the engine sums."""
        labels = {}
        for source in self.model.sources:
            stem, has_parts, _ = source.id.partition(":")
            labels[self.id_prefix + stem] = (
                self.id_prefix + stem,
                stem if has_parts else source.name,
            )
        return labels


@dataclass(frozen=True)
class JobWide:
    """What the engine takes once for all branches; None where no imported model needs it."""

    mesh: float | None
    bin_width: float | None
    years: float | None


def job_wide(models: Sequence[ImportedModel]) -> JobWide:
    """Return the settings that imported models share, refusing models that differ in them."""
    return JobWide(
        _one("rupture_spacing", {m.settings.rupture_spacing for m in models if m.has_mesh}),
        _one("mfd_bin_width", {m.settings.mfd_bin_width for m in models if m.has_unbinned_laws}),
        _one("investigation_time", {m.years for m in models if m.years}),
    )


def _one(name: str, values: set[float]) -> float | None:
    if len(values) > 1:
        raise InputError(
            f"source_models: the imported models differ in {name} ({some(sorted(values))}), and "
            "the engine takes one for a job. Make them equal, or run them apart."
        )
    return next(iter(values), None)


def write_imported(imported: Imported, path: Path) -> list[str]:
    """Write a model, with any sections and HDF5 files beside it. Return the XML files' names."""
    model = imported.model
    document = _copy(model.document)
    for element in document.iter("{*}*"):
        if (kind := element.get("tectonicRegion")) in imported.regions:
            element.set("tectonicRegion", region_type(imported.regions[kind]))
    for element in source_elements(document):
        element.set("id", imported.id_prefix + element.get("id"))
    for area in document.iter("{*}areaGeometry"):
        if "discretization" not in area.attrib:
            area.set("discretization", f"{model.settings.area_spacing:g}")
    for group in list(document.iter("{*}sourceGroup")):
        if not len(group):  # its region may have no models
            document.remove(group)
    if not model.years:  # rates hold for any time, but the engine would compare it with the job's
        document.attrib.pop("investigation_time", None)
    _write(document, path)
    _copy_ruptures(model.path.with_suffix(".hdf5"), path.with_suffix(".hdf5"), imported.id_prefix)
    if model.sections is None:
        return [path.name]
    sections = path.with_stem(f"{path.stem}_sections")
    _write(model.sections, sections)
    return [path.name, sections.name]


def _copy(element: Any) -> Any:
    return copy.deepcopy(element.getparent()).find(element.tag)


def _write(element: Any, path: Path) -> None:
    path.write_bytes(etree.tostring(element.getparent(), encoding="UTF-8", xml_declaration=True))


def _copy_ruptures(original: Path, path: Path, id_prefix: str) -> None:
    """Sources that list their ruptures may keep them in an HDF5 file, under their ids."""
    import h5py

    if not original.exists():
        return
    shutil.copyfile(original, path)
    if id_prefix:
        with h5py.File(path, "r+") as file:
            for name in list(file):
                file.move(name, id_prefix + name)
