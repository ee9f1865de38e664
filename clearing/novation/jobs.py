from datetime import date, datetime
from functools import partial

from backoffice.celery import send_after_commit
from backoffice.timetable.registry import Chore, Job, register
from clearing.novation import packages, queue, reports, tasks
from clearing.novation.acceptances import answering
from clearing.novation.backloading import calls
from clearing.novation.backloading.cycles import Step
from clearing.novation.models import Acceptance, Package
from clearing.trades.closes import CLOSING_JOBS


def open_novation(day: date, now: datetime) -> str:
    send_after_commit(tasks.work_queue)
    return queue.count_waiting(day, now)


register(
    Job(queue.OPENING_JOB, "Novation opens", "novation_opens", open_novation, after=("prefunding",)),
    Job(queue.CLOSING_JOB, "Novation closes", "novation_closes", queue.close, cut_off=True),
    Job("novation-reports", "Trade Novation Reports", "end_of_day", reports.publish_novation_reports),
    Job(
        "daily-summaries",
        "Trade Daily Summary Reports",
        "end_of_day",
        reports.publish_daily_summaries,
        after=tuple(CLOSING_JOBS.values()),
    ),
    Chore(
        "Enforcing the Acceptance Period",
        answering.enforce_deadlines,
        (Acceptance.objects.filter(status__in=Acceptance.OPEN),),
    ),
    Chore(
        "Rejecting incomplete packages", packages.reject_incomplete, (Package.objects.filter(gathering=True),)
    ),
    Chore("Working the novation queue", tasks.call_worker, (queue.ready(),)),
)

for name, title, work in (
    ("morning_backloading_check", "Pending backloaded trades are checked", Step.report),
    ("morning_backloading_novation", "Pending backloaded trades are novated", Step.novate),
    ("backloading_cut_off", "Backloading cut-off and first report", Step.report),
    ("backloading_check", "Second backloading report and last cancellation", Step.report),
    ("backloading_novation", "Backloaded trades are novated", Step.novate),
):
    run = partial(work, Step(name, is_morning=name.startswith("morning")))
    register(Job(name.replace("_", "-"), title, name, run, after=(queue.OPENING_JOB,)))

register(
    Job(calls.JOB, "Margin call for backloading", "last_call", calls.call_shortfalls, after=("last-call",))
)
