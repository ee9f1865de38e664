"""What a member is projected to pay, and the prefunding that follows from it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from backoffice.rules.in_force import calendars
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from clearing.trades.explanations.flows import flow_terms
from members.models import Member
from rulebook.currencies import LIMITED_CURRENCIES, Pair
from rulebook.errors import Refused
from rulebook.maximum_amounts import Projection
from rulebook.money import Money
from settlement import causes
from settlement.explanations.cycles import flows_through_cls
from settlement.headroom import Forecast
from settlement.models import Prefunding

_SIGN = "It is positive where the member pays."
_FIGURES = {
    "trade_flows": (
        "Trade payments and fees",
        f"The sum of that day's payments under its transactions. {_SIGN}",
    ),
    "forecast_variation": (
        "Forecasted Variation Margin",
        "For each pair, what settles on the day less what settles on the business day before. Each is the "
        f"dollars, plus the base currency × its forward rate, as the member receives them. {_SIGN}",
    ),
    "prefunded": ("Prefunding received", "What the banks have confirmed of the debits for that day."),
    "obligation": ("Projected payment", f"What the member will owe on that day. {_SIGN}"),
    "excess": (
        "Above the maximum amount",
        "It is debited two business days before, and credited in the cycle.",
    ),
    "room": ("Headroom", "The maximum amount, less the projected payment if there is one."),
}


def _explained(
    member: Member, projection: Projection, figure: str, link: Callable[[str], Why], snapshot: Snapshot
) -> Explanation:
    def term(name: str, sign: int = 1) -> Input:
        return Input(_FIGURES[name][0], getattr(projection, name), link(name), sign)

    day, currency = projection.day, projection.maximum.currency
    maximum = partial(Input, "Maximum amount", projection.maximum, link("maximum"))
    debits = booked(member, Kind.PREFUNDING, currency, due=day, cause=causes.PREFUNDING.name)
    inputs = {
        "trade_flows": [
            Input("Its final payments", "As they stand now", why(member, "flows", day=day, currency=currency))
        ],
        "prefunded": [Input("Entries", "All of them, up to now", debits)],
        "obligation": [term("trade_flows"), term("forecast_variation"), term("prefunded", -1)],
        "excess": [term("obligation"), maximum(-1)],
        "room": [maximum(1), term("obligation", -(projection.obligation.amount > 0))],
    }
    name, formula = _FIGURES[figure]
    return Explanation(
        f"{name} · {member} for {day}",
        getattr(projection, figure),
        formula,
        inputs.get(figure, ()),
        clause="3.2.1 (1) (d)",
        snapshot=None if figure == "prefunded" else snapshot,
        floor=figure == "excess",
    )


@explains(Member, *_FIGURES)
def projected(member: Member, question: Question) -> Explanation:
    day, currency, snapshot = (
        question.day(),
        question.choice("currency", LIMITED_CURRENCIES),
        snapshot_at(question.now),
    )
    if day < snapshot.day:
        raise Refused(
            f"{day} has passed, so nothing is projected for it any more. Its cycle has the amounts."
        )
    forecast = Forecast([member.pk], day, market_of(snapshot), calendars())
    link = partial(why, member, day=day, currency=currency)
    found = _explained(member, forecast.projection(member.pk, currency, day), question.figure, link, snapshot)
    if question.figure == "trade_flows":
        terms = flow_terms(flows_through_cls(member, day), currency, sign=-1)
        final = sum((each.value for each in terms if isinstance(each.value, Money)), Money.zero(currency))
        expected = (
            [plus("Forecast under cross-currency swaps", found.amount - final)]
            if found.amount != final
            else []
        )
        return replace(found, inputs=[*terms, *expected])
    if question.figure == "forecast_variation" and currency == "USD":
        return replace(found, inputs=_settling(forecast, member, day))
    return found


def _settling(forecast: Forecast, member: Member, day: date) -> list[Input]:
    ladder, inputs = forecast.ladders[member.pk], []
    for pair in Pair:
        calendar = forecast.calendars.pair(pair)
        for settling in (day, calendar.previous(day)) if calendar.is_open(day) else ():
            dollars, base = (Money(ladder.amount(pair, each, settling), each) for each in ("USD", pair.base))
            if dollars or base:
                rate = forecast.market.forward(pair, calendar.previous(settling))
                inputs += [
                    Input(f"{pair} on {settling}: dollars", dollars),
                    Input(f"{pair} on {settling}: base currency", base),
                    Input(f"{pair} on {settling}: forward rate", round(rate, 14).normalize()),
                ]
    return inputs


@explains(Prefunding, "amount", *_FIGURES)
def prefunding(portion: Prefunding, question: Question) -> Explanation:
    member, figure = portion.payment.member, "excess" if question.figure == "amount" else question.figure
    assert member
    found = _explained(member, portion.projection, figure, partial(why, portion), portion.snapshot)
    inputs = found.inputs or [Input("Worked out", portion.payment.issued_at)]
    return replace(found, inputs=inputs, record=portion)


@explains(Prefunding, "maximum")
def maximum_then(portion: Prefunding, question: Question) -> Explanation:
    payment = portion.payment
    assert payment.member
    term = why(payment.member, "maximum", day=portion.settles_on, currency=payment.currency)
    return Explanation(
        f"Maximum amount · {payment.member} for {portion.settles_on}",
        portion.projection.maximum,
        "What was set for that day when the prefunding was worked out.",
        [Input("Who set it", "The term for that day", term)],
        clause="3.2.1 (1) (d)",
        record=portion,
    )
