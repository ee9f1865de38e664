"""Telling members."""

from datetime import datetime

from backoffice.notices.models import Notice


def notify(member_id: int, subject: str, body: str, *, now: datetime, link: str = "") -> None:
    Notice.objects.create(member_id=member_id, subject=subject, body=body, link=link, sent_at=now)
