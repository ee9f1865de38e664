"""Charging penalties, and withdrawing one when a bank shows that the payment was on time after all."""

from datetime import date, datetime

from backoffice.rules.in_force import parameters_on
from clearing.ledger.causes import Cause
from clearing.market.fixes import fixed
from clearing.market.models import Fix
from clearing.market.snapshots import market_of
from members.models import Member
from rulebook.errors import MissingMarketData
from rulebook.money import Money
from rulebook.penalties import contractual_penalty, penalty_bounds
from settlement import causes, charging
from settlement.models import Charge

PENALTIES = (causes.PENALTY, causes.PREFUNDING_PENALTY, causes.SWAP_LINE_PENALTY)


def keep_penalty(
    purpose: Cause, member: Member, missed: Money, *, key: str, day: date, now: datetime
) -> bool:
    """Let the one penalty under this key be that on `missed`. False while the day's fix is not there."""
    key = f"{day} {member} {key}"
    wanted, parameters = Money.zero(member.clearing_currency), parameters_on(day)
    basis: dict[str, object] = {}
    if missed:
        try:
            fix = fixed(Fix.Kind.MORNING, day)
            wanted = contractual_penalty(missed, wanted.currency, market_of(fix).rates, parameters)
        except MissingMarketData:
            return False
        floor, cap = penalty_bounds(wanted.currency, parameters)
        figures = {
            "missed": missed.amount,
            "rate": parameters.penalty_rate,
            "floor": floor.amount,
            "cap": cap.amount,
        }
        basis = {
            "currency": missed.currency,
            "fix": fix.pk,
            **{name: str(each) for name, each in figures.items()},
        }
    keys = [f"{each.name} {key}" for each in PENALTIES]
    for charged in Charge.objects.filter(key__in=keys, withdrawn_at=None):
        # A parameter or the clearing currency may have changed since; only the facts reopen a penalty.
        if missed and charged.purpose == purpose.name and charged.explanation.startswith(str(missed)):
            return True
        charging.withdraw(charged, "The payment that it was charged on is no longer counted as missed.", now)
    explanation = (
        f"{missed} was not paid in full and on time on {day}. "
        f"The penalty is {parameters.penalty_rate:%} of that "
        "at the morning's fix, within the floor and cap for your clearing currency."
    )
    charging.charge(purpose, member, -wanted, key=key, day=day, explanation=explanation, basis=basis, now=now)
    return True
