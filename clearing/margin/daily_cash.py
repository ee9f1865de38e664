"""Rate swaps' cash: one amount for each pool and currency, outside CLS (2.2.1 of the 2024 text)."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import Q, QuerySet, Sum

from backoffice.audit import trail
from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts, standing_alerts
from backoffice.rules.in_force import calendars, parameters_on
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.ledger.posting import post
from clearing.margin.models import DailyCash, PoolVariation
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from clearing.trades.models import CashFlow
from clearing.trades.rounding import absorb_rounding
from members.pools import all_pools, notify_pool
from members.terminations import is_terminated
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment
from rulebook.margin import Group
from rulebook.money import ZERO, Money
from rulebook.segments import Segment

DAILY_CASH = cause("swap-cash", "Daily cash for rate swaps", "FCM II 2.2.1 (6)")
# The parts of a `DailyCash`, each with the cause under which it is posted.
PARTS = {
    "trade_flows": cause("swap-flows", "Coupons and fees of rate swaps", "FCM II 2.2.1 (1)"),
    "variation_margin": cause("swap-variation", "Variation margin on rate swaps", "2.1.7 (3)"),
    "settled_to_market": cause("swap-settlement", "Variation settlement amount", "FCM II 2.2.1 (5) (a)"),
    "price_alignment": cause("swap-alignment", "Price alignment on rate swaps", "FCM II 2.2.1 (5) (b)"),
}
# A terminated member's cash does not move. It stays on its pools' accounts for the difference claim.
_MOVING = DailyCash.objects.filter(pool__agreement__member__termination=None)
UNISSUED = _MOVING.filter(Q(payment=None) & ~Q(amount=0))

Status = Payment.Status

_UNPAID = _MOVING.filter(payment__status__in=[Status.OPEN, Status.REFUSED, Status.MISSED], amount__lt=0)
WATCHED = (UNISSUED, _UNPAID, standing_alerts("swap-cash"))


def instruct(close: date, variations: Sequence[PoolVariation], now: datetime) -> None:
    """Net a close's variation with the flows that are due by then. The caller holds the cash lock."""
    days, pools = calendars(), all_pools().in_bulk()
    parts: defaultdict[tuple[date, str, int], dict[str, Decimal]] = defaultdict(
        lambda: dict.fromkeys(PARTS, ZERO)
    )
    for each in variations:
        parts[each.valuation.settles_on, each.valuation.currency, each.pool_id] |= {
            "variation_margin": each.variation_margin - each.settled_to_market,
            "settled_to_market": each.settled_to_market,
            "price_alignment": each.interest,
        }
    reached = Q()
    for segment in Segment.in_group(Group.INTEREST_RATE):
        reached |= Q(currency=segment.currency, day__lte=segment.instructed_through(close, days))
    flows = CashFlow.objects.filter(reached, is_waiting=True)
    sums = flows.values_list("day", "currency", "transaction__pool").annotate(Sum("amount")).order_by()
    for day, currency, pool_id, amount in sums:
        parts[day, currency, pool_id]["trade_flows"] = amount
    flows.update(is_waiting=False)

    last_of_day = {}
    for (day, currency, pool_id), own in sorted(parts.items()):
        if any(own.values()):
            last_of_day[day] = cash = DailyCash.objects.create(
                pool=pools[pool_id],
                day=close,
                settles_on=day,
                currency=currency,
                amount=sum(own.values(), ZERO),
                deadline=_deadline(_value_date(currency, day, now), now),
                **own,
            )
            _post(cash, now)
            _issue(cash, now)
    for day, cash in last_of_day.items():
        absorb_rounding(day, cash, now)


def postpone(currency: str, day: date, to: date, now: datetime) -> None:
    """An order that is with a bank stands, and is carried out on the next day on which it can be."""
    moved = DailyCash.objects.filter(currency=currency, settles_on=day)
    moved.update(settles_on=to, deadline=_deadline(to, now))


def failed_debits(now: datetime) -> QuerySet[DailyCash]:
    """Those that were refused, or are not confirmed in full by their deadline, until they are paid."""
    failed = Q(payment__status__in=[Status.REFUSED, Status.MISSED])
    overdue = Q(payment__status=Status.OPEN) & (Q(deadline__lte=now) | Q(failed_at__isnull=False))
    return _UNPAID.filter(failed | overdue).select_related("payment", "pool__agreement")


@transaction.atomic
def review(now: datetime) -> None:
    """Issue what lacked an account, tell a member of each failed debit, and alert until it is paid."""
    alerts = []
    if failed_debits(now).exists() or UNISSUED.exists():
        lock_cash()
        for cash in UNISSUED.all():
            if refusal := _issue(cash, now):
                title = f"{cash} cannot be settled"
                alerts.append(
                    Alert(key=str(cash.pk), title=title, detail=refusal, link=cash.get_absolute_url())
                )
        alerts += [_announce(cash, now) for cash in failed_debits(now)]
    keep_alerts("swap-cash", alerts, now=now)


def _post(cash: DailyCash, now: datetime) -> None:
    for part, why in PARTS.items():
        post(
            why,
            Money(getattr(cash, part), cash.currency),
            debit=places.clearing(cash.settles_on),
            credit=places.swap_cash(cash.pool),
            source=cash,
            value_date=cash.settles_on,
            now=now,
        )


def _issue(cash: DailyCash, now: datetime) -> str:
    """Returns what stands in the way. A missing account must not hold up the other members' cash."""
    if not cash.amount or is_terminated(cash.pool.agreement.member_id):
        return ""
    pool, value_date = cash.pool, _value_date(cash.currency, cash.settles_on, now)
    cash.deadline = _deadline(value_date, now)
    earlier = DailyCash.objects.filter(pool=pool, day=cash.day, pk__lt=cash.pk)
    terms = issuing.Terms(
        purpose=DAILY_CASH,
        key=f"{pool.code} {cash.day} {earlier.count()}",
        money=abs(cash.money),
        value_date=value_date,
        contra=places.swap_cash(pool),
        deadline=cash.deadline if cash.amount < 0 else None,
        through=pool.payer,
    )
    try:
        cash.payment = (issuing.pay if cash.amount > 0 else issuing.debit)(pool.member, terms, now=now)
    except Refused as refusal:
        return str(refusal)
    cash.save(update_fields=["payment", "deadline"])
    return ""


def _announce(cash: DailyCash, now: datetime) -> Alert:
    assert cash.payment
    title, link = (
        f"{cash.pool.member} has not paid {-cash.money} under its rate swaps",
        cash.get_absolute_url(),
    )
    detail = (
        "Until it pays, it cannot novate and the debt counts in its margin requirement. "
        "This is a possible termination event (Chapter I 7.2.1)."
    )
    if cash.failed_at is None:
        cash.failed_at = now
        cash.save(update_fields=["failed_at"])
        trail.record("swap-cash.failed", cash, actor=None, now=now, reason=cash.payment.note)
        body = f"{cash.payment.outstanding} is missing under the reference {cash.payment}. {detail}"
        notify_pool(cash.pool, title, body, link=link, now=now)
    return Alert(key=str(cash.pk), title=title, detail=detail, link=link)


def _value_date(currency: str, day: date, now: datetime) -> date:
    return Segment(currency).calendar(calendars()).following(max(day, day_of(now)))


def _deadline(day: date, now: datetime) -> datetime:
    """A bank always has as long as for a margin call."""
    parameters = parameters_on(day)
    earliest = now + timedelta(minutes=parameters.call_confirmation_minutes)
    return max(moment(day, parameters.swap_cash_cut_off), earliest)
