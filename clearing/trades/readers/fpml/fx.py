"""The payments of an FX spot, forward or swap."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from backoffice.files import xml
from clearing.trades.readers import records
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.parties import Directory, fees_between
from clearing.trades.readers.fpml.terms import CURRENCIES, NON_DELIVERABLE
from rulebook.trades import Exchange, Fee, FxTerms, Party, Payment

# The first of these that a payment has is the day on which it is made.
_PAYMENT_DATES = ("paymentDate/adjustedDate", "adjustedPaymentDate", "paymentDate/unadjustedDate")


def legs_of(product: xml.Element) -> list[xml.Element]:
    """The elements that each exchange two currencies. Any other product has none."""
    if xml.name(product) == "fxSingleLeg":
        return [product]
    if xml.name(product) != "fxSwap":
        return []
    if version_4_legs := xml.find_all(product, "fxSingleLeg"):
        return version_4_legs
    return [elements.required(product, "nearLeg"), elements.required(product, "farLeg")]


def read_fx(
    trade: xml.Element, product: xml.Element, legs: Sequence[xml.Element], directory: Directory
) -> tuple[tuple[Party, Party], FxTerms]:
    """The parties, with the buyer of the base currency first, and the terms."""
    first_payment = elements.required(legs[0], CURRENCIES[0])
    sides = frozenset(directory.payer_and_receiver(first_payment))
    exchanges = [_exchange(leg, sides, directory) for leg in legs]
    if xml.name(legs[0]) != "nearLeg":  # FpML 4 does not say which leg is the near one.
        exchanges.sort(key=lambda exchange: exchange.value_date)
    near, *far = exchanges
    terms = FxTerms(
        near=near,
        far=far[0] if far else None,
        fees=records.fees_in_order(_fees(dict.fromkeys((trade, product, *legs)), sides, directory)),
        business_centres=tuple(sorted({centre for leg in legs for centre in _business_centres(leg)})),
        non_deliverable=any(xml.find_all(leg, name) for leg in legs for name in NON_DELIVERABLE),
    )
    buyer = min(sides, key=lambda party: (party.name != near.first.receiver, party.identifiers))
    seller = next(iter(sides - {buyer}), buyer)
    return (buyer, seller), terms


def _exchange(leg: xml.Element, sides: frozenset[Party], directory: Directory) -> Exchange:
    payments = []
    for number, name in enumerate(CURRENCIES, start=1):
        element = elements.required(leg, name)
        payer, receiver = directory.payer_and_receiver(element)
        if {payer, receiver} != sides:
            raise elements.refusal(element, "every exchange must run between the same two parties")
        amount = elements.money(elements.required(element, "paymentAmount"))
        payments.append(Payment(_value_date(leg, element, number), amount, payer.name, receiver.name))
    return records.exchange_of(*payments)


def _value_date(leg: xml.Element, payment: xml.Element, number: int) -> date:
    of_leg = [elements.optional(leg, name) for name in ("valueDate", f"currency{number}ValueDate")]
    of_payment = [found for path in _PAYMENT_DATES for found in xml.find_all(payment, path)][:1]
    stated = [each for each in (*of_leg, *of_payment) if each is not None]
    first, *others = stated or [xml.require(leg, "valueDate")]
    day = elements.day(first)
    for other in others:
        if elements.day(other) != day:
            raise elements.refusal(other, f"{elements.day(other)} contradicts the value date, {day}")
    return day


def _fees(holders: Iterable[xml.Element], sides: frozenset[Party], directory: Directory) -> Iterator[Fee]:
    for element, payer, receiver in fees_between(holders, sides, directory):
        yield Fee(elements.money(elements.required(element, "paymentAmount")), payer.name, receiver.name)


def _business_centres(leg: xml.Element) -> Iterator[str]:
    """Those of the payment dates. A fixing's centre says nothing about when money moves."""
    for path in ("businessCenters", *(f"{name}/paymentDate" for name in CURRENCIES)):
        for holder in xml.find_all(leg, path):
            yield from elements.business_centres(holder)
