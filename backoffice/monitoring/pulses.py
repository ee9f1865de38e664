"""Signs of life: a row for whoever watches the house, and a file for the container's health check."""

import math
from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from backoffice.monitoring.models import Pulse


def record(source: Pulse.Source, at: datetime) -> None:
    Pulse.objects.bulk_create(
        [Pulse(source=source, at=at)], update_conflicts=True, unique_fields=["source"], update_fields=["at"]
    )


def silence(source: Pulse.Source) -> float:
    """In seconds, and infinite if there has never been a pulse."""
    pulse = Pulse.objects.filter(source=source).first()
    return (timezone.now() - pulse.at).total_seconds() if pulse else math.inf


def touch_alive_file() -> None:
    if settings.ALIVE_FILE:
        Path(settings.ALIVE_FILE).touch()
