from datetime import datetime

from backoffice.celery import send_after_commit
from backoffice.notices import tasks
from backoffice.notices.models import Mail
from backoffice.timetable.registry import Chore, register


def sweep_outbox(now: datetime) -> None:
    """A worker does the sending, so that a slow mail server never delays a cut-off."""
    send_after_commit(tasks.send_mail)


register(Chore("Sending mail", sweep_outbox, (Mail.objects.all(),)))
