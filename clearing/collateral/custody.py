"""Instructing the custodian, and booking what it confirms. Callers hold the pool's lock."""

from datetime import datetime
from decimal import Decimal

from backoffice.access.models import User
from backoffice.audit import trail
from clearing.collateral.models import Booking, Delivery
from members.models import MarginPool
from rulebook.collateral import describe
from rulebook.errors import Conflict, Refused

Status = Delivery.Status


def instruct(
    pool: MarginPool, isin: str, nominal: Decimal, direction: str, now: datetime, buyer_bic: str = ""
) -> Delivery:
    """What is to leave is reserved from now on."""
    return Delivery.objects.create(
        pool=pool,
        security_id=isin,
        nominal=nominal,
        direction=direction,
        buyer_bic=buyer_bic,
        instructed_at=now,
    )


def confirm(
    delivery: Delivery, *, isin: str, nominal: Decimal, reference: str, actor: User | None, now: datetime
) -> None:
    """The same confirmation again changes nothing."""
    delivery.refresh_from_db()
    if (isin, nominal) != (delivery.security_id, delivery.nominal):
        raise Refused(
            f"{delivery} is for {delivery.description}, not {isin} with a nominal of {nominal:,f}. "
            "It settles whole or not at all."
        )
    if (delivery.status, delivery.custodian_reference) == (Status.SETTLED, reference):
        return
    _check_open(delivery)
    if other := Delivery.objects.filter(status=Status.SETTLED, custodian_reference=reference).first():
        raise Conflict(f"The custodian's reference {reference} has confirmed delivery {other.pk} already.")
    delivery.status, delivery.custodian_reference, delivery.answered_at = Status.SETTLED, reference, now
    delivery.save()
    Booking.objects.create(
        delivery=delivery, pool=delivery.pool, security_id=isin, nominal=nominal * delivery.sign, at=now
    )
    after = {"securities": describe(isin, nominal), "reference": reference}
    trail.record("delivery.settled", delivery, actor=actor, now=now, after=after)


def fail(delivery: Delivery, *, note: str, actor: User | None, now: datetime) -> None:
    """The custodian has cancelled the instruction for good."""
    delivery.refresh_from_db()
    if (delivery.status, delivery.note) == (Status.FAILED, note):
        return
    _check_open(delivery)
    delivery.status, delivery.note, delivery.answered_at = Status.FAILED, note, now
    delivery.save()
    trail.record("delivery.failed", delivery, actor=actor, now=now, reason=note)


def _check_open(delivery: Delivery) -> None:
    if delivery.status != Status.INSTRUCTED:
        raise Conflict(
            f"{delivery} has already {delivery.status}: {delivery.custodian_reference or delivery.note}"
        )
