from datetime import date
from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.notices.models import Alert
from clearing.margin import risk
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.market.publishing import publish
from clearing.trades.readers import record_from_fields
from members.models import TransactionAccount
from members.pools import all_pools
from rulebook.series import Reading
from tests.clearing.novation.records import outcome, send
from tests.house import swap_house
from tests.pledging import cover, deposit, open_client
from tests.reading import words
from tests.rulebook.swaps.examples import ticket
from tests.users import api_client, make_user


@pytest.fixture
def house(db):
    return swap_house()


def test_each_product_is_novated_and_margined_as_a_recomputation_would(house, client):
    trades = [house.swap(product) for product in ("irs", "ois", "basis", "fra", "zcis", "xccy")]
    trades.append(house.swap("ois", "CHARLIE", "ALPHA", "JPY", notional=10**10))
    assert [outcome(trade) for trade in trades] == ["novated"] * 7
    assert [each.group for each in trades[5].transactions.all()] == ["currency"] * 2
    pool = all_pools().get(code="ALPHA-OWN")
    running = MarginBook([pool], Pricing.at(house.now)).requirement(pool)
    assert [each.group for each in running.groups if each.value_at_risk] == ["currency", "interest-rate"]
    assert not house.faults()
    risk.forget([pool.pk])
    assert MarginBook([pool], Pricing.at(house.now)).requirement(pool) == running

    client.force_login(house.maker)
    page = words(client.get(trades[0].get_absolute_url()))
    assert "Interest rate swap: EUR fixed against EUR-EURIBOR 6M" in page
    assert "EUR 100,000,000.00" in words(client.get("/trades/"))


def test_a_swap_and_its_opposite_need_no_margin_and_fx_offsets_no_rate_swap(house):
    house.swap("irs")
    alone = cover(house).requirement.additional_margin
    house.trade("ALPHA", "BRAVO", 10_000_000, "2026-06-04")
    currency, rates = cover(house).requirement.groups
    assert (rates.additional_margin, bool(currency.value_at_risk)) == (alone, True)
    house.swap("irs", "BRAVO", "ALPHA")
    assert [each.group for each in cover(house).requirement.groups] == ["currency"]


def test_a_licence_must_cover_the_product_its_currency_and_its_kind(house):
    house.admit("DELTA")
    house.tick()

    def refusal(product, **fields):
        return " ".join(reason["message"] for reason in house.swap(product, "DELTA", **fields).reasons)

    assert refusal("irs") == "DELTA holds no licence for interest rate derivatives."
    assert refusal("xccy") == "The licence of DELTA does not cover cross-currency swaps."
    house.license_for_swaps("DELTA", "fcm", also=())
    assert refusal("ois", currency="JPY") == "The licence of DELTA does not cover rate swaps in JPY."
    assert "do not clear inflation swaps" in refusal("zcis")
    sides = house.swap("irs", "DELTA").transactions.all()
    assert [each.settled_to_market for each in sides] == [True, False]


def test_a_clients_swap_goes_to_its_account_and_needs_that_pools_collateral(house):
    open_client(house, "ALPHA", "FUND")
    account = TransactionAccount.objects.exclude(pool__agreement__kind="own").get()
    client = {
        "payer": "SOME-FUND",
        "payer_member": "ALPHA",
        "payer_account": account.code,
        "payer_token": "K",
    }
    assert outcome(house.swap("irs", **client)) == "margin"
    deposit(house, "EUR", 50_000_000, account.pool.code)
    assert house.swap("irs", receiver="ALPHA", **client).transactions.get(side="buy").account == account
    assert outcome(house.swap("xccy", **client)) == "account"
    assert outcome(house.swap("irs", **client | {"payer_account": "ALPHA-P1"})) == "account"
    assert outcome(house.swap("irs", "ALPHA", "ALPHA")) == "parties"


def test_a_cross_currency_swaps_first_exchange_counts_against_the_maximum_amount(house):
    # USD 2bn is the most, and the exchange is two days off.
    assert outcome(house.swap("xccy", notional=1_900_000_000)) == "maximum-amount"
    assert outcome(house.swap("xccy", notional=1_000_000_000)) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", 900_000_000, "2026-03-04")) == "maximum-amount"


def test_a_swap_that_lacks_a_fixing_waits_and_holds_up_no_other(house):
    seasoned = house.swap("irs", trade_date="2026-02-25", start_date="2026-02-27", end_date="2028-02-27")
    assert (outcome(seasoned), outcome(house.swap("ois"))) == ("queued", "novated")
    assert "EURIBOR-6M fixing for 2026-02-25" in Alert.objects.get(key="novation:market-data").detail
    publish([Reading(date(2026, 2, 25), "EURIBOR-6M", Decimal(2))], source="Test", actor=None, now=house.now)
    house.tick()
    assert outcome(seasoned) == "novated"


@pytest.mark.parametrize("is_staff", [True, False])
def test_only_the_houses_staff_see_a_partys_account_and_token(house, is_staff):
    (trade,) = send(
        house, record_from_fields(ticket("irs", payer="ALPHA", receiver="BRAVO", payer_token="T-77"))
    )
    user = house.maker if is_staff else make_user(Role.MEMBER_USER, member=trade.seller)
    answer = api_client(user).get(f"/api/v1/trades/{trade.pk}/")
    assert (answer.status_code, b"T-77" in answer.content) == (200, is_staff)
