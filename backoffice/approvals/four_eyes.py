"""Making and deciding requests."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from datetime import datetime
from typing import Any

from django.db import IntegrityError, transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS, Action, Approval, Preview
from backoffice.audit import trail
from backoffice.rules.in_force import calendars, parameters_on
from rulebook.errors import HouseError, Refused
from rulebook.frankfurt import day_of, moment

Status = Request.Status


class _OwnCause(Refused):
    """Unlike other refusals at approval, this one leaves the request waiting for another approver."""


@transaction.atomic
def try_out(name: str, arguments: Mapping[str, Any], *, maker: User, now: datetime) -> Preview:
    """What a request would change. The change is made and rolled back, to hear the database's objections."""
    action = _action(name, arguments, maker)
    preview = action.preview(now)
    with _all_or_nothing():
        action.apply(Approval(maker, maker, "A trial", now))
        transaction.set_rollback(True)
    return preview


@transaction.atomic
def ask(name: str, arguments: Mapping[str, Any], *, reason: str, maker: User, now: datetime) -> Request:
    """Queue a change for approval. `arguments` are the action's form fields as a browser would send them."""
    if not reason.strip():
        raise Refused("Give a reason for the approver.")
    preview = try_out(name, arguments, maker=maker, now=now)
    form = ACTIONS[name].form_for(maker, arguments)
    request = Request.objects.create(
        action=name,
        arguments={field.name: _as_sent(field.data) for field in form},
        reason=reason.strip(),
        summary=preview.summary,
        preview=_stored(preview),
        member_id=preview.member_id,
        maker=maker,
        made_at=now,
        expires_at=deadline(now),
    )
    trail.record("request.made", request, actor=maker, now=now, reason=request.reason)
    return request


@transaction.atomic
def approve(request_id: int, *, approver: User, now: datetime) -> Request:
    """Apply the change, or send the request back if its facts no longer hold. Its status says which."""
    require(approver, Right.APPROVE)
    request = _pending(request_id)
    if request.maker == approver:
        raise Refused("You made this request, so someone else must approve it.")
    if now >= request.expires_at:
        return _close(request, Status.EXPIRED, None, now)
    if not request.maker.may(ACTIONS[request.action].right):
        return _close(request, Status.RETURNED, approver, now, "Its maker may no longer ask for this.")
    try:
        with _all_or_nothing():
            _apply(request, Approval(request.maker, approver, request.reason, now))
    except _OwnCause:
        raise
    except HouseError as refusal:
        return _close(request, Status.RETURNED, approver, now, str(refusal))
    return _close(request, Status.APPROVED, approver, now)


@transaction.atomic
def reject(request_id: int, *, note: str, approver: User, now: datetime) -> Request:
    require(approver, Right.APPROVE)
    if not note.strip():
        raise Refused("Say why you reject the request.")
    return _close(_pending(request_id), Status.REJECTED, approver, now, note.strip())


@transaction.atomic
def withdraw(request_id: int, *, actor: User, now: datetime) -> Request:
    request = _pending(request_id)
    if request.maker != actor:
        raise Refused("Only its maker can withdraw a request.")
    return _close(request, Status.WITHDRAWN, actor, now)


@transaction.atomic
def expire(now: datetime) -> None:
    overdue = Request.objects.filter(status=Status.PENDING, expires_at__lte=now)
    for request in overdue.select_for_update(skip_locked=True):
        _close(request, Status.EXPIRED, None, now)


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    try:
        with transaction.atomic():
            yield
    except IntegrityError as error:
        raise Refused(f"The change does not fit the books: {str(error).splitlines()[0]}.") from error


def _apply(request: Request, approval: Approval) -> None:
    action = _action(request.action, request.arguments, request.maker)
    if action.concerns(approval.approver):
        raise _OwnCause("This request is about you, so someone else must approve it.")
    preview = action.preview(approval.now)
    if _stored(preview) != request.preview:
        raise Refused("The facts have changed since this was asked for. Look at them and ask again.")
    trail.record(
        request.action,
        action.apply(approval),
        actor=approval.approver,
        now=approval.now,
        reason=f"{request.reason} (request {request.pk} by {request.maker})",
        before={change.label: change.before for change in preview.changes},
        after={change.label: change.after for change in preview.changes},
    )


def _action(name: str, arguments: Mapping[str, Any], maker: User) -> Action:
    require(maker, ACTIONS[name].right)
    form = ACTIONS[name].form_for(maker, arguments)
    if not form.is_valid():
        faults = (
            f"{form[field].label}: {error}" if field in form.fields else str(error)
            for field, errors in form.errors.items()
            for error in errors
        )
        raise Refused(" ".join(faults))
    return ACTIONS[name](form.cleaned_data, maker)


def _pending(request_id: int) -> Request:
    request = Request.objects.select_for_update().get(pk=request_id)
    if request.status != Status.PENDING:
        raise Refused(f"This request is already {request.status}.")
    return request


def _close(request: Request, status: Status, actor: User | None, now: datetime, note: str = "") -> Request:
    request.status, request.decided_by, request.decided_at, request.decision_note = status, actor, now, note
    request.save()
    trail.record(f"request.{status}", request, actor=actor, now=now, reason=note)
    return request


def deadline(now: datetime) -> datetime:
    """The end of the next business day."""
    day = calendars().house.next(day_of(now))
    return moment(day, parameters_on(day).end_of_day)


def _as_sent(value: object) -> object:
    if isinstance(value, list | tuple):
        return [str(each) for each in value]
    return value if value is None or isinstance(value, bool) else str(value)


def _stored(preview: Preview) -> object:
    return json.loads(json.dumps(asdict(preview)))
