"""The little that is kept of a product that the house does not clear: its name and its parties."""

from backoffice.files import xml
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.parties import SIDES, Directory
from rulebook.trades import Party

_NAMES = {"capFloor": "cap or floor", "fxSimpleOption": "FX option"}


def describe(product: xml.Element) -> str:
    return _NAMES.get(xml.name(product)) or elements.in_words(product)


def parties_to(product: xml.Element, directory: Directory) -> tuple[Party, ...]:
    """The first two that the product names, so that each can be told of the rejection."""
    named = (directory.find(reference) for reference in product.iter(*SIDES))
    return tuple(dict.fromkeys(party for party in named if party))[:2]
