import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from tests.house import worked_house
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_member_follows_a_past_requirement_down_to_who_set_it(sign_in):
    house = worked_house()
    tab = sign_in(make_user(Role.MEMBER_USER, member=house["ALPHA"]))
    expect(tab.get_by_role("img", name="The margin requirement of ALPHA-OWN")).to_be_visible()
    expect(tab.get_by_role("img", name="Projected USD payments")).to_be_visible()
    tab.get_by_label("A past day").fill("2026-03-02")
    tab.get_by_role("button", name="Show that day").click()
    expect(tab.get_by_role("heading", level=1)).to_contain_text("Monday 2026-03-02")

    requirement = tab.locator("a.why[href$='/requirement/']")
    dialog = tab.get_by_role("dialog", name="Why this number?")
    requirement.press("Enter")
    expect(dialog.locator(".answer")).to_have_text(requirement.inner_text())
    expect(dialog).to_contain_text("§ 3.1.6")
    supplementary = dialog.get_by_role("row", name="Supplementary margin").get_by_role("link")
    supplementary.click()
    dialog.get_by_role("row", name="Demanded by the house").get_by_role("link").click()
    expect(dialog.get_by_role("row", name="Approved by")).to_contain_text("The house")

    dialog.get_by_role("button", name="Back").click()
    expect(dialog).to_contain_text("What the house last set for the pool.")
    tab.keyboard.press("Backspace")
    expect(supplementary).to_be_focused()
    tab.keyboard.press("Escape")
    expect(requirement).to_be_focused()

    requirement.click()
    dialog.get_by_role("link", name="Own page").click()
    expect(tab.get_by_role("main")).to_contain_text("No liquidation group offsets another.")
