import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from tests.browser.sidebar import choose
from tests.stressed import stressed_house
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_member_tries_a_trade_and_traces_its_margin_to_another(sign_in):
    tab = sign_in(make_user(Role.MEMBER_USER, member=stressed_house()["ALPHA"]))
    choose(tab, "What if")
    tab.get_by_label("Amount").first.fill("1000000000")
    tab.get_by_label("Value date").first.fill("2026-06-02")
    tab.get_by_role("button", name="Try the trades").click()
    expect(tab.get_by_role("row", name="Row 1")).to_contain_text("Passed")
    # EUR 2,000m at 1.10, against a maximum of USD 2,000m.
    expect(tab.get_by_text("Prefund USD 200,000,000.00")).to_be_visible()

    tab.get_by_role("link", name="ALPHA-OWN").click()
    tab.get_by_role("link", name="Explain").click()
    expect(tab.get_by_role("img", name="Gains and losses of currency products")).to_be_visible()
    tab.get_by_role("link", name="T1", exact=True).click()
    expect(tab.get_by_role("heading", level=1)).to_contain_text("T1")
