"""What the passing of time does to the committees, and what the secretary must be told of it."""

from collections.abc import Iterator
from datetime import date, datetime

from django.db import transaction

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from members.committees import leaving, nominating, roster, terms
from members.committees.models import Delegate, Seat
from rulebook.frankfurt import day_of

Role = Delegate.Role


@transaction.atomic
def keep_up(now: datetime) -> None:
    roster.lock_committees()
    _remove_those_due(now)
    nominating.hand_over(now)
    terms.announce_next_terms(now)
    keep_alerts("committees", list(_alerts(day_of(now))), now=now)


def _remove_those_due(now: datetime) -> None:
    """The automatic removals of 2.8.2 and 7.4.2, and notices that have run."""
    today = day_of(now)
    seats = list(roster.current_seats(today).select_related("committee"))
    people = Delegate.objects.filter(status__in=Delegate.CURRENT).select_related("user")
    groups = {seat.committee.group for seat in seats} | {each.group for each in people}
    licensed = {(member.pk, group) for group in groups for member in roster.licensees(group, today)}
    for seat in seats:
        if (seat.member_id, seat.committee.group) not in licensed:
            leaving.end_seat(seat, "The firm's licence has ended.", actor=None, now=now)

    seated = {(seat.member_id, seat.committee.group) for seat in seats}
    for each in people.all():
        if (each.member_id, each.group) not in licensed:
            leaving.end(each, "The firm's licence has ended.", actor=None, now=now)
        elif not (each.is_advisor or (each.member_id, each.group) in seated):
            leaving.end(each, "The firm's term has ended.", actor=None, now=now)
        elif not each.user.is_active:
            leaving.end(each, "Is no longer a user of the firm.", actor=None, now=now)
        elif each.leaves_on and each.leaves_on <= today and not each.awaits_successor:
            leaving.end(each, each.note, actor=None, now=now)


def _alerts(today: date) -> Iterator[Alert]:
    people = list(Delegate.objects.filter(status__in=Delegate.CURRENT).select_related("user", "member"))
    for each in people:
        if each.status == Delegate.Status.NOMINATED:
            title = f"{each} is nominated as {each.get_role_display().lower()}: accept or reject"
            yield Alert(key=f"nominee:{each.pk}", title=title, link=each.get_absolute_url())

    named = {(each.member_id, each.group, each.role) for each in people}
    for committee in roster.current_committees(today).filter(last_day__gte=today):
        seats, link = list(committee.held_seats.select_related("member")), committee.get_absolute_url()
        if len(seats) < committee.size and not committee.takes_volunteers(today):
            yield Alert(key=f"vacant:{committee.pk}", title=f"{committee}: seats are to be filled", link=link)
        for seat in seats:
            complete = all(
                (seat.member_id, committee.group, role) in named for role in (Role.MEMBER, Role.DEPUTY)
            )
            if trouble := _trouble(seat, complete, today):
                yield Alert(
                    key=f"seat:{seat.pk}", title=f"{seat.member} {trouble}", detail=str(committee), link=link
                )


def _trouble(seat: Seat, has_nominated: bool, today: date) -> str:
    if seat.exemption:
        return "asks to be released from its committee seat"
    if seat.confirm_by and seat.confirm_by < today:
        return "has not confirmed its committee seat"
    if not has_nominated and seat.nominate_by < today:
        return "has not nominated its committee member and deputy"
    return ""
