from datetime import datetime

from backoffice.celery import app, send_after_commit
from backoffice.db.locks import sole_runner
from clearing.novation import queue


@app.task(expires=60)
def work_queue() -> None:
    with sole_runner("novation queue") as ours:
        if ours:
            queue.work()


def call_worker(now: datetime) -> None:
    if queue.is_open(now):
        send_after_commit(work_queue)
