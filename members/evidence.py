"""The documents that an applicant hands in."""

import re
from datetime import datetime
from pathlib import PureWindowsPath

from django.db import transaction
from django.utils.text import slugify

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.files.limits import MEGABYTE
from members.applications import lock_open, tell
from members.authority import require_for
from members.models import Application, Evidence
from rulebook.errors import Refused
from rulebook.licensing import Proof

MAXIMUM_EVIDENCE_BYTES = 10 * MEGABYTE
MAXIMUM_EVIDENCE_FILES = 60


@transaction.atomic
def hand_in(
    application: Application, *, prerequisite: str, name: str, content: bytes, actor: User, now: datetime
) -> Evidence:
    require_for(application.member_id, actor)
    lock_open(application)
    if not any(
        each.code == prerequisite and each.proof is Proof.DOCUMENT for each in application.prerequisites
    ):
        raise Refused("This application has no such prerequisite that a document could meet.")
    if not 0 < len(content) <= MAXIMUM_EVIDENCE_BYTES:
        raise Refused(f"A file must not be empty or larger than {MAXIMUM_EVIDENCE_BYTES // MEGABYTE} MB.")
    if application.evidence.count() >= MAXIMUM_EVIDENCE_FILES:
        raise Refused(f"An application holds at most {MAXIMUM_EVIDENCE_FILES} files.")

    evidence = application.evidence.create(
        prerequisite=prerequisite,
        name=_safe_name(name),
        content=content,
        size=len(content),
        uploaded_by=actor,
        uploaded_at=now,
    )
    trail.record("evidence.received", application, actor=actor, now=now, after={prerequisite: evidence.name})
    return evidence


@transaction.atomic
def review(evidence: Evidence, *, accept: bool, note: str = "", actor: User, now: datetime) -> Evidence:
    """Accept or refuse a document. The house can change its mind until the licence is granted."""
    require(actor, Right.MANAGE_MEMBERS)
    application = evidence.application
    lock_open(application)
    if not (accept or note):
        raise Refused("Say what is wrong with the document, so that the firm can put it right.")
    evidence.status = Evidence.Status.ACCEPTED if accept else Evidence.Status.REFUSED
    evidence.note = note
    evidence.save(update_fields=["status", "note"])
    after = {evidence.prerequisite: evidence.name}
    trail.record(f"evidence.{evidence.status}", application, actor=actor, now=now, reason=note, after=after)
    if not accept:
        tell(application, f"We cannot accept {evidence.name}", note, now)
    return evidence


def _safe_name(name: str) -> str:
    """Plain letters, digits and hyphens with one extension, whatever path or marks the sender put in."""
    path = PureWindowsPath(name)
    extension = path.suffix.lower() if re.fullmatch(r"\.[A-Za-z0-9]{1,8}", path.suffix) else ""
    return (slugify(path.stem)[:80] or "evidence") + extension
