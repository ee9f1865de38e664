"""The Celery application. Messages only say "look now": PostgreSQL holds what there is to do."""

import os
from typing import Any

from celery import Celery, Task
from django.db import transaction

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "backoffice.settings.production")

app = Celery("clearhouse")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


def send_after_commit(task: "Task[Any, Any]", *arguments: object) -> None:
    """Send a task once the transaction has committed, and never if it rolls back.

    A broker that is down does not fail the caller: the next tick finds the same work.
    """

    def send() -> None:
        task.apply_async(arguments, retry=False)

    transaction.on_commit(send, robust=True)
