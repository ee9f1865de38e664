from datetime import date, timedelta

import pytest

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.clock import clock
from members import figures
from settlement.models import Cycle
from tests.house import MILLION
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in


def member(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


@pytest.fixture
def operator(db):
    return signed_in(make_user(Role.OPERATOR))


@pytest.fixture
def cycle(house):
    """ALPHA owes USD 11m for BRAVO's EUR 10m, and its bank will send only USD 4m."""
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-03-03")
    house.go_to("2026-03-03 06:00")
    house.fail("ALPHA", "USD", pays=4 * MILLION)
    return Cycle.objects.get()


@pytest.fixture
def limited(house):
    """DELTA may owe USD 100m, and will owe 112m on Friday: 110m, and 2m of variation margin."""
    house.admit("DELTA", usd=100 * MILLION)
    house.tick()
    house.trade("DELTA", "BRAVO", 100 * MILLION, "2026-03-06")
    house.quote(EURUSD="1.12")
    return house


def test_a_member_is_told_what_to_pay_to_whom_and_by_when(house, cycle):
    alpha, payment = member(house, "ALPHA"), cycle.payments.get(currency="USD")
    assert rows(signed_in(alpha).get("/members/ALPHA/dues/")) == [
        f"Pay-in USD 11,000,000.00 Pay to HOUSE-CLS-USD at XCLSUS30 {payment} 2026-03-03 07:30 CET Open"
    ]
    house.go_to("2026-03-03 07:31")
    [due] = api_client(alpha).get("/api/v1/members/ALPHA/dues/").json()["payments"]
    assert (due["outstanding"], due["status"]) == ("7000000.00", "open")
    assert due["reference"] == cycle.payments.get(purpose="late-payment").reference


def test_operators_see_what_is_missing_from_whom(house, cycle, operator):
    house.go_to("2026-03-03 07:31")
    assert rows(operator.get("/cycles/pay-ins/")) == [
        "EUR EUR 10,000,000.00 EUR 10,000,000.00 EUR 0.00 All in EUR 10,000,000.00",
        "USD USD 11,000,000.00 USD 4,000,000.00 USD 7,000,000.00 ALPHA Failed USD 11,000,000.00",
    ]
    assert "What holds up the pay-out: ALPHA" in words(operator.get(cycle.get_absolute_url()))
    lines = api_client(make_user(Role.AUDITOR)).get(f"/api/v1/cycles/{cycle.pk}/").json()["lines"]
    assert [(line["member"], line["net"], line["paid"], line["state"]) for line in lines] == [
        ("ALPHA", "-11000000.00", "-4000000.00", "failed"),
        ("ALPHA", "10000000.00", "0.00", "withheld"),
        ("BRAVO", "-10000000.00", "-10000000.00", "paid in"),
        ("BRAVO", "11000000.00", "0.00", "awaiting pay-out"),
    ]


def test_a_member_sees_neither_anothers_failure_nor_the_totals(house, cycle):
    house.go_to("2026-03-03 07:31")
    bravo = member(house, "BRAVO")
    for address in ("/cycles/", cycle.get_absolute_url()):
        text = words(signed_in(bravo).get(address))
        assert "2026-03-03" in text
        assert [word for word in ("ALPHA", "7,000,000", "1 failed", "Missing") if word in text] == []
    answer = api_client(bravo).get(f"/api/v1/cycles/{cycle.pk}/").json()
    assert {line["member"] for line in answer["lines"]} == {"BRAVO"}
    assert answer["failures"] == answer["totals"] == answer["obstacles"] == []
    assert signed_in(member(house, "CHARLIE")).get(cycle.get_absolute_url()).status_code == 404


def test_each_part_of_a_net_amount_links_to_its_entries(house, cycle):
    alpha = signed_in(member(house, "ALPHA"))
    line = alpha.get(cycle.get_absolute_url()).context["sheet"].lines[0]
    explanation = alpha.get(line.parts[0].why.get_absolute_url())
    [entry] = rows(alpha.get(explanation.context["further"]))
    assert "Trade payments and fees" in entry
    assert "USD 11,000,000.00" in entry


def test_a_trade_shows_when_each_of_its_cycles_settled(house, operator):
    swap = house.trade("ALPHA", "BRAVO", MILLION, "2026-03-03", far_rate="1.1", far_value_date="2026-06-04")
    house.go_to("2026-03-03 11:00")
    text = words(operator.get(f"{swap.get_absolute_url()}settlement/"))
    assert "CLS cycle of 2026-03-03 Settled at 2026-03-03 10:30" in text
    assert "The cycle of 2026-06-04 is issued on" in text


def test_the_member_that_is_over_a_limit_comes_first(limited, operator):
    limited.go_to("2026-03-04 07:00")
    first = rows(operator.get("/usage/"))[0]
    assert first.startswith("DELTA")
    assert "USD 112,000,000.00 Fri 112%, over" in first


@pytest.mark.parametrize("moment", ["2026-03-04 09:00", "2026-03-05 23:30"])
def test_prefunding_counts_before_and_after_the_cycle_credits_it(limited, moment):
    limited.go_to(moment)
    answer = api_client(member(limited, "DELTA")).get("/api/v1/members/DELTA/headroom/").json()
    [friday] = [
        each for each in answer["projections"] if (each["day"], each["currency"]) == ("2026-03-06", "USD")
    ]
    assert (friday["prefunded"], friday["obligation"], friday["excess"]) == (
        "12000000.00",
        "100000000.00",
        "0.00",
    )


def test_the_chart_names_the_days_over_and_holds_nothing_that_the_policy_forbids(limited):
    page = signed_in(member(limited, "DELTA")).get("/members/DELTA/projected-payments/")
    [over] = rows(page)
    assert over.startswith("2026-03-06")
    assert over.endswith("USD 12,000,000.00")
    assert page.content.count(b"<svg") == 2
    assert [mark for mark in (b"<style", b"<script", b"style=") if mark in page.content] == []


def test_a_request_for_a_lower_maximum_shows_the_days_over_from_its_start(limited, operator):
    limited.trade("DELTA", "BRAVO", 50 * MILLION, "2026-07-01")
    limited.trade("DELTA", "BRAVO", 20 * MILLION, "2026-07-08")
    cut = {"member": "DELTA", "currency": "USD", "amount": "30000000", "valid_from": "2026-06-15"}
    request = four_eyes.ask("change-maximum-amount", cut, reason="Less", maker=limited.maker, now=limited.now)
    assert rows(operator.get(f"{request.get_absolute_url()}days-over/")) == [
        "2026-07-01 USD 56,000,000.00 USD 0.00 USD 0.00 USD 30,000,000.00 USD 26,000,000.00"
    ]


def test_missing_market_data_is_said_and_no_figure_is_shown(limited, operator):
    limited.trade("DELTA", "BRAVO", MILLION, "2026-07-01")
    clock.move(limited.now + timedelta(days=30))
    for address in ("/usage/", "/members/DELTA/headroom/", "/members/DELTA/projected-payments/"):
        page = operator.get(address)
        assert "This cannot be worked out." in words(page)
        assert rows(page) == []


def test_a_members_exposure_is_its_largest_net_payment_on_one_day(house):
    for millions, day in ((10, "2026-04-01"), (30, "2026-05-04"), (20, "2026-06-04")):
        house.trade("ALPHA", "BRAVO", millions * MILLION, day)
    house.trade("BRAVO", "ALPHA", 5 * MILLION, "2026-05-04")
    alpha, bravo = house["ALPHA"].pk, house["BRAVO"].pk
    assert figures.exposure(date(2026, 3, 2)) == {(alpha, "USD"): 27_500_000, (bravo, "EUR"): 25 * MILLION}
    assert figures.exposure(date(2026, 5, 5))[alpha, "USD"] == 22 * MILLION
