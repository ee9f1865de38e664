"""Cancelling a submission, which takes both members or their clearing agents (2.1.5.3 (8), 4.1.4.3 (8))."""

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
from members.models import Member
from members.models.accounts import acted_for, with_its_agent
from rulebook.errors import Refused
from rulebook.frankfurt import moment, spoken
from rulebook.reasons import Code, Reason

BACKLOADS = Backload.objects.select_related("trade__buyer", "trade__seller").defer("trade__record")


def deadline(backload: Backload) -> datetime:
    return moment(backload.day, parameters_on(backload.day).backloading_check)


def members_of(backload: Backload, user: User) -> set[int]:
    """Those of the trade's two members for which the user acts."""
    both = Member.objects.filter(pk__in=[backload.trade.buyer_id, backload.trade.seller_id])
    return set(both.filter(acted_for(user, "pk")).values_list("pk", flat=True))


def bar_to_cancelling(backload: Backload, members: set[int], now: datetime) -> str:
    if not backload.is_open:
        return f"Trade {backload} is already {backload.state}."
    if now >= deadline(backload):
        return f"The time to cancel trade {backload} ended at {spoken(deadline(backload))}."
    if not members & backload.yet_to_cancel:
        return "You have already asked to cancel it."
    return ""


@transaction.atomic
def cancel(backload: Backload, *, actor: User, now: datetime) -> Backload:
    """The first member asks, and the second thereby consents."""
    require(actor, Right.ACT_FOR_FIRM)
    if not (members := members_of(backload, actor)):
        raise PermissionDenied("Only the trade's two members, or their clearing agents, can cancel it.")
    trades = packages.lock_with_package(backload.pk)
    backload = BACKLOADS.get(pk=backload.pk)
    if bar := bar_to_cancelling(backload, members, now):
        raise Refused(bar)
    members &= backload.yet_to_cancel
    if backload.trade.buyer_id in members:
        backload.buyer_cancelled_at = now
    if backload.trade.seller_id in members:
        backload.seller_cancelled_at = now
    backload.save()
    trail.record("trade.cancellation-asked", backload.trade, actor=actor, now=now)
    for other in {firm for member in backload.yet_to_cancel for firm in with_its_agent(member)}:
        subject = f"You are asked to cancel backloaded trade {backload}"
        body = f"It goes ahead unless you consent by {spoken(deadline(backload))}."
        notify(other, subject, body, link=backload.get_absolute_url(), now=now)
    if not backload.yet_to_cancel:
        reason = Reason(Code.CANCELLED, "FCM II 2.1.5.3 (8)", "Both members cancelled the submission.")
        packages.reject(trades, {backload.pk: reason}, now)
    return BACKLOADS.get(pk=backload.pk)
