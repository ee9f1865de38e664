"""Transactions as a default sees them. This is the only module of the app that knows what a product is."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Count, QuerySet, Sum

from clearing.margin.pricing import Pricing
from clearing.risk.portfolios import scenarios_for
from clearing.trades.models import CashFlow, Transaction
from members.models import Licence, StandardAgreement
from rulebook.currencies import Pair
from rulebook.flows import Flow
from rulebook.margin import Exposure, Group, Risk, requirement
from rulebook.money import ZERO, Money, to_cents
from rulebook.rates import FxRates


class Unit(NamedTuple):
    """What is auctioned together: currency products by pair, and rate swaps by currency (7.5.3 (4) (i))."""

    group: Group
    name: str
    currencies: tuple[str, ...]

    @property
    def currency(self) -> str:
        """That of its variation margin, and so of its auction."""
        return self.currencies[-1]


UNITS = {pair.value: Unit(Group.CURRENCY, pair.value, (pair.base, "USD")) for pair in Pair}


class Line(NamedTuple):
    """One payment as bidders are shown it, without trade id or counterparty. Positive where they receive."""

    transaction: int
    product: str
    day: date
    currency: str
    amount: Decimal


def open_on(day: date, agreements: Iterable[StandardAgreement]) -> QuerySet[Transaction]:
    """Those with a payment on that day or later."""
    return Transaction.objects.filter(pool__agreement__in=list(agreements), maturity__gte=day)


def of_unit(transactions: QuerySet[Transaction], unit: Unit) -> QuerySet[Transaction]:
    return transactions.filter(pair=unit.name)


def counts(transactions: QuerySet[Transaction]) -> dict[Unit, int]:
    return {
        UNITS[pair]: count
        for pair, count in transactions.values_list("pair").annotate(Count("pk")).order_by("pair")
    }


def appraise(transactions: QuerySet[Transaction], unit: Unit, pricing: Pricing) -> tuple[Money, Money]:
    """Their value, and the Additional Margin that they would need on their own, in the unit's currency."""
    netted = CashFlow.objects.filter(transaction__in=transactions).values_list("day", "currency")
    flows = [Flow(*row) for row in netted.annotate(Sum("amount")).order_by("day", "currency")]
    nothing = Money.zero(unit.currency)
    margin = requirement(
        {unit.group: Exposure(Risk.of(flows, pricing.market, scenarios_for(unit.group, pricing)))},
        largest_payment=nothing,
        supplementary=nothing,
        market=pricing.market,
        parameters=pricing.parameters,
    ).additional_margin
    return Money(pricing.market.present_value(flows), "USD"), margin


def lines(transactions: QuerySet[Transaction], after: date) -> Iterator[Line]:
    """Transactions are numbered from one, in the order of their maturity."""
    flows = CashFlow.objects.filter(transaction__in=transactions, day__gt=after)
    rows = flows.order_by("transaction__maturity", "transaction", "day", "currency").values_list(
        "transaction", "transaction__trade__product", "day", "currency", "amount"
    )
    numbers: dict[int, int] = {}
    for transaction_id, product, day, currency, amount in rows.iterator():
        yield Line(numbers.setdefault(transaction_id, len(numbers) + 1), product, day, currency, amount)


def licensed_for(unit: Unit, day: date) -> set[int]:
    licences = Licence.objects.on(day).filter(products=unit.group, currencies__contains=list(unit.currencies))
    return set(licences.values_list("member", flat=True))


def business(first: date, last: date, rates: FxRates) -> dict[tuple[int, Unit], tuple[int, Decimal]]:
    """By agreement and unit: how many were booked in these days, and the average notional in dollars."""
    booked: defaultdict[tuple[int, Unit], int] = defaultdict(int)
    held: defaultdict[tuple[int, Unit], Decimal] = defaultdict(lambda: ZERO)
    alive = Transaction.objects.filter(novated_on__lte=last, maturity__gte=first)
    rows = alive.values_list("pool__agreement", "pair", "novated_on", "maturity")
    for agreement_id, pair, start, end, count, notional in rows.annotate(
        Count("pk"), Sum("trade__base_amount")
    ).order_by():
        key = agreement_id, UNITS[pair]
        dollars = rates.convert(Money(notional, Pair(pair).base), "USD").amount
        booked[key] += count if start >= first else 0
        held[key] += dollars * ((min(end, last) - max(start, first)).days + 1)
    return {key: (booked[key], to_cents(held[key] / ((last - first).days + 1))) for key in held}
