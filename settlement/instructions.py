"""Issuing a cycle: netting, and one pay-in instruction for each member and currency (3.2.1 (1))."""

from collections import defaultdict
from datetime import date, datetime, timedelta

from django.db.models import Sum

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from clearing.trades.models import ProjectedPayment
from clearing.trades.rounding import absorb_rounding
from members.models import Member
from members.terminations import terminated_ids
from rulebook.currencies import Pair, governing_pair
from rulebook.frankfurt import moment, spoken
from rulebook.money import ZERO, Money
from settlement import causes
from settlement.models import Cycle
from settlement.positions import positions


def issue_next(day: date, now: datetime) -> str:
    """At the end of a business day, issue the next one's cycle."""
    following = calendars().house.next(day)
    if not calendars().pair(Pair.EURUSD).is_open(following):
        return f"Nothing settles on {following}."
    pay_ins = issue(following, now).payments.count()
    return f"{pay_ins} pay-in instructions were issued for {following}."


def issue(day: date, now: datetime) -> Cycle:
    lock_cash()
    parameters = parameters_on(day)
    # Nobody can fail to pay what the house has only just asked for.
    earliest = now + timedelta(minutes=parameters.pay_in_notice_minutes)
    cut_off_at = max(moment(day, parameters.cls_cut_off), earliest)
    pay_out_at = max(moment(day, parameters.cls_pay_out), cut_off_at)
    cycle, is_new = Cycle.objects.get_or_create(
        day=day, defaults={"issued_at": now, "cut_off_at": cut_off_at, "pay_out_at": pay_out_at}
    )
    if is_new:
        trail.record("cycle.issued", cycle, actor=None, now=now)
    bring_up_to_date(cycle, now)
    return cycle


def bring_up_to_date(cycle: Cycle, now: datetime) -> None:
    """Post and instruct whatever has changed since the last time. Usually that is nothing."""
    post_trade_flows(cycle, now)
    _credit_prefunding(cycle, now)
    _instruct(cycle, now)


def post_trade_flows(cycle: Cycle, now: datetime) -> None:
    rungs = ProjectedPayment.objects.filter(day=cycle.day).values_list(
        "pool__agreement__member", "pair", "currency"
    )
    flows = {row[:3]: row[3] for row in rungs.annotate(Sum("amount")).order_by()}
    earlier = postings(Kind.SETTLEMENT).filter(due=cycle.day, entry__cause=causes.TRADE_FLOWS.name)
    posted = totals(earlier, "member", "pair", "currency")
    for member_id, pair, currency in sorted({*flows, *posted}):
        post(
            causes.TRADE_FLOWS,
            Money(flows.get((member_id, pair, currency), ZERO) + posted[member_id, pair, currency], currency),
            debit=places.clearing(cycle.day),
            credit=places.settlement(member_id, cycle.day),
            source=cycle,
            value_date=cycle.day,
            pair=pair,
            now=now,
        )
    absorb_rounding(cycle.day, cycle, now)


def _credit_prefunding(cycle: Cycle, now: datetime) -> None:
    """In full, even if less is now owed. What came too late for its own cycle goes into this one."""
    held = totals(postings(Kind.PREFUNDING).filter(due__lte=cycle.day), "member", "currency", "due")
    for (member_id, currency, due), balance in held.items():
        if calendars().pair(governing_pair(currency)).is_open(cycle.day):
            post(
                causes.PREFUNDING_CREDIT,
                Money(-balance, currency),
                debit=places.prefunding(member_id, due),
                credit=places.settlement(member_id, cycle.day),
                source=cycle,
                value_date=cycle.day,
                now=now,
            )


def _instruct(cycle: Cycle, now: datetime) -> None:
    pay_ins = cycle.payments.filter(purpose=causes.PAY_IN.name)
    standing = {
        (each.member, each.currency): each for each in pay_ins.filter(status="open").select_related("member")
    }
    terminated = terminated_ids()
    wanted = {
        (each.member, each.currency): each.to_pay
        for each in positions(cycle.day)
        if each.to_pay and each.member.pk not in terminated
    }
    changes: defaultdict[Member, list[str]] = defaultdict(list)
    for (member, currency), payment in standing.items():
        if member and wanted.get((member, currency)) != payment.outstanding:
            issuing.close(payment, Payment.Status.REPLACED, "The net amount has changed.")
            changes[member].append(f"Do not pay {payment.outstanding} under {payment}.")
    for (member, currency), amount in wanted.items():
        if (member, currency) in standing and standing[member, currency].outstanding == amount:
            continue
        terms = issuing.Terms(
            purpose=causes.PAY_IN,
            key=str(pay_ins.filter(member=member, currency=currency).count()),
            money=amount,
            value_date=cycle.day,
            contra=places.settlement(member.pk, cycle.day),
            use=cycle.account_use,
            deadline=cycle.cut_off_at,
        )
        cycle.payments.add(payment := issuing.expect(member, terms, now=now))
        changes[member].append(f"Pay {amount} to {payment.house_account} under the reference {payment}.")
    for member, lines in changes.items():
        subject = f"Pay-in by {spoken(cycle.cut_off_at)}"
        notify(member.pk, subject, "\n".join(lines), link=cycle.get_absolute_url(), now=now)
