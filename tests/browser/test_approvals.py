from datetime import date, time

import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.rules.in_force import parameters_on
from rulebook.frankfurt import moment
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_parameter_changes_once_a_second_person_approves(sign_in):
    clock.move(moment(date(2026, 3, 2), time(9)))
    maker = sign_in(make_user(Role.RISK))
    maker.goto("/approvals/ask/change-parameter/?name=cls_cut_off&valid_from=2026-03-04")
    maker.get_by_label("Value").fill("07:45")
    maker.get_by_label("Reason").fill("CLS has moved its window.")
    maker.get_by_role("button", name="Preview").click()
    expect(maker.get_by_role("row", name="CLS cut-off 07:30 07:45")).to_be_visible()
    maker.get_by_role("button", name="Send for approval").click()
    # From Monday 09:00 to the end of Tuesday, at 23:00.
    expect(maker.locator("main .countdown")).to_have_text("in 1 d 14 h")

    approver = sign_in(make_user(Role.APPROVER))
    approver.get_by_role("navigation", name="Main").get_by_role("link", name="Approvals").click()
    approver.get_by_label("Search").fill("nothing like it")
    expect(approver.get_by_text("Nothing matches these filters.")).to_be_visible()
    approver.get_by_label("Search").fill("window")
    approver.get_by_role("link", name="CLS cut-off: 07:45").click()
    approver.get_by_role("button", name="Approve").click()
    expect(approver.get_by_text("The change has been made.")).to_be_visible()
    assert parameters_on(date(2026, 3, 4)).cls_cut_off == time(7, 45)
