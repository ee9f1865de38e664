"""What a zero-coupon inflation swap must be, beyond the criteria for every rate swap (2018 text, 2.1.5.1)."""

from collections.abc import Iterator

from rulebook.swaps.criteria import rate_tables as tables
from rulebook.swaps.criteria.case import Case
from rulebook.swaps.criteria.common import stubs
from rulebook.swaps.day_counts import ONE_ONE
from rulebook.swaps.indices import find_index
from rulebook.swaps.periods import paid_together, periods
from rulebook.swaps.rolls import HOLIDAY_REACH
from rulebook.swaps.tenors import YEAR
from rulebook.swaps.terms import Compounding, FixedAmount, FixedRate, InflationRate
from rulebook.trades import Product

# A month's index appears in the month after it, so a shorter lag could not be known on the day.
SHORTEST_LAG = 2


def fixed_against_inflation(case: Case) -> Iterator[str]:
    if not any(isinstance(leg.rate, FixedRate | FixedAmount) for leg in case.legs):
        yield "An inflation swap must have a fixed leg."
    for leg in case.legs:
        if isinstance(leg.rate, FixedRate) and (leg.rate.rate.changes or leg.rate.rate.initial <= -1):
            yield "The fixed rate of an inflation swap must be one rate, above -100 %."


def indices(case: Case) -> Iterator[str]:
    for leg in case.legs:
        if not isinstance(rate := leg.rate, InflationRate):
            continue
        index = find_index(rate.index)
        if index is None or index not in tables.INDICES[Product.ZCIS]:
            yield f"{rate.index} is not an eligible price index."
        elif index.currency != leg.currency:
            yield f"{index.name} is cleared in {index.currency}, not in {leg.currency}."
        if rate.lag < SHORTEST_LAG:
            yield f"The index must be read at least {SHORTEST_LAG} months back, not {rate.lag}."
        if rate.initial_level is not None and rate.initial_level <= 0:
            yield f"The initial index level must be above zero, not {rate.initial_level:f}."


def zero_coupons(case: Case) -> Iterator[str]:
    if len({(leg.schedule.effective, leg.schedule.termination) for leg in case.legs}) > 1:
        yield "Both legs of an inflation swap must start together and end together."
    for leg in case.legs:
        if len(paid_together(leg.schedule, leg.payments)) > 1 or stubs(leg):
            yield f"The {leg.label} leg must make one payment, and have no stub."
        if (
            isinstance(leg.rate, InflationRate)
            and len(periods(leg)) > 1
            and leg.compounding is Compounding.NONE
        ):
            yield f"The {leg.label} leg must have one period, or compound."
        if leg.notional and leg.notional.changes:
            yield "The notional of an inflation swap must stay the same."


def day_counts(case: Case) -> Iterator[str]:
    for leg in case.legs:
        start, end = leg.schedule.effective, leg.schedule.termination
        years = round((end - start).days / 365.25)
        is_whole = years and abs(YEAR.after(start, years) - end) <= HOLIDAY_REACH
        if isinstance(leg.rate, InflationRate) and leg.day_count != ONE_ONE:
            yield f"The day count of the {leg.label} leg must be {ONE_ONE}."
        elif isinstance(leg.rate, FixedRate) and leg.day_count == ONE_ONE and not is_whole:
            yield f"Under {ONE_ONE} a fixed rate compounds for whole years, not from {start} to {end}."
