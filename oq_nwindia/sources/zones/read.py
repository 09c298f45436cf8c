"""Reading source zones and slabs, with a zone table's values laid over them."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import shapely

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.features import Feature, read_features
from oq_nwindia.files.table import read_table
from oq_nwindia.files.unused import Reading, Unused
from oq_nwindia.files.write import one_line
from oq_nwindia.sources.zones.attributes import VOCABULARY, as_source, outline, overlaid
from oq_nwindia.sources.zones.zone import Zone
from oq_nwindia.study.sources import SourceSettings, ZoneFiles

_ROUNDING = 0.005  # degrees; corners given to two decimals leave slivers between neighbours
Complete = Callable[[Zone, Attributes], Zone]  # reads what is needed besides the outline


def read_zones(settings: SourceSettings) -> Reading[list[Zone]]:
    """Return the zones and slabs of a source model."""
    for_cells = settings.for_cells

    def complete(zone: Zone, values: Attributes) -> Zone:
        if settings.cell_kind == "none" and not zone.plane:
            others = list(values.names - {"zone", "name"})
            values.set_aside(others, "a fault model takes only the outlines")
            return zone
        return as_source(zone, values, for_cells)

    return _read(settings, complete)


def read_outlines(files: ZoneFiles) -> Reading[list[Zone]]:
    """Return zones that need only be outlines. Their values are for a later run."""

    def complete(zone: Zone, values: Attributes) -> Zone:
        values.pass_over(list(VOCABULARY.terms))
        return zone

    return _read(files, complete)


def zone_label(value: object) -> str:
    """Return a zone's label as text; spreadsheets and map layers write 1 as 1.0."""
    return one_line(str(value)).removesuffix(".0")


def _read(files: ZoneFiles, complete: Complete) -> Reading[list[Zone]]:
    table = _read_zone_table(files.zone_table) if files.zone_table else Reading({}, [])
    rows, unused = table.values, table.unused
    zones: dict[str, Zone] = {}
    for path, is_slab, label, feature in _features(files):
        try:
            values = Attributes.of(feature.attributes.items(), VOCABULARY, path, "attribute")
            label = zone_label(values.text("zone") or values.text("name")) or label
            if label in zones:
                raise ValueError("a second zone has this label; give each its own")
            values = overlaid(values, rows[label]) if label in rows else values
            zones[label] = complete(outline(label, feature.geometry, values, is_slab), values)
        except ValueError as error:
            origin = f"{path} with {files.zone_table}" if label in rows else path
            raise InputError(f"{origin}, zone {label}: {error}.") from None
        unused += values.unused("a layer needs a bottom_depth too")
    if files.zone_table:
        unused += _account_for_rows(files.zone_table, rows, list(zones))
    _refuse_overlap([zone for zone in zones.values() if not zone.plane], files.zones)
    return Reading(list(zones.values()), unused)


def _features(files: ZoneFiles) -> Iterator[tuple[Path, bool, str, Feature]]:
    """Yield each feature with its file, whether it is a slab, and its label if it states none."""
    for number, feature in enumerate(read_features(files.zones), 1):
        yield files.zones, False, str(number), feature
    if files.slab:
        for number, feature in enumerate(read_features(files.slab), 1):
            yield files.slab, True, f"slab{number}", feature


def _read_zone_table(path: Path) -> Reading[dict[str, Attributes]]:
    table = read_table(path, VOCABULARY.names)
    columns = table.match(VOCABULARY, required=["zone"])
    found = dict(columns.values.found)
    label_column = found.pop("zone").index
    rows: dict[str, Attributes] = {}
    for row in table.rows:
        label = zone_label(row.text(label_column)) or f"(blank, line {row.line})"
        try:
            table.check_width(row)
            if label in rows:
                raise ValueError(f"zone {label} is listed twice; remove one")
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
        cells = [(column.heading, row.text(column.index)) for column in found.values()]
        rows[label] = Attributes.of(cells, VOCABULARY, path, "column")
    return Reading(rows, columns.unused)


def _account_for_rows(path: Path, rows: dict[str, Attributes], labels: list[str]) -> list[Unused]:
    if not rows.keys() & labels:
        raise InputError(f"{path}: names none of the zones {some(labels)}.")
    if kept := [z for z in labels if z not in rows or rows[z].names <= {"name"}]:
        log.warning(f"{path.name}: zones {some(kept)} keep their own values.")
    return [Unused("row", z, "there is no such zone", path) for z in rows if z not in labels]


def _refuse_overlap(zones: list[Zone], path: Path) -> None:
    shapes = np.array([zone.shape for zone in zones])
    for i, j in shapely.STRtree(shapes).query(shapes, "intersects").T:
        if i >= j or not zones[i].shares_depths(zones[j]):
            continue
        shared = shapes[i].intersection(shapes[j])
        is_sliver = shared.buffer(-_ROUNDING).is_empty
        if shared.area > (1e-2 if is_sliver else 1e-3) * min(shapes[i].area, shapes[j].area):
            raise InputError(
                f"{path}: zones {zones[i].label} and {zones[j].label} overlap near "
                f"{shared.centroid.x:.2f} E, {shared.centroid.y:.2f} N. Snap their outlines "
                "together or, if one lies under the other, give both a top_depth and a "
                "bottom_depth that keep them apart."
            )
