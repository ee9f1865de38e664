"""4.1.4.1, paragraph by paragraph: the last swap that passes, and the first that fails."""

from dataclasses import replace
from decimal import Decimal

import pytest

from rulebook.swaps.tenors import tenors
from rulebook.swaps.terms import Exchanges, FixedRate, FurtherTerm, Steps, StubRate
from tests.rulebook.swaps.examples import TODAY, adjustment, changed, day, failures, steps, swap, with_fee

XCCY = swap("xccy")
IN_2018 = "2018-03-19"


def boundary(passing, failing, expected, on=TODAY):
    assert (failures(passing, on), failures(failing, on)) == ([], [expected])


def on_libor(currency="EUR", **fields):
    base = {"EUR": "EUR-EURIBOR-Reuters", "GBP": "GBP-LIBOR-BBA"}[currency]
    return swap(
        "xccy", currency, index="USD-LIBOR-BBA", tenor="3M", payer_index=base, payer_tenor="3M", **fields
    )


def test_1_the_dollar_notional_is_marked_to_market():
    boundary(XCCY, changed(XCCY, 1, fx_fixing=None), "product (1)")
    boundary(
        XCCY, changed(changed(XCCY, 1, fx_fixing=None), 0, fx_fixing=XCCY.legs[1].fx_fixing), "product (1)"
    )
    boundary(XCCY, changed(XCCY, 1, exchanges=Exchanges(initial=True, final=True)), "product (1)")
    boundary(XCCY, replace(XCCY, further_terms=(FurtherTerm("<lookback>"),)), "product (1) 8")


def test_2_there_are_two_pairs_and_each_party_pays_one_currency():
    boundary(swap("xccy", "GBP"), changed(XCCY, 0, currency="CHF"), "currency-pair (2)")
    boundary(
        XCCY, swap("xccy", payer_index="GBP-SONIA-COMPOUND", payer_day_count="ACT/360"), "currency-pair (2)"
    )
    boundary(XCCY, changed(XCCY, 1, payer="A", receiver="B"), "payment-type (2)")


def test_3_both_legs_float_in_arrears_and_fees_are_in_the_pair():
    boundary(XCCY, changed(XCCY, 0, rate=FixedRate(Steps(Decimal(0)))), "payment-type (3)")
    boundary(XCCY, changed(XCCY, 0, part="payments", in_advance=True), "payment-type (3)")
    boundary(with_fee(XCCY, currency="USD"), with_fee(XCCY, currency="GBP"), "payment-type (3)")


def test_3_principal_is_exchanged_at_the_end_and_at_a_start_that_is_still_to_come():
    boundary(XCCY, changed(XCCY, 0, exchanges=Exchanges(initial=True)), "payment-type (3)")
    started = changed(XCCY, 0, exchanges=Exchanges(final=True))
    assert (failures(started, "2026-03-19"), failures(started, "2026-03-18")) == ([], ["payment-type (3)"])


@pytest.mark.parametrize(
    ("on", "latest", "later"),
    [  # The IMM dates of 2076 are 18 March, 17 June and 16 September; that of March 2077 is the 17th.
        ("2026-03-17", "2076-06-17", "2076-06-18"),
        ("2026-03-18", "2076-09-16", "2076-09-17"),
        ("2026-12-01", "2077-03-17", "2077-03-18"),
    ],
)
def test_4_the_term_ends_by_the_second_imm_date_after_fifty_years(on, latest, later):
    boundary(swap("xccy", end_date=latest), swap("xccy", end_date=later), "maximum-term (4)", on)


def test_5_three_months_must_be_left():
    boundary(swap("xccy", end_date="2026-06-17"), swap("xccy", end_date="2026-06-16"), "minimum-term (5)")


def test_6a_there_is_a_front_stub_or_a_back_stub():
    front, back = (swap("xccy", end_date="2028-04-20", stub=stub) for stub in ("short-front", "short-back"))
    both = changed(
        front, 0, 1, part="schedule", last_regular=day("2028-04-20"), termination=day("2028-05-02")
    )
    boundary(front, both, "stub (6) (a)")
    assert (failures(back), failures(replace(front, legs=(front.legs[0], back.legs[1])))[0]) == (
        [],
        "stub (6) (a)",
    )


def test_6b_a_stub_lasts_from_one_business_day_to_seven_months_in_dollars():
    friday, saturday = (
        swap("xccy", start_date=start, end_date="2027-03-23") for start in ("2026-03-20", "2026-03-21")
    )
    boundary(friday, saturday, "stub (6) (b)")
    both = (
        changed(XCCY, 0, 1, part="schedule", effective=day(start), first_regular=day("2026-12-19"))
        for start in ("2026-05-19", "2026-05-18")
    )
    boundary(*both, "stub (6) (b)")


@pytest.mark.parametrize(
    ("passing", "failing"), [("2M", "1M"), ("3M", "6M"), ("2M 3M", "1M 3M"), ("4M", "8M")]
)
def test_6c_a_dollar_stub_of_two_months_and_a_week_takes_a_neighbour_or_is_interpolated(passing, failing):
    terms = on_libor(start_date="2018-03-21", end_date="2020-05-28")
    both = (
        changed(terms, 1, part="rate", front_stub=StubRate(tenors=tenors(each)))
        for each in (passing, failing)
    )
    boundary(*both, "stub (6) (c)", IN_2018)


def test_6c_a_stub_tenor_is_eligible_while_it_is_published():
    def fixed_in(month):
        terms = on_libor(start_date=f"2018-{month}-21", end_date=f"2021-{month - 10:02}-28")
        return changed(terms, 0, part="rate", front_stub=StubRate(tenors=tenors("2M")))

    boundary(fixed_in(11), fixed_in(12), "stub (6) (c)", IN_2018)


def test_6c_only_a_front_stub_has_an_agreed_rate():
    front, back = (swap("xccy", end_date="2028-04-20", stub=stub) for stub in ("short-front", "short-back"))
    agreed = StubRate(Decimal("0.02"))
    boundary(
        changed(front, 0, part="rate", front_stub=agreed),
        changed(back, 0, part="rate", back_stub=agreed),
        "stub (6) (c)",
    )


@pytest.mark.parametrize(
    ("currency", "last_day", "next_day"),
    [("GBP", "2021-12-31", "2022-01-01"), ("EUR", "2023-06-30", "2023-07-01")],
)
def test_7_libor_is_eligible_until_it_ceases(currency, last_day, next_day):
    assert (failures(on_libor(currency), last_day), failures(on_libor(currency), next_day)) == (
        [],
        ["index (7)"],
    )


def test_7_sofr_succeeds_libor_and_fed_funds_does_not():
    boundary(XCCY, swap("xccy", index="USD-Federal Funds-OIS Compound"), "index (7)")


@pytest.mark.parametrize(("passing", "failing"), [(-10, -11), (0, 1)])
def test_7_fixings_lie_within_ten_business_days_before_the_period(passing, failing):
    offsets = [adjustment("GBLO", days=days) for days in (passing, failing)]
    boundary(*(changed(on_libor(), 1, part="rate", fixing=each) for each in offsets), "fixing (7)", IN_2018)
    boundary(*(changed(XCCY, 1, fx_fixing=each) for each in offsets), "fixing (7)")


@pytest.mark.parametrize(("passing", "failing"), [(2, 3), (0, -1)])
def test_7_payment_is_within_two_business_days_after_the_period(passing, failing):
    boundary(swap("xccy", payment_lag=passing), swap("xccy", payment_lag=failing), "payment-lag (7)")


def test_8_a_spread_has_any_sign_and_stays_the_same():
    boundary(
        swap("xccy", spread_bp=5, payer_spread_bp=-5),
        changed(XCCY, 0, part="rate", spread=steps(0, "2027-03-19", 1)),
        "spread (8)",
    )


def test_9_both_legs_have_the_same_quarters():
    boundary(XCCY, swap("xccy", frequency="6M", payer_frequency="6M"), "calculation-period (9)")
    both, one = (
        changed(XCCY, *legs, part="schedule", adjustment=adjustment(how="NONE")) for legs in ((0, 1), (0,))
    )
    boundary(both, one, "calculation-period (9)")
    boundary(XCCY, changed(XCCY, 0, 1, part="schedule", termination=day("2028-03-22")), "schedule (9)")


def test_10_the_notional_is_at_least_a_cent_and_has_no_schedule():
    boundary(swap("xccy", usd_notional="0.01"), swap("xccy", usd_notional="0.009"), "notional (10)")
    boundary(XCCY, changed(XCCY, 0, notional=steps(2, "2027-03-19", 1)), "notional (10)")


def test_11_sterling_counts_365_days_and_the_others_360():
    boundary(
        swap("xccy", "GBP", payer_day_count="ACT/365.FIXED"),
        swap("xccy", "GBP", payer_day_count="ACT/360"),
        "day-count (11)",
    )
    boundary(swap("xccy", day_count="ACT/360"), swap("xccy", day_count="ACT/365.FIXED"), "day-count (11)")


def test_12_centres_are_named_from_among_three():
    boundary(
        swap("xccy", centres="EUTA GBLO USNY"), swap("xccy", centres="EUTA DEFR USNY"), "business-centre (12)"
    )
    boundary(XCCY, changed(XCCY, 0, part="payments", adjustment=adjustment()), "business-centre (12)")


@pytest.mark.parametrize("other", ["NONE", "MODPRECEDING"])
@pytest.mark.parametrize("how", ["FOLLOWING", "MODFOLLOWING", "PRECEDING"])
def test_13_there_are_three_conventions(how, other):
    boundary(swap("xccy", convention=how), swap("xccy", convention=other), "business-day-convention (13)")


def test_14_no_cap_or_floor():
    boundary(
        XCCY,
        replace(XCCY, further_terms=(FurtherTerm("<floorRateSchedule>", is_option=True),)),
        "cap-floor (14)",
    )


@pytest.mark.parametrize("start", ["2024-03-19", "2026-03-19", "2027-03-19"])
def test_15_a_swap_starts_at_any_time(start):
    assert failures(swap("xccy", start_date=start)) == []
