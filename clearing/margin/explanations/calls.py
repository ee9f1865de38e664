"""What was called, and what a close instructed under rate swaps."""

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.origins import approvals, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.ledger.explanations import GROUNDS, source_figure
from clearing.margin.daily_cash import DAILY_CASH, PARTS
from clearing.margin.models import Assessment, DailyCash, MarginCall, PoolVariation
from clearing.trades.explanations.flows import flow_terms
from clearing.trades.models import CashFlow
from rulebook.money import Money

GROUNDS.update({cause.name: source_figure(part) for part, cause in PARTS.items()})


@explains(MarginCall)
def debited(call: MarginCall, question: Question) -> Explanation:
    if call.rate is None:
        return called(call, question)
    return Explanation(
        f"{call}, in dollars",
        call.payment.money,
        (
            "The call × the rate at which dollars count as collateral, since it was too late for "
            "the clearing currency."
        ),
        [
            Input("Called", call.money, why(call, "called")),
            Input("Dollars for one unit", call.rate.normalize()),
        ],
        clause="1.2.3 (1) 10 (c)",
        snapshot=call.assessment.snapshot,
        record=call,
    )


@explains(MarginCall, "called")
def called(call: MarginCall, question: Question) -> Explanation:
    assessment = call.assessment
    inputs = [Input("Shortfall at the call", assessment.cover.shortfall, why(assessment, "shortfall"))]
    if reported := call.preliminary:
        formula = "The lower of the two shortfalls."
        inputs.append(
            Input("Shortfall in the preliminary report", reported.cover.shortfall, why(reported, "shortfall"))
        )
    elif assessment.step == Assessment.AD_HOC:
        formula = "The shortfall, up to the most that the house approved for this call outside the windows."
        asked = approvals("call-margin-now", pool=assessment.pool.code).filter(decided_at=assessment.at)
        inputs += decided_in(asked.first(), question)
    else:
        formula = "The whole shortfall, since no preliminary report came before this call."
    return Explanation(
        str(call),
        call.money,
        formula,
        inputs,
        clause="1.2.3 (1) 10",
        snapshot=assessment.snapshot,
        record=call,
    )


@explains(DailyCash)
def net_cash(cash: DailyCash, question: Question) -> Explanation:
    terms = [
        plus(cause.title, Money(getattr(cash, part), cash.currency), why(cash, part))
        for part, cause in PARTS.items()
    ]
    formula = (
        "All that the close instructed in this currency, netted. It is positive where the member receives."
    )
    return Explanation(str(cash), cash.money, formula, terms, clause=DAILY_CASH.clause, record=cash)


@explains(DailyCash, *PARTS)
def cash_part(cash: DailyCash, question: Question) -> Explanation:
    cause, amount = PARTS[question.figure], Money(getattr(cash, question.figure), cash.currency)
    close = {"valuation__day": cash.day, "valuation__pair": "", "valuation__currency": cash.currency}
    marked = PoolVariation.objects.filter(pool=cash.pool_id, **close).first()
    formula, terms = "The close instructed none.", []
    if amount and question.figure == "trade_flows":
        flows = CashFlow.objects.filter(
            transaction__pool=cash.pool_id, transaction__pair="", day=cash.settles_on, is_waiting=False
        )
        formula, terms = (
            "The payments that the pool's rate swaps make on that day.",
            flow_terms(flows, cash.currency),
        )
    elif amount and marked:
        formula = "It comes from the marks of that close."
        terms = [
            Input(label, Money(getattr(marked, figure), cash.currency), why(marked, figure), sign)
            for label, figure, sign in _FROM_MARKS[question.figure]
        ]
    snapshot = marked.valuation.snapshot if marked else None
    return Explanation(
        f"{cause.title} · {cash}", amount, formula, terms, clause=cause.clause, snapshot=snapshot, record=cash
    )


_FROM_MARKS = {
    "variation_margin": [
        ("Change in all marks", "variation_margin", 1),
        ("Settled to market", "settled_to_market", -1),
    ],
    "settled_to_market": [("Change in the marks that are settled to market", "settled_to_market", 1)],
    "price_alignment": [("Interest on the marks", "interest", 1)],
}
