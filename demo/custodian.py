"""The simulated custodian. It settles every instruction at the next tick."""

from datetime import datetime

from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Role
from clearing.collateral.models import Delivery
from clearing.movements.progress import confirm_delivery


def instructed() -> QuerySet[Delivery]:
    return Delivery.objects.filter(status=Delivery.Status.INSTRUCTED)


def work(now: datetime) -> None:
    # Confirming a substitution's new securities can bring the instruction for its old ones.
    while delivery := instructed().last():
        confirm_delivery(
            delivery,
            isin=delivery.security_id,
            nominal=delivery.nominal,
            reference=f"SIMULATED-{delivery.pk}",
            actor=User.objects.filter(roles__contains=[Role.CUSTODIAN], is_active=True).first(),
            now=now,
        )
