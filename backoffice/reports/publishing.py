"""Publishing a report."""

from collections.abc import Iterable
from datetime import date, datetime, time

from backoffice.reports.content import Kind, Section
from backoffice.reports.models import Report


def publish(
    kind: Kind,
    member_id: int,
    *,
    day: date,
    due_time: time,
    headline: str,
    sections: Iterable[Section],
    now: datetime,
) -> Report:
    return Report.objects.create(
        kind=kind.name,
        member_id=member_id,
        day=day,
        due_time=due_time,
        published_at=now,
        headline=headline,
        sections=[section.stored() for section in sections],
    )
