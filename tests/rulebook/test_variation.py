from datetime import date
from decimal import Decimal
from itertools import pairwise
from math import exp

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.currencies import Pair
from rulebook.variation import daily_variation, price_alignment
from tests.rulebook.markets import SLOPED, flows, market

# The business days of GBP/USD around London's holiday on Monday 2026-08-31.
DAYS = ["2026-08-26", "2026-08-27", "2026-08-28", "2026-09-01", "2026-09-02", "2026-09-03", "2026-09-04"]
SPOTS = ["1.25", "1.2631", "1.2417", "1.2502", "1.2777", "1.2690"]
FORWARD = flows("2026-09-01", GBP=80_000_000, USD=-100_400_000)
SWAP = flows("2026-08-28", GBP=50_000_000, USD=-62_500_000) + flows(
    "2026-09-03", GBP=-50_000_000, USD=62_600_000
)
WITH_FEES = FORWARD + flows("2026-09-01", USD=-12_500, GBP=3_000)


def life(own, spots=SPOTS):
    mark = Decimal(0)
    for (day, next_day), spot in zip(pairwise(DAYS), spots, strict=True):
        close = market(day, SLOPED, GBPUSD=spot)
        figures = daily_variation(
            own, Pair.GBPUSD, previous_mark=mark, market=close, next_day=date.fromisoformat(next_day)
        )
        mark = figures.mark
        yield figures


def printed(own):
    """3.1.6 (2) and (3), term by term. Within a month, the curves are at their first points."""
    days, fx = [date.fromisoformat(day) for day in DAYS], [float(spot) for spot in SPOTS]

    def cf(currency, t):
        return sum(float(flow.amount) for flow in own if (flow.currency, flow.day) == (currency, days[t]))

    def npv(t):
        return sum(
            rate * cf(currency, later) * exp(-zero * (days[later] - days[t]).days / 365)
            for currency, rate, zero in (("USD", 1, 0.045), ("GBP", fx[t], 0.052))
            for later in range(t + 1, len(days))
        )

    yield npv(0) - cf("USD", 1) - cf("GBP", 1) * fx[0], 0
    for t in range(1, len(fx)):
        margin = npv(t) - npv(t - 1) + cf("USD", t) - cf("USD", t + 1)
        margin += cf("GBP", t) * fx[t - 1] - cf("GBP", t + 1) * fx[t]
        without_todays_flows = npv(t - 1) - cf("USD", t) - cf("GBP", t) * fx[t - 1]
        yield margin, -without_todays_flows * 0.036 * (days[t + 1] - days[t]).days / 360


@pytest.mark.parametrize("own", [FORWARD, SWAP, WITH_FEES], ids=["forward", "swap", "fees"])
def test_variation_margin_and_interest_are_the_printed_formulas(own):
    for figures, (margin, interest) in zip(life(own), printed(own), strict=True):
        # Two present values are rounded, each by up to half a cent.
        assert float(figures.variation_margin) == pytest.approx(margin, abs=0.0101)
        assert float(figures.interest) == pytest.approx(interest, abs=0.0051)


@pytest.mark.parametrize(
    ("mark", "rate", "days", "expected"),
    [
        ("2000000", "0.036", 1, "-200"),
        ("-2000000", "0.036", 4, "800"),
        ("2000000", "-0.0036", 1, "20"),
        ("-2000000", "-0.0036", 1, "-20"),
        ("50", "0.036", 1, "-0.01"),
    ],
)
def test_the_holder_of_variation_margin_pays_interest_unless_rates_are_negative(mark, rate, days, expected):
    assert price_alignment(Decimal(mark), Decimal(rate), days) == Decimal(expected)


amounts = st.decimals(-(10**12), 10**12, places=2)


@given(
    st.lists(st.tuples(st.sampled_from(DAYS[1:-1]), amounts, amounts), min_size=1, max_size=3),
    st.lists(st.decimals("0.5", 3, places=6), min_size=6, max_size=6),
)
def test_variation_margin_adds_up_to_nothing_and_the_two_sides_cancel_every_day(exchanges, spots):
    own = [flow for day, pounds, dollars in exchanges for flow in flows(day, GBP=pounds, USD=dollars)]
    ours, theirs = list(life(own, spots)), life([flow._replace(amount=-flow.amount) for flow in own], spots)
    assert sum(figures.variation_margin for figures in ours) == 0
    assert [tuple(-figure for figure in figures) for figures in theirs] == ours
