"""The id that ties together the log lines of a request and of the tasks that it causes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from uuid import uuid4

HEADER = "X-Request-ID"

_ACCEPTED = re.compile(r"[A-Za-z0-9._-]{8,64}")

current: ContextVar[str | None] = ContextVar("request_id", default=None)


@contextmanager
def named(offered: str | None) -> Iterator[str]:
    """Work under the id that a proxy or the sender of a task offers, or else under a new one."""
    request_id = offered if offered and _ACCEPTED.fullmatch(offered) else uuid4().hex
    token = current.set(request_id)
    try:
        yield request_id
    finally:
        current.reset(token)
