"""What the sender does with a file: start, choose a convention, confirm or discard."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.files import archives
from backoffice.pages.uploads import Upload
from backoffice.uploads import tasks, working
from backoffice.uploads.forms import ConventionsForm
from backoffice.uploads.kinds import Kind
from backoffice.uploads.models import OPEN, RUNS, WITH_SENDER, Status, UploadRun
from rulebook.errors import Refused

# A file of a few hundred rows is dealt with while its sender waits, and so never queues behind a large one.
AT_ONCE_BYTES = 64 * 1024
MAXIMUM_OPEN = 20


def start(
    kind: type[Kind[Any]],
    file: Upload,
    options: Mapping[str, str],
    *,
    subject_id: int | None = None,
    actor: User,
    now: datetime,
) -> UploadRun:
    """Keep the file and have it read. Nothing of it is loaded until its sender confirms."""
    require(actor, kind.right)
    working.subject_of(kind, subject_id, actor)
    if RUNS.filter(sent_by=actor, status__in=OPEN).count() >= MAXIMUM_OPEN:
        raise Refused(f"You have {MAXIMUM_OPEN} uploads open, which is the limit. Load or discard one first.")
    run = UploadRun.objects.create(
        kind=kind.name,
        subject_id=subject_id,
        name=file.name,
        content=file.content,
        size=archives.unpacked_size(file.content),
        options=_checked(options, kind.options_form) | _checked(options, ConventionsForm),
        sent_by=actor,
        sent_at=now,
    )
    return _set_going(run)


def choose(pk: int, choices: Mapping[str, str], *, actor: User) -> UploadRun:
    """Have the file read again in these conventions."""
    chosen = _checked(choices, ConventionsForm)
    if not chosen:
        raise Refused("Choose a date order, a decimal mark or a code page.")
    with transaction.atomic():
        run = _lock_own(pk, actor)
        _expect(run, *WITH_SENDER)
        working.move(run, Status.READING, options=run.options | chosen, choice=None, preview=None)
    return _set_going(run)


def confirm(pk: int, *, actor: User, now: datetime) -> UploadRun:
    """Have the file loaded. Confirming twice changes nothing."""
    with transaction.atomic():
        run = _lock_own(pk, actor)
        if run.status in (Status.LOADING, Status.LOADED):
            return run
        _expect(run, Status.READY)
        if working.has_expired(run, now):
            raise Refused("This upload has expired. Send the file again.")
        working.move(run, Status.LOADING)
        trail.record("upload.confirmed", run, actor=actor, now=now, after={"kind": run.title})
    return _set_going(run)


@transaction.atomic
def discard(pk: int, *, actor: User) -> UploadRun:
    run = _lock_own(pk, actor)
    _expect(run, *WITH_SENDER)
    working.move(run, Status.DISCARDED, message="It was discarded. Nothing was loaded.")
    return run


def _checked(given: Mapping[str, str], form_class: Any) -> dict[str, str]:
    """Those of the values that are the form's, as they were sent."""
    form = form_class(given)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return {name: given[name].replace("\0", "") for name in form.fields if given.get(name)}


def _lock_own(pk: int, actor: User) -> UploadRun:
    run = RUNS.select_for_update().get(pk=pk)
    if run.sent_by_id != actor.pk:
        raise Refused(f"Only {run.sent_by}, who sent the file, can do this.")
    require(actor, working.kind_of(run).right)
    return run


def _expect(run: UploadRun, *statuses: Status) -> None:
    if run.status not in statuses:
        raise Refused(f"This cannot be done to an upload whose status is “{run.get_status_display()}”.")


def _set_going(run: UploadRun) -> UploadRun:
    if run.size <= AT_ONCE_BYTES:
        working.work_on(run.pk)
    else:
        send_after_commit(tasks.work)
    return RUNS.get(pk=run.pk)
