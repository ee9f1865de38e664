"""The results of stress tests and backtests."""

from decimal import Decimal

from django.http import Http404

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.margin.models import Assessment
from clearing.market.inputs import exchange_rates
from clearing.risk.closings import STEP
from clearing.risk.models import Backtest, MemberStress, ScenarioResult, StressTest
from rulebook.default_fund import FUND_CURRENCY
from rulebook.money import Money
from rulebook.scenarios import HOLDING_DAYS


def _euros(amount: Decimal) -> Money:
    return Money(amount, FUND_CURRENCY)


@explains(MemberStress, "loss", "margin", "uncovered")
def member_stress(result: MemberStress, question: Question) -> Explanation:
    test = result.test
    if question.figure == "loss":
        name, formula = (
            "Stress loss",
            "What its pools' closing portfolios lose when the closing market makes these moves.",
        )
        inputs = [
            Input("Scenario", result.scenario.name, result.scenario),
            Input("Moves", str(result.scenario.shock)),
        ]
    elif question.figure == "margin":
        name, formula = "Additional Margin", "That of its pools at the close, in the fund's currency."
        closes = Assessment.objects.filter(
            pool__agreement__member=result.member, day=test.day, step=STEP
        ).select_related("pool")
        inputs = [
            *(
                Input(
                    each.pool.code, each.cover.requirement.additional_margin, why(each, "additional_margin")
                )
                for each in closes
            ),
            *exchange_rates(test.snapshot, FUND_CURRENCY, result.member.clearing_currency),
        ]
    else:
        name, formula = (
            "Loss beyond margin",
            "Loss less margin, pool by pool. No pool's gain or margin helps another.",
        )
        inputs = [
            Input("Loss of all its pools", _euros(result.loss), why(result, "loss")),
            Input("Their Additional Margin", _euros(result.margin), why(result, "margin")),
        ]
    return Explanation(
        f"{name} · {result}",
        _euros(getattr(result, question.figure)),
        formula,
        inputs,
        snapshot=test.snapshot,
        record=test,
    )


@explains(ScenarioResult, "uncovered")
def two_largest(result: ScenarioResult, question: Question) -> Explanation:
    """A test keeps each member's figures only for that member's worst scenario."""
    kept = {
        each.member.code: each
        for each in result.test.members.filter(scenario=result.scenario).select_related("member")
    }
    inputs = [
        Input(code, _euros(kept[code].uncovered), why(kept[code], "uncovered"))
        if code in kept
        else Input(code, "Not its own worst scenario")
        for code in result.members
    ]
    return Explanation(
        str(result),
        _euros(result.uncovered),
        "The losses beyond margin of the two members that lose most in this scenario, added up.",
        [Input("Scenario", result.scenario.name, result.scenario), *inputs],
        snapshot=result.test.snapshot,
        record=result.test,
    )


@explains(StressTest, "uncovered")
def worst(test: StressTest, question: Question) -> Explanation:
    if result := test.scenarios.first():
        return two_largest(result, question)
    raise Http404("The test has no result.")


@explains(Backtest, "margin", "loss")
def backtest(test: Backtest, question: Question) -> Explanation:
    then, amount = test.closing.assessment, Money(getattr(test, question.figure), test.currency)
    if question.figure == "margin":
        formula, inputs = (
            "The pool's Additional Margin at that close.",
            [Input("Additional Margin", amount, why(then, "additional_margin"))],
        )
    else:
        formula = (
            f"What the closing portfolio, left as it was, lost over {HOLDING_DAYS} business days, at "
            "that close's exchange rate."
        )
        inputs = [
            Input("Valued again on", str(test.end_snapshot), test.end_snapshot),
            *exchange_rates(then.snapshot, "USD", test.currency),
        ]
    return Explanation(str(test), amount, formula, inputs, snapshot=then.snapshot, record=test)
