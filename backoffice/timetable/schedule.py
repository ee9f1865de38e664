"""Which jobs fall due when."""

from datetime import date, datetime
from graphlib import TopologicalSorter

from django.db.models import Max, Q

from backoffice.db.compiled import compiled
from backoffice.rules.in_force import calendars, parameters_on
from backoffice.timetable.models import JobRun
from backoffice.timetable.registry import JOBS
from rulebook.frankfurt import day_of, moment

_done = compiled(
    lambda job, day: JobRun.objects.filter(day=day, job=job, status=JobRun.Status.DONE).values("pk")
)


def _planned(day: date) -> list[JobRun]:
    """The day's runs, unsaved: by time and, at the same time, each after those that it waits for."""
    parameters = parameters_on(day)
    order = TopologicalSorter({job.name: job.after for job in JOBS.values()})
    for job in JOBS.values():
        for later in job.before:
            order.add(later, job.name)
    names = order.static_order()
    runs = [JobRun(day=day, job=name, due_at=moment(day, JOBS[name].due_time(parameters))) for name in names]
    return sorted(runs, key=lambda run: run.due_at)


def plan_through(today: date) -> None:
    """Store a run for each job on each business day up to today. A new house starts with today."""
    latest = JobRun.objects.aggregate(day=Max("day"))["day"] or today
    stored = set(JobRun.objects.filter(day=latest).values_list("job", flat=True))
    for day in calendars().house.open_days(latest, today):
        if day > latest or (day == today and not stored.issuperset(JOBS)):
            JobRun.objects.bulk_create(_planned(day), ignore_conflicts=True)


def runs_on(day: date) -> list[JobRun]:
    """A day's timetable: as stored, or as it will be for a business day that has not begun."""
    stored = list(JobRun.objects.filter(day=day))
    return stored or (_planned(day) if calendars().house.is_open(day) else [])


def next_run(now: datetime, *, cut_off: bool = False) -> JobRun:
    """The next job to fall due, or only the next that is a deadline for someone."""
    today = day_of(now)
    return next(
        run
        for day in (today, calendars().house.next(today))
        for run in runs_on(day)
        if run.due_at > now and run.job in JOBS and (JOBS[run.job].cut_off or not cut_off)
    )


def holding_back(run: JobRun) -> list[JobRun]:
    """The unfinished runs that this one must wait for."""
    job = JOBS[run.job]
    needed = Q(day=run.day, job__in=job.after) | Q(day__lt=run.day, job__in=job.after_earlier)
    return list(JobRun.objects.exclude(status=JobRun.Status.DONE).filter(needed))


def is_done(job: str, day: date) -> bool:
    return bool(_done(job, day))
