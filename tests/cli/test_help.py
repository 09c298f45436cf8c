import re
import shlex

import pytest
import typer
from typer.testing import CliRunner

from oq_nwindia.cli.main import app

TYPE_NAME = re.compile(r"<[a-zA-Z]|\b(FLOAT|INTEGER|BOOLEAN)\b|\b(bool|int|float|str)\b|list\[")


def commands(group, path=()):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, (*path, name))
        else:
            yield (*path, name), command


COMMANDS = dict(commands(typer.main.get_command(app)))
every_command = pytest.mark.parametrize("path", COMMANDS, ids=" ".join)


def help_of(path):
    done = CliRunner().invoke(app, [*path, "--help"])
    assert done.exit_code == 0
    return done.output


def test_the_walk_reaches_commands_within_groups():
    assert {("site",), ("catalogue", "fetch"), ("gmpe", "rank")} <= set(COMMANDS)


@pytest.mark.parametrize("path", sorted({p[:-1] for p in COMMANDS}))
def test_lists_of_commands_are_not_cut_short(path):
    text = help_of(path)
    assert "..." not in text.partition("Commands:")[2]
    assert not TYPE_NAME.search(text)


@every_command
def test_help_gives_units_or_choices_and_no_types(path):
    text = help_of(path)
    assert not TYPE_NAME.search(text)
    for option in COMMANDS[path].params:
        assert option.help, option.name
        if option.param_type_name == "option" and not option.is_flag:
            [value] = re.findall(rf"^  {option.opts[0]} (\S+)", text, re.M)
            assert value[0].isupper() or "|" in value, option.name


@every_command
def test_the_example_parses(path):
    [example] = re.findall(r"Example:\n +oq-nwindia (.+)", help_of(path))
    words = shlex.split(example)
    assert tuple(words[: len(path)]) == path
    assert COMMANDS[path].make_context(path[-1], words[len(path) :]).args == []
