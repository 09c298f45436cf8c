"""Reading a source model with the engine's own reader, once the file is known to be harmless."""

import warnings
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.nrml import read_nrml, tag
from oq_nwindia.sources.imported.model import ImportedModel, ImportedSource, source_elements
from oq_nwindia.sources.imported.outlines import outline
from oq_nwindia.study.sources import ImportedSettings

_BY_PROBABILITY = ("nonParametricSeismicSource", "multiFaultSource")


def read_imported(path: Path, settings: ImportedSettings) -> ImportedModel:
    """Return the model in an NRML 0.4 or 0.5 file. This imports the engine."""
    document = read_nrml(path, "sourceModel")
    elements = list(source_elements(document))
    if not elements:
        raise InputError(f"{path}: has no sources. Check that it was saved whole.")
    ids = Counter(element.get("id") for element in elements)
    if twice := [name for name, count in ids.items() if name and count > 1]:
        raise InputError(f"{path}: several sources have the id {some(twice)}. Give each its own.")
    sections, years = _sections(path, elements, settings), _years(path, document, elements)
    converted = _converted(path, settings, years)
    of_sections = None if sections is None else outline(sections)
    sources = [
        _described(element, converted[element.get("id")], years or 1.0, of_sections)
        for element in elements
        if element.get("id") in converted
    ]
    if dropped := [name for name in ids if name not in converted]:
        log.warning(f"{path.name}: the engine finds no earthquakes in {some(dropped)}.")
    _warn_of_moved_magnitudes(path, document, settings.mfd_bin_width)
    return ImportedModel(path, settings, document, sections, sources, years)


def _sections(path: Path, elements: list[Any], settings: ImportedSettings) -> Any:
    if not any(tag(element) == "multiFaultSource" for element in elements):
        return None
    if not settings.sections:
        raise InputError(
            f"{path}: its multi-fault sources need their geometry model. Name that file as "
            "sections in [sources]."
        )
    return read_nrml(settings.sections, "geometryModel")


def _years(path: Path, document: Any, elements: list[Any]) -> float | None:
    """Return the time that the probabilities of ruptures, or of groups, are for."""
    has_chances = any(tag(element) in _BY_PROBABILITY for element in elements) or any(
        group.get("grp_probability") for group in document.iter("{*}sourceGroup")
    )
    if not has_chances:
        return None
    try:
        if (years := float(document.get("investigation_time", ""))) > 0:
            return years
    except ValueError:
        pass
    raise InputError(
        f"{path}: gives probabilities of occurrence, but not the years that they are for. Add "
        'them to its sourceModel, as in investigation_time="50".'
    )


def _converted(path: Path, settings: ImportedSettings, years: float | None) -> dict[str, Any]:
    from openquake.hazardlib import nrml
    from openquake.hazardlib.sourceconverter import SourceConverter

    converter = SourceConverter(
        investigation_time=years or 1.0,
        rupture_mesh_spacing=settings.rupture_spacing,
        complex_fault_mesh_spacing=settings.rupture_spacing,
        width_of_mfd_bin=settings.mfd_bin_width,
        area_source_discretization=settings.area_spacing,
    )
    try:
        with warnings.catch_warnings(action="ignore"):
            groups = nrml.to_python(str(path), converter).src_groups
    except Exception as error:  # the engine raises many kinds for a bad file
        cause = " ".join(str(error).split())[:400] or type(error).__name__
        raise InputError(f"{path}: the engine cannot read it: {cause}. Correct it.") from None
    return {source.source_id: source for group in groups for source in group}


def _described(element: Any, source: Any, years: float, of_sections: Any) -> ImportedSource:
    kind = tag(element)
    shape = of_sections if kind == "multiFaultSource" else outline(element)
    if kind == "multiFaultSource":
        magnitudes, rates = source.mags, _rates(np.asarray(source.probs_occur)[:, 0], years)
    elif kind == "nonParametricSeismicSource":
        magnitudes = [rupture.mag for rupture, _ in source.data]
        rates = _rates([chances.data[0][0] for _, chances in source.data], years)
        if shape.is_empty:  # its ruptures are in an HDF5 file
            meshes = [rupture.surface.mesh for rupture, _ in source.data]
            places = np.concatenate([np.c_[m.lons.ravel(), m.lats.ravel()] for m in meshes])
            shape = shapely.multipoints(np.unique(places, axis=0))
    else:
        laws = list(source.mfd) if kind == "multiPointSource" else [source.mfd]
        bins = [pair for law in laws for pair in law.get_annual_occurrence_rates()]
        magnitudes, rates = np.array(bins, float).T
    return ImportedSource(
        source.source_id,
        element.get("name") or source.source_id,
        kind,
        source.tectonic_region_type,
        shape,
        float(np.sum(rates)),
        (float(min(magnitudes)), float(max(magnitudes))),
    )


def _rates(chances_of_none: Any, years: float) -> Any:
    """Return the Poisson rates that leave the same chances of no rupture."""
    return -np.log(np.maximum(np.asarray(chances_of_none, float), 1e-16)) / years


def _warn_of_moved_magnitudes(path: Path, document: Any, width: float) -> None:
    moved = []
    for law in document.iter("{*}truncGutenbergRichterMFD"):
        limits = np.array([law.get("minMag"), law.get("maxMag")], float) / width
        if np.abs(limits - limits.round()).max() > 1e-3:
            moved.append(law.getparent().get("id"))
    if moved:
        log.warning(
            f"{path.name}: the engine rounds the least or greatest magnitude of {some(moved)} to a "
            f"multiple of mfd_bin_width, {width:g}, which changes their rates."
        )
