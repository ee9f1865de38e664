"""Amounts that follow from no formula: who entered them, when, and from what."""

from collections.abc import Iterable
from decimal import Decimal, InvalidOperation

from django.db.models import Model, QuerySet

from backoffice.access.models import User
from backoffice.approvals.models import Request
from backoffice.audit import trail
from backoffice.explaining.explanation import Input
from backoffice.explaining.question import Question


def person(user: User | None, question: Question, otherwise: str = "The house") -> str:
    """A member learns the names of its own users only."""
    if user is None:
        return otherwise
    if question.by_staff or user.member_id == question.user.member_id:
        return str(user)
    return "Another firm" if user.member_id else "The house"


def first_recorded(record: Model, question: Question) -> list[Input]:
    """The start of the record's audit trail, if a person made it."""
    entry = trail.history(record).last()
    if entry is None or entry.actor is None:
        return []
    return [Input("Entered by", person(entry.actor, question)), Input("Entered", entry.at, entry)]


def approvals(*actions: str, **arguments: str) -> QuerySet[Request]:
    """The approved requests that had these arguments, the latest first."""
    approved = Request.objects.filter(action__in=actions, status=Request.Status.APPROVED)
    return approved.filter(arguments__contains=arguments).select_related("maker", "decided_by")


def asking_for(amount: Decimal, requests: Iterable[Request]) -> Request | None:
    for request in requests:
        try:
            if Decimal(str(request.arguments.get("amount")).replace(",", "")) == amount:
                return request
        except InvalidOperation:
            continue
    return None


def decided_in(request: Request | None, question: Question) -> list[Input]:
    if request is None:
        return []
    return [
        Input("From", f"Four-eyes request {request.pk}", request),
        Input("Asked for by", person(request.maker, question)),
        Input("Approved by", person(request.decided_by, question)),
        Input("Approved", request.decided_at),
    ]
