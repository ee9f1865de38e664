"""How far a run has got. A load is one transaction, so this goes by the cache, and may be lost with it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.core.cache import cache
from redis import RedisError

from backoffice.db.locks import is_held
from backoffice.files.progress import Progress, told_to
from backoffice.uploads.models import UploadRun

_KEPT_SECONDS = 600


def lock_name(pk: int) -> str:
    return f"upload:{pk}"


def _key(run: UploadRun) -> str:
    return f"upload:{run.pk}:{run.status}"


@contextmanager
def measuring(run: UploadRun) -> Iterator[None]:
    key, reachable = _key(run), True

    def note(progress: Progress) -> None:
        nonlocal reachable
        try:
            if reachable:
                cache.set(key, tuple(progress), _KEPT_SECONDS)
        except RedisError:
            # Each further try might wait for a time-out.
            reachable = False

    with told_to(note):
        yield


def progress_of(run: UploadRun) -> Progress | None:
    if not run.is_with_worker:
        return None
    if not is_held(lock_name(run.pk)):
        return Progress("Waiting for a worker")
    with suppress(RedisError):
        if noted := cache.get(_key(run)):
            return Progress(*noted)
    return Progress(run.get_status_display())
