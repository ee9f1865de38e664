"""A drill, read and checked before any of it is played."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from django.core.exceptions import ValidationError

from demo.drills import results, steps
from demo.drills.fields import Value
from demo.drills.results import Totals
from demo.drills.steps import Play
from members.identifiers import validate_code
from rulebook.currencies import CLEARING_CURRENCIES, CLS_CURRENCIES
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import Money

LONGEST = timedelta(days=800)


@dataclass(frozen=True)
class Firm:
    code: str
    cash: Money
    maximum_amounts: dict[str, Decimal]
    nostro: str
    rate_currencies: list[str]
    cross_currency_swaps: bool


@dataclass(frozen=True)
class Step:
    line: int
    at: datetime
    name: str
    play: Play
    refused: bool


@dataclass(frozen=True)
class Drill:
    title: str
    until: datetime
    quotes: dict[str, Decimal]
    fixings: dict[str, Decimal]
    own_funds: list[Money]
    firms: list[Firm]
    steps: list[Step]
    decisions: dict[str, str]
    lists: dict[str, Totals]


def read_drill(content: bytes) -> Drill:
    top = Value.of(content).fields("title until market members steps expect", "fixings own_funds")
    firms = [_firm(code, value) for code, value in top["members"].fields().items()]
    played = [_step(value, [firm.code for firm in firms]) for value in top["steps"]]
    until = top["until"].instant()
    if not played:
        raise top["steps"].wrong("must hold at least one step")
    if not max(step.at for step in played) <= until <= min(step.at for step in played) + LONGEST:
        raise top["until"].wrong(f"must be after the last step, and within {LONGEST.days} days of the first")
    expected = top["expect"].fields("", " ".join(["decisions", *results.LISTS]))
    decisions = expected.pop("decisions").fields() if "decisions" in expected else {}
    funds = top["own_funds"].fields("", " ".join(CLS_CURRENCIES)) if "own_funds" in top else {}
    return Drill(
        title=top["title"].text(),
        until=until,
        quotes=steps.quotes(top["market"].fields()),
        fixings=steps.levels(top["fixings"].fields()) if "fixings" in top else {},
        own_funds=[Money(value.amount(), currency) for currency, value in funds.items()],
        firms=firms,
        steps=sorted(played, key=lambda step: step.at),
        decisions={trade_id: value.text() for trade_id, value in decisions.items()},
        lists={name: _totals(rows) for name, rows in expected.items()},
    )


def _firm(code: str, value: Value) -> Firm:
    fields = value.fields("currency cash maximum_usd maximum_gbp nostro", "rate_swaps cross_currency_swaps")
    for name in (code, fields["nostro"].text()):
        try:
            validate_code(name)
        except ValidationError as error:
            raise value.wrong(f"{name!r} is no code. {error.message}") from error
    return Firm(
        code,
        Money(fields["cash"].amount(), fields["currency"].among(*CLEARING_CURRENCIES)),
        {"USD": fields["maximum_usd"].amount(), "GBP": fields["maximum_gbp"].amount()},
        fields["nostro"].text(),
        [each.among(*RATE_CURRENCIES) for each in fields.get("rate_swaps", ())],
        "cross_currency_swaps" in fields and fields["cross_currency_swaps"].flag(),
    )


def _step(value: Value, members: list[str]) -> Step:
    fields = value.fields("at do")
    name = fields["do"].among(*steps.STEPS)
    refused = "refused" in fields and fields["refused"].flag()
    return Step(value.line, fields["at"].instant(), name, steps.read(name, value, members), refused)


def _totals(rows: Value) -> Totals:
    totals: Totals = {}
    for row in rows:
        if len(cells := list(row)) != 4:
            raise row.wrong("each row must be [date, member, currency, amount]")
        key = (cells[0].text(), cells[1].text(), cells[2].text())
        if key in totals:
            raise row.wrong(f"has two rows for {' '.join(key)}")
        totals[key] = cells[3].number()
    return totals
