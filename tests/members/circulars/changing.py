"""The steps of a change to the rules, by the house and by members."""

from backoffice.notices.models import Alert
from backoffice.rules.in_force import parameters_on
from members.circulars import consulting
from members.circulars.models import Circular
from members.swap_lines import use_of_lines
from members.terms import licensed_members
from tests.governance import administrator, approved, firm, person
from tests.members.office import day


def change(office, name, value, **more):
    approved("change-parameter", office.now, name=name, value=value, **more)
    return Circular.objects.first()


def emergency(office, name, value):
    approved("adopt-emergency-resolution", office.now, name=name, value=value, conditions="Markets are shut")
    return Circular.objects.first()


def act(office, action, circular, **more):
    approved(action, office.now, circular=circular.pk, **{"explanation": "As decided"} | more)
    circular.refresh_from_db()


def values(name, *days):
    return [getattr(parameters_on(day(each)), name) for each in days]


def spokesperson(office, code, role="member"):
    return consulting.appoint(person(firm(code), role), actor=administrator(firm(code)), now=office.now).user


def respond(office, circular, user, kind="prolongation", text=""):
    return consulting.respond(circular, kind=kind, text=text, actor=user, now=office.now)


def open_alerts(office):
    office.do_chores()
    return list(Alert.objects.filter(cleared_at=None))


MILLION = 1_000_000


def dollar_lines(office, when):
    office.go_to(when)
    office.do_chores()
    uses = use_of_lines(licensed_members(office.today), office.today)
    return [each.amount.amount / MILLION for each in uses if each.amount.currency == "USD"]
