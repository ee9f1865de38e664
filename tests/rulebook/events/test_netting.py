from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.calendars import Calendars
from rulebook.contracts import anonymous
from rulebook.errors import Refused
from rulebook.events.matching import Matcher
from rulebook.events.netting import Level, Line, Method, net
from rulebook.events.parts import check_divisible, cut, notional_of
from rulebook.events.shapes import Swap
from tests.rulebook.swaps.examples import changed, steps, swap, with_fee


def netted(*lines, method="both", blend=False):
    given = {n: Line(Decimal(size), Decimal(rate)) for n, (size, rate) in enumerate(lines)}
    found = net(given, Method(method), "EUR", blend=blend)
    return [(ended, [(size, str(rate.normalize())) for size, rate in started]) for ended, started in found]


def side(terms, buys=True, on="2026-03-17"):
    return Swap(anonymous(terms), buys, date.fromisoformat(on))


def matched(*swaps, level=2):
    return Matcher(Calendars()).net(dict(enumerate(swaps)), Level(level), Method.BOTH)


def sizes(*swaps, level=2):
    return [
        [notional_of(each.terms).amount * (1 if each.buys else -1) / 10**6 for each in started]
        for _, started in matched(*swaps, level=level)
    ]


def test_each_method_does_only_its_own_work():
    lines = (50, "0.02"), (40, "0.02"), (30, "0.02"), (-60, "0.02")
    assert netted(*lines) == [([0, 1, 2, 3], [(60, "0.02")])]
    assert netted(*lines, method="netting") == [([0, 1, 3], [(30, "0.02")])]
    assert netted(*lines, method="accumulation") == [([0, 1, 2], [(120, "0.02")])]
    assert netted((5, "0.02"), (-5, "0.02")) == [([0, 1], [])]


def test_rates_blend_only_when_asked_and_never_beyond_those_traded():
    assert netted((100, "0.02"), (300, "0.03")) == []
    assert netted((100, "0.02"), (300, "0.03"), blend=True) == [([0, 1], [(400, "0.0275")])]
    assert netted((-100, "0.02"), (300, "0.03"), blend=True) == []
    three = (-100, "0.02"), (40, "0.025"), (300, "0.03")
    assert netted(*three, blend=True) == [([0, 1, 2], [(-80, "0.02"), (320, "0.03")])]
    assert netted((1, "0.02"), (-2, "0.025"), (1, "0.03"), blend=True) == [([0, 1, 2], [])]


@given(
    st.lists(
        st.tuples(st.integers(-(10**9), 10**9).filter(bool), st.integers(-3, 9)), min_size=1, max_size=8
    ),
    st.sampled_from(Method),
    st.booleans(),
)
def test_netting_keeps_the_notional_exactly_and_the_coupon_to_a_hundredth_of_a_cent(given, method, blend):
    lines = {n: Line(Decimal(size), Decimal(rate) / 700) for n, (size, rate) in enumerate(given)}
    for ended, started in net(lines, method, "EUR", blend=blend):
        both = [*(lines[n] for n in ended), *(Line(-size, rate) for size, rate in started)]
        assert sum(size for size, _ in both) == 0
        assert abs(sum(Fraction(size) * Fraction(rate) for size, rate in both)) < Fraction(1, 10_000)


@pytest.mark.parametrize("product", ["irs", "ois", "basis", "fra", "zcis", "xccy"])
def test_opposite_swaps_of_each_product_net(product):
    assert sizes(side(swap(product)), side(swap(product, notional="130000000"), False), level=1) == [[-30]]


@pytest.mark.parametrize(
    "other",
    [
        {"fixed_rate_percent": "2.01"},
        {"end_date": "2029-03-19"},
        {"tenor": "3M"},
        {"fixed_day_count": "ACT/360"},
        {"spread_bp": "1"},
        {"start_date": "2027-03-19"},
    ],
    ids=str,
)
def test_swaps_that_differ_in_one_trade_criterion_do_not_net(other):
    assert sizes(side(swap("irs")), side(swap("irs", **other), False)) == []


def test_from_level_two_periods_that_are_paid_do_not_count():
    old, new = (side(swap("irs", start_date=f"{year}-03-19"), on="2027-03-19") for year in (2026, 2027))
    assert (sizes(old, new, level=1), sizes(old, new, level=2)) == ([], [[200]])


def test_the_rate_of_an_inflation_swap_compounds_and_does_not_blend():
    pairs = {p: [side(swap(p, fixed_rate_percent=rate)) for rate in "23"] for p in ("zcis", "fra")}
    assert (sizes(*pairs["zcis"], level=3), sizes(*pairs["fra"], level=3)) == ([], [[200]])


def test_a_basis_swap_nets_in_whichever_order_its_legs_were_written():
    terms = swap("basis")
    assert sizes(side(terms), side(replace(terms, legs=terms.legs[::-1]))) == [[]]


def test_schedules_net_if_they_change_in_proportion():
    def amortising(first, then):
        return side(changed(swap("irs"), 0, 1, notional=steps(first, "2027-03-19", then)))

    [(_, [result])] = matched(amortising("300", "100"), amortising("600", "200"))
    assert result.terms.legs[1].notional.values == (900, 300)
    assert matched(amortising("300", "100"), amortising("600", "300")) == []


def test_an_unpaid_fee_goes_with_what_is_left_or_keeps_its_swap_out():
    paying = side(with_fee(swap("irs"), "500", on="2026-06-01"))
    [(_, [result])] = matched(paying, side(swap("irs", notional="150000000"), False))
    [fee] = result.terms.fees
    assert (result.buys, fee.payer, fee.amount.amount) == (False, "SELLER", 500)
    assert matched(paying, side(swap("irs"), False)) == []
    assert sizes(paying, replace(paying, buys=False)) == [[]]


def test_parts_add_up_to_the_whole_in_notional_and_fee():
    parts, rest = cut(with_fee(swap("irs", notional="3"), "1"), [Decimal(1)] * 2)
    assert [notional_of(each).amount for each in (*parts, rest)] == [1, 1, 1]
    assert [str(each.fees[0].amount.amount) for each in (*parts, rest)] == ["0.33", "0.34", "0.33"]
    with pytest.raises(Refused, match="no notional that can be booked in JPY"):
        cut(swap("ois", "JPY"), [Decimal("0.5")])


def test_a_swap_with_a_schedule_goes_only_as_a_whole():
    stepped = changed(swap("irs"), 0, part="rate", rate=steps("0.02", "2027-03-19", "0.03"))
    check_divisible(stepped, [Decimal(10**8)], "2.8.2")
    with pytest.raises(Refused, match="only as a whole"):
        check_divisible(stepped, [Decimal(1)], "2.8.2")
