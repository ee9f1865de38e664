"""The jobs and chores that the apps put on the timetable, each from its own `jobs` module."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import Any

from django.db.models import QuerySet

from backoffice.db.compiled import any_has_rows
from rulebook.parameters import Parameters


@dataclass(frozen=True)
class Job:
    """Work that is done once on each of the house's business days.

    `at` is a time, or the name of the parameter that holds it. `run` gets the business day and the
    time, runs in one transaction, and returns a line that says what it did. The job waits for those
    in `after` on the same day, and for those in `after_earlier` on all earlier days. It goes ahead
    of those in `before` that are due at the same time, but does not hold them back if it fails.
    """

    name: str
    title: str
    at: str | time
    run: Callable[[date, datetime], str]
    after: tuple[str, ...] = ()
    after_earlier: tuple[str, ...] = ()
    cut_off: bool = False
    before: tuple[str, ...] = ()

    def due_time(self, parameters: Parameters) -> time:
        return self.at if isinstance(self.at, time) else getattr(parameters, self.at)


@dataclass(frozen=True)
class Chore:
    """Work that every tick looks for, so that nothing depends on a Celery message arriving.

    One that names what it `concerns` is passed over while none of those querysets has a row.
    """

    title: str
    run: Callable[[datetime], object]
    concerns: tuple[QuerySet[Any], ...] = ()

    def is_idle(self) -> bool:
        return bool(self.concerns) and not any_has_rows(*self.concerns)


JOBS: dict[str, Job] = {}
CHORES: list[Chore] = []


def register(*work: Job | Chore) -> None:
    for each in work:
        if isinstance(each, Job):
            JOBS[each.name] = each
        else:
            CHORES.append(each)
