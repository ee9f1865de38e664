"""Paying out, which happens for all members at once and only when all is in or covered (3.2.2.2)."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Max, Q, QuerySet

from backoffice.audit import trail
from clearing.defaults.close_out import account
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import Cause
from clearing.ledger.models import Kind
from clearing.ledger.places import Place
from clearing.payments import issuing
from clearing.payments.models import Break, Payment
from members.models import Member
from members.terminations import is_terminated
from rulebook.money import ZERO, Money
from settlement import cash, causes
from settlement.charging import value_date
from settlement.funds import funds_for
from settlement.models import Cycle, Drawing
from settlement.positions import positions

Status = Payment.Status


class Owed(NamedTuple):
    member: Member
    money: Money
    purpose: Cause
    place: Place


def owed_to_members(cycle: Cycle) -> list[Owed]:
    """What is not yet ordered: each on-time member's net amount, and near legs, which are paid gross."""
    rolled = cycle.status == Cycle.Status.ROLLED_OVER
    late = set() if rolled else set(cycle.failures.late().values_list("member", flat=True))
    owed = [
        Owed(
            each.member,
            each.balance,
            causes.RETURN if rolled else causes.PAY_OUT,
            places.settlement(each.member.pk, cycle.day),
        )
        for each in positions(cycle.day)
        if each.member.pk not in late
    ]
    near_legs = totals(postings(Kind.NEAR_LEGS).filter(due=cycle.day), "member", "currency")
    members = Member.objects.in_bulk({member_id for member_id, _ in near_legs})
    owed += [
        Owed(
            members[member_id],
            Money(-debit, currency),
            causes.NEAR_LEG_OUT,
            places.near_legs(member_id, cycle.day),
        )
        for (member_id, currency), debit in near_legs.items()
    ]
    ordered: defaultdict[tuple[int | None, str, str], Decimal] = defaultdict(lambda: ZERO)
    for payment in _pay_outs(cycle):
        ordered[payment.member_id, payment.currency, payment.purpose] += payment.outstanding.amount
    owed = [
        each._replace(
            money=each.money
            - Money(ordered[each.member.pk, each.money.currency, each.purpose.name], each.money.currency)
        )
        for each in owed
    ]
    return [each for each in owed if each.money.amount > 0]


def outgoing(cycle: Cycle) -> dict[str, Decimal]:
    """What the pay-out will take, once the near legs that are awaited have come."""
    amounts: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for each in owed_to_members(cycle):
        amounts[each.money.currency] += each.money.amount
    return amounts


def undecided(cycle: Cycle) -> list[str]:
    """Why a cycle that is past its cut-off needs a decision from the operators."""
    if failures := list(cycle.failures.late().filter(step_in=None).select_related("member", "cycle")):
        return [f"{failure}." for failure in failures]
    funds = funds_for(cycle)
    if gaps := [Money(-each.left, currency) for currency, each in funds.items() if each.left < 0]:
        return [f"{gap} is not covered." for gap in gaps]
    # Own funds might fill the gap of a missed near leg, but nobody has approved that.
    plan = cycle.step_ins.last()
    return [
        f"{drawing.member} has missed its near leg of {drawing.drawn}."
        for drawing in (plan.drawings.filter(status=Drawing.Status.MISSED) if plan else [])
        if funds[drawing.currency].to_source > Decimal(drawing.step_in.own_funds.get(drawing.currency, 0))
    ]


def obstacles(cycle: Cycle) -> list[str]:
    """All that keeps a cycle that is past its cut-off from paying out."""
    if reasons := undecided(cycle):
        return reasons
    awaited = cycle.payments.filter(
        purpose__in=[causes.NEAR_LEG_IN.name, causes.SHORTAGE.name], status__in=[Status.OPEN, Status.REFUSED]
    )
    if reasons := [
        f"{each.outstanding} is awaited from {each.member}." for each in awaited.select_related("member")
    ]:
        return reasons
    relied_on = Q(payment__cycles=cycle) | Q(payment__purpose=causes.LATE_PAYMENT.name)
    reversals = Break.objects.filter(relied_on, kind=Break.Kind.REVERSED, resolved_at=None).distinct()
    if reasons := [f"A bank has reversed {each.payment}. Resolve break {each.pk}." for each in reversals]:
        return reasons
    held = cash.cash_at_cls(cycle)
    return [
        f"{Money(amount - held[currency], currency)} has yet to reach CLS."
        for currency, amount in outgoing(cycle).items()
        if cycle.through_cls and amount > held[currency]
    ]


def start(cycle: Cycle, status: Cycle.Status, now: datetime) -> None:
    cycle.status, cycle.paid_out_at = status, now
    cycle.save(update_fields=["status", "paid_out_at"])
    trail.record(f"cycle.{status}", cycle, actor=None, now=now)
    pay_members(cycle, now)


def pay_members(cycle: Cycle, now: datetime) -> None:
    """After the pay-out this finds only cash that came when it was no longer owed, and sends it back."""
    for member, money, purpose, place in owed_to_members(cycle):
        # A near leg is one half of an exchange whose other half the member has paid.
        if purpose != causes.NEAR_LEG_OUT and is_terminated(member.pk):
            account.withhold(member, money, place, f"Due to it in the {cycle}.", now)
            continue
        earlier = cycle.payments.filter(member=member, currency=money.currency, purpose=purpose.name).count()
        terms = issuing.Terms(
            purpose=purpose,
            key=f"{cycle.day} {earlier}",
            money=money,
            value_date=value_date(money.currency, now),
            contra=place,
            use=cycle.account_use,
        )
        cycle.payments.add(issuing.pay(member, terms, now=now))


def settle_if_confirmed(cycle: Cycle, now: datetime) -> None:
    """The last debit notification discharges everyone (3.2.2.1)."""
    if all(payment.status == Status.PAID for payment in _pay_outs(cycle)):
        last = _pay_outs(cycle).aggregate(last=Max("matches__entry__booked_at"))["last"]
        cycle.status, cycle.settled_at = Cycle.Status.SETTLED, last or now
        cycle.save(update_fields=["status", "settled_at"])
        trail.record("cycle.settled", cycle, actor=None, now=now)


def _pay_outs(cycle: Cycle) -> QuerySet[Payment]:
    to_members = cycle.payments.filter(method=Payment.Method.TRANSFER, member__isnull=False)
    return to_members.exclude(status=Status.CANCELLED)
