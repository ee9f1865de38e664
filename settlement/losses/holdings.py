"""Whose cash was at the bank when a loss occurred."""

from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet

from backoffice.notices.notifying import notify
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind, Posting
from members.models import Member
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement import causes, debts
from settlement.models import Cycle, Failure, Holding, InvestmentLoss

Held = Holding.Kind


def cash_at_risk(currency: str, today: date) -> dict[tuple[Member, Holding.Kind], Decimal]:
    """Cash that is meant for a cycle stays at the house's bank until that cycle's cut-off."""
    amounts: defaultdict[tuple[int, Holding.Kind], Decimal] = defaultdict(lambda: ZERO)

    def add(kind: Holding.Kind, selected: QuerySet[Posting]) -> None:
        for (member_id,), debit in totals(selected.filter(account__currency=currency), "member").items():
            amounts[member_id, kind] -= debit

    gone = Cycle.objects.exclude(status=Cycle.Status.COLLECTING).values("day")
    waiting = postings(Kind.SETTLEMENT).exclude(due__in=gone)
    add(Held.MARGIN, postings(Kind.COLLATERAL))
    add(
        Held.PREFUNDING,
        postings(Kind.PREFUNDING) | waiting.filter(entry__cause=causes.PREFUNDING_CREDIT.name),
    )
    add(
        Held.CORRESPONDING,
        waiting.filter(entry__cause__in=[causes.DEFERRED.name, causes.DEFERRED_REDUCED.name]),
    )
    paid_out = Failure.objects.open().filter(cycle__paid_out_at__isnull=False)
    for (member_id, _, each), balance in debts.late_balances(paid_out).items():
        if each == currency and balance < 0:
            amounts[member_id, Held.CORRESPONDING] -= balance
    for failure in Failure.objects.filter(currency=currency, late_payment__paid__gt=0):
        assert failure.late_payment
        day = debts.return_day(failure)
        if not failure.cleared_at or (day >= today and not gone.filter(day=day).exists()):
            amounts[failure.member_id, Held.LATE_PAYMENT] += failure.late_payment.paid

    members = Member.objects.in_bulk()
    held = {(members[member_id], kind): amount for (member_id, kind), amount in amounts.items() if amount > 0}
    return dict(sorted(held.items(), key=lambda item: (item[0][0].code, item[0][1])))


def record_loss(currency: str, description: str, now: datetime) -> InvestmentLoss:
    loss = InvestmentLoss.objects.create(
        day=day_of(now), currency=currency, description=description, recorded_at=now
    )
    lines: defaultdict[Member, list[str]] = defaultdict(list)
    for (member, kind), amount in cash_at_risk(currency, loss.day).items():
        Holding.objects.create(loss=loss, member=member, kind=kind, amount=amount)
        lines[member].append(f"{kind.label}: {Money(amount, currency)}")
    for member, own in lines.items():
        body = "\n".join(
            [description, "This cash of yours is concerned. We will tell you of any share.", *own]
        )
        notify(member.pk, f"{currency} cash at the house's bank is at risk", body, now=now)
    return loss
