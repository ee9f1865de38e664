"""The demo's users. Their password is public, so the demo listens on loopback only."""

from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from django.contrib.auth.hashers import make_password

from backoffice.access import tokens
from backoffice.access.models import PUBLISHED_SALT, User
from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from members.models import Member

PASSWORD = "clearhouse"
TRADE_SOURCE = "trade-source"


class Login(NamedTuple):
    username: str
    name: str
    role: Role
    member: str = ""

    @property
    def description(self) -> str:
        return f"{self.role.label} at {self.member}" if self.member else str(self.role.label)


LOGINS = (
    Login("operator", "Olivia Operator", Role.OPERATOR),
    Login("operator2", "Oscar Operator", Role.OPERATOR),
    Login("approver", "Anna Approver", Role.APPROVER),
    Login("risk", "Rita Risk", Role.RISK),
    Login("licensing", "Leo Licensing", Role.LICENCE_ADMINISTRATOR),
    Login("auditor", "Arthur Auditor", Role.AUDITOR),
    Login("alpha", "Alice Alpha", Role.MEMBER_USER, "ALPHA"),
    Login("alpha-admin", "Adam Alpha", Role.MEMBER_ADMINISTRATOR, "ALPHA"),
    Login("bravo", "Bruno Bravo", Role.MEMBER_USER, "BRAVO"),
)


def create_users() -> None:
    # Hashing is slow on purpose, and this password is no secret.
    password = make_password(PASSWORD, salt=PUBLISHED_SALT)
    for login in LOGINS:
        User.objects.create(
            username=login.username,
            name=login.name,
            email=f"{login.username}@example.com",
            roles=[login.role],
            member=Member.objects.get(code=login.member) if login.member else None,
            password=password,
        )
    for username, role in (
        (TRADE_SOURCE, Role.TRADE_SOURCE),
        ("bank-gateway", Role.BANK),
        ("custodian", Role.CUSTODIAN),
    ):
        User.objects.create(username=username, name=role.label, roles=[role], password=make_password(None))


def user(username: str) -> User:
    return User.objects.get(username=username)


def agree(maker: str, action: str, now: datetime, /, **arguments: object) -> None:
    """This user asks for a change, and the approver approves it."""
    request = four_eyes.ask(action, arguments, reason="As agreed", maker=user(maker), now=now)
    four_eyes.approve(request.pk, approver=user("approver"), now=now)


def trade_source_token(kept_in: Path, now: datetime) -> str | None:
    """The token in this file if it still works, or else a new one, unless its owner was locked out."""
    if kept_in.exists() and tokens.bearer_of(secret := kept_in.read_text()):
        return secret
    owner = user(TRADE_SOURCE)
    if not owner.rights:
        return None
    days = tokens.LONGEST_LIFE_DAYS
    _, secret = tokens.issue(owner, name="Demo", rights=owner.rights, days=days, actor=owner, now=now)
    kept_in.touch(mode=0o600)
    kept_in.write_text(secret)
    return secret
