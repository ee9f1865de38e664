"""A committee's term: its dates, the call for volunteers, and the firms' answers (1.3, 2.4)."""

from datetime import date, datetime

from dateutil.relativedelta import relativedelta
from django.core.exceptions import PermissionDenied
from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.rules.in_force import calendars, parameters_on
from members.committees import roster
from members.committees.models import Committee, Seat, Volunteer
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group


def draft(group: str, size: int, *, phase_starts_on: date, first_day: date, today: date) -> Committee:
    """An unsaved term. Volunteers have until the first business day of its assignment phase."""
    return Committee(
        group=group,
        size=size,
        phase_starts_on=phase_starts_on,
        volunteer_by=calendars().house.following(max(phase_starts_on, today)),
        first_day=first_day,
        last_day=first_day + relativedelta(months=parameters_on(today).committee_term_months, days=-1),
    )


def next_term(committee: Committee, today: date, size: int | None = None) -> Committee:
    first_day = committee.last_day + ONE_DAY
    phase = first_day - relativedelta(months=parameters_on(today).committee_phase_months)
    term = draft(
        committee.group, size or committee.size, phase_starts_on=phase, first_day=first_day, today=today
    )
    term.predecessor = committee
    return term


def announce(committee: Committee, now: datetime) -> Committee:
    committee.save()
    body = (
        f"Its assignment phase starts on {committee.phase_starts_on}, and its term runs to "
        f"{committee.last_day}. It has {committee.size} seats. Volunteer by {committee.volunteer_by}. "
        "Seats that find no volunteer go to the members with the highest cleared volume."
    )
    for member in roster.licensees(committee.group, day_of(now)):
        roster.tell(
            member.pk, f"Call for volunteers: {committee}", body, link=committee.get_absolute_url(), now=now
        )
    return committee


def announce_next_terms(now: datetime) -> None:
    today = day_of(now)
    for committee in roster.current_committees(today).filter(
        status=Committee.Status.ESTABLISHED, successor=None
    ):
        term = next_term(committee, today)
        notice = relativedelta(months=parameters_on(today).committee_call_months)
        if committee.first_day <= today and term.phase_starts_on - notice <= today <= committee.last_day:
            trail.record("committee.announced", announce(term, now), actor=None, now=now)


@transaction.atomic
def volunteer(committee: Committee, *, actor: User, now: datetime) -> Volunteer:
    require(actor, Right.MANAGE_FIRM_ACCESS)
    roster.lock_committees()
    committee.refresh_from_db()
    today = day_of(now)
    if not committee.takes_volunteers(today):
        raise Refused("The call for volunteers has closed.")
    member = roster.licensees(committee.group, today).filter(users=actor).first()
    if member is None:
        raise Refused(
            f"Only a clearing member with the licence for {Group(committee.group).label} can serve."
        )
    if committee.seats.filter(member=member).exists():
        raise Refused(f"{member} has been selected for this term already.")
    offer, is_new = committee.volunteers.get_or_create(
        member=member, at_second_call=today > committee.volunteer_by, defaults={"offered_at": now}
    )
    if is_new:
        trail.record(
            "committee.volunteered", committee, actor=actor, now=now, after={"Volunteer": member.code}
        )
    return offer


@transaction.atomic
def answer(seat: Seat, *, exemption: str = "", actor: User, now: datetime) -> Seat:
    """A firm that did not volunteer confirms, or shows that it serves another house (2.4.3 (3), (4))."""
    require(actor, Right.MANAGE_FIRM_ACCESS)
    if actor.member_id != seat.member_id:
        raise PermissionDenied("Only the firm that was selected can answer.")
    roster.lock_committees()
    seat.refresh_from_db()
    if seat.ended_on or seat.confirm_by is None:
        raise Refused("This seat needs no answer.")
    if exemption and day_of(now) > seat.confirm_by:
        raise Refused(f"An exemption had to be claimed by {seat.confirm_by}.")
    seat.confirm_by, seat.exemption = None, exemption
    seat.save()
    after = {seat.member.code: "Claims an exemption" if exemption else "Confirmed"}
    trail.record("seat.answered", seat.committee, actor=actor, now=now, reason=exemption, after=after)
    return seat
