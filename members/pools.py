"""Finding and locking margin pools."""

from collections.abc import Iterable

from django.db.models import QuerySet

from members.models import MarginPool, StandardAgreement, TransactionAccount


def all_pools() -> QuerySet[MarginPool]:
    return MarginPool.objects.select_related("agreement__member")


def lock_pools(member_ids: Iterable[int] | None = None) -> list[MarginPool]:
    """Lock every pool of these members, or of all members, always in the same order.

    Novation holds this lock while it judges a trade, so whatever changes a member's terms, risk or
    collateral takes it too and is seen either wholly before that trade or wholly after it.
    """
    pools = all_pools() if member_ids is None else all_pools().filter(agreement__member__in=list(member_ids))
    return list(pools.select_for_update(of=("self",), no_key=True).order_by("pk"))


def own_accounts(member_ids: Iterable[int]) -> dict[int, TransactionAccount]:
    """Each member's first own account, which takes its currency products (3.1.3)."""
    accounts = TransactionAccount.objects.filter(
        pool__agreement__member__in=list(member_ids), pool__agreement__kind=StandardAgreement.Kind.OWN
    ).select_related("pool__agreement__member")
    return {account.pool.agreement.member_id: account for account in accounts.order_by("-pk")}


def own_pool(member_id: int) -> MarginPool:
    return own_accounts([member_id])[member_id].pool
