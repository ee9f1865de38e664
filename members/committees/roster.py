"""Which committees there are, who sits on them, and how they are reached."""

from datetime import date, datetime

from django.db.models import Q, QuerySet

from backoffice.db.locks import lock_until_commit
from backoffice.notices import mail
from backoffice.notices.notifying import notify
from members.committees.models import Committee, Delegate, Invitation, Meeting, Seat
from members.contacts import COORDINATORS
from members.models import Contact, Licence, Member


def lock_committees() -> None:
    """Whatever is done on the committees is brief and rare, so it takes turns."""
    lock_until_commit("committees")


def in_office(group: str, day: date) -> Committee | None:
    established = Committee.objects.filter(group=group, status=Committee.Status.ESTABLISHED)
    return established.filter(first_day__lte=day, last_day__gte=day).first()


def current_committees(day: date) -> QuerySet[Committee]:
    """Those in office or to come. One whose meeting is unfinished outlasts its term (1.3)."""
    meeting = Meeting.objects.filter(status__in=Meeting.UNFINISHED).values("committee")
    committees = Committee.objects.filter(Q(last_day__gte=day) | Q(pk__in=meeting))
    return committees.exclude(status=Committee.Status.FAILED)


def current_seats(day: date) -> QuerySet[Seat]:
    return Seat.objects.filter(committee__in=current_committees(day), ended_on=None)


def seats_of(delegate: Delegate, day: date) -> QuerySet[Seat]:
    return current_seats(day).filter(member=delegate.member_id, committee__group=delegate.group)


def licensees(group: str, day: date) -> QuerySet[Member]:
    """The members that hold the group's licence. Basic members never qualify (1.3)."""
    licences = Licence.objects.on(day).filter(products=group).exclude(kind=Licence.Kind.BASIC)
    return Member.objects.filter(pk__in=licences.values("member"))


def serving(committee: Committee) -> QuerySet[Delegate]:
    """Its members and their deputies."""
    return Delegate.objects.filter(
        group=committee.group,
        member__in=committee.held_seats.values("member"),
        role__in=[Delegate.Role.MEMBER, Delegate.Role.DEPUTY],
        status=Delegate.Status.SERVING,
        user__is_active=True,
    ).select_related("user", "member")


def present(meeting: Meeting) -> list[Delegate]:
    attending = meeting.invitations.filter(Invitation.VALID, answer=Invitation.Answer.PRESENT)
    return [each.delegate for each in attending.select_related("delegate__user", "delegate__member")]


def presiding(meeting: Meeting) -> Delegate | None:
    """The chair or, in the chair's absence, the deputy chair (3.2.3)."""
    committee, attending = Committee.objects.get(pk=meeting.committee_id), present(meeting)
    return next((each for each in (committee.chair, committee.deputy_chair) if each in attending), None)


def tell(member_id: int, subject: str, body: str, *, link: str, now: datetime) -> None:
    """Committee business also goes to the firm's default management coordinators (6)."""
    notify(member_id, subject, body, now=now, link=link)
    coordinators = Contact.objects.filter(member=member_id, role__in=COORDINATORS)
    mail.post(coordinators.values_list("email", flat=True), subject, body, link=link)
