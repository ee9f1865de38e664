import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from tests.browser.approving import approve
from tests.browser.sidebar import choose
from tests.house import swap_house
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_conversion_is_announced_under_four_eyes_and_a_member_sees_its_figures(sign_in):
    house = swap_house()
    house.swap("irs")
    maker = sign_in(make_user(Role.OPERATOR))
    choose(maker, "Index changes")
    maker.get_by_role("link", name="Announce a conversion").click()
    maker.get_by_label("Index").select_option("EURIBOR")
    maker.get_by_label("Not fixed from").fill("2026-04-01")
    maker.get_by_label("Successor").select_option("ESTR")
    maker.get_by_label("Spread in basis points").fill("15")
    maker.get_by_label("Takes effect").fill("2026-03-20")
    maker.get_by_label("Grounds").fill("Its administrator stops it.")
    maker.get_by_label("Reason").fill("As the board decided.")
    maker.get_by_role("button", name="Preview").click()
    expect(maker.get_by_text("2026-03-23 is the first day")).to_be_visible()
    maker.get_by_label("Takes effect").fill("2026-03-23")
    maker.get_by_role("button", name="Preview").click()
    maker.get_by_role("button", name="Send for approval").click()
    expect(maker.locator("main .countdown")).to_be_visible()

    approver = sign_in(make_user(Role.APPROVER))
    approve(approver, maker.url)

    alpha = sign_in(make_user(Role.MEMBER_USER, member=house["ALPHA"]))
    choose(alpha, "Index changes")
    alpha.get_by_role("link", name="Index conversion, EURIBOR to ESTR").click()
    expect(alpha.get_by_role("row", name="ALPHA-P1")).to_contain_text("EUR")
    alpha.get_by_role("link", name="Preview by transaction").click()
    expect(alpha.get_by_role("main")).to_contain_text("ESTR +15 bp for fixings from 2026-04-01")
    expect(alpha.get_by_role("main")).not_to_contain_text("BRAVO")
