"""What follows when a late member has paid (3.3.4). Callers hold the cash lock."""

from datetime import date, datetime
from decimal import Decimal
from itertools import groupby

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from clearing.ledger import places
from clearing.ledger.posting import post
from clearing.market.fixes import morning_market
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import Member
from rulebook.currencies import governing_pair
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement import causes, debts
from settlement.funds import funds_for
from settlement.models import Cycle, Failure
from settlement.positions import Position, positions


def release_withheld(now: datetime) -> None:
    """A member that owes nothing more gets what was withheld, in the first cycle that it may join."""
    still_open = (
        Failure.objects.open().select_related("cycle", "member", "late_payment").order_by("member", "pk")
    )
    for member, group in groupby(still_open, key=lambda failure: failure.member):
        failures = list(group)
        balances = debts.late_balances(failures)
        if any(not each.cycle.paid_out_at for each in failures) or any(
            each > 0 for each in balances.values()
        ):
            continue
        withheld = {currency for _, _, currency in balances}
        earliest = max(day_of(now), *(debts.return_day(each, withheld) for each in failures))
        lines = []
        for (_, day, currency), balance in balances.items():
            to, money = first_open_cycle_day(currency, earliest), Money(-balance, currency)
            post(
                causes.DEFERRED,
                money,
                debit=places.settlement(member.pk, day),
                credit=places.settlement(member.pk, to),
                source=failures[-1],
                value_date=to,
                now=now,
            )
            lines.append(f"{money}, withheld on {day}, is part of the cycle of {to}.")
        for failure in failures:
            clear(failure, "The debt is paid.", now)
        notify(
            member.pk,
            "Your late payment has arrived",
            "\n".join(lines) or "Nothing was withheld.",
            link=failures[-1].get_absolute_url(),
            now=now,
        )


def clear(failure: Failure, why: str, now: datetime) -> None:
    asked = failure.cycle.payments.filter(
        purpose=causes.LATE_PAYMENT.name, member=failure.member, currency=failure.currency
    )
    for payment in asked:
        issuing.close(payment, Payment.Status.CANCELLED, why)
    failure.cleared_at = now
    failure.save(update_fields=["cleared_at"])
    trail.record("failure.cleared", failure, actor=None, now=now, reason=why)


def first_open_cycle_day(currency: str, earliest: date) -> date:
    calendar = calendars().pair(governing_pair(currency))
    day = calendar.following(earliest)
    while Cycle.objects.filter(day=day).exclude(status=Cycle.Status.COLLECTING).exists():
        day = calendar.next(day)
    return day


def deferred_in(position: Position) -> Decimal:
    """How much of what the member is to receive is a deferred payment."""
    parts = (position.parts.get(each.name, ZERO) for each in (causes.DEFERRED, causes.DEFERRED_CONVERTED))
    return max(min(sum(parts, ZERO), position.to_receive.amount), ZERO)


def convertible(position: Position, left: Decimal) -> Decimal:
    """As much of it as the house lacks, when that is what it would have `left` in the currency."""
    return max(min(deferred_in(position), -left), ZERO)


def converted_deferred_payment(cycle: Cycle, member: Member, money: Money, currency: str) -> Money:
    """What the member gets if this much of its deferred payment is made in another currency, at the fix."""
    if cycle.status not in (Cycle.Status.COLLECTING, Cycle.Status.CLOSED):
        raise Refused(f"The {cycle} has been paid out.")
    if currency == money.currency or not calendars().pair(governing_pair(currency)).is_open(cycle.day):
        raise Refused(f"Choose another currency that can be paid on {cycle.day}.")
    own = (each for each in positions(cycle.day, member=member) if each.currency == money.currency)
    most = sum(map(deferred_in, own), ZERO)
    if money.amount > most:
        raise Refused(
            f"{member} is to receive {Money(most, money.currency)} as a deferred payment on {cycle.day}."
        )
    converted = morning_market(cycle.day).rates.convert(money, currency)
    if converted.amount > (left := funds_for(cycle)[currency].left):
        raise Refused(f"That takes {converted}, and the house has {Money(max(left, ZERO), currency)}.")
    return converted


def convert_deferred_payment(
    cycle: Cycle, member: Member, money: Money, converted: Money, now: datetime
) -> None:
    for each in (money, -converted):
        post(
            causes.DEFERRED_CONVERTED,
            each,
            debit=places.settlement(member.pk, cycle.day),
            credit=places.position(cycle.day),
            source=cycle,
            value_date=cycle.day,
            now=now,
        )
    body = f"In the cycle of {cycle.day} you receive {converted} instead of {money}."
    notify(
        member.pk,
        "Your deferred payment is in another currency",
        body,
        link=cycle.get_absolute_url(),
        now=now,
    )
