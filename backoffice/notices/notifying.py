"""Telling members."""

from collections.abc import Callable, Iterable
from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.notices import mail
from backoffice.notices.models import Notice

Recipients = Callable[[int], Iterable[str]]

_MORE_RECIPIENTS: list[Recipients] = []


@transaction.atomic(savepoint=False)
def notify(member_id: int, subject: str, body: str, *, now: datetime, link: str = "") -> None:
    """Tell a member in the portal, and by mail to its users."""
    notice = Notice.objects.create(member_id=member_id, subject=subject, body=body, link=link, sent_at=now)
    users = User.objects.filter(member_id=member_id, is_active=True).values_list("email", flat=True)
    others = [address for addresses in _MORE_RECIPIENTS for address in addresses(member_id)]
    mail.post([*users, *others], subject, body, link=link or notice.get_absolute_url())


def also_mail(addresses: Recipients) -> Recipients:
    """Register a function that gives, for a member's id, more addresses to which its notices go."""
    _MORE_RECIPIENTS.append(addresses)
    return addresses
