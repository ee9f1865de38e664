"""What a drill can do. Each kind of step reads its fields and returns the function that plays it."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from backoffice.access.roles import Right
from backoffice.approvals.registry import ACTIONS
from clearing.defaults.cases.book import UNITS
from clearing.defaults.models import Auction
from clearing.trades.readers.swap_tickets import DATE_FIELDS, NUMBER_FIELDS, REQUIRED_FIELDS, TEXT_FIELDS
from demo import bidders
from demo.drills.fields import Value
from demo.stage import Stage
from members.models import Member
from members.pools import own_pool
from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_table import FIXINGS
from rulebook.errors import Refused
from rulebook.licensing import RATE_CURRENCIES
from rulebook.market import is_priced
from rulebook.money import ZERO
from rulebook.series import SOFR

Fields = Mapping[str, Value]
Play = Callable[[Stage], object]
Reader = Callable[[Fields], Play]

STEPS: dict[str, tuple[Reader, str, str | None]] = {}

_COMMON = ("at", "do", "refused")
_FAILING = {
    "pay-in": "pay-in",
    "prefunding": "prefunding",
    "margin_call": "margin-call",
    "near_leg": "near-leg-in",
    "shortage": "shortage",
    "swap_cash": "swap-cash",
}


def read(name: str, value: Value, members: list[str]) -> Play:
    reader, required, optional = STEPS[name]
    fields = value.fields(required, optional and f"{optional} {' '.join(_COMMON)}")
    if "member" in fields:
        fields["member"].among(*members)
    return reader({key: field for key, field in fields.items() if key not in _COMMON})


def step(required: str = "", optional: str | None = " ") -> Callable[[Reader], Reader]:
    def register(reader: Reader) -> Reader:
        STEPS[reader.__name__] = (reader, required, optional)
        return reader

    return register


def quotes(fields: Fields) -> dict[str, Decimal]:
    """A drill's names for quotes, as the house's series."""
    found = {}
    for name, value in fields.items():
        series = SOFR if name == "overnight_usd" else name.replace("spread_", "SPREAD-")
        if not is_priced(series):
            raise value.wrong("is no exchange rate, curve point, overnight_usd or spread")
        found[series] = value.number() * (100 if name == "overnight_usd" else 1)
    return found


def levels(fields: Fields) -> dict[str, Decimal]:
    for name, value in fields.items():
        if name not in FIXINGS:
            raise value.wrong("is no series of fixings, such as ESTR or EURIBOR-6M")
    return {name: value.number() for name, value in fields.items()}


def member_of(fields: Fields) -> Member:
    return Member.objects.get(code=fields["member"].text())


def _submitting(fields: Fields) -> Play:
    ticket = {"trade_id" if name == "id" else name: value.text() for name, value in fields.items()}
    return lambda stage: stage.trade(ticket)


@step("id buyer seller pair amount rate value_date", "far_rate far_value_date fee fee_currency fee_payer")
def trade(fields: Fields) -> Play:
    return _submitting(fields)


@step(
    "id product payer receiver currency notional start_date end_date index",
    " ".join(name for name in (*TEXT_FIELDS, *DATE_FIELDS, *NUMBER_FIELDS) if name not in REQUIRED_FIELDS)
    + " trade_date",
)
def swap(fields: Fields) -> Play:
    return _submitting(fields)


@step(optional=None)
def fixings(fields: Fields) -> Play:
    changes = levels(fields)
    return lambda stage: stage.fix(changes)


@step(optional=None)
def market(fields: Fields) -> Play:
    changes = quotes(fields)
    return lambda stage: stage.quote(changes)


@step("member amount")
def supplementary_margin(fields: Fields) -> Play:
    amount = fields["amount"].amount()
    return lambda stage: stage.four_eyes(
        "set-supplementary-margin", {"pool": own_pool(member_of(fields).pk).code, "amount": amount}
    )


@step("member amount")
def deposit(fields: Fields) -> Play:
    amount = fields["amount"].amount()
    return lambda stage: stage.deposit(member_of(fields), amount)


@step("member currency", "pays what value_date")
def fail(fields: Fields) -> Play:
    currency = fields["currency"].among(*RATE_CURRENCIES)
    purpose = _FAILING[fields["what"].among(*_FAILING) if "what" in fields else "pay-in"]
    pays = fields["pays"].amount() if "pays" in fields else ZERO
    day = fields["value_date"].day() if "value_date" in fields else None
    return lambda stage: stage.fail(member_of(fields), currency, purpose, pays, day=day)


@step(optional="corresponding_eurusd instead_of_euros")
def step_in(fields: Fields) -> Play:
    arguments = {
        name: value.flag() if name == "corresponding_eurusd" else value.text()
        for name, value in fields.items()
    }
    return lambda stage: stage.four_eyes("step-in", {"day": stage.waiting_day, **arguments})


@step("ground", "reason")
def roll_over(fields: Fields) -> Play:
    arguments = {
        "circumstances" if name == "reason" else name: value.text() for name, value in fields.items()
    }
    return lambda stage: stage.four_eyes("roll-over", {"day": stage.waiting_day, **arguments})


@step("member currency", "amount")
def late_payment(fields: Fields) -> Play:
    currency = fields["currency"].among(*CLS_CURRENCIES)
    amount = fields["amount"].amount() if "amount" in fields else None
    return lambda stage: stage.pay_late(member_of(fields), currency, amount)


@step("member unit price", "units")
def bid(fields: Fields) -> Play:
    price, unit = fields["price"].number(), fields["unit"].among(*UNITS)
    units = fields["units"].amount() if "units" in fields else 1
    if units != int(units):
        raise fields["units"].wrong("must be a whole number")
    return lambda stage: bidders.bid(
        _auction(unit), member_of(fields), price, units=int(units), now=stage.now
    )


@step("unit")
def award(fields: Fields) -> Play:
    unit = fields["unit"].among(*UNITS)
    return lambda stage: stage.four_eyes("award-auction", {"auction": _auction(unit).pk})


def _auction(unit: str) -> Auction:
    if auction := Auction.objects.filter(unit=unit).first():
        return auction
    raise Refused(f"No auction of {unit} has been announced.")


@step("action with")
def approve(fields: Fields) -> Play:
    """Any other four-eyes action, with the fields of its form."""
    action = fields["action"].among(
        *(name for name, each in ACTIONS.items() if each.right != Right.ACT_FOR_FIRM)
    )
    arguments = {name: value.text() for name, value in fields["with"].fields().items()}
    return lambda stage: stage.four_eyes(action, arguments)
