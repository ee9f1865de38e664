"""The first week's committee and circulars."""

from datetime import datetime, timedelta

from django.contrib.auth.hashers import make_password

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from demo.sample import logins
from members.circulars import consulting
from members.circulars.models import Circular, Response
from members.committees import convening, elections, minutes, nominating, sitting, terms, voting
from members.committees.models import Committee, Delegate, Meeting, Office, Paper
from members.models import Member
from rulebook.frankfurt import day_of
from rulebook.margin import Group

_FIRST_NAMES = {"admin": "Andy", "member": "Tess", "deputy": "Devi", "advisor": "Marta"}


def plan_committee(now: datetime) -> None:
    tomorrow = day_of(now) + timedelta(days=1)
    dates = {"phase_starts_on": tomorrow, "first_day": tomorrow + timedelta(days=2)}
    _approved("plan-committee", "The rules require one", now, group=Group.CURRENCY, size=4, **dates)
    for code in ("ALPHA", "BRAVO"):
        terms.volunteer(Committee.objects.get(), actor=_user(code, "admin"), now=now)


def seat_committee(now: datetime) -> None:
    """ALPHA's user chairs it, and BRAVO's is the deputy chair."""
    committee = Committee.objects.get()
    _approved("select-committee", "The call for volunteers has closed", now, committee=committee.pk)
    for seat in committee.held_seats:
        for role in (Delegate.Role.MEMBER, Delegate.Role.DEPUTY):
            _appoint(seat.member.code, role, now)
    voters = list(elections.electorate(committee))
    for office, candidate in zip(Office.values, voters, strict=False):
        for voter in voters[:3]:
            elections.cast_ballot(committee, office=office, candidate=candidate, actor=voter.user, now=now)

    nominating.call_for_advisors(Group.CURRENCY, actor=logins.user("risk"), now=now)
    advisor = _appoint("GOLF", Delegate.Role.ADVISOR, now)
    nominating.sign_undertaking(advisor, actor=advisor.user, now=now)


def convene_simulation(now: datetime) -> None:
    _convene(
        Meeting.Purpose.SIMULATION, "The default of a fictitious member with a large sterling book.", now
    )


def convene_for_advice(now: datetime) -> None:
    _convene(
        Meeting.Purpose.ADVICE, "The widest spread at which two-way bids in EUR/USD are reasonable.", now
    )


def _convene(purpose: str, agenda: str, now: datetime) -> None:
    """All but ALPHA say that they attend."""
    committee = Committee.objects.get()
    meeting = convening.convene(committee, purpose=purpose, agenda=agenda, actor=logins.user("risk"), now=now)
    for each in elections.electorate(committee)[1:]:
        sitting.attend(meeting, actor=each.user, now=now)


def hold_simulation(now: datetime) -> None:
    meeting, secretary = Meeting.objects.get(), logins.user("risk")
    chair, *others = (each.user for each in elections.electorate(meeting.committee))
    sitting.attend(meeting, actor=chair, now=now)
    sitting.open_meeting(meeting, actor=chair, now=now)
    remark = "Sterling forwards beyond a year are thin in the afternoon."
    sitting.add_paper(meeting, kind=Paper.Kind.REMARK, text=remark, actor=others[0], now=now)
    motion = voting.move(meeting, text="Hedge the spot risk before any auction.", actor=chair, now=now)
    for voter, choice in zip(
        (chair, *others, chair), ("for", "for", "against", "against", "for"), strict=True
    ):
        voting.vote(motion, choice=choice, actor=voter, now=now)
    account = "Two thought that a hedge would give the position away. The others feared the market more."
    minutes.sign(meeting, deliberations=account, actor=secretary, now=now)


def publish_circulars(now: datetime) -> None:
    """Two firms ask for a prolonged notice, so ALPHA's request would be the one that counts."""
    for name, value, explanation in (
        ("fx_maximum_years", 3, "Members have asked to clear longer forwards."),
        ("swap_line_usd", 300_000_000, "Dollar pay-ins have outgrown the lines."),
    ):
        _approved(
            "change-parameter", "Decided by the board", now, name=name, value=value, explanation=explanation
        )
    circular = Circular.objects.get(kind=Circular.Kind.SPECIAL)
    _, bravo, charlie = (
        consulting.appoint(_user(code, "member"), actor=_user(code, "admin"), now=now).user
        for code in ("ALPHA", "BRAVO", "CHARLIE")
    )
    for user in (bravo, charlie):
        consulting.respond(circular, kind=Response.Kind.PROLONGATION, actor=user, now=now)
    text = "Our credit committee meets only in May."
    comment = consulting.respond(circular, kind=Response.Kind.COMMENT, text=text, actor=bravo, now=now)
    reply = "If one more member asks, the notice will run into July."
    consulting.answer(comment, answer=reply, actor=logins.user("risk"), now=now)


def adopt_resolution(now: datetime) -> None:
    conditions = "A strike at a market data vendor may keep curves from arriving for a week."
    reason = "The board cannot meet before Monday"
    _approved(
        "adopt-emergency-resolution", reason, now, name="market_data_age_days", value=8, conditions=conditions
    )


def _approved(action: str, reason: str, now: datetime, **arguments: object) -> None:
    request = four_eyes.ask(action, arguments, reason=reason, maker=logins.user("risk"), now=now)
    four_eyes.approve(request.pk, approver=logins.user("approver"), now=now)


def _appoint(code: str, role: str, now: datetime) -> Delegate:
    nominee = nominating.nominate(
        user=_user(code, role),
        group=Group.CURRENCY,
        role=role,
        phone="+44 20 7946 0999",
        experience="Has traded FX forwards for twelve years.",
        meets_criteria=True,
        actor=_user(code, "admin"),
        now=now,
    )
    _approved("accept-nominee", "Meets the criteria", now, delegate=nominee.pk)
    return nominee


def _user(code: str, part: str) -> User:
    """One of the demo's logins if there is one for this part, or else a user who cannot sign in."""
    username = code.lower() if part == Delegate.Role.MEMBER else f"{code.lower()}-{part}"
    details = {
        "name": f"{_FIRST_NAMES[part]} {code.title()}",
        "email": f"{username}@example.com",
        "roles": [Role.MEMBER_ADMINISTRATOR if part == "admin" else Role.MEMBER_USER],
        "member": Member.objects.get(code=code),
        "password": make_password(None),
    }
    return User.objects.get_or_create(username=username, defaults=details)[0]
