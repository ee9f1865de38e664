"""The first users of an empty house, who then grant all other roles with four eyes."""

from datetime import datetime

from django.db import transaction

from backoffice.access import users
from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.audit import trail
from backoffice.db.locks import lock_until_commit
from rulebook.errors import Refused


@transaction.atomic
def found(*, administrator: User, approver: User, now: datetime) -> None:
    lock_until_commit("users")
    if User.objects.exists():
        raise Refused("This house already has users. Add others in the console, with four eyes.")
    for user, role in ((administrator, Role.LICENCE_ADMINISTRATOR), (approver, Role.APPROVER)):
        user.roles = [role]
        users.create(user)
        trail.record(
            "user.added", user, actor=None, now=now, reason="First users", after={"roles": user.roles}
        )
