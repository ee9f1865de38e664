"""Settling outside CLS, and the cash that is trapped there (3.2.2.3, 3.8). Callers hold the cash lock."""

from collections import defaultdict
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet, Sum

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import parameters_on
from clearing.ledger import places
from clearing.ledger.balances import entries_of, postings, totals
from clearing.ledger.causes import Cause
from clearing.ledger.models import Kind, Posting
from clearing.ledger.places import Place
from clearing.ledger.posting import post
from clearing.margin.windows import clearing_members
from clearing.payments import issuing
from clearing.payments.models import HouseAccount, Payment
from members.models import Member
from rulebook.errors import Refused
from rulebook.frankfurt import spoken
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata
from settlement import cash, causes, charging, cut_off, debts, instructions
from settlement.incidents.stepping_in import undo_plans
from settlement.models import Charge, Cycle, Outage, Recovery
from settlement.positions import positions

Use = HouseAccount.Use
_HOUSE = ""


def new_cut_off(cycle: Cycle, now: datetime) -> datetime:
    """The cut-off stands (3.3.2 (1) (a)). If it has passed, members get the usual notice."""
    if cycle.status not in (Cycle.Status.COLLECTING, Cycle.Status.CLOSED, Cycle.Status.PAYING_OUT):
        raise Refused(f"The {cycle} is {cycle.get_status_display().lower()}.")
    if not cycle.through_cls:
        raise Refused(f"The {cycle} already settles outside CLS.")
    if cycle.payments.filter(method=Payment.Method.TRANSFER, house_account__use=Use.CLS, paid__gt=0).exists():
        raise Refused("CLS has begun to pay this cycle out. Send again whatever it has refused.")
    notice = timedelta(minutes=parameters_on(cycle.day).pay_in_notice_minutes)
    return cycle.cut_off_at if now < cycle.cut_off_at else now + notice


def declare(cycle: Cycle, now: datetime) -> Outage:
    """Collect the whole cycle again, to the house's accounts at its own bank."""
    why, cut_off_at = "CLS is unavailable.", new_cut_off(cycle, now)
    undo_plans(cycle, why, now)
    of_the_plans = [each.name for each in (causes.SPREAD, causes.DIFFERENCE, causes.COSTS)]
    for made in Charge.objects.filter(day=cycle.day, purpose__in=of_the_plans, withdrawn_at=None):
        charging.withdraw(made, why, now)
    for payment in cycle.payments.filter(house_account__use=Use.CLS).exclude(purpose=causes.FUNDING.name):
        issuing.close(
            payment,
            Payment.Status.REPLACED if payment.member_id and payment.sign > 0 else Payment.Status.CANCELLED,
            why,
        )
    for payment in cycle.payments.filter(purpose=causes.SWEEP.name):
        issuing.close(payment, Payment.Status.CANCELLED, why)
    outage = Outage.objects.create(cycle=cycle, declared_at=now)
    cycle.status, cycle.through_cls, cycle.paid_out_at = Cycle.Status.COLLECTING, False, None
    cycle.cut_off_at, cycle.pay_out_at = cut_off_at, max(cycle.pay_out_at, cut_off_at)
    cycle.save()
    trap(outage, now)
    cut_off.excuse_all(cycle, now)
    body = (
        f"The cycle of {cycle.day} settles through the house's own bank. Pay any new instruction by "
        f"{spoken(cut_off_at)}, even if you have paid CLS already. That cash is returned as CLS releases it."
    )
    for member in clearing_members(cycle.day):
        notify(member.pk, "CLS is unavailable", body, link=cycle.get_absolute_url(), now=now)
    instructions.bring_up_to_date(cycle, now)
    return outage


def trap(outage: Outage, now: datetime) -> None:
    """Whatever has reached CLS discharges nothing. It becomes a claim on CLS, and is owed again."""
    cycle = outage.cycle
    common: dict[str, Any] = {"source": outage, "value_date": cycle.day, "now": now}
    reached: defaultdict[tuple[Place, str], Decimal] = defaultdict(lambda: ZERO)
    funded: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for payment in cycle.payments.filter(
        house_account__use=Use.CLS, paid__gt=0, method=Payment.Method.EXPECTED
    ):
        if payment.member_id:
            reached[payment.contra, payment.currency] += payment.paid
        else:
            funded[payment.currency] += payment.paid
    for (place, currency), amount in reached.items():
        assert place.member_id
        trapped = _posted(outage, causes.TRAPPED).filter(
            account__kind=place.kind, account__member=place.member_id
        )
        new = Money(amount - totals(trapped, "currency")[currency,], currency)
        post(causes.TRAPPED, new, debit=place, credit=places.trapped(place.member_id, cycle.day), **common)

    for currency, amount in funded.items():
        earlier = _posted(outage, causes.INDEMNITY).filter(account__currency=currency, amount__gt=0)
        new_amount = amount - (earlier.aggregate(total=Sum("amount"))["total"] or ZERO)
        # Members stand for their own cash only if they can still be asked for it in this cycle.
        theirs = (
            _members_cash(cycle, currency) if cycle.status == Cycle.Status.COLLECTING and not earlier else {}
        )
        shares = pro_rata(min(new_amount, sum(theirs.values(), ZERO)), theirs)
        for member in Member.objects.filter(code__in=shares):
            post(
                causes.INDEMNITY,
                Money(shares[member.code], currency),
                debit=places.settlement(member.pk, cycle.day),
                credit=places.trapped(member.pk, cycle.day),
                **common,
            )
        rest = Money(new_amount - sum(shares.values()), currency)
        post(causes.INDEMNITY, rest, debit=places.OWN_FUNDS, credit=places.frozen(cycle.day), **common)


def trapped_amounts(cycle: Cycle, currency: str) -> dict[str, Decimal]:
    """What is still trapped, by member code. The house's own part has an empty code."""
    held = (postings(Kind.TRAPPED) | postings(Kind.FROZEN)).filter(due=cycle.day, account__currency=currency)
    codes = dict(Member.objects.values_list("pk", "code"))
    return {codes.get(member_id, _HOUSE): -debit for (member_id,), debit in totals(held, "member").items()}


def recover(outage: Outage, money: Money, now: datetime) -> Recovery:
    return Recovery.objects.create(
        outage=outage, arrival=cash.move(outage.cycle, causes.RECOVERY, money, Use.CLS, Use.BANK, now)
    )


def share_recoveries(outage: Outage, now: datetime) -> None:
    """Pro rata. A member that has not paid a second time has its share set off against that debt."""
    cycle = outage.cycle
    for recovery in outage.recoveries.filter(shared_at=None, arrival__status=Payment.Status.PAID):
        currency = recovery.arrival.currency
        shares = pro_rata(recovery.arrival.amount, trapped_amounts(cycle, currency))
        own = Money(shares.pop(_HOUSE, ZERO), currency)
        post(
            causes.RECOVERY,
            own,
            debit=places.frozen(cycle.day),
            credit=places.OWN_FUNDS,
            source=recovery,
            now=now,
        )
        for member in Member.objects.filter(code__in=shares):
            claim, share = places.trapped(member.pk, cycle.day), Money(shares[member.code], currency)
            owed = [each.to_pay for each in positions(cycle.day, member=member) if each.currency == currency]
            set_off = min([share, *owed]) if owed else Money.zero(currency)
            post(
                causes.RECOVERY,
                set_off,
                debit=claim,
                credit=places.settlement(member.pk, cycle.day),
                source=recovery,
                now=now,
            )
            explanation = (
                f"Your share of {recovery.arrival.money} that CLS has released from the cycle of {cycle.day}."
            )
            charging.charge(
                causes.RECOVERY,
                member,
                share - set_off,
                key=f"{recovery.arrival} {member}",
                day=cycle.day,
                explanation=explanation,
                contra=claim,
                now=now,
            )
        recovery.shared_at = now
        recovery.save(update_fields=["shared_at"])


def _members_cash(cycle: Cycle, currency: str) -> dict[str, Decimal]:
    """The prefunding and late payments that the house's transfer to CLS carried (3.8 (2) and (3))."""
    cash_of: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for position in positions(cycle.day):
        if position.currency == currency:
            cash_of[position.member.code] += position.parts.get(causes.PREFUNDING_CREDIT.name, ZERO)
    for failure, paid in debts.late_payments_for(cycle.day, currency):
        cash_of[failure.member.code] += paid
    return cash_of


def _posted(outage: Outage, cause: Cause) -> QuerySet[Posting]:
    return Posting.objects.filter(entry__in=entries_of(outage), entry__cause=cause.name)
