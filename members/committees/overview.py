"""What the pages and the API show of a committee and of a meeting, to one user."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Prefetch, QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from members.committees import elections, roster
from members.committees.models import Committee, Delegate, Meeting, Minutes, Motion, Paper, Seat, Vote


@dataclass(frozen=True, slots=True)
class Bench:
    """A seat, with the people that the firm has for it now."""

    seat: Seat
    people: list[Delegate]

    @property
    def vacant_roles(self) -> list[str]:
        filled = {each.role for each in self.people if each.leaves_on is None}
        return [role for role in (Delegate.Role.MEMBER, Delegate.Role.DEPUTY) if role not in filled]


def benches(committee: Committee, user: User, today: date) -> list[Bench]:
    current = set(roster.current_seats(today).filter(committee=committee))
    people = Delegate.objects.filter(group=committee.group, status__in=Delegate.CURRENT)
    people = people.exclude(role=Delegate.Role.ADVISOR).select_related("user").order_by("-role", "pk")
    return [
        Bench(seat, [each for each in people if seat in current and each.member_id == seat.member_id])
        for seat in visible(committee.seats.select_related("member"), user)
    ]


def colleagues(committee: Committee, user: User, today: date) -> list[Delegate]:
    """The committee's members, for the house and for those who serve with them (2.10)."""
    serves = roster.serving(committee).filter(user=user).exists()
    if committee in roster.current_committees(today) and (serves or user.may(Right.READ_HOUSE)):
        return list(elections.electorate(committee))
    return []


@dataclass(frozen=True, slots=True)
class Proceedings:
    """The record of a meeting. It is empty for anyone who may not read it."""

    papers: QuerySet[Paper]
    motions: QuerySet[Motion]
    minutes: Minutes | None


def proceedings(meeting: Meeting, user: User) -> Proceedings:
    votes = Prefetch("votes", Vote.objects.select_related("voter__user", "voter__member"))
    return Proceedings(
        visible(meeting.papers.defer("content").select_related("author__member"), user),
        visible(meeting.motions.select_related("mover__member").prefetch_related(votes), user),
        visible(Minutes.objects.filter(meeting=meeting), user).first(),
    )
