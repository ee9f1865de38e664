"""Electing the chair and the deputy chair (3.2.3)."""

from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices import mail
from members.committees import roster
from members.committees.models import Committee, Delegate, Meeting, Office
from rulebook.committees import elected
from rulebook.errors import Refused
from rulebook.frankfurt import day_of


def electorate(committee: Committee) -> QuerySet[Delegate]:
    """Deputies neither elect nor are elected."""
    return roster.serving(committee).filter(role=Delegate.Role.MEMBER).order_by("member__code")


@transaction.atomic
def cast_ballot(
    committee: Committee, *, office: str, candidate: Delegate, actor: User, now: datetime
) -> Committee:
    """A ballot replaces the voter's earlier one. The office is filled as soon as the result is certain."""
    require(actor, Right.ACT_FOR_FIRM)
    roster.lock_committees()
    committee.refresh_from_db()
    voters = list(electorate(committee))
    voter = next((each for each in voters if each.user == actor), None)
    if voter is None:
        raise PermissionDenied("Only the committee's members elect its chair.")
    _check_election(committee, Office(office), candidate, voters, now)

    committee.ballots.update_or_create(office=office, voter=voter, defaults={"candidate": candidate})
    ballots = committee.ballots.filter(office=office, voter__in=voters, candidate__in=voters)
    if winner := elected([each.candidate for each in ballots], len(voters)):
        _install(committee, Office(office), winner, now)
    return committee


def _check_election(
    committee: Committee, office: Office, candidate: Delegate, voters: list[Delegate], now: datetime
) -> None:
    if committee not in roster.current_committees(day_of(now)):
        raise Refused("This committee's term is over.")
    if committee.status != Committee.Status.ESTABLISHED or len(voters) < committee.held_seats.count():
        raise Refused("The election waits until every firm's committee member is serving.")
    if candidate not in voters:
        raise Refused("Only a serving committee member can be elected.")
    if office is Office.DEPUTY_CHAIR and candidate == committee.chair:
        raise Refused("The chair cannot be the deputy chair too.")
    defaults = committee.meetings.filter(purpose=Meeting.Purpose.DEFAULT, status__in=Meeting.UNFINISHED)
    if getattr(committee, office) in voters and defaults.exists():
        raise Refused(f"The {office.label.lower()} cannot be replaced while a default is being managed.")


def _install(committee: Committee, office: Office, winner: Delegate, now: datetime) -> None:
    before = {office.label: str(getattr(committee, office) or "")}
    if winner == committee.deputy_chair:
        committee.deputy_chair = None
    setattr(committee, office, winner)
    committee.save()
    committee.ballots.filter(office=office).delete()
    committee.ballots.filter(candidate=committee.chair).delete()
    after = {office.label: str(winner)}
    trail.record("committee.elected", committee, actor=None, now=now, before=before, after=after)
    addresses = [each.user.email for each in roster.serving(committee)]
    mail.post(
        addresses, f"{office.label} elected", f"{committee}: {winner}.", link=committee.get_absolute_url()
    )
