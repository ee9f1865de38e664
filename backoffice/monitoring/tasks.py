from typing import Any

from celery import signals
from django.utils import timezone

from backoffice.celery import app
from backoffice.monitoring import fitness, pulses
from backoffice.monitoring.models import Pulse


@app.task(quiet=True)
def answer_beat() -> None:
    pulses.record(Pulse.Source.WORK, timezone.now())


@signals.worker_init.connect
@signals.beat_init.connect
def _start(**_: Any) -> None:
    fitness.exit_unless_fit()


# A worker's heart beats while it is connected to the broker. Beat is alive while it gets ticks out.
@signals.heartbeat_sent.connect
@signals.after_task_publish.connect(sender="backoffice.timetable.tasks.tick")
def _alive(**_: Any) -> None:
    pulses.touch_alive_file()
