"""What each member is told of a measure: its own transactions, accounts and prices, and nobody else's."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from backoffice.notices.notifying import notify
from clearing.lifecycle.kinds import Plan, kind_of
from clearing.lifecycle.models import Event
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Transaction
from members.models import Member
from rulebook.events.parts import notional_of
from rulebook.frankfurt import spoken
from rulebook.money import Money

_LISTED = 20


@dataclass
class Part:
    """One member's side of a plan. Each line has its price, positive where the member receives."""

    ends: list[tuple[Transaction, Money | None]] = field(default_factory=list)
    starts: list[tuple[Position, Money | None]] = field(default_factory=list)

    def summary(self, on_top: Money | None) -> str:
        taken = [notional_of(each.terms) for each, _ in self.starts]
        given = [-notional_of(each.contract.terms) for each, _ in self.ends]
        nets = _added([*taken, *given])
        verb, count = ("Gives up", len(given)) if given else ("Takes", len(taken))
        prices = _added([price for _, price in (*self.ends, *self.starts) if price])
        size = f"{verb} {' and '.join(str(abs(each)) for each in nets)}, in transactions: {count:,}"
        return "; ".join([size, *map(_paid, prices), *([f"{_paid(-on_top)} on top"] if on_top else [])])

    def lines(self) -> list[str]:
        ending = [
            (f"Transaction {each.pk} ends", Position.of(each), price) for each, price in self.ends[:_LISTED]
        ]
        word = "What is left of it" if ending else "New"
        listed = [*ending, *((word, each, price) for each, price in self.starts[:_LISTED])]
        more = len(self.ends) + len(self.starts) - len(listed)
        return [
            *(
                f"{what}, in {each.account}: {describe(each)}{f'; {_paid(price)}' if price else ''}."
                for what, each, price in listed
            ),
            *([f"The event's page and your daily summary list {more:,} more."] if more else []),
        ]


def parts(plan: Plan) -> dict[Member, Part]:
    prices = {id(each.under): each.money for each in plan.cash}
    found: defaultdict[Member, Part] = defaultdict(Part)
    for strand in plan.strands:
        for ended in strand.ending:
            found[ended.account.pool.member].ends.append((ended, prices.get(id(ended))))
        for position in strand.starting:
            found[position.pool.member].starts.append((position, prices.get(id(position))))
    return found


def send(member: Member, event: Event, part: Part, on_top: Money | None, now: datetime) -> None:
    lines = [
        f"It took effect at {spoken(now)}, under {kind_of(event).clause}.",
        *part.lines(),
        "These prices settle with the next variation margin.",
        *([f"On top of them, your firm {_paid(-on_top)} now."] if on_top else []),
    ]
    notify(member.pk, f"Notice: {event}", "\n".join(lines), link=event.get_absolute_url(), now=now)


def _paid(money: Money) -> str:
    return f"{'receives' if money.amount > 0 else 'pays'} {abs(money)}"


def _added(amounts: list[Money]) -> list[Money]:
    sums: dict[str, Money] = {}
    for each in amounts:
        sums[each.currency] = sums.get(each.currency, Money.zero(each.currency)) + each
    return [each for each in sums.values() if each]
