import pytest
from playwright.sync_api import expect

from backoffice.clock import clock
from members.committees.models import Committee
from tests.governance import firm, person, seated_office
from tests.house import at

pytestmark = pytest.mark.browser


def test_a_committee_meets_and_its_chair_breaks_a_tie(sign_in):
    office = seated_office()
    secretary = sign_in(office.risk)
    secretary.goto(Committee.objects.get().get_absolute_url())
    secretary.get_by_role("link", name="Convene").click()
    secretary.get_by_label("Purpose").select_option("default")
    secretary.get_by_label("Defaulter").select_option("DELTA")
    secretary.get_by_label("Agenda").fill("<b>Hedging</b> the book")
    secretary.get_by_role("button", name="Convene").click()
    expect(secretary.get_by_text("0, for a quorum of 2")).to_be_visible()

    chair, colleague = (sign_in(person(firm(code))) for code in ("ALPHA", "BRAVO"))
    clock.move(at("2026-03-02 11:00"))
    for tab in (colleague, chair):
        tab.get_by_role("link", name="Committee meeting").click()
        expect(tab.get_by_text("handed out once the meeting has been opened")).to_be_visible()
        tab.get_by_role("button", name="Attend").click()
    chair.get_by_role("button", name="Open the meeting").click()
    expect(chair.get_by_text("<b>Hedging</b> the book")).to_be_visible()

    chair.get_by_role("link", name="Put a motion").click()
    chair.get_by_label("Text").fill("Hedge the spot risk now")
    chair.get_by_role("button", name="Put to the vote").click()
    chair.get_by_role("button", name="For", exact=True).click()
    # The colleague's page follows the meeting by itself.
    colleague.get_by_role("button", name="Against").click()
    expect(colleague.get_by_text("The chair has the casting vote.")).to_be_visible()
    chair.reload()
    chair.get_by_role("button", name="For", exact=True).click()
    expect(chair.get_by_text("The chair's casting vote was for.")).to_be_visible()

    secretary.reload()
    secretary.get_by_role("link", name="Sign the minutes").click()
    secretary.get_by_label("The substance of the deliberations").fill("Speed was held to matter most.")
    secretary.get_by_role("button", name="Sign and close").click()
    expect(secretary.locator(".minutes")).to_contain_text("Carried: 1 for, 1 against, 0 abstaining.")
