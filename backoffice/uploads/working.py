"""Reading and loading the files that wait for it.

A run's status says what is left to do, and a lock that ends with its holder says who is doing it. So any
worker may be told to look at any time, and one that is killed leaves the run to the next.
"""

from collections.abc import Callable
from contextlib import nullcontext
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import F

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.clock import clock
from backoffice.db.locks import sole_runner
from backoffice.files import progress
from backoffice.files.faults import MOST_FAULTS_LISTED, Ambiguous, each_of
from backoffice.files.proofreading import proofread
from backoffice.uploads import meter
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.kinds import KINDS, Kind
from backoffice.uploads.models import OPEN, RUNS, WITH_SENDER, WITH_WORKER, Status, UploadRun
from rulebook.errors import HouseError, Refused, Unreadable

KEPT_FOR = timedelta(hours=24)
# A file that kills its worker must not do so for ever.
MOST_ATTEMPTS = 3

_GIVEN_UP = (
    f"The work on this file was interrupted {MOST_ATTEMPTS} times, and has been given up. "
    "Check whether it arrived before you send it again."
)


def work(now: datetime) -> None:
    """One pass over all that waits, oldest first."""
    RUNS.filter(status__in=WITH_SENDER, sent_at__lte=now - KEPT_FOR).update(
        status=Status.DISCARDED, content=None, message="It was not confirmed in time. Nothing was loaded."
    )
    for pk in list(RUNS.filter(status__in=WITH_WORKER).order_by("pk").values_list("pk", flat=True)):
        work_on(pk)


def work_on(pk: int) -> None:
    with sole_runner(meter.lock_name(pk)) as ours:
        run = UploadRun.objects.filter(pk=pk, status__in=WITH_WORKER).first() if ours else None
        if run is None:
            return
        if run.attempts >= MOST_ATTEMPTS:
            move(run, Status.REFUSED, message=_GIVEN_UP)
            return
        RUNS.filter(pk=pk).update(attempts=F("attempts") + 1)
        try:
            with meter.measuring(run):
                (_preview if run.status == Status.READING else _load)(run)
        except Ambiguous as doubt:
            choice = {
                "value": doubt.value,
                "option": doubt.option,
                "meanings": doubt.meanings,
                **_fault(doubt),
            }
            move(run, Status.AMBIGUOUS, choice=choice)
        except Unreadable as error:
            faults = [_fault(each) for each in each_of(error)[:MOST_FAULTS_LISTED]]
            move(run, Status.REFUSED, faults=faults, message="The file cannot be read. Nothing was loaded.")
        except (HouseError, PermissionDenied) as refusal:
            move(run, Status.REFUSED, message=str(refusal))
        except ValidationError as refusal:
            move(run, Status.REFUSED, message=" ".join(refusal.messages))


def _preview(run: UploadRun) -> None:
    kind = _prepared(run)
    read = proofread(_reader(run, kind), run.size)
    progress.tell("Checking")
    move(run, Status.READY, preview=kind.preview(read).stored())


def _load(run: UploadRun) -> None:
    kind = _prepared(run)
    read = _reader(run, kind)()
    # Reading may have taken a while, and a cut-off may have passed meanwhile.
    kind = _prepared(run)
    progress.tell("Storing")
    with transaction.atomic() if kind.atomic else nullcontext():
        move(run, Status.LOADED, **kind.load(read)._asdict())


def _reader(run: UploadRun, kind: Kind[Any]) -> Callable[[], Any]:
    return partial(kind.read, bytes(run.content or b""), conventions_in(run.options))


def _prepared(run: UploadRun) -> Kind[Any]:
    """With the sender's rights as they are now."""
    kind, sender = kind_of(run), User.objects.get(pk=run.sent_by_id)
    if not (sender.is_active and sender.may(kind.right)):
        raise Refused(f"{sender} may no longer send such a file. Nothing was loaded.")
    form = kind.options_form(run.options)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return kind(run.name, sender, clock.now(), form.cleaned_data, subject_of(kind, run.subject_id, sender))


def kind_of(run: UploadRun) -> type[Kind[Any]]:
    if run.kind not in KINDS:
        raise Refused("The house no longer takes this kind of file.")
    return KINDS[run.kind]


def subject_of(kind: type[Kind[Any]], pk: int | None, user: User) -> Any:
    if kind.subjects is None:
        return None
    subject = visible(kind.subjects.all(), user).filter(pk=pk).first()
    if subject is None:
        name = kind.subjects.model._meta.verbose_name
        raise Unreadable(f"give the id of the {name} that the file is about", field="subject")
    return subject


def has_expired(run: UploadRun, now: datetime) -> bool:
    return now >= run.sent_at + KEPT_FOR


def move(run: UploadRun, status: Status, **more: object) -> None:
    changes = {"status": status, "attempts": 0, **more} | ({} if status in OPEN else {"content": None})
    RUNS.filter(pk=run.pk).update(**changes)
    vars(run).update(changes)


def _fault(error: Unreadable) -> dict[str, object]:
    return {"line": error.line, "field": error.field, "message": error.cause}
