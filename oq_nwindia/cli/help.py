"""How a command's help reads: units and choices in place of Python's types, and an example."""

from collections.abc import Callable
from typing import Any

import typer
from typer.core import TyperCommand

Function = Callable[..., None]
_WHOLE_SENTENCE = 200  # characters


class _Command(TyperCommand):
    def get_short_help_str(self, limit: int = 45) -> str:
        return super().get_short_help_str(_WHOLE_SENTENCE)

    def format_options(self, ctx: Any, formatter: Any) -> None:
        arguments, options = [], []
        for parameter in self.get_params(ctx):
            if (record := parameter.get_help_record(ctx)) is None:
                continue
            label, description = record
            if parameter.param_type_name == "argument":
                arguments.append((label.split()[0], description))  # its type follows its name
            else:
                options.append((label.replace("<", "").replace(">", ""), description))
        for title, rows in (("Arguments", arguments), ("Options", options)):
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)


def command(app: typer.Typer, example: str) -> Callable[[Function], Function]:
    """Return a decorator that adds a command, whose help ends with `oq-nwindia` and `example`."""
    unwrapped = "\b\n"
    return app.command(cls=_Command, epilog=f"{unwrapped}Example:\n  oq-nwindia {example}")
