"""Investment losses, and who bears them."""

from decimal import Decimal

from django.db.models import Sum

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.origins import approvals, asking_for, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from rulebook.errors import Refused
from rulebook.money import ZERO, Money
from settlement.models import Holding, InvestmentLoss, Shortage

_CLAUSE = "Chapter I 3.4.6"
_SHARE = (
    "The loss × this cash ÷ all members' cash and the house's own contribution together. Odd "
    "cents go by largest remainder."
)
_ENTERED = {
    "amount": ("Loss", "determine-investment-loss", "The house determined it under four eyes."),
    "own_contribution": (
        "Own contribution",
        "determine-investment-loss",
        "The house named it when it determined the loss.",
    ),
    "recovered": (
        "Recovered",
        "share-investment-recovery",
        "The sum of the recoveries that were shared under four eyes.",
    ),
}


def _money(amount: Decimal | None, loss: InvestmentLoss) -> Money:
    if amount is None:
        raise Refused("The loss is not yet determined.")
    return Money(amount, loss.currency)


@explains(InvestmentLoss, *_ENTERED)
def entered(loss: InvestmentLoss, question: Question) -> Explanation:
    name, action, formula = _ENTERED[question.figure]
    requests = approvals(action, day=loss.day.isoformat(), currency=loss.currency)
    inputs = [each for request in requests for each in decided_in(request, question)]
    return Explanation(
        f"{name} · {loss}",
        _money(getattr(loss, question.figure), loss),
        formula,
        inputs,
        clause=_CLAUSE,
        record=loss,
    )


def _shared(loss: InvestmentLoss, question: Question) -> list[Input]:
    inputs = [Input("Loss", _money(loss.amount, loss), why(loss))]
    if question.by_staff:
        cash = loss.holdings.aggregate(total=Sum("amount", default=ZERO))["total"]
        inputs += [
            Input("All members' cash", _money(cash, loss), loss),
            Input("Own contribution", _money(loss.own_contribution, loss), why(loss, "own_contribution")),
        ]
    return inputs


@explains(InvestmentLoss, "own_share")
def own_share(loss: InvestmentLoss, question: Question) -> Explanation:
    formula = "The loss × the own contribution ÷ that and all members' cash together."
    return Explanation(
        f"House's share · {loss}",
        _money(loss.own_share, loss),
        formula,
        _shared(loss, question),
        clause=_CLAUSE,
        record=loss,
    )


@explains(Holding, "share")
def share(holding: Holding, question: Question) -> Explanation:
    loss = holding.loss
    inputs = [Input("This cash", holding.money, why(holding)), *_shared(loss, question)]
    return Explanation(
        f"Share of {holding.member} · {loss}",
        _money(holding.share, loss),
        _SHARE,
        inputs,
        clause=_CLAUSE,
        record=loss,
    )


@explains(Holding)
def held(holding: Holding, question: Question) -> Explanation:
    loss, formula = holding.loss, "What the ledger showed of this cash when the loss was recorded."
    title = f"{holding.get_kind_display()} of {holding.member} · {loss}"
    return Explanation(
        title, holding.money, formula, [Input("Recorded", loss.recorded_at)], clause=_CLAUSE, record=loss
    )


@explains(Shortage)
def shortage(called: Shortage, question: Question) -> Explanation:
    holding = called.holding
    requests = approvals(
        "call-shortage-amount",
        day=holding.loss.day.isoformat(),
        member=holding.member.code,
        kind=holding.kind,
    )
    inputs = [
        Input("The cash that was lost", holding.money, why(holding)),
        *decided_in(asking_for(called.amount, requests), question),
    ]
    return Explanation(
        str(called),
        called.money,
        "The house called it under four eyes.",
        inputs,
        clause="3.4",
        record=called.payment,
    )
