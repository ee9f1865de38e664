"""What an index change does to each transaction at today's prices. Previews and the booking both ask here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cache, partial
from typing import cast

from django.db.models import QuerySet

from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.models import IndexChange
from clearing.lifecycle.swaps import open_swaps
from clearing.novation.positions import Appraiser, Position
from clearing.trades.contracts import payments_of
from clearing.trades.levels import LevelSource
from clearing.trades.models import Contract, Transaction
from rulebook.calendars import Calendars
from rulebook.events.cessation import BENCHMARKS, AtLastLevel
from rulebook.holdings import Holding
from rulebook.money import Money
from rulebook.segments import Segment
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.indices import BY_SERIES
from rulebook.swaps.outstanding import buyers_rungs
from rulebook.swaps.payments import SwapPayment
from rulebook.swaps.terms import AnySwap
from rulebook.swaps.valuation import Valuer

Procedure = IndexChange.Procedure


@dataclass(frozen=True)
class Outcome:
    """Values leave out what is instructed, and `cash` is positive where the member receives."""

    transaction: Transaction
    before: Money
    after: Money
    cash: Money
    amended: Position | None = None


def candidates(change: IndexChange, now: datetime) -> QuerySet[Transaction]:
    """The open swaps that it may concern, whenever they were novated."""
    which = (
        Segment(change.currency).columns
        if change.is_switch
        else {"contract__benchmarks__contains": [change.index]}
    )
    return TRANSACTIONS.filter(pk__in=open_swaps(now).filter(**which)).order_by("pk")


def outcomes(change: IndexChange, held: Sequence[Transaction], appraiser: Appraiser) -> list[Outcome]:
    """For those of some `candidates` that it does concern. Raises `MissingMarketData`."""
    if change.is_switch:
        return list(_rediscounted(change, held, appraiser))

    concerns = cache(partial(is_affected, change=change, calendars=appraiser.pricing.calendars))
    affected = [each for each in held if concerns(each.contract)]
    return list((_amended if change.successor else _settled)(change, affected, appraiser))


def is_affected(contract: Contract, change: IndexChange, calendars: Calendars) -> bool:
    return change.cessation.affects(cast(AnySwap, contract.terms), _unpaid(contract, calendars))


def _amended(change: IndexChange, held: Sequence[Transaction], appraiser: Appraiser) -> Iterator[Outcome]:
    """Both values are from the terms and the same fixings, so they differ by the amendment alone."""
    for each in held:
        old = Position.of(each)
        terms = change.cessation.amended(
            cast(AnySwap, old.terms), BENCHMARKS[change.successor], change.spreads
        )
        new = replace(old, terms=terms)
        before, after = appraiser.value(old), appraiser.value(new)
        is_compensated = change.procedure == Procedure.CONVERSION
        yield Outcome(
            each, before, after, before - after if is_compensated else Money.zero(after.currency), new
        )


def _settled(change: IndexChange, held: Sequence[Transaction], appraiser: Appraiser) -> Iterator[Outcome]:
    pricing = appraiser.pricing
    levels = LevelSource(pricing.market, pricing.calendars)
    own = (series for series, (index, _) in BY_SERIES.items() if index.series == change.index)
    latest = Fixings({series: pricing.market.fixings(series) for series in own}, date.max)

    @cache
    def to_buyer(contract: Contract) -> Money:
        close = appraiser.closes.last(contract.segment.group)
        fixings = AtLastLevel(levels.as_of(close), close, cessation=change.cessation, latest=latest)
        rungs = buyers_rungs(_unpaid(contract, pricing.calendars), fixings)
        return Holding(contract.segment, rungs=rungs).value(pricing.valuer)

    for each, holding in zip(held, appraiser.holdings(held), strict=True):
        cash = to_buyer(each.contract) if each.sign > 0 else -to_buyer(each.contract)
        yield Outcome(each, holding.value(pricing.valuer), Money.zero(cash.currency), cash)


def _rediscounted(
    change: IndexChange, held: Sequence[Transaction], appraiser: Appraiser
) -> Iterator[Outcome]:
    pricing = appraiser.pricing
    switched = Valuer(pricing.market.discounted_on(change.successor), pricing.calendars)
    for each, holding in zip(held, appraiser.holdings(held), strict=True):
        before, after = holding.value(pricing.valuer), holding.value(switched)
        yield Outcome(each, before, after, before - after)


def _unpaid(contract: Contract, calendars: Calendars) -> list[SwapPayment]:
    payments, closed = payments_of(contract, calendars), set(contract.closed)
    return [payment for number, payment in payments.items() if number not in closed]
