"""Moving a member to another nostro bank (3.13).

Once a substitution is approved and its bank recognised, the new account is written as a dated
nomination. It therefore applies on its day whether or not anything runs on that day.
"""

from datetime import date, datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from members.authority import require_for
from members.flags import causes_at
from members.models import Member, NostroBank, NostroNomination, Substitution
from members.terms import lock_terms, nomination
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.membership import end_of_notice, substitution_day

Status = Substitution.Status


@transaction.atomic
def give_notice(
    member: Member,
    *,
    currency: str,
    bank: NostroBank,
    account: str,
    received_on: date | None = None,
    actor: User,
    now: datetime,
) -> Substitution:
    """Start the notice period, or answer the house's demand, which has none.

    Staff who enter a notice that came by letter can give the day on which it was received.
    """
    require_for(member.pk, actor)
    today = day_of(now)
    notice_on = received_on or today
    if notice_on > today or (notice_on < today and actor.member_id):
        raise Refused("Notice counts from the day on which the house receives it.")
    lock_terms(member.pk)
    current = nomination(member, currency, today)
    if current.bank == bank:
        raise Refused(f"{bank} already holds the {currency} account.")
    move = under_way(member, currency, now) or Substitution(
        member=member, currency=currency, old_bank=current.bank
    )
    if move.new_bank:
        raise Refused(
            f"A move to {move.new_bank} is already under way for {currency}. Cancel that one first."
        )

    days = 0 if move.demanded_on else parameters_on(notice_on).substitution_notice_days
    move.new_bank, move.account, move.status = bank, account, Status.NOTIFIED
    move.notice_on, move.notice_ends_on = notice_on, end_of_notice(notice_on, days)
    move.save()
    after = {"bank": bank.name, "account": account, "notice": notice_on}
    trail.record("substitution.notified", move, actor=actor, now=now, after=after)
    raise_alert(alert_key(move), f"{move} awaits approval", link=move.get_absolute_url(), now=now)
    tell(
        move,
        "We have your notice",
        f"It can take effect on {earliest_day(move, today)} at the earliest.",
        now,
    )
    return move


@transaction.atomic
def cancel(move: Substitution, *, reason: str, actor: User, now: datetime) -> Substitution:
    """Drop a notice that is not yet approved. A demand of the house stands until another bank is named."""
    require_for(move.member_id, actor)
    lock_terms(move.member_id)
    move.refresh_from_db()
    if move.status != Status.NOTIFIED:
        raise Refused("Only a notice that awaits approval can be dropped. Ask the house to revoke any other.")
    before = {"bank": str(move.new_bank), "account": move.account}
    if move.demanded_on:
        move.new_bank, move.account, move.notice_on, move.notice_ends_on = None, "", None, None
    move.status = Status.DEMANDED if move.demanded_on else Status.CANCELLED
    move.save()
    trail.record("substitution.cancelled", move, actor=actor, now=now, reason=reason, before=before)
    clear_alert(alert_key(move), now=now)
    tell(move, "Your notice is cancelled", reason, now)
    return move


def under_way(member: Member, currency: str, now: datetime) -> Substitution | None:
    complete_due(now)
    return member.substitutions.filter(currency=currency, status__in=Substitution.UNDER_WAY).first()


def earliest_day(move: Substitution, today: date) -> date | None:
    """Its day, or the day that it would get if all that is outstanding were done today."""
    if move.effective_on or move.status == Status.CANCELLED:
        return move.effective_on
    return substitution_day(move.notice_ends_on or today, today, calendars().house)


def schedule(move: Substitution, now: datetime) -> None:
    """Fix the day of an approved substitution, or bring it forward, if its bank can be relied on."""
    if not (move.notice_ends_on and move.new_bank) or causes_at(move.new_bank):
        return
    day = substitution_day(move.notice_ends_on, day_of(now), calendars().house)
    key = {"member": move.member, "currency": move.currency}
    NostroNomination.objects.supersede(day, key, bank=move.new_bank, account=move.account)
    move.status, move.effective_on = Status.SCHEDULED, day
    move.save()
    trail.record("substitution.scheduled", move, actor=None, now=now, after={"takes effect": day})
    body = f"It takes effect on {day}. Payment instructions issued before then keep the old bank."
    tell(move, "Your change of bank is scheduled", body, now)


def arrivals(bank: NostroBank, now: datetime) -> list[Substitution]:
    """The approved moves to a bank that are not yet in effect, with their members locked."""
    lock_terms()
    complete_due(now)
    moves = list(Substitution.objects.filter(new_bank=bank, status__in=[Status.APPROVED, Status.SCHEDULED]))
    lock_terms(*(move.member_id for move in moves))
    return moves


def follow_bank(bank: NostroBank, now: datetime) -> None:
    """Hold the moves to a bank that the house cannot rely on, and release them once it can."""
    causes = ", ".join(causes_at(bank)).lower()
    for move in arrivals(bank, now):
        if move.status == Status.APPROVED:
            schedule(move, now)
        elif causes:
            before = {"takes effect": move.effective_on}
            unschedule(move, Status.APPROVED)
            trail.record("substitution.held", move, actor=None, now=now, reason=causes, before=before)
            tell(move, "Your change of bank is on hold", f"The cause at the new bank is: {causes}.", now)


def unschedule(move: Substitution, status: Status) -> None:
    """Take back the day of a substitution that is not yet in effect, so that the old account runs on."""
    if move.effective_on:
        move.member.nominations.filter(currency=move.currency).end(move.effective_on)
        old = nomination(move.member, move.currency, move.effective_on - ONE_DAY)
        old.valid_to = None
        old.save()
    move.status, move.effective_on = status, None
    move.save()


SCHEDULED = Substitution.objects.filter(status=Status.SCHEDULED)


@transaction.atomic
def complete_due(now: datetime) -> None:
    """Note that the day has come, and tell the member."""
    due = SCHEDULED.filter(effective_on__lte=day_of(now))
    if not due.exists():
        return
    lock_terms()
    for move in due:
        move.status = Status.EFFECTIVE
        move.save()
        before, after = {"bank": move.old_bank.name}, {"bank": str(move.new_bank)}
        trail.record("substitution.effective", move, actor=None, now=now, before=before, after=after)
        tell(move, "Your change of bank is in effect", f"It applies from {move.effective_on}.", now)


def alert_key(move: Substitution) -> str:
    return f"substitution:{move.pk}"


def tell(move: Substitution, subject: str, body: str, now: datetime) -> None:
    notify(move.member_id, subject, f"{move}. {body}", now=now, link=move.get_absolute_url())
