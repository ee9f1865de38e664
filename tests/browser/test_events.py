import pytest
from playwright.sync_api import expect

from clearing.lifecycle.models import Event
from tests.browser.sidebar import choose
from tests.clearing.lifecycle.events import book, eventful_house, house_consents, side, user

pytestmark = pytest.mark.browser


def test_a_termination_goes_through_both_members_consent(sign_in):
    house = eventful_house()
    own = str(side("OIS", "ALPHA").pk)
    alpha = sign_in(user(house, "ALPHA"))
    choose(alpha, "Open swaps")
    alpha.get_by_role("main").get_by_role("link", name=own, exact=True).click()
    alpha.get_by_role("link", name="Terminate").click()
    alpha.get_by_label("Notional").fill("30000000")
    alpha.get_by_role("button", name="Propose").click()
    expect(alpha.get_by_role("heading", level=1)).to_contain_text("Awaiting consent")

    bravo = sign_in(user(house, "BRAVO"))
    bravo.get_by_role("main").get_by_role("link", name="Early termination").first.click()
    expect(bravo.get_by_text("EUR 30,000,000.00 of EUR 100,000,000.00")).to_be_visible()
    expect(bravo.get_by_text("Consent or refuse by 23:00 Frankfurt time on 2026-03-04.")).to_be_visible()
    expect(bravo.get_by_role("main")).not_to_contain_text("ALPHA-P1")
    bravo.get_by_role("link", name="Consent", exact=True).click()
    bravo.get_by_role("button", name="Consent").click()
    expect(bravo.get_by_text("Consented")).to_have_count(2)

    house_consents(house, Event.objects.get())
    house.go_to("2026-03-03 23:00")
    alpha.reload()
    expect(alpha.get_by_role("heading", level=1)).to_contain_text("Effective")
    alpha.get_by_role("main").get_by_role("link", name=own, exact=True).click()
    expect(alpha.get_by_text("replaced by")).to_contain_text("EUR 70,000,000.00")
    assert (book("ALPHA-P1", "ois"), book("BRAVO-P1", "ois")) == ([70], [-70])
