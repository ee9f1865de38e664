"""A member's requests to move or split its swaps."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction as database

from backoffice.access.models import User
from clearing.lifecycle import engine
from clearing.lifecycle.kinds import Kind
from clearing.lifecycle.models import Event, SuspensionAccount
from clearing.lifecycle.swaps import acting_for, open_swaps, own_swaps
from clearing.lifecycle.transfers.bunches import Bunches
from clearing.lifecycle.transfers.kinds import Allocation, Conversion, Split, Transfer
from clearing.lifecycle.transfers.terms import Ground, Part
from clearing.novation.positions import Position
from clearing.trades.models import Transaction
from members.models import Member, TransactionAccount
from rulebook.errors import Refused
from rulebook.events.parts import check_divisible, notional_of
from rulebook.money import Money

# Each has a `notional`, and may have a `member`, an `account` and a `reference`.
Lines = Sequence[Mapping[str, Any]]


@database.atomic
def transfer(
    *,
    transactions: Collection[int],
    ground: str,
    to_member: str = "",
    to_account: str = "",
    notional: Decimal | None = None,
    priced: bool = True,
    additional_amount: Decimal | None = None,
    additional_currency: str = "",
    actor: User,
    now: datetime,
) -> Event:
    """Several transactions go as one portfolio, and margin is checked on their net effect (2.7 (5))."""
    member, swaps = own_swaps(transactions, actor, now)
    receiver = to_member.upper() or member.code
    if receiver == member.code and not to_account:
        raise Refused("Name another member, or another of your own accounts.")
    if receiver != member.code and to_account:
        raise Refused("The receiving member chooses its account when it consents.")
    if notional is not None:
        if len(swaps) > 1:
            raise Refused("The transactions of a portfolio go as a whole. Split one first, or move it alone.")
        check_divisible(swaps[0].contract.terms, [notional], "2.7.2 (2)")
    parts = [Part(each.pk, _size(each, notional), receiver, to_account) for each in swaps]
    _check_moving(swaps, parts)
    terms: dict[str, object] = {"ground": Ground(ground).value, "priced": priced}
    if additional_amount:
        terms["additional"] = _additional(additional_amount, additional_currency.upper(), swaps)
    return _propose(Transfer, member, parts, terms, actor, now)


def transfer_account(account: TransactionAccount, *, actor: User, now: datetime, **terms: Any) -> Event:
    """Every open swap in an account."""
    acting_for(account.pool, actor)
    held = list(open_swaps(now).filter(pool=account.pool_id, account=account).values_list("pk", flat=True))
    if not held:
        raise Refused(f"{account} has no open swap.")
    return transfer(transactions=held, **terms, actor=actor, now=now)


@database.atomic
def allocate(transaction: Transaction, *, parts: Lines, actor: User, now: datetime) -> Event:
    """Share out a bunched order. What is not allocated stays in the suspension account."""
    member, [swap] = own_swaps([transaction.pk], actor, now)
    if not SuspensionAccount.objects.filter(account=swap.account).exists():
        raise Refused(f"{swap.account} is no suspension account (2.7.3 (2) (c)). Ask for a transfer instead.")
    shares = [
        Part(
            swap.pk,
            line["notional"],
            line.get("member", "").upper() or member.code,
            line.get("account", ""),
            line.get("reference", ""),
        )
        for line in parts
    ]
    if not shares or any(part.member == member.code and not part.account for part in shares):
        raise Refused("Give at least one part, and an account for each that stays with you.")
    check_divisible(swap.contract.terms, [part.notional for part in shares], "2.7.2 (2)")
    _check_moving([swap] * len(shares), shares)
    terms = {"ground": Ground.BOOKING.value, "priced": True, "to_clients": True}
    event = _propose(Allocation, member, shares, terms, actor, now)
    if (left := Bunches(now).unallocated(Position.of(swap))).amount < 0:
        raise Refused(f"That is {-left} more than trade records have left to allocate (2.7.3 (2) (b)).")
    return event


@database.atomic
def convert(
    transaction: Transaction,
    *,
    reason: str,
    notional: Decimal | None = None,
    to_account: str = "",
    actor: User,
    now: datetime,
) -> Event:
    """Make a client's swap the member's own. The client's pool is paid its price."""
    member, [swap] = own_swaps([transaction.pk], actor, now)
    if swap.account.pool.agreement.is_own:
        raise Refused(f"Transaction {swap.pk} is {member}'s own already.")
    part = Part(swap.pk, _size(swap, notional), member.code, to_account)
    check_divisible(swap.contract.terms, [part.notional], "2.8.1 (1)")
    _check_moving([swap], [part])
    return _propose(
        Conversion, member, [part], {"reason": reason, "priced": True, "to_own": True}, actor, now
    )


@database.atomic
def split(transaction: Transaction, *, parts: Lines, actor: User, now: datetime) -> Event:
    """Into parts with new references, in the same account."""
    member, [swap] = own_swaps([transaction.pk], actor, now)
    whole = notional_of(swap.contract.terms)
    total = Money(sum((line["notional"] for line in parts), Decimal()), whole.currency)
    if len(parts) < 2 or total != whole:
        raise Refused(f"A split needs two or more parts that add up to {whole}. These make {total}.")
    pieces = [
        Part(swap.pk, line["notional"], member.code, swap.account.code, line.get("reference", ""))
        for line in parts
    ]
    return _propose(Split, member, pieces, {"priced": False}, actor, now)


def _propose(
    kind: type[Kind],
    member: Member,
    parts: list[Part],
    terms: Mapping[str, object],
    actor: User,
    now: datetime,
) -> Event:
    codes = {part.member for part in parts}
    receivers = dict(Member.objects.filter(code__in=codes).values_list("code", "pk"))
    if unknown := codes - receivers.keys():
        raise Refused(f"There is no member {min(unknown)}.")
    return engine.propose(
        kind,
        {**terms, "parts": [part.stored for part in parts]},
        holding={part.transaction for part in parts},
        consenting=list(receivers.values()),
        proposer=member,
        actor=actor,
        now=now,
    )


def _size(swap: Transaction, notional: Decimal | None) -> Decimal:
    return notional_of(swap.contract.terms).amount if notional is None else notional


def _check_moving(swaps: Sequence[Transaction], parts: Sequence[Part]) -> None:
    for swap, part in zip(swaps, parts, strict=True):
        if part.account == swap.account.code:
            raise Refused(f"Transaction {swap.pk} is in {swap.account} already.")


def _additional(amount: Decimal, currency: str, swaps: Sequence[Transaction]) -> dict[str, str]:
    currencies = sorted({each.currency for each in swaps})
    currency = currency or (currencies[0] if len(currencies) == 1 else "")
    if currency not in currencies:
        raise Refused(f"The additional amount must be in {' or '.join(currencies)}. Say which.")
    if Money(amount, currency).rounded().amount != amount:
        raise Refused(f"{amount:f} cannot be paid in {currency}.")
    return {"amount": f"{amount:f}", "currency": currency}
