"""What the services for members' events ask of a transaction first."""

from collections.abc import Collection, Sequence
from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require, visible
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.novation.changes import open_transactions
from clearing.trades.models import Transaction
from members.models import MarginPool, Member
from rulebook.errors import Refused
from rulebook.trades import Product

SWAP_PRODUCTS = [Product.IRS, Product.BASIS, Product.OIS, Product.FRA, Product.ZCIS, Product.XCCY]


def open_swaps(now: datetime) -> QuerySet[Transaction]:
    return open_transactions(now).filter(contract__product__in=SWAP_PRODUCTS)


def acting_for(pool: MarginPool, actor: User) -> Member:
    """The pool's member, if the actor is of that firm or of its clearing agent."""
    require(actor, Right.ACT_FOR_FIRM)
    agency = pool.agreement.agency
    if actor.member_id not in (pool.agreement.member_id, *([agency.agent_id] if agency else [])):
        raise PermissionDenied("This belongs to another firm.")
    return pool.member


def own_swaps(ids: Collection[int], actor: User, now: datetime) -> tuple[Member, list[Transaction]]:
    """One member's open swaps. Another firm's transaction reads as one that does not exist."""
    require(actor, Right.ACT_FOR_FIRM)
    found = list(visible(TRANSACTIONS.filter(pk__in=ids), actor))
    if missing := set(ids) - {each.pk for each in found}:
        raise Refused(f"You have no transaction {min(missing)}.")
    pools = {each.pool_id: each.account.pool for each in found}
    members = {acting_for(pool, actor) for pool in pools.values()}
    if len(members) != 1:
        raise Refused("Name at least one transaction, and only those of one member.")
    for each in found:
        if each.contract.product not in SWAP_PRODUCTS:
            raise Refused(f"Transaction {each.pk} is FX. This is for rate and cross-currency swaps only.")
    check_open(found, now)
    return members.pop(), found


def check_open(transactions: Sequence[Transaction], now: datetime) -> None:
    ids = {each.pk for each in transactions}
    if over := ids - set(open_transactions(now).filter(pk__in=ids).values_list("pk", flat=True)):
        raise Refused(f"Transaction {min(over)} has ended, or all its payments are instructed.")
