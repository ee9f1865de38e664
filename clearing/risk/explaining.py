"""Why a pool's requirement is what it is, and why it has changed since the last close."""

from dataclasses import dataclass, replace
from datetime import date, datetime

from backoffice.db.reading import one_moment
from clearing.margin.cover import MarginBook
from clearing.margin.models import Assessment
from clearing.margin.pricing import Pricing
from clearing.market.models import Snapshot
from clearing.risk.closings import CLOSINGS
from clearing.risk.models import Closing
from clearing.risk.portfolios import Portfolio, transaction_losses
from clearing.trades.models import Transaction
from members.models import MarginPool
from rulebook.attribution import deciding_scenarios
from rulebook.cover import Cover, aligned, group_figure
from rulebook.margin import Group, GroupMargin
from rulebook.money import Money, to_cents
from rulebook.scenarios import FILTERED

LISTED = 10


@dataclass(frozen=True, slots=True)
class Outcome:
    """One scenario, by the day on which its move ended. `weight` is its part in the value at risk."""

    rank: int
    day: date
    stressed: bool
    loss: Money
    weight: float


@dataclass(frozen=True, slots=True)
class Part:
    """What one transaction adds to the value at risk. One that hedges the others takes away."""

    transaction: Transaction
    amount: Money


@dataclass(frozen=True)
class GroupRisk:
    """`outcomes` has every scenario, the worst first."""

    group: Group
    value_at_risk: Money
    outcomes: list[Outcome]
    heaviest: list[Part]

    @property
    def figure(self) -> str:
        return group_figure(self.group, "value_at_risk")

    @property
    def worst(self) -> list[Outcome]:
        """With those that decide the value at risk, however far down they are."""
        return [each for each in self.outcomes if each.rank < LISTED or each.weight]

    @property
    def other_trades(self) -> Money:
        return self.value_at_risk - sum(
            (each.amount for each in self.heaviest), Money.zero(self.value_at_risk.currency)
        )


@dataclass(frozen=True, slots=True)
class LineChange:
    """One line of the requirement. Guarantee: `then` and the three changes add up to `now`."""

    figure: str
    item: str
    clause: str
    then: Money
    house: Money
    market: Money
    trades: Money
    now: Money


@dataclass(frozen=True)
class Explanation:
    """Before the pool's first close there is no `since`, and there are no changes."""

    pool: MarginPool
    snapshot: Snapshot
    cover: Cover
    groups: list[GroupRisk]
    since: Assessment | None
    changes: list[LineChange]


def explain(pool: MarginPool, now: datetime) -> Explanation:
    pricing = Pricing.at(now).prepared()
    with one_moment():
        book = MarginBook([pool], pricing)
        cover = book.cover(pool)
        groups = [_group_risk(book, pool, margin) for margin in cover.requirement.groups]
        earlier = CLOSINGS.filter(assessment__pool=pool, assessment__day__lt=pricing.day)
        if closing := earlier.order_by("-assessment__day").first():
            return Explanation(
                pool, pricing.snapshot, cover, groups, closing.assessment, _changes(closing, cover, pricing)
            )
        return Explanation(pool, pricing.snapshot, cover, groups, None, [])


def _group_risk(book: MarginBook, pool: MarginPool, margin: GroupMargin) -> GroupRisk:
    pricing, group = book.pricing, margin.group

    def converted(dollars: float) -> Money:
        return pricing.market.rates.convert(Money(to_cents(dollars), "USD"), margin.value_at_risk.currency)

    gains = book.risk(pool, group).profit_and_loss
    weights, days = deciding_scenarios(gains, pricing.parameters), pricing.scenarios_for(group).days
    outcomes = [
        Outcome(rank, days[row], row >= FILTERED, converted(-gains[row]), float(weights[row]))
        for rank, row in enumerate(gains.argsort(kind="stable").tolist())
    ]
    losses = transaction_losses(pool, group, weights, pricing, count=LISTED)
    transactions = (
        Transaction.objects.select_related("trade", "contract").defer("trade__record").in_bulk(losses)
    )
    heaviest = [Part(transactions[pk], converted(loss)) for pk, loss in losses.items()]
    return GroupRisk(group, margin.value_at_risk, outcomes, heaviest)


def _changes(closing: Closing, cover: Cover, pricing: Pricing) -> list[LineChange]:
    """The close's portfolio is put under today's rules, then into today's market. The rest is the trades'."""
    then, portfolio = closing.assessment, Portfolio.from_json(closing.portfolio)
    rate_set = closing.rate_set or next(iter(pricing.rate_set), None)
    old_market = replace(
        Pricing.of(then.snapshot, then.scenario_set, rate_set), parameters=pricing.parameters
    )
    steps = [then.cover]
    for basis in (old_market, pricing):
        book = MarginBook([then.pool], basis)
        portfolio.suppose_held(book, then.pool)
        steps.append(book.cover(then.pool))
    changes = []
    sums = [each.figures() for each in aligned([*steps, cover])]
    for figure, (item, clause, _) in sums[0].items():
        first, reruled, repriced, last = (each[figure][2] for each in sums)
        changes.append(
            LineChange(
                figure, item, clause, first, reruled - first, repriced - reruled, last - repriced, last
            )
        )
        if figure == "requirement":
            break
    return changes
