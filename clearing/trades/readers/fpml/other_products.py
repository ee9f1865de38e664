"""The little that is kept of a product that the house does not clear: its name and its parties."""

from backoffice.files import xml
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.parties import SIDES, Directory
from rulebook.trades import Party

_NAMES = {"fra": "forward rate agreement", "capFloor": "cap or floor", "fxSimpleOption": "FX option"}


def describe(product: xml.Element) -> str:
    if xml.name(product) != "swap":
        return _NAMES.get(xml.name(product)) or elements.in_words(product)
    if next(xml.descendants(product, "inflationRateCalculation"), None) is not None:
        return "inflation swap"
    currencies = {
        elements.text(currency)
        for stream in xml.find_all(product, "swapStream")
        for currency in stream.iter("{*}currency", "{*}varyingNotionalCurrency")
    }
    return "cross-currency swap" if len(currencies) > 1 else "interest rate swap"


def parties_to(product: xml.Element, directory: Directory) -> tuple[Party, ...]:
    """The first two that the product names, so that each can be told of the rejection."""
    named = (directory.find(reference) for reference in product.iter(*SIDES))
    return tuple(dict.fromkeys(party for party in named if party))[:2]
