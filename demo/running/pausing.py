"""The house's clock stands still while the demo is not running."""

from datetime import timedelta

from django.utils import timezone

from backoffice.clock import clock
from backoffice.clock.models import ClockSetting
from demo.models import SampleHouse

# A demo that was killed, and its workers, cannot have run for longer than this after it was last seen.
_UNSEEN = timedelta(seconds=30)


def mark_seen() -> None:
    SampleHouse.objects.update(last_seen_at=timezone.now())


def pause() -> None:
    """Stop the clock where the demo left it, even if that was a crash long ago."""
    setting, house = ClockSetting.objects.get(), SampleHouse.objects.get()
    if setting.running_since:
        ended = min(timezone.now(), (house.last_seen_at or setting.running_since) + _UNSEEN)
        clock.move(setting.set_to + max(ended - setting.running_since, timedelta()))


def resume() -> None:
    pause()
    mark_seen()
    clock.move(clock.now(), running=True)
