"""Carrying approved movements on as the banks and the custodian answer."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from clearing.collateral import custody
from clearing.collateral.models import Delivery, Movement
from clearing.collateral.models.movements import Leg
from clearing.movements import legs
from clearing.movements.checks import Gate
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.models import MarginPool
from members.pools import lock_pools, notify_pool
from rulebook.errors import HouseError

Status = Movement.Status

MOVEMENTS = Movement.objects.select_related(
    *("pool__agreement__member", "target", "asked_by", "approved_by"),
    *("payment_in__house_account", "payment_out__house_account", "delivery_in", "delivery_out"),
)
_ARRIVED = (Payment.Status.PAID, Delivery.Status.SETTLED)
_GIVEN_UP = (Payment.Status.CANCELLED, Delivery.Status.FAILED)


def lock(pool: MarginPool) -> dict[int, MarginPool]:
    """Hold off confirmations, trades and other movements. Gives the member's pools as they are now."""
    lock_cash()
    return {each.pk: each for each in lock_pools([pool.agreement.member_id])}


def locked(movement: Movement) -> Movement:
    lock(movement.pool)
    return MOVEMENTS.get(pk=movement.pk)


def move_to(
    movement: Movement, status: Status, note: str = "", *, actor: User | None = None, now: datetime
) -> None:
    movement.status, movement.note = status, note
    movement.ended_at = None if status in Movement.UNDER_WAY else now
    movement.save()
    trail.record(f"collateral.{status}", movement, actor=actor, now=now, reason=note)
    # Cash that a member sends without needing approval is no news to it.
    if movement.approved_by or not movement.payment_in:
        subject = f"{movement} in {movement.pool}: {status.label.lower()}"
        body = f"{movement.summary}. {note or next_step(movement)}".strip()
        notify_pool(movement.pool, subject, body, link=movement.get_absolute_url(), now=now)


def next_step(movement: Movement) -> str:
    match movement.status, movement.leg_out or movement.leg_in:
        case Status.REQUESTED, _:
            return "An operator of the house has yet to approve it."
        case Status.AWAITING, Payment() as payment:
            return f"Pay {payment.outstanding} to {payment.house_account} under the reference {payment}."
        case Status.AWAITING, Delivery() as delivery:
            return f"Deliver {delivery.description} to the house's custodian, quoting delivery {delivery.pk}."
        case Status.HELD, _:
            return "The new asset is in. The old one is released as soon as the pool can spare it."
        case _, Payment(status=Payment.Status.REFUSED):
            return "The bank has refused the payment. Have it sent again, or call the movement off."
        case Status.RELEASING, Payment() as payment:
            return f"{payment.money} is being paid to {payment.other_account} for {payment.value_date}."
        case Status.RELEASING, Delivery() as delivery:
            return f"The custodian is instructed to give back {delivery.description}."
    return ""


UNDER_WAY = MOVEMENTS.filter(status__in=Movement.UNDER_WAY)


def advance_all(now: datetime) -> None:
    for movement in UNDER_WAY.order_by("pk"):
        leg = movement.leg_out or movement.leg_in
        if leg.status in (*_ARRIVED, *_GIVEN_UP) if leg else _has_lapsed(movement, now):
            with transaction.atomic():
                advance(locked(movement), now)


def advance(movement: Movement, now: datetime) -> None:
    """The caller holds the locks."""
    leg = movement.leg_out or movement.leg_in
    if movement.status not in Movement.UNDER_WAY:
        return
    if _has_lapsed(movement, now):
        move_to(movement, Status.CANCELLED, "Nobody decided on it in time.", now=now)
    elif leg and leg.status in _GIVEN_UP:
        move_to(movement, Status.FAILED, leg.note, now=now)
    elif _has_arrived(leg):
        if movement.asset_out and not movement.leg_out:
            _release_old_asset(movement, now)
        else:
            move_to(movement, Status.SETTLED, now=now)


def _has_arrived(leg: Leg | None) -> bool:
    return leg is not None and leg.status in _ARRIVED


def _has_lapsed(movement: Movement, now: datetime) -> bool:
    return (
        movement.status == Status.REQUESTED and movement.expires_at is not None and movement.expires_at <= now
    )


def _release_old_asset(movement: Movement, now: datetime) -> None:
    """The market and the book may have moved since approval, so the check is made again."""
    was_held, movement.status = movement.status == Status.HELD, Status.HELD
    try:
        with transaction.atomic():
            Gate(movement.pool, now).check(movement)
            legs.give_out(movement, now)
    except HouseError as refusal:
        if not was_held:
            move_to(movement, Status.HELD, str(refusal), now=now)
        elif movement.note != str(refusal):
            Movement.objects.filter(pk=movement.pk).update(note=str(refusal))
    else:
        move_to(movement, Status.RELEASING, now=now)


@transaction.atomic
def confirm_delivery(
    delivery: Delivery, *, isin: str, nominal: Decimal, reference: str, actor: User | None, now: datetime
) -> Delivery:
    _take_answer(delivery, actor)
    custody.confirm(delivery, isin=isin, nominal=nominal, reference=reference, actor=actor, now=now)
    return _carry_on(delivery, now)


@transaction.atomic
def fail_delivery(delivery: Delivery, *, note: str, actor: User | None, now: datetime) -> Delivery:
    _take_answer(delivery, actor)
    custody.fail(delivery, note=note, actor=actor, now=now)
    return _carry_on(delivery, now)


def _take_answer(delivery: Delivery, actor: User | None) -> None:
    if actor:
        require(actor, Right.CONFIRM_DELIVERIES)
    lock(delivery.pool)


def _carry_on(delivery: Delivery, now: datetime) -> Delivery:
    if delivery.movement:
        advance(MOVEMENTS.get(pk=delivery.movement.pk), now)
    return delivery
