from datetime import date
from decimal import Decimal

from rulebook.swaps.coupons import Coupon
from rulebook.swaps.fixings import Fixing, Fixings
from rulebook.swaps.payments import DelayInterest, MtmAmount, PrincipalExchange
from rulebook.swaps.terms import Steps
from tests.rulebook.swaps.examples import (
    adjustment,
    amounts,
    changed,
    day,
    flat,
    payments,
    published,
    swap,
)

XCCY = swap(
    "xccy",
    start_date="2026-03-19",
    end_date="2026-12-21",
    roll="21",
    stub="long-front",
    usd_notional=110_000_000,
    payment_lag=0,
)
RESETS = {day("2026-06-17"): Decimal("1.12"), day("2026-09-17"): Decimal("1.09")}


def test_the_dollar_notional_follows_the_exchange_rate_and_each_change_is_paid():
    fixings = Fixings({"EURUSD": RESETS})
    made = [each.payment(fixings) for each in payments(XCCY, (PrincipalExchange, MtmAmount))]
    assert [f"{each.date} {each.payer} {each.amount}" for each in made] == [
        "2026-03-19 B EUR 100,000,000.00",
        "2026-03-19 A USD 110,000,000.00",
        "2026-06-22 A USD 2,000,000.00",  # Fixed on the 17th, since New York is closed on the 19th.
        "2026-09-21 B USD 3,000,000.00",
        "2026-12-21 A EUR 100,000,000.00",
        "2026-12-21 B USD 109,000,000.00",
    ]


def test_each_dollar_coupon_accrues_on_its_own_periods_notional():
    fixings = Fixings({"EURUSD": RESETS, "SOFR": {date.min: Decimal(0)}}, date.max)
    terms = changed(XCCY, 1, part="rate", spread=Steps(Decimal("0.036")))
    assert amounts(terms, fixings, kind=Coupon, payer="B") == ["1045000.00", "1019200.00", "991900.00"]


def test_without_a_stated_dollar_notional_the_first_is_fixed_too():
    exchange = payments(changed(XCCY, 1, notional=None), PrincipalExchange, payer="A")[0]
    assert exchange.amount(published("EURUSD", {"2026-03-17": "1.23456789015"})) == Decimal("123456789.02")


def test_a_cross_currency_payment_waits_for_a_pair_business_day_with_interest():
    # By TARGET alone the swap ends on Thanksgiving. Wednesday's instructions know Tuesday's rates.
    terms = swap(
        "xccy",
        start_date="2026-08-26",
        end_date="2026-11-26",
        centres="EUTA",
        usd_notional=10**8,
        payment_lag=0,
    )
    late = [each for each in payments(terms, DelayInterest) if isinstance(each.delayed, PrincipalExchange)]
    fixings = Fixings(
        {"ESTR": {day("2026-11-24"): Decimal("1.8")}, "EFFR": {day("2026-11-24"): Decimal("3.6")}}
    )
    assert [(str(each.day), each.payer, each.currency, each.amount(fixings)) for each in late] == [
        ("2026-11-27", "A", "EUR", 5_000),
        ("2026-11-27", "B", "USD", 10_000),
    ]


def test_an_exchange_rate_is_taken_from_the_day_before_one_on_which_the_house_is_closed():
    # London and New York are open on 1 May; London is closed on the 4th.
    exchange = payments(swap("xccy", "GBP", start_date="2026-05-06"), PrincipalExchange, payer="A")[0]
    assert exchange.fixings() == [Fixing("GBPUSD", day("2026-04-30"), deadline=None)]


def test_a_reset_is_fixed_before_its_mtm_amount_is_instructed_even_if_the_payment_rolls_back():
    terms = swap("xccy", start_date="2026-03-30", end_date="2026-07-30", frequency="2M", payer_frequency="2M")
    terms = changed(terms, 0, 1, part="schedule", adjustment=adjustment(how="NONE"))
    terms = changed(terms, 0, 1, part="payments", lag=0)
    terms = changed(terms, 1, fx_fixing=adjustment("EUTA", "USNY", days=-1))
    (amount,) = payments(terms, MtmAmount)
    assert (amount.day, amount.fixings()[-1].day) == (day("2026-05-29"), day("2026-05-28"))


def test_a_closing_day_in_a_legs_own_centre_earns_interest_for_the_delay():
    terms = swap("xccy", start_date="2026-03-23", end_date="2026-06-23", usd_notional="100000000")
    delays = payments(terms, DelayInterest, closed=[("USNY", "2026-06-23")])
    (final,) = [
        each for each in delays if each.currency == "USD" and isinstance(each.delayed, PrincipalExchange)
    ]
    assert (final.day, final.amount(flat(EFFR="3.6"))) == (day("2026-06-24"), 10_000)
