"""The scenarios and trades behind a pool's value at risk now, and the change since its last close."""

from decimal import Decimal

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, minus, percent, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.market.inputs import exchange_rates
from clearing.risk.explaining import GroupRisk, explain
from members.models import MarginPool
from rulebook.money import Money
from rulebook.scenarios import HOLDING_DAYS

_CAUSES = {
    "house": ("Set by the house", "The closing portfolio under today's rules and demands, less the close."),
    "market": (
        "Market and time",
        "The closing portfolio in today's market, less the same in the closing market under today's rules.",
    ),
    "trades": ("Trades since", "Today's portfolio, less the closing one in today's market."),
}


@explains(MarginPool, "change")
def change(pool: MarginPool, question: Question) -> Explanation:
    found = explain(pool, question.now)
    lines = {each.figure: each for each in found.changes}
    line, cause = lines[question.choice("line", lines)], question.choice("cause", _CAUSES)
    assert found.since
    terms = [
        plus("Now", line.now, why(pool, line.figure)),
        minus(f"Close of {found.since.day}", line.then, why(found.since, line.figure)),
        *(
            minus(name, getattr(line, other), why(pool, "change", line=line.figure, cause=other))
            for other, (name, _) in _CAUSES.items()
            if other != cause
        ),
    ]
    name, formula = _CAUSES[cause]
    return Explanation(
        f"{name} · {line.item} of {pool}",
        getattr(line, cause),
        f"{formula} The three causes add up to the whole change.",
        terms,
        clause=line.clause,
        snapshot=found.snapshot,
        record=pool,
    )


@explains(MarginPool, "scenario_loss", "part", "other_parts")
def share_of_risk(pool: MarginPool, question: Question) -> Explanation:
    found = explain(pool, question.now)
    groups = {str(each.group): each for each in found.groups}
    risk = groups[question.choice("group", groups)]
    name, amount, formula, inputs = _SHARES[question.figure](pool, risk, question)
    return Explanation(
        f"{name} · {pool}, {risk.group.label}",
        amount,
        formula,
        [*inputs, *exchange_rates(found.snapshot, "USD", amount.currency)],
        clause="3.1.6 (1)",
        snapshot=found.snapshot,
        record=pool,
    )


Share = tuple[str, Money, str, list[Input]]


def _scenario(pool: MarginPool, risk: GroupRisk, question: Question) -> Share:
    outcomes = {str(each.rank): each for each in risk.worst}
    outcome = outcomes[question.choice("rank", outcomes)]
    size = "as they were in that stressed period" if outcome.stressed else "scaled to today's volatility"
    return (
        "Loss in a scenario",
        outcome.loss,
        f"What today's portfolio loses if the market repeats the moves of those {HOLDING_DAYS} days, {size}.",
        [
            Input("Moves ended on", outcome.day),
            Input("Rank", f"{outcome.rank + 1} of {len(risk.outcomes):,}"),
        ],
    )


def _part(pool: MarginPool, risk: GroupRisk, question: Question) -> Share:
    parts = {str(each.transaction.pk): each for each in risk.heaviest}
    part = parts[question.choice("transaction", parts)]
    return (
        f"Part of {part.transaction} in the value at risk",
        part.amount,
        "The sum of its loss × the weight, over the scenarios that decide the value at risk.",
        [
            percent(f"Weight of the moves to {each.day}", Decimal(f"{each.weight:.6f}"))
            for each in risk.outcomes
            if each.weight
        ],
    )


def _others(pool: MarginPool, risk: GroupRisk, question: Question) -> Share:
    terms = [
        plus("Value at risk", risk.value_at_risk, why(pool, risk.figure)),
        *(
            minus(
                str(each.transaction),
                each.amount,
                why(pool, "part", group=risk.group, transaction=each.transaction.pk),
            )
            for each in risk.heaviest
        ),
    ]
    return "All other trades", risk.other_trades, "The value at risk, less the parts that are listed.", terms


_SHARES = {"scenario_loss": _scenario, "part": _part, "other_parts": _others}
