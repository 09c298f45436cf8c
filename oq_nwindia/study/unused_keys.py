"""Which of a study's keys the user changed to no effect.

A saved study states every key, so one that has its default is never named.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from oq_nwindia.files.unused import Unused
from oq_nwindia.study.fields import Idle, Settings
from oq_nwindia.study.settings import Study
from oq_nwindia.study.sources import SourceSettings
from oq_nwindia.study.tree import DEFAULT_REGIONS, Branch, Region


@dataclass(frozen=True)
class BranchUse:
    """A branch, and the keys of [sources] that changed nothing in it."""

    branch: Branch
    idle: Idle


def unused_in(table: str, settings: Settings, idle: Idle) -> Iterator[Unused]:
    """Yield the idle keys of one table that differ from their defaults."""
    for name, reason in idle.items():
        if not settings.is_default(name):
            yield Unused("key", f"{table}.{name}", reason)


def unused_source_keys(study: Study, uses: Sequence[BranchUse]) -> Iterator[Unused]:
    """Yield the keys of [sources] and of the source models that no branch they reach consumes."""
    own = {model.name: {*model.sources, *model.choices} for model in study.source_models}
    shared = {}
    for name in SourceSettings.model_fields:
        heirs = [use for use in uses if name not in own.get(use.branch.model, ())]
        if not heirs:
            shared[name] = "every source model has its own"
        elif reason := _why_idle(name, heirs):
            shared[name] = reason
    yield from unused_in("sources", study.sources, shared)
    for model in study.source_models:
        members = [use for use in uses if use.branch.model == model.name]
        for name in model.sources:
            where = f"sources.{name} in '{model.name}'"
            if name in model.choices:
                yield Unused("key", where, "its choices take its place")
            elif (why := _why_idle(name, members)) and not members[0].branch.sources.is_default(
                name
            ):
                yield Unused("key", where, why)
        for name in model.choices:
            if reason := _why_idle(name, members):
                reason += ", so these branches are alike and show no uncertainty"
                yield Unused("key", f"choices.{name} in '{model.name}'", reason)


def _why_idle(name: str, uses: Sequence[BranchUse]) -> str:
    """Return why a key changes nothing in any of some branches; nothing if one consumes it."""
    return uses[0].idle[name] if all(name in use.idle for use in uses) else ""


def unused_regions(study: Study, in_use: Sequence[str]) -> Iterator[Unused]:
    """Yield the tables of ground-motion models that the user wrote and no source takes."""
    for name, region in study.ground_motion.items():
        is_default = name in DEFAULT_REGIONS and region == Region(**DEFAULT_REGIONS[name])
        if name not in in_use and not is_default:
            yield Unused(
                "table", f"ground_motion.{name}", "no source within reach takes its models"
            )
