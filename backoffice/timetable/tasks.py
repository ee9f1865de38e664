from django.utils import timezone

from backoffice.celery import app
from backoffice.monitoring import pulses
from backoffice.monitoring.models import Pulse
from backoffice.timetable import running


@app.task(quiet=True)
def tick() -> None:
    began = timezone.now()
    if running.tick():
        pulses.record(Pulse.Source.TIMETABLE, began)
