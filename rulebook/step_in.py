"""The Step-in Process: own funds, then swap lines, then another currency (3.3.2 (2) to 3.3.3.2)."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction

from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.market import Market
from rulebook.money import CENT, ZERO, Money
from rulebook.rates import FxRates
from rulebook.shares import pro_rata
from rulebook.swap_lines import Swap, swaps_for

ByMember = Mapping[str, Decimal]


@dataclass(frozen=True, slots=True)
class Funds:
    """One currency of one cycle. `covered` is what earlier plans for it bring in, or take out."""

    unpaid: Decimal = ZERO
    withheld: Decimal = ZERO
    covered: Decimal = ZERO
    own: Decimal = ZERO

    @property
    def to_source(self) -> Decimal:
        return max(max(self.own, ZERO) - self.left, ZERO)

    @property
    def left(self) -> Decimal:
        """What the house would still have after paying everyone on time. Below zero it cannot."""
        return self.own + self.withheld + self.covered - self.unpaid


@dataclass(frozen=True, slots=True)
class Situation:
    """By currency: the funds, what is free on each line that may be drawn, and who is to receive what."""

    funds: Mapping[str, Funds]
    lines: Mapping[str, ByMember]
    receivers: Mapping[str, ByMember]


@dataclass(frozen=True, slots=True)
class Choices:
    """Where an operator departs from the proposal. What they leave open is paid in another currency."""

    own_funds: Mapping[str, Decimal] = field(default_factory=dict)
    lines: Mapping[str, ByMember] = field(default_factory=dict)
    corresponding_eurusd: bool = False
    instead_of_euros: str = "USD"


@dataclass(frozen=True, slots=True)
class Alternative:
    member: str
    owed: Money
    paid: Money


@dataclass(frozen=True, slots=True)
class Plan:
    own_funds: tuple[Money, ...]
    swaps: tuple[Swap, ...]
    alternatives: tuple[Alternative, ...]

    def brings_in(self, currency: str) -> Decimal:
        """What the swaps and the alternative payments add to the house's cash."""
        legs = [(swap.drawn, swap.given) for swap in self.swaps]
        legs += [(each.owed, each.paid) for each in self.alternatives]
        return sum(
            (money.amount for gain, cost in legs for money in (gain, -cost) if money.currency == currency),
            ZERO,
        )


def propose(situation: Situation, choices: Choices, fix: Market) -> Plan:
    """Split what is missing. `check` says whether the house can afford the result.

    USD 400m unpaid, with own funds of 50m and three free lines, draws 116,666,666.67, .67 and .66.
    """
    own_funds, swaps, alternatives = [], [], []
    for currency in CLS_CURRENCIES:
        funds = situation.funds[currency]
        own = _own_funds(funds, choices, currency)
        drawn = _drawings(funds.to_source - own, situation.lines.get(currency, {}), choices, currency)
        rest = Money(funds.to_source - own - sum(drawn.values()), currency)
        own_funds += [Money(own, currency)] if own else []
        for member, amount in drawn.items():
            swaps += swaps_for(
                member, Money(amount, currency), fix, corresponding_eurusd=choices.corresponding_eurusd
            )
        other = choices.instead_of_euros if currency == "EUR" else "EUR"
        alternatives += _alternatives(rest, situation.receivers.get(currency, {}), other, fix.rates)
    plan = Plan(tuple(own_funds), tuple(swaps), tuple(alternatives))
    for currency in CLS_CURRENCIES:
        over = -(situation.funds[currency].left + plan.brings_in(currency))
        plan = _round_down(plan, Money(over, currency), fix.rates) if over > 0 else plan
    return plan


def check(plan: Plan, situation: Situation) -> None:
    """No more of a currency goes through CLS than is withheld plus the house's own funds in it."""
    for currency in CLS_CURRENCIES:
        if (left := situation.funds[currency].left + plan.brings_in(currency)) < 0:
            advice = "Choose the corresponding EUR/USD swap, change" if currency == "USD" else "Change"
            raise Refused(
                f"This plan pays {Money(-left, currency)} more than is withheld plus the house's own funds. "
                f"{advice} the split, add own funds, or roll over."
            )


def difference_amount(owed: Money, paid: Money, later_fix: FxRates) -> Money:
    """What the receiver has lost on the other currency by the next full hour.

    A gain is its own (3.3.3.2 (2)).
    """
    return max(owed - later_fix.convert(paid, owed.currency), Money.zero(owed.currency))


def _round_down(plan: Plan, over: Money, fix: FxRates) -> Plan:
    """Where rounding alone takes a plan over its cash, the amounts that gained most by it lose that cent.

    GBP 200m from three lines at 1.25 would take USD 83,333,333.34, .34 and .33, with 250m withheld.
    """

    def gain(leg: Swap | Alternative) -> Fraction:
        got, cost = (leg.drawn, leg.given) if isinstance(leg, Swap) else (leg.owed, leg.paid)
        exact = Fraction(got.amount) * fix.dollars_per(got.currency) / fix.dollars_per(cost.currency)
        return Fraction(cost.amount) - exact if cost.currency == over.currency else Fraction(0)

    # The dollars of a sterling swap come straight back under its corresponding swap.
    paired = {swap.member for swap in plan.swaps if swap.corresponding and over.currency == "USD"}
    legs: list[Swap | Alternative] = [swap for swap in plan.swaps if swap.member not in paired]
    rounded_up = sorted((leg for leg in [*legs, *plan.alternatives] if gain(leg) > 0), key=gain)[::-1]
    cents, cent = int(over.amount / CENT), Money(CENT, over.currency)
    losing = rounded_up[:cents] if cents <= len(rounded_up) else []
    return Plan(
        plan.own_funds,
        tuple(replace(each, given=each.given - cent) if each in losing else each for each in plan.swaps),
        tuple(replace(each, paid=each.paid - cent) if each in losing else each for each in plan.alternatives),
    )


def _own_funds(funds: Funds, choices: Choices, currency: str) -> Decimal:
    most = min(max(funds.own, ZERO), funds.to_source)
    chosen = choices.own_funds.get(currency, most)
    if chosen > most:
        raise Refused(f"At most {Money(most, currency)} of own funds can be used.")
    return chosen


def _drawings(missing: Decimal, free: ByMember, choices: Choices, currency: str) -> dict[str, Decimal]:
    if currency not in choices.lines:
        return pro_rata(min(missing, sum(free.values(), ZERO)), free)
    chosen = {member: amount for member, amount in sorted(choices.lines[currency].items()) if amount}
    for member, amount in chosen.items():
        if amount > free.get(member, ZERO):
            raise Refused(
                f"{Money(free.get(member, ZERO), currency)} can be drawn from {member}, and no more."
            )
    if (total := sum(chosen.values(), ZERO)) > missing:
        raise Refused(
            f"The lines add up to {Money(total, currency)}, but {Money(missing, currency)} is missing."
        )
    return chosen


def _alternatives(rest: Money, receivers: ByMember, other: str, fix: FxRates) -> list[Alternative]:
    if rest.amount > sum(receivers.values()):
        raise Refused(f"{rest} is still missing, which is more than the members on time are to receive.")
    shares = {
        member: Money(amount, rest.currency) for member, amount in pro_rata(rest.amount, receivers).items()
    }
    return [Alternative(member, owed, fix.convert(owed, other)) for member, owed in shares.items()]
