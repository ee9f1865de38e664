"""Issuing, recognising and revoking API tokens. A token expires by the real clock, never by a moved one."""

import hashlib
import secrets
from collections.abc import Collection
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

from backoffice.access.models import Token, User
from backoffice.access.roles import Right
from backoffice.audit import trail
from rulebook.errors import Refused

LONGEST_LIFE_DAYS = 366
_PREFIX = "clh_"


@transaction.atomic
def issue(
    owner: User, *, name: str, rights: Collection[Right], days: int, actor: User, now: datetime
) -> tuple[Token, str]:
    """A new token and its secret, which is not kept and cannot be shown again."""
    if not rights or not owner.rights.issuperset(rights):
        raise Refused(f"Choose at least one right, and only rights that {owner} has.")
    if not 1 <= days <= LONGEST_LIFE_DAYS:
        raise Refused(f"A token lasts from 1 to {LONGEST_LIFE_DAYS} days.")
    secret = _PREFIX + secrets.token_urlsafe(32)
    token = Token.objects.create(
        owner=owner,
        name=name,
        digest=_digest(secret),
        rights=sorted(rights),
        expires_at=timezone.now() + timedelta(days=days),
    )
    trail.record("token.issued", owner, actor=actor, now=now, after={"token": name, "rights": token.rights})
    return token, secret


def bearer_of(secret: str) -> User | None:
    """The owner of a live token, with no more rights than the token carries."""
    live = Token.objects.filter(revoked_at=None, expires_at__gt=timezone.now(), owner__is_active=True)
    token = live.select_related("owner").filter(digest=_digest(secret)).first()
    if token is None:
        return None
    owner: User = token.owner
    owner.token_rights = frozenset(token.rights)
    return owner


def _digest(secret: str) -> str:
    # The secret has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()
