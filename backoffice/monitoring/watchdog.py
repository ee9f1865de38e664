"""Noticing that the timetable has stopped. It needs PostgreSQL, but not beat, a worker or Redis."""

import logging
import math
from collections.abc import Iterator
from datetime import datetime

from django.conf import settings
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.db.locks import is_held, lock_until_commit
from backoffice.monitoring import pulses
from backoffice.monitoring.models import Pulse
from backoffice.notices import mail
from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from backoffice.timetable.models import GRACE
from backoffice.timetable.overview import overdue
from backoffice.timetable.running import TICK_LOCK
from rulebook.frankfurt import spoken

_FAMILY = "watchdog"
_WORK_QUEUE_PATIENCE_SECONDS = 600
_WHERE_TO_LOOK = (
    "Check beat, Redis and the timetable's worker. Until they are back, `clearhouse tick` runs what is due."
)

logger = logging.getLogger("clearhouse.watchdog")


def look(now: datetime, *, watched_seconds: float = math.inf) -> None:
    """Keep an alert open for each trouble, and mail the new ones without the help of a worker.

    Silence counts only for as long as we have been watching, since the others may have just started too.
    """
    silence = {source: min(pulses.silence(source), watched_seconds) for source in Pulse.Source}
    if _raise_alerts(list(_troubles(now, silence)), now):
        mail.send_waiting(now)


@transaction.atomic
def _raise_alerts(alerts: list[Alert], now: datetime) -> bool:
    lock_until_commit(_FAMILY)
    standing = Alert.objects.filter(key__startswith=f"{_FAMILY}:", cleared_at=None)
    told = set(standing.values_list("title", flat=True))
    keep_alerts(_FAMILY, alerts, now=now)
    for alert in alerts:
        if alert.title not in told:
            logger.error(alert.title)
            mail.post(_on_call(), alert.title, alert.detail, link=alert.link)
    return bool(alerts)


def _troubles(now: datetime, silence: dict[Pulse.Source, float]) -> Iterator[Alert]:
    at_work = is_held(TICK_LOCK)
    for run in overdue(now):
        advice = "A tick is still at work on this job or an earlier one." if at_work else _WHERE_TO_LOOK
        detail = f"It was due at {spoken(run.due_at)}. {advice}"
        yield Alert(key=run.alert_key, title=f"{run} is overdue", detail=detail, link=run.get_absolute_url())
    if silence[Pulse.Source.TIMETABLE] > GRACE.total_seconds():
        if not at_work:
            detail = f"No job runs, no order leaves and no bank file is read. {_WHERE_TO_LOOK}"
            yield Alert(key="timetable", title="The timetable has stopped", detail=detail)
    elif silence[Pulse.Source.WORK] > _WORK_QUEUE_PATIENCE_SECONDS:
        detail = "Queued trades, revaluations and mail are waiting. Check the work queue's worker."
        yield Alert(key="work", title="The work queue has stopped", detail=detail)


def _on_call() -> list[str]:
    operators = User.objects.filter(is_active=True, roles__contains=[Role.OPERATOR])
    return [*settings.ON_CALL, *operators.values_list("email", flat=True)]
