from datetime import timedelta

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.margin.models import MarginCall
from tests.house import MILLION
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in


@pytest.fixture
def alpha(house):
    return make_user(Role.MEMBER_USER, member=house["ALPHA"])


def require(house, millions):
    """ALPHA has no trades, and collateral of EUR 5,000m."""
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=millions * MILLION)


def test_a_call_shows_the_preliminary_sum_beside_the_current_one(house, alpha):
    require(house, 5030)
    house.go_to("2026-03-02 12:30")
    require(house, 5050)
    house.go_to("2026-03-02 13:05")
    call = MarginCall.objects.get()

    page = signed_in(alpha).get(call.get_absolute_url())
    assert rows(page)[-1] == "Shortfall § 1.2.3 (1) 10 (a) EUR 30,000,000.00 EUR 50,000,000.00"
    assert "Amount EUR 30,000,000.00" in words(page)
    assert "Illustrative" in words(page)
    answer = api_client(alpha).get(f"/api/v1/margin-calls/{call.pk}/").json()
    assert [answer[each]["cover"]["shortfall"] for each in ("preliminary", "assessment")] == [
        "30000000.00",
        "50000000.00",
    ]


def test_a_refused_call_says_what_it_bars_and_stays_among_the_dues(house, alpha):
    require(house, 5030)
    house.fail("ALPHA", "EUR", "margin-call")
    house.go_to("2026-03-02 13:05")
    client = signed_in(alpha)
    page = client.get(MarginCall.objects.get().get_absolute_url())
    assert "ALPHA cannot novate until it has paid EUR 30,000,000.00" in words(page)
    [due] = rows(client.get("/members/ALPHA/dues/"))
    assert due.startswith("Margin call EUR 30,000,000.00 Pay to HOUSE-BANK-EUR")


def test_a_pool_shows_its_cover_as_it_is_now(house, alpha):
    require(house, 4000)
    assert "Headroom EUR 1,000,000,000.00" in words(signed_in(alpha).get("/margin/pools/ALPHA-OWN/"))
    cover = api_client(alpha).get("/api/v1/margin-pools/ALPHA-OWN/").json()["cover"]
    assert (cover["currency"], cover["headroom"]) == ("EUR", "1000000000.00")


def test_without_market_data_no_cover_is_shown(house, alpha):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04")
    clock.move(house.now + timedelta(days=30))
    for address in ("/margin/pools/", "/margin/pools/ALPHA-OWN/"):
        text = words(signed_in(alpha).get(address))
        assert "This cannot be worked out." in text
        assert "Headroom" not in text
    answer = api_client(alpha).get("/api/v1/margin-pools/ALPHA-OWN/")
    assert (answer.status_code, answer.json()["error"]["code"]) == (422, "missing-market-data")


def test_a_days_variation_margin_lists_the_marks_that_add_up_to_it(house, alpha):
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-06-04")
    house.trade("BRAVO", "ALPHA", 4 * MILLION, "2026-06-04")
    house.quote(EURUSD="1.11")
    house.go_to("2026-03-02 23:05")

    [day] = api_client(alpha).get("/api/v1/variation-margin/").json()["results"]
    page = signed_in(alpha).get(f"/margin/variation/{day['id']}/")
    assert "Variation margin § 3.1.6 (2) USD 60,000.00" in words(page)
    assert [row.split()[-3] for row in rows(page)] == ["100,000.00", "-40,000.00"]
    marks = api_client(alpha).get("/api/v1/marks/", {"day": "2026-03-02"}).json()["results"]
    assert {mark["trade_id"]: mark["variation_margin"] for mark in marks} == {
        "T1": "100000.00",
        "T2": "-40000.00",
    }
