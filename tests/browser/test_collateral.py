import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from tests.browser.sidebar import choose
from tests.house import MILLION
from tests.pledging import BUND, GILT, held, pledged_house, require
from tests.users import make_user

pytestmark = pytest.mark.browser


def confirm(tab, isin, nominal, reference):
    tab.get_by_role("link", name="Confirm the delivery").click()
    tab.get_by_label("ISIN").fill(isin)
    tab.get_by_label("Nominal").fill(str(nominal))
    tab.get_by_label("Custodian's reference").fill(reference)
    tab.get_by_role("button", name="Book the delivery").click()


def test_a_substitution_goes_from_request_to_release(sign_in):
    house = pledged_house()
    require(house, 149)
    member = sign_in(make_user(Role.MEMBER_USER, member=house["ALPHA"]))
    choose(member, "Margin pools")
    member.get_by_role("link", name="ALPHA-OWN").click()
    member.get_by_role("link", name="Substitute").click()
    member.get_by_label("Asset to deposit").select_option(GILT)
    member.get_by_label("Amount to deposit").fill("21000000")
    member.get_by_label("Asset to take out").select_option(BUND)
    member.get_by_label("Amount to take out").fill("20000000")
    member.get_by_role("button", name="Send the request").click()
    # The new bond counts 0.88 * 0.92 * 1.25 / 1.10, so EUR 19.32m, and the old one 19.6m.
    expect(member.get_by_text("which is EUR 280,000.00 short")).to_be_visible()
    member.get_by_label("Amount to deposit").fill("22000000")
    member.get_by_role("button", name="Send the request").click()
    expect(member.get_by_role("heading", level=1)).to_contain_text("Requested")

    operator = sign_in(make_user(Role.OPERATOR))
    operator.get_by_role("main").get_by_role("link", name="Substitution").click()
    expect(operator.get_by_role("row", name="Headroom EUR 0.00 EUR 640,000.00")).to_be_visible()
    operator.get_by_role("button", name="Approve").click()
    expect(operator.get_by_role("heading", level=1)).to_contain_text("Awaiting delivery")
    assert held() == {"EUR": (100, 0), BUND: (50, 0)}

    confirm(operator, GILT, 22 * MILLION, "CSD-1")
    expect(operator.get_by_role("heading", level=1)).to_contain_text("Releasing")
    assert held() == {"EUR": (100, 0), BUND: (50, 20), GILT: (22, 0)}
    confirm(operator, BUND, 20 * MILLION, "CSD-2")
    expect(operator.get_by_role("heading", level=1)).to_contain_text("Settled")

    member.reload()
    expect(member.get_by_role("heading", level=1)).to_contain_text("Settled")
    member.get_by_role("link", name="ALPHA-OWN").click()
    expect(member.get_by_role("row", name=f"{BUND} State 2035 EUR 30,000,000.00")).to_be_visible()
    expect(member.get_by_role("row", name="Collateral EUR 149,640,000.00")).to_be_visible()
    assert not house.faults()
