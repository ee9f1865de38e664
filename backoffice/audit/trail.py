"""Writing and reading the audit trail."""

from collections.abc import Mapping
from datetime import datetime

from django.contrib.contenttypes.models import ContentType
from django.db.models import Model, QuerySet

from backoffice.access.models import User
from backoffice.audit.models import AuditEntry


def entry(
    action: str,
    subject: Model,
    *,
    actor: User | None,
    now: datetime,
    reason: str = "",
    before: Mapping[str, object] | None = None,
    after: Mapping[str, object] | None = None,
) -> AuditEntry:
    """An entry that is not yet saved, for callers that write many at once."""
    return AuditEntry(
        at=now,
        actor=actor,
        action=action,
        subject_type=ContentType.objects.get_for_model(subject),
        subject_id=subject.pk,
        subject_label=str(subject),
        reason=reason,
        before=dict(before or {}),
        after=dict(after or {}),
    )


def record(
    action: str,
    subject: Model,
    *,
    actor: User | None,
    now: datetime,
    reason: str = "",
    before: Mapping[str, object] | None = None,
    after: Mapping[str, object] | None = None,
) -> None:
    entry(action, subject, actor=actor, now=now, reason=reason, before=before, after=after).save()


def history(subject: Model) -> QuerySet[AuditEntry]:
    subject_type = ContentType.objects.get_for_model(subject)
    return AuditEntry.objects.filter(subject_type=subject_type, subject_id=subject.pk).select_related("actor")
