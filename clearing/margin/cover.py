"""Pools' requirements against their collateral, as they are and as a trade would leave them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import F, QuerySet, Sum

from backoffice.db.compiled import compiled
from clearing.collateral.statement import valued_positions
from clearing.collateral.vault import Vault
from clearing.margin import risk
from clearing.margin.models import CompensationDemand, DailyCash, MarginCall, SupplementaryMargin
from clearing.margin.pricing import Priced, Pricing
from clearing.margin.risk import Exposures
from clearing.margin.workings import Asset, GroupWorkings, Workings
from clearing.payments.models import Payment
from clearing.trades.ladders import pool_ladders
from members.models import MarginPool
from rulebook.calendars import ONE_DAY
from rulebook.cover import Cover
from rulebook.flows import Ladder
from rulebook.margin import Group, Requirement, Risk, largest_payment, requirement
from rulebook.money import Money

_SETTLED = (Payment.Status.PAID, Payment.Status.CANCELLED)


class MarginBook:
    """Some pools' running figures, read once and without reading a single trade.

    Only a caller that holds the pools' locks may `add` and `store`, or rely on the answer.
    """

    def __init__(self, pools: Sequence[MarginPool], pricing: Pricing) -> None:
        self.pools, self.pricing = pools, pricing
        pool_ids = [pool.pk for pool in pools]
        self._days = _compensated_days(pricing)
        self._running = risk.running_risks(pool_ids, pricing)
        self._ladders = pool_ladders(pool_ids, pricing.day, max([pricing.day, *self._days]), pricing.valuer)
        self._debts = _debts(self._running, pricing.day)
        self._supplementary = _by_pool(_supplementary_margins(pool_ids))
        self._demanded = _by_pool(_demands(pool_ids, pricing.day))
        # Debits are read first: one that is confirmed in between counts twice there, but never as cover.
        self._on_its_way = _debits_on_their_way(pool_ids)
        self.vault = Vault(pools, pricing.market, pricing.parameters, pricing.calendars)

    def cover(self, pool: MarginPool) -> Cover:
        return Cover(
            self.requirement(pool), self.collateral(pool), self.vault.worth(pool, self._on_its_way[pool.pk])
        )

    def collateral(self, pool: MarginPool) -> Money:
        """After haircuts and limits, and without what is reserved to leave."""
        return self.vault.value(pool)

    def risk(self, pool: MarginPool, group: Group = Group.CURRENCY) -> Risk:
        return risk.plus(self._running[pool.pk], group)[group].risk

    def requirement(self, pool: MarginPool, *more: Priced) -> Requirement:
        """As it is, or after more of any product."""
        exposures, ladder = self._after(pool, more)
        return requirement(
            self._with_debts(pool, exposures),
            largest_payment=largest_payment(ladder, self._days, self.pricing.market),
            supplementary=self._worth(self._supplementary[pool.pk], pool),
            demanded=self._worth(self._demanded[pool.pk], pool),
            market=self.pricing.market,
            parameters=self.pricing.parameters,
        )

    def workings(self, pool: MarginPool) -> Workings:
        """What `cover` goes by."""
        exposures = self._with_debts(pool, self._running[pool.pk])
        return Workings(
            groups={
                group: GroupWorkings.of(each, self.pricing.parameters)
                for group, each in sorted(exposures.items())
            },
            largest_payment=largest_payment(self._ladders[pool.pk], self._days, self.pricing.market),
            demanded=self._demanded[pool.pk],
            supplementary=self._supplementary[pool.pk],
            on_its_way=[Money(amount, currency) for currency, amount in self._on_its_way[pool.pk].items()],
            assets=[Asset.of(each) for each in valued_positions(pool, self.vault)],
        )

    def add(self, pool: MarginPool, *more: Priced) -> None:
        self._running[pool.pk], self._ladders[pool.pk] = self._after(pool, more)

    def store(self) -> None:
        risk.store(self._running, self.pricing)

    def _after(self, pool: MarginPool, more: Iterable[Priced]) -> tuple[Exposures, Ladder]:
        exposures, ladder = self._running[pool.pk], self._ladders[pool.pk]
        for segment, added, flows in more:
            exposures = risk.plus(exposures, segment.group, added)
            if segment.pair and (near := [flow for flow in flows if flow.day in self._days]):
                ladder = ladder.plus(segment.pair, near)
        return exposures, ladder

    def _with_debts(self, pool: MarginPool, exposures: Exposures) -> Exposures:
        """Variation margin counts as paid once it is due, so what was not paid is put back."""
        if debt := self._debts[pool.pk]:
            dollars = sum(self.pricing.market.rates.convert(each, "USD").amount for each in debt)
            return risk.plus(exposures, Group.INTEREST_RATE, paid=Decimal(dollars))
        return exposures

    def _worth(self, amounts: Iterable[Money], pool: MarginPool) -> Money:
        currency = pool.member.clearing_currency
        return sum(
            (self.pricing.market.rates.convert(each, currency) for each in amounts), Money.zero(currency)
        )


def _debts(running: Mapping[int, Exposures], today: date) -> defaultdict[int, list[Money]]:
    """What has failed to come in under rate swaps, and fell due by today."""
    pool_ids = [pool_id for pool_id, exposures in running.items() if Group.INTEREST_RATE in exposures]
    debts: defaultdict[int, list[Money]] = defaultdict(list)
    for cash in _unpaid_cash(pool_ids, today):
        assert cash.payment
        debts[cash.pool_id].append(cash.payment.outstanding)
    return debts


@compiled
def _unpaid_cash(pool_ids: list[int], today: date) -> QuerySet[DailyCash]:
    failed = DailyCash.objects.filter(pool__in=pool_ids, failed_at__isnull=False, settles_on__lte=today)
    return failed.exclude(payment__status__in=_SETTLED).select_related("payment")


@compiled
def _supplementary_margins(pool_ids: list[int]) -> QuerySet[SupplementaryMargin]:
    return (
        SupplementaryMargin.objects.filter(pool__in=pool_ids).order_by("pool_id", "-id").distinct("pool_id")
    )


@compiled
def _demands(pool_ids: list[int], today: date) -> QuerySet[CompensationDemand]:
    demands = CompensationDemand.objects.filter(pool__in=pool_ids, payment_day__gte=today)
    return demands.order_by("pool_id", "payment_day", "-id").distinct("pool_id", "payment_day")


def _compensated_days(pricing: Pricing) -> list[date]:
    house = pricing.calendars.house
    last = house.shift(pricing.day, pricing.parameters.settlement_compensation_days)
    return list(house.open_days(pricing.day + ONE_DAY, last))


def _by_pool(demands: Iterable[SupplementaryMargin | CompensationDemand]) -> defaultdict[int, list[Money]]:
    amounts: defaultdict[int, list[Money]] = defaultdict(list)
    for demand in demands:
        amounts[demand.pool_id].append(demand.money)
    return amounts


def _debits_on_their_way(pool_ids: list[int]) -> defaultdict[int, dict[str, Decimal]]:
    debits: defaultdict[int, dict[str, Decimal]] = defaultdict(dict)
    for pool_id, currency, amount in _open_calls(pool_ids):
        debits[pool_id][currency] = amount
    return debits


@compiled
def _open_calls(pool_ids: list[int]) -> QuerySet[MarginCall, Any]:
    calls = MarginCall.objects.filter(assessment__pool__in=pool_ids, payment__status=Payment.Status.OPEN)
    outstanding = Sum(F("payment__amount") - F("payment__paid"))
    return calls.values_list("assessment__pool", "payment__currency").annotate(total=outstanding).order_by()
