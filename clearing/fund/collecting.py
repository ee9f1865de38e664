"""Each morning, bringing every member's cash in the fund to what the sizing asks."""

from datetime import date, datetime, timedelta

from django.db.models import Q, QuerySet

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.fund.holdings import CONTRIBUTION, RETURN, Holding, fund_payments, holdings, sizing_on
from clearing.fund.sizing import enrol_newcomers
from clearing.ledger import places
from clearing.margin.failed_calls import failed_calls
from clearing.movements.checks import other_bars
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.models import Member
from members.pools import own_pool
from rulebook.currencies import CLEARING_CURRENCIES
from rulebook.cut_offs import first_value_date
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken

Status = Payment.Status


def collect(day: date, now: datetime) -> str:
    """This also replenishes what a default has used. A terminated member's cash waits for its waterfall."""
    if day < day_of(now):
        return "The day has passed. Today's run moves any difference."
    if (sizing := sizing_on(day)) is None:
        return "The fund has not been sized."
    lock_cash()
    enrol_newcomers(sizing, now)
    parameters, days = parameters_on(day), calendars()
    open_currencies = [
        code for code in CLEARING_CURRENCIES if first_value_date(code, now, parameters, days) == day
    ]
    # An unanswered debit may still be carried out, so a second one could take the amount twice.
    answered = Q(status=Status.REFUSED) | Q(paid__gt=0)
    for debit in failed_debits(now).filter(answered, currency__in=open_currencies):
        issuing.close(debit, Status.REPLACED, "What is still missing is debited afresh.")
        clear_alert(f"payment:{debit.pk}", now=now)
    moved = [
        _move(holding, now)
        for holding in holdings(sizing, Member.objects.filter(termination=None))
        if holding.held.currency in open_currencies
        and (holding.to_debit or (holding.to_return and not _is_barred(holding.member, now)))
    ]
    return f"{sum(moved)} contributions were debited or returned."


def _is_barred(member: Member, now: datetime) -> bool:
    """Whatever keeps a member from its own collateral keeps it from its excess here."""
    return failed_calls(now).filter(payment__member=member).exists() or bool(other_bars(own_pool(member.pk)))


def failed_debits(now: datetime) -> QuerySet[Payment]:
    failed = Q(status=Status.REFUSED) | Q(status=Status.OPEN, deadline__lte=now)
    return fund_payments().filter(failed, purpose=CONTRIBUTION.name).select_related("member")


def _move(holding: Holding, now: datetime) -> bool:
    member, today, is_debit = holding.member, day_of(now), bool(holding.to_debit)
    deadline = now + timedelta(minutes=parameters_on(today).call_confirmation_minutes)
    # A basic member's contribution is its clearing agent's to make, whoever pays its margin.
    agency = own_pool(member.pk).agreement.agency
    terms = issuing.Terms(
        purpose=CONTRIBUTION if is_debit else RETURN,
        key=str(today),
        money=holding.to_debit or holding.to_return,
        value_date=today,
        contra=places.default_fund(member.pk),
        deadline=deadline if is_debit else None,
        through=agency.agent if agency else None,
    )
    alert_key = f"fund-unmoved:{member.pk}:{terms.money.currency}"
    try:
        payment = (issuing.debit if is_debit else issuing.pay)(member, terms, now=now)
    except Refused as refusal:
        # One member's missing account must not hold up the others.
        title = f"{terms.purpose.title} of {terms.money} cannot be issued for {member}"
        raise_alert(alert_key, title, detail=str(refusal), now=now)
        return False
    clear_alert(alert_key, now=now)
    trail.record("fund.debited" if is_debit else "fund.returned", payment, actor=None, now=now)
    action = (
        f"debiting {payment.money}, due by {spoken(deadline)}" if is_debit else f"returning {payment.money}"
    )
    subject = f"{terms.purpose.title}: {payment.money}"
    body = f"{member} has {holding.held} in the fund, and should have {holding.required}: we are {action}."
    notify(member.pk, subject, body, link=payment.get_absolute_url(), now=now)
    if agency:
        notify(agency.agent_id, subject, body, now=now)
    return True
