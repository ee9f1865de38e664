"""Answering a repeated POST without doing its work again."""

import hashlib
import re
from collections.abc import Callable, Collection
from contextlib import nullcontext

from django.db import transaction
from rest_framework.response import Response

from backoffice.access.models import User
from backoffice.api.models import FirstAnswer
from backoffice.db.locks import sole_runner
from rulebook.errors import Conflict, Unreadable

HEADER = "Idempotency-Key"
KEY_PATTERN = "^[!-~]{1,200}$"


def once(
    work: Callable[[], Response],
    *,
    caller: User,
    key: str,
    content: bytes,
    atomic: bool,
    told_once: Collection[str],
) -> Response:
    """Do the work unless this key has an answer. A refusal is not kept, so its key can be used again."""
    if not re.fullmatch(KEY_PATTERN, key):
        raise Unreadable("use 1 to 200 ASCII characters without spaces", field=HEADER)
    fingerprint = hashlib.sha256(content).hexdigest()
    with sole_runner(f"idempotency:{caller.pk}:{key}", wait=True):
        if first := FirstAnswer.objects.filter(caller=caller, key=key).first():
            if first.fingerprint != fingerprint:
                raise Conflict(f"This {HEADER} was used before for another request.")
            return Response(first.body, first.status, headers={"Idempotent-Replay": "true"})
        with transaction.atomic() if atomic else nullcontext():
            response = work()
            if response.status_code < 400:
                FirstAnswer.objects.create(
                    caller=caller,
                    key=key,
                    fingerprint=fingerprint,
                    status=response.status_code,
                    body={**response.data, **dict.fromkeys(told_once)} if told_once else response.data,
                )
        return response
