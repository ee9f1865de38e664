"""Transactions as a default sees them."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Count, QuerySet, Sum

from clearing.margin.pricing import Pricing
from clearing.trades.models import CashFlow, Contract, Transaction
from members.models import Licence, StandardAgreement
from rulebook.calendars import ONE_DAY
from rulebook.events.parts import notional_of
from rulebook.flows import Flow
from rulebook.holdings import Holding
from rulebook.margin import Exposure, Group, Risk, requirement
from rulebook.money import ZERO, Money, to_cents
from rulebook.rates import FxRates
from rulebook.segments import Segment
from rulebook.swaps.rungs import Rungs
from rulebook.trades import Product

Side = Transaction.Side


class Unit(NamedTuple):
    """What is auctioned together: currency products by pair, and rate swaps by currency (7.5.3 (4) (i))."""

    segment: Segment

    @property
    def name(self) -> str:
        return self.segment.pair.value if self.segment.pair else self.currency

    @property
    def group(self) -> Group:
        return self.segment.group

    @property
    def currency(self) -> str:
        """That of its variation margin, and so of its auction."""
        return self.segment.currency


UNITS = {Unit(each).name: Unit(each) for group in Group for each in Segment.in_group(group)}


class Line(NamedTuple):
    """What bidders are shown, without trade id or counterparty.

    It is a final payment, positive where they receive, or else the terms of a swap and their side of it.
    """

    transaction: int
    product: str
    day: date
    currency: str
    amount: Decimal | None
    side: str = ""
    terms: str = ""

    def opposite(self) -> "Line":
        if self.amount is None:
            return self._replace(side=Side(self.side).other.value)
        return self._replace(amount=ZERO - self.amount)


def paying_on(day: date, agreements: Iterable[StandardAgreement]) -> QuerySet[Transaction]:
    """Those with a payment on that day or later."""
    return Transaction.objects.filter(pool__agreement__in=list(agreements), maturity__gte=day)


def open_on(day: date, agreements: Iterable[StandardAgreement]) -> QuerySet[Transaction]:
    return paying_on(day, agreements).filter(ended_on=None)


def of_unit(transactions: QuerySet[Transaction], unit: Unit) -> QuerySet[Transaction]:
    return transactions.filter(**unit.segment.columns)


def counts(transactions: QuerySet[Transaction]) -> dict[Unit, int]:
    rows = transactions.values_list("pair", "currency").annotate(Count("pk")).order_by("-pair", "currency")
    return {Unit(Segment.stored(pair, currency)): count for pair, currency, count in rows}


def _running_swaps(transactions: QuerySet[Transaction]) -> QuerySet[Transaction]:
    return transactions.filter(contract__pays_on__isnull=False).select_related("contract")


def _flows(transactions: QuerySet[Transaction], after: date) -> QuerySet[CashFlow]:
    """The price at which a transaction began stays with whoever agreed to it."""
    later = CashFlow.objects.filter(transaction__in=transactions, day__gt=after)
    return later.exclude(kind=CashFlow.Kind.PRICE)


def appraise(transactions: QuerySet[Transaction], unit: Unit, pricing: Pricing) -> tuple[Money, Money]:
    """Their value, and the Additional Margin that they would need on their own, in the unit's currency."""
    final = _flows(transactions, pricing.day)
    sums = final.values_list("day", "currency").annotate(Sum("amount")).order_by("day", "currency")
    rungs = Rungs.joined(
        each.contract.rungs if each.sign > 0 else -each.contract.rungs
        for each in _running_swaps(transactions)
    )
    holding = Holding(unit.segment, [Flow(*row) for row in sums], rungs.after(pricing.day).netted())
    return appraise_risk(pricing.risk(holding), unit, pricing)


def appraise_risk(risk: Risk, unit: Unit, pricing: Pricing) -> tuple[Money, Money]:
    nothing = Money.zero(unit.currency)
    margin = requirement(
        {unit.group: Exposure(risk)},
        largest_payment=nothing,
        supplementary=nothing,
        market=pricing.market,
        parameters=pricing.parameters,
    ).additional_margin
    return pricing.market.rates.convert(Money(to_cents(risk.value), "USD"), unit.currency), margin


def lines(transactions: QuerySet[Transaction], after: date) -> list[Line]:
    """Transactions are numbered from one, in the order of their maturity."""
    in_order = transactions.order_by("maturity", "pk").values_list("pk", flat=True)
    numbers = {key: number for number, key in enumerate(in_order, start=1)}
    flows = _flows(transactions, after).order_by("day", "currency")
    columns = ("transaction", "transaction__contract__product", "day", "currency", "amount")
    found = [Line(numbers[key], *rest) for key, *rest in flows.values_list(*columns)]
    for swap in _running_swaps(transactions):
        product, terms = swap.contract.product, json.dumps(swap.contract.stored_terms)
        found.append(Line(numbers[swap.pk], product, swap.maturity, swap.currency, None, swap.side, terms))
    return sorted(found, key=lambda line: line.transaction)


def products(transactions: QuerySet[Transaction]) -> set[str]:
    return set(transactions.values_list("contract__product", flat=True).order_by().distinct())


def licensed_for(unit: Unit, day: date, products: Collection[str]) -> set[int]:
    """The members that may hold all these products in the unit."""
    currencies = [unit.currency, *([unit.segment.pair.base] if unit.segment.pair else [])]
    licences = Licence.objects.on(day).filter(products=unit.group, currencies__contains=currencies)
    if Product.XCCY in products:
        licences = licences.filter(cross_currency_swaps=True)
    if Product.ZCIS in products:
        licences = licences.exclude(kind=Licence.Kind.FCM)
    return set(licences.values_list("member", flat=True))


def business(
    first: date, last: date, rates: FxRates, only: Collection[str] = tuple(Product)
) -> dict[tuple[int, Unit], tuple[int, Decimal]]:
    """By agreement and unit: how many were booked in these days, and the average notional in dollars."""
    booked: defaultdict[tuple[int, Unit], int] = defaultdict(int)
    held: defaultdict[tuple[int, Unit], Decimal] = defaultdict(lambda: ZERO)
    alive = Transaction.objects.filter(novated_on__lte=last, maturity__gte=first, contract__product__in=only)
    for (agreement_id, pair, currency, start, maturity, ended_on), count, notional in _sizes(alive):
        key = agreement_id, Unit(Segment.stored(pair, currency))
        # On the day of an event, what it starts takes the place of what it ends.
        end = min(last, ended_on - ONE_DAY if ended_on else maturity)
        booked[key] += count if start >= first else 0
        held[key] += rates.convert(notional, "USD").amount * max((end - max(start, first)).days + 1, 0)
    return {key: (booked[key], to_cents(held[key] / ((last - first).days + 1))) for key in held}


def _sizes(transactions: QuerySet[Transaction]) -> Iterator[tuple[Sequence[Any], int, Money]]:
    """Those from trades are added up by the database. One that an event started has only its terms."""
    columns = ("pool__agreement", "pair", "currency", "novated_on", "maturity", "ended_on")
    traded = transactions.exclude(trade=None).values_list(*columns, "trade__base_currency")
    for *key, base, count, notional in traded.annotate(Count("pk"), Sum("trade__base_amount")).order_by():
        yield key, count, Money(notional, base)
    for *key, stored in transactions.filter(trade=None).values_list(*columns, "contract__stored_terms"):
        yield key, 1, notional_of(Contract(stored_terms=stored).terms)
