"""The timetable as an operator reads it."""

from dataclasses import dataclass
from datetime import date, datetime

from backoffice.timetable.models import GRACE, JobRun
from backoffice.timetable.registry import JOBS
from backoffice.timetable.schedule import holding_back, runs_on
from rulebook.frankfurt import day_of


@dataclass(frozen=True, slots=True)
class Line:
    """A run and its state: waiting, due, held back, overdue, failed or done."""

    run: JobRun
    state: str
    held_by: list[JobRun]

    @property
    def cut_off(self) -> bool:
        return self.run.job in JOBS and JOBS[self.run.job].cut_off


def lines_on(day: date, now: datetime) -> list[Line]:
    """A past day shows only what was stored, since the house may not have existed yet."""
    runs = runs_on(day) if day >= day_of(now) else JobRun.objects.filter(day=day)
    return [_line(run, now) for run in runs]


def in_trouble(now: datetime) -> list[Line]:
    """Failed runs of any day, and runs that nothing holds back but that no tick has taken up."""
    today = day_of(now)
    earlier = JobRun.objects.exclude(status=JobRun.Status.DONE).filter(day__lt=today)
    lines = [*(_line(run, now) for run in earlier), *lines_on(today, now)]
    return [line for line in lines if line.state in ("failed", "overdue")]


def overdue(now: datetime) -> list[JobRun]:
    return [line.run for line in in_trouble(now) if line.state == "overdue"]


def _line(run: JobRun, now: datetime) -> Line:
    if run.status != JobRun.Status.WAITING or run.due_at > now or run.job not in JOBS:
        return Line(run, run.status, [])
    if held_by := holding_back(run):
        return Line(run, "held back", held_by)
    return Line(run, "overdue" if now - run.due_at > GRACE else "due", [])
