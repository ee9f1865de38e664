from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.money import Money
from rulebook.parameters import Parameters
from rulebook.trades import Exchange, Fee, FxTerms, OtherTerms, Party, Payment, TradeRecord

TUESDAY = "2026-03-17"


def exchange(day="2026-06-17", pair="EUR/USD", amounts=("100", "110"), buyer="A", seller="B"):
    bought, paid = map(Money, map(Decimal, amounts), pair.split("/"))
    day = date.fromisoformat(day)
    return Exchange(Payment(day, bought, seller, buyer), Payment(day, paid, buyer, seller))


def outright(*arguments, **options):
    return FxTerms(exchange(*arguments, **options))


def swap(near, far, **far_options):
    return FxTerms(exchange(near), exchange(far, **{"buyer": "B", "seller": "A"} | far_options))


def verdict(terms, on=TUESDAY, **parameters):
    day = date.fromisoformat(on)
    record = TradeRecord("T1", day, (Party(("A",)), Party(("B",))), terms)
    return judge(record, day, Calendars(), Parameters(**parameters))


def failures(terms, on=TUESDAY, **parameters):
    return [f"{reason.code} {reason.rule}" for reason in verdict(terms, on, **parameters).reasons]


def with_fee(amount, currency):
    return FxTerms(exchange(), fees=(Fee(Money(Decimal(amount), currency), "A", "B"),))


def with_second_payment(**changes):
    return FxTerms(Exchange(exchange().first, replace(exchange().second, **changes)))


def in_centres(*centres):
    return FxTerms(exchange(), business_centres=centres)


# Each criterion: terms that just pass on Tuesday 17 March 2026, terms that just fail, and how they fail.
BOUNDARIES = {
    "deliverable": (outright(), FxTerms(exchange(), non_deliverable=True), "product 3.1.4.1 (1)"),
    "one value date": (outright(), with_second_payment(date=date(2026, 6, 18)), "product 3.2.1 (1)"),
    "each side pays": (outright(), with_second_payment(payer="B", receiver="A"), "product 3.2.1 (1)"),
    "pair": (outright(pair="GBP/USD"), outright(pair="EUR/GBP"), "currency-pair 3.1.4.1 (2)"),
    "inverted pair": (outright(pair="USD/EUR"), outright(pair="USD/USD"), "currency-pair 3.1.4.1 (2)"),
    "fee currency": (with_fee("5", "EUR"), with_fee("5", "GBP"), "payment-type 3.1.4.1 (3)"),
    "fee in cents": (with_fee("0.01", "USD"), with_fee("0.005", "USD"), "payment-type 3.1.4.1 (3)"),
    "fee sign": (with_fee("0.01", "USD"), with_fee("-0.01", "USD"), "payment-type 3.1.4.1 (3)"),
    "two years": (outright("2028-03-17"), outright("2028-03-20"), "maximum-term 3.1.4.1 (4)"),
    "two years for the far leg": (
        swap("2026-03-19", "2028-03-17"),
        swap("2026-03-19", "2028-03-20"),
        "maximum-term 3.1.4.1 (4)",
    ),
    "a day between the legs": (
        swap("2026-03-19", "2026-03-20"),
        swap("2026-03-19", "2026-03-19"),
        "swap-legs 3.1.4.1 (4)",
    ),
    "far leg reverses": (
        swap("2026-03-19", "2026-03-20", amounts=("200", "221")),
        swap("2026-03-19", "2026-03-20", buyer="A", seller="B"),
        "swap-legs 3.2.1 (1) (c)",
    ),
    "weekend": (outright("2026-03-20"), outright("2026-03-21"), "business-day 3.1.4.1 (4)"),
    "TARGET": (outright("2026-04-30"), outright("2026-05-01"), "business-day 3.1.4.1 (4)"),
    "New York": (outright("2026-07-03"), outright("2026-06-19"), "business-day 3.1.4.1 (4)"),
    "London": (outright("2026-08-31"), outright("2026-08-31", "GBP/USD"), "business-day 3.1.4.1 (4)"),
    "near leg open": (
        swap("2026-04-02", "2026-06-17"),
        swap("2026-04-03", "2026-06-17"),
        "business-day 3.1.4.1 (4)",
    ),
    "one day": (outright("2026-03-18"), outright(TUESDAY), "minimum-term 3.1.4.1 (5)"),
    "one day to the near leg": (
        swap("2026-03-18", "2026-06-17"),
        swap(TUESDAY, "2026-06-17"),
        "minimum-term 3.1.4.1 (5)",
    ),
    "one cent": (outright(amounts=("0.01", "0.01")), outright(amounts=("0.01", "0")), "notional 3.1.4.1 (6)"),
    "one cent on the far leg": (
        swap("2026-03-19", "2026-03-20", amounts=("0.01", "0.01")),
        swap("2026-03-19", "2026-03-20", amounts=("0.009", "0.01")),
        "notional 3.1.4.1 (6)",
    ),
    "whole cents": (
        outright(amounts=("1.01", "1")),
        outright(amounts=("1.001", "1")),
        "notional 3.1.4.1 (6)",
    ),
    "centres": (
        in_centres("EUTA", "GBLO", "USNY"),
        in_centres("USNY", "JPTO"),
        "business-centre 3.1.4.1 (7)",
    ),
}


@pytest.mark.parametrize("criterion", BOUNDARIES)
def test_each_criterion_holds_at_its_boundary(criterion):
    passing, failing, failure = BOUNDARIES[criterion]
    assert (failures(passing), failures(failing)) == ([], [failure])


def test_a_swap_may_start_today_under_criterion_8_but_not_yesterday():
    assert "start-date 3.1.4.1 (8)" not in failures(swap(TUESDAY, "2026-06-17"))
    assert "start-date 3.1.4.1 (8)" in failures(swap("2026-03-16", "2026-06-17"))


@pytest.mark.parametrize(
    ("on", "value_date", "product"),
    [
        (TUESDAY, "2026-03-19", "fx-spot"),
        (TUESDAY, "2026-03-20", "fx-forward"),
        ("2017-07-03", "2017-07-05", "fx-spot"),  # Over 4 July, this is only one business day.
        ("2017-07-03", "2017-07-06", "fx-spot"),
        ("2017-07-03", "2017-07-07", "fx-forward"),
    ],
)
def test_up_to_two_business_days_is_spot(on, value_date, product):
    judged = verdict(outright(value_date), on)
    assert (judged.product, judged.eligible) == (product, True)


def test_two_years_from_29_february_end_on_the_28th():
    assert failures(outright("2030-02-28"), on="2028-02-29") == []
    assert failures(outright("2030-03-01"), on="2028-02-29") == ["maximum-term 3.1.4.1 (4)"]


def test_every_failed_criterion_is_reported():
    reasons = verdict(outright("2029-01-01", amounts=("-1", "1"))).reasons
    assert [reason.code for reason in reasons] == ["maximum-term", "business-day", "notional"]
    assert "a holiday for TARGET, CLS, New York" in reasons[1].message


def test_the_limits_follow_the_parameters():
    assert failures(outright("2029-03-16"), fx_maximum_years=3) == []
    assert failures(outright(), fx_minimum_notional=Decimal(105)) == ["notional 3.1.4.1 (6)"]


def test_another_product_fails_on_that_alone():
    assert verdict(OtherTerms("FX option")).product == "other"
    assert failures(OtherTerms("FX option")) == ["product 1.2.3 (1) 8"]
