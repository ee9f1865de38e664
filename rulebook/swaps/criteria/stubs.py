"""Stub periods: 2.1.5.1 (6) for rate swaps, and 4.1.4.1 (6) for cross-currency swaps."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rulebook.swaps.criteria.case import Case, Floating, listed
from rulebook.swaps.criteria.common import stubs
from rulebook.swaps.indices import Style
from rulebook.swaps.periods import Period, Stub, periods
from rulebook.swaps.resets import neighbours, reset_dates, stub_rate
from rulebook.swaps.settling import payment_calendar
from rulebook.swaps.tenors import Tenor, tenors
from rulebook.swaps.terms import Compounding, Leg
from rulebook.trades import Product

# The longest floating stub in months, and the tenors from which its rate may come.
RATE_STUBS = {
    "EUR": (13, tenors("1W 1M 3M 6M 1Y")),
    "USD": (13, ()),
    "CZK": (7, tenors("1W 2W 1M 2M 3M 6M")),
    "DKK": (7, tenors("1W 1M 3M 6M")),
    "HUF": (7, tenors("1W 2W 1M 2M 3M 6M")),
    "NOK": (7, tenors("1W 1M 2M 3M 6M")),
    "PLN": (7, tenors("1W 2W 1M 3M 6M")),
    "SEK": (4, tenors("1W 1M 2M 3M")),
}
# The same, and the tenors that may be named to have the rate interpolated.
CROSS_CURRENCY_STUBS = {
    "EUR": (13, tenors("1W 2W 1M 2M 3M 6M 9M 1Y"), tenors("3W 4M 5M 7M 8M 10M 11M")),
    "GBP": (13, tenors("1W 1M 2M 3M 6M 1Y"), tenors("2W 4M 5M 7M 8M 9M 10M 11M")),
    "USD": (7, tenors("1W 1M 2M 3M 6M"), tenors("2W 4M 5M 7M")),
}


def rate_stub_places(case: Case) -> Iterator[str]:
    if not any(_unexpired(case, leg) for leg in case.legs):
        return
    yield from _diagonal([_unexpired(case, leg) for leg in case.legs])
    counts = sorted(len(stubs(leg)) for leg in case.legs)
    if any(len(_unexpired(case, leg)) == 2 for leg in case.legs):
        if case.product is Product.BASIS:
            yield "A leg of a basis swap cannot have both a front and a back stub."
        elif counts != [2, 2]:
            yield "If one leg has both a front and a back stub, the other must have both too."
    if any(leg.is_zero_coupon for leg in case.legs):
        yield "A swap with a zero coupon cannot have a stub."
    elif case.product is not Product.OIS and any(
        leg.compounding is not Compounding.NONE for leg in case.legs
    ):
        yield "A swap that compounds cannot have a stub."


def rate_stub_lengths(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if any(stub.end <= stub.start for stub in stubs(leg)):
            yield f"A stub of the {leg.label} leg must last at least one day."
    if case.product is not Product.OIS and case.currency in RATE_STUBS:
        for leg, _, _ in case.floating:
            for stub in _unexpired(case, leg):
                yield from _too_long(leg, stub, RATE_STUBS[case.currency][0])


def rate_stub_rates(case: Case) -> Iterator[str]:
    _, eligible = RATE_STUBS.get(case.currency, (0, ()))
    for floating in case.floating:
        for stub in _unexpired(case, floating.leg):
            yield from _rate(floating, stub, eligible)


def cross_currency_stub_places(case: Case) -> Iterator[str]:
    yield from _diagonal([stubs(leg) for leg in case.legs])
    if any(len(stubs(leg)) == 2 for leg in case.legs):
        yield "A cross-currency swap can have a front stub or a back stub, but not both."


def cross_currency_stub_lengths(case: Case) -> Iterator[str]:
    calendar = payment_calendar(case.terms, case.calendars)
    for leg in case.legs:
        for stub in stubs(leg):
            if calendar.following(stub.start) >= stub.end:
                yield f"A stub of the {leg.label} leg must last at least one business day."
            if leg.currency in CROSS_CURRENCY_STUBS:
                yield from _too_long(leg, stub, CROSS_CURRENCY_STUBS[leg.currency][0])


def cross_currency_stub_rates(case: Case) -> Iterator[str]:
    """A tenor is eligible only while it is published."""
    for floating in case.floating:
        leg, rate, index = floating
        if not (index and rate.fixing and leg.currency in CROSS_CURRENCY_STUBS):
            continue
        _, eligible, interpolated = CROSS_CURRENCY_STUBS[leg.currency]
        for stub in stubs(leg):
            named = stub_rate(rate, stub).tenors
            if len(named) != 1 or named[0] not in interpolated:
                fixed, _ = reset_dates(rate, index, periods(leg))[0 if stub.stub is Stub.FRONT else -1]
                yield from _rate(
                    floating, stub, [each for each in eligible if each in index.tenors_on(fixed)]
                )


def _unexpired(case: Case, leg: Leg) -> list[Period]:
    """Only a stub that reaches past the day of novation is judged."""
    return [stub for stub in stubs(leg) if stub.end > case.on]


def _diagonal(by_leg: list[list[Period]]) -> Iterator[str]:
    places = {tuple(stub.stub for stub in of_leg) for of_leg in by_leg}
    if places == {(Stub.FRONT,), (Stub.BACK,)}:
        yield "One leg has a front stub and the other a back stub; they must be of one kind."


def _too_long(leg: Leg, stub: Period, months: int) -> Iterator[str]:
    if stub.unadjusted_end > Tenor(months).after(stub.unadjusted_start):
        yield f"The {stub.stub} stub of the {leg.label} leg may last {months} months at most."


def _rate(floating: Floating, stub: Period, eligible: Sequence[Tenor]) -> Iterator[str]:
    leg, rate, index = floating
    stated, name = stub_rate(rate, stub), f"The {stub.stub} stub of the {leg.label} leg"
    if stated.rate is not None:
        if stub.stub is Stub.BACK:
            yield f"{name} cannot have an agreed rate; only a front stub can."
    elif index and index.style is Style.TERM and eligible:
        # Holidays can take a stub across a tenor, so its length counts both as agreed and as adjusted.
        agreed = neighbours(eligible, stub.unadjusted_end, lambda tenor: tenor.after(stub.unadjusted_start))
        adjusted = neighbours(
            eligible, stub.end, lambda tenor: leg.schedule.adjustment(tenor.after(stub.start))
        )
        if not (_may_use(stated.tenors, agreed, eligible) or _may_use(stated.tenors, adjusted, eligible)):
            both = ", or interpolate between them" if len(agreed) == 2 else ""
            named = f", not {listed(stated.tenors, 'and')}" if stated.tenors else ""
            yield f"{name} must use {listed(agreed)}{both}{named}."


def _may_use(named: tuple[Tenor, ...], nearest: tuple[Tenor, ...], eligible: Sequence[Tenor]) -> bool:
    if len(named) == 1:
        return named[0] in nearest
    # A stub as long as a tenor lies on the line to either side of it, but one beyond the last on none.
    is_inside = len(nearest) == 2 or nearest[0] not in (eligible[0], eligible[-1])
    return is_inside and named in list(pairwise(eligible)) and set(nearest) <= set(named)
