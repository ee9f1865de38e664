from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.calendars import Calendars
from rulebook.collateral import STANDARD_CURRENCIES, Bond, Owner, Schedule, issuer_caps, most_that_can_leave
from rulebook.cover import dollar_rate
from rulebook.cut_offs import first_value_date
from rulebook.money import CENT
from rulebook.parameters import Parameters
from rulebook.rates import FxRates
from tests.house import at, money

TUESDAY = date(2026, 3, 10)
RATES = FxRates({"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25")})
OWNER = Owner("EUR", frozenset({"MEMBER"}))
ISIN, OTHER = "XS0000000001", "XS0000000002"
BOND = Bond(
    name="State 2035",
    currency="EUR",
    issuer="STATE",
    maturity=date(2035, 1, 1),
    haircut=Decimal("0.03"),
    price=Decimal("101.5"),
    priced_on=TUESDAY,
)


def valued(holdings, currencies=STANDARD_CURRENCIES, **terms):
    bonds = dict.fromkeys((ISIN, OTHER), replace(BOND, **terms))
    schedule = Schedule(TUESDAY, currencies, bonds, RATES, Parameters(), Calendars().house)
    return schedule.value({asset: Decimal(quantity) for asset, quantity in holdings.items()}, OWNER)


@pytest.mark.parametrize(
    ("currency", "amount", "counted"),
    [("EUR", 1100, 1100), ("USD", 1100, 1000), ("GBP", 1100, 1150), ("GBP", -1100, -1250)],
)
def test_cash_in_another_currency_bears_its_haircut_and_a_debt_does_not(currency, amount, counted):
    assert valued({currency: amount})[0].counted == money(f"EUR {counted}")


def test_the_clearing_currency_counts_even_when_it_is_not_eligible_for_others():
    assert [each.counted.amount for each in valued({"EUR": 5, "GBP": 5}, currencies={})] == [5, 0]


def test_cash_without_an_exchange_rate_counts_for_nothing_and_says_why():
    [line] = valued({"CHF": 100})
    assert (line.counted.amount, line.remarks) == (0, ("There is no current exchange rate for CHF.",))


@pytest.mark.parametrize(
    ("terms", "counted", "remark"),
    [
        ({}, "984550", ""),
        ({"currency": "GBP"}, "1029302.27", ""),  # 1,015,000 * 0.97 * 0.92 * 1.25 / 1.10
        ({"priced_on": date(2026, 3, 9)}, "984550", ""),
        ({"priced_on": date(2026, 3, 6)}, "935322.50", "stale"),
        ({"priced_on": date(2026, 3, 3)}, "935322.50", "stale"),
        ({"priced_on": date(2026, 3, 2)}, "0", "last price"),
        ({"priced_on": None, "price": None}, "0", "no price"),
        ({"maturity": date(2026, 3, 26)}, "984550", ""),
        ({"maturity": date(2026, 3, 25)}, "0", "matures"),
        ({"haircut": None}, "0", "not eligible"),
        ({"issuer": "MEMBER"}, "0", "own issue"),
        ({"close_links": frozenset({"MEMBER"})}, "0", "own issue"),
        ({"most": Decimal(400_000)}, "393820", "400,000 nominal"),
    ],
)
def test_what_a_million_of_a_bond_counts_for(terms, counted, remark):
    [line] = valued({ISIN: 1_000_000}, **terms)
    assert line.counted == money(f"EUR {counted}")
    assert remark in line.remarks[0] if remark else not line.remarks


def test_an_issuers_bonds_share_its_limit():
    terms = {"price": Decimal(100), "haircut": Decimal(0), "issuer_share": Decimal("0.25")}
    assert [each.counted.amount for each in valued({"EUR": 60, ISIN: 75, OTHER: 25}, **terms)] == [60, 15, 5]
    assert [each.counted.amount for each in valued({"EUR": 60, ISIN: 20}, **terms)] == [60, 20]
    assert [each.counted.amount for each in valued({ISIN: 20}, **terms)] == [0]


def test_cutting_one_issuer_can_put_another_over_its_share():
    quarter = Decimal("0.25")
    assert issuer_caps({"A": Decimal(900), "B": Decimal(40)}, {"A": quarter, "B": quarter}, Decimal(60)) == {
        "A": 30,
        "B": 30,
    }


amounts = st.decimals(0, 10**9, places=2)


@given(st.lists(st.tuples(amounts, st.decimals(0, 1, places=4)), max_size=5), amounts)
def test_no_issuer_ends_above_its_share_and_none_is_cut_below_it(issuers, cash):
    values, shares = ({str(key): each[place] for key, each in enumerate(issuers)} for place in (0, 1))
    caps = issuer_caps(values, shares, cash)
    counted = values | caps
    total, rounding = cash + sum(counted.values()), CENT * len(values)
    for issuer, amount in counted.items():
        assert amount <= min(values[issuer], shares[issuer] * total + rounding)
        assert issuer not in caps or amount >= shares[issuer] * total - CENT


@pytest.mark.parametrize(("spare", "most"), [(2999, 2000), (3000, 3000), (10**9, 9000), (-1, 0)])
def test_the_most_that_can_leave_is_a_whole_number_of_steps(spare, most):
    assert most_that_can_leave(Decimal(9000), Decimal(1000), lambda quantity: quantity <= spare) == most


@pytest.mark.parametrize(
    ("currency", "moment", "day"),
    [
        ("EUR", "2026-03-06 16:59", "2026-03-06"),
        ("EUR", "2026-03-06 17:00", "2026-03-09"),
        ("USD", "2026-03-06 22:30", "2026-03-06"),
        ("GBP", "2026-05-04 13:00", "2026-05-05"),  # The early May bank holiday
        ("USD", "2026-01-19 13:00", "2026-01-20"),  # Martin Luther King Day
    ],
)
def test_a_currency_settles_today_until_its_cut_off_and_not_on_its_holidays(currency, moment, day):
    assert str(first_value_date(currency, at(moment), Parameters(), Calendars())) == day


def test_a_haircut_on_dollars_raises_the_rate_at_which_a_call_is_converted():
    assert [dollar_rate("EUR", RATES, Decimal(each)) for each in ("0", "0.12")] == [
        Decimal("1.1"),
        Decimal("1.25"),
    ]
