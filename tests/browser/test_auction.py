"""A termination and an auction, taken through the browser by the house and two bidders."""

import pytest
from playwright.sync_api import expect

from tests import defaulting
from tests.browser.approving import approve
from tests.house import MILLION
from tests.users import make_user


@pytest.fixture
def house(transactional_db):
    house = defaulting.funded_house()
    house.trade("DELTA", "ALPHA", 200 * MILLION, "2026-06-03")
    return house


def four_eyes(maker, approver):
    maker.get_by_label("Reason").fill("As the committee advises")
    maker.get_by_role("button", name="Preview").click()
    maker.get_by_role("button", name="Send for approval").click()
    expect(maker.get_by_text("waiting for an approver")).to_be_visible()
    approve(approver, maker.url)


def open_case(tab):
    tab.goto("/")
    tab.get_by_role("link", name="Open the case").click()


def test_two_members_bid_and_neither_sees_the_others_bid(house, sign_in):
    operator, approver = sign_in(make_user("operator")), sign_in(make_user("approver"))
    operator.goto("/defaults/")
    operator.get_by_role("link", name="Terminate a member").click()
    operator.get_by_label("Member", exact=True).select_option("DELTA")
    operator.get_by_label("Circumstances").fill("It has not paid for two days.")
    four_eyes(operator, approver)
    open_case(operator)
    operator.locator("#steps").get_by_role("link", name="Auction").click()
    for name, value in defaulting.times().items():
        operator.locator(f"#id_{name}").fill(value.replace(" ", "T"))
    four_eyes(operator, approver)

    prices = {"ALPHA": "-2,111,111.00", "BRAVO": "-2,333,333.00"}
    tabs = {code: sign_in(defaulting.bidder(house, code)) for code in prices}
    for code, tab in tabs.items():
        tab.get_by_role("link", name=": EURUSD").first.click()
        with tab.expect_download() as download:
            tab.get_by_role("link", name="Portfolio").click()
        assert '"2026-06-03","USD","-220000000.00"' in download.value.path().read_text()
        tab.get_by_role("link", name="Make a bid").click()
        tab.get_by_label("Price, in USD").fill(prices[code].replace(",", ""))
        tab.get_by_label("I understand").check()
        tab.get_by_role("button", name="Submit the bid").click()
        expect(tab.locator("#bids")).to_contain_text(prices[code])

    def each_sees_only_its_own():
        for (code, tab), other in zip(tabs.items(), reversed(prices), strict=True):
            tab.reload()
            assert [
                prices[code] in tab.content(),
                prices[other] in tab.content(),
                other in tab.content(),
            ] == [True, False, False]

    each_sees_only_its_own()
    operator.goto(tabs["ALPHA"].url)
    expect(operator.locator("#bids")).to_contain_text("sealed until")
    assert not any(price in operator.content() for price in prices.values())

    house.go_to("2026-03-03 09:31")
    open_case(operator)
    operator.get_by_role("status").get_by_role("link", name="Award").click()
    four_eyes(operator, approver)
    each_sees_only_its_own()
    expect(
        tabs["ALPHA"].get_by_text("You have won 1 of 1 units. You receive USD 2,111,111.00")
    ).to_be_visible()
    expect(tabs["BRAVO"].get_by_text("No bid of yours was accepted.")).to_be_visible()
