"""Taking in the banks' files, from the inbox folder, an upload or the API."""

import time
from datetime import datetime
from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.files.limits import MAXIMUM_FILE_BYTES
from backoffice.notices.alerts import raise_alert
from clearing.payments import matching
from clearing.payments.journal import BANK_FILES, Entry
from clearing.payments.locks import lock_cash
from clearing.payments.messages.reading import read_bank_file
from clearing.payments.models import BankFile
from clearing.payments.repeats import new_entries
from rulebook.errors import Unreadable

# A file that cannot be read and is younger than this may still be being written.
_SETTLING_SECONDS = 10


@transaction.atomic
def receive(name: str, content: bytes, *, actor: User | None, now: datetime) -> BankFile:
    """Apply a file, or raise `Unreadable` and store nothing. The same content again changes nothing."""
    file, is_new = _apply(name, content, actor, now)
    if is_new:
        BANK_FILES.append(Entry(file.name, now, {}, content))
    return file


def _apply(name: str, content: bytes, actor: User | None, now: datetime) -> tuple[BankFile, bool]:
    message = read_bank_file(content)
    status = BankFile.Status.APPLIED if message.balanced else BankFile.Status.UNBALANCED
    file, is_new = _keep(name, content, status, list(message.warnings), actor, now)
    if is_new and message.balanced:
        for entry in new_entries(message, file):
            matching.apply(entry, now=now)
        for rejection in message.rejections:
            matching.refuse(rejection, file, now=now)
    return file, is_new


def collect(now: datetime) -> None:
    """Empty the inbox folder. An unreadable file is kept aside with its cause, and blocks no other."""
    _catch_up()
    folder: Path = settings.BANK_INBOX
    paths = [path for path in folder.glob("*") if path.is_file() and not path.name.startswith(".")]
    for path in sorted(paths, key=lambda path: (path.stat().st_mtime_ns, path.name)):
        try:
            _collect(path, now)
        except OSError as error:
            raise_alert(
                f"inbox:{_label(path.name)[:150]}", "A bank file cannot be opened", detail=str(error), now=now
            )


def _catch_up() -> None:
    """Apply again, as of the time at which it came, each file that a restore has taken from the books."""
    while BANK_FILES.has_unread():
        with transaction.atomic():
            lock_cash()
            entry = BANK_FILES.read_next()
            if entry and not BankFile.objects.filter(digest=sha256(entry.content).hexdigest()).exists():
                _apply(entry.name, entry.content, None, entry.at)


def _collect(path: Path, now: datetime) -> None:
    with path.open("rb") as file:
        content = file.read(MAXIMUM_FILE_BYTES + 1)
    try:
        receive(path.name, content, actor=None, now=now)
    except Unreadable as error:
        if time.time() - path.stat().st_mtime < _SETTLING_SECONDS:
            return
        with transaction.atomic():
            _keep(path.name, content, BankFile.Status.UNREADABLE, [str(error)], None, now)
        (path.parent / "unreadable").mkdir(exist_ok=True)
        path.replace(path.parent / "unreadable" / path.name)
    else:
        path.unlink()


def _keep(
    name: str, content: bytes, status: BankFile.Status, warnings: list[str], actor: User | None, now: datetime
) -> tuple[BankFile, bool]:
    lock_cash()
    file, is_new = BankFile.objects.get_or_create(
        digest=sha256(content).hexdigest(),
        defaults={
            "name": _label(name),
            "content": content,
            "status": status,
            "warnings": warnings,
            "received_at": now,
            "sent_by": actor,
        },
    )
    if is_new:
        trail.record("bank-file.received", file, actor=actor, now=now, after={"status": status})
    if is_new and status != BankFile.Status.APPLIED:
        title = f"The bank file {file} is {status} and was not applied"
        raise_alert(
            f"bank-file:{file.pk}", title, detail=" ".join(warnings), link=file.get_absolute_url(), now=now
        )
    return file, is_new


def _label(name: str) -> str:
    return "".join(character for character in name if character.isprintable())[:255] or "unnamed"
