from backoffice.access.roles import Role
from tests.house import MILLION
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in


def test_the_filters_on_postings_must_fit_one_posting(worked_house):
    auditor = signed_in(make_user(Role.AUDITOR))
    prefunding = {"member": "BRAVO", "cause": "prefunding", "currency": "GBP"}
    # The cash came on the 4th, and is held for the 6th.
    [entry] = rows(auditor.get("/ledger/", prefunding | {"kind": "prefunding", "due": "2026-03-06"}))
    assert "Cash at the house's bank Prefunding held GBP 30,000,000.00" in entry
    assert rows(auditor.get("/ledger/", prefunding | {"kind": "prefunding", "due": "2026-03-04"})) == []


def test_an_entry_shows_its_debit_and_credit_with_clause_and_source(house):
    alpha = make_user(Role.MEMBER_USER, member=house["ALPHA"])
    house.deposit("ALPHA", 3 * MILLION)
    entry = api_client(alpha).get("/api/v1/ledger-entries/").json()["results"][0]
    assert [(each["account"]["kind"], each["amount"]) for each in entry["postings"]] == [
        ("bank", "3000000.00"),
        ("collateral", "-3000000.00"),
    ]
    page = words(signed_in(alpha).get(f"/ledger/{entry['id']}/"))
    assert f"Cash deposit § 1.2.3 (1) 9 Source {house['ALPHA'].payments.first()}" in page


def test_balances_add_up_to_nothing_and_a_member_gets_only_its_own(house):
    def balances(user):
        return api_client(user).get("/api/v1/ledger-balances/", {"currency": "EUR"}).json()["results"]

    assert sorted(each["balance"] for each in balances(make_user(Role.AUDITOR))) == [
        "-5000000000.00",
        "-5000000000.00",
        "10000000000.00",
    ]
    assert [each["pool"] for each in balances(make_user(Role.MEMBER_USER, member=house["ALPHA"]))] == [
        "ALPHA-OWN"
    ]
