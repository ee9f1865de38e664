"""Pools' requirements against their collateral, as they are and as a trade would leave them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal

from django.db.models import F, Sum

from clearing.collateral.vault import Vault
from clearing.margin import risk
from clearing.margin.models import CompensationDemand, MarginCall, SupplementaryMargin
from clearing.margin.pricing import Pricing
from clearing.payments.models import Payment
from clearing.trades.ladders import pool_ladders
from members.models import MarginPool
from rulebook.calendars import ONE_DAY
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder
from rulebook.margin import Cover, Group, Requirement, Risk, largest_payment, requirement
from rulebook.money import Money


class MarginBook:
    """Some pools' running figures, read once and without reading a single trade.

    Only a caller that holds the pools' locks may `add` and `store`, or rely on the answer.
    """

    def __init__(self, pools: Sequence[MarginPool], pricing: Pricing) -> None:
        self.pools, self.pricing = pools, pricing
        pool_ids = [pool.pk for pool in pools]
        self._days = _compensated_days(pricing)
        self._running = risk.running_risks(pool_ids, pricing)
        self._ladders = pool_ladders(pool_ids, pricing.day, max([pricing.day, *self._days]))
        supplementary = SupplementaryMargin.objects.filter(pool__in=pool_ids)
        self._supplementary = _by_pool(supplementary.order_by("pool_id", "-id").distinct("pool_id"))
        demands = CompensationDemand.objects.filter(pool__in=pool_ids, payment_day__gte=pricing.day)
        self._demanded = _by_pool(
            demands.order_by("pool_id", "payment_day", "-id").distinct("pool_id", "payment_day")
        )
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
        return self._running[pool.pk][group].risk

    def requirement(
        self, pool: MarginPool, trade: tuple[Pair, Sequence[Flow], Risk] | None = None
    ) -> Requirement:
        """With a currency trade's pair, flows and risk, the requirement after that trade."""
        if trade is None:
            return self.requirement_with(pool, {})
        pair, flows, trade_risk = trade
        ladder = self._ladders[pool.pk].plus(pair, self._near(flows))
        return self.requirement_with(pool, {Group.CURRENCY: trade_risk}, ladder)

    def requirement_with(
        self, pool: MarginPool, more: Mapping[Group, Risk], ladder: Ladder | None = None
    ) -> Requirement:
        """The requirement after more risk in any groups."""
        ladder = self._ladders[pool.pk] if ladder is None else ladder
        return requirement(
            _plus(self._running[pool.pk], more),
            largest_payment=largest_payment(ladder, self._days, self.pricing.market),
            supplementary=self._worth(self._supplementary[pool.pk], pool),
            demanded=self._worth(self._demanded[pool.pk], pool),
            market=self.pricing.market,
            parameters=self.pricing.parameters,
        )

    def add(self, pool: MarginPool, pair: Pair, flows: Sequence[Flow], trade_risk: Risk) -> None:
        self.add_risk(pool, {Group.CURRENCY: trade_risk})
        self._ladders[pool.pk].add(pair, self._near(flows))

    def add_risk(self, pool: MarginPool, more: Mapping[Group, Risk]) -> None:
        self._running[pool.pk] = _plus(self._running[pool.pk], more)

    def store(self) -> None:
        risk.store(self._running, self.pricing)

    def _near(self, flows: Sequence[Flow]) -> list[Flow]:
        return [flow for flow in flows if flow.day in self._days]

    def _worth(self, amounts: Iterable[Money], pool: MarginPool) -> Money:
        currency = pool.member.clearing_currency
        return sum(
            (self.pricing.market.rates.convert(each, currency) for each in amounts), Money.zero(currency)
        )


def _plus(exposures: risk.Exposures, more: Mapping[Group, Risk]) -> risk.Exposures:
    return exposures | {
        group: exposures[group]._replace(risk=exposures[group].risk + added) for group, added in more.items()
    }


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
    calls = MarginCall.objects.filter(assessment__pool__in=pool_ids, payment__status=Payment.Status.OPEN)
    outstanding = Sum(F("payment__amount") - F("payment__paid"))
    debits: defaultdict[int, dict[str, Decimal]] = defaultdict(dict)
    for pool_id, currency, amount in (
        calls.values_list("assessment__pool", "payment__currency").annotate(total=outstanding).order_by()
    ):
        debits[pool_id][currency] = amount
    return debits
