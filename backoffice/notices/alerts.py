"""Raising and clearing alerts."""

from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.db.compiled import compiled
from backoffice.notices.models import Alert
from rulebook.errors import Refused

_raised = compiled(
    lambda keys: Alert.objects.filter(key__in=keys, cleared_at=None).values_list("pk", flat=True)
)


def raise_alert(key: str, title: str, *, now: datetime, detail: str = "", link: str = "") -> None:
    """Alert the operators, unless an alert with this key is open already."""
    alert = Alert(key=key, title=title, detail=detail, link=link, raised_at=now)
    Alert.objects.bulk_create([alert], ignore_conflicts=True)


def clear_alert(*keys: str, now: datetime) -> None:
    if raised := _raised(keys):
        Alert.objects.filter(pk__in=raised, cleared_at=None).update(cleared_at=now)


@transaction.atomic
def dismiss(alert: Alert, *, note: str, actor: User, now: datetime) -> None:
    """An operator has dealt with the cause, and says how."""
    require(actor, Right.OPERATE)
    if not note.strip():
        raise Refused("Say what you did about the alert.")
    if not Alert.objects.filter(pk=alert.pk, cleared_at=None).update(cleared_at=now):
        raise Refused("This alert has already cleared.")
    trail.record("alert.dismissed", alert, actor=actor, now=now, reason=note)
