"""Spreads and difference amounts, and charging them to the late members. Callers hold the cash lock."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from clearing.ledger.causes import Cause
from clearing.market.snapshots import market_of, snapshot_at
from members.models import Member
from rulebook.frankfurt import spoken
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata
from rulebook.step_in import difference_amount
from settlement import causes, charging
from settlement.models import AlternativePayment, Cycle, Drawing
from settlement.models.step_ins import EFFECTIVE

# What the house has paid, with the currency whose failure made it necessary.
Cost = tuple[str, Money]


def pay_spreads(cycle: Cycle, now: datetime) -> None:
    """Once, with the pay-out, when it is certain which swaps stand (3.3.3.1 (7))."""
    drawings = list(
        Drawing.objects.filter(step_in__cycle=cycle, status__in=EFFECTIVE).select_related("member")
    )
    for each in drawings:
        explanation = f"The overnight spread on your swap of {each.drawn} against {each.given}."
        charging.charge(
            causes.SPREAD,
            each.member,
            each.spread,
            key=str(each.near_leg),
            basis={"drawing": each.pk},
            day=cycle.day,
            explanation=explanation,
            now=now,
        )
    _pass_on(cycle, causes.SPREAD, [(each.currency, each.spread) for each in drawings], now)


def difference_time(cycle: Cycle) -> datetime:
    assert cycle.paid_out_at
    return cycle.paid_out_at.replace(minute=0, second=0, microsecond=0) + timedelta(hours=1)


def pay_differences(cycle: Cycle, now: datetime) -> bool:
    """At the rates of the next full hour after the pay-out (3.3.3.2 (2)). False until then."""
    waiting = list(AlternativePayment.objects.filter(step_in__cycle=cycle, void=False, difference=None))
    if not waiting or now < difference_time(cycle):
        return not waiting
    later_fix, costs = snapshot_at(difference_time(cycle)), []
    for place, each in enumerate(waiting):
        difference = difference_amount(each.owed, each.paid, market_of(later_fix).rates)
        each.later_fix, each.difference = later_fix, difference.amount
        each.save(update_fields=["later_fix", "difference"])
        explanation = (
            f"{each.paid} was worth that much less than {each.owed} at {spoken(difference_time(cycle))}."
        )
        charging.charge(
            causes.DIFFERENCE,
            each.member,
            difference,
            key=f"{cycle.day} {place}",
            basis={"alternative": each.pk},
            day=cycle.day,
            explanation=explanation,
            now=now,
        )
        costs.append((each.currency, difference))
    _pass_on(cycle, causes.DIFFERENCE, costs, now)
    return True


def _pass_on(cycle: Cycle, what: Cause, costs: Sequence[Cost], now: datetime) -> None:
    """Each amount goes to the members late in its currency, pro rata to what they left unpaid (3.3.3.4 (1)).

    Where nobody is late in that currency, the house bears it, unless operators charge it by hand.
    """
    unpaid: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
    for failure in cycle.failures.select_related("member"):
        if failure.money:
            unpaid[failure.currency][failure.member.code] = failure.money.amount
    owed: defaultdict[tuple[str, str], Decimal] = defaultdict(lambda: ZERO)
    shares: defaultdict[tuple[str, str], list[list[str]]] = defaultdict(list)
    for failed_currency, cost in costs:
        if weights := unpaid[failed_currency]:
            for code, share in pro_rata(cost.amount, weights).items():
                owed[code, cost.currency] += share
                figures = (cost.amount, share, weights[code], sum(weights.values()))
                shares[code, cost.currency].append(list(map(str, figures)))
    for (code, currency), amount in sorted(owed.items()):
        charging.charge(
            causes.COSTS,
            Member.objects.get(code=code),
            Money(-amount, currency),
            key=f"{cycle.day} {code} {currency} {what.name}",
            basis={"shares": shares[code, currency]},
            day=cycle.day,
            explanation=(
                f"{what.title}: your share of what the house paid because of your failure on {cycle.day}."
            ),
            now=now,
        )
