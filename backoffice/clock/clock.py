"""The time. Views, tasks and commands read it here and hand it to the services."""

from datetime import date, datetime

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone

from backoffice.clock.models import ClockSetting
from backoffice.db.compiled import compiled
from rulebook.frankfurt import day_of

_setting = compiled(lambda: ClockSetting.objects.values_list("set_to", "running_since"))


def now() -> datetime:
    if not (settings.MOVABLE_CLOCK and (rows := _setting())):
        return timezone.now()
    return _reading(*rows[0])


def _reading(set_to: datetime, running_since: datetime | None) -> datetime:
    return set_to + (timezone.now() - running_since) if running_since else set_to


def today() -> date:
    return day_of(now())


def is_running() -> bool:
    return not (settings.MOVABLE_CLOCK and ClockSetting.objects.filter(running_since=None).exists())


def move(to: datetime, *, running: bool = False) -> None:
    """Set the clock, which then stands still unless `running`. Production settings refuse."""
    if not settings.MOVABLE_CLOCK:
        raise ImproperlyConfigured("The clock can be moved only in the demo, in drills and in tests.")
    ClockSetting.objects.bulk_create(
        [ClockSetting(set_to=to, running_since=timezone.now() if running else None)],
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["set_to", "running_since"],
    )
