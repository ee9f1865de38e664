"""The tick: run what is due and not done, in order."""

import logging
from datetime import datetime

from django.db import OperationalError, connection, transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.clock import clock
from backoffice.db.locks import sole_runner
from backoffice.files.text import clean
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.timetable.models import JobRun
from backoffice.timetable.registry import CHORES, JOBS
from backoffice.timetable.schedule import holding_back, plan_through
from rulebook.errors import HouseError, Refused
from rulebook.frankfurt import day_of

TICK_LOCK = "timetable"

logger = logging.getLogger("clearhouse.timetable")


def tick(*, wait: bool = False) -> bool:
    """Safe to call at any time and from any number of processes: one works, and the others return False."""
    with sole_runner(TICK_LOCK, wait=wait) as ours:
        if not ours:
            return False
        now = clock.now()
        # Chores come first: a cut-off must see the bank files that have already arrived.
        _do_chores(now)
        plan_through(day_of(now))
        for run in JobRun.objects.filter(status=JobRun.Status.WAITING, due_at__lte=now, job__in=list(JOBS)):
            if not holding_back(run):
                _run(run, clock.now())
        return True


@transaction.atomic
def run_again(run: JobRun, *, actor: User, now: datetime) -> None:
    """Hand a failed job back to the next tick."""
    require(actor, Right.OPERATE)
    if not JobRun.objects.filter(pk=run.pk, status=JobRun.Status.FAILED).update(status=JobRun.Status.WAITING):
        raise Refused("Only a job that has failed can be run again.")
    trail.record("job.retried", run, actor=actor, now=now, before={"failure": run.outcome})


def _run(run: JobRun, now: datetime) -> None:
    with transaction.atomic():
        if not JobRun.objects.select_for_update().filter(pk=run.pk, status=JobRun.Status.WAITING):
            return
        clear_alert(run.alert_key, now=now)
        try:
            with transaction.atomic():
                run.outcome = JOBS[run.job].run(run.day, now)
                # Checks that the database defers to the commit must fail here, where we can report it.
                connection.check_constraints()
            run.status = JobRun.Status.DONE
        except OperationalError:
            # A lost connection or a deadlock is no fault of the job, so the next tick tries again.
            raise
        except Exception as error:
            run.status, run.outcome = JobRun.Status.FAILED, _explain(error)
            link = run.get_absolute_url()
            raise_alert(run.alert_key, f"{run} has failed", detail=run.outcome, link=link, now=now)
        run.started_at = now
        run.save()
    facts = {"job": run.job, "day": run.day.isoformat(), "late": run.late}
    logger.info("%s: %s", run, run.status, extra={"facts": facts})


def _do_chores(now: datetime) -> None:
    working, session = [], connection.connection
    for chore in CHORES:
        alert_key = f"chore:{chore.title}"
        try:
            if not chore.is_idle():
                chore.run(now)
            working.append(alert_key)
        except Exception as error:
            # Django would connect again and let the tick go on, but its lock ended with the old session.
            if connection.connection is not session:
                raise
            raise_alert(alert_key, f"{chore.title} is failing", detail=_explain(error), now=now)
    clear_alert(*working, now=now)


def _explain(error: Exception) -> str:
    if isinstance(error, HouseError):
        return clean(str(error))
    logger.error("Timetable work failed", exc_info=error)
    return clean(f"{type(error).__name__}: {error}")
