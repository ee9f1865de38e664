"""A failure to pay, taken through the browser by an operator and an approver."""

import pytest
from playwright.sync_api import expect

from tests.browser.approving import approve
from tests.house import MILLION, House
from tests.remembering import remembered
from tests.settlement.books import millions
from tests.users import make_user


@pytest.fixture
def morning(transactional_db):
    """BRAVO, whose bank also serves CHARLIE, has not paid USD 220m."""
    return failed_morning()


@remembered
def failed_morning():
    house = House("2026-03-03")
    for code, nostro in (("ALPHA", "NORTH"), ("BRAVO", "SOUTH"), ("CHARLIE", "SOUTH")):
        house.admit(code, nostro=nostro)
    house.go_to("2026-03-03 09:00")
    house.trade("BRAVO", "ALPHA", 200 * MILLION, "2026-03-04")
    house.go_to("2026-03-04 06:00")
    house.fail("BRAVO", "USD")
    house.go_to("2026-03-04 07:45")
    return house


def open_incident(tab):
    tab.goto("/")
    tab.get_by_role("link", name="Open the incident").first.click()
    expect(tab.get_by_role("row", name="BRAVO").first).to_contain_text("Shared")


def test_a_changed_split_is_proposed_approved_and_paid_out(morning, sign_in):
    operator, approver = sign_in(make_user("operator")), sign_in(make_user("approver"))
    open_incident(operator)
    incident = operator.url
    operator.get_by_text("The split").click()
    operator.get_by_label("USD from ALPHA").fill("260000000")
    operator.get_by_role("button", name="Show the effect").click()
    expect(operator.get_by_role("alert")).to_contain_text("USD 250,000,000.00 can be drawn from ALPHA")
    operator.get_by_label("USD from ALPHA").fill("165000000")
    operator.get_by_label("USD from CHARLIE").fill("55000000")
    operator.get_by_role("button", name="Show the effect").click()
    expect(operator.get_by_label("Reason", exact=True)).to_have_attribute("required", "")
    operator.get_by_label("Reason").fill("CHARLIE banks with the same bank")
    operator.get_by_role("button", name="Propose this step-in").click()
    expect(operator.get_by_role("main")).to_contain_text("due to pay out at 10:30")
    expect(operator.get_by_role("button", name="Approve")).to_have_count(0)
    approve(approver, operator.url)

    morning.go_to("2026-03-04 10:30")
    operator.goto(incident)
    expect(operator.get_by_text("a step-in was approved")).to_be_visible()
    expect(operator.get_by_text("Settled")).to_be_visible()
    assert millions("swap_line_drawn", "2026-03-04") == {"ALPHA USD": 165, "CHARLIE USD": 55}


def test_a_roll_over_is_proposed_approved_and_settles_the_next_day(morning, sign_in):
    operator, approver = sign_in(make_user("operator")), sign_in(make_user("approver"))
    open_incident(operator)
    expect(operator.get_by_text("within the undrawn lines")).to_be_visible()
    operator.get_by_role("link", name="Propose a roll-over on this ground").first.click()
    operator.get_by_label("Reason").fill("The bank confirms an outage")
    operator.get_by_role("button", name="Preview").click()
    expect(operator.get_by_text("EUR pay-in returned")).to_be_visible()
    operator.get_by_role("button", name="Send").click()
    operator.wait_for_url("**/approvals/*/")
    approve(approver, operator.url)

    member = sign_in(make_user("member-user", member=morning["ALPHA"]))
    expect(member.get_by_text("is rolled over")).to_be_visible()
    morning.go_to("2026-03-05 10:30")
    assert (millions("cls", "2026-03-04"), millions("cls", "2026-03-05")["ALPHA USD"]) == ({}, 220)
