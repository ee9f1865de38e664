"""One side of a swap as it stands now: every payment that the house has to do with, and what it is worth."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from functools import cached_property

from backoffice.rules.in_force import calendars
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from clearing.trades.closes import Closes
from clearing.trades.contracts import Kind, Payments, kind_of, payments_of
from clearing.trades.levels import LevelSource
from clearing.trades.models import CashFlow, Transaction
from rulebook.contracts import BUYER
from rulebook.errors import MissingMarketData
from rulebook.flows import Flow
from rulebook.holdings import Holding
from rulebook.market import Market
from rulebook.money import Money, payable
from rulebook.segments import Segment
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.forecasts import forecast_for
from rulebook.swaps.ladders import Forecast, Rung
from rulebook.swaps.payments import SwapPayment
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.sensitivities import CurveSensitivity, curve_sensitivities, exchange_rate_sensitivity
from rulebook.swaps.valuation import Valuer
from rulebook.swaps.workings import Level, PeriodLine, Workings

SWAP_SIDES = Transaction.objects.filter(contract__resolved_as_of__isnull=False).select_related(
    "contract", "account"
)


class Certainty(StrEnum):
    INSTRUCTED = "instructed"
    KNOWN = "known"
    FORECAST = "forecast"


@dataclass(frozen=True)
class Line:
    """One payment, positive where the member receives. Without the market data, a figure is None."""

    day: date
    kind: Kind
    currency: str
    amount: Decimal | None
    certainty: Certainty
    present_value: Decimal | None
    periods: list[PeriodLine] = field(default_factory=list)
    fixings: list[Level] = field(default_factory=list)
    awaited: list[Fixing] = field(default_factory=list)

    @property
    def next_fixing(self) -> Fixing | None:
        return min(self.awaited, key=lambda fixing: fixing.day, default=None)


@dataclass(frozen=True)
class Worth:
    snapshot: Snapshot
    present_value: Money
    curves: list[CurveSensitivity]
    exchange_rate: Decimal | None


class SwapSide:
    """It goes by the latest curves and by the fixings of the last close, as margin does."""

    def __init__(self, transaction: Transaction, now: datetime) -> None:
        self.transaction, self.segment, self._now = transaction, transaction.segment, now
        self.snapshot = snapshot_at(now)
        self.missing = ""
        self._valuer = Valuer(market_of(self.snapshot), calendars())
        self._levels = LevelSource(self._valuer.market, self._valuer.calendars)

    def worth(self) -> Worth:
        """Of what falls due after today. Raises `MissingMarketData`."""
        held, valuer = self.transaction, self._valuer
        coming = held.flows.filter(day__gt=self.snapshot.day).values_list("day", "currency", "amount")
        rungs = Rungs() if held.ended_on else held.contract.rungs
        holding = Holding(self.segment, list(map(Flow._make, coming)), rungs if held.sign > 0 else -rungs)
        return Worth(
            self.snapshot,
            holding.value(valuer),
            curve_sensitivities(holding, valuer),
            exchange_rate_sensitivity(holding, valuer),
        )

    @cached_property
    def lines(self) -> list[Line]:
        """By day. Afterwards `missing` says why figures are left out, if any are."""
        lines = [*map(self.instructed, self.transaction.flows.all()), *self._outstanding()]
        return sorted(lines, key=lambda line: (line.day, line.currency))

    @cached_property
    def _payments(self) -> Payments:
        return payments_of(self.transaction.contract, self._valuer.calendars)

    def instructed(self, flow: CashFlow) -> Line:
        value = self._present_value(flow.amount, flow.currency, flow.day)
        head = (flow.day, Kind(flow.kind), flow.currency, flow.amount, Certainty.INSTRUCTED, value)
        if flow.number is None or flow.number not in self._payments or flow.kind == Kind.CORRECTION:
            return Line(*head)
        close = self.segment.calendar(self._valuer.calendars).shift(flow.day, -self.segment.lag)
        workings = Workings(self._payments[flow.number], self._levels.as_of(close).for_payment)
        return Line(*head, workings.periods(), list(workings.levels()))

    def _outstanding(self) -> Iterator[Line]:
        if self.transaction.ended_on:
            return
        closed = set(self.transaction.contract.closed)
        payments = [payment for number, payment in self._payments.items() if number not in closed]
        close = Closes(self._now, self._valuer.calendars).last(self.segment.group)
        fixings = self._levels.as_of(close).for_rungs
        ladders = [self._ladder(payment, fixings) for payment in payments]
        try:
            forecast = forecast_for((each for own in ladders for each in own), self.segment, self._valuer)
        except MissingMarketData as missing:
            self.missing, forecast = str(missing), None
        for payment, ladder in zip(payments, ladders, strict=True):
            yield self._expected(Workings(payment, fixings, forecast if ladder else None), ladder)

    def _ladder(self, payment: SwapPayment, fixings: Fixings) -> list[Rung]:
        try:
            return payment.ladder(fixings)
        except MissingMarketData as missing:
            self.missing = str(missing)
            return []

    def _expected(self, workings: Workings, ladder: list[Rung]) -> Line:
        payment, awaited = workings.payment, workings.awaited()
        amount = value = None
        if ladder and not awaited:
            amount = payment.amount(workings.fixings)
        elif workings.forecast:
            amount = _forecast_amount(ladder, workings.forecast, payment.currency)
        if amount is not None:
            amount = amount if (payment.receiver == BUYER) == (self.transaction.sign > 0) else 0 - amount
            value = self._present_value(amount, payment.currency, payment.day)
        return Line(
            self.segment.calendar(self._valuer.calendars).following(payment.day),
            kind_of(payment),
            payment.currency,
            amount,
            Certainty.FORECAST if awaited else Certainty.KNOWN,
            value,
            workings.periods(),
            list(workings.levels()),
            awaited,
        )

    def _present_value(self, amount: Decimal, currency: str, day: date) -> Decimal | None:
        if day <= self.snapshot.day:
            return None
        try:
            unit = unit_value(self._valuer.market, self.segment, currency, day)
        except MissingMarketData as missing:
            self.missing = str(missing)
            return None
        return payable(amount * unit, self.segment.currency)


def unit_value(market: Market, segment: Segment, currency: str, day: date) -> Decimal:
    """What one unit, paid on that day, is worth today in the segment's currency."""
    if segment.pair:
        return market.unit_value(currency, day)
    return market.discount(market.discounting[currency], day)


def _forecast_amount(ladder: list[Rung], forecast: Forecast, currency: str) -> Decimal:
    # Yen are cut, so a float that falls a hair short of a whole yen is rounded first.
    return payable(round(sum(each.value(forecast) for each in ladder), 4), currency)
