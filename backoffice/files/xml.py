"""XML from outside: parsed with entities and the network off, and searched by local name."""

from collections.abc import Iterator

from lxml import etree

from rulebook.errors import Unreadable

Element = etree._Element


def parse(content: bytes) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        raise Unreadable(f"this is not well-formed XML: {error.msg}", line=error.lineno) from error
    if root.getroottree().docinfo.doctype:  # type: ignore[attr-defined]
        raise Unreadable("XML with a DOCTYPE is not accepted; remove the declaration")
    return root


def name(element: Element) -> str:
    return etree.QName(element).localname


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
