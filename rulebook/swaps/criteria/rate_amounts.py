"""The tests of 2.1.5.1 on how a rate swap's amounts are made."""

from collections.abc import Iterator
from fractions import Fraction

from rulebook.swaps.criteria import common
from rulebook.swaps.criteria import rate_tables as tables
from rulebook.swaps.criteria.case import Case, listed
from rulebook.swaps.day_counts import DAY_COUNTS
from rulebook.swaps.indices import Style
from rulebook.swaps.periods import periods
from rulebook.swaps.tenors import YEAR
from rulebook.swaps.terms import Compounding, FixedAmount, FixedRate, FraTerms
from rulebook.trades import Product


def indices(case: Case) -> Iterator[str]:
    return common.indices(case, tables.INDICES[case.product])


def floating_day_counts(case: Case) -> Iterator[str]:
    return (f"The {leg.label} leg has no day count." for leg, _, _ in case.floating if not leg.day_count)


def fixing_offsets(case: Case) -> Iterator[str]:
    is_discounted = isinstance(case.terms, FraTerms) and case.terms.discounted
    for floating in case.floating:
        stricter = tables.DISCOUNTED_FRA_FIXING_DAYS.get(index) if (index := floating.known_index) else None
        yield from common.fixing_offset(
            floating, stricter if stricter and is_discounted else common.TERM_FIXING_DAYS
        )


def fixed_amounts(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if isinstance(leg.rate, FixedAmount):
            yield from common.steps_at_period_starts(leg, leg.rate.amount, "amount")
        elif isinstance(leg.rate, FixedRate):
            yield from common.steps_at_period_starts(leg, leg.rate.rate, "rate")
            if not leg.day_count:
                yield f"The {leg.label} leg has no day count."
            for rate in leg.rate.rate.values:
                if Fraction(rate) * 10**tables.FIXED_RATE_PLACES % 1:
                    yield f"The fixed rate {rate:f} has more than {tables.FIXED_RATE_PLACES} decimal places."


def spreads(case: Case) -> Iterator[str]:
    for leg, rate, _ in case.floating:
        if not rate.spread.changes:
            continue
        if case.product is Product.OIS:
            yield "The spread of an overnight index swap must stay the same."
        elif leg.is_zero_coupon or leg.compounding is not Compounding.NONE:
            yield f"The {leg.label} leg compounds or has a zero coupon, so its spread must stay the same."
        else:
            yield from common.steps_at_period_starts(leg, rate.spread, "spread")


def notionals(case: Case) -> Iterator[str]:
    for leg in case.legs:
        smallest = tables.SMALLEST_WHOLE_NOTIONALS.get(leg.currency, tables.SMALLEST_NOTIONAL)
        yield from common.smallest_notional(leg, smallest)
        yield from common.steps_at_period_starts(leg, leg.notional, "notional")
        if leg.exchanges:
            yield "Notional amounts cannot be exchanged."
        if leg.fx_fixing:
            yield "A notional must be known in advance, and cannot follow an exchange rate."


def day_counts(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if leg.day_count and leg.day_count not in DAY_COUNTS:
            yield f"The day count must be {listed(DAY_COUNTS)}, not {leg.day_count}."


def compounding(case: Case) -> Iterator[str]:
    floating = {leg: (rate, index) for leg, rate, index in case.floating}
    yearly = (YEAR,) if case.currency in tables.YEARLY_COMPOUNDED_CURRENCIES else ()
    for leg in case.legs:
        if leg.compounding is Compounding.NONE:
            continue
        if leg not in floating:
            yield "A fixed leg cannot compound."
        elif leg.compounding is Compounding.SPREAD_EXCLUSIVE:
            yield "Compounding must be straight or flat."
        elif case.product is Product.OIS or ((index := floating[leg][1]) and index.style is Style.OVERNIGHT):
            yield f"The {leg.label} leg compounds daily, and cannot also compound straight or flat."
        elif floating[leg][0].tenor not in (eligible := (*tables.COMPOUNDED_TENORS, *yearly)):
            yield f"Only an index of {listed(eligible)} can compound, not {leg.label}."


def zero_coupon_start(case: Case) -> Iterator[str]:
    year = tables.FIRST_ZERO_COUPON_YEAR
    if any(leg.is_zero_coupon for leg in case.legs):
        for leg, rate, _ in case.floating:
            if (reset := rate.reset(periods(leg)[0].start)).year < year:
                yield f"A zero-coupon swap cannot first reset before {year}, as on {reset}."
