"""Which ground-motion models a source takes: a table's, or a set of the engine's tree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from oq_nwindia.errors import InputError, some
from oq_nwindia.files.unused import Unused
from oq_nwindia.study.gsim_tree import read_gsim_tree
from oq_nwindia.study.settings import Study
from oq_nwindia.study.tree import CRUST, DEFAULT_REGIONS, SLAB, USUAL_TYPES, Region


@dataclass(frozen=True)
class Regions:
    """A study's groups of models, named as its tables are or, with a tree, as the tree's sets."""

    study: Study
    by_name: dict[str, Region]

    def __getitem__(self, name: str) -> Region:
        return self.by_name[name]

    def place(self, name: str) -> str:
        """Return where the user wrote a region's models."""
        tree = self.study.ground_motion_tree
        return f"{tree}, '{name}'" if tree else f"ground_motion.{name}"

    def of_table(self, table: str) -> str:
        """Return the region of the zones and faults that take a table of [ground_motion]."""
        if not self.study.ground_motion_tree:
            return table
        stated = self.study.ground_motion[table].tectonic_regions
        kinds = stated or (USUAL_TYPES.get(table, table),)
        if len(kinds) == 1 and (found := _spelt_as(kinds[0], list(self.by_name))):
            return found
        raise InputError(
            f"{self.study.ground_motion_tree}: the sources of [ground_motion.{table}] need one of "
            f"its sets, not '{some(kinds)}'. Name one in that table's tectonic_regions: "
            f"{some(list(self.by_name), 20)}."
        )

    def of_types(self, kinds: Sequence[str], origin: Path) -> dict[str, str]:
        """Return the region of each tectonic region type of an imported model."""
        tree = self.study.ground_motion_tree
        found = {
            kind: _spelt_as(kind, list(self.by_name)) if tree else _table_of(kind, self.study)
            for kind in kinds
        }
        if lacking := [f"'{kind}'" for kind, name in found.items() if not name]:
            remedy = (
                f"Add a branch set for each to {tree}."
                if tree
                else "List each in the tectonic_regions of a [ground_motion.NAME] table, or give "
                "a ground_motion_tree."
            )
            raise InputError(
                f"{origin}: no ground-motion models serve its tectonic regions "
                f"{some(lacking, 20)}. {remedy}"
            )
        return found

    def unused_with_tree(self, in_use: Sequence[str]) -> Iterator[Unused]:
        """Yield the sets of the tree that no source takes, and the keys that the tree replaces."""
        for name in (name for name in self.by_name if name not in in_use):
            yield Unused("branch set", f"'{name}'", _NO_TAKER, self.study.ground_motion_tree)
        serving = {_distance_table(name, self.study) for name in in_use}
        for name, table in self.study.ground_motion.items():
            usual = Region(**DEFAULT_REGIONS.get(name, {}))
            if table.models and table.models != usual.models:
                yield Unused("key", f"ground_motion.{name}.models", "the tree takes their place")
            if name not in serving and table.max_distance != usual.max_distance:
                yield Unused("key", f"ground_motion.{name}.max_distance", _NO_TAKER)

    def unused_types(self, met: Sequence[str]) -> Iterator[Unused]:
        """Yield the entries of tectonic_regions that are not among the types met."""
        for name, table in self.study.ground_motion.items():
            if idle := [kind for kind in table.tectonic_regions if not _spelt_as(kind, met)]:
                reason = f"no source has the type {some(idle)}"
                yield Unused("key", f"ground_motion.{name}.tectonic_regions", reason)


_NO_TAKER = "no source is of such a tectonic region"


def read_regions(study: Study) -> Regions:
    """Return a study's regions, reading its ground_motion_tree if it has one."""
    if not study.ground_motion_tree:
        return Regions(study, study.ground_motion)
    sets = {
        kind: Region.model_construct(
            models=models,
            max_distance=study.ground_motion[_distance_table(kind, study)].max_distance,
        )
        for kind, models in read_gsim_tree(study.ground_motion_tree).items()
    }
    return Regions(study, sets)


def _spelt_as(kind: str, names: Sequence[str]) -> str:
    """Return a name as a list spells it, whatever its case; nothing if it is not there."""
    if kind in names:
        return kind
    return next((name for name in names if name.casefold() == kind.casefold()), "")


def _table_of(kind: str, study: Study) -> str:
    """A table stands for the types that it lists, and for the type of its own name."""
    tables = study.ground_motion
    listing = [name for name in tables if _spelt_as(kind, tables[name].tectonic_regions)]
    namesakes = [name for name in tables if _spelt_as(kind, [USUAL_TYPES.get(name, name)])]
    return next(iter(listing + namesakes), "")


def _distance_table(kind: str, study: Study) -> str:
    return _table_of(kind, study) or (SLAB if "slab" in kind.casefold() else CRUST)
