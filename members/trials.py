"""Quarterly testing with members and their banks (3.11)."""

from datetime import date, datetime

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from members import banks
from members.models import (
    BankEvent,
    Licence,
    Member,
    NostroBank,
    NostroNomination,
    Substitution,
    Trial,
    TrialRound,
)
from members.terms import lock_terms
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.membership import quarter_of


@transaction.atomic
def plan_round(*, title: str, starts_on: date, due_on: date, actor: User, now: datetime) -> TrialRound:
    """Invite every member with a currency licence, their banks, and the banks that they are moving to."""
    require(actor, Right.MANAGE_MEMBERS)
    if due_on < max(starts_on, day_of(now)):
        raise Refused("A round cannot end before it starts, or on a day that is past.")
    lock_terms()
    if TrialRound.objects.filter(title=title).exists():
        raise Refused("Another round has this title.")

    licences = Licence.objects.from_day(starts_on).filter(
        products=Licence.Products.CURRENCY, valid_from__lte=due_on
    )
    members = Member.objects.filter(pk__in=licences.values("member"))
    accounts = NostroNomination.objects.from_day(starts_on).filter(
        member__in=members, currency__in=CLS_CURRENCIES
    )
    moves = Substitution.objects.filter(status__in=Substitution.UNDER_WAY)
    invited = NostroBank.objects.filter(
        Q(pk__in=accounts.values("bank")) | Q(pk__in=moves.values("new_bank"))
    )

    planned = TrialRound.objects.create(title=title, starts_on=starts_on, due_on=due_on)
    Trial.objects.bulk_create(Trial(round=planned, bank=bank) for bank in invited)
    for member in members:
        planned.trials.create(member=member)
        body = f"Please test between {starts_on} and {due_on}, and have your nostro banks take part (3.11)."
        notify(member.pk, f"Testing: {title}", body, now=now, link=member.get_absolute_url())
    trail.record("round.planned", planned, actor=actor, now=now, after={"from": starts_on, "to": due_on})
    return planned


@transaction.atomic
def record_result(trial: Trial, *, result: str, note: str, actor: User, now: datetime) -> Trial:
    """A later result replaces an earlier one. A bank that passes is cleared of its failures to test."""
    require(actor, Right.MANAGE_MEMBERS)
    if result == Trial.Result.AWAITED:
        raise Refused("Give the result of the test.")
    if result != Trial.Result.PASSED and not note:
        raise Refused("Say what happened, since the test was not passed.")
    lock_terms()
    trial.refresh_from_db()
    before = {str(trial): trial.result}
    trial.result, trial.note, trial.recorded_at = result, note, now
    trial.save()
    for subject in filter(None, (trial.round, trial.member, trial.bank)):
        after = {str(trial): result}
        trail.record("test.recorded", subject, actor=actor, now=now, reason=note, before=before, after=after)

    if result not in Trial.SETTLED:
        _flag(trial, f"{trial}: {result}. {note}", actor, now)
    elif trial.bank is None:
        clear_alert(f"trial:{trial.pk}", now=now)
    elif result == Trial.Result.PASSED:
        failures = trial.bank.events.filter(kind=BankEvent.Kind.TESTING, resolved_on=None)
        banks.close_events(failures, "The bank passed a test.", actor, now)
    return trial


@transaction.atomic
def record_bank_test(bank: NostroBank, *, result: str, note: str, actor: User, now: datetime) -> Trial:
    """A test outside the rounds, such as the one before a bank is recognised (3.1.3 (5))."""
    return record_result(Trial.objects.create(bank=bank), result=result, note=note, actor=actor, now=now)


def last_test(bank: NostroBank) -> Trial | None:
    taken = bank.trials.exclude(result__in=[Trial.Result.AWAITED, Trial.Result.EXCUSED])
    return taken.order_by("recorded_at", "pk").last()


def overdue(day: date) -> QuerySet[Trial]:
    return Trial.objects.filter(round__due_on__lt=day).exclude(result__in=Trial.SETTLED)


def quarter_is_planned(day: date) -> bool:
    return TrialRound.objects.filter(starts_on__range=quarter_of(day)).exists()


SILENT = Trial.objects.filter(result=Trial.Result.AWAITED, chased=False)


@transaction.atomic
def chase_results(now: datetime) -> None:
    """Flag each member and bank that has let a round's last day pass, once."""
    silent = overdue(day_of(now)) & SILENT
    if not silent.exists():
        return
    lock_terms()
    for trial in silent:
        trial.chased = True
        trial.save()
        _flag(trial, f"{trial}: no result by the last day.", None, now)


def _flag(trial: Trial, detail: str, actor: User | None, now: datetime) -> None:
    if trial.bank:
        event = BankEvent(
            bank=trial.bank, kind=BankEvent.Kind.TESTING, occurred_on=day_of(now), detail=detail
        )
        banks.open_event(event, actor, now)
    elif trial.member:
        link = trial.member.get_absolute_url()
        raise_alert(
            f"trial:{trial.pk}", f"{trial.member} has not passed its test", detail=detail, link=link, now=now
        )
        notify(trial.member.pk, "Your test is outstanding", detail, now=now, link=link)
