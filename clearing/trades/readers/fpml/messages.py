"""Finding the new trades in an FpML message, under any root or wrapper."""

import re
from collections.abc import Iterator

from backoffice.files import xml
from backoffice.files.text import abridged
from clearing.trades.readers.fpml import bookings, elements, fx, identifiers, other_products, swap_products
from clearing.trades.readers.fpml.parties import SIDES, Directory
from clearing.trades.readers.fpml.terms import unknown_terms
from clearing.trades.readers.records import Found
from rulebook.errors import Unreadable
from rulebook.trades import OtherTerms, Party, Terms, TradeRecord

# These quote an existing trade in full. Reading it as a new one would do the opposite of what was asked.
_LATER_EVENT = re.compile(
    "amendment|change|deClear|increase|novation|termination|withdrawal|optionExercise|optionExpiry"
    "|originalTrade|oldTrade|.*Retracted|.*Cancelled|CancelTrade.*|TradeAmend.*|TradeTermination.*"
)


def read(content: bytes) -> Iterator[Found]:
    root = xml.parse(content)
    trades = [each for each in root.iter("{*}trade", "{*}originalTrade", "{*}oldTrade") if _is_trade(each)]
    if not trades:
        raise _no_trade(root)
    directory = Directory(root)
    for trade in trades:
        _refuse_later_event(trade)
        yield Found(xml.line(trade), _record(trade, directory))


def _is_trade(element: xml.Element) -> bool:
    """A wrapper may have its own elements called `trade`. One that names a payer is a faulty trade."""
    if xml.find(element, "tradeHeader") is not None:
        return True
    wraps_another = next(element.iterdescendants("{*}trade"), None) is not None
    return not wraps_another and next(element.iter(*SIDES), None) is not None


def _no_trade(root: xml.Element) -> Unreadable:
    message = f"this <{abridged(xml.name(root))}> message"
    if next(xml.descendants(root, "tradeId"), None) is not None:
        cause = f"{message} holds no trade: it only refers to one by its id, without its terms"
    else:
        cause = f"{message} holds no trade: it has no FpML <trade> with a header and a product"
    return Unreadable(cause, line=xml.line(root))


def _refuse_later_event(trade: xml.Element) -> None:
    for element in (*trade.iterancestors(), trade):
        if _LATER_EVENT.fullmatch(xml.name(element)):
            raise elements.refusal(
                element, "this is an event in the life of an existing trade, not a new trade"
            )


def _record(trade: xml.Element, directory: Directory) -> TradeRecord:
    header = elements.required(trade, "tradeHeader")
    trade_id, trade_date = identifiers.trade_id(header), elements.day(elements.required(header, "tradeDate"))
    parties, terms = _parties_and_terms(trade, _product(trade, header), directory)
    return TradeRecord(
        *(trade_id, trade_date, parties, terms),
        bookings=bookings.bookings(trade, parties, directory),
        package=bookings.package(trade),
        settled_to_market=bookings.is_settled_to_market(header),
        allocation=bookings.is_allocation(header),
    )


def _product(trade: xml.Element, header: xml.Element) -> xml.Element:
    """The schema puts the product straight after the header, but one that is cleared is known anywhere."""
    product = next(trade.iterchildren("{*}fxSingleLeg", "{*}fxSwap", "{*}swap", "{*}fra"), header.getnext())
    if product is None:
        raise elements.refusal(trade, "has no product after its header, such as <fxSingleLeg>")
    return product


def _parties_and_terms(
    trade: xml.Element, product: xml.Element, directory: Directory
) -> tuple[tuple[Party, ...], Terms]:
    if xml.name(product) == "swap":
        return swap_products.read_swap(trade, product, directory)
    if xml.name(product) == "fra":
        return swap_products.read_fra(trade, product, directory)
    legs = fx.legs_of(product)
    if not legs:
        description = other_products.describe(product)
    elif xml.name(product) == "fxSwap" and len(list(product.iter("{*}exchangedCurrency1"))) > 2:
        description = "FX swap with more than two legs"
    elif xml.name(product) == "fxSwap" and len(legs) < 2:
        raise elements.refusal(product, "has only one leg")
    elif (term := next(unknown_terms(trade, product, legs), None)) is not None:
        description = f"FX trade with the further term <{abridged(xml.name(term))}>"
    else:
        return fx.read_fx(trade, product, legs, directory)
    return other_products.parties_to(product, directory), OtherTerms(description)
