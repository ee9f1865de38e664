"""ISO 20022 documents, written from nested dictionaries that read like the XML that they become."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from datetime import date
from typing import TypeAlias

from lxml import etree
from stdnum import iban

from backoffice.files.xml import Element
from rulebook.money import Money

Tree: TypeAlias = Mapping[str, "Content"]
Content: TypeAlias = str | date | Money | Tree | Sequence["Content"] | None

# The characters that every bank on the Swift network must accept.
_OUTSIDE_SWIFT_CHARACTERS = re.compile(r"[^A-Za-z0-9/\-?:().,'+ ]")


def document(definition: str, tree: Tree) -> bytes:
    """The message of a definition such as `pacs.009.001.08`.

    A key is a path of new elements. A list repeats the last of them, and `None` leaves them all out.
    """
    namespace = f"urn:iso:std:iso:20022:tech:xsd:{definition}"
    root = etree.Element(f"{{{namespace}}}Document", nsmap={None: namespace})  # type: ignore[dict-item]
    _fill(root, tree)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def account(number: str) -> Tree:
    # An IBAN typed with spaces or in lower case is valid, but the schema takes only its compact form.
    return {"Id/IBAN": iban.compact(number)} if iban.is_valid(number) else {"Id/Othr/Id": number}


def institution(bic: str) -> Tree:
    return {"FinInstnId/BICFI": bic}


def free_text(text: str, *, limit: int) -> str | None:
    """Text that any bank accepts: "Zürich <AG>" becomes "Zurich AG". None if nothing is left."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    words = _OUTSIDE_SWIFT_CHARACTERS.sub(" ", letters.replace("ß", "ss")).split()
    return " ".join(words)[:limit].rstrip() or None


def _fill(element: Element, content: Content) -> None:
    match content:
        case str():
            element.text = content
        case date():
            element.text = content.isoformat()
        case Money(amount, currency):
            element.text = f"{amount:f}"
            element.set("Ccy", currency)
        case Mapping():
            for path, child in content.items():
                if child is not None:
                    _add(element, path, child)


def _add(parent: Element, path: str, content: Content) -> None:
    *steps, last = (etree.QName(etree.QName(parent).namespace, step) for step in path.split("/"))
    for step in steps:
        parent = etree.SubElement(parent, step)
    for item in content if isinstance(content, list | tuple) else [content]:
        _fill(etree.SubElement(parent, last), item)
