"""A `swap` or an `fra` as terms."""

from collections.abc import Iterator

from backoffice.files import xml
from backoffice.files.text import abridged
from clearing.trades.readers import swaps
from clearing.trades.readers.fpml import elements, swap_dates, swap_rates, swap_streams
from clearing.trades.readers.fpml.parties import Directory, fees_between
from clearing.trades.readers.fpml.reading import SwapReading
from clearing.trades.readers.fpml.swap_terms import CAPS_AND_FLOORS, not_understood
from clearing.trades.readers.fpml.terms import amounts_beside
from rulebook.money import Money
from rulebook.swaps.adjustments import UNADJUSTED
from rulebook.swaps.terms import FixedAmount, FixedRate, FraTerms, SwapFee, SwapTerms
from rulebook.trades import OtherTerms, Party

MAXIMUM_LEGS = 10


def read_swap(
    trade: xml.Element, product: xml.Element, directory: Directory
) -> tuple[tuple[Party, ...], SwapTerms | OtherTerms]:
    """The parties, with the payer of a fixed leg first, and the terms."""
    streams = xml.find_all(product, "swapStream") or [xml.require(product, "swapStream")]
    sides = [directory.payer_and_receiver(stream) for stream in streams]
    if any(set(each) != set(sides[0]) for each in sides):
        return sides[0], OtherTerms("swap whose legs run between different parties")
    if len(streams) > MAXIMUM_LEGS:
        return sides[0], OtherTerms(f"swap with {len(streams)} legs")
    if not all(map(swap_streams.has_a_rate, streams)):
        return sides[0], OtherTerms("swap with a leg that pays no fixed, floating or inflation rate")
    reading = _started(trade, product, directory)
    legs = tuple(
        swap_streams.leg(stream, (payer.name, receiver.name), reading)
        for stream, (payer, receiver) in zip(streams, sides, strict=True)
    )
    fixed = (
        each for each, leg in zip(sides, legs, strict=True) if isinstance(leg.rate, FixedRate | FixedAmount)
    )
    fees = swaps.fees_in_order(_fees(product, sides[0], reading))
    return next(fixed, sides[0]), SwapTerms(legs, fees, reading.further_terms)


def read_fra(
    trade: xml.Element, fra: xml.Element, directory: Directory
) -> tuple[tuple[Party, Party], FraTerms]:
    reading = _started(trade, fra, directory)
    buyer, seller = (
        directory.require(elements.required(fra, f"{side}PartyReference")) for side in ("buyer", "seller")
    )
    start, end = (
        elements.day(elements.required(fra, f"adjusted{end}Date")) for end in ("Effective", "Termination")
    )
    if end <= start:
        raise elements.refusal(fra, f"the termination date, {end}, must be after the effective date, {start}")
    index = swap_rates.index_name(fra)
    fixing = swaps.fixing(
        index, swap_rates.fixing_offset(elements.required(fra, "fixingDateOffset"), reading)
    )
    discounting = elements.text(elements.required(fra, "fraDiscounting")).upper()
    if discounting not in ("ISDA", "NONE"):
        reading.not_cleared(f"discounting by {abridged(discounting)}")
    payment_day, payment_adjustment = swap_dates.adjustable(elements.required(fra, "paymentDate"), reading)
    return (buyer, seller), FraTerms(
        buyer=buyer.name,
        seller=seller.name,
        notional=_money(elements.required(fra, "notional")),
        start=start,
        end=end,
        payment_day=payment_day,
        payment_adjustment=payment_adjustment,
        fixed_rate=elements.number(elements.required(fra, "fixedRate")),
        day_count=swap_streams.day_count(fra),
        index=index,
        tenors=swaps.tenors_in_order(map(swap_dates.tenor, xml.find_all(fra, "indexTenor"))),
        fixing=fixing or UNADJUSTED,
        discounted=discounting != "NONE",
        fees=swaps.fees_in_order(_fees(fra, (buyer, seller), reading)),
        further_terms=reading.further_terms,
    )


def _started(trade: xml.Element, product: xml.Element, directory: Directory) -> SwapReading:
    reading = SwapReading(trade, directory)
    for element in (*not_understood(product), *amounts_beside(product, trade)):
        name = abridged(xml.name(element))
        reading.not_cleared(f"<{name}>", is_option=name in CAPS_AND_FLOORS)
    return reading


def _money(element: xml.Element) -> Money:
    """Every digit is kept: an amount is rounded when it is used (1.10.2)."""
    return Money(elements.number(elements.required(element, "amount")), elements.currency(element))


def _fees(product: xml.Element, sides: tuple[Party, Party], reading: SwapReading) -> Iterator[SwapFee]:
    for element, payer, receiver in fees_between(
        (reading.trade, product), frozenset(sides), reading.directory
    ):
        stated = (elements.optional(element, name) for name in ("paymentDate", "adjustedPaymentDate"))
        when = next((each for each in stated if each is not None), None)
        if when is not None and elements.optional(when, "relativeDate") is not None:
            reading.not_cleared("<relativeDate>")
            when = None
        day, adjustment = (None, UNADJUSTED) if when is None else swap_dates.adjustable(when, reading)
        amount = _money(elements.required(element, "paymentAmount"))
        yield SwapFee(amount, payer.name, receiver.name, day, adjustment)
