"""Calls that were refused or left unconfirmed, which bar a member from novation (1.2.3 (1) 10)."""

from collections import defaultdict
from contextlib import suppress
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.audit import trail
from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts, standing_alerts
from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral.models import Booking, Movement
from clearing.collateral.vault import Vault
from clearing.ledger.models import Kind
from clearing.margin.models import MarginCall
from clearing.market.snapshots import market_at
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.pools import notify_pool
from rulebook.errors import MissingMarketData
from rulebook.money import ZERO

Status = Payment.Status


_UNPAID = MarginCall.objects.filter(
    payment__status__in=[Status.OPEN, Status.REFUSED, Status.MISSED], made_good_at=None
)
WATCHED = (_UNPAID, standing_alerts("margin-call"))


def failed_calls(now: datetime) -> QuerySet[MarginCall]:
    failed = Q(payment__status__in=[Status.REFUSED, Status.MISSED])
    overdue = Q(payment__status=Status.OPEN, payment__deadline__lte=now)
    # What a terminated member has not paid is a matter for its default case.
    calls = _UNPAID.filter(failed | overdue, payment__member__termination=None)
    return calls.select_related("payment__member")


@transaction.atomic
def review(now: datetime) -> None:
    """Tell the member of each failed call, and alert until it has made it good."""
    alerts = []
    if failed_calls(now).exists():
        lock_cash()
        for call in failed_calls(now):
            if _is_made_good(call, now):
                _close(call, now)
            else:
                alerts.append(_announce(call, now))
    keep_alerts("margin-call", alerts, now=now)


def _close(call: MarginCall, now: datetime) -> None:
    call.made_good_at = now
    call.save(update_fields=["made_good_at"])
    if call.payment.status == Status.OPEN:
        # Left open, it would be taken off every later shortfall as being on its way.
        issuing.close(call.payment, Status.REPLACED, "The member has paid by deposit.")
    trail.record("margin-call.made-good", call, actor=None, now=now)


def _announce(call: MarginCall, now: datetime) -> Alert:
    payment, link = call.payment, call.get_absolute_url()
    title = f"{payment.member} has not met a margin call of {payment.money}"
    detail = "It cannot novate until it pays. This is a possible termination event (Chapter I 7.2.1)."
    if call.failed_at is None:
        call.failed_at = now
        call.save(update_fields=["failed_at"])
        trail.record("margin-call.failed", call, actor=None, now=now, reason=payment.note)
        body = f"{payment.outstanding} is missing in {call.assessment.pool}. {detail}"
        notify_pool(call.assessment.pool, title, body, link=link, now=now)
    return Alert(key=str(call.pk), title=title, detail=detail, link=link)


def _is_made_good(call: MarginCall, now: datetime) -> bool:
    """A later call for the whole shortfall was paid, or what has come since is worth what was missing."""
    into_pool = Payment.objects.filter(
        contra_account__pool=call.assessment.pool_id, contra_account__kind=Kind.COLLATERAL
    ).exclude(method=Payment.Method.TRANSFER)
    later_calls = MarginCall.objects.filter(payment__in=into_pool, payment__gt=call.payment_id)
    # A call that took a debit to be on its way asked only for more, and stands in for nothing.
    repeats = later_calls.filter(assessment__on_its_way=0)
    if any(each.took_all for each in repeats.filter(payment__status=Status.PAID)):
        return True
    since = Q(pk__gt=call.payment_id) | Q(matches__entry__booked_at__gt=call.assessment.at)
    deposits = into_pool.filter(since, margin_call=None)
    cash = into_pool.filter(Q(pk__in=deposits) | Q(margin_call__in=repeats))
    arrivals, missing = _arrivals(call, cash), _missing(call)
    if len(missing | arrivals) == 1:
        return arrivals[call.payment.currency] >= missing[call.payment.currency]
    with suppress(MissingMarketData):
        pool, market = call.assessment.pool, market_at(now)
        vault = Vault([pool], market, parameters_on(market.day), calendars())
        needed = vault.worth(pool, missing)
        return bool(needed) and vault.worth(pool, arrivals) >= needed
    return False


def _missing(call: MarginCall) -> defaultdict[str, Decimal]:
    """What arrives goes first to the earlier debits that this call took to be on their way."""
    earlier = MarginCall.objects.filter(
        Q(made_good_at=None) | Q(made_good_at__gt=call.assessment.at),
        assessment__pool=call.assessment.pool_id,
        pk__lt=call.pk,
    ).exclude(payment__status=Status.CANCELLED)
    missing: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for each in [call, *(earlier if call.assessment.on_its_way else [])]:
        if each == call or each.payment.outstanding:
            missing[each.payment.currency] += each.payment.outstanding.amount
    return missing


def _arrivals(call: MarginCall, cash: QuerySet[Payment]) -> defaultdict[str, Decimal]:
    pool, since = call.assessment.pool_id, call.assessment.at
    securities = Booking.objects.filter(pool=pool, at__gt=since, nominal__gt=0)
    transfers = Movement.objects.filter(target=pool, status=Movement.Status.SETTLED, ended_at__gt=since)
    arrivals: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    rows: list[tuple[str, Decimal]] = [
        *cash.filter(paid__gt=0).values_list("currency", "paid"),
        *securities.values_list("security__isin", "nominal"),
        *transfers.values_list("asset_out", "quantity_out"),
    ]
    for asset, quantity in rows:
        arrivals[asset] += quantity
    return arrivals
