from datetime import date, timedelta
from decimal import Decimal
from math import exp

import numpy as np
import pytest

from rulebook.calendars import Calendars
from rulebook.contracts import BUYER, anonymous, split
from rulebook.curve_table import OIS_CURVES
from rulebook.flows import Flow
from rulebook.market import Market
from rulebook.segments import Segment
from rulebook.stress import Shock
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.ladders import FxForward, PriceLevel
from rulebook.swaps.moves import Moves
from rulebook.swaps.outstanding import buyers_rungs
from rulebook.swaps.resolving import resolve
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.terms import Compounding
from rulebook.swaps.valuation import Valuer
from rulebook.variation import RateClose
from tests.rulebook.swaps.examples import changed, swap

TODAY = date(2026, 3, 17)
RATES = {
    "ESTR": 2.0,
    "EURIBOR-3M": 2.1,
    "EURIBOR-6M": 2.3,
    "SOFR": 3.6,
    "USD": 3.6,
    "EUR": 1.8,
    "HICPXT": 2.2,
}
PAST = [TODAY - timedelta(days=back) for back in range(1, 200)]
LEVELS = {
    "ESTR": {day: Decimal(150 + day.day) / 100 for day in PAST if Calendars().house.is_open(day)},
    "HICPXT": {date(2025, 12, 1): Decimal(130)},
}


def market(day=TODAY, shift=0.0, **more):
    quotes = {f"{name}-ZERO-1Y": Decimal(rate + (name != "HICPXT") * shift) for name, rate in RATES.items()}
    return Market(day, quotes | {"EURUSD": Decimal("1.1")} | more, fixings=LEVELS.get)


def discount(curve, day):
    return exp(-RATES[curve] / 100 * (day - TODAY).days / 365)


def forecast(quantity):
    if isinstance(quantity, FxForward):
        return 1.1 * discount("EUR", quantity.delivery) / discount("USD", quantity.delivery)
    if isinstance(quantity, PriceLevel):
        return 130 * exp(0.022 * (quantity.month.year - 2025 + (quantity.month.month - 12) / 12))
    return discount(quantity.series, quantity.start) / discount(quantity.series, quantity.end)


def one_by_one(terms, fixings):
    total = 0.0
    for payment in resolve(terms, Calendars()):
        amount = sum(rung.value(forecast) for rung in payment.ladder(fixings))
        if Segment.of(terms).pair:
            amount *= discount(payment.currency, payment.day) * (1.1 if payment.currency == "EUR" else 1)
        else:
            amount *= discount(OIS_CURVES[payment.currency], payment.day)
        total += amount if payment.receiver == BUYER else -amount
    return total


def rungs_of(terms, levels=None):
    return buyers_rungs(resolve(terms, Calendars()), Fixings(levels or {}))


SWAPS = {
    **{product: swap(product) for product in ("irs", "ois", "basis", "fra", "zcis", "xccy")},
    "compounded": changed(
        changed(swap("basis", payer_spread_bp="25"), 0, 1, compounding=Compounding.FLAT),
        *(0, 1),
        part="payments",
        frequency=swap("ois").legs[0].payments.frequency,
    ),
}


@pytest.mark.parametrize("name", SWAPS)
def test_the_array_values_a_swap_as_its_payments_do_one_by_one(name):
    terms, valuer = anonymous(SWAPS[name]), Valuer(market(), Calendars())
    rungs, segment = rungs_of(terms), Segment.of(terms)
    expected = one_by_one(terms, Fixings({}))
    assert valuer.value(rungs, segment) == pytest.approx(expected, abs=1e-4)
    assert valuer.value(Rungs.joined([rungs] * 3).netted(), segment) == pytest.approx(3 * expected, abs=1e-4)
    apart = valuer.value_apart([bytes(rungs), bytes(-rungs)], segment)
    assert apart[:, 0] == pytest.approx([expected, -expected], abs=1e-4)
    assert not Rungs.joined([rungs, -rungs]).netted()
    [shocked] = valuer.value(
        rungs, segment, Moves.shocked(valuer.market, [Shock({}, dict.fromkeys(["EUR", "USD"], ((1, 50.0),)))])
    )
    assert shocked == pytest.approx(Valuer(market(shift=0.5), Calendars()).value(rungs, segment)[0], abs=1e-3)


@pytest.mark.parametrize("start", ["2026-01-15", "2026-01-17"])
def test_rungs_from_before_a_period_began_take_in_its_past_nights(start):
    terms = anonymous(swap("ois", trade_date="2026-01-13", start_date=start, end_date=f"2028{start[4:]}"))
    value = Valuer(market(), Calendars()).value(rungs_of(terms), Segment("EUR"))
    assert value == pytest.approx(one_by_one(terms, Fixings(LEVELS)), abs=1e-4)


def test_swaps_with_other_sizes_and_fixed_rates_net_into_the_same_rungs():
    first, second = (
        rungs_of(anonymous(swap("irs", **each)))
        for each in ({}, {"notional": "5", "fixed_rate_percent": "9"})
    )
    net = Rungs.joined([first, second]).netted()
    assert len(net) == len(first.netted()) == 8
    assert np.isclose(net.heads["weight"].sum(), first.heads["weight"].sum() + second.heads["weight"].sum())


def test_a_part_and_the_rest_add_up_to_the_whole():
    part, rest = split(swap("irs", notional="100.01"), Decimal("0.5"))
    assert [str(each.legs[0].notional.initial) for each in (part, rest)] == ["50.01", "50.00"]


def test_a_two_day_currency_leaves_both_days_out_of_its_mark_and_pays_interest_for_the_second_night():
    thursday, friday, monday = date(2026, 3, 5), date(2026, 3, 6), date(2026, 3, 9)
    close = RateClose(
        Segment("JPY"),
        market(thursday, **{"TONA": Decimal("0.73"), "TONA-ZERO-1Y": Decimal("3.65")}),
        Calendars(),
    )
    flows = [Flow(friday, "JPY", Decimal(1_000_000)), Flow(monday, "JPY", Decimal(2_000_000))]
    result = close.variation(flows, 500.9, previous_mark=Decimal(100), previous_base=Decimal(10_000_000))
    # The flows are worth 999,900.005 and 1,999,200.16. Interest is 10m * 0.73 % * 3 / 365.
    assert (close.settles_on, *result) == (monday, 2_999_601, -399, -499, -600, 500)
