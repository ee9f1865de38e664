from datetime import date
from decimal import Decimal

import pytest

from rulebook.calendars import Calendars
from rulebook.errors import Refused
from rulebook.events.cessation import AtLastLevel, Cessation, read_spreads, successors_of
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.indices import EFFR, ESTR, EURIBOR, HICPXT, SOFR, WIBOR
from rulebook.swaps.resolving import resolve
from tests.rulebook.swaps.examples import failures, flat, swap

APRIL = Cessation("EURIBOR", date(2026, 4, 1))
YEAR = {"start_date": "2026-03-04", "end_date": "2027-03-04"}
TWENTY = {"": Decimal("0.002")}


def floating(terms):
    return [each for each in resolve(terms, Calendars()) if each.fixings()]


def test_a_period_that_is_fixed_in_time_keeps_its_rate_and_no_payment_moves():
    terms = swap("irs", **YEAR)
    (first, second), (kept, changed) = floating(terms), floating(APRIL.amended(terms, ESTR, TWENTY))
    assert (kept, changed.day) == (first, second.day)
    nights = changed.fixings()
    assert (nights[0].day, nights[-1].day) == (date(2026, 9, 2), date(2027, 3, 1))
    assert nights[-1].deadline < changed.day
    # With the overnight rate at nothing, only the spread is paid: 100m at 20 bp for 181 days.
    assert changed.amount(flat(ESTR="0")) == Decimal("100555.56")


@pytest.mark.parametrize(("since", "is_affected"), [(date(2026, 9, 2), True), (date(2026, 9, 3), False)])
def test_the_cessation_date_is_the_first_without_a_fixing(since, is_affected):
    terms = swap("irs", **YEAR)
    assert Cessation("EURIBOR", since).affects(terms, floating(terms)) == is_affected


def test_each_leg_takes_its_own_tenors_spread_on_top_of_the_agreed_one():
    spreads = read_spreads("1w 1, 1M=2, 3M: 9, 6M 18, 12M 40", EURIBOR)
    terms = APRIL.amended(swap("basis", **YEAR, spread_bp="18"), ESTR, spreads)
    last = [each.amount(flat(ESTR="0")) for each in floating(terms) if each.day == date(2027, 3, 4)]
    # 9 bp for 90 days, and 36 bp for 181.
    assert sorted(last) == [22_500, 181_000]
    assert not APRIL.affects(terms, floating(terms))


def test_an_fra_pays_at_the_end_of_its_period_without_discounting():
    [payment] = floating(APRIL.amended(swap("fra"), ESTR, TWENTY))
    # 0.2 % less 2 % on 100m for 183 days.
    assert (payment.day, payment.amount(flat(ESTR="0"))) == (date(2026, 12, 17), -915_000)


def test_a_running_overnight_period_keeps_its_nights_and_a_successor_can_cease_too():
    terms = swap("ois", "USD", index=EFFR.name, **YEAR)
    # A Saturday, so Friday's level runs until Monday, 1 June.
    first = Cessation("EFFR", date(2026, 5, 30))
    [coupon] = floating(once := first.amended(terms, SOFR, TWENTY))
    last_days = {each.series: each.day for each in coupon.fixings()}
    assert last_days == {"EFFR": date(2026, 5, 29), "SOFR": date(2027, 3, 3)}
    assert not first.affects(once, [coupon])
    # One night at 36 % gives 0.1 %, and 276 days at 20 bp come on top of that: 0.25001 % for 365 days.
    levels = flat(EFFR="0", SOFR="0")
    levels.levels["EFFR"].update({date(2026, 3, 4): Decimal(36), date(2026, 3, 5): Decimal(0)})
    assert coupon.amount(levels) == Decimal("253482.36")

    again = Cessation("SOFR", date(2026, 9, 1))
    assert again.affects(once, [coupon])
    [coupon] = floating(again.amended(once, EFFR, TWENTY))
    # Unfixed, each of the three stretches grows by a tenth, beside 20 bp for 92 days and 40 bp for 184.
    expected = 10**8 * (1.1 * (1.1 + 0.002 * 92 / 360) * (1.1 + 0.004 * 184 / 360) - 1)
    assert sum(each.value(lambda _: 1.1) for each in coupon.ladder(Fixings({}))) == pytest.approx(expected)


def test_a_cross_currency_swap_changes_only_the_leg_on_the_index():
    terms = swap("xccy", payer_index="EUR-EURIBOR", payer_tenor="3M", **YEAR)
    amended = APRIL.amended(terms, ESTR, TWENTY)
    assert failures(amended) == failures(terms)
    assert [bool(leg.rate.successors) for leg in amended.legs] == [
        leg.currency == "EUR" for leg in terms.legs
    ]


def test_a_cash_settlement_takes_the_last_level_up_to_the_cessation_date():
    levels = {date(2026, 3, 2): Decimal(1), date(2026, 4, 1): Decimal(3), date(2026, 4, 2): Decimal(9)}
    fixings = AtLastLevel({}, cessation=APRIL, latest=Fixings({"EURIBOR-6M": levels}, date.max))
    amounts = [each.amount(fixings) for each in floating(swap("irs", **YEAR))]
    assert amounts == [Decimal("511111.11"), Decimal("1508333.33")]


@pytest.mark.parametrize("text", ["", "3M 11", "11,93", "1e3", "NaN", "1000", "5, 3M 11", "٣", "3M 1, 3M 2"])
def test_spreads_that_are_unclear_or_incomplete_are_refused(text):
    with pytest.raises(Refused, match="spread"):
        read_spreads(text, EURIBOR)


def test_a_successor_is_an_overnight_index_of_the_same_currency():
    assert [successors_of(each) for each in (EURIBOR, EFFR, WIBOR, HICPXT)] == [[ESTR], [SOFR], [], []]
