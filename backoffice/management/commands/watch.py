import logging
import math
import signal
import time
from argparse import ArgumentParser
from threading import Event
from typing import Any

from django.core.management.base import BaseCommand
from django.db import Error, close_old_connections
from django.utils import timezone

from backoffice.clock import clock
from backoffice.monitoring import fitness, pulses, watchdog
from backoffice.monitoring.models import Pulse

_PAUSE_SECONDS = 20

logger = logging.getLogger("clearhouse.watchdog")


class Command(BaseCommand):
    help = (
        "Alerts and mails the operators when a job is overdue, even if beat, Redis or the workers are dead."
    )
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--once", action="store_true", help="Look once and end, as from cron.")

    def handle(self, *args: Any, once: bool, **options: Any) -> None:
        fitness.exit_unless_fit()
        if once:
            _look(math.inf)
            return
        stop, started = Event(), time.monotonic()
        for each in (signal.SIGINT, signal.SIGTERM):
            signal.signal(each, lambda *_: stop.set())
        while not stop.wait(_PAUSE_SECONDS):
            close_old_connections()
            try:
                _look(time.monotonic() - started)
            except Error:
                logger.exception("The watchdog cannot read the database")


def _look(watched_seconds: float) -> None:
    watchdog.look(clock.now(), watched_seconds=watched_seconds)
    pulses.record(Pulse.Source.WATCHDOG, timezone.now())
    pulses.touch_alive_file()
