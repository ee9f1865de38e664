"""What a user may see, and do."""

from functools import reduce
from operator import or_
from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Model, Q, QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right, Rights

Record = TypeVar("Record", bound=Model)


def visible(records: QuerySet[Record], user: User) -> QuerySet[Record]:
    """Narrow records to those that the user may see.

    A model opens its rows to the member that they concern by listing the lookups that lead to that
    member in `member_paths`. A model that lists none is closed to members. One whose rows
    follow another rule, for staff too, states it in a class method `shown_to(user)` that returns a `Q`.
    """
    if shown_to := getattr(records.model, "shown_to", None):
        return records.filter(shown_to(user)) if user.may(Right.READ) else records.none()
    if user.may(Right.READ_HOUSE):
        return records
    paths = getattr(records.model, "member_paths", ())
    if not (paths and user.member_id and user.may(Right.READ)):
        return records.none()
    return records.filter(reduce(or_, (Q(**{path: user.member_id}) for path in paths)))


def require(user: User, right: Rights) -> None:
    if not user.may(right):
        names = "” or “".join(right if isinstance(right, tuple) else (right,))
        raise PermissionDenied(f"Your roles do not carry the right “{names}”.")
