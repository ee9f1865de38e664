"""The register of nostro banks: questions put to them, and what happens to them."""

from collections.abc import Iterable
from datetime import date, datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from members.models import BankEvent, InformationRequest, Member, NostroBank, Substitution
from members.substitution import follow_bank
from members.terms import lock_terms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of


@transaction.atomic
def register_bank(bank: NostroBank, *, actor: User, now: datetime) -> NostroBank:
    """Enter a bank in the register. No account can be kept there until it is recognised."""
    require(actor, Right.MANAGE_MEMBERS)
    lock_terms()
    bank.full_clean()
    bank.save()
    trail.record("bank.registered", bank, actor=actor, now=now, after={"BIC": bank.bic})
    return bank


@transaction.atomic
def ask_for_information(
    bank: NostroBank, *, question: str, due_on: date, actor: User, now: datetime
) -> InformationRequest:
    """Its members are told, because they answer for their bank's reply (3.13 (1))."""
    require(actor, Right.MANAGE_MEMBERS)
    if due_on < day_of(now):
        raise Refused("The answer cannot be due on a day that is past.")
    request = bank.information_requests.create(question=question, asked_on=day_of(now), due_on=due_on)
    trail.record("bank.asked", bank, actor=actor, now=now, after={"question": question, "due": due_on})
    tell_members(
        bank, f"We have asked {bank} for information", f"Please see that it answers by {due_on}.", now
    )
    return request


@transaction.atomic
def record_answer(
    request: InformationRequest, *, answer: str, actor: User, now: datetime
) -> InformationRequest:
    require(actor, Right.MANAGE_MEMBERS)
    lock_terms()
    request.refresh_from_db()
    if request.answered_on:
        raise Refused(f"This request was already answered on {request.answered_on}.")
    request.answered_on, request.answer = day_of(now), answer
    request.save()
    trail.record("bank.answered", request.bank, actor=actor, now=now, after={request.question: answer})
    close_events(
        BankEvent.objects.filter(request=request, resolved_on=None), "The bank answered.", actor, now
    )
    return request


@transaction.atomic
def record_event(
    bank: NostroBank, *, kind: str, occurred_on: date, detail: str, actor: User, now: datetime
) -> BankEvent:
    require(actor, Right.MANAGE_MEMBERS)
    if occurred_on > day_of(now):
        raise Refused("An event cannot be recorded before it has happened.")
    lock_terms()
    return open_event(BankEvent(bank=bank, kind=kind, occurred_on=occurred_on, detail=detail), actor, now)


@transaction.atomic
def resolve_event(event: BankEvent, *, resolution: str, actor: User, now: datetime) -> BankEvent:
    require(actor, Right.MANAGE_MEMBERS)
    lock_terms()
    event.refresh_from_db()
    if event.resolved_on:
        raise Refused(f"This event was already resolved on {event.resolved_on}.")
    close_events([event], resolution, actor, now)
    return event


UNANSWERED = InformationRequest.objects.filter(answered_on=None, chased=False)


@transaction.atomic
def chase_answers(now: datetime) -> None:
    """Flag each bank whose answer has become overdue, once."""
    overdue = UNANSWERED.filter(due_on__lt=day_of(now))
    if not overdue.exists():
        return
    lock_terms()
    for request in overdue:
        request.chased = True
        request.save()
        event = BankEvent(
            bank=request.bank,
            kind=BankEvent.Kind.INFORMATION,
            occurred_on=request.due_on,
            detail=f"The request of {request.asked_on} was not answered by {request.due_on}.",
            request=request,
        )
        open_event(event, None, now)


def open_event(event: BankEvent, actor: User | None, now: datetime) -> BankEvent:
    event.save()
    bank, what = event.bank, event.get_kind_display()
    trail.record(
        "bank.event", bank, actor=actor, now=now, reason=event.detail, after={what: event.occurred_on}
    )
    if event.kind != BankEvent.Kind.DOWNGRADE:
        affected = ", ".join(map(str, _members_relying_on(bank, day_of(now)))) or "none"
        detail = f"{event.detail} Members affected: {affected}."
        raise_alert(
            f"bank-event:{event.pk}", str(event), detail=detail, link=bank.get_absolute_url(), now=now
        )
        body = f"{what}. The house may suspend new trades, or ask you to change bank (3.12, 3.13)."
        tell_members(bank, f"Your nostro bank {bank} is flagged", body, now)
        follow_bank(bank, now)
    return event


def close_events(events: Iterable[BankEvent], resolution: str, actor: User, now: datetime) -> None:
    for event in events:
        event.resolved_on, event.resolution = day_of(now), resolution
        event.save()
        clear_alert(f"bank-event:{event.pk}", now=now)
        before = {event.get_kind_display(): event.occurred_on}
        trail.record(
            "bank.event-resolved", event.bank, actor=actor, now=now, reason=resolution, before=before
        )
        follow_bank(event.bank, now)


def tell_members(bank: NostroBank, subject: str, body: str, now: datetime) -> None:
    for member in _members_relying_on(bank, day_of(now)):
        notify(member.pk, subject, body, now=now, link=member.get_absolute_url())


def _members_relying_on(bank: NostroBank, day: date) -> list[Member]:
    """Those with an account there, and those on their way to one."""
    arriving = Substitution.objects.filter(new_bank=bank, status__in=Substitution.UNDER_WAY)
    nominated = bank.nominations.from_day(day)
    ids = {*nominated.values_list("member", flat=True), *arriving.values_list("member", flat=True)}
    return list(Member.objects.filter(pk__in=ids))
