"""Giving out a committee's seats, at first and whenever one falls vacant (2.1 to 2.4)."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from dateutil.relativedelta import relativedelta

from backoffice.access.models import User
from backoffice.rules.in_force import calendars, parameters_on
from members import figures
from members.committees import leaving, roster
from members.committees.models import Committee, Ranking, Seat
from members.models import ClearingAgency, Member
from rulebook import committees as rules
from rulebook.committees import Basis, Candidate
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, moment
from rulebook.margin import Group
from rulebook.money import ZERO

Status = Committee.Status


@dataclass(frozen=True, slots=True)
class Selection:
    """`failure` says why the committee cannot be established, if it cannot."""

    volumes: dict[Member, Decimal]
    candidates: list[Candidate]
    chosen: list[tuple[Candidate, Basis]]
    unfilled: int
    failure: str = ""


def eligible(group: str, *, until: datetime, today: date) -> dict[Member, Decimal]:
    """The licence holders that cleared anything in the months before a moment, with their volumes (1.3).

    What a basic member has cleared counts for its clearing agent.
    """
    months = relativedelta(months=parameters_on(today).committee_volume_months)
    volumes = dict(figures.cleared_volume(Group(group), moment(day_of(until) - months, time.min), until))
    for basic, agent in (
        ClearingAgency.objects.on(today).filter(member__in=volumes).values_list("member", "agent")
    ):
        volumes[agent] = volumes.get(agent, ZERO) + volumes[basic]
    return {member: volumes[member.pk] for member in roster.licensees(group, today) if member.pk in volumes}


def propose(committee: Committee, today: date, rotate_out: Collection[str] = ()) -> Selection:
    """What the rules give for the vacant seats. `rotate_out` is the house's choice under 2.3.2."""
    vacancies = committee.size - committee.held_seats.count()
    _check_is_due(committee, vacancies, today)
    is_first = not committee.rankings.exists()
    if is_first:
        volumes = eligible(committee.group, until=moment(committee.phase_starts_on, time.min), today=today)
    else:
        volumes = {each.member: each.volume for each in committee.rankings.select_related("member")}
    parameters = parameters_on(today)
    if is_first and len(volumes) < (fewest := parameters.committee_fewest_eligible):
        return Selection(
            volumes, [], [], vacancies, f"It needs {fewest} eligible members, and has {len(volumes)}."
        )

    candidates = _candidates(committee, volumes, today)
    outgoing = committee.predecessor
    founding_seats = outgoing.size if is_first and outgoing and not outgoing.predecessor_id else 0
    if rotate_out and not (
        founding_seats and set(rotate_out) <= {c.code for c in candidates if c.terms_in_a_row}
    ):
        raise Refused("The house chooses who leaves only after a first term, among those who served it.")
    terms = parameters.committee_terms_in_a_row
    stay = rules.staying(candidates, terms=terms, founding_seats=founding_seats, leaving=rotate_out)
    called_twice = committee.second_call_ends_on is not None
    chosen = rules.select(candidates, vacancies, stay=stay if is_first else (), last_resort=called_twice)
    unfilled = vacancies - len(chosen)
    fails = unfilled and called_twice and committee.status == Status.SELECTING
    return Selection(
        volumes, candidates, chosen, unfilled, "The second call left seats empty." if fails else ""
    )


def carry_out(committee: Committee, selection: Selection, *, actor: User, now: datetime) -> None:
    rankings = [
        Ranking(committee=committee, member=who, volume=size) for who, size in selection.volumes.items()
    ]
    Ranking.objects.bulk_create(rankings, ignore_conflicts=True)
    if selection.failure:
        for seat in committee.held_seats:
            leaving.end_seat(seat, "The committee could not be established.", actor=actor, now=now)
        committee.status = Status.FAILED
    else:
        for candidate, basis in selection.chosen:
            _seat(committee, candidate, basis, now)
        if selection.unfilled:
            _call_again(committee, selection, now)
        else:
            committee.status = Status.ESTABLISHED
    committee.save()


def _check_is_due(committee: Committee, vacancies: int, today: date) -> None:
    if committee.status == Status.FAILED or today > committee.last_day:
        raise Refused("This term is over, or its committee was not established. Plan a new one.")
    if not vacancies:
        raise Refused("Every seat is taken.")
    if committee.takes_volunteers(today):
        last_day = committee.second_call_ends_on or committee.volunteer_by
        raise Refused(f"Members can volunteer until the end of {last_day}. Select after that.")


def _candidates(committee: Committee, volumes: dict[Member, Decimal], today: date) -> list[Candidate]:
    """A firm of the outgoing term was selected for two, so it needs its licence but no new trade."""
    outgoing = committee.predecessor
    earlier = [term for term in (outgoing, outgoing and outgoing.predecessor) if term]
    in_a_row = dict(outgoing.held_seats.values_list("member", "terms_in_a_row")) if outgoing else {}
    # A firm that was released before its term began has not served.
    served = {
        seat.member_id
        for seat in Seat.objects.filter(committee__in=earlier).select_related("committee")
        if seat.ended_on is None or seat.ended_on > seat.committee.first_day
    }
    elsewhere = (
        roster.current_seats(today)
        .exclude(committee__group=committee.group)
        .filter(committee__first_day__lte=committee.last_day, committee__last_day__gte=committee.first_day)
    )
    busy = set(elsewhere.values_list("member", flat=True))
    offers = set(committee.volunteers.values_list("member", "at_second_call"))
    members = roster.licensees(committee.group, today).exclude(pk__in=committee.seats.values("member"))
    return rules.ranked(
        Candidate(
            member.code,
            volumes.get(member, ZERO),
            volunteered=(member.pk, False) in offers,
            answered_second_call=(member.pk, True) in offers,
            sits_elsewhere=member.pk in busy,
            served_lately=member.pk in served,
            terms_in_a_row=in_a_row.get(member.pk, 0),
        )
        for member in members
        if member in volumes or member.pk in in_a_row
    )


def _seat(committee: Committee, candidate: Candidate, basis: Basis, now: datetime) -> None:
    today = day_of(now)
    parameters = parameters_on(today)
    usual = committee.phase_starts_on + relativedelta(months=parameters.committee_nomination_months)
    confirm_by = calendars().house.shift(today, parameters.committee_confirmation_days)
    seat = committee.seats.create(
        member=Member.objects.get(code=candidate.code),
        basis=basis,
        terms_in_a_row=candidate.terms_in_a_row + 1,
        confirm_by=confirm_by if basis is Basis.VOLUME else None,
        nominate_by=max(min(usual, committee.first_day), leaving.renomination_day(today)),
    )
    if candidate.terms_in_a_row:
        body = "Your committee member and deputy go on serving."
    else:
        body = f"Please nominate a committee member and a deputy by {seat.nominate_by}."
    if seat.confirm_by:
        body += f" Confirm by {seat.confirm_by}, or show by then that you do this for another house."
    subject = f"You have a seat: {committee}"
    roster.tell(seat.member_id, subject, f"{basis.label}. {body}", link=seat.get_absolute_url(), now=now)


def _call_again(committee: Committee, selection: Selection, now: datetime) -> None:
    today = day_of(now)
    committee.second_call_ends_on = today + timedelta(days=parameters_on(today).committee_second_call_days)
    body = (
        f"Seats are still empty. You may volunteer until {committee.second_call_ends_on}, "
        "even if you have served lately or sit on another committee."
    )
    left_over = {each.code for each in selection.candidates} - {each.code for each, _ in selection.chosen}
    for member in Member.objects.filter(code__in=left_over):
        subject = f"Second call for volunteers: {committee}"
        roster.tell(member.pk, subject, body, link=committee.get_absolute_url(), now=now)
