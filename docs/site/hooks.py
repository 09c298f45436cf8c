"""Adds to the manual's site what is not in docs/: the README, and the references made from code."""

import re
import sys
from pathlib import Path
from typing import Any

from mkdocs.structure.files import File

sys.path.insert(0, str(Path(__file__).parent))
import references

ROOT = Path(__file__).parents[2]
_OUTSIDE = re.compile(r"\[([^\]]+)\]\(\.\./([^)#]+)\)")
_TITLED_BLOCK = re.compile(r"^```(\w+) title=(\S+)$", re.MULTILINE)


def on_files(files: Any, config: Any) -> Any:
    """Add the front page, the references, and the project's files that a page links to."""
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    pages = {
        "index.md": re.sub(r'(\]\(|src=")docs/', r"\1", readme),
        "reference/commands.md": references.commands(),
        "reference/study-keys.md": references.study_keys(),
        "reference/python.md": references.python(),
    }
    for name, text in pages.items():
        files.append(File.generated(config, name, content=text))
    texts = (page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
    for name in {name for text in texts for _, name in _OUTSIDE.findall(text)}:
        if (ROOT / name).is_file():
            files.append(File.generated(config, f"files/{name}.txt", abs_src_path=str(ROOT / name)))
    return files


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    """Point links that leave docs/ at their copies. One to a file that is missing stays broken."""
    if page.file.src_uri.startswith("reference/"):  # from there, ../ is docs/
        return markdown

    def relinked(link: re.Match[str]) -> str:
        label, name = link.groups()
        return label if (ROOT / name).is_dir() else f"[{label}](files/{name}.txt)"

    return _TITLED_BLOCK.sub(r"Save this as `\2`:\n\n```\1", _OUTSIDE.sub(relinked, markdown))
