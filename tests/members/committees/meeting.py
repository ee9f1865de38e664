"""Convening a meeting, opening it, and putting a motion."""

from backoffice.access.roles import Role
from backoffice.clock import clock
from members.committees import convening, sitting, voting
from members.committees.models import Committee
from tests.governance import firm, person
from tests.house import at
from tests.users import make_user

EVERYONE = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")
ELEVEN = at("2026-03-02 11:00")


def by(code, role="member"):
    return {"actor": person(firm(code), role), "now": ELEVEN}


def by_secretary(now=ELEVEN):
    return {"actor": make_user(Role.RISK), "now": now}


def convene(office, **more):
    arguments = {"purpose": "advice", "agenda": "Secret agenda"} | more
    return convening.convene(Committee.objects.get(), **arguments, **by_secretary(office.now))


def in_session(office, *codes):
    meeting = convene(office)
    for code in codes:
        sitting.attend(meeting, **by(code))
    clock.move(ELEVEN)
    opener = by(codes[0]) if codes[0] in ("ALPHA", "BRAVO") else by_secretary()
    return sitting.open_meeting(meeting, **opener)


def put(meeting, **choices):
    motion = voting.move(meeting, text="Secret motion", **by_secretary())
    for code, choice in choices.items():
        voting.vote(motion, choice=choice, **by(code))
    return motion
