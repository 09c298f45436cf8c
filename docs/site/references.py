"""The reference pages, as Markdown made from the code so that they cannot drift from it."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer

import oq_nwindia
from oq_nwindia.cli.main import app
from oq_nwindia.study.settings import Study
from oq_nwindia.study.tree import Region, SourceModel

_LIMITS = {"ge": "from", "gt": "over", "le": "up to", "lt": "under"}


def commands() -> str:
    """Return the help of every command."""
    parts = ["# Commands", "This is what `--help` prints for each command."]
    for context in _leaves(typer.main.get_command(app), "oq-nwindia", None):
        parts += [f"## {context.command_path}", f"```text\n{context.get_help()}\n```"]
    return "\n\n".join(parts)


def _leaves(command: Any, name: str, parent: Any) -> Iterator[Any]:
    context = command.context_class(command, parent, name, terminal_width=90)
    if not hasattr(command, "commands"):
        yield context
    for own, member in getattr(command, "commands", {}).items():
        yield from _leaves(member, own, context)


def study_keys() -> str:
    """Return a table of keys for each table of the study file."""
    tables = {"Top level": Study} | {f"[{name}]": kind for name, kind in Study.tables().items()}
    tables |= {"[[source_models]]": SourceModel, "[ground_motion.NAME]": Region}
    parts = ["# Study keys", "[The study file](../study-file.md) explains how they work together."]
    for title, kind in tables.items():
        rows = [
            f"| `{name}` | {_default(field)} | {field.description} | {_limits(field)} |"
            for name, field in kind.model_fields.items()
            if field.description
        ]
        head = ["| Key | Default | Meaning | Limits |", "|---|---|---|---|"]
        parts += [f"## `{title}`", str(kind.__doc__), "\n".join(head + rows)]
    return "\n\n".join(parts)


def _default(field: Any) -> str:
    if field.is_required():
        return "needed"
    if field.default is None:
        return "none"
    value = f"builtin:{field.default.name}" if isinstance(field.default, Path) else field.default
    return f"`{json.dumps(value)}`"


def _limits(field: Any) -> str:
    return ", ".join(
        f"{word} {getattr(rule, name):g}"
        for name, word in _LIMITS.items()
        for rule in field.metadata
        if hasattr(rule, name)
    )


def python() -> str:
    """Return the page on which mkdocstrings sets out every public name."""
    homes = [f"::: {getattr(oq_nwindia, name).__module__}.{name}" for name in oq_nwindia.__all__]
    lead = "Import these from `oq_nwindia`. They are kept from release to release."
    return "\n\n".join(["# Python interface", lead, *homes])
