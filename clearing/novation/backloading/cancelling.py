"""Cancelling a submission, which takes both members (2.1.5.3 (8), 4.1.4.3 (8))."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import parameters_on
from clearing.novation import packages
from clearing.novation.models import Backload
from rulebook.errors import Refused
from rulebook.frankfurt import moment, spoken
from rulebook.reasons import Code, Reason

BACKLOADS = Backload.objects.select_related("trade__buyer", "trade__seller").defer("trade__record")


def deadline(backload: Backload) -> datetime:
    return moment(backload.day, parameters_on(backload.day).backloading_check)


def bar_to_cancelling(backload: Backload, member_id: int | None, now: datetime) -> str:
    if not backload.is_open:
        return f"Trade {backload} is already {backload.state}."
    if now >= deadline(backload):
        return f"The time to cancel trade {backload} ended at {spoken(deadline(backload))}."
    if member_id not in backload.yet_to_cancel:
        return "You have already asked to cancel it."
    return ""


@transaction.atomic
def cancel(backload: Backload, *, actor: User, now: datetime) -> Backload:
    """The first member asks, and the second thereby consents."""
    require(actor, Right.ACT_FOR_FIRM)
    if actor.member_id not in (backload.trade.buyer_id, backload.trade.seller_id):
        raise PermissionDenied("Only the trade's two clearing members can cancel it.")
    trades = packages.lock_with_package(backload.pk)
    backload = BACKLOADS.get(pk=backload.pk)
    if bar := bar_to_cancelling(backload, actor.member_id, now):
        raise Refused(bar)
    if actor.member_id == backload.trade.buyer_id:
        backload.buyer_cancelled_at = now
    if actor.member_id == backload.trade.seller_id:
        backload.seller_cancelled_at = now
    backload.save()
    trail.record("trade.cancellation-asked", backload.trade, actor=actor, now=now)
    for other in backload.yet_to_cancel:
        subject = f"You are asked to cancel backloaded trade {backload}"
        body = f"It goes ahead unless you consent by {spoken(deadline(backload))}."
        notify(other, subject, body, link=backload.get_absolute_url(), now=now)
    if not backload.yet_to_cancel:
        reason = Reason(Code.CANCELLED, "FCM II 2.1.5.3 (8)", "Both members cancelled the submission.")
        packages.reject(trades, {backload.pk: reason}, now)
    return BACKLOADS.get(pk=backload.pk)
