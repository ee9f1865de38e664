"""2.1.5.1, paragraph by paragraph: the last swap that passes, and the first that fails."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from rulebook.swaps.tenors import TERM, Tenor, tenors
from rulebook.swaps.terms import Compounding, Exchanges, FixedAmount, FixedRate, FurtherTerm, Steps, StubRate
from tests.rulebook.swaps.examples import (
    ESTR,
    SOFR,
    TODAY,
    adjustment,
    changed,
    day,
    failures,
    steps,
    swap,
    with_fee,
)

IRS, OIS, BASIS, FRA, ZCIS = map(swap, ("irs", "ois", "basis", "fra", "zcis"))
FED_FUNDS = "USD-Federal Funds-H.15-OIS-COMPOUND"


def boundary(passing, failing, expected, on=TODAY):
    assert (failures(passing, on), failures(failing, on)) == ([], [expected])


def product_in(product, currency, **fields):
    if (product, currency) == ("basis", "USD"):
        fields |= {"index": SOFR, "payer_index": FED_FUNDS, "tenor": None, "payer_tenor": None}
    return swap(product, currency, **fields)


def unadjusted_end(terms):
    return changed(terms, 0, 1, part="schedule", termination_adjustment=adjustment(how="NONE"))


def stubbed(terms, *places, **dates):
    return changed(terms, *places, part="schedule", **{name: day(when) for name, when in dates.items()})


def compounding(terms, method="Flat", paid="1Y"):
    return changed(
        changed(terms, 1, compounding=Compounding(method)), 1, part="payments", frequency=Tenor.of(paid)
    )


def test_1_a_swap_has_two_legs_and_no_further_terms():
    boundary(IRS, replace(IRS, legs=IRS.legs[:1]), "product (1)")
    boundary(IRS, replace(IRS, further_terms=(FurtherTerm("<lookback>"),)), "product (1) (e)")
    boundary(
        ZCIS,
        changed(
            changed(ZCIS, 1, part="schedule", frequency=Tenor(12)), 1, part="payments", frequency=Tenor(12)
        ),
        "product (1)",
    )


@pytest.mark.parametrize(
    ("product", "currencies", "other"),
    [
        ("irs", "EUR CZK DKK HUF PLN SEK NOK", "USD"),
        ("fra", "EUR CZK DKK HUF PLN SEK NOK", "USD"),
        ("basis", "EUR USD DKK PLN NOK CZK HUF", "SEK"),
        ("ois", "CHF EUR GBP DKK JPY USD", "SEK"),
    ],
)
def test_2_each_product_has_its_currencies(product, currencies, other):
    assert [failures(product_in(product, each)) for each in currencies.split()] == [[]] * len(
        currencies.split()
    )
    assert failures(swap(product, other))[0] == "currency (2)"


def test_2_an_index_is_paid_in_its_own_currency():
    boundary(IRS, swap("irs", index="NOK-NIBOR"), "currency (2)")


def test_3_the_parties_pay_each_other_in_arrears():
    boundary(IRS, changed(IRS, 1, payer="A", receiver="B"), "payment-type (3)")
    boundary(IRS, changed(IRS, 0, part="payments", in_advance=True), "payment-type (3)")


def test_3_a_fee_is_positive_in_the_trades_currency_and_within_its_life():
    boundary(with_fee(IRS), with_fee(IRS, currency="USD"), "payment-type (3)")
    boundary(with_fee(IRS, "0.01"), with_fee(IRS, "-0.01"), "payment-type (3)")
    boundary(with_fee(IRS, on="2028-03-20"), with_fee(IRS, on="2028-03-21"), "payment-type (3)")


def test_3_only_an_interest_rate_swap_has_fees_between_its_start_and_its_end():
    boundary(with_fee(OIS, on="2026-03-19"), with_fee(OIS, on="2026-03-20"), "payment-type (3)")
    assert failures(with_fee(IRS, on="2026-03-20")) == []


@pytest.mark.parametrize(
    ("product", "currencies", "days"),
    [
        ("irs", "EUR", 22_335),
        ("irs", "DKK NOK SEK", 11_375),
        ("irs", "PLN CZK HUF", 5_871),
        ("basis", "EUR", 22_335),
        ("basis", "USD", 18_675),
        ("basis", "DKK NOK", 11_375),
        ("basis", "PLN CZK HUF", 5_871),
        ("ois", "EUR", 22_335),
        ("ois", "CHF JPY", 11_375),
        ("ois", "GBP USD", 18_675),
        ("ois", "DKK", 4_050),
    ],
)
def test_4_the_longest_term_is_counted_in_days(product, currencies, days):
    for currency in currencies.split():
        terms = unadjusted_end(product_in(product, currency, start_date="2089-03-19", end_date="2090-03-19"))
        on = day("2090-03-19") - timedelta(days)
        assert (failures(terms, str(on)), failures(terms, str(on - timedelta(1)))) == (
            [],
            ["maximum-term (4)"],
        )


def test_4_an_fra_ends_within_1225_days_unless_the_parameter_is_changed():
    last, late = (swap("fra", start_date="2029-01-24", end_date=end) for end in ("2029-07-24", "2029-07-25"))
    boundary(last, late, "maximum-term (4)")
    assert failures(late, fra_maximum_days=1226) == []


@pytest.mark.parametrize(
    ("product", "currency", "last_day", "too_late"),
    [
        ("irs", "EUR", "2028-03-17", "2028-03-20"),
        ("irs", "PLN", "2028-03-17", "2028-03-20"),
        ("irs", "SEK", "2028-03-16", "2028-03-17"),
        ("ois", "DKK", "2028-03-16", "2028-03-17"),
        ("fra", "EUR", "2026-06-16", "2026-06-17"),
        ("fra", "NOK", "2026-06-15", "2026-06-16"),
    ],
)
def test_5_one_business_day_must_be_left_or_two_in_a_slow_currency(product, currency, last_day, too_late):
    terms = swap(product, currency)
    assert (failures(terms, last_day), failures(terms, too_late)) == ([], ["minimum-term (5)"])


FRONT = swap("irs", end_date="2028-07-20")
BACK = swap("irs", end_date="2028-07-20", stub="short-back")
BOTH = stubbed(swap("ois", end_date="2028-07-20"), 0, 1, termination="2028-08-20", last_regular="2028-07-20")


def test_6a_stubs_are_not_diagonal():
    diagonal = replace(FRONT, legs=(BACK.legs[0], FRONT.legs[1]))
    boundary(BACK, diagonal, "stub (6) (a)")
    assert failures(diagonal, on="2026-07-20") == []


def test_6a_two_stubs_on_one_leg_need_two_on_the_other_and_no_basis_swap():
    boundary(
        BOTH,
        changed(BOTH, 0, part="schedule", termination=day("2028-07-20"), last_regular=None),
        "stub (6) (a)",
    )
    basis = product_in("basis", "USD", end_date="2028-07-20")
    boundary(basis, stubbed(basis, 0, 1, termination="2028-08-20", last_regular="2028-07-20"), "stub (6) (a)")


def test_6a_a_swap_that_compounds_or_has_a_zero_coupon_has_no_stub_that_is_still_running():
    for terms in (compounding(FRONT), changed(FRONT, 0, part="payments", frequency=TERM)):
        assert (failures(terms, "2026-07-20"), failures(terms, "2026-07-17")) == ([], ["stub (6) (a)"])


def test_6b_a_stub_lasts_at_least_a_day():
    one_day, none = (
        swap("ois", start_date=start, end_date="2027-03-22", convention="PRECEDING")
        for start in ("2026-03-19", "2026-03-21")
    )
    boundary(one_day, none, "stub (6) (b)")


@pytest.mark.parametrize(
    ("product", "currency", "start"),
    [
        ("irs", "EUR", "2026-04-20"),
        ("basis", "USD", "2026-04-20"),
        ("irs", "NOK", "2026-10-20"),
        ("irs", "SEK", "2027-01-20"),
    ],
)
def test_6b_a_long_floating_stub_has_its_currencys_limit(product, currency, start):
    terms = product_in(product, currency, start_date="2027-05-20", end_date="2029-05-20")
    terms = changed(
        stubbed(terms, 1, first_regular="2027-05-20"), 1, part="rate", front_stub=StubRate(Decimal(0))
    )
    boundary(*(stubbed(terms, 1, effective=each) for each in (start, f"{start[:-2]}19")), "stub (6) (b)")


def test_6b_fixed_and_overnight_stubs_may_be_of_any_length():
    assert failures(stubbed(OIS, 0, 1, effective="2020-01-06", first_regular="2027-03-19")) == []


@pytest.mark.parametrize(
    ("passing", "failing"), [("3M", "1M"), ("6M", "1Y"), ("3M", "4M"), ("3M 6M", "1M 6M"), ("3M 6M", "1M 3M")]
)
def test_6c_a_stub_of_four_months_takes_its_neighbouring_tenors(passing, failing):
    both = (
        changed(FRONT, 1, part="rate", front_stub=StubRate(tenors=tenors(each)))
        for each in (passing, failing)
    )
    boundary(*both, "stub (6) (c)")


def test_6c_two_months_is_a_stub_tenor_in_kroner_but_not_in_euros():
    both = (swap("irs", currency, end_date="2028-05-26") for currency in ("NOK", "EUR"))
    boundary(
        *(changed(each, 1, part="rate", front_stub=StubRate(tenors=tenors("2M"))) for each in both),
        "stub (6) (c)",
    )


def test_6c_only_a_front_stub_has_an_agreed_rate():
    agreed = StubRate(Decimal("0.02"))
    boundary(
        changed(FRONT, 1, part="rate", front_stub=agreed),
        changed(BACK, 1, part="rate", back_stub=agreed),
        "stub (6) (c)",
    )


def test_7_one_leg_floats():
    boundary(IRS, changed(IRS, 1, rate=IRS.legs[0].rate), "payment-type (7)")


def test_7a_the_index_and_its_tenor_are_on_the_list():
    boundary(
        swap("irs", index="EUR-EURIBOR-Reuters"), swap("irs", index="EUR-EURIBOR-Telerate"), "index (7a)"
    )
    boundary(OIS, swap("ois", index="EUR-EONIA-OIS-COMPOUND"), "index (7a)")
    boundary(swap("irs", tenor="12M"), swap("irs", tenor="9M", frequency="1Y"), "index (7a)")
    boundary(IRS, changed(IRS, 1, part="rate", tenor=None), "index (7a)")


def test_7a_estr_may_be_a_leg_of_a_basis_swap_but_destr_may_not():
    euro, krone = (
        swap("basis", each, index=index, tenor=None)
        for each, index in (("EUR", ESTR), ("DKK", "DKK-DESTR-OIS Compound"))
    )
    boundary(euro, krone, "index (7a)")


def test_7b_and_7c_a_floating_leg_has_a_day_count_and_resets_at_the_start():
    boundary(IRS, changed(IRS, 1, day_count=""), "day-count (7b)")
    boundary(IRS, changed(IRS, 1, part="rate", fixing=None), "fixing (7c)")
    boundary(IRS, changed(IRS, 1, part="rate", reset_in_arrears=True), "fixing (7c)")


@pytest.mark.parametrize(
    ("terms", "passing", "failing"),
    [(IRS, -10, -11), (IRS, 0, 1), (BASIS, -10, -11), (OIS, 0, -1), (OIS, 0, 1)],
)
def test_7d_a_swaps_fixing_offset(terms, passing, failing):
    both = (
        changed(terms, 1, part="rate", fixing=adjustment("EUTA", days=days)) for days in (passing, failing)
    )
    boundary(*both, "fixing (7d)")


@pytest.mark.parametrize(
    ("currency", "discounted", "passing", "failing"),
    [
        ("EUR", "yes", -1, 0),
        ("PLN", "yes", -1, 0),
        ("SEK", "yes", -2, -1),
        ("SEK", "yes", -10, -11),
        ("SEK", "no", 0, 1),
    ],
)
def test_7d_an_fras_fixing_offset(currency, discounted, passing, failing):
    fra = swap("fra", currency, discounted=discounted)
    boundary(
        *(replace(fra, fixing=replace(fra.fixing, days=days)) for days in (passing, failing)), "fixing (7d)"
    )


def test_8_a_fixed_rate_has_any_sign_and_ten_places():
    boundary(
        *(swap("irs", fixed_rate_percent=rate) for rate in ("-1.23456789", "1.234567891")), "fixed-rate (8)"
    )
    boundary(
        changed(IRS, 0, day_count="", rate=FixedAmount(Steps(Decimal(5)))),
        changed(IRS, 0, day_count=""),
        "fixed-rate (8)",
    )
    boundary(
        *(changed(IRS, 0, rate=FixedRate(steps(0, on, 1))) for on in ("2027-03-19", "2027-03-18")),
        "fixed-rate (8)",
    )


@pytest.mark.parametrize(
    ("product", "currency", "lags"),
    [
        ("irs", "EUR", [0, 1, 2]),
        ("basis", "USD", [1, 2]),
        ("ois", "GBP", [0, 1, 2]),
        ("ois", "CHF", [0, 1, 2]),
        ("ois", "EUR", [1, 2]),
        ("ois", "USD", [1, 2]),
        ("ois", "JPY", [1, 2]),
        ("ois", "DKK", [2]),
    ],
)
def test_8a_each_index_has_its_payment_lags(product, currency, lags):
    for lag in range(-1, 4):
        assert failures(product_in(product, currency, payment_lag=lag)) == (
            [] if lag in lags else ["payment-lag (8a)"]
        )


def test_9_only_a_plain_floating_leg_has_a_schedule_of_spreads():
    def stepping(terms, on="2027-03-19"):
        return changed(terms, 1, part="rate", spread=steps(0, on, "0.001"))

    boundary(stepping(IRS), stepping(IRS, "2027-03-22"), "spread (9)")
    boundary(swap("ois", spread_bp=5), stepping(OIS), "spread (9)")
    boundary(compounding(swap("irs", spread_bp=5)), stepping(compounding(IRS)), "spread (9)")


def test_10_only_euribor_floats_monthly_though_any_fixed_leg_may_be_monthly():
    boundary(swap("irs", tenor="1M"), swap("irs", "CZK", tenor="1M"), "calculation-period (10)")
    boundary(*(swap("irs", "CZK", fixed_frequency=each) for each in ("1M", "2M")), "calculation-period (10)")
    boundary(*(swap("ois", frequency=each) for each in ("1T", "4M")), "calculation-period (10)")


@pytest.mark.parametrize(
    ("product", "currency", "least", "less"),
    [("irs", "EUR", "0.01", "0.009"), ("fra", "HUF", "1", "0.99"), ("ois", "JPY", "1", "0.99")],
)
def test_11_the_smallest_notional(product, currency, least, less):
    boundary(swap(product, currency, notional=least), swap(product, currency, notional=less), "notional (11)")


def test_11_a_notional_changes_only_as_a_period_starts_and_is_not_exchanged():
    def stepping(on, terms=IRS, value=5):
        return changed(terms, 1, notional=steps(10, on, value))

    boundary(stepping("2026-09-19"), stepping("2026-09-18"), "notional (11)")
    boundary(stepping("2026-09-21"), stepping("2026-09-21", value=0), "notional (11)")
    boundary(
        stepping("2027-03-19", compounding(IRS)), stepping("2026-09-19", compounding(IRS)), "notional (11)"
    )
    boundary(IRS, changed(IRS, 0, exchanges=Exchanges(final=True)), "notional (11)")


def test_12_there_are_eight_day_counts():
    for code in (
        "30/360",
        "30E/360",
        "30E/360.ISDA",
        "ACT/360",
        "ACT/365.FIXED",
        "ACT/ACT.ISDA",
        "ACT/ACT.ICMA",
        "1/1",
    ):
        boundary(swap("irs", day_count=code), swap("irs", day_count="ACT/365L"), "day-count (12)")


def test_13a_there_are_22_centres_and_one_set_serves_start_end_and_payments():
    everywhere = "ATVI BEBR CHZU CZPR DEFR DKCO ESMA EUTA FIHE FRPA GBLO"
    everywhere += " GRAT HUBU IEDU ITMI ITRO JPTO NOOS PLWA SEST USGS USNY"
    boundary(swap("irs", centres=everywhere), swap("irs", centres="EUTA AUSY"), "business-centre (13) (a)")
    boundary(
        IRS,
        changed(IRS, 0, part="payments", adjustment=adjustment("EUTA", "GBLO")),
        "business-centre (13) (a)",
    )


def test_13b_the_indexs_centres_are_mandatory():
    boundary(swap("irs", centres="EUTA DEFR"), swap("irs", centres="DEFR"), "business-centre (13) (b)")
    both = (changed(swap("ois", "USD"), 1, part="rate", fixing=adjustment(each)) for each in ("USGS", "USNY"))
    boundary(*both, "business-centre (13) (b)")


def test_14_there_are_three_conventions_and_only_payments_must_have_one():
    for how in ("FOLLOWING", "MODFOLLOWING", "PRECEDING"):
        boundary(
            swap("irs", convention=how),
            swap("irs", convention="MODPRECEDING"),
            "business-day-convention (14)",
        )
    unadjusted = changed(IRS, 0, part="payments", adjustment=adjustment("EUTA", how="NONE"))
    boundary(unadjusted_end(IRS), unadjusted, "business-day-convention (14)")


def test_15_an_fra_is_one_plain_period_that_is_discounted_only_if_paid_at_its_start():
    boundary(FRA, replace(FRA, discounted=False), "fra (15)")
    boundary(swap("fra", discounted="no"), replace(FRA, payment_day=FRA.end), "fra (15)")
    boundary(*(swap("fra", tenor="1Y", end_date=end) for end in ("2027-06-17", "2027-06-18")), "fra (15)")
    boundary(FRA, replace(FRA, tenors=tenors("3M 6M")), "fra (15)")
    boundary(FRA, replace(FRA, payment_adjustment=adjustment("EUTA", "GBLO")), "fra (15)")


def test_16_only_a_standard_term_rate_compounds():
    boundary(compounding(IRS, "Straight"), compounding(IRS, "SpreadExclusive"), "compounding (16)")
    boundary(compounding(IRS), compounding(OIS), "compounding (16)")
    boundary(compounding(IRS), changed(IRS, 0, compounding=Compounding.FLAT), "compounding (16)")
    boundary(
        *(compounding(swap("irs", each, tenor="1Y"), paid="1T") for each in ("EUR", "PLN")),
        "compounding (16)",
    )
    boundary(
        *(compounding(swap("irs", "CZK", tenor=each, frequency="1M")) for each in ("1M", "2M")),
        "compounding (16)",
    )


def test_16_a_zero_coupon_swap_first_resets_in_2005_or_later():
    both = (swap("ois", start_date=start, frequency="1T") for start in ("2005-01-01", "2004-12-31"))
    boundary(*both, "start-date (16)")


def test_17_no_cap_or_floor():
    boundary(
        IRS, replace(IRS, further_terms=(FurtherTerm("<capRateSchedule>", is_option=True),)), "cap-floor (17)"
    )


@pytest.mark.parametrize("start", ["2001-03-19", TODAY, "2027-03-19"])
def test_18_a_swap_starts_at_any_time(start):
    assert failures(swap("irs", start_date=start)) == []


def test_19_payment_dates_follow_from_whole_periods():
    boundary(IRS, stubbed(IRS, 0, termination="2028-03-21"), "schedule (19)")
    boundary(
        *(changed(IRS, 1, part="payments", frequency=Tenor(months)) for months in (12, 3)), "schedule (19)"
    )
    boundary(
        *(changed(IRS, 1, part="payments", first=day(on)) for on in ("2026-09-21", "2026-11-19")),
        "schedule (19)",
    )


def test_an_inflation_swap_is_on_one_of_three_indices_in_its_own_currency():
    for passing in (ZCIS, swap("zcis", index="FRC-EXT-CPI"), swap("zcis", "GBP")):
        boundary(passing, swap("zcis", index="USA-CPI-U"), "index (8) of 2018")
    boundary(ZCIS, swap("zcis", index="UK-RPI"), "index (8) of 2018")
    boundary(swap("zcis", inflation_lag=2), swap("zcis", inflation_lag=1), "index (8) of 2018")


def test_an_inflation_swap_is_one_fixed_payment_against_one_on_the_index_over_whole_years():
    boundary(ZCIS, stubbed(ZCIS, 0, effective="2027-03-19"), "calculation-period (11) of 2018")
    boundary(ZCIS, changed(ZCIS, 0, rate=ZCIS.legs[1].rate), "payment-type (3)")
    boundary(ZCIS, swap("zcis", end_date="2028-09-19"), "day-count (8)")


def test_every_criterion_that_fails_is_reported():
    terms = swap("irs", "USD", notional=0, payment_lag=3, day_count="BUS/252")
    assert failures(terms) == [
        "currency (2)",
        "index (7a)",
        "payment-lag (8a)",
        "notional (11)",
        "day-count (12)",
    ]
