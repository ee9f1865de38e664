"""XML from outside: parsed with entities and the network off, and searched by local name."""

import re
from collections.abc import Iterator

from lxml import etree

from backoffice.files.decoding import decode, opening, wide_encoding
from backoffice.files.limits import MAXIMUM_XML_TAGS, check_count, check_size
from backoffice.files.text import clean
from rulebook.errors import Unreadable

Element = etree._Element

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*>")
_DECLARED_ENCODING = re.compile(r"""<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]{1,40})""")
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_LONGEST_PARSER_MESSAGE = 200


def parse(content: bytes) -> Element:
    check_size(content)
    check_count(content.count(b"<"), MAXIMUM_XML_TAGS, "XML tags")
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(_as_utf8(content), parser)
    except etree.XMLSyntaxError as error:
        message = clean(str(error.msg)[:_LONGEST_PARSER_MESSAGE])
        cause = "the XML is nested too deeply" if "Excessive depth" in message else None
        raise Unreadable(cause or f"this is not well-formed XML: {message}", line=error.lineno) from error
    if getattr(root.getroottree().docinfo, "doctype", ""):  # The type stubs lack this attribute.
        raise Unreadable("XML with a DOCTYPE is not accepted; remove the declaration")
    return root


def _as_utf8(content: bytes) -> bytes:
    """The document without its declaration, which may be wrong or misplaced. Lines keep their numbers."""
    declared = _DECLARED_ENCODING.match(opening(content))
    encoding = declared[1] if declared else None
    try:
        text = decode(content, encoding)
    except Unreadable:
        if wide_encoding(content):
            raise
        # Comments get pasted in from elsewhere, in any encoding, and nothing is read from them.
        text = decode(_COMMENT.sub(lambda comment: b"\n" * comment[0].count(b"\n"), content), encoding)
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    return text.encode("utf-8", "replace")


def name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def line(element: Element) -> int | None:
    number = element.sourceline
    return number if isinstance(number, int) else None


def find_all(element: Element, path: str) -> list[Element]:
    """The elements at a path of local names, such as `Acct/Id/IBAN`, in any namespace."""
    return element.findall("/".join(f"{{*}}{step}" for step in path.split("/")))


def find(element: Element, path: str) -> Element | None:
    return next(iter(find_all(element, path)), None)


def descendants(element: Element, local_name: str) -> Iterator[Element]:
    """Every element of that name at any depth, the element itself included."""
    return element.iter(f"{{*}}{local_name}")


def text(element: Element, path: str) -> str:
    """The trimmed text at a path, or an empty string."""
    found = find(element, path)
    return "" if found is None else (found.text or "").strip()


def require(element: Element, path: str) -> Element:
    found = find(element, path)
    if found is None:
        raise Unreadable(f"is missing from <{name(element)}>", line=line(element), field=path)
    return found
