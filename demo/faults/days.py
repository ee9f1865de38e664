"""The house of the trial, and what its members and operators do on each day. All of it follows the seed."""

from collections.abc import Callable, Iterator
from datetime import date, datetime, time
from decimal import Decimal
from functools import partial
from random import Random
from typing import Any, Protocol

from django.db.models import QuerySet

from backoffice.access import tokens
from backoffice.rules.in_force import calendars
from clearing.payments.models import Payment
from demo import banks
from demo.faults.outside import Gateway
from demo.models import PlannedFailure
from demo.stage import FLAT_CURVES, Stage
from rulebook.currencies import Pair
from rulebook.frankfurt import day_of, moment, time_of
from rulebook.money import Money
from settlement import causes
from settlement.models import Failure

START = moment(date(2026, 3, 2), time(21))

_MILLION = Decimal(1_000_000)
_MEMBERS = {"ALPHA": "EUR", "BRAVO": "EUR", "CHARLIE": "GBP"}
_CASH = 500 * _MILLION
_SPOTS = {"EURUSD": Decimal("1.10"), "GBPUSD": Decimal("1.25")}
_STEADY = FLAT_CURVES | {
    "SOFR": Decimal("3.6"),
    **{f"SPREAD-{pair}": Decimal("0.00005") for pair in ("EURUSD", "GBPUSD", "EURGBP")},
}


class Desk(Protocol):
    gateway: Gateway
    acknowledged: dict[str, str]

    def call(self, path: str, body: object, *, caller: str = "maker") -> Any: ...


def found() -> dict[str, str]:
    """Set the house up, and give the API tokens of its maker and its checker."""
    stage = Stage(day_of(START), _STEADY | _SPOTS, history_since=date(2022, 12, 1))
    for code, currency in _MEMBERS.items():
        maximum_amounts = {"USD": 100 * _MILLION, "GBP": 60 * _MILLION}
        stage.admit(code, Money(_CASH, currency), maximum_amounts, nostro=f"{code}BANK")
    for currency, millions in (("EUR", 2000), ("USD", 5), ("GBP", 5)):
        stage.add_own_funds(Money(millions * _MILLION, currency))
    stage.go_to(START)
    return {
        user.username: tokens.issue(user, name="Trial", rights=user.rights, days=7, actor=user, now=START)[1]
        for user in (stage.maker, stage.approver)
    }


class Days:
    def __init__(self, desk: Desk, seed: int) -> None:
        self._desk, self._dice = desk, Random(seed)
        self._spots, self._supplementary = dict(_SPOTS), _CASH

    def events(self, until: datetime) -> Iterator[tuple[datetime, Callable[[], None]]]:
        for number, day in enumerate(calendars().house.open_days(day_of(START), day_of(until))):
            plan = {
                time(6, 50): [self._quote, self._trade, *([self._fail_to_pay] if number % 3 == 1 else [])],
                time(8, 10): [self._step_in],
                time(11, 30): [self._quote, self._trade, self._ask_for_more_margin, self._pay_late],
                time(16): [self._quote, self._trade],
                time(21): [self._quote, self._trade, self._trade_for_prefunding],
            }
            for at, events in plan.items():
                if START <= (now := moment(day, at)) <= until:
                    yield from ((now, partial(event, now)) for event in events)

    def _quote(self, now: datetime) -> None:
        for pair in self._spots:
            self._spots[pair] += Decimal(self._dice.randint(-30, 30)) / 10_000
        rows = [
            f"{day_of(now)},{time_of(now)},{name},{value}" for name, value in (_STEADY | self._spots).items()
        ]
        self._desk.call("market-data/", "\n".join(["date,time,name,value", *rows]).encode())

    def _trade(self, now: datetime) -> None:
        """The last one breaks a maximum amount, and is rejected."""
        sizes = [*((self._dice.randint(1, 9), days) for days in (1, 1, 2, 3, 20)), (5000, 1)]
        self._send(now, "T", [(self._dice.choice(list(Pair)), *size) for size in sizes])

    def _trade_for_prefunding(self, now: datetime) -> None:
        self._send(now, "P", [(Pair.EURUSD, self._dice.randint(150, 180), 3)])

    def _send(self, now: datetime, series: str, deals: list[tuple[Pair, int, int]]) -> None:
        tickets = []
        for number, (pair, millions, days) in enumerate(deals):
            buyer, seller = self._dice.sample(list(_MEMBERS), 2)
            tickets.append(
                {
                    "trade_id": f"{series}-{now:%m%d-%H%M}-{number}",
                    "trade_date": day_of(now),
                    "buyer": buyer,
                    "seller": seller,
                    "pair": pair,
                    "amount": millions * _MILLION,
                    "rate": self._spots[pair],
                    "value_date": calendars().pair(pair).shift(day_of(now), days),
                }
            )
        for trade in self._desk.call("trades/", tickets)["trades"]:
            self._desk.acknowledged[trade["trade_id"]] = trade["status"]

    def _ask_for_more_margin(self, now: datetime) -> None:
        self._supplementary += self._dice.randint(1, 20) * _MILLION
        pool = f"{self._dice.choice(list(_MEMBERS))}-OWN"
        self._four_eyes("set-supplementary-margin", pool=pool, amount=self._supplementary)

    def _fail_to_pay(self, now: datetime) -> None:
        pay_ins = _open(causes.PAY_IN.name).filter(currency="USD")
        if largest := pay_ins.order_by("amount", "reference").last():
            assert largest.member
            PlannedFailure.objects.create(
                day=day_of(now), member=largest.member, currency="USD", purpose=largest.purpose
            )

    def _step_in(self, now: datetime) -> None:
        if Failure.objects.late().filter(cycle__day=day_of(now)).exists():
            self._four_eyes("step-in", day=day_of(now))

    def _pay_late(self, now: datetime) -> None:
        with self._desk.gateway.at_the_banks():
            for payment in _open(causes.LATE_PAYMENT.name):
                banks.send(payment, payment.amount, now)

    def _four_eyes(self, action: str, **arguments: object) -> None:
        request = self._desk.call("requests/", {"action": action, "arguments": arguments, "reason": "Trial"})
        self._desk.call(f"requests/{request['id']}/approve/", {}, caller="checker")


def _open(purpose: str) -> QuerySet[Payment]:
    return Payment.objects.filter(purpose=purpose, status=Payment.Status.OPEN)
