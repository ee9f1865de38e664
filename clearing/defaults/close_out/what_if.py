"""What if two members defaulted today? Nothing is stored."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from backoffice.db.reading import one_moment
from clearing.defaults.close_out import contributors
from clearing.defaults.close_out.contributors import euros
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.risk.models import StressScenario
from clearing.risk.portfolios import Portfolio
from clearing.risk.stressing import scenarios_in_force
from members.models import MarginPool, Member, StandardAgreement
from members.pools import all_pools
from members.terminations import terminated_ids
from rulebook.defaults import claims, waterfall
from rulebook.defaults.claims import Netting
from rulebook.defaults.waterfall import Cascade
from rulebook.errors import Refused
from rulebook.margin import Group
from rulebook.money import ZERO, Money, to_cents
from rulebook.shares import pro_rata


@dataclass(frozen=True, slots=True)
class Supposition:
    scenario: StressScenario
    cascades: list[Cascade]

    @property
    def together(self) -> Cascade:
        return waterfall.joined(self.cascades)


def suppose(members: Sequence[Member], scenario: StressScenario | None, now: datetime) -> Supposition:
    """No client is moved and nobody bids poorly. Without a scenario, the worst one applies."""
    pricing, terminated = Pricing.at(now).prepared(), terminated_ids()
    scenarios = [scenario] if scenario else list(scenarios_in_force())
    if not scenarios:
        raise Refused("There is no stress scenario. Adopt one first.")
    if len(set(members)) < len(members) or any(member.pk in terminated for member in members):
        raise Refused("Choose two different members that are not terminated.")
    rates, parameters = pricing.market.rates, pricing.parameters
    with one_moment():
        outcomes = zip(*(_under_each(member, scenarios, pricing) for member in members), strict=True)
        fund = contributors.fund_holdings(pricing.day)
        everyone = {
            member: contributors.contributor(member, fund.get(member, []), rates, parameters)
            for member in {*fund, *members}
            if member.pk not in terminated
        }
        house, _ = contributors.house_amounts(parameters)
    worst, defaults = max(zip(scenarios, outcomes, strict=True), key=lambda each: _severity(each[1]))
    defaulters = [
        (everyone.pop(member), losses, cover)
        for member, (losses, cover) in zip(members, defaults, strict=True)
    ]
    return Supposition(worst, waterfall.in_turn(defaulters, list(everyone.values()), house))


LossesAndCover = tuple[dict[str, Decimal], Decimal]


def _severity(defaults: Sequence[LossesAndCover]) -> tuple[Decimal, Decimal]:
    losses = [(sum(by_group.values(), ZERO), cover) for by_group, cover in defaults]
    return sum((max(loss - cover, ZERO) for loss, cover in losses), ZERO), sum(
        (loss for loss, _ in losses), ZERO
    )


def _under_each(
    member: Member, scenarios: Sequence[StressScenario], pricing: Pricing
) -> list[LossesAndCover]:
    pools = list(all_pools().filter(agreement__member=member))
    book, rates = MarginBook(pools, pricing), pricing.market.rates
    portfolios = Portfolio.held([pool.pk for pool in pools], pricing.day)
    by_agreement: defaultdict[StandardAgreement, list[MarginPool]] = defaultdict(list)
    for pool in pools:
        by_agreement[pool.agreement].append(pool)
    nettings: list[list[Netting]] = [[] for _ in scenarios]
    for agreement, own in by_agreement.items():
        requirements = [book.requirement(pool) for pool in own]
        unpaid = sum((euros(each.unpaid_loss, rates) for each in requirements), ZERO)
        collateral = sum((euros(book.collateral(pool), rates) for pool in own), ZERO)
        weights: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
        for part in (part for each in requirements for part in each.groups if part.additional_margin):
            weights[part.group] += part.additional_margin.amount
        gains = [
            portfolios[pool.pk].gains_under([each.shock for each in scenarios], pricing.market)
            for pool in own
        ]
        for under_one, *dollars in zip(nettings, *gains, strict=True):
            result = euros(Money(to_cents(float(sum(dollars))), "USD"), rates) - unpaid
            shares = pro_rata(abs(result), weights or {Group.CURRENCY.value: Decimal(1)})
            results = {group: share.copy_sign(result) for group, share in shares.items()}
            under_one.append(Netting(results, max(collateral, ZERO), agreement.is_own))
    return [claims.losses_and_cover(each) for each in nettings]
