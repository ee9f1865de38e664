"""A past day stays as it stood."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from backoffice.access.declarations import meets
from backoffice.access.roles import Role
from backoffice.notices.alerts import raise_alert
from tests.explaining import Inquirer, amounts_on, explanation_at
from tests.house import MILLION
from tests.reading import rows, words
from tests.routes import all_routes
from tests.settlement.conftest import after_the_failure
from tests.users import make_user, signed_in

PANELS = [route for route in all_routes() if route.pattern.startswith("past/<")]


def panels(user, day):
    client = signed_in(user)
    return {
        route.pattern.split("/")[2]: client.get(f"/{route.pattern}".replace("<str:day>", day))
        for route in PANELS
        if meets(user, route.need())
    }


def everything(user, day):
    """Each panel, and what each of its amounts opens."""
    client, shown = signed_in(user), panels(user, day)
    behind = [each.address for name in ("cycle", "balances") for each in amounts_on(shown[name])]
    return {name: words(each) for name, each in shown.items()} | {
        address: words(explanation_at(client, address)) for address in behind
    }


def test_a_day_of_failure_reads_the_same_after_it_is_put_right(db):
    house, auditor = after_the_failure(), make_user(Role.AUDITOR)
    house.own_funds("EUR 300,000,000")
    house.four_eyes("step-in", day="2026-03-04")
    house.go_to("2026-03-05 00:01")
    then = everything(auditor, "2026-03-04")
    assert "ALPHA USD -220,000,000.00 USD 0.00 USD -220,000,000.00" in then["cycle"]
    assert "ALPHA did not pay USD 220,000,000.00" in then["timetable"]

    house.stage.pay_late(house["ALPHA"], "USD")
    house.deposit("BRAVO", MILLION)
    house.four_eyes(
        "change-maximum-amount",
        member="BRAVO",
        currency="USD",
        amount=9000 * MILLION,
        valid_from="2026-03-05",
    )
    raise_alert("later", "Something else", now=house.now)
    house.go_to("2026-03-05 14:00")
    assert everything(auditor, "2026-03-04") == then
    now = signed_in(auditor).get(
        f"/why/members.member/{house['ALPHA'].pk}/outstanding/?day=2026-03-04&currency=USD"
    )
    assert not now.context["explanation"].amount

    own = panels(make_user(Role.MEMBER_USER, member=house["BRAVO"]), "2026-03-04")
    assert {"timetable", "alerts"}.isdisjoint(own)
    assert rows(own["cycle"])[0].startswith("EUR -200,000,000.00")
    assert not any("ALPHA" in each.text for each in own.values())
    inquirer = Inquirer(auditor)
    assert [inquirer.faults_in(each) for each in panels(auditor, "2026-03-04").values()] == [[]] * len(PANELS)


def test_a_panel_costs_as_many_queries_for_all_members_as_for_one(worked_house):
    def costs(user):
        client, found = signed_in(user), {}
        for route in (each for each in PANELS if meets(user, each.need())):
            client.get(address := route.addresses([])[0])
            with CaptureQueriesContext(connection) as queries:
                client.get(address)
            found[address] = len(queries)
        return found

    one = costs(make_user(Role.MEMBER_USER, member=worked_house["CHARLIE"]))
    everyone = costs(make_user(Role.AUDITOR))
    assert {
        address: count for address, count in everyone.items() if count > one.get(address, max(one.values()))
    } == {}


@pytest.mark.parametrize(
    ("day", "said"),
    [
        ("", "Friday 2026-02-27"),
        ("2026-03-01", "The house was closed."),
        ("2026-03-02", "2026-03-02 has not ended yet"),
        ("0001-01-01", "That day cannot be shown."),
        ("soon", "That day cannot be shown."),
    ],
)
def test_the_day_is_the_last_business_day_unless_one_that_has_ended_is_named(house, day, said):
    client = signed_in(house.maker)
    assert said in words(client.get("/past/", {"day": day}, follow=True))
    assert client.get(f"/past/{day or 'none'}/cycle/").status_code == (200 if day == "2026-03-01" else 404)
