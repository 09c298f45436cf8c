import ast
import doctest
import importlib
import inspect
import re
import shlex
import sys
from pathlib import Path

import pytest
from helpers import ROOT, command, needs_engine

import oq_nwindia
from oq_nwindia.study.settings import Study
from oq_nwindia.study.tree import Model, Region, SourceModel

STAGES = "files study catalogue seismicity sources sources.zones sources.faults sources.imported sources.merging job engine records simulation ground_motion design verification report workflows cli".split()  # noqa: SIM905
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_flow_one_way():
    def rank(parts):
        stages = [".".join(parts[:count]) for count in (2, 1)]
        return next((STAGES.index(stage) for stage in stages if stage in STAGES), -1)

    for path in (ROOT / "oq_nwindia").rglob("[a-z]*.py"):
        own = rank(path.relative_to(ROOT / "oq_nwindia").parts)
        later = [
            name
            for name in imports(path)
            if name.startswith("oq_nwindia.") and rank(name.split(".")[1:]) > own
        ]
        assert not later, path


def test_plugins_need_only_numpy_and_hazardlib():
    names = {name for path in (ROOT / "gsim_plugins").glob("*.py") for name in imports(path)}
    others = {
        name
        for name in names
        if not name.startswith(("numpy", "openquake.hazardlib", "gsim_plugins"))
    }
    assert {name.split(".")[0] for name in others} <= sys.stdlib_module_names


def modules_with_examples():
    package = ROOT / "oq_nwindia"
    paths = [path for path in sorted(package.rglob("*.py")) if ">>> " in path.read_text()]
    return [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in paths]


@pytest.mark.parametrize("name", modules_with_examples())
def test_docstring_examples(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if name.endswith("workflows.hazard"):
        needs_engine()
    outcome = doctest.testmod(importlib.import_module(name))
    assert outcome.attempted and not outcome.failed


def test_type_checkers_see_every_public_name():
    seen = {name.rpartition(".")[2] for name in imports(ROOT / "oq_nwindia/__init__.py")}
    assert set(oq_nwindia.__all__) <= seen
    assert Path(oq_nwindia.__file__).with_name("py.typed").exists()


@pytest.mark.parametrize("name", oq_nwindia.__all__)
def test_a_public_name_documents_its_parameters_and_has_an_example(name):
    member = getattr(oq_nwindia, name)
    text = inspect.getdoc(member)
    assert "Examples\n--------\n" in text and ">>> " in text
    if name != "InputError":
        section = text.partition("Parameters\n----------\n")[2].partition("\n\n")[0]
        listed = re.findall(r"\w+", " ".join(re.findall(r"^\S[^:\n]*", section, re.M)))
        assert sorted(listed) == sorted(inspect.signature(member).parameters)
    assert inspect.isclass(member) or "Returns\n-------\n" in text


def test_the_manual_names_every_public_name_and_study_key_and_its_links_hold():
    reference = (ROOT / "docs/study-file.md").read_text()
    tables = [Study, *Study.tables().values(), SourceModel, Region, Model]
    keys = {key for table in tables for key in table.model_fields}
    assert {key for key in keys if not re.search(rf"[`\[]{key}[`\].]", reference)} == set()
    assert all(
        f"`{getattr(oq_nwindia, name).__name__}" in (ROOT / "docs/architecture.md").read_text()
        for name in oq_nwindia.__all__
    )
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), (page, target)


@pytest.mark.parametrize(
    "page", sorted((ROOT / "docs").glob("[1-3]-*.md")), ids=lambda page: page.stem
)
@pytest.mark.slow
def test_the_examples_run_as_printed(page, tmp_path, monkeypatch):
    """A block of `console` is run. One that names a file, as in `toml title=x.toml`, is saved."""
    monkeypatch.chdir(tmp_path)
    ran = 0
    for kind, title, body in re.findall(
        r"^```(\w+)(?: title=(\S+))?\n(.*?)^```", page.read_text(), re.S | re.M
    ):
        if title:
            Path(title).write_text(body)
        elif kind == "python":
            exec(body, {})
        for line in body.splitlines() if kind == "console" else ():
            program, *arguments = shlex.split(line)
            assert program == "oq-nwindia"
            ran += bool(command(*arguments).stdout)
    assert ran >= 3
