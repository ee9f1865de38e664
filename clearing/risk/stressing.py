"""What each member's default would cost beyond its margin, in each stress scenario."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from django.db.models import Model, QuerySet

from backoffice.db.reading import one_moment
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.margin.windows import clearing_members
from clearing.market.snapshots import market_of
from clearing.risk.closings import CLOSINGS, portfolio_of
from clearing.risk.models import MemberStress, ScenarioResult, StressScenario, StressTest
from clearing.risk.portfolios import Portfolio
from members.models import MarginPool, Member
from members.pools import open_pools
from rulebook.default_fund import FUND_CURRENCY
from rulebook.margin import Group, Requirement
from rulebook.market import Market
from rulebook.money import ZERO, Money, to_cents
from rulebook.stress import Shock, beyond_margin, two_largest

Holding = tuple[MarginPool, Portfolio, Requirement]


@dataclass(frozen=True)
class Stressed:
    """One member over all its pools, in the fund's currency. The lists have an amount for each shock."""

    member: Member
    margins: dict[Group, Decimal]
    losses: list[Decimal]
    uncovered: list[Decimal]

    def under(self, place: int, **links: Model) -> MemberStress:
        """The result under one of the shocks, unsaved."""
        margins = {group: str(amount) for group, amount in self.margins.items()}
        loss, uncovered = self.losses[place], self.uncovered[place]
        return MemberStress(member=self.member, margins=margins, loss=loss, uncovered=uncovered, **links)


def scenarios_in_force() -> QuerySet[StressScenario]:
    return StressScenario.objects.filter(retired_at=None)


def run(day: date, now: datetime) -> str:
    if not (scenarios := list(scenarios_in_force())):
        return "There is no stress scenario."
    if not (closings := list(CLOSINGS.filter(assessment__day=day).defer("portfolio"))):
        return "There is no pool."
    test = StressTest.objects.create(day=day, snapshot=closings[0].assessment.snapshot)
    holdings = (
        (each.assessment.pool, portfolio_of(each), each.assessment.cover.requirement) for each in closings
    )
    members = stress(holdings, [scenario.shock for scenario in scenarios], market_of(test.snapshot))
    MemberStress.objects.bulk_create(_worst_for(member, test, scenarios) for member in members)
    results = []
    for place, scenario in enumerate(scenarios):
        uncovered = {each.member.code: each.uncovered[place] for each in members}
        codes = two_largest(uncovered)
        total = sum((uncovered[code] for code in codes), ZERO)
        results.append(ScenarioResult(test=test, scenario=scenario, members=codes, uncovered=total))
    worst = max(ScenarioResult.objects.bulk_create(results), key=lambda result: result.uncovered)
    return f"The two largest members lose up to {Money(worst.uncovered, FUND_CURRENCY)} beyond their margin."


def stress_now(shocks: Sequence[Shock], pricing: Pricing) -> list[Stressed]:
    """The book as it stands. Nothing is stored."""
    pricing.prepared()
    with one_moment():
        pools = list(open_pools().filter(agreement__member__in=clearing_members(pricing.day)))
        book, portfolios = (
            MarginBook(pools, pricing),
            Portfolio.held([pool.pk for pool in pools], pricing.day),
        )
        holdings = [(pool, portfolios[pool.pk], book.requirement(pool)) for pool in pools]
    return stress(holdings, shocks, pricing.market)


def stress(holdings: Iterable[Holding], shocks: Sequence[Shock], market: Market) -> list[Stressed]:
    """Only Additional Margin counts: the other components stand for other losses, and excess can leave."""

    def converted(money: Money) -> Decimal:
        return market.rates.convert(money, FUND_CURRENCY).amount

    pools: defaultdict[Member, list[list[tuple[Decimal, Decimal]]]] = defaultdict(list)
    margins: defaultdict[Member, dict[Group, Decimal]] = defaultdict(dict)
    for pool, portfolio, requirement in holdings:
        by_group = {each.group: converted(each.additional_margin) for each in requirement.groups}
        for group, amount in by_group.items():
            margins[pool.member][group] = margins[pool.member].get(group, ZERO) + amount
        losses = (converted(Money(to_cents(-gain), "USD")) for gain in portfolio.gains_under(shocks, market))
        pools[pool.member].append([(loss, sum(by_group.values(), ZERO)) for loss in losses])
    return [
        Stressed(
            member,
            margins[member],
            losses=[sum((loss for loss, _ in under_one), ZERO) for under_one in zip(*own, strict=True)],
            uncovered=[beyond_margin(under_one) for under_one in zip(*own, strict=True)],
        )
        for member, own in pools.items()
    ]


def _worst_for(stressed: Stressed, test: StressTest, scenarios: Sequence[StressScenario]) -> MemberStress:
    place = max(range(len(scenarios)), key=lambda each: (stressed.uncovered[each], stressed.losses[each]))
    return stressed.under(place, test=test, scenario=scenarios[place])
