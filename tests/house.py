"""A small house for tests: real services, a clock that the test moves, and the simulated banks.

Use the `house` fixture (Monday 2026-03-02 09:00, flat curves, EUR/USD 1.10, GBP/USD 1.25), or
`worked_house`, which has been through two days of trades, a call, prefunding and a cycle.
"""

from datetime import date, datetime, timedelta
from decimal import Decimal

from django.db import connection

from backoffice.verification import verify
from demo import firms, travel
from demo.stage import Stage
from members.models import Member
from rulebook.frankfurt import FRANKFURT, day_of
from rulebook.money import Money
from tests.parameters import set_parameters
from tests.remembering import remembered
from tests.rulebook.swaps.examples import ticket

QUOTES = {
    "EURUSD": "1.10",
    "GBPUSD": "1.25",
    "EURCHF": "0.95",
    "SOFR": "3.6",
    "SPREAD-EURUSD": "0.00006",
    "SPREAD-GBPUSD": "0.00002",
    "SPREAD-EURGBP": "0.00004",
}
SWAP_CURVES = {
    "ESTR": "2",
    "EURIBOR-3M": "2.1",
    "EURIBOR-6M": "2.2",
    "SOFR": "3.6",
    "TONA": "0.73",
    "HICPXT": "2",
}
MILLION = 1_000_000


def at(text):
    return datetime.fromisoformat(text).replace(tzinfo=FRANKFURT)


def money(text):
    currency, amount = text.split()
    return Money(Decimal(amount.replace(",", "")), currency)


class House:
    def __init__(self, first_day="2026-03-02", *, curves=(), **quotes):
        day = date.fromisoformat(first_day)
        values = {name: Decimal(value) for name, value in (QUOTES | quotes).items() if value is not None}
        self.stage = Stage(day, values, history_since=day - timedelta(days=1180), curves=curves)
        self.maker, self.approver = self.stage.maker, self.stage.approver
        self._trades = 0

    @property
    def now(self):
        return self.stage.now

    def __getitem__(self, code):
        return Member.objects.get(code=code)

    def admit(
        self, code, cash="EUR 5,000,000,000", *, usd=2000 * MILLION, gbp=1000 * MILLION, nostro="NORTH"
    ):
        return self.stage.admit(code, money(cash), {"USD": Decimal(usd), "GBP": Decimal(gbp)}, nostro)

    def go_to(self, when):
        self.stage.go_to(at(when))

    def tick(self):
        travel.come_to_rest()

    def quote(self, **changes):
        self.stage.quote({name: Decimal(value) for name, value in changes.items()})

    def trade(self, buyer, seller, amount, value_date, *, pair="EURUSD", rate=None, **more):
        rate = rate or self.stage.quotes[pair]
        fields = {"buyer": buyer, "seller": seller, "pair": pair, "amount": amount, "rate": rate}
        self._trades += 1
        fields |= {"trade_id": f"T{self._trades}", "value_date": value_date, **more}
        return self.stage.trade({name: str(value) for name, value in fields.items()})

    def swap(self, product, payer="ALPHA", receiver="BRAVO", currency="EUR", **fields):
        """100m for two years from 4 March, at 2 % where a rate is fixed. It needs a `swap_house`."""
        self._trades += 1
        days = {"start_date": "2026-03-04", "end_date": "2028-03-04"} if product != "fra" else {}
        own = {
            "trade_id": f"T{self._trades}",
            "trade_date": day_of(self.now),
            "payer": payer,
            "receiver": receiver,
        }
        fields = ticket(product, currency, **days | own | fields)
        return self.stage.trade({name: str(value) for name, value in fields.items()})

    def curves(self, percents):
        self.stage.move_curves({name: Decimal(rate) for name, rate in percents.items()})

    def fix(self, levels):
        self.stage.fix({name: Decimal(level) for name, level in levels.items()})

    def license_for_swaps(self, code, kind="general", *, also=("EUR", "GBP", "JPY")):
        firms.license_for_rates(self[code], kind, nostro="NORTH", also=also, now=self.now)
        firms.license_for_cross_currency_swaps(self[code], now=self.now)

    def deposit(self, code, amount):
        self.stage.deposit(self[code], Decimal(amount))
        self.tick()

    def own_funds(self, amount):
        self.stage.add_own_funds(money(amount))
        self.tick()

    def fail(self, code, currency, purpose="pay-in", *, pays=0, silently=False):
        """Today the member's bank pays only this much."""
        self.stage.fail(self[code], currency, purpose, Decimal(pays), silently=silently)

    def four_eyes(self, action, reason="For a test", **arguments):
        request = self.stage.four_eyes(action, arguments, reason)
        self.tick()
        return request

    def set_parameters(self, **values):
        """In force from today, without the notice that members are due."""
        set_parameters(day_of(self.now), **values)

    def faults(self):
        connection.check_constraints()
        return {claim: faults for claim, faults in verify().items() if faults}


@remembered
def standard_house():
    house = House()
    house.admit("ALPHA", nostro="NORTH")
    house.admit("BRAVO", nostro="SOUTH")
    house.admit("CHARLIE", "GBP 5,000,000,000", nostro="SOUTH")
    house.go_to("2026-03-02 09:00")
    return house


@remembered
def swap_house():
    """The standard house with licences for all swaps, flat curves, and fixings that hold from day to day."""
    house = House(curves=list(SWAP_CURVES), EURJPY="160")
    house.curves(SWAP_CURVES | {"USD": "3.6", "EUR": "1.9", "GBP": "0"})
    house.fix(SWAP_CURVES | {"HICPXT": "130"})
    house.admit("ALPHA", nostro="NORTH")
    house.admit("BRAVO", nostro="SOUTH")
    house.admit("CHARLIE", "GBP 5,000,000,000", nostro="SOUTH")
    for code in ("ALPHA", "BRAVO", "CHARLIE"):
        house.license_for_swaps(code)
    house.go_to("2026-03-02 09:00")
    return house


@remembered
def worked_house():
    """ALPHA and BRAVO each have every kind of record. The clock ends at 2026-03-04 11:00."""
    house = House()
    house.admit("ALPHA", "EUR 100,000,000", usd=200 * MILLION, nostro="NORTH")
    house.admit("BRAVO", "EUR 100,000,000", gbp=50 * MILLION, nostro="SOUTH")
    house.admit("CHARLIE", "GBP 500,000,000", nostro="SOUTH")
    house.go_to("2026-03-02 09:00")
    for code in ("ALPHA", "BRAVO"):
        house.trade(code, "CHARLIE", 10 * MILLION, "2026-03-03")
        house.trade(
            code, "CHARLIE", 20 * MILLION, "2026-03-04", far_rate="1.102", far_value_date="2026-06-04"
        )
        house.trade(code, "CHARLIE", MILLION, "2026-03-07")
    house.trade("ALPHA", "CHARLIE", 300 * MILLION, "2026-03-06")
    house.trade("CHARLIE", "BRAVO", 80 * MILLION, "2026-03-06", pair="GBPUSD")
    for code in ("ALPHA", "BRAVO"):
        house.four_eyes("set-supplementary-margin", pool=f"{code}-OWN", amount=100 * MILLION)
    house.quote(EURUSD="1.104", GBPUSD="1.247")
    house.go_to("2026-03-04 11:00")
    return house
