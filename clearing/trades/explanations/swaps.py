"""How a swap's payments and value come about."""

from dataclasses import replace
from decimal import Decimal

from django.http import Http404

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of
from clearing.trades.models import CashFlow, Transaction
from clearing.trades.swap_sides import Certainty, Line, SwapSide, unit_value
from rulebook.money import Money, smallest_unit
from rulebook.trades import FxTerms

Kind = CashFlow.Kind
FORMULAS = {
    Kind.EXCHANGE: "An exchange of principal, as the terms name it.",
    Kind.FEE: "A fee, as the terms name it.",
    Kind.COUPON: (
        "For each period, notional × (rate + spread) × year fraction. Several periods compound as the terms "
        "say. An FRA's amount is discounted over its period, and an inflation leg pays the "
        "growth of its index."
    ),
    Kind.MTM_AMOUNT: "The change in the notional that is reset to the exchange rate.",
    Kind.DELAY_INTEREST: "The delayed payment × the overnight rate × the year fraction of the delay.",
    Kind.CORRECTION: "The payment on the corrected fixing, less what had been instructed.",
    Kind.PRICE: "The price or compensation that an event set for the transaction.",
}
SIGN = "It is positive where the member receives."


@explains(Transaction, "payment", "payment_value")
def swap_payment(held: Transaction, question: Question) -> Explanation:
    side, place = _side(held, question), question.number("place")
    line = side.lines[place] if place < len(side.lines) else None
    if line is None or line.amount is None:
        raise Http404("The swap has no such payment.")
    if question.figure == "payment":
        return payment(held, line, side.snapshot if line.certainty == Certainty.FORECAST else None)
    if line.present_value is None:
        raise Http404("The payment has no present value.")
    return Explanation(
        f"Present value of the {line.kind.label.lower()} of {line.day}",
        Money(line.present_value, held.currency),
        "The payment × what one unit of it is worth today.",
        [
            Input("Payment", Money(line.amount, line.currency), why(held, "payment", place=place)),
            Input(
                f"{held.currency} for one unit",
                round(unit_value(market_of(side.snapshot), held.segment, line.currency, line.day), 12),
            ),
        ],
        clause="4.1.5" if held.pair else "FCM II 2.1.6",
        snapshot=side.snapshot,
        record=held.trade,
    )


def payment(held: Transaction, line: Line, forecast_on: Snapshot | None = None) -> Explanation:
    assert line.amount is not None
    inputs = []
    for period in line.periods:
        inputs.append(Input("Period", f"{period.start} to {period.end}"))
        figures = {
            "Notional": period.notional,
            "Rate, in percent": period.rate_percent,
            "Spread, in basis points": period.spread_bp or None,
            "Year fraction": period.year_fraction,
        }
        inputs += [Input(label, figure) for label, figure in figures.items() if figure is not None]
    for each in line.fixings:
        inputs.append(
            Input(f"{each.series} of {each.day}{', an earlier one standing in' * each.stands_in}", each.level)
        )
    if line.awaited:
        inputs.append(Input("Fixings that are forecast from the curves", len(line.awaited)))
    return Explanation(
        f"{line.kind.label} of {line.day} under {held}, {line.certainty}",
        Money(line.amount, line.currency),
        f"{FORMULAS[line.kind]} {SIGN}",
        inputs or [Input("Due on", line.day)],
        clause="4.2.1" if held.pair else "FCM II 2.2.1",
        snapshot=forecast_on,
        record=held.trade,
    )


@explains(Transaction, "present_value")
def swap_value(held: Transaction, question: Question) -> Explanation:
    side = _side(held, question)
    amount = side.worth().present_value
    terms = [
        plus(
            f"{line.kind.label} of {line.day}",
            Money(line.present_value, held.currency),
            why(held, "payment_value", place=place),
        )
        for place, line in enumerate(side.lines)
        if line.present_value is not None
    ]
    whole = Explanation(
        f"Present value of {held}",
        amount,
        "The present values of its payments after today. The total is rounded once, and each line by itself.",
        terms,
        clause="4.1.5" if held.pair else "FCM II 2.1.6",
        snapshot=side.snapshot,
        record=held.trade,
    )
    is_rounding = abs(whole.unexplained.amount) <= 2 * len(terms) * smallest_unit(held.currency)
    return (
        replace(whole, inputs=[*terms, plus("Rounding", whole.unexplained)])
        if whole.unexplained and is_rounding
        else whole
    )


@explains(Transaction, "sensitivity")
def sensitivity(held: Transaction, question: Question) -> Explanation:
    worth = _side(held, question).worth()
    curves = {each.curve: each for each in worth.curves}
    if "curve" in question:
        curve = curves[question.choice("curve", curves)]
        tenor = question.choice("tenor", curve.by_tenor) if "tenor" in question else None
        move = f"the {curve.curve} curve's zero rate{f' at {tenor}' if tenor else 's'} up by 1 basis point"
        gain = curve.by_tenor[tenor] if tenor else curve.total
    else:
        move, gain = f"{held.segment} up by 1 %", worth.exchange_rate or Decimal(0)
    return Explanation(
        f"Sensitivity of {held}",
        Money(gain, held.currency),
        f"Its present value with {move}, less its present value now.",
        [Input("Present value now", worth.present_value, why(held, "present_value"))],
        snapshot=worth.snapshot,
        record=held.trade,
    )


def _side(held: Transaction, question: Question) -> SwapSide:
    if isinstance(held.contract.terms, FxTerms):
        raise Http404("It is no swap.")
    return SwapSide(held, question.now)
