"""Adding users, changing their roles, and shutting them out."""

from collections.abc import Collection, Sequence
from datetime import datetime

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from backoffice.access.models import User
from backoffice.access.roles import MEMBER_ROLES, Right, Role
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.db.locks import lock_until_commit
from backoffice.notices import mail
from rulebook.errors import Refused

# Without one of each, no staff role could ever be granted again.
_INDISPENSABLE = (Role.LICENCE_ADMINISTRATOR, Role.APPROVER)


def manages(actor: User, user: User) -> bool:
    """A licence administrator looks after every user, and a member's administrator after that firm's."""
    same_firm = user.member_id is not None and user.member_id == actor.member_id
    return actor.may(Right.MANAGE_MEMBERS) or (same_firm and actor.may(Right.MANAGE_FIRM_ACCESS))


def check_new(user: User) -> None:
    """Lock the list of users, and refuse one that does not fit into it."""
    lock_until_commit("users")
    if not (user.email or user.is_machine):
        raise Refused("A person needs a mail address, to which the link for their password goes.")
    try:
        user.full_clean(exclude=["password"])
    except ValidationError as faults:
        raise Refused(" ".join(faults.messages)) from faults


def create(user: User) -> User:
    """Store a user without a password and, for a person, mail the link with which to choose one."""
    check_new(user)
    user.set_unusable_password()
    user.save()
    if not user.is_machine:
        _invite(user)
    return user


@transaction.atomic
def add_to_firm(user: User, *, actor: User, now: datetime) -> User:
    """A firm's administrator adds its users. The house adds only a first administrator."""
    lock_until_commit("users")
    if user.member_id is None or not manages(actor, user):
        raise PermissionDenied("You may not add users to this firm.")
    if actor.member_id is None:
        administrators = _holders(Role.MEMBER_ADMINISTRATOR).filter(member_id=user.member_id)
        if user.roles != [Role.MEMBER_ADMINISTRATOR] or administrators.exists():
            raise Refused("The house adds only a firm's first administrator, who adds its other users.")
    create(user)
    trail.record("user.added", user, actor=actor, now=now, after={"roles": user.roles, "mail": user.email})
    return user


@transaction.atomic
def set_firm_role(user: User, role: Role, *, actor: User, now: datetime) -> User:
    """Give a firm's user this role, and let them in again if they were shut out."""
    require(actor, Right.MANAGE_FIRM_ACCESS)
    user = _managed(user, actor)
    if role not in MEMBER_ROLES:
        raise Refused("A firm's user can have a member's role only.")
    before = {"roles": user.roles, "active": user.is_active}
    set_roles(user, [role])
    after = {"roles": user.roles, "active": True}
    trail.record("user.roles-changed", user, actor=actor, now=now, before=before, after=after)
    return user


def set_roles(user: User, roles: Sequence[str]) -> None:
    returning = not user.is_active
    user.roles, user.is_active = sorted(roles), True
    user.save(update_fields=["roles", "is_active"])
    if returning and not user.is_machine:
        _invite(user)


@transaction.atomic
def deactivate(user: User, *, reason: str, actor: User, now: datetime) -> User:
    """End a user's logins, password and tokens at once. Taking access away needs no second person."""
    user = _managed(user, actor)
    if not user.is_active:
        raise Refused(f"{user} is already deactivated.")
    check_dispensable(user, keeping=())
    user.is_active = False
    _forget_credentials(user)
    trail.record("user.deactivated", user, actor=actor, now=now, reason=reason)
    return user


@transaction.atomic
def reset_sign_in(user: User, *, reason: str, actor: User, now: datetime) -> User:
    """For a lost password or authenticator: forget both, revoke the tokens, and mail a new link."""
    user = _managed(user, actor)
    if user.is_machine or not (user.is_active and user.email):
        raise Refused("Only an active person with a mail address can be sent a link.")
    _forget_credentials(user)
    _invite(user)
    trail.record("user.sign-in-reset", user, actor=actor, now=now, reason=reason)
    return user


def check_dispensable(user: User, *, keeping: Collection[str]) -> None:
    for role in _INDISPENSABLE:
        if role in user.roles and role not in keeping and not _holders(role).exclude(pk=user.pk).exists():
            raise Refused(f"{user} is the last {role.label.lower()}. Grant that role to someone else first.")


def password_link(user: User) -> str:
    identifier = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("choose-password", args=[identifier, default_token_generator.make_token(user)])


def _holders(role: Role) -> QuerySet[User]:
    return User.objects.filter(is_active=True, roles__contains=[role])


def _managed(user: User, actor: User) -> User:
    lock_until_commit("users")
    if not manages(actor, user):
        raise PermissionDenied("You may not manage this user.")
    if user == actor:
        raise Refused("Another administrator must do this to your own account.")
    return User.objects.get(pk=user.pk)


def _forget_credentials(user: User) -> None:
    user.set_unusable_password()
    user.save(update_fields=["password", "is_active"])
    user.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
    Authenticator.objects.filter(user=user).delete()


def _invite(user: User) -> None:
    hours = settings.PASSWORD_RESET_TIMEOUT // 3600
    body = f"Your username is {user.username}. This link works once, within {hours} hours."
    mail.post([user.email], "Choose your password", body, link=password_link(user))
