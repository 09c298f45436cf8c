"""Reading a user's NRML, with none of the features of XML that can do harm."""

from pathlib import Path
from typing import Any
from xml.parsers import expat

from lxml import etree

from oq_nwindia.errors import InputError
from oq_nwindia.files.limits import MAX_NESTING, too_deep
from oq_nwindia.files.text import check_file


def read_nrml(path: Path, content: str) -> Any:
    """Return the one element of an NRML file, which must have the tag `content`."""
    check_file(path)
    data = path.read_bytes()
    parser = etree.XMLParser(resolve_entities=False, huge_tree=True, remove_comments=True)
    try:
        _screen(data, path)
        root = etree.fromstring(data, parser)
    except InputError:
        raise
    except (expat.ExpatError, etree.XMLSyntaxError, LookupError, ValueError) as error:
        raise InputError(f"{path}: not valid XML ({error}). Give an NRML file.") from None
    held = [tag(child) for child in root.iterchildren("{*}*")]
    if tag(root) != "nrml" or held != [content]:
        found = " and ".join(held[:3]) if tag(root) == "nrml" else tag(root)
        raise InputError(
            f"{path}: holds {found or 'nothing'}, not one {content}. Give an NRML file with that."
        )
    return root.find(f"{{*}}{content}")


def tag(element: Any) -> str:
    """Return an element's name without its namespace."""
    return str(element.tag).rpartition("}")[2]


def _screen(data: bytes, path: Path) -> None:
    """Refuse entities and endless nesting before anything expands them."""
    depth = 0

    def enter(*_: object) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_NESTING:
            raise too_deep(path)

    def leave(_: str) -> None:
        nonlocal depth
        depth -= 1

    def refuse(*_: object) -> None:
        raise InputError(
            f"{path}: has a DOCTYPE, whose entities could read other files or fill the memory. "
            "NRML needs none; remove it."
        )

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.StartDoctypeDeclHandler = refuse
    parser.Parse(data, True)
