"""A house that has nothing but market data."""

from datetime import date, time
from decimal import Decimal

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from clearing.market.publishing import publish
from rulebook.series import Reading
from tests.house import at
from tests.users import make_user

NOW = "2026-03-02 16:00"


def reading(day, name, value, clock=None):
    return Reading(date.fromisoformat(day), name, Decimal(value), clock and time.fromisoformat(clock))


def load(*readings, when=NOW, source="Test", **options):
    return publish(readings, source=source, actor=None, now=at(when), **options)


def tick(name, value, clock, day="2026-03-02"):
    load(reading(day, name, value, clock), when=f"{day} {clock}")


def load_all_that_fx_needs(day="2026-03-02"):
    quotes = {"EURUSD": "1.1", "GBPUSD": "1.25", "SOFR": "3.6", "SOFR-OIS-1Y": "3.7"}
    quotes |= {"EUR-POINTS-1Y": "180", "GBP-ZERO-1Y": "4"}
    load(*(reading(day, name, value, "07:00") for name, value in quotes.items()), when=f"{day} 07:00")


def staff(role):
    return User.objects.filter(roles=[role]).first() or make_user(role)


def ask(action, when=NOW, **arguments):
    return four_eyes.ask(
        action, arguments, reason="Checked with the broker", maker=staff(Role.RISK), now=at(when)
    )


def approve(request, when=NOW):
    return four_eyes.approve(request.pk, approver=staff(Role.APPROVER), now=at(when))


def override(day, name, value, clock="", *, when=NOW, ground="our-error"):
    fields = {"name": name, "date": day, "time": clock, "value": value, "ground": ground}
    assert approve(ask("override-market-value", when, **fields), when).status == "approved"
