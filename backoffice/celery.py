"""The Celery application. Messages only say "look now": PostgreSQL holds what there is to do."""

import logging
import os
import time
from typing import Any

from celery import Celery, Task, signals
from django.db import transaction
from kombu.exceptions import OperationalError

from backoffice.monitoring import request_ids

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "backoffice.settings.production")

logger = logging.getLogger("clearhouse.tasks")


class LoggedTask(Task):  # type: ignore[type-arg]
    """It runs under the id of whatever sent it. Of a `quiet` task, only failures are logged."""

    quiet = False

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        started = time.perf_counter()
        with request_ids.named((self.request.headers or {}).get("request_id") or request_ids.current.get()):
            try:
                result = self.run(*arguments, **options)
            except Exception:
                logger.exception("%s failed", self.name)
                raise
            if not self.quiet:
                facts = {"seconds": round(time.perf_counter() - started, 4)}
                logger.info("%s done", self.name, extra={"facts": facts})
            return result


app = Celery("clearhouse", task_cls=LoggedTask)
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@signals.before_task_publish.connect
def _pass_on_request_id(headers: dict[str, Any], **_: Any) -> None:
    headers["request_id"] = request_ids.current.get()


@signals.setup_logging.connect
def _keep_djangos_logging(**_: Any) -> None:
    """Celery sets up logging of its own unless this signal has a receiver."""


def send_after_commit(task: "Task[Any, Any]", *arguments: object) -> None:
    """Send a task once the transaction has committed, and never if it rolls back.

    A broker that is down does not fail the caller: the next tick finds the same work.
    """

    def send() -> None:
        try:
            task.apply_async(arguments, retry=False)
        except OperationalError as error:
            logger.warning("%s was not sent: %s", task.name, error)

    transaction.on_commit(send, robust=True)
