"""The gauges of what all apps share."""

from datetime import datetime

from backoffice.approvals.models import Request
from backoffice.monitoring import pulses
from backoffice.monitoring.gauges import gauge
from backoffice.monitoring.models import Pulse
from backoffice.notices.models import Alert, Mail
from backoffice.timetable.models import JobRun
from backoffice.timetable.overview import overdue


@gauge("Jobs that are more than two minutes past their time and that nothing holds back.")
def jobs_overdue(now: datetime) -> float:
    return len(overdue(now))


@gauge("Jobs that have failed and wait for an operator.")
def jobs_failed(now: datetime) -> float:
    return JobRun.objects.filter(status=JobRun.Status.FAILED).count()


@gauge("Seconds since the last whole tick began.")
def timetable_silent_seconds(now: datetime) -> float:
    return pulses.silence(Pulse.Source.TIMETABLE)


@gauge("Seconds since a worker of the work queue last answered beat.")
def work_queue_silent_seconds(now: datetime) -> float:
    return pulses.silence(Pulse.Source.WORK)


@gauge("Seconds since the watchdog last looked.")
def watchdog_silent_seconds(now: datetime) -> float:
    return pulses.silence(Pulse.Source.WATCHDOG)


@gauge("Alerts that are open.")
def alerts_open(now: datetime) -> float:
    return Alert.objects.filter(cleared_at=None).count()


@gauge("Requests that wait for an approver.")
def requests_pending(now: datetime) -> float:
    return Request.objects.filter(status=Request.Status.PENDING).count()


@gauge("Mails that have yet to be sent.")
def mails_waiting(now: datetime) -> float:
    return Mail.objects.count()
