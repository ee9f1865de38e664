"""Issuing, recognising and revoking API tokens. A token expires by the real clock, never by a moved one."""

import hashlib
import secrets
from collections.abc import Collection
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from backoffice.access.models import Token, User
from backoffice.access.roles import Right
from backoffice.access.users import manages
from backoffice.audit import trail
from backoffice.db.compiled import compiled
from rulebook.errors import Refused

LONGEST_LIFE_DAYS = 366
_PREFIX = "clh_"


def may_issue(actor: User, owner: User) -> bool:
    """Nobody gets a token of another of the house's people: with it, one person would be four eyes."""
    return actor == owner or (manages(actor, owner) and (owner.is_machine or actor.member_id is not None))


@transaction.atomic
def issue(
    owner: User, *, name: str, rights: Collection[Right], days: int, actor: User, now: datetime
) -> tuple[Token, str]:
    """A new token and its secret, which is not kept and cannot be shown again."""
    if not may_issue(actor, owner):
        raise Refused(f"You may not issue tokens for {owner}.")
    if not rights or not owner.rights.issuperset(rights):
        raise Refused(f"Choose at least one right, and only rights that {owner} has.")
    if actor.token_rights is not None and not actor.token_rights.issuperset(rights):
        raise Refused("A token cannot issue another with a right that it lacks itself.")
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


@transaction.atomic
def revoke(token: Token, *, actor: User, now: datetime) -> None:
    if not (actor == token.owner or manages(actor, token.owner)):
        raise Refused(f"You may not revoke the tokens of {token.owner}.")
    if not Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        raise Refused("This token is already revoked.")
    trail.record("token.revoked", token.owner, actor=actor, now=now, before={"token": token.name})


def bearer_of(secret: str) -> User | None:
    """The owner of a live token, with no more rights than the token carries."""
    token = next(iter(_live(_digest(secret), timezone.now())), None)
    if token is None:
        return None
    owner: User = token.owner
    owner.token_rights = frozenset(token.rights)
    return owner


@compiled
def _live(digest: str, at: datetime) -> QuerySet[Token]:
    live = Token.objects.filter(revoked_at=None, expires_at__gt=at, owner__is_active=True)
    return live.select_related("owner").filter(digest=digest)


def _digest(secret: str) -> str:
    # The secret has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()
