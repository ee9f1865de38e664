"""What a failure, and each answer to it, means for every member."""

from collections import defaultdict
from dataclasses import dataclass

from backoffice.explaining.addresses import Explained
from members.models import Member
from rulebook.money import ZERO, Money
from rulebook.step_in import Plan
from settlement import causes, debts
from settlement.models import Cycle, Failure
from settlement.positions import positions


@dataclass(frozen=True, slots=True)
class Shortfall:
    """`owed` is what is left after any late payment, earlier debts included."""

    failure: Failure
    owed: Money
    withheld: list[Explained]


def shortfalls(cycle: Cycle) -> list[Shortfall]:
    return [
        Shortfall(failure, debts.debt_in_all(failure), debts.withheld_in(debts.balances_up_to(failure)))
        for failure in cycle.failures.late().select_related("member", "cycle", "bank", "late_payment")
    ]


def pay_ins(cycle: Cycle) -> list[tuple[Member, Money]]:
    """What members have paid in, and a roll-over would return."""
    paid = (
        (
            each.member,
            Money(
                sum((each.parts.get(why.name, ZERO) for why in (causes.PAY_IN, causes.TRAPPED)), ZERO),
                each.currency,
            ),
        )
        for each in positions(cycle.day)
    )
    return [(member, money) for member, money in paid if money]


@dataclass(frozen=True, slots=True)
class Effect:
    """One member's cash under a plan. Amounts are positive where it receives."""

    code: str
    late: bool
    waiting_for: list[Money]
    today: list[Money]
    far_legs: list[Money]
    earns: list[Money]


def effects_of(cycle: Cycle, plan: Plan) -> list[Effect]:
    late = set(cycle.failures.late().values_list("member__code", flat=True))
    waiting: defaultdict[str, list[Money]] = defaultdict(list)
    for position in positions(cycle.day):
        waiting[position.member.code] += [position.to_receive] if position.to_receive else []
    effects = []
    for code in sorted({*waiting, *late, *(swap.member for swap in plan.swaps)}):
        swaps = [swap for swap in plan.swaps if swap.member == code]
        near = [money for swap in swaps for money in (-swap.drawn, swap.given)]
        otherwise = [
            money for each in plan.alternatives if each.member == code for money in (-each.owed, each.paid)
        ]
        today = [] if code in late else netted([*waiting[code], *near, *otherwise])
        far_legs, earns = netted([-each for each in near]), netted([swap.spread for swap in swaps])
        effects.append(Effect(code, code in late, waiting[code], today, far_legs, earns))
    return effects


def netted(amounts: list[Money]) -> list[Money]:
    sums = (
        sum((each for each in amounts if each.currency == currency), Money.zero(currency))
        for currency in sorted({each.currency for each in amounts})
    )
    return [each for each in sums if each]
