"""Asking for a movement, and deciding on it."""

from datetime import datetime
from decimal import Decimal

from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require, visible
from backoffice.approvals.four_eyes import deadline
from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert
from clearing.collateral.models import Movement
from clearing.collateral.schedule import terms_on
from clearing.movements import legs
from clearing.movements.checks import Gate, check_arrival, check_target
from clearing.movements.progress import lock, locked, move_to
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import MarginPool
from rulebook.collateral import is_cash
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money

Kind, Status = Movement.Kind, Movement.Status

MAY_ASK = (Right.OPERATE, Right.ACT_FOR_FIRM)
MAY_DECIDE = (Right.OPERATE, Right.APPROVE)


@transaction.atomic
def ask(
    kind: Movement.Kind,
    pool: MarginPool,
    *,
    asset_in: str = "",
    quantity_in: Decimal = ZERO,
    asset_out: str = "",
    quantity_out: Decimal = ZERO,
    target: MarginPool | None = None,
    actor: User | None,
    now: datetime,
) -> Movement:
    """What is to be withdrawn or transferred is reserved at once.

    Cash in the clearing currency is always welcome, so its deposit needs no approval.
    """
    _require_for(pool, actor)
    pools = lock(pool)
    if target and target.pk not in pools:
        raise Refused(f"{pool.member} has no pool {target}.")
    if any(
        asset and quantity <= 0 for asset, quantity in ((asset_in, quantity_in), (asset_out, quantity_out))
    ):
        raise Refused("A quantity must be more than nothing.")
    if asset_in == asset_out:
        raise Refused("The new asset must differ from the old one.")
    movement = Movement(
        kind=kind,
        pool=pools[pool.pk],
        asset_in=asset_in,
        quantity_in=quantity_in,
        asset_out=asset_out,
        quantity_out=quantity_out,
        target=target and pools[target.pk],
        asked_by=actor,
        asked_at=now,
        expires_at=deadline(now),
    )
    _check(movement, now)
    movement.save()
    after = {"pool": pool.code, "movement": movement.summary}
    trail.record("collateral.requested", movement, actor=actor, now=now, after=after)
    if kind == Kind.DEPOSIT and asset_in == movement.pool.member.clearing_currency:
        _start(movement, actor, now)
    return movement


def announce_deposit(pool: MarginPool, money: Money, *, actor: User | None, now: datetime) -> Payment:
    """Give the member a reference under which to send cash in its clearing currency."""
    movement = ask(
        Kind.DEPOSIT, pool, asset_in=money.currency, quantity_in=money.amount, actor=actor, now=now
    )
    assert movement.payment_in, "Any other currency needs approval first."
    return movement.payment_in


@transaction.atomic
def approve(movement: Movement, *, actor: User, now: datetime) -> Movement:
    """It is checked again. One that no longer passes is refused and stays as it is."""
    movement = _undecided(movement, actor)
    if movement.asked_by == actor:
        raise Refused("You asked for this, so someone else must approve it.")
    if movement.expires_at and now >= movement.expires_at:
        raise Refused("The time to decide on this has run out.")
    _check(movement, now)
    movement.approved_by, movement.approved_at = actor, now
    trail.record("collateral.approved", movement, actor=actor, now=now)
    _start(movement, actor, now)
    return movement


@transaction.atomic
def reject(movement: Movement, *, note: str, actor: User, now: datetime) -> Movement:
    movement = _undecided(movement, actor)
    move_to(movement, Status.REJECTED, note, actor=actor, now=now)
    return movement


@transaction.atomic
def cancel(movement: Movement, *, actor: User, now: datetime) -> Movement:
    """What has already arrived stays in the pool, and what was reserved counts again."""
    _require_for(movement.pool, actor)
    movement = locked(movement)
    payment = movement.payment_to_give_up
    if not movement.can_be_cancelled or (payment and not payment.outstanding):
        raise Refused(f"{movement} has ended, or is with a bank or the custodian. It cannot be cancelled.")
    if payment:
        issuing.close(payment, Payment.Status.CANCELLED, f"{movement} was cancelled.")
        clear_alert(f"payment:{payment.pk}", now=now)
    move_to(movement, Status.CANCELLED, actor=actor, now=now)
    return movement


def _require_for(pool: MarginPool, actor: User | None) -> None:
    """The house's operators act for any pool, and a firm's users for those that they see."""
    if actor is None or actor.may(Right.OPERATE):
        return
    require(actor, Right.ACT_FOR_FIRM)
    if not visible(MarginPool.objects.filter(pk=pool.pk), actor).exists():
        raise PermissionDenied("This is not one of your firm's pools.")


def _undecided(movement: Movement, actor: User) -> Movement:
    require(actor, MAY_DECIDE)
    movement = locked(movement)
    if movement.status != Status.REQUESTED:
        raise Refused(
            f"{movement} is not waiting for a decision: it is {movement.get_status_display().lower()}."
        )
    return movement


def _check(movement: Movement, now: datetime) -> None:
    isins = [movement.asset_in] if movement.asset_in and not is_cash(movement.asset_in) else []
    schedule = terms_on(day_of(now), isins)
    if movement.asset_in:
        check_arrival(movement, schedule)
    if movement.target:
        check_target(movement, schedule)
    if movement.asset_out:
        Gate(movement.pool, now).check(movement)


def _start(movement: Movement, actor: User | None, now: datetime) -> None:
    if movement.asset_in:
        step, status = legs.take_in, Status.AWAITING
    elif movement.target:
        step, status = legs.transfer, Status.SETTLED
    else:
        step, status = legs.give_out, Status.RELEASING
    step(movement, now)
    move_to(movement, status, actor=actor, now=now)
