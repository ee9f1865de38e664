"""A close's present values, marks, variation margin and price alignment."""

from collections import defaultdict
from decimal import Decimal

from django.db.models import Sum

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, Lead, minus, percent, plus, terms_of
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from backoffice.rules.in_force import calendars
from clearing.ledger.explanations import GROUNDS, source_figure
from clearing.margin.models import Mark, PoolVariation
from clearing.margin.variation import PRICE_ALIGNMENT, VARIATION_MARGIN
from clearing.market.inputs import exchange_rates
from clearing.market.snapshots import market_of
from clearing.trades.models import CashFlow, Transaction
from clearing.trades.swap_sides import unit_value
from rulebook.money import ZERO, Money
from rulebook.trades import FxTerms
from rulebook.variation import DOLLAR_BASIS, RateClose

# Each figure's name, its clause for currency products, and that for rate swaps.
_FIGURES = {
    "present_value": ("Present value", "3.1.5, 4.1.5", "FCM II 2.1.6"),
    "mark": ("Mark", "3.1.6 (2)", "FCM II 2.2.1 (5) (a)"),
    "variation_margin": ("Variation margin", "3.1.6 (2)", "FCM II 2.2.1 (5) (a)"),
    "settled_to_market": ("Settled to market", "3.1.6 (2)", "FCM II 2.2.1 (5) (a)"),
    "interest": ("Price alignment interest", "3.1.6 (3)", "FCM II 2.2.1 (5) (b)"),
}

GROUNDS[VARIATION_MARGIN.name] = source_figure("variation_margin")
GROUNDS[PRICE_ALIGNMENT.name] = source_figure("interest")


def _explanation(row: Mark | PoolVariation, figure: str, formula: str, inputs: list[Input]) -> Explanation:
    valuation, (name, through_cls, outside) = row.valuation, _FIGURES[figure]
    return Explanation(
        f"{name} · {row}",
        Money(getattr(row, figure), valuation.currency),
        f"{formula} It is positive where the member gains.",
        inputs,
        clause=through_cls if valuation.pair else outside,
        snapshot=valuation.snapshot,
        record=row.transaction.trade if isinstance(row, Mark) else row,
    )


@explains(PoolVariation, *_FIGURES)
def pool_total(total: PoolVariation, question: Question) -> Explanation:
    marks = total.valuation.marks.filter(transaction__pool=total.pool_id)
    column = question.figure
    if column == "settled_to_market":
        marks, column = marks.filter(transaction__settled_to_market=True), "variation_margin"

    def named(mark: Mark) -> tuple[str, Lead]:
        return str(mark.transaction), why(mark, column)

    marks = marks.select_related("transaction__trade").defer("transaction__trade__record")
    terms = terms_of(marks, column, total.valuation.currency, named, rest=total)
    return _explanation(
        total, question.figure, "The sum over the pool's transactions, each rounded by itself.", terms
    )


@explains(Transaction, "variation_margin", "interest")
def so_far(held: Transaction, question: Question) -> Explanation:
    figure, (name, through_cls, outside) = question.figure, _FIGURES[question.figure]
    marks = held.marks.select_related("valuation").order_by("-valuation__day")
    return Explanation(
        f"{name} so far · {held}",
        Money(marks.aggregate(total=Sum(figure, default=ZERO))["total"], held.currency),
        "The sum over every close since it began.",
        terms_of(
            marks, figure, held.currency, lambda mark: (f"Close of {mark.valuation.day}", why(mark, figure))
        ),
        clause=through_cls if held.pair else outside,
        record=held.trade,
    )


@explains(Mark, "variation_margin")
def variation_margin(mark: Mark, question: Question) -> Explanation:
    currency, previous = mark.valuation.currency, _previous(mark)
    before = (
        minus(f"Mark of {previous.valuation.day}", Money(previous.mark, currency), why(previous, "mark"))
        if previous
        else minus("No earlier mark", Money.zero(currency))
    )
    today = plus(f"Mark of {mark.valuation.day}", Money(mark.mark, currency), why(mark, "mark"))
    return _explanation(
        mark, "variation_margin", "The change in its mark since the close before.", [today, before]
    )


@explains(Mark, "interest")
def interest(mark: Mark, question: Question) -> Explanation:
    valuation, previous = mark.valuation, _previous(mark)
    if previous is None or not previous.interest_base:
        return _explanation(mark, "interest", "No variation margin was held overnight, so there is none.", [])
    market = market_of(valuation.snapshot)
    if valuation.pair:
        rate, days, basis = market.overnight_rate(), (valuation.settles_on - valuation.day).days, DOLLAR_BASIS
    else:
        close = RateClose(valuation.segment, market, calendars())
        rate, days, basis = market.overnight_rate(close.index), close.days, close.basis
    held = Money(previous.interest_base, valuation.currency)
    inputs = [
        Input(
            f"Value held from {previous.valuation.day}",
            held,
            why(previous, "mark") if held.amount == previous.mark else None,
        ),
        percent("Overnight rate", rate),
        Input("Days", days),
        Input("Days in a year", basis),
    ]
    return _explanation(mark, "interest", "− value held × overnight rate × days ÷ days in a year.", inputs)


@explains(Mark, "mark")
def marked(mark: Mark, question: Question) -> Explanation:
    valuation, due = mark.valuation, defaultdict[str, Decimal](lambda: ZERO)
    for flow in _flows(mark):
        if flow.day <= valuation.settles_on:
            due[flow.currency] += flow.amount
    rates = market_of(valuation.snapshot).rates
    terms = [
        plus("Present value", Money(mark.present_value, valuation.currency), why(mark, "present_value")),
        *(
            minus(
                f"{Money(amount, currency)} due by {valuation.settles_on}",
                rates.convert(Money(amount, currency), valuation.currency),
            )
            for currency, amount in sorted(due.items())
        ),
        *exchange_rates(valuation.snapshot, valuation.currency, *due),
    ]
    return _explanation(
        mark, "mark", "The present value, less what settles together with this variation margin.", terms
    )


@explains(Mark, "present_value")
def present_value(mark: Mark, question: Question) -> Explanation:
    valuation, held = mark.valuation, mark.transaction
    market, is_fx = market_of(valuation.snapshot), isinstance(held.contract.terms, FxTerms)
    inputs = []
    for flow in _flows(mark):
        if is_fx or flow.day <= valuation.settles_on:
            unit = unit_value(market, valuation.segment, flow.currency, flow.day)
            inputs += [
                Input(f"{flow.get_kind_display()} of {flow.day}", flow.money, why(flow)),
                Input(f"× {valuation.currency} for one unit", round(unit, 14).normalize()),
            ]
    formula = "The sum of each payment after that day × what one unit of it was then worth."
    if not is_fx:
        formula += " Payments that were not yet instructed were forecast on the snapshot's curves."
        inputs.append(Input("The swap's payments", "As they stand now", why(held, "present_value")))
    if held.ended_on:
        formula += f" The transaction ended on {held.ended_on}. What it lost then is no longer listed."
    return _explanation(mark, "present_value", formula, inputs)


def _previous(mark: Mark) -> Mark | None:
    earlier = mark.transaction.marks.filter(valuation__day__lt=mark.valuation.day)
    return earlier.select_related("valuation").order_by("-valuation__day").first()


def _flows(mark: Mark) -> list[CashFlow]:
    """Those that the close valued. An ended transaction is marked at nothing."""
    held, day = mark.transaction, mark.valuation.day
    if held.ended_on and not (mark.present_value or mark.mark):
        return []
    return list(held.flows.filter(day__gt=day).exclude(kind=CashFlow.Kind.PRICE).order_by("day", "pk"))
