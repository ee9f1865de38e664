"""Playing the days step by step. After each step the house has to come to rest by itself."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum, auto
from functools import partial
from typing import Any

from django.conf import settings
from django.utils import timezone

from backoffice.audit.models import AuditEntry
from backoffice.clock import clock
from backoffice.monitoring.models import Pulse
from backoffice.notices.models import Alert
from backoffice.timetable.models import JobRun
from clearing.ledger.models import Entry
from clearing.novation import queue
from clearing.payments.models import OrderFile, Payment
from demo import banks, travel
from demo.faults.days import Days
from demo.faults.outside import Callers, Gateway
from demo.faults.servers import Servers
from rulebook.frankfurt import spoken


class Kind(Enum):
    CALL = auto()
    CLOCK = auto()
    BANK_FILES = auto()


@dataclass(frozen=True)
class Step:
    """The same in every run of a seed. What it led to is known only afterwards, and is no part of that."""

    at: datetime
    kind: Kind
    ordinal: int
    outcome: set[str] = field(default_factory=set, compare=False)


# It is given the run, the step, and what to call once the lasting faults are in place.
Hindrance = Callable[["Run", Step, Callable[[], None]], AbstractContextManager[None]]


class Run:
    def __init__(self, servers: Servers, tokens: dict[str, str], hindrance: Hindrance) -> None:
        self.servers, self._hindrance = servers, hindrance
        self.callers, self.gateway = Callers(servers, tokens), Gateway()
        self.steps: list[Step] = []
        self.acknowledged: dict[str, str] = {}
        self.files_come_twice = False
        self._ordinals: Counter[tuple[datetime, Kind]] = Counter()

    def play(self, seed: int, until: datetime) -> None:
        self._wait_for_rest()
        for at, event in Days(self, seed).events(until):
            self._go_to(at)
            event()
            self._hear_the_banks()
        self._go_to(until)

    def call(self, path: str, body: object, *, caller: str = "maker") -> Any:
        with self._step(Kind.CALL, clock.now()):
            return self.callers.post(path, body, caller=caller)

    def wait_for_tick(self) -> None:
        self.servers.wait_until(partial(_has_ticked, timezone.now()), "a tick")

    def _go_to(self, instant: datetime) -> None:
        while (now := clock.now()) < instant:
            stop = min(instant, travel.next_stop(now))
            # The clock is the trial's own, so it moves before anything can go wrong.
            with self._step(Kind.CLOCK, stop, first=partial(clock.move, stop)):
                pass
            self._hear_the_banks()

    def _hear_the_banks(self) -> None:
        while True:
            with self.gateway.at_the_banks():
                banks.work(clock.now())
            if not (files := self.gateway.answers()):
                return
            with self._step(Kind.BANK_FILES, clock.now()):
                for name, content in files.items():
                    self.gateway.deliver(name, content)
                for name, content in files.items() if self.files_come_twice else ():
                    self.callers.post("bank-files/", content)
                    self.gateway.deliver(f"again-{name}", content)

    @contextmanager
    def _step(self, kind: Kind, at: datetime, first: Callable[[], None] = lambda: None) -> Iterator[None]:
        self._ordinals[at, kind] += 1
        self.steps.append(step := Step(at, kind, self._ordinals[at, kind]))
        before = _progress()
        with self._hindrance(self, step, first):
            yield
        self._wait_for_rest()
        if _progress() != before:
            step.outcome.add("work")
        if self.gateway.collect():
            step.outcome.add("orders")

    def _wait_for_rest(self) -> None:
        """Until a whole tick has found nothing to do."""
        since, before = timezone.now(), _progress()

        def at_rest() -> bool:
            nonlocal since, before
            if not _has_ticked(since):
                return False
            last, before, since = before, _progress(), timezone.now()
            return last == before and not _unfinished()

        self.servers.wait_until(at_rest, f"the house to come to rest at {spoken(clock.now())}")


def _has_ticked(since: datetime) -> bool:
    return Pulse.objects.filter(source=Pulse.Source.TIMETABLE, at__gt=since).exists()


def _progress() -> list[int]:
    done = (JobRun.objects.exclude(status=JobRun.Status.WAITING), OrderFile.objects.exclude(spooled_at=None))
    return [rows.count() for rows in (*done, *(model.objects for model in (AuditEntry, Entry, Payment)))]


def _unfinished() -> bool:
    return (
        OrderFile.objects.waiting().exists()
        or any(settings.BANK_INBOX.glob("*.xml"))
        or (queue.is_open(clock.now()) and queue.ready().exists())
        or Alert.objects.filter(key__startswith="chore:", cleared_at=None).exists()
    )
