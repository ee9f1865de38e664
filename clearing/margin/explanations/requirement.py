"""A pool's requirement, and each of its parts."""

from django.urls import reverse

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, percent
from backoffice.explaining.origins import approvals, asking_for, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.margin.explanations.sums import Sum, explains_cover
from clearing.margin.models import CompensationDemand, SupplementaryMargin
from clearing.margin.workings import GroupWorkings
from rulebook.cover import group_figure
from rulebook.margin import Group, GroupMargin
from rulebook.money import Money
from rulebook.scenarios import FILTERED, HOLDING_DAYS

_OF_GROUPS = {
    group_figure(group, part): (group, part) for group in Group for part in ("value_at_risk", "size_add_on")
}
_DEMANDS = {
    SupplementaryMargin: "set-supplementary-margin",
    CompensationDemand: "demand-settlement-compensation",
}


@explains_cover("requirement")
def requirement(own: Sum, question: Question) -> Explanation:
    figures = list(own.cover.figures())
    terms = [own.term(each) for each in figures[: figures.index("requirement")]]
    return own.line("requirement", "The sum of its parts. No liquidation group offsets another.", terms)


@explains_cover("additional_margin")
def additional_margin(own: Sum, question: Question) -> Explanation:
    terms = [own.term(each) for each in own.cover.figures() if each in _OF_GROUPS]
    formula = (
        "Value at risk and size add-on, for each liquidation group."
        if terms
        else "The pool has no market risk."
    )
    return own.explanation(
        "Additional Margin", "3.1.6 (1)", own.cover.requirement.additional_margin, formula, terms
    )


@explains_cover(*_OF_GROUPS)
def group_margin(own: Sum, question: Question) -> Explanation:
    (group, part), parameters, nothing = _OF_GROUPS[question.figure], own.parameters, Money.zero(own.currency)
    margins = {each.group: each for each in own.cover.requirement.groups}
    margin = margins.get(group, GroupMargin(group, nothing, nothing))
    used = own.workings.groups.get(group, GroupWorkings())
    if part == "value_at_risk":
        title = "Value at risk"
        formula = (
            "The higher of F and (1 − w) × F + w × S, in the clearing currency. Each is a loss "
            f"over {HOLDING_DAYS} "
            f"days at the confidence level: F among the latest {FILTERED} moves at today's volatility, and S "
            "among those of stressed periods."
        )
        inputs = [
            Input("F, recent loss", Money(used.filtered, "USD")),
            Input("S, stressed loss", Money(used.stressed, "USD")),
            percent("w, weight of stress", parameters.stress_weight),
            percent("Confidence level", parameters.margin_confidence),
            *own.rates("USD"),
        ]
    else:
        title = "Size add-on"
        formula = (
            f"Value at risk × (√(1 + position ÷ market depth ÷ {HOLDING_DAYS}) − 1), since a large position "
            "takes longer to close."
        )
        inputs = [
            Input("Value at risk", margin.value_at_risk, own.why(group_figure(group, "value_at_risk"))),
            Input("Position", Money(used.position, "USD")),
            Input("Market depth a day", Money(parameters.daily_market_depth, "USD")),
        ]
    scenarios = reverse("risk:explain", args=[own.pool.code]) if own.subject is own.pool else own.pool
    return own.explanation(
        f"{title}, {group.label}", "3.1.6 (1)", getattr(margin, part), formula, inputs, record=scenarios
    )


@explains_cover("unpaid_loss")
def unpaid_loss(own: Sum, question: Question) -> Explanation:
    inputs = [
        Input(f"{group.label.capitalize()}: {label}", Money(amount, "USD"))
        for group, each in own.workings.groups.items()
        for label, amount in (
            ("variation margin received so far", each.variation_paid),
            ("present value", each.value),
        )
    ]
    formula = (
        "For each liquidation group, the variation margin received less the present value, where that is "
        "positive, in the clearing currency."
    )
    return own.line("unpaid_loss", formula, [*inputs, *own.rates("USD")])


@explains_cover("settlement_compensation")
def settlement_compensation(own: Sum, question: Question) -> Explanation:
    largest, parameters = own.workings.largest_payment, own.parameters
    inputs = [
        Input(
            f"Largest net payment in the next {parameters.settlement_compensation_days} business days",
            largest,
        ),
        percent("Share", parameters.settlement_compensation_rate),
        *_demands(own, CompensationDemand, own.workings.demanded),
        *own.rates(largest.currency),
    ]
    formula = (
        "A share of the largest USD or GBP payment in the clearing currency, and whatever the "
        "house has demanded."
    )
    return own.line("settlement_compensation", formula, inputs)


@explains_cover("supplementary")
def supplementary(own: Sum, question: Question) -> Explanation:
    amounts = own.workings.supplementary
    inputs = [*_demands(own, SupplementaryMargin, amounts), *own.rates(*(each.currency for each in amounts))]
    return own.line(
        "supplementary",
        "What the house last set for the pool." if amounts else "The house has set none.",
        inputs,
    )


def _demands(
    own: Sum, model: type[SupplementaryMargin | CompensationDemand], amounts: list[Money]
) -> list[Input]:
    rows = {
        each.money: why(each)
        for each in model.objects.filter(pool=own.pool, set_at__lte=own.at).order_by("pk")
    }
    return [Input("Demanded by the house", each, rows.get(each)) for each in amounts]


@explains(SupplementaryMargin)
@explains(CompensationDemand)
def demand(row: SupplementaryMargin | CompensationDemand, question: Question) -> Explanation:
    requests = approvals(_DEMANDS[type(row)], pool=row.pool.code).filter(decided_at=row.set_at)
    inputs = decided_in(asking_for(row.amount, requests), question) or [Input("Set", row.set_at)]
    return Explanation(
        str(row), row.money, "The house set it under four eyes.", inputs, clause="3.1.6", record=row.pool
    )
