import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from tests.clearing.novation.clients import FUND, client_house, user_of
from tests.clearing.novation.records import outcome
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_member_accepts_one_trade_in_time_and_the_house_excuses_a_late_one(sign_in):
    house = client_house()
    trades = [house.swap("irs", **FUND, package_id="SWITCH-7", package_size=2) for _ in range(2)]
    member = sign_in(user_of(house, "DELTA"))
    waiting = member.locator("section", has_text="Client trades that wait for acceptance")
    expect(waiting.locator(".countdown").first).to_have_text("in 0:10:00")
    waiting.get_by_role("link", name="T1").click()
    expect(member.get_by_text("2 % fixed")).to_be_visible()
    member.get_by_role("button", name="Accept").click()
    expect(member.get_by_role("heading", level=1)).to_contain_text("Accepted")

    house.go_to("2026-03-02 09:12")
    member.get_by_role("link", name="SWITCH-7").click()
    member.get_by_role("link", name="T2").click()
    expect(member.get_by_text("Overdue")).to_be_visible()
    member.get_by_role("row", name="Overdue").get_by_role("link", name="T2").click()
    member.get_by_role("link", name="Accept, with reasons").click()
    member.get_by_label("Reasons, if you are late").fill("Our gateway was down")
    member.get_by_role("button", name="Accept").click()
    expect(member.get_by_role("heading", level=1)).to_contain_text("Late, with reasons")

    operator = sign_in(make_user(Role.OPERATOR))
    operator.get_by_role("row", name="Late, with reasons").get_by_role("link", name="T2").click()
    operator.get_by_role("link", name="Excuse the delay").click()
    operator.get_by_label("Reason").fill("The outage is known")
    operator.get_by_role("button", name="Excuse the delay").click()
    expect(operator.get_by_role("heading", level=1)).to_contain_text("Accepted")
    house.tick()
    assert [outcome(trade) for trade in trades] == ["novated", "novated"]
