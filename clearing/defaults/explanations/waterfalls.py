"""The difference claims and the waterfall, which only staff see."""

from decimal import Decimal

from django.db.models import Sum

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, minus, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.defaults.models import Claim, Waterfall
from clearing.market.snapshots import market_of
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults.groups import GROUP_LABELS
from rulebook.defaults.waterfall import Layer
from rulebook.money import ZERO, Money

_SHARES = {
    "available": "What each payer had in the layer, divided among the liquidation groups as its margin is.",
    "used": "What the earlier layers leave of the loss is shared pro rata to what each payer has in it.",
}


def euros(amount: Decimal) -> Money:
    return Money(amount, FUND_CURRENCY)


def _of(waterfall: Waterfall, name: str, amount: Decimal, formula: str, terms: list[Input]) -> Explanation:
    return Explanation(
        f"{name} · {waterfall}",
        euros(amount),
        formula,
        terms,
        clause="Chapter I 6.2",
        snapshot=waterfall.fix,
        record=waterfall.case,
    )


@explains(Waterfall, "loss")
def loss(waterfall: Waterfall, question: Question) -> Explanation:
    losing = waterfall.claims.filter(result__lt=0).select_related("agreement__member")
    terms = [minus(str(each.agreement), euros(each.result), why(each, "result")) for each in losing]
    formula = "What closing out lost under each agreement, before collateral. No gain offsets another's loss."
    return _of(waterfall, "Loss", waterfall.loss, formula, terms)


@explains(Waterfall, "uncovered")
def uncovered(waterfall: Waterfall, question: Question) -> Explanation:
    terms = [
        plus("Loss", euros(waterfall.loss), why(waterfall, "loss")),
        *(
            minus(each.layer.label, euros(each.used), why(waterfall, "used", layer=each.layer))
            for each in waterfall.cascade.layers
            if each.used
        ),
    ]
    return _of(waterfall, "Uncovered", waterfall.uncovered, "The loss, less what each layer gave.", terms)


@explains(Waterfall, *_SHARES)
def shares(waterfall: Waterfall, question: Question) -> Explanation:
    """Of one layer, one group or one payer. The house is the payer "house"."""
    column, rows, words = question.figure, waterfall.shares.select_related("member"), []
    if "layer" in question:
        rows = rows.filter(layer=(layer := Layer(question.choice("layer", list(Layer)))))
        words.append(layer.label)
    if "group" in question:
        groups = {label: group for group, label in GROUP_LABELS.items()}
        rows = rows.filter(group=groups[label := question.choice("group", groups)])
        words.append(label)
    if "payer" in question:
        payers = {str(each.member or "house"): each.member_id for each in rows}
        rows = rows.filter(member=payers[payer := question.choice("payer", payers)])
        words.append(payer)
    terms = [
        plus(", ".join(filter(None, [str(each), each.get_group_display()])), euros(getattr(each, column)))
        for each in rows.exclude(**{column: 0})
    ]
    amount = rows.aggregate(total=Sum(column, default=ZERO))["total"]
    return _of(waterfall, ", ".join([column.capitalize(), *words]), amount, _SHARES[column], terms)


@explains(Claim, "result", "collateral", "amount", "surplus")
def claim(netted: Claim, question: Question) -> Explanation:
    owed = Input("Owed to the house", euros(netted.amount), why(netted))
    match question.figure:
        case "result":
            name, inputs = "Result of closing out", _converted(netted, of_collateral=False)
            formula = "The agreement's lines in the close-out account, at the fix. A loss is negative."
        case "collateral":
            name, inputs = "Collateral", _converted(netted, of_collateral=True)
            formula = "The cash in the agreement's pools after any sale of securities, at the fix."
        case "amount":
            name, formula = owed.label, "The loss, less collateral. It is negative where the house owes."
            inputs = [
                minus("Result of closing out", euros(netted.result), why(netted, "result")),
                minus("Collateral", euros(netted.collateral), why(netted, "collateral")),
            ]
        case _:
            name, inputs = "To be returned", [owed]
            formula = (
                "What the house owes under the agreement. The member's own also meets its clients' losses, "
                "and gets back what is left of its contribution."
            )
    return Explanation(
        f"{name} · {netted.agreement}",
        euros(getattr(netted, question.figure)),
        formula,
        inputs,
        clause="Chapter I 7.3",
        snapshot=netted.waterfall.fix,
        record=netted.payment or netted.waterfall.case,
    )


def _converted(netted: Claim, *, of_collateral: bool) -> list[Input]:
    """Each group's sum in each currency is converted once. Overdrawn collateral counts as a result."""
    case, rates = netted.waterfall.case, market_of(netted.waterfall.fix).rates
    items = case.items.filter(agreement=netted.agreement_id, made_at__lte=netted.waterfall.applied_at)
    sums = items.values_list("group", "currency").annotate(Sum("amount")).order_by("group", "currency")
    results: list[Input] = []
    held: list[Input] = []
    for group, currency, amount in sums:
        money = Money(amount, currency)
        term = plus(f"{money}, {GROUP_LABELS.get(group, 'collateral')}", rates.convert(money, FUND_CURRENCY))
        (results if group else held).append(term)
    if not netted.collateral:
        results, held = [*results, *held], []
    return held if of_collateral else results
