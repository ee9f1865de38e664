"""Accepting and refusing a client's trade, and what follows when the Acceptance Period is missed (1.2.1 (2)).

waiting → accepted or refused; or once late → overdue → explained → accepted, or expired.
"""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.rules.in_force import parameters_on
from clearing.novation import packages, tasks
from clearing.novation.acceptances.asking import tell
from clearing.novation.models import Acceptance
from clearing.trades.models import Trade
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, time_of
from rulebook.reasons import Code, Reason

Status = Acceptance.Status
ACCEPTANCES = Acceptance.objects.select_related("trade", "member", "account", "answered_by")

_CLAUSE = "1.2.1 (2)"


@transaction.atomic
def accept(acceptance: Acceptance, *, note: str = "", actor: User, now: datetime) -> Acceptance:
    """Once late, the member must say why, and the trade waits until the house is satisfied."""
    _require_member(acceptance, actor)
    acceptance, _ = _lock_open(acceptance, now)
    if acceptance.status == Status.EXPLAINED:
        raise Refused("You have given your reasons, and the house has yet to rule on them.")
    acceptance.answered_by, acceptance.answered_at, acceptance.note = actor, now, note.strip()
    if not acceptance.is_late(now):
        _move(acceptance, Status.ACCEPTED, actor, now, acceptance.note)
        send_after_commit(tasks.work_queue)
        return acceptance
    if not acceptance.note:
        raise Refused(
            "The Acceptance Period is over. To accept the trade now, say in a note why you are late."
        )
    acceptance.expires_at = acceptance.expires_at or _expiry(now)
    _move(acceptance, Status.EXPLAINED, actor, now, acceptance.note)
    title = f"{acceptance.member} accepted trade {acceptance.trade} late: rule on its reasons"
    raise_alert(_alert(acceptance), title, detail=note, link=acceptance.get_absolute_url(), now=now)
    return acceptance


@transaction.atomic
def refuse(acceptance: Acceptance, *, note: str, actor: User, now: datetime) -> Acceptance:
    _require_member(acceptance, actor)
    acceptance, trades = _lock_open(acceptance, now)
    acceptance.answered_by, acceptance.answered_at, acceptance.note = actor, now, note.strip()
    _move(acceptance, Status.REFUSED, actor, now, acceptance.note)
    _reject(acceptance, trades, f"refused the trade for {acceptance.account}: {acceptance.note}", now)
    return acceptance


@transaction.atomic
def excuse(acceptance: Acceptance, *, note: str, actor: User, now: datetime) -> Acceptance:
    """The house is satisfied with the reasons, so the late acceptance stands."""
    acceptance, _ = _lock_explained(acceptance, actor, now)
    _rule(acceptance, Status.ACCEPTED, note, actor, now)
    tell([acceptance], "Your late acceptance of {} stands", acceptance.ruling, now)
    send_after_commit(tasks.work_queue)
    return acceptance


@transaction.atomic
def dismiss(acceptance: Acceptance, *, note: str, actor: User, now: datetime) -> Acceptance:
    """The house is not satisfied with the reasons, and rejects the trade."""
    acceptance, trades = _lock_explained(acceptance, actor, now)
    _rule(acceptance, Status.EXPIRED, note, actor, now)
    _reject(acceptance, trades, f"was late, and the house is not satisfied: {acceptance.ruling}", now)
    return acceptance


def enforce_deadlines(now: datetime) -> None:
    if Acceptance.objects.filter(status__in=Acceptance.OPEN, due_at__lt=now).exists():
        _report_breaches(now)
        _expire(now)


@transaction.atomic
def _report_breaches(now: datetime) -> None:
    """The time for giving reasons runs from this notice, however late it goes out."""
    late, expires_at = ACCEPTANCES.filter(status=Status.WAITING, due_at__lt=now), _expiry(now)
    locked = Trade.objects.filter(pk__in=late.values("trade")).select_for_update(skip_locked=True)
    by_member = defaultdict(list)
    for each in late.filter(trade__in=list(locked.values_list("pk", flat=True))).order_by("pk"):
        each.expires_at = expires_at
        _move(each, Status.OVERDUE, None, now)
        by_member[each.member_id].append(each)
    lead = f"It is rejected at {time_of(expires_at):%H:%M:%S}, unless your reasons satisfy the house by then."
    for own in by_member.values():
        tell(own, "The Acceptance Period is over for {}", lead, now)


def _expire(now: datetime) -> None:
    expired = ACCEPTANCES.filter(status__in=Acceptance.OPEN, expires_at__lte=now)
    for pk, trade_id in expired.order_by("pk").values_list("pk", "trade"):
        with transaction.atomic():
            trades = packages.lock_with_package(trade_id)
            if acceptance := expired.filter(pk=pk).first():
                _move(acceptance, Status.EXPIRED, None, now)
                _reject(
                    acceptance, trades, f"did not accept the trade for {acceptance.account} in time.", now
                )


def _require_member(acceptance: Acceptance, actor: User) -> None:
    require(actor, Right.ACT_FOR_FIRM)
    if actor.member_id != acceptance.member_id:
        raise PermissionDenied("Only the client's clearing member answers for it.")


def _lock_open(acceptance: Acceptance, now: datetime) -> tuple[Acceptance, list[Trade]]:
    trades = packages.lock_with_package(acceptance.trade_id)
    acceptance = ACCEPTANCES.get(pk=acceptance.pk)
    if not acceptance.is_open:
        raise Refused(f"This is already settled: {acceptance.get_status_display().lower()}.")
    if acceptance.is_late(now) and (acceptance.expires_at or _expiry(now)) <= now:
        raise Refused("The time for an answer is over, and the trade is being rejected.")
    return acceptance, trades


def _lock_explained(acceptance: Acceptance, actor: User, now: datetime) -> tuple[Acceptance, list[Trade]]:
    require(actor, Right.OPERATE)
    acceptance, trades = _lock_open(acceptance, now)
    if acceptance.status != Status.EXPLAINED:
        raise Refused(f"{acceptance.member} has given no reasons to rule on.")
    return acceptance, trades


def _rule(acceptance: Acceptance, status: Status, note: str, actor: User, now: datetime) -> None:
    acceptance.ruling = note.strip()
    _move(acceptance, status, actor, now, acceptance.ruling)


def _move(acceptance: Acceptance, to: Status, actor: User | None, now: datetime, reason: str = "") -> None:
    if acceptance.status == Status.EXPLAINED:
        clear_alert(_alert(acceptance), now=now)
    acceptance.status = to
    acceptance.save()
    trail.record(f"acceptance.{to}", acceptance, actor=actor, now=now, reason=reason)


def _reject(acceptance: Acceptance, trades: Sequence[Trade], because: str, now: datetime) -> None:
    member = acceptance.member
    reason = Reason(Code.ACCEPTANCE, _CLAUSE, f"{member} {because}", member.code)
    packages.reject(trades, {acceptance.trade_id: reason}, now)
    acceptance.trade.refresh_from_db()
    for other in ACCEPTANCES.filter(trade__in=trades, status__in=Acceptance.OPEN):
        _move(other, Status.VOID, None, now)


def _expiry(now: datetime) -> datetime:
    return now + timedelta(minutes=parameters_on(day_of(now)).late_acceptance_minutes)


def _alert(acceptance: Acceptance) -> str:
    return f"acceptance:{acceptance.pk}"
