"""Alerts that stand for as long as their cause does."""

from collections.abc import Sequence
from datetime import datetime

from django.db.models import QuerySet

from backoffice.notices.alerts import raise_alert
from backoffice.notices.models import Alert


def standing_alerts(family: str) -> QuerySet[Alert]:
    return Alert.objects.filter(key__startswith=f"{family}:", cleared_at=None)


def keep_alerts(family: str, alerts: Sequence[Alert], *, now: datetime) -> None:
    """Let these unsaved alerts be the only open ones of their family. One that was dismissed comes back."""
    wanted = {f"{family}:{alert.key}": alert for alert in alerts}
    standing = set()
    for alert in standing_alerts(family):
        if alert.key in wanted and alert.title == wanted[alert.key].title:
            standing.add(alert.key)
        else:
            Alert.objects.filter(pk=alert.pk).update(cleared_at=now)
    for key, alert in wanted.items():
        if key not in standing:
            raise_alert(key, alert.title, detail=alert.detail, link=alert.link, now=now)
