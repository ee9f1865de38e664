import pytest

from backoffice.access.roles import Role
from clearing.payments.models import Payment
from tests.house import MILLION
from tests.pledging import BUND, GILT, approve, ask, held, require
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in

POOL = "/api/v1/margin-pools/ALPHA-OWN"


@pytest.fixture
def alpha(house):
    return make_user(Role.MEMBER_USER, member=house["ALPHA"])


def test_a_deposit_in_the_clearing_currency_gets_its_account_and_reference_at_once(alpha):
    asked = {"asset_in": "EUR", "quantity_in": "2500.10"}
    page = signed_in(alpha).post("/margin/pools/ALPHA-OWN/deposit/", asked, follow=True)
    payment = Payment.objects.get(status="open")
    assert f"Pay EUR 2,500.10 to HOUSE-BANK-EUR at XHBKDEF0 under the reference {payment}." in words(page)
    answer = api_client(alpha).post(f"{POOL}/deposits/", asked)
    assert (answer.status_code, answer.json()["payment_in"]["outstanding"]) == (201, "2500.10")


def test_a_request_needs_a_real_asset_a_payable_amount_and_ones_own_pool(alpha):
    browser, program = signed_in(alpha), api_client(alpha)
    amounts = [("EUR", each) for each in ("0", "-1", "0.001", "1e15", "NaN")]
    for asset, amount in (
        *amounts,
        ("eur", "1"),
        ("", "1"),
        (f"{BUND[:-1]}{(int(BUND[-1]) + 1) % 10}", "1000"),
    ):
        asked = {"asset_in": asset, "quantity_in": amount}
        assert browser.post("/margin/pools/ALPHA-OWN/deposit/", asked).context["form"].errors
        assert program.post(f"{POOL}/deposits/", asked).status_code == 400
    for target in ("BRAVO-OWN", "ZULU-OWN"):
        answer = program.post(
            f"{POOL}/transfers/", {"asset_out": "EUR", "quantity_out": "1", "target": target}
        )
        assert answer.json()["error"]["message"] == f"ALPHA has no pool {target}."
    assert browser.post("/margin/pools/BRAVO-OWN/deposit/", asked).status_code == 404
    assert not Payment.objects.filter(status="open").exists()


def test_a_pool_shows_each_holding_and_how_much_of_it_can_leave(house, alpha):
    require(house, 90)
    ask(house, "withdrawal", going=(BUND, 10 * MILLION))
    browser = signed_in(alpha)
    line = f"{BUND} State 2035 EUR 50,000,000.00 EUR 10,000,000.00 100.000"
    line += " EUR 40,000,000.00 2.00 % EUR 39,200,000.00"
    assert line in rows(browser.get("/margin/pools/ALPHA-OWN/"))
    assert rows(browser.get("/margin/pools/ALPHA-OWN/withdraw/"))[0] == "EUR 100,000,000.00 EUR 49,200,000.00"
    bond = api_client(alpha).get(f"{POOL}/").json()["holdings"][1]
    assert (bond["reserved"], bond["haircut"], bond["counted"]) == ("10000000.00", "2.00", "39200000.00")


def test_a_transfer_is_asked_for_on_a_page_and_decided_by_api(house, alpha):
    asked = {"asset_out": "EUR", "quantity_out": MILLION, "target": "ALPHA-PAPA"}
    page = signed_in(alpha).post("/margin/pools/ALPHA-OWN/transfer/", asked)
    address = f"/api/v1/collateral-movements/{page.url.split('/')[2]}/approve/"
    assert api_client(alpha).post(address).status_code == 403
    assert api_client(house.maker).post(address).json()["status"] == "settled"
    assert held("ALPHA-PAPA")["EUR"] == (11, 0)


def test_the_custodian_polls_and_confirms_and_sees_nothing_else(house, alpha):
    approve(house, ask(house, "substitution", coming=(GILT, 2 * MILLION), going=(BUND, MILLION)))
    custodian = api_client(make_user(Role.CUSTODIAN))

    def next_instruction():
        [found] = custodian.get("/api/v1/deliveries/", {"status": "instructed"}).json()["results"]
        return f"/api/v1/deliveries/{found['id']}/confirm/", {
            name: found[name] for name in ("isin", "nominal")
        }

    address, stated = next_instruction()
    assert api_client(alpha).post(address, stated | {"reference": "A"}).status_code == 403
    answers = [
        custodian.post(address, stated | more).status_code
        for more in (
            {"reference": "A", "nominal": "1000"},
            {"reference": "A"},
            {"reference": "A"},
            {"reference": "B"},
        )
    ]
    assert answers == [422, 200, 200, 409]
    address, stated = next_instruction()
    assert [custodian.post(address, stated | {"reference": each}).status_code for each in "AB"] == [409, 200]
    assert held() == {"EUR": (100, 0), BUND: (49, 0), GILT: (2, 0)}
    assert custodian.get("/api/v1/collateral-movements/").status_code == 403
