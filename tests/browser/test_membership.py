from datetime import date

import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from backoffice.clock import clock
from members.terms import nomination
from tests.browser.sidebar import choose
from tests.house import MILLION, at, standard_house
from tests.members.office import do_chores, lei_of
from tests.users import make_user

pytestmark = pytest.mark.browser

SIGNED = {"name": "Signed copy.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
FIRST_TRADE = {
    "name": "first.csv",
    "mimeType": "text/csv",
    "buffer": b"trade_id,trade_date,buyer,seller,pair,amount,rate,value_date\n"
    b"NOVA-1,2026-03-02,NOVA,ALPHA,EUR/USD,10000000,1.10,2026-04-01\n",
}


@pytest.fixture
def house(transactional_db):
    return standard_house()


@pytest.fixture
def clerk(house, sign_in):
    return sign_in(make_user(Role.LICENCE_ADMINISTRATOR, Role.RISK, Role.OPERATOR))


@pytest.fixture
def four_eyes(clerk, sign_in):
    """Sends the request that the clerk has filled in, has it approved, and takes the clerk back to a page."""
    approver = sign_in(make_user(Role.APPROVER))

    def four_eyes(back_to):
        clerk.get_by_label("Reason").fill("As agreed with the firm.")
        press(clerk, "Preview")
        press(clerk, "Send for approval")
        expect(clerk.get_by_text("waiting for an approver")).to_be_visible()
        approver.goto(clerk.url)
        press(approver, "Approve")
        expect(approver.get_by_text("The change has been made.")).to_be_visible()
        clerk.goto(back_to)

    return four_eyes


def follow(tab, link):
    tab.get_by_role("link", name=link, exact=True).first.click()


def press(tab, button):
    tab.get_by_role("main").get_by_role("button", name=button, exact=True).first.click()


def fill(tab, **values):
    for name, value in values.items():
        field = tab.get_by_role("main").locator(f"[name={name}]")
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)


def test_a_firm_goes_from_application_to_a_novated_trade(house, clerk, four_eyes):
    choose(clerk, "Members")
    follow(clerk, "Register a firm")
    fill(
        clerk,
        code="NOVA",
        name="Nova Bank AG",
        lei=lei_of("NOVA")[:-2] + "00",
        bic="NOVADEF0",
        clearing_currency="EUR",
    )
    press(clerk, "Register")
    expect(clerk.get_by_text("The check digits of this LEI are wrong.")).to_be_visible()
    fill(clerk, lei=lei_of("NOVA"))
    press(clerk, "Register")
    follow(clerk, "Apply for a licence")
    press(clerk, "Apply")
    expect(clerk.get_by_text("10 of 10 still open")).to_be_visible()
    expect(clerk.get_by_role("link", name="Grant the licence")).to_have_count(0)
    checklist = clerk.url

    for _ in range(7):
        follow(clerk, "Hand in")
        clerk.get_by_label("File").set_input_files(SIGNED)
        press(clerk, "Hand in")
        press(clerk, "Accept")
    for role, name in (("coordinator", "Ada"), ("deputy", "Ben")):
        follow(clerk, f"Name the {role}")
        fill(clerk, name=name, email=f"{name}@nova.example", phone="+49 69 1234567")
        press(clerk, "Save")
    for currency in ("EUR", "GBP", "USD"):
        follow(clerk, f"Nominate {currency}")
        fill(clerk, bank="NORTH", account=f"NOVA-{currency}")
        four_eyes(checklist)
    for currency in ("USD", "GBP"):
        follow(clerk, f"Set {currency}")
        fill(clerk, amount=str(100 * MILLION))
        four_eyes(checklist)
    follow(clerk, "Grant the licence")
    four_eyes("/members/NOVA/")
    expect(clerk.get_by_role("heading", level=1)).to_have_text("Nova Bank AG Licensed")

    follow(clerk, "NOVA-OWN")
    follow(clerk, "Deposit")
    fill(clerk, quantity_in=str(50 * MILLION))
    press(clerk, "Send the request")
    expect(clerk.get_by_text("Pay EUR 50,000,000.00 to HOUSE-BANK-EUR")).to_be_visible()
    house.tick()  # The firm's bank pays it.

    choose(clerk, "Trades")
    follow(clerk, "Upload trades")
    clerk.get_by_label("File", exact=True).set_input_files(FIRST_TRADE)
    press(clerk, "Preview")
    press(clerk, "Load")
    expect(clerk.get_by_role("row", name="NOVA-1")).to_contain_text("Novated")
    assert house.faults() == {}


def test_a_substitution_goes_from_notice_to_its_effect(house, clerk, four_eyes, sign_in):
    choose(clerk, "Nostro banks")
    follow(clerk, "Register a bank")
    fill(clerk, code="WEST", name="West Bank", bic="WESTUS30")
    press(clerk, "Register")

    portal = sign_in(make_user(Role.MEMBER_USER, member=house["ALPHA"]))
    choose(portal, "Your firm")
    follow(portal, "Change a bank")
    expect(portal.get_by_text("2026-06-01")).to_be_visible()
    fill(portal, currency="USD", bank="WEST", account="000123456")
    press(portal, "Give notice")
    expect(portal.get_by_role("heading", level=1)).to_contain_text("Awaiting approval")

    clerk.goto(portal.url)
    follow(clerk, "Ask for approval")
    four_eyes(portal.url)
    expect(clerk.get_by_role("heading", level=1)).to_contain_text("Waiting on the bank")
    follow(clerk, "West Bank")
    follow(clerk, "Record a test")
    press(clerk, "Save")
    follow(clerk, "Recognise")
    four_eyes(portal.url)
    portal.reload()
    expect(portal.get_by_role("heading", level=1)).to_contain_text("Scheduled")
    expect(portal.locator("#earliest")).to_have_text("2026-06-01")

    # Only the chores run after the leap, since playing three months of clearing days would take minutes.
    clock.move(at("2026-06-01 00:05"))
    do_chores(house.now)
    portal.reload()
    expect(portal.get_by_role("heading", level=1)).to_contain_text("In effect")
    choose(portal, "Your firm")
    expect(portal.get_by_role("row", name="USD West Bank 000123456 From 2026-06-01")).to_be_visible()
    assert nomination(house["ALPHA"], "USD", date(2026, 5, 29)).bank.code == "NORTH"
