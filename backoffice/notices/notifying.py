"""Telling members."""

from collections.abc import Callable, Iterable
from datetime import datetime

from backoffice.notices.models import Notice

Recipients = Callable[[int], Iterable[str]]

_MORE_RECIPIENTS: list[Recipients] = []


def notify(member_id: int, subject: str, body: str, *, now: datetime, link: str = "") -> None:
    Notice.objects.create(member_id=member_id, subject=subject, body=body, link=link, sent_at=now)


def also_mail(addresses: Recipients) -> Recipients:
    """Register a function that gives, for a member's id, more addresses to which its notices go."""
    _MORE_RECIPIENTS.append(addresses)
    return addresses
