"""Limits on how fast one caller may send requests.

Each web process counts for itself, in memory. So the limits hold while Redis is away, and no request
waits for a count.
"""

import math
import time
from collections import OrderedDict
from collections.abc import Callable
from enum import StrEnum
from threading import Lock

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured, PermissionDenied
from django.http import HttpRequest

from rulebook.errors import HouseError

_MINUTE = 60
_CALLERS_REMEMBERED = 50_000


class Lane(StrEnum):
    """Each has its own allowance, so that neither open tabs nor a program can lock a person out."""

    PAGES = "pages"
    REFRESHES = "refreshes"
    API = "api"
    ANONYMOUS = "anonymous"


class TooFast(HouseError):
    code = "too-many-requests"

    def __init__(self, limit: int, seconds: int) -> None:
        super().__init__(
            f"That is more than {limit:,} requests a minute, which is the limit. Nothing was changed. "
            f"Try again in {seconds} second{'s' * (seconds != 1)}."
        )
        self.retry_after = str(seconds)


class Allowances:
    """A caller starts with a minute's requests, and earns them back evenly. A refused one costs nothing."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock, self._lock = clock, Lock()
        self._left: OrderedDict[tuple[Lane, object], tuple[float, float]] = OrderedDict()

    def spend(self, lane: Lane, caller: object) -> None:
        limit, key = settings.REQUESTS_A_MINUTE[lane], (lane, caller)
        with self._lock:
            now = self._clock()
            left, counted_at = self._left.pop(key, (limit, now))
            left = min(limit, left + (now - counted_at) * limit / _MINUTE)
            self._left[key] = (left - 1 if left >= 1 else left, now)
            if len(self._left) > _CALLERS_REMEMBERED:
                self._left.popitem(last=False)
        if left < 1:
            raise TooFast(limit, math.ceil((1 - left) * _MINUTE / limit))


allowances = Allowances()


def admit(request: HttpRequest, lane: Lane) -> None:
    """Count the request for its user or, without one, for its address."""
    if request.user.is_authenticated:
        allowances.spend(lane, request.user.pk)
    else:
        allowances.spend(Lane.ANONYMOUS, _address(request))


def _address(request: HttpRequest) -> str:
    try:
        return str(get_adapter().get_client_ip(request))
    except (PermissionDenied, ImproperlyConfigured):
        return "unknown"
