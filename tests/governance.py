"""Committees for tests, made through the real services."""

from datetime import timedelta

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from members.committees import elections, nominating
from members.committees.models import Committee, Delegate
from members.models import Member
from rulebook.frankfurt import day_of
from tests.members.office import Office
from tests.remembering import remembered
from tests.users import make_user

CODES = ("ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT")


def firm(code):
    return Member.objects.get(code=code)


def delegate(code, role="member"):
    return Delegate.objects.get(user=person(firm(code), role), role=role)


def administrator(member):
    return make_user(Role.MEMBER_ADMINISTRATOR, member=member)


def person(member, role="member"):
    return make_user(Role.MEMBER_USER, member=member, username=f"{member.code.lower()}-{role}")


def nominate(member, now, role="member", *, user=None, group="currency", **more):
    details = {"phone": "+49 69 1234567", "experience": "Ten years on the FX desk", "meets_criteria": True}
    return nominating.nominate(
        user=user or person(member, role),
        group=group,
        role=role,
        actor=administrator(member),
        now=now,
        **details | more,
    )


def approved(action, now, **arguments):
    request = four_eyes.ask(action, arguments, reason="For a test", maker=make_user(Role.RISK), now=now)
    request = four_eyes.approve(request.pk, approver=make_user(Role.APPROVER), now=now)
    assert request.status == "approved", request.decision_note
    return request


def appoint(member, now, role="member", **more):
    delegate = nominate(member, now, role, **more)
    approved("accept-nominee", now, delegate=delegate.pk)
    return Delegate.objects.get(pk=delegate.pk)


def committee_of(*members, now, group="currency", roles=("member",)):
    """A committee in office with these firms, skipping the selection. `person(member)` sits for each."""
    today = day_of(now)
    committee = Committee.objects.create(
        group=group,
        size=len(members),
        status="established",
        phase_starts_on=today - timedelta(days=1),
        volunteer_by=today - timedelta(days=1),
        first_day=today,
        last_day=today + timedelta(days=364),
    )
    for member in members:
        committee.seats.create(member=member, basis="volunteer", terms_in_a_row=1, nominate_by=today)
        for role in roles:
            appoint(member, now, role, group=group)
    return committee


@remembered
def six_members():
    office = Office()
    for code in CODES:
        office.member(code)
    return office


@remembered
def seated_office():
    """ALPHA to DELTA each have a member and a deputy on the committee. ALPHA chairs it, or else BRAVO."""
    office = six_members()
    firms = [firm(code) for code in CODES[:4]]
    committee = committee_of(*firms, now=office.now, roles=("member", "deputy"))
    for post, code in (("chair", "ALPHA"), ("deputy_chair", "BRAVO")):
        for voter in firms[:3]:
            elections.cast_ballot(
                committee, office=post, candidate=delegate(code), actor=person(voter), now=office.now
            )
    return office
