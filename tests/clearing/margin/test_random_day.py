"""The running figures against a recomputation that reads each transaction and the test's own tally."""

from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest

from clearing.margin.cover import MarginBook
from clearing.margin.models import MarginCall, PoolRisk
from clearing.margin.pricing import Pricing
from clearing.trades.models import CashFlow
from members.pools import own_pool
from rulebook.currencies import Pair
from rulebook.errors import Refused
from rulebook.flows import Flow, Ladder
from rulebook.margin import Exposure, Group, Risk, largest_payment, requirement
from tests.house import MILLION, money
from tests.pledging import BUND, GILT, approve, ask, cover, pledged_house

DAYS = ["2026-03-05", "2026-03-18", "2026-06-04", "2026-12-15", "2027-09-15"]


def recomputed(pool, pricing):
    flows = [
        Flow(*row)
        for row in CashFlow.objects.filter(transaction__pool=pool).values_list("day", "currency", "amount")
    ]
    ladder = Ladder((Pair.EURUSD, flow) for flow in flows)
    return requirement(
        {Group.CURRENCY: Exposure(Risk.of(flows, pricing.market, pricing.scenarios))},
        largest_payment=largest_payment(ladder, [date(2026, 3, 5), date(2026, 3, 18)], pricing.market),
        supplementary=money("EUR 0"),
        market=pricing.market,
        parameters=pricing.parameters,
    )


class Day:
    def __init__(self, house, seed):
        self.house, self.random, self.seen = house, Random(seed), Counter()
        self.tally = Counter({"EUR": Decimal(100 * MILLION), BUND: Decimal(50 * MILLION)})

    def trade(self):
        parties, pair = self.random.sample(["ALPHA", "BRAVO"], 2), self.random.choice(["EURUSD", "GBPUSD"])
        amount = self.random.randrange(1, 900) * MILLION
        self.seen[self.house.trade(*parties, amount, self.random.choice(DAYS), pair=pair).status] += 1

    def market(self):
        quotes = self.house.stage.quotes
        self.house.quote(
            **{
                pair: f"{float(quotes[pair]) * self.random.gauss(1, 0.006):.5f}"
                for pair in ("EURUSD", "GBPUSD")
            }
        )

    def deposit(self):
        asset, quantity = (
            self.random.choice(["USD", "GBP", BUND, GILT]),
            self.random.randrange(1, 9000) * 1000,
        )
        approve(self.house, ask(self.house, "deposit", coming=(asset, quantity)))
        self.tally[asset] += quantity

    def withdrawal(self):
        asset = self.random.choice(sorted(self.tally))
        quantity = int(self.tally[asset] * self.random.randrange(30, 100) / 100_000) * 1000
        self.seen["withdrawals"] += 1
        with suppress(Refused):
            approve(self.house, ask(self.house, "withdrawal", going=(asset, quantity)))
            self.tally[asset] -= quantity
            self.seen["released"] += 1
            assert cover(self.house).headroom.amount >= 0

    def worth(self):
        quotes, held = self.house.stage.quotes, self.tally.copy()
        for call in MarginCall.objects.filter(payment__member__code="ALPHA"):
            held[call.payment.currency] += call.payment.amount
        dollars = (
            held["USD"] + (held["GBP"] + held[GILT] * Decimal("0.88")) * Decimal("0.92") * quotes["GBPUSD"]
        )
        return held["EUR"] + held[BUND] * Decimal("0.98") + dollars / quotes["EURUSD"]


def test_incremental_margin_equals_a_full_recomputation_after_a_random_day(db):
    house = pledged_house()
    day = Day(house, seed=2)
    for _ in range(6):
        for event in day.random.choices(
            [day.trade, day.market, day.deposit, day.withdrawal], [6, 1, 1, 3], k=8
        ):
            event()
        day.trade()
        pricing = Pricing.at(house.now)
        for pool in (own_pool(house[code].pk) for code in ("ALPHA", "BRAVO")):
            running = MarginBook([pool], pricing).requirement(pool)
            assert running == recomputed(pool, pricing)
            day.seen["read as stored"] += PoolRisk.objects.filter(
                pool=pool, snapshot=pricing.snapshot
            ).exists()
        house.stage.go_to(house.now + timedelta(hours=2))
    house.go_to("2026-03-02 22:45")

    assert cover(house).collateral.amount == pytest.approx(day.worth(), abs=Decimal("0.02"))
    assert cover(house).requirement == recomputed(own_pool(house["ALPHA"].pk), Pricing.at(house.now))
    assert not house.faults()
    assert min(day.seen[each] for each in ("novated", "rejected", "released", "read as stored")) > 0
    assert day.seen["released"] < day.seen["withdrawals"]
