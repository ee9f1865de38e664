"""Calls outside the windows or in dollars, and Settlement Compensation Margin on demand."""

from datetime import date

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.notices.models import Notice
from backoffice.rules.models import ClosingDay
from clearing.margin.failed_calls import failed_calls
from clearing.margin.models import MarginCall
from rulebook.errors import Refused
from tests.house import MILLION, at, money
from tests.pledging import BUND, change, cover, deposit, pledged_house, require
from tests.reading import words
from tests.users import make_user, signed_in


@pytest.fixture
def house(db):
    """ALPHA-OWN has collateral of EUR 149m."""
    return pledged_house()


def call_now(house, millions, **more):
    change(house, "call-margin-now", pool="ALPHA-OWN", amount=millions * MILLION, **more)
    return MarginCall.objects.first()


def test_an_ad_hoc_call_takes_the_lower_of_its_ceiling_and_what_is_not_yet_called(house):
    require(house, 159)
    first, second = call_now(house, 4, minutes=30), call_now(house, 50)
    assert (first.payment.money, second.payment.money) == (money("EUR 4,000,000"), money("EUR 6,000,000"))
    assert (first.payment.deadline, second.payment.deadline) == (
        at("2026-03-02 09:30"),
        at("2026-03-02 10:00"),
    )
    with pytest.raises(Refused, match="no shortfall"):
        call_now(house, 1)


@pytest.mark.parametrize(
    ("haircut", "dollars", "rate"), [(0, "11,000,000.00", "1.1"), (12, "12,500,000.00", "1.25")]
)
def test_a_call_after_the_cut_off_is_debited_in_dollars_and_meets_the_shortfall(
    house, haircut, dollars, rate
):
    if haircut:
        change(house, "change-eligibility", asset="USD", eligible=True, haircut=haircut)
    require(house, 159)
    clock.move(at("2026-03-02 17:00"))
    call = call_now(house, 10)
    assert (str(call.payment.money), call.payment.other_account) == (f"USD {dollars}", "ALPHA-USD")
    assert (cover(house).on_its_way, cover(house).shortfall.amount) == (money("EUR 10,000,000"), 0)
    page = signed_in(make_user(Role.MEMBER_USER, member=house["ALPHA"])).get(call.get_absolute_url())
    assert f"EUR 10,000,000.00 could no longer be paid that day, and was converted at {rate}." in words(page)


def test_when_dollars_cannot_be_paid_either_the_call_is_for_the_next_morning(house):
    ClosingDay.objects.create(centre="USNY", day=date(2026, 3, 2))
    require(house, 159)
    clock.move(at("2026-03-02 19:00"))
    payment = call_now(house, 10).payment
    assert (payment.money, payment.value_date) == (money("EUR 10,000,000"), date(2026, 3, 3))
    assert payment.deadline == at("2026-03-03 09:00")


def test_a_refused_call_is_told_once_and_made_good_by_any_assets_that_count_for_as_much(house):
    house.fail("ALPHA", "EUR", "margin-call")
    require(house, 159)
    call_now(house, 10)
    house.go_to("2026-03-02 09:01")
    for asset, quantity in ((BUND, 5 * MILLION), ("USD", "5609999.98"), ("USD", "0.02")):
        assert failed_calls(house.now).exists()
        deposit(house, asset, quantity)
    assert not failed_calls(house.now).exists()
    assert Notice.objects.filter(subject__contains="has not met").count() == 1


def test_paying_a_smaller_call_does_not_make_a_refused_one_good(house):
    house.fail("ALPHA", "EUR", "margin-call")
    require(house, 159)
    call_now(house, 10)
    house.tick()
    house.fail("ALPHA", "EUR", "margin-call", pays=10 * MILLION)
    for millions in (1, 9):
        assert failed_calls(house.now).exists()
        call_now(house, millions)
        house.tick()
    assert not failed_calls(house.now).exists()


def test_compensation_is_demanded_from_fifteen_business_days_before_a_payment_and_lapses_after_it(house):
    def demand(day, millions=2):
        change(
            house,
            "demand-settlement-compensation",
            pool="ALPHA-OWN",
            payment_day=day,
            amount=millions * MILLION,
        )

    for day in ("2026-03-03", "2026-03-23", "2026-03-24"):
        house.trade("ALPHA", "BRAVO", 10 * MILLION, day)
    for day, why in (("2026-03-24", "so from 2026-03-03"), ("2026-03-20", "no payment")):
        with pytest.raises(Refused, match=why):
            demand(day)
    demand("2026-03-23", 5), demand("2026-03-23", 2), demand("2026-03-03", 1)
    # The standard share is 10 bp of USD 11m.
    for moment, expected in (("2026-03-03 09:00", "EUR 3,010,000"), ("2026-03-04 09:00", "EUR 2,010,000")):
        clock.move(at(moment))
        assert cover(house).requirement.settlement_compensation == money(expected)
