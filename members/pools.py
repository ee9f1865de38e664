"""Finding and locking margin pools."""

from collections.abc import Iterable
from datetime import datetime

from django.db.models import QuerySet

from backoffice.db.compiled import compiled
from backoffice.notices.notifying import notify
from members.models import MarginPool, StandardAgreement


def all_pools() -> QuerySet[MarginPool]:
    return MarginPool.objects.select_related("agreement__member")


def open_pools() -> QuerySet[MarginPool]:
    return all_pools().filter(closed_on=None)


def lock_pools(member_ids: Iterable[int] | None = None) -> list[MarginPool]:
    """Lock every pool of these members, or of all members, always in the same order.

    Novation holds this lock while it judges a trade, so whatever changes a member's terms, risk or
    collateral takes it too and is seen either wholly before that trade or wholly after it.
    """
    return list(_locking()) if member_ids is None else _lock_those_of(list(member_ids))


def _locking() -> QuerySet[MarginPool]:
    return all_pools().select_for_update(of=("self",), no_key=True).order_by("pk")


_lock_those_of = compiled(lambda member_ids: _locking().filter(agreement__member__in=member_ids))


def own_pool(member_id: int) -> MarginPool:
    return all_pools().get(agreement__member=member_id, agreement__kind=StandardAgreement.Kind.OWN)


def notify_pool(pool: MarginPool, subject: str, body: str, *, now: datetime, link: str = "") -> None:
    """Tell a pool's member, and its clearing agent if it has one."""
    agency = pool.agreement.agency
    for member_id in (pool.agreement.member_id, *([agency.agent_id] if agency else [])):
        notify(member_id, subject, body, link=link or pool.get_absolute_url(), now=now)
